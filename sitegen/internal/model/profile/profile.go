// Package profile reads SHACL shapes as an application profile: classes, each with one row for each
// property. A DCTAP table is SHACL by the time that it gets here.
//
// A [Shape] is what the source says, as a list of constraints. A [Class] gathers the shapes that
// have one target, and a [Row] all that they ask of one path, combined. Shapes may refer to each
// other in circles, so whoever follows [Constraint.Shapes] must bound the walk. Nothing here has a
// language, and nothing changes once it is made.
package profile

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/memo"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// Profile is the shapes of a graph. That of a graph without any is empty, and costs nothing.
type Profile struct {
	Graph   *termgraph.Graph
	Classes []*Class // those that have a Term, by its IRI
	Shapes  []*Shape // all, named or not

	shapes  map[rdf.ID]*Shape
	classOf map[rdf.ID]*Class // by target, and by shape
	users   map[rdf.ID][]*Row

	foldedInto map[*termgraph.Term]*Class
	remarks    memo.Map[*Shape, []termgraph.Field]
}

// Of returns a graph's profile, which is read once.
func Of(g *termgraph.Graph) *Profile { return termgraph.Derived(g, read) }

func read(g *termgraph.Graph) *Profile {
	p := &Profile{
		Graph: g, shapes: map[rdf.ID]*Shape{}, classOf: map[rdf.ID]*Class{}, users: map[rdf.ID][]*Row{},
		foldedInto: map[*termgraph.Term]*Class{},
	}
	if p.readShapes(); len(p.Shapes) == 0 {
		return p
	}
	all := p.gatherClasses()
	for _, c := range all {
		c.stated = statedBy(c.Shapes)
	}
	for _, c := range all {
		c.ancestors = p.ancestorsOf(c)
	}
	for _, c := range all {
		c.Rows = p.rowsOf(c)
	}
	p.Classes = slices.DeleteFunc(all, func(c *Class) bool { return c.Term == nil })
	slices.SortFunc(p.Classes, func(a, b *Class) int { return a.Term.Index - b.Term.Index })
	p.orderClasses()
	p.nameClasses()
	p.fold()
	p.findUsers()
	p.markValueRules()
	return p
}

// Shape returns the shape with an ID, or nil.
func (p *Profile) Shape(id rdf.ID) *Shape { return p.shapes[id] }

// Class returns the class that has a target or, failing that, a shape. It is nil if there is none.
func (p *Profile) Class(id rdf.ID) *Class { return p.classOf[id] }

// ClassFor returns the class that a term stands for in lists of terms, or nil.
func (p *Profile) ClassFor(term *termgraph.Term) *Class {
	if c := p.classOf[term.ID]; c != nil && c.Term == term {
		return c
	}
	return nil
}

// FoldedInto returns the class whose entry takes the place of a term's own, or nil.
func (p *Profile) FoldedInto(term *termgraph.Term) *Class { return p.foldedInto[term] }

// fold finds the terms that need no entries: the further shapes of a borrowed class, and groups.
func (p *Profile) fold() {
	add := func(c *Class, id rdf.ID) {
		if term := p.Graph.Term(id); term != nil && p.ClassFor(term) == nil && p.foldedInto[term] == nil &&
			term.Kinds&^(termgraph.Shape|termgraph.Individual|termgraph.Resource) == 0 {
			p.foldedInto[term], c.Folded = c, append(c.Folded, term)
		}
	}
	for _, c := range p.Classes {
		for _, s := range c.Shapes {
			if c.IsBorrowed() && p.classOf[s.ID] == c {
				add(c, s.ID)
			}
		}
		for _, row := range c.Rows {
			add(c, row.Group)
		}
	}
}

// Users returns the rows whose values must be of a class, or fit one of its shapes.
func (p *Profile) Users(c *Class) []*Row { return p.users[c.Term.ID] }

func (p *Profile) findUsers() {
	for _, c := range p.Classes {
		for _, row := range c.Rows {
			for _, id := range mentioned(row.sources) {
				used := p.classOf[id]
				if used == nil || used.Term == nil {
					continue
				}
				if users := p.users[used.Term.ID]; len(users) == 0 || users[len(users)-1] != row {
					p.users[used.Term.ID] = append(users, row)
				}
			}
		}
	}
}

// mentioned returns the classes and the named shapes that some property shapes ask for.
func mentioned(sources []Source) []rdf.ID {
	var ids []rdf.ID
	for _, source := range sources {
		for _, part := range source.Shape.Parts() {
			for _, c := range part.Constraints {
				if c.Kind == OfClass {
					ids = append(ids, c.Value)
				}
				for _, s := range c.Shapes {
					if s.Named {
						ids = append(ids, s.ID)
					}
				}
			}
		}
	}
	return ids
}

// LocalName returns the end of an IRI.
func LocalName(iri string) string {
	return rdf.LastPart(strings.TrimRight(iri, "#/:"))
}
