package locale

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/dcdocs/dcdocs/sitegen/internal/natural"
	"github.com/dcdocs/dcdocs/sitegen/internal/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/termgraph"
)

// name is what every link to a term needs, worked out once.
type name struct {
	label     string
	language  string
	notation  rdf.ID
	rank      int32 // in the language's A to Z
	ambiguous bool
}

// Label returns the label of any subject on one line; its Value is empty if there is none.
func (l *Locale) Label(subject rdf.ID) Text {
	text := l.First(subject, termgraph.Label)
	if text.Datatype == rdf.RDF+"HTML" || text.Datatype == rdf.RDF+"XMLLiteral" {
		text.Value = text.Plain()
	}
	text.Value, text.Datatype = OneLine(text.Value), ""
	return text
}

// OneLine collapses white space.
func OneLine(text string) string {
	if !strings.ContainsAny(text, "\n\t\r") && !strings.Contains(text, "  ") {
		return strings.Trim(text, " ")
	}
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r <= ' ' }), " ")
}

func (l *Locale) collator(options ...collate.Option) *collate.Collator {
	// The matcher knows that "nb" sorts as Norwegian and "zh-Hans" as Chinese.
	supported := collate.Supported()
	_, index, confidence := language.NewMatcher(supported).Match(language.Make(l.Tag))
	if confidence < language.High {
		return collate.New(language.Und, options...)
	}
	return collate.New(supported[index], options...)
}

func (l *Locale) nameTerms() []name {
	terms := l.Graph.Terms
	names, keys, order := make([]name, len(terms)), make([][]byte, len(terms)), make([]int32, len(terms))
	collator := l.collator(collate.Numeric)
	var buffer collate.Buffer
	for i, term := range terms {
		label := l.Label(term.ID)
		names[i] = name{label: cmp.Or(label.Value, term.Name), language: label.Language}
		if term.Kinds.Has(termgraph.Concept | termgraph.Collection) {
			names[i].notation = l.Graph.Best(l.Graph.Literals(term.ID, termgraph.Notation), l.preference)
		}
		if label.Value == "" && term.Vocabulary.Foreign {
			names[i].label = term.PrefixedName()
		}
		keys[i], order[i] = collator.KeyFromString(&buffer, names[i].label), int32(i)
	}
	slices.SortFunc(order, func(a, b int32) int {
		if byKey := bytes.Compare(keys[a], keys[b]); byKey != 0 {
			return byKey
		}
		return cmp.Or(strings.Compare(names[a].label, names[b].label), cmp.Compare(a, b))
	})
	for rank, i := range order {
		names[i].rank = int32(rank)
		if rank > 0 && names[order[rank-1]].label == names[i].label {
			names[i].ambiguous, names[order[rank-1]].ambiguous = true, true
		}
	}
	return names
}

// Name returns what a term is called: its label, or else its name as written.
func (l *Locale) Name(term *termgraph.Term) Text {
	n := &l.names()[term.Index]
	return Text{Value: n.label, Language: n.language}
}

// Notation returns a concept's code, or "".
func (l *Locale) Notation(term *termgraph.Term) string {
	return l.Graph.RDF.Value(l.names()[term.Index].notation)
}

// IsAmbiguous reports whether another term is called the same.
func (l *Locale) IsAmbiguous(term *termgraph.Term) bool { return l.names()[term.Index].ambiguous }

// Alphabetical returns terms in the language's A to Z.
func (l *Locale) Alphabetical(terms []*termgraph.Term) []*termgraph.Term {
	names, sorted := l.names(), slices.Clone(terms)
	slices.SortFunc(sorted, func(a, b *termgraph.Term) int { return cmp.Compare(names[a.Index].rank, names[b.Index].rank) })
	return sorted
}

// Compare orders siblings: by notation where they have one, and else from A to Z.
func (l *Locale) Compare(a, b *termgraph.Term) int {
	names := l.names()
	x, y := &names[a.Index], &names[b.Index]
	switch {
	case x.notation == y.notation:
		return cmp.Compare(x.rank, y.rank)
	case x.notation == rdf.None:
		return 1
	case y.notation == rdf.None:
		return -1
	}
	return cmp.Or(natural.Compare(l.Graph.RDF.Value(x.notation), l.Graph.RDF.Value(y.notation)), cmp.Compare(x.rank, y.rank))
}

// Siblings returns terms in the order of Compare.
func (l *Locale) Siblings(terms []*termgraph.Term) []*termgraph.Term {
	sorted := slices.Clone(terms)
	slices.SortFunc(sorted, l.Compare)
	return sorted
}

// Initials returns a function, for one goroutine, that gives the letter under which a label is
// listed: "Öl" is under O in German, but "ört" under Ö in Swedish.
func (l *Locale) Initials() func(label string) string {
	collator, known := l.collator(collate.Loose), map[rune]string{}
	return func(label string) string {
		first, _ := utf8.DecodeRuneInString(label)
		if _, found := known[first]; !found {
			known[first] = initial(first, collator)
		}
		return known[first]
	}
}

func initial(first rune, collator *collate.Collator) string {
	switch {
	case unicode.Is(unicode.Han, first): // a heading for each character would be no index
		return "漢字"
	case !unicode.IsLetter(first):
		return "#"
	case 'ァ' <= first && first <= 'ヶ':
		first -= 'ァ' - 'ぁ'
	}
	base, _ := utf8.DecodeRuneInString(norm.NFKD.String(string(first)))
	if unicode.Is(unicode.Hangul, first) || unicode.Is(unicode.Arabic, first) || collator.CompareString(string(base), string(first)) == 0 {
		first = base
	}
	return strings.ToUpper(string(first))
}
