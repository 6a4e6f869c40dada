package termgraph

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// selection is a section's rule, resolved against the graph. A term must pass every test.
type selection struct {
	vocabulary *Vocabulary
	kinds      Kinds
	listed     []*Term
	tests      []func(*Term) bool
	problems   diag.List
}

func (s *selection) fits(term *Term) bool {
	// Foreign terms are taken only by a rule that names them, or their namespace.
	return (s.vocabulary == term.Vocabulary || s.vocabulary == nil && (!term.Vocabulary.Foreign || s.listed != nil)) &&
		(s.kinds == 0 || term.Kinds.Has(s.kinds)) &&
		!slices.ContainsFunc(s.tests, func(test func(*Term) bool) bool { return !test(term) })
}

func (s *selection) among(terms []*Term) {
	members := make(map[*Term]bool, len(terms))
	for _, term := range terms {
		members[term] = true
	}
	s.tests = append(s.tests, func(term *Term) bool { return members[term] })
}

func (g *Graph) resolveRule(rule SectionRule) *selection {
	s := &selection{vocabulary: g.VocabularyNamed(rule.Namespace)}
	refuse := func(name string, choices []string, format string) {
		s.problems.Add(diag.Errorf(rule.At, "config-value", format, name).WithHint("%s", diag.Suggest(name, choices)))
	}
	if s.vocabulary == nil && rule.Namespace != "" {
		var names []string
		for _, v := range g.Own() {
			names = append(names, v.Prefix, v.Namespace)
		}
		refuse(rule.Namespace, names, "no vocabulary has the namespace or prefix %q")
	}
	keys := (Resource<<1 - 1).Keys()
	for _, key := range rule.Kinds {
		if i := slices.Index(keys, key); i >= 0 {
			s.kinds |= allKinds[i].Bit
		} else {
			refuse(key, keys, "unknown kind of term %q")
		}
	}
	resolve := func(name string) rdf.ID {
		id := g.subjectNamed(name)
		if id == rdf.None {
			var names []string
			for _, term := range g.Terms {
				names = append(names, term.PrefixedName())
			}
			refuse(name, names, "the vocabulary has nothing called %q")
		}
		return id
	}
	if rule.Scheme != "" {
		s.among(g.ConceptsIn(resolve(rule.Scheme)))
	}
	if rule.Ontology != "" {
		ontology := resolve(rule.Ontology)
		s.tests = append(s.tests, func(term *Term) bool { return g.definingOntology(term) == ontology })
	}
	if len(rule.Under) > 0 {
		var tops []rdf.ID
		for _, name := range rule.Under {
			tops = append(tops, resolve(name))
		}
		s.among(g.below(tops))
	}
	for _, name := range rule.Terms {
		if term := g.terms[resolve(name)]; term != nil {
			s.listed = append(s.listed, term)
		}
	}
	if len(rule.Terms) > 0 {
		s.among(s.listed)
	}
	for _, predicate := range slices.Sorted(maps.Keys(rule.Where)) {
		values, wanted := g.valuesBy(predicate), rule.Where[predicate]
		named := g.subjectNamed(wanted)
		s.tests = append(s.tests, func(term *Term) bool {
			return slices.ContainsFunc(values(term), func(id rdf.ID) bool { return id == named || g.RDF.Value(id) == wanted })
		})
	}
	return s
}

// subjectNamed finds what an IRI, a prefixed name, a term's name or a vocabulary's prefix stands for.
func (g *Graph) subjectNamed(name string) rdf.ID {
	if term := g.Find(name, ""); term != nil {
		return term.ID
	}
	if v := g.VocabularyNamed(name); v != nil && len(v.Headers) > 0 {
		return v.Headers[0]
	}
	return g.RDF.Lookup(g.expand(name))
}

// definingOntology is the one that a term names, or else that of its vocabulary.
func (g *Graph) definingOntology(term *Term) rdf.ID {
	if named := g.Objects(term.ID, DefinedBy); len(named) > 0 {
		id := named[0]
		if v := g.VocabularyNamed(g.RDF.Value(id)); v != nil && len(v.Headers) > 0 && g.headers[id] == nil {
			return v.Headers[0]
		}
		return id
	}
	if len(term.Vocabulary.Headers) == 0 {
		return rdf.None
	}
	return term.Vocabulary.Headers[0]
}

// below returns some subjects and all the terms under them. The subjects need not be terms.
func (g *Graph) below(tops []rdf.ID) []*Term {
	var terms []*Term
	seen := map[*Term]bool{nil: true}
	add := func(term *Term) {
		if !seen[term] {
			seen[term], terms = true, append(terms, term)
		}
	}
	for _, top := range tops {
		add(g.terms[top])
		for _, t := range g.RDF.Mentions(top) {
			if g.Is(t.P, Upward) {
				add(g.terms[t.S])
			}
		}
	}
	for i := 0; i < len(terms); i++ {
		for _, child := range terms[i].Children {
			add(child)
		}
	}
	return terms
}

// valuesBy reads a term's values for a predicate, a field's key, "scheme" or "ontology".
func (g *Graph) valuesBy(name string) func(*Term) []rdf.ID {
	relation, predicate := relationNamed(name), g.RDF.Lookup(g.expand(name))
	schemes := sync.OnceValue(g.schemesByTerm)
	return func(term *Term) []rdf.ID {
		switch {
		case name == "ontology":
			return []rdf.ID{g.definingOntology(term)}
		case name == "scheme":
			return schemes()[term]
		case relation != Other:
			return g.Objects(term.ID, relation)
		}
		var values []rdf.ID
		for _, t := range g.RDF.Match(term.ID, predicate) {
			values = append(values, t.O)
		}
		return values
	}
}

func (g *Graph) schemesByTerm() map[*Term][]rdf.ID {
	schemes := map[*Term][]rdf.ID{}
	for _, id := range g.RDF.Subjects() {
		if g.hasEntry(id) && g.declaredKinds(id).Has(ConceptScheme) {
			for _, concept := range g.ConceptsIn(id) {
				schemes[concept] = append(schemes[concept], id)
			}
		}
	}
	return schemes
}

// The orders of a section's terms, besides the default.
const (
	ByLabel    = "label"
	ByName     = "name"
	ByNotation = "notation"
	BySource   = "source"
)

// sortTerms puts terms in one of the orders that are the same in every language.
func (g *Graph) sortTerms(terms []*Term, order string, name func(*Term) string) {
	type keyed struct {
		term *Term
		key  string
		at   rdf.Triple
	}
	all := make([]keyed, len(terms))
	for i, term := range terms {
		switch all[i].term = term; order {
		case ByName:
			all[i].key = strings.ToLower(name(term))
		case ByNotation:
			all[i].key = cmp.Or(g.Code(term), "\U0010FFFF"+term.Name)
		default:
			all[i].at = firstStated(g.RDF.About(term.ID))
		}
	}
	slices.SortStableFunc(all, func(a, b keyed) int { return cmp.Or(text.Compare(a.key, b.key), CompareStated(a.at, b.at)) })
	for i := range all {
		terms[i] = all[i].term
	}
}

// SortedByName returns terms by their names, with numbers by value.
func (g *Graph) SortedByName(terms []*Term, name func(*Term) string) []*Term {
	sorted := slices.Clone(terms)
	g.sortTerms(sorted, ByName, name)
	return sorted
}

// CompareStated orders statements as their files have them. Within a line it goes by which subject
// or object was first written, since a statement keeps no column.
func CompareStated(a, b rdf.Triple) int {
	return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.S, b.S), cmp.Compare(a.O, b.O))
}
