package classmodel

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// What the picture of one class has room for.
const (
	maxParents    = 4
	maxChildren   = 5
	maxNeighbours = 8
)

// Around gives the picture of a class, which comes first in it, and the classes next to it. It is nil if it would
// say no more than one line of text does.
func (m *Model) Around(class *termgraph.Term) *Picture {
	if !m.IsClass(class) {
		return nil
	}
	isHidden := func(f *Feature) bool {
		return !class.Deprecated && (m.isDeprecated(f.Property) || m.isDeprecated(f.Owner))
	}
	owned := slices.DeleteFunc(slices.Clone(m.owned[class.ID]), isHidden)
	incoming := slices.DeleteFunc(slices.Clone(m.leadingTo[class.ID]), isHidden)
	parents, children := m.parents(class.ID), m.children(class)
	neighbours := m.neighbours(class.ID, owned, incoming)
	if min(1, len(parents))+min(1, len(children))+len(neighbours) < 2 {
		return nil
	}
	s := m.newSketch()
	add := func(classes []rdf.ID, room int) (left int) {
		for _, id := range classes {
			if term := m.graph.Term(id); room > 0 || room == 0 && id == classes[len(classes)-1] {
				s.addClass(id, id != Anything && (term == nil || term.Vocabulary.Foreign))
			} else if !s.has(id) {
				left++
			}
			room--
		}
		return left
	}
	s.addClass(class.ID, false)
	left := add(parents, maxParents)
	add(children, maxChildren)
	left += add(neighbours, maxNeighbours)
	s.Shown, s.Total = len(s.Classes), len(s.Classes)+left
	s.addParents(class.ID)
	for _, child := range children {
		if s.has(child) {
			s.Subclasses = append(s.Subclasses, Ends{0, s.place[child]})
		} else {
			s.MoreChildren++
		}
	}
	s.addFeatures(slices.DeleteFunc(owned, func(f *Feature) bool {
		targets := m.targets(f)
		return len(targets) > 0 && len(targets) == len(f.Types) && !slices.ContainsFunc(targets, s.has)
	}))
	for _, f := range incoming {
		if s.has(f.Owner) && f.Owner != class.ID {
			s.addRole(Ends{s.place[f.Owner], 0}, f)
		}
	}
	return &s.Picture
}

// children gives a class's subclasses, those with the most of their own first.
func (m *Model) children(class *termgraph.Term) []rdf.ID {
	terms := slices.DeleteFunc(slices.Clone(m.subclasses[class.ID]), func(child *termgraph.Term) bool {
		return child.Deprecated && !class.Deprecated
	})
	slices.SortStableFunc(terms, func(a, b *termgraph.Term) int { return len(b.Children) - len(a.Children) })
	children := make([]rdf.ID, len(terms))
	for i, term := range terms {
		children[i] = term.ID
	}
	return children
}

// neighbours gives the other ends of a class's features, those of the most features first.
func (m *Model) neighbours(class rdf.ID, owned, incoming []*Feature) []rdf.ID {
	var neighbours []rdf.ID
	counts := map[rdf.ID]int{}
	note := func(other rdf.ID, weight int) {
		if counts[other] == 0 && other != class {
			neighbours = append(neighbours, other)
		}
		counts[other] += weight
	}
	for _, f := range owned {
		for _, target := range m.targets(f) {
			note(target, 2)
		}
	}
	for _, f := range incoming {
		note(f.Owner, 1)
	}
	slices.SortStableFunc(neighbours, func(a, b rdf.ID) int { return counts[b] - counts[a] })
	return neighbours
}
