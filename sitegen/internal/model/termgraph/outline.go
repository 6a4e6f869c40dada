package termgraph

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// IsStandIn reports whether a term only holds a place in an outline: it is an imported ancestor,
// or [Retired]. It has an IRI at most.
func (t *Term) IsStandIn() bool { return t.Index < 0 }

// Retired stands above the deprecated terms of an outline.
var Retired = &Term{Index: -1, Name: "Deprecated"}

// maxLentAncestors keeps an outline small beside a large import.
const maxLentAncestors = 5000

// Outline arranges terms as a reader browses them. Parts are under their wholes, deprecated terms are
// under [Retired], and ancestors that are foreign or imported hold the rest together.
func (g *Graph) Outline(terms []*Term) *Forest {
	members, lent := slices.Clone(terms), map[string]*Term{}
	isMember := make(map[*Term]bool, len(terms))
	for _, term := range terms {
		isMember[term] = true
	}
	gathers := slices.ContainsFunc(terms, func(term *Term) bool { return !term.Deprecated })
	above := make(map[*Term][]*Term, len(terms))
	for i := 0; i < len(members); i++ {
		term := members[i]
		parents := g.above(term, lent)
		if gathers && term.Deprecated {
			parents = []*Term{Retired}
		}
		for _, parent := range parents {
			isOutside := parent.IsStandIn() || parent.Vocabulary.Foreign
			if gathers && parent.Deprecated || !isOutside && !isMember[parent] || IsUniversal(parent.IRI) {
				continue
			}
			if above[term] = append(above[term], parent); !isMember[parent] {
				isMember[parent], members = true, append(members, parent)
			}
		}
	}
	return newForest(members, func(term *Term) []*Term { return above[term] })
}

// above lists what a term may be placed under. Stand-ins for imported terms are kept in lent.
func (g *Graph) above(term *Term, lent map[string]*Term) []*Term {
	parents := term.Parents
	if len(term.Wholes) == 0 && g.Imported == nil {
		return parents
	}
	parents = slices.Clone(parents)
	add := func(parent *Term) {
		if parent != nil && parent != term && !slices.Contains(parents, parent) {
			parents = append(parents, parent)
		}
	}
	for _, whole := range term.Wholes {
		add(whole)
	}
	if g.Imported == nil {
		return parents
	}
	borrow := func(iri string) {
		if own := g.TermAt(iri); own != nil {
			add(own)
			return
		}
		if lent[iri] == nil && g.Imported.TermAt(iri) != nil && len(lent) < maxLentAncestors {
			lent[iri] = &Term{Index: -1, IRI: iri}
		}
		add(lent[iri])
	}
	for _, t := range g.RDF.About(term.ID) {
		if relation := g.Meaning(t.P); relation == SubClassOf || relation == SubPropertyOf || relation == Broader {
			borrow(g.RDF.Value(t.O))
		}
	}
	if there := g.Imported.TermAt(term.IRI); there != nil && (term.IsStandIn() || term.Vocabulary.Foreign) {
		for _, parent := range there.Parents {
			borrow(parent.IRI)
		}
	}
	return parents
}

// IsPartOf reports whether a term is placed under another as its part, and not as a kind of it.
func (t *Term) IsPartOf(whole *Term) bool {
	return slices.Contains(t.Wholes, whole) && !slices.Contains(t.Parents, whole)
}

// IsUniversal reports whether a class or property is above all others, so that being under it says nothing.
func IsUniversal(iri string) bool {
	switch iri {
	case rdf.RDFS + "Resource", rdf.OWL + "Thing", rdf.OWL + "topObjectProperty", rdf.OWL + "topDataProperty":
		return true
	}
	return false
}
