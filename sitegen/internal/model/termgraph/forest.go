package termgraph

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Forest is the hierarchy among a set of terms. Every term can be reached from a root, even where
// the hierarchy loops, and has one main parent, by which it is nearest to a root.
type Forest struct {
	Roots    []*Term
	Order    []*Term         // every member, each after its main parent
	parent   map[*Term]*Term // nil for a root; holds every member
	children map[*Term][]*Term
}

// NewForest arranges terms by their parents among themselves.
func NewForest(terms []*Term) *Forest {
	return newForest(terms, func(term *Term) []*Term { return term.Parents })
}

func newForest(terms []*Term, parentsOf func(*Term) []*Term) *Forest {
	f := &Forest{parent: make(map[*Term]*Term, len(terms)), children: map[*Term][]*Term{}}
	for _, term := range terms {
		f.parent[term] = term // stands for "not reached yet"
	}
	for _, term := range terms {
		if !slices.ContainsFunc(parentsOf(term), f.Has) {
			f.Roots = append(f.Roots, term)
		}
		for _, parent := range parentsOf(term) {
			f.children[parent] = append(f.children[parent], term)
		}
	}
	f.reach(slices.Clone(f.Roots))
	for _, term := range terms {
		if f.parent[term] != term {
			continue
		}
		// Only a loop leaves terms unreached. Climbing until a term repeats finds one that is on it.
		for climbed := map[*Term]bool{}; !climbed[term]; term = parentsOf(term)[slices.IndexFunc(parentsOf(term), f.Has)] {
			climbed[term] = true
		}
		f.Roots = append(f.Roots, term)
		f.reach([]*Term{term})
	}
	return f
}

func (f *Forest) reach(pending []*Term) {
	for _, root := range pending {
		f.parent[root] = nil
	}
	for ; len(pending) > 0; pending = pending[1:] {
		f.Order = append(f.Order, pending[0])
		for _, child := range f.children[pending[0]] {
			if f.parent[child] == child {
				f.parent[child], pending = pending[0], append(pending, child)
			}
		}
	}
}

// Has reports whether a term is a member.
func (f *Forest) Has(term *Term) bool {
	_, member := f.parent[term]
	return member
}

// Parent returns a term's main parent, or nil for a root.
func (f *Forest) Parent(term *Term) *Term { return f.parent[term] }

// Children returns a term's children among the members, whether or not it is their main parent.
// The caller owns the result.
func (f *Forest) Children(term *Term) []*Term { return slices.Clone(f.children[term]) }

// Ancestors returns up to limit of a term's ancestors by all parents, the nearest first.
func (t *Term) Ancestors(limit int) []*Term {
	line := []*Term{t}
	for i := 0; i < len(line); i++ {
		for _, parent := range line[i].Parents {
			if len(line) <= limit && !slices.Contains(line, parent) {
				line = append(line, parent)
			}
		}
	}
	return line[1:]
}

// ConceptsIn returns the concepts of a scheme, by IRI: those stated to be in it, and below them
// those that name no scheme of their own.
func (g *Graph) ConceptsIn(scheme rdf.ID) []*Term {
	var concepts []*Term
	seen := map[*Term]bool{nil: true}
	add := func(term *Term) {
		if !seen[term] {
			seen[term], concepts = true, append(concepts, term)
		}
	}
	for _, top := range g.Objects(scheme, TopConcepts) {
		add(g.terms[top])
	}
	for _, t := range g.RDF.Mentions(scheme) {
		if relation := g.Meaning(t.P); relation == InScheme || relation == TopConceptOf {
			add(g.terms[t.S])
		}
	}
	for i := 0; i < len(concepts); i++ {
		for _, child := range concepts[i].Children {
			if !seen[child] && g.Objects(child.ID, InScheme) == nil {
				add(child)
			}
		}
	}
	slices.SortFunc(concepts, func(a, b *Term) int { return a.Index - b.Index })
	return concepts
}
