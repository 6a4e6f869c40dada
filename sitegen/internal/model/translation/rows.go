package translation

import (
	"iter"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// keyedFields yields a subject's fields with their keys and, if it is a shape, those of its rows.
func keyedFields(g *termgraph.Graph, id rdf.ID) iter.Seq2[string, termgraph.Field] {
	return func(yield func(string, termgraph.Field) bool) {
		wanted := true
		for _, field := range g.Describe(id) {
			wanted = wanted && yield(g.Key(field), field)
		}
		p := profile.Of(g)
		if p.Shape(id) == nil {
			return
		}
		rows, _ := p.RowsOf(p.Shape(id))
		for _, row := range rows {
			for _, source := range row.Sources() {
				for _, part := range source.Shape.Parts() {
					if g.Term(part.ID) != nil {
						continue // it is a subject itself
					}
					for _, field := range p.Remarks(part) {
						wanted = wanted && yield(p.TextKey(row.Path, field), field)
					}
				}
			}
		}
	}
}
