package termgraph

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// The functions here choose statements for downloads. None of them returns an annotation.

// Statements returns every statement of the sources.
func (g *Graph) Statements() []rdf.Triple {
	if g.annotationFiles == 0 {
		return g.RDF.Triples()
	}
	return slices.DeleteFunc(slices.Clone(g.RDF.Triples()), g.IsAnnotation)
}

// StatementsAbout returns the statements about subjects, and about the nodes that belong to their
// descriptions.
func (g *Graph) StatementsAbout(subjects ...rdf.ID) []rdf.Triple {
	var statements []rdf.Triple
	seen := map[rdf.ID]bool{}
	for _, subject := range subjects {
		g.walk(subject, func(node rdf.ID) bool {
			if seen[node] {
				return false
			}
			seen[node] = true
			statements = append(statements, g.RDF.About(node)...)
			return true
		})
	}
	return slices.DeleteFunc(statements, g.IsAnnotation)
}

// StatementsOf returns one of the project's own vocabularies as its source states it: its headers,
// its terms, and whatever else stands in the files of which it is the main vocabulary.
func (g *Graph) StatementsOf(v *Vocabulary) []rdf.Triple {
	subjects := slices.Clone(v.Headers)
	for _, term := range v.Terms {
		subjects = append(subjects, term.ID)
	}
	return g.StatementsAbout(append(subjects, g.shares()[v].subjects...)...)
}

// LooseOf returns the loose subjects that stand in a vocabulary's files. Callers must not change them.
func (g *Graph) LooseOf(v *Vocabulary) []rdf.ID { return g.shares()[v].loose }

// share is what stands in a vocabulary's files without being its own.
type share struct {
	subjects []rdf.ID
	loose    []rdf.ID // those of them that are
}

// shareOut gives each subject that is not the project's own to its file's main vocabulary.
func (g *Graph) shareOut() map[*Vocabulary]share {
	own, shares := g.Own(), map[*Vocabulary]share{}
	if len(own) == 0 {
		return shares
	}
	fileOf := func(id rdf.ID) uint32 { return firstStated(g.RDF.About(id)).File }
	main := slices.Repeat(own[:1], len(g.RDF.Files()))
	for _, v := range slices.Backward(own) {
		for _, term := range v.Terms {
			main[fileOf(term.ID)] = v
		}
	}
	loose := make(map[rdf.ID]bool, len(g.Loose))
	for _, id := range g.Loose {
		loose[id] = true
	}
	for _, id := range g.RDF.Subjects() {
		if term := g.terms[id]; term != nil && term.Vocabulary.Foreign || loose[id] || term == nil && g.predicates[id] {
			v := main[fileOf(id)]
			s := shares[v]
			if s.subjects = append(s.subjects, id); loose[id] {
				s.loose = append(s.loose, id)
			}
			shares[v] = s
		}
	}
	return shares
}
