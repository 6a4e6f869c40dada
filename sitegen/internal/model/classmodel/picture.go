package classmodel

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Picture is the classes of one diagram, and what joins them.
type Picture struct {
	Classes    []Class
	Subclasses []Ends // from the parent to the child
	Arrows     []Arrow
	// Shown and Total count the classes that it is about; they differ if only the best connected are shown.
	Shown, Total int
	Abridged     bool // some properties between its classes are left out
	MoreChildren int  // those that the picture of one class has no room for
}

// Class is a box.
type Class struct {
	ID      rdf.ID
	Outside bool       // it is there only because another leads to it
	Rows    []*Feature // those that no arrow shows
}

// Ends are two classes, by their place in a picture.
type Ends struct{ From, To int }

// Arrow is all the properties that lead from one class to another.
type Arrow struct {
	Ends
	Roles []Role
}

// Role is one property of an arrow, and its inverse if that leads back.
type Role struct {
	*Feature
	Inverse *Feature
}

// CountOfType gives the count of a feature's values of any one of its types. Where it has several, none is needed.
func (f *Feature) CountOfType() Count {
	count := f.Count
	if len(f.Types) > 1 {
		count.Min = 0
	}
	return count
}

// sketch is a picture in the making.
type sketch struct {
	*Model
	Picture
	place  map[rdf.ID]int
	arrows map[Ends]int
	roles  map[roleKey]int // the place of a property among its arrow's roles
}

type roleKey struct {
	Ends
	property rdf.ID
}

func (m *Model) newSketch() *sketch {
	return &sketch{Model: m, place: map[rdf.ID]int{}, arrows: map[Ends]int{}, roles: map[roleKey]int{}}
}

func (s *sketch) has(class rdf.ID) bool {
	_, found := s.place[class]
	return found
}

func (s *sketch) addClass(class rdf.ID, outside bool) {
	if !s.has(class) {
		s.place[class], s.Classes = len(s.Classes), append(s.Classes, Class{ID: class, Outside: outside})
	}
}

// addParents joins a class to those of its parents that are in the picture.
func (s *sketch) addParents(class rdf.ID) {
	for _, parent := range s.parents(class) {
		if s.has(parent) {
			s.Subclasses = append(s.Subclasses, Ends{s.place[parent], s.place[class]})
		}
	}
}

// addArrows draws a feature to those of its classes that are in the picture, and reports whether there are any.
func (s *sketch) addArrows(f *Feature) (isDrawn bool) {
	for _, class := range s.targets(f) {
		if s.has(class) {
			s.addRole(Ends{s.place[f.Owner], s.place[class]}, f)
			isDrawn = true
		}
	}
	return isDrawn
}

func (s *sketch) addRole(ends Ends, f *Feature) {
	if at, isKnown := s.roles[roleKey{ends, f.Property}]; isKnown {
		if role := &s.Arrows[s.arrows[ends]].Roles[at]; role.CountOfType() == (Count{}) {
			role.Feature = f
		}
		return
	}
	if s.pairWithInverse(ends, f) {
		return
	}
	if _, isKnown := s.arrows[ends]; !isKnown {
		s.arrows[ends], s.Arrows = len(s.Arrows), append(s.Arrows, Arrow{Ends: ends})
	}
	arrow := &s.Arrows[s.arrows[ends]]
	s.roles[roleKey{ends, f.Property}], arrow.Roles = len(arrow.Roles), append(arrow.Roles, Role{Feature: f})
}

// pairWithInverse puts a feature on the arrow of its inverse, if that comes the other way.
func (s *sketch) pairWithInverse(ends Ends, f *Feature) bool {
	back := Ends{ends.To, ends.From}
	at, found := s.roles[roleKey{back, s.inverses[f.Property]}]
	if found {
		s.Arrows[s.arrows[back]].Roles[at].Inverse = f
	}
	return found
}

// addRow lists a feature in its class's box, unless an arrow from any resource can show it as its inverse.
func (s *sketch) addRow(f *Feature) {
	owner := s.place[f.Owner]
	if len(f.Types) == 0 && s.has(Anything) && s.pairWithInverse(Ends{owner, s.place[Anything]}, f) {
		return
	}
	s.Classes[owner].Rows = append(s.Classes[owner].Rows, f)
}

// isWeb reports whether a property joins each of many classes to each of many. A row says that better than arrows.
func (m *Model) isWeb(f *Feature) bool {
	const many = 3
	return f.Row == nil && len(f.Types) >= many && len(m.byProperty[f.Property]) >= many && len(m.targets(f)) >= many
}

// addFeatures draws those whose owners are in the picture.
func (s *sketch) addFeatures(features []*Feature) {
	var rows []*Feature
	for _, backward := range []bool{false, true} {
		for _, f := range features {
			if s.has(f.Owner) && s.backward[f.Property] == backward && (s.isWeb(f) || !s.addArrows(f)) {
				rows = append(rows, f)
			}
		}
	}
	for _, f := range rows {
		s.addRow(f)
	}
}
