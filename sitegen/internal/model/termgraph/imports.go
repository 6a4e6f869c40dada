package termgraph

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// IsImported reports whether an import describes an IRI.
func (g *Graph) IsImported(iri string) bool {
	return g.Imported != nil && iri != "" && len(g.Imported.RDF.About(g.Imported.RDF.Lookup(iri))) > 0
}

// ImportsNamespaceOf reports whether an IRI lies in an ontology that the sources import, at hand or not.
func (g *Graph) ImportsNamespaceOf(iri string) bool {
	namespace, _ := splitIRI(iri)
	if isCommonNamespace(namespace) {
		return false
	}
	return slices.ContainsFunc([]string{namespace, strings.TrimRight(namespace, "#/")}, func(ontology string) bool {
		return slices.ContainsFunc(g.RDF.Mentions(g.RDF.Lookup(ontology)), func(t rdf.Triple) bool { return g.Meaning(t.P) == Imports })
	})
}

// IsOnlyAnnotated reports whether all that is said of a subject comes from the annotations.
func (g *Graph) IsOnlyAnnotated(id rdf.ID) bool {
	return g.annotationFiles > 0 && !slices.ContainsFunc(g.RDF.About(id), func(t rdf.Triple) bool { return !g.IsAnnotation(t) })
}
