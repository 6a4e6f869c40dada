package termgraph

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// candidate is a named subject that may be a term.
type candidate struct {
	id         rdf.ID
	iri        string
	kinds      Kinds // as declared
	file       uint32
	documented bool // it has a label or a definition
}

// survey sorts the named subjects into headers, candidates and the supporting cast.
type survey struct {
	*Graph
	candidates []candidate // by IRI
	declared   []candidate // ontologies and concept schemes

	commonestByFile map[uint32]string
}

func (g *Graph) survey() *survey {
	s := &survey{Graph: g, commonestByFile: map[uint32]string{}}
	for _, id := range g.RDF.Subjects() {
		if g.RDF.Kind(id) != rdf.IRI && !g.isA(id, rdf.OWL+"Ontology") {
			continue
		}
		first := firstStated(g.RDF.About(id))
		if g.IsAnnotation(first) {
			continue
		}
		c := candidate{id: id, iri: g.RDF.Value(id), kinds: g.declaredKinds(id), file: first.File, documented: g.isDocumented(id)}
		ontology := g.isA(id, rdf.OWL+"Ontology") || g.isA(id, rdf.VOAF+"Vocabulary")
		if (ontology || c.kinds.Has(ConceptScheme)) && !g.isOnlyCited(id) {
			s.declared = append(s.declared, c)
		}
		if c.iri != "" && (c.kinds&^(Individual|ConceptScheme) != 0 || !ontology && !g.isSupporting(id)) {
			s.candidates = append(s.candidates, c)
		}
	}
	return s
}

func (g *Graph) isDocumented(id rdf.ID) bool {
	return slices.ContainsFunc(g.RDF.About(id), func(t rdf.Triple) bool { return g.Is(t.P, Essential) })
}

// isOnlyCited reports whether an ontology is just declared, for another to import or refer to.
func (g *Graph) isOnlyCited(id rdf.ID) bool {
	return len(g.RDF.About(id)) == 1 && slices.ContainsFunc(g.RDF.Mentions(id), func(t rdf.Triple) bool {
		relation := g.Meaning(t.P)
		return relation == Imports || relation == PreviousVersion || relation == VersionIRI
	})
}

// isSupporting reports whether a subject is part of how something else is described: a creator,
// a label or note, a cell of a list, an axiom, or a row of a shape.
func (g *Graph) isSupporting(id rdf.ID) bool {
	if _, axiom := g.reified(id); axiom || g.RDF.Object(id, g.literalForm) != rdf.None ||
		g.RDF.Object(id, g.rdfFirst) != rdf.None || g.isA(id, rdf.SWRL+"Variable") {
		return true
	}
	if g.IsAgent(id) && !g.isA(id, rdf.OWL+"NamedIndividual") {
		return true
	}
	return slices.ContainsFunc(g.RDF.Mentions(id), func(t rdf.Triple) bool {
		return !g.MeaningOf(t.P).Named && (g.Is(t.P, Agent) || g.Meaning(t.P) == PropertyShape ||
			g.Is(t.P, Prose) && g.RDF.Object(id, g.rdfValue) != rdf.None)
	})
}

// isRecord reports whether a candidate is a prefix declaration, the record of a download, or a note.
func (g *Graph) isRecord(c candidate) bool {
	if c.kinds&^Individual != 0 {
		return false
	}
	return slices.ContainsFunc(g.RDF.Mentions(c.id), func(t rdf.Triple) bool {
		return g.Is(t.P, Housekeeping) && g.headers[t.S] != nil || g.Is(t.P, Prose) && len(g.textsOf(c.id, g.Meaning(t.P))) > 0 ||
			g.isA(c.id, rdf.SHACL+"PrefixDeclaration")
	})
}

// Holder returns the term or header whose description holds a record, or None.
func (g *Graph) Holder(record *Term) rdf.ID {
	for _, t := range g.RDF.Mentions(record.ID) {
		if g.hasEntry(t.S) {
			return t.S
		}
	}
	return rdf.None
}

// IsAgent reports whether a subject is a person or an organization, and of no class besides.
func (g *Graph) IsAgent(id rdf.ID) bool {
	types := g.RDF.Match(id, g.rdfType)
	return len(types) > 0 && !slices.ContainsFunc(types, func(t rdf.Triple) bool {
		namespace, name := splitIRI(g.RDF.Value(t.O))
		return g.isDocumented(t.O) && len(g.RDF.About(t.O)) > 3 || // the input's own class
			!slices.Contains([]string{rdf.FOAF, rdf.Schema, rdf.SchemaHTTP, rdf.PROV, rdf.DCTerms}, namespace) ||
			!slices.Contains([]string{"Person", "Organization", "Agent"}, name)
	})
}

// within returns the candidates whose IRIs are longer than a namespace and start with it.
func (s *survey) within(namespace string) []candidate {
	start, exact := slices.BinarySearchFunc(s.candidates, namespace, func(c candidate, iri string) int { return strings.Compare(c.iri, iri) })
	if exact {
		start++
	}
	rest := s.candidates[start:]
	end, _ := slices.BinarySearchFunc(rest, namespace, func(c candidate, namespace string) int {
		if strings.HasPrefix(c.iri, namespace) {
			return -1
		}
		return 1
	})
	return rest[:end]
}

// splitIRI cuts an IRI after its "#" or else its last "/" or ":". The name is never empty unless
// the IRI has no other part, so a concept at ".../123/" is "123/" in the namespace above.
func splitIRI(iri string) (namespace, name string) {
	body := strings.TrimRight(iri, "#/:")
	cut := strings.IndexByte(body, '#')
	if cut < 0 {
		cut = strings.LastIndexByte(body, '/')
	}
	if cut < 0 {
		cut = strings.LastIndexByte(body, ':')
	}
	if cut < 0 {
		cut = strings.IndexByte(iri, ':')
	}
	return iri[:cut+1], iri[cut+1:]
}
