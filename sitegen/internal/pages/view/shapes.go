package view

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// shapeRow is what a node shape requires of one path. Generated shapes often spread that over
// several property shapes, one constraint each.
type shapeRow struct {
	key          string
	order        float64
	path         []termgraph.Value
	named        []*termgraph.Term // property shapes that have entries of their own
	least, most  string
	names, prose []termgraph.Field
	types, other []termgraph.Field
}

func shapeRows(g *termgraph.Graph, choices []locale.Choice) []*shapeRow {
	var rows []*shapeRow
	byPath := map[string]*shapeRow{}
	for _, choice := range choices {
		fields, term := slices.Concat(choice.Fields, choice.Notes), g.Term(choice.ID)
		if term != nil {
			fields = g.Describe(term.ID)
		}
		path := []termgraph.Value{{Form: choice.Form, ID: choice.ID}}
		if i := slices.IndexFunc(fields, func(f termgraph.Field) bool { return constraint(g, f) == "path" }); i >= 0 {
			path = fields[i].Values
			fields = slices.Delete(fields, i, i+1)
		}
		key := g.Spell(path[0], g.RDF.Value)
		for _, field := range fields {
			// A shape whose constraints hold only so far shares its row with no other kind.
			if g.Is(field.Predicate, termgraph.Qualifier) {
				key += " " + g.Spell(field.Values[0], g.RDF.Value)
			}
		}
		if byPath[key] == nil {
			byPath[key] = &shapeRow{key: key, path: path}
			rows = append(rows, byPath[key])
		}
		if term != nil {
			byPath[key].named = append(byPath[key].named, term)
		}
		for _, field := range fields {
			addToRow(g, byPath[key], field)
		}
	}
	slices.SortFunc(rows, func(a, b *shapeRow) int { return cmp.Or(cmp.Compare(a.order, b.order), strings.Compare(a.key, b.key)) })
	return rows
}

// constraint returns the name of a field's predicate within SHACL, or "".
func constraint(g *termgraph.Graph, field termgraph.Field) string {
	if name, found := strings.CutPrefix(g.RDF.Value(field.Predicate), rdf.SHACL); found {
		return name
	}
	return ""
}

func addToRow(g *termgraph.Graph, row *shapeRow, field termgraph.Field) {
	first, single := g.RDF.Value(field.Values[0].ID), len(field.Values) == 1 && field.Values[0].Form == termgraph.Text
	order, notNumber := strconv.ParseFloat(first, 64)
	switch name := constraint(g, field); {
	case field.Relation == termgraph.Label || field.Relation == termgraph.Name:
		row.names = merged(g, row.names, field)
	case field.Relation == termgraph.Definition || field.Relation == termgraph.Comment:
		row.prose = merged(g, row.prose, field)
	case field.Relation == termgraph.UsedBy || field.Relation == termgraph.Type:
	case field.Relation == termgraph.InstanceOf && first == rdf.SHACL+"PropertyShape" && len(field.Values) == 1:
	case name == "minCount" && single && cmp.Or(row.least, first) == first:
		row.least = first
	case name == "maxCount" && single && cmp.Or(row.most, first) == first:
		row.most = first
	case name == "order" && single && notNumber == nil:
		row.order = order
	case g.Is(field.Predicate, termgraph.ValueType):
		row.types = merged(g, row.types, field)
	case name == "or" && len(field.Values) == 1 && typeChoice(g, field.Values[0]) != nil:
		field.Values = []termgraph.Value{{Form: termgraph.Expression, Parts: typeChoice(g, field.Values[0])}}
		row.types = merged(g, row.types, field)
	default:
		row.other = merged(g, row.other, field)
	}
}

// typeChoice reads a list of shapes that each name one type as "A or B"; it gives nil for any other.
func typeChoice(g *termgraph.Graph, list termgraph.Value) []termgraph.Value {
	var parts []termgraph.Value
	for i, shape := range list.Parts {
		if len(shape.Fields) != 1 || len(shape.Fields[0].Values) != 1 || !g.Is(shape.Fields[0].Predicate, termgraph.ValueType) {
			return nil
		}
		if i > 0 {
			parts = append(parts, termgraph.Value{Form: termgraph.Keyword, Word: "or"})
		}
		parts = append(parts, shape.Fields[0].Values[0])
	}
	return parts
}

// merged adds a field to a cell, unless the cell has the same one already.
func merged(g *termgraph.Graph, cell []termgraph.Field, field termgraph.Field) []termgraph.Field {
	spell := func(f termgraph.Field) string {
		return g.Spell(termgraph.Value{Form: termgraph.Node, Fields: []termgraph.Field{f}}, g.RDF.Value)
	}
	if slices.ContainsFunc(cell, func(f termgraph.Field) bool {
		return f.Relation == field.Relation && f.Predicate == field.Predicate && spell(f) == spell(field)
	}) {
		return cell
	}
	return append(cell, field)
}

func shapeTable(r *Reader, choices []locale.Choice) *Table {
	table := &Table{
		Key: termgraph.PropertyShape.Key(), Title: r.Say(termgraph.PropertyShape.Title()),
		Columns: []Text{r.Say("Property"), r.Say("Cardinality"), r.Say("Value type"), r.Say("Description")},
	}
	for _, row := range shapeRows(r.Graph, choices) {
		property := linesOf(r, row.names)
		for _, path := range row.path {
			property = append(property, Value{Form: Line, Parts: pathOf(r, path)})
		}
		for i, term := range row.named {
			if i > 0 {
				property = append(property, symbol(r.Comma))
			}
			property = append(property, mention(termLink(r, term)))
		}
		description := phrase(linesOf(r, row.prose)...)
		if len(row.other) > 0 {
			description.details().Fields = nestedFields(r, row.other)
		}
		cardinality := code(cmp.Or(row.least, "0") + ".." + cmp.Or(row.most, "*"))
		table.Rows = append(table.Rows, Row{
			IRI:   r.Graph.RDF.Value(row.path[0].ID),
			Cells: []Value{phrase(property...), cardinality, phrase(linesOf(r, row.types)...), description},
		})
	}
	return table
}

func linesOf(r *Reader, fields []termgraph.Field) []Value {
	var lines []Value
	for _, field := range fields {
		for _, choice := range arrange(r, rdf.None, field).choices {
			lines = append(lines, Value{Form: Line, Parts: []Value{valueOf(r, field, choice)}})
		}
	}
	return lines
}

func pathOf(r *Reader, path termgraph.Value) []Value {
	if path.Form != termgraph.List {
		return []Value{partValue(r, &path)}
	}
	var parts []Value
	for i, step := range path.Parts {
		if i > 0 {
			parts = append(parts, symbol(" / "))
		}
		parts = append(parts, pathOf(r, step)...)
	}
	return parts
}
