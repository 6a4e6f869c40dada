package profile

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// Says reports whether a value of one of a shape's fields is among its constraints and settings. The
// rest, such as a name, a note or an ill-formed constraint, is only in the graph.
func (s *Shape) Says(value termgraph.Value) bool {
	t := value.Statement
	return t.S == s.ID && value.Notes == nil && s.said[[2]rdf.ID{t.P, t.O}]
}

// Remarks returns the fields of a shape that say what it is called, what it is for, and whatever
// else is no constraint. Callers must not change them.
func (p *Profile) Remarks(s *Shape) []termgraph.Field {
	return p.remarks.Get(s, func() []termgraph.Field {
		var remarks []termgraph.Field
		for _, field := range p.Graph.Describe(s.ID) {
			field.Values = slices.DeleteFunc(field.Values, func(v termgraph.Value) bool {
				return s.Says(v) || v.Reversed
			})
			if len(field.Values) > 0 && field.Relation != termgraph.Type {
				remarks = append(remarks, field)
			}
		}
		return remarks
	})
}

// TextKey names a field of a property shape among the fields of its owner, as translation files do:
// "title/label". A property shape seldom has an IRI of its own.
func (p *Profile) TextKey(path *Path, field termgraph.Field) string {
	return path.Name + "/" + p.Graph.Key(field)
}
