package termgraph

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// SectionRule chooses the terms of a section. An empty namespace or list of kinds allows any.
type SectionRule struct {
	At        diag.Position
	ID        string
	Title     string
	Namespace string // or prefix
	Kinds     []string
}

// Section is one part of the specification. Each term is in exactly one.
type Section struct {
	ID         string
	Title      string
	Configured bool        // if not, Title is in English and the interface's catalogs translate it
	Vocabulary *Vocabulary // set where the title alone does not tell sections apart
	Foreign    bool
	Terms      []*Term // by IRI
}

// ForeignTitle heads the section of terms that the input describes, but does not own.
const ForeignTitle = "Terms from other vocabularies"

// Sections puts each term under the first rule that it fits. The rest go by vocabulary and kind,
// and foreign terms last. Empty sections are left out.
func (g *Graph) Sections(rules []SectionRule) ([]*Section, diag.List) {
	var sections []*Section
	var problems diag.List
	placed, ids := make([]bool, len(g.Terms)), map[string]bool{}
	for _, rule := range rules {
		ids[rule.ID] = true
	}
	fill := func(section *Section, from []*Term, fits func(*Term) bool) bool {
		for _, term := range from {
			if !placed[term.Index] && fits(term) {
				placed[term.Index], section.Terms = true, append(section.Terms, term)
			}
		}
		if len(section.Terms) > 0 {
			sections = append(sections, section)
		}
		return len(section.Terms) > 0
	}
	freeID := func(stem string) string {
		id := stem
		for n := 2; ids[id]; n++ {
			id = stem + "-" + strconv.Itoa(n)
		}
		ids[id] = true
		return id
	}

	for _, rule := range rules {
		v, kinds, faults := g.resolveRule(rule)
		problems.Add(faults...)
		section := &Section{ID: rule.ID, Title: rule.Title, Configured: true}
		if section.ID == "" {
			section.ID = freeID(sectionID(v, kinds))
		}
		if faults == nil && !fill(section, g.Terms, func(term *Term) bool {
			return (v == term.Vocabulary || v == nil && !term.Vocabulary.Foreign) && (kinds == 0 || term.Kinds.Has(kinds))
		}) {
			problems.Add(diag.Warningf(rule.At, "empty-section", "no term falls in the section %q", rule.Title).
				WithHint("check its namespace and kinds; a term goes in the first section that fits"))
		}
	}
	for _, v := range g.Own() {
		for _, kind := range allKinds {
			section := &Section{Title: kind.Plural}
			if len(g.Own()) > 1 {
				section.Vocabulary = v
			}
			if fill(section, v.Terms, func(term *Term) bool { return term.Kinds.Has(kind.Bit) }) {
				section.ID = freeID(sectionID(section.Vocabulary, kind.Bit))
			}
		}
	}
	fill(&Section{ID: freeID("external"), Title: ForeignTitle, Foreign: true}, g.Terms, func(*Term) bool { return true })
	return sections, problems
}

// sectionID names a section by what it holds, since a title changes with the language.
func sectionID(v *Vocabulary, kinds Kinds) string {
	var words []string
	if v != nil {
		words = append(words, v.Prefix)
	}
	if kinds != 0 {
		words = append(words, kinds.First().Slug)
	}
	if words == nil {
		return "terms"
	}
	return strings.Join(words, "-")
}

func (g *Graph) resolveRule(rule SectionRule) (v *Vocabulary, kinds Kinds, problems diag.List) {
	if v = g.VocabularyNamed(rule.Namespace); v == nil && rule.Namespace != "" {
		var names []string
		for _, v := range g.Own() {
			names = append(names, v.Prefix, v.Namespace)
		}
		problems.Add(diag.Errorf(rule.At, "config-value", "no vocabulary has the namespace or prefix %q", rule.Namespace).
			WithHint("%s", diag.Suggest(rule.Namespace, names)))
	}
	var keys []string
	for _, kind := range allKinds {
		keys = append(keys, kind.Key)
	}
	for _, key := range rule.Kinds {
		if i := slices.Index(keys, key); i >= 0 {
			kinds |= allKinds[i].Bit
		} else {
			problems.Add(diag.Errorf(rule.At, "config-value", "unknown kind of term %q", key).WithHint("%s", diag.Suggest(key, keys)))
		}
	}
	return v, kinds, problems
}
