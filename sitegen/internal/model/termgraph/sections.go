package termgraph

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// SectionRule chooses the terms of a section. What it leaves empty allows any.
type SectionRule struct {
	At        diag.Position
	ID        string
	Title     string
	Namespace string // or prefix
	Kinds     []string
	Scheme    string
	Ontology  string
	Under     []string
	Where     map[string]string
	Terms     []string
	By        string // makes a section for each value of a predicate
	Order     string
	Text      string // names the Markdown page that opens it
	Chapter   string // names a Markdown page that stands alone, with no terms
}

// Section is one part of the specification. Each term is in exactly one; a chapter has none.
type Section struct {
	ID         string
	Title      string
	Configured bool        // if not, Title is in English and the interface's catalogs translate it
	Vocabulary *Vocabulary // set where the title alone does not tell sections apart
	Kind       Kinds       // of a section that no rule made
	Value      rdf.ID      // that all its terms have, which names it
	Text       string      // the Markdown page that opens it, or that is all of a chapter
	Order      string
	Foreign    bool
	Terms      []*Term // by IRI, unless it IsOrdered
}

// IsOrdered reports whether Terms has an order of its own, which holds in every language.
func (s *Section) IsOrdered() bool { return s.Order != "" && s.Order != ByLabel }

// ForeignTitle heads the section of terms that the input describes, but does not own.
const ForeignTitle = "Terms from other vocabularies"

// divider shares a graph's terms out among sections.
type divider struct {
	*Graph
	sections []*Section
	placed   []bool
	ids      map[string]bool
}

// Sections puts each term under the first rule that it fits. The rest go by vocabulary and kind,
// and foreign terms last. Empty sections are left out.
func (g *Graph) Sections(rules []SectionRule) ([]*Section, diag.List) {
	d := &divider{Graph: g, placed: make([]bool, len(g.Terms)), ids: map[string]bool{}}
	for _, rule := range rules {
		d.ids[rule.ID] = true
	}
	var problems diag.List
	for _, rule := range rules {
		problems.Add(d.apply(rule)...)
	}
	for _, v := range g.Own() {
		for _, kind := range allKinds {
			section := &Section{Title: kind.Plural, Kind: kind.Bit}
			if len(g.Own()) > 1 {
				section.Vocabulary = v
			}
			if d.fill(section, v.Terms, func(term *Term) bool { return term.Kinds.Has(kind.Bit) }) {
				section.ID = d.freeID(sectionID(section.Vocabulary, kind.Bit))
			}
		}
	}
	d.fill(&Section{ID: d.freeID("external"), Title: ForeignTitle, Foreign: true}, g.Terms, func(*Term) bool { return true })
	return d.sections, problems
}

func (d *divider) apply(rule SectionRule) diag.List {
	section := Section{ID: rule.ID, Title: rule.Title, Configured: true, Text: cmp.Or(rule.Chapter, rule.Text), Order: rule.Order}
	if rule.Chapter != "" {
		if section.ID == "" {
			section.ID = d.freeID(slug(rule.Chapter))
		}
		d.sections = append(d.sections, &section)
		return nil
	}
	s, candidates, before := d.resolveRule(rule), d.Terms, len(d.sections)
	if s.listed != nil && rule.Order == "" {
		section.Order, candidates = "listed", s.listed
	}
	if section.ID == "" && rule.By == "" {
		section.ID = d.freeID(ruleID(rule, s))
	}
	switch {
	case s.problems != nil:
		return s.problems
	case rule.By != "":
		d.fillByValue(section, candidates, s, d.valuesBy(rule.By))
	default:
		d.fill(&section, candidates, s.fits)
	}
	if len(d.sections) > before {
		return nil
	}
	return diag.List{diag.Warningf(rule.At, "empty-section", "no term falls in the section %q", cmp.Or(rule.Title, rule.By)).
		WithHint("check how it chooses its terms; a term goes in the first section that fits")}
}

func (d *divider) fill(section *Section, from []*Term, fits func(*Term) bool) bool {
	for _, term := range from {
		if !d.placed[term.Index] && fits(term) {
			d.placed[term.Index], section.Terms = true, append(section.Terms, term)
		}
	}
	if slices.Contains([]string{ByName, ByNotation, BySource}, section.Order) {
		d.sortTerms(section.Terms, section.Order, func(term *Term) string { return term.Name })
	}
	if len(section.Terms) > 0 {
		d.sections = append(d.sections, section)
	}
	return len(section.Terms) > 0
}

// fillByValue makes a section for each value. A value that is itself a term that fits goes in its own.
func (d *divider) fillByValue(model Section, from []*Term, s *selection, valuesOf func(*Term) []rdf.ID) {
	from = slices.DeleteFunc(slices.Clone(from), func(term *Term) bool { return d.placed[term.Index] || !s.fits(term) })
	if model.Order == BySource {
		d.sortTerms(from, BySource, func(term *Term) string { return term.Name })
	}
	var values []rdf.ID
	members := map[rdf.ID][]*Term{}
	for _, term := range from {
		for _, value := range valuesOf(term) {
			if value == rdf.None || d.RDF.Kind(value) == rdf.Blank {
				continue
			}
			if members[value] == nil {
				values = append(values, value)
			}
			members[value] = append(members[value], term)
			break
		}
	}
	if model.Order != BySource {
		label := func(id rdf.ID) string {
			return strings.ToLower(d.RDF.Value(cmp.Or(d.Best(d.Literals(id, Label), d.source), id)))
		}
		slices.SortFunc(values, func(a, b rdf.ID) int { return cmp.Or(text.Compare(label(a), label(b)), d.RDF.Compare(a, b)) })
	}
	for _, value := range values {
		section, terms := model, members[value]
		if term := d.terms[value]; term != nil {
			terms = append(terms, term)
		}
		isOwnHead := func(term *Term) bool { return term.ID == value || members[term.ID] == nil }
		if d.fill(&section, terms, func(term *Term) bool { return s.fits(term) && isOwnHead(term) }) {
			name := d.RDF.Value(value)
			if d.RDF.Kind(value) == rdf.IRI {
				_, name = splitIRI(name)
			}
			section.Value, section.ID = value, d.freeID(slug(model.ID+" "+name))
			model.Text = "" // it opens the first alone
		}
	}
}

func (d *divider) freeID(stem string) string {
	id := stem
	for n := 2; d.ids[id]; n++ {
		id = stem + "-" + strconv.Itoa(n)
	}
	d.ids[id] = true
	return id
}

func slug(name string) string {
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(words, "-"), "terms")
}

// ruleID names a section by what it holds, since a title changes with the language.
func ruleID(rule SectionRule, s *selection) string {
	names := slices.Concat([]string{rule.Scheme, rule.Ontology}, rule.Under, slices.Sorted(maps.Values(rule.Where)), rule.Terms)
	if name := cmp.Or(names...); name != "" {
		_, name = splitIRI(name)
		return slug(name)
	}
	return sectionID(s.vocabulary, s.kinds)
}

func sectionID(v *Vocabulary, kinds Kinds) string {
	var words []string
	if v != nil {
		words = append(words, v.Prefix)
	}
	if kinds != 0 {
		words = append(words, kinds.First().Slug)
	}
	return cmp.Or(strings.Join(words, "-"), "terms")
}
