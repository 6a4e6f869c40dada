package classmodel

import (
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
)

// box gives the one ID by which the model knows a class and all the shapes for it.
func (m *Model) box(id rdf.ID) rdf.ID {
	if c := m.profile.Class(id); c != nil && c.Term != nil {
		return c.Term.ID
	}
	return id
}

// meant gives the class that a box stands for, which is the box itself unless that is a shape with a target.
func (m *Model) meant(box rdf.ID) rdf.ID {
	if c := m.profile.Class(box); c != nil && len(c.Targets) > 0 {
		return c.Targets[0]
	}
	return box
}

// boxes gives the box of each class once, or none if they allow anything.
func (m *Model) boxes(classes []rdf.ID) []rdf.ID {
	var boxes []rdf.ID
	for _, class := range classes[:min(len(classes), maxAlternatives)] {
		if m.isAnything(class) {
			return nil
		}
		if box := m.box(class); !slices.Contains(boxes, box) {
			boxes = append(boxes, box)
		}
	}
	return boxes
}

// shapeParents gives the classes that a class of the profile builds on directly.
func (m *Model) shapeParents(box rdf.ID) (parents []rdf.ID) {
	c := m.profile.Class(box)
	if c == nil {
		return nil
	}
	for _, ancestor := range c.Ancestors() {
		isAbove := func(other *profile.Class) bool { return slices.Contains(other.Ancestors(), ancestor) }
		if ancestor.Term != nil && !slices.ContainsFunc(c.Ancestors(), isAbove) {
			parents = append(parents, ancestor.Term.ID)
		}
	}
	return parents
}

// readShapes comes first, since what a shape says of a property takes the place of its domain and restrictions.
func (g *gatherer) readShapes() {
	for _, c := range g.profile.Classes {
		if !g.IsClass(c.Term) {
			continue
		}
		for _, row := range c.Rows {
			if row.Obligation == profile.NotInForce || g.graph.RDF.Value(row.Path.Predicate) == rdf.Type {
				continue
			}
			f := g.feature(c.Term.ID, cmp.Or(row.Path.Predicate, row.Sources()[0].Shape.ID))
			if types := row.Types(); len(types) > 0 {
				f.Types = g.boxes(types)
			}
			if f.Row, f.Count.Min = row, row.Min; row.Max != profile.Unbounded {
				f.Count = f.Count.and(Count{Max: row.Max, Bounded: true})
			}
			g.add(f)
		}
	}
}
