package classmodel

import (
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// What is left of a model that is too large to show whole. That is well below the limits for a whole one, since the
// best-connected classes are also the most tangled.
const (
	cutBoxes = 20
	cutLines = 30
	cutRows  = 40
)

// bestConnected takes the classes with the most lines, and prefers those that join the ones already taken.
func (s *selection) bestConnected() []rdf.ID {
	worth, isJoined := make(map[rdf.ID]int, len(s.classes)), map[rdf.ID]bool{}
	for _, class := range s.classes {
		if worth[class] = 1 + len(s.links[class]); s.isOwn[class] {
			worth[class] *= 3
		}
	}
	for range min(cutBoxes, len(s.classes)) {
		best := slices.MaxFunc(s.classes, func(a, b rdf.ID) int { return cmp.Compare(worth[a], worth[b]) })
		worth[best] = 0 // which marks it as taken
		for _, other := range s.links[best] {
			if !isJoined[other] {
				isJoined[other], worth[other] = true, 3*worth[other]
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(s.classes), func(class rdf.ID) bool { return worth[class] > 0 })
}

// abridge keeps the arrows with the most properties, those first that a class would be alone without. It takes away
// the rows if there are many, since the first few from A to Z would say little.
func (s *sketch) abridge() {
	slices.SortStableFunc(s.Arrows, func(a, b Arrow) int { return len(b.Roles) - len(a.Roles) })
	isJoined := make([]bool, len(s.Classes))
	for _, ends := range s.Subclasses {
		isJoined[ends.From], isJoined[ends.To] = true, true
	}
	var kept, spare []Arrow
	for _, arrow := range s.Arrows {
		if arrow.From != arrow.To && (!isJoined[arrow.From] || !isJoined[arrow.To]) {
			kept, isJoined[arrow.From], isJoined[arrow.To] = append(kept, arrow), true, true
		} else {
			spare = append(spare, arrow)
		}
	}
	room := min(len(spare), max(cutLines/3, cutLines-len(s.Subclasses)-len(kept)))
	s.Arrows, s.Abridged = slices.Concat(kept, spare[:room]), room < len(spare)
	rows := 0
	for _, class := range s.Classes {
		rows += len(class.Rows)
	}
	for i := 0; rows > cutRows && i < len(s.Classes); i++ {
		s.Classes[i].Rows, s.Abridged = nil, true
	}
}

// addAncestor joins a class whose parents were left out to the nearest class above those.
func (s *sketch) addAncestor(class rdf.ID) {
	const farthest = 32
	if term := s.graph.Term(class); term != nil {
		for _, ancestor := range term.Ancestors(farthest) {
			if s.has(ancestor.ID) {
				s.Subclasses = append(s.Subclasses, Ends{s.place[ancestor.ID], s.place[class]})
				return
			}
		}
	}
}
