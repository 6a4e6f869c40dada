package termgraph

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// admitTerms makes the terms. Everything in a namespace of the project's is one. Outside, it
// takes a kind to be one; a mere resource, such as a licence, is described where it is mentioned,
// and gets an entry only if nothing mentions it.
func (g *Graph) admitTerms(s *survey, own []*Vocabulary) {
	namespaces := &rdf.Prefixes{}
	for i, v := range own {
		namespaces.Bind(strconv.Itoa(i), v.Namespace)
	}
	foreign := map[string]*Vocabulary{}
	ownerOf := func(iri string) *Vocabulary {
		prefix, local, found := namespaces.Split(iri)
		if !found || local == "" {
			return nil
		}
		i, _ := strconv.Atoi(prefix.Name)
		return own[i]
	}
	terms := make([]Term, 0, len(s.candidates))
	admit := func(c candidate, v *Vocabulary) {
		if v == nil {
			namespace, _ := splitIRI(c.iri)
			if i := slices.IndexFunc(own, func(v *Vocabulary) bool { return v.Namespace == namespace }); i >= 0 {
				v = own[i]
			} else if v = foreign[namespace]; v == nil {
				v = &Vocabulary{Namespace: namespace, Foreign: true}
				foreign[namespace] = v
			}
		}
		terms = append(terms, g.newTerm(c, v))
		g.terms[c.id] = &terms[len(terms)-1]
	}

	var doubtful []candidate
	for _, c := range s.candidates {
		header, v := g.headers[c.id], ownerOf(c.iri)
		switch {
		case header != nil && c.kinds&^(Individual|ConceptScheme) == 0 && (v == nil || !g.isNamedScheme(c.id, header)):
		case v != nil && g.isRecord(c):
			record := g.newTerm(c, v)
			record.Index, g.Records = -1, append(g.Records, &record)
		case v != nil || c.kinds != 0:
			admit(c, v)
		default:
			doubtful = append(doubtful, c)
		}
	}
	for _, c := range doubtful {
		if !g.onlyNames(c.id) && (len(g.RDF.Mentions(c.id)) == 0 || g.predicates[c.id] || g.isUsedAsTerm(c.id)) {
			admit(c, nil)
		}
	}

	for _, c := range s.candidates {
		if term := g.terms[c.id]; term != nil {
			term.Index = len(g.Terms)
			g.Terms, term.Vocabulary.Terms = append(g.Terms, term), append(term.Vocabulary.Terms, term)
		}
	}
	g.Vocabularies = own
	for _, namespace := range slices.Sorted(maps.Keys(foreign)) {
		g.Vocabularies = append(g.Vocabularies, foreign[namespace])
	}
	g.findBulky()
	g.findLoose()
}

func (g *Graph) newTerm(c candidate, v *Vocabulary) Term {
	term := Term{ID: c.id, IRI: c.iri, Name: c.iri[len(v.Namespace):], Vocabulary: v, Kinds: c.kinds}
	if strings.HasSuffix(v.Namespace, "_") { // an OBO id is known by its whole: IAO_0000115
		stem, _ := splitIRI(v.Namespace)
		term.Name = c.iri[len(stem):]
	}
	if term.Name == "" {
		term.Name = c.iri
	}
	if term.Kinds == 0 {
		term.Kinds = g.kindByUse(c.id)
	}
	return term
}

// kindByUse gives a kind to a term that has none of its own.
func (g *Graph) kindByUse(id rdf.ID) Kinds {
	for _, t := range g.RDF.Mentions(id) {
		switch g.Meaning(t.P) {
		case SubClassOf, Domain, DomainIncludes, InstanceOf:
			return Class
		case SubPropertyOf, Inverse:
			return Property
		case Broader, Narrower, TopConcepts:
			return Concept
		}
	}
	switch {
	case g.object(id, rdf.OWL+"equivalentClass") != rdf.None:
		return Class
	case g.object(id, rdf.OWL+"equivalentProperty") != rdf.None:
		return Property
	case g.object(id, rdf.SHACL+"path") != rdf.None:
		return Shape
	case g.RDF.Object(id, g.rdfType) != rdf.None:
		return Individual
	}
	return Resource
}

// isUsedAsTerm reports whether a foreign subject serves as a class, property or concept, or is an
// instance of one of the project's classes.
func (g *Graph) isUsedAsTerm(id rdf.ID) bool {
	return g.kindByUse(id).Has(Class|Property|Concept) || slices.ContainsFunc(g.RDF.Match(id, g.rdfType), func(t rdf.Triple) bool {
		return g.terms[t.O] != nil && !g.terms[t.O].Vocabulary.Foreign
	})
}

func (g *Graph) findPredicates() map[rdf.ID]bool {
	predicates, last := map[rdf.ID]bool{}, rdf.None
	for _, t := range g.RDF.Triples() {
		if t.P != last {
			predicates[t.P], last = true, t.P
		}
	}
	return predicates
}

// onlyNames reports whether all that is said of a subject is the heading for it as a predicate.
func (g *Graph) onlyNames(id rdf.ID) bool {
	return g.predicates[id] && len(g.Objects(id, Label)) == len(g.RDF.About(id))
}
