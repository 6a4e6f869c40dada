package snippet

import (
	"cmp"
	"math/big"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/known"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
)

const (
	exampleSite   = "https://example.org/"
	maxCandidates = 40
	maxTextLength = 500
	headStart     = 3
)

// candidates returns values that may be what is needed, the likeliest first.
func (r *record) candidates(n need, nodes profile.Nodes) []rdf.Term {
	var literals, resources []rdf.Term
	for _, c := range n.asked {
		if c.Kind == profile.In {
			for _, id := range c.Values[:min(len(c.Values), maxCandidates)] {
				if r.Kind(id) != rdf.Blank {
					literals = append(literals, r.Term(id))
				}
			}
			return literals
		}
	}
	if nodes&profile.Literals != 0 {
		literals = r.literals(n)
	}
	if nodes&profile.IRIs != 0 {
		resources = r.addresses(n)
	}
	if nodes&profile.BlankNodes != 0 {
		resources = append(resources, rdf.Term{Kind: rdf.Blank, Value: strconv.Itoa(len(r.made))})
	}
	return append(literals, resources...)
}

func (r *record) addresses(n need) []rdf.Term {
	var addresses []rdf.Term
	name := strings.TrimPrefix(n.path.Name, "inverse-")
	if classes := r.typesAsked(n.asked); len(classes) > 0 && !slices.ContainsFunc(n.asked, r.isAboutScheme) {
		name = profile.LocalName(r.Value(classes[0]))
	}
	plain := r.newNode(name)
	for _, text := range r.patternSamples(n) {
		if rdf.SchemeLength(text) <= 0 {
			text = exampleSite + text
		}
		if strings.ContainsAny(text, " <>\"{}|\\^`") {
			continue
		}
		end := strings.TrimPrefix(plain.Value, exampleSite)
		if !strings.ContainsAny(text[len(text)-1:], "/#:=_") {
			end = "/" + end
		}
		addresses = append(addresses, iri(text+end), iri(text))
	}
	return append(addresses, plain)
}

func (r *record) isAboutScheme(c profile.Constraint) bool {
	return c.Kind == profile.Property && r.Value(c.Shapes[0].Path.Predicate) == rdf.SKOS+"inScheme"
}

var dateWords = []string{"date", "created", "issued", "modified"}

func (r *record) literals(n need) []rdf.Term {
	form, shortest, longest := rdf.Term{Kind: rdf.Literal}, 0, maxTextLength
	var bounds []rdf.Term
	var languages []string
	for _, c := range n.asked {
		switch c.Kind {
		case profile.Datatype:
			form.Datatype = r.Value(c.Value)
		case profile.MinInclusive, profile.MinExclusive, profile.MaxInclusive, profile.MaxExclusive:
			bounds = append(bounds, r.Term(c.Value))
		case profile.MinLength:
			shortest = max(shortest, min(c.Min, maxTextLength))
		case profile.MaxLength:
			longest = min(longest, c.Max)
		case profile.LanguageIn:
			for _, id := range c.Values[:min(len(c.Values), maxCandidates)] {
				languages = append(languages, strings.ReplaceAll(r.Value(id), "*", "en"))
			}
		}
	}
	if len(bounds) > 0 {
		form.Datatype = cmp.Or(form.Datatype, bounds[0].Datatype)
	}
	if form.Datatype == rdf.RDF+"langString" || languages != nil {
		form.Datatype, languages = "", append(languages, r.profile.Graph.Language, "fr", "de", "es")
	} else if form.Datatype == rdf.XSD+"string" {
		form.Datatype = ""
	}
	languages = slices.DeleteFunc(languages, func(tag string) bool {
		return slices.ContainsFunc(n.taken, func(t rdf.Term) bool { return t.Language == tag })
	})
	texts := typedSamples(form.Datatype, bounds, r.variant(n))
	if texts == nil {
		words := []rune("Example " + spaced(n.path.Name))
		if len(n.taken) > 0 {
			words = append(words, []rune(" "+strconv.Itoa(len(n.taken)+1))...)
		}
		fitted := append(slices.Clone(words), []rune(strings.Repeat("x", max(0, shortest-len(words))))...)
		texts = []string{string(fitted[:min(len(fitted), longest)]),
			string(fitted[len(fitted)-min(len(fitted), longest):])}
	}
	var literals []rdf.Term
	switch name := spaced(n.path.Name); {
	case form.Datatype != "" || languages != nil:
	case slices.ContainsFunc(strings.Fields(name), func(word string) bool { return slices.Contains(dateWords, word) }):
		date := rdf.Term{Kind: rdf.Literal, Value: samples["date"], Datatype: rdf.XSD + "date"}
		literals, texts = []rdf.Term{date}, append([]string{date.Value}, texts...)
	case samples[name] != "":
		texts = append([]string{samples[name]}, texts...)
	}
	for _, form.Value = range append(texts, r.patternSamples(n)...) {
		if languages == nil {
			literals = append(literals, form)
		}
		for _, form.Language = range languages {
			literals = append(literals, form)
		}
	}
	return literals
}

// variant counts from 0 for a path's first value. It starts later for a property that must be above
// or apart from another.
func (r *record) variant(n need) int {
	if r.roles.isSecond[n.path.Predicate] {
		return len(n.taken) + headStart
	}
	return len(n.taken)
}

// typedSamples returns values of a standard datatype, some of them near its bounds. It is nil for text.
func typedSamples(datatype string, bounds []rdf.Term, variant int) []string {
	name, isStandard := strings.CutPrefix(datatype, rdf.XSD)
	sample := samples[strings.ToLower(name)]
	if !isStandard || sample == "" {
		return nil
	}
	texts := []string{shifted(rdf.Term{Value: sample, Datatype: datatype}, variant), sample}
	for _, bound := range bounds {
		bound.Datatype = datatype
		texts = append(texts, shifted(bound, variant), shifted(bound, variant+1), shifted(bound, -variant-1))
	}
	if len(bounds) == 2 && profile.Number(bounds[0]) != nil && profile.Number(bounds[1]) != nil {
		sum := new(big.Float).Add(profile.Number(bounds[0]), profile.Number(bounds[1]))
		texts = append(texts, sum.Quo(sum, big.NewFloat(2)).Text('g', 10))
	}
	if name == "boolean" {
		texts = append(texts, "false")
	}
	return texts
}

var dateLayouts = []string{time.RFC3339, "2006-01-02T15:04:05", time.DateOnly, "2006-01", "2006"}

// shifted adds to a number, or to the year of a date.
func shifted(literal rdf.Term, by int) string {
	if n := profile.Number(literal); n != nil && by != 0 {
		return n.Add(n, big.NewFloat(float64(by))).Text('g', 30)
	}
	for _, layout := range dateLayouts {
		if date, err := time.Parse(layout, literal.Value); err == nil && !profile.IsNumeric(literal.Datatype) {
			return date.AddDate(by, 0, 0).Format(layout)
		}
	}
	return literal.Value
}

// patternSamples returns texts that match the patterns, with their repeats taken ever more often.
func (r *record) patternSamples(n need) []string {
	var texts []string
	for _, c := range n.asked {
		if c.Kind != profile.Pattern {
			continue
		}
		tree, err := syntax.Parse(r.Value(c.Value), syntax.Perl)
		for _, repeats := range []int{1, 0, 3, 8, 20} {
			if err == nil {
				texts = append(texts, string(appendMatch(nil, tree, repeats, len(n.taken))))
			}
		}
	}
	return slices.DeleteFunc(slices.Compact(texts), func(text string) bool { return text == "" })
}

func appendMatch(text []rune, tree *syntax.Regexp, repeats, variant int) []rune {
	count := 1
	switch tree.Op {
	case syntax.OpLiteral:
		return append(text, tree.Rune...)
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		return append(text, '.') // in an address, that is what its author meant
	case syntax.OpCharClass:
		return append(text, memberOf(tree.Rune, len(text)+variant))
	case syntax.OpAlternate:
		return appendMatch(text, tree.Sub[variant%len(tree.Sub)], repeats, variant)
	case syntax.OpStar:
		if count = repeats; tree.Sub[0].Op == syntax.OpAnyCharNotNL {
			count = max(0, repeats-1)
		}
	case syntax.OpPlus:
		count = max(1, repeats)
	case syntax.OpQuest:
		count = min(1, repeats)
	case syntax.OpRepeat:
		if count = max(tree.Min, repeats); tree.Max >= 0 {
			count = min(count, tree.Max)
		}
	}
	for i := 0; i < count && len(text) < maxTextLength; i++ {
		for _, part := range tree.Sub {
			text = appendMatch(text, part, repeats, variant)
		}
	}
	return text
}

// memberOf picks a plain character from pairs of bounds.
func memberOf(ranges []rune, n int) rune {
	for _, plain := range []string{"abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "1234567890", "-_. "} {
		for i := range plain {
			c := rune(plain[(i+n)%len(plain)])
			for pair := range slices.Chunk(ranges, 2) {
				if pair[0] <= c && c <= pair[1] {
					return c
				}
			}
		}
	}
	if len(ranges) == 0 {
		return 'x'
	}
	return ranges[0]
}

// spaced gives a name as words in lower case.
func spaced(name string) string { return strings.ToLower(cmp.Or(known.Words(name), name)) }
