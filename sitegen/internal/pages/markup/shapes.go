package markup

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

func (p *Printer) shapeRows(choices []locale.Choice) []*shapeRow {
	var rows []*shapeRow
	byPath := map[string]*shapeRow{}
	for _, choice := range choices {
		fields, term := slices.Concat(choice.Fields, choice.Notes), p.Graph.Term(choice.ID)
		if term != nil {
			fields = p.Graph.Describe(term.ID)
		}
		path := []termgraph.Value{{Form: choice.Form, ID: choice.ID}}
		if i := slices.IndexFunc(fields, func(f termgraph.Field) bool { return p.constraint(f) == "path" }); i >= 0 {
			path = fields[i].Values
			fields = slices.Delete(fields, i, i+1)
		}
		key := p.Graph.Spell(path[0], p.Graph.RDF.Value)
		for _, field := range fields {
			// These say how far the shape's other constraints hold, so it shares its row with no other kind.
			if slices.Contains([]string{"severity", "deactivated", "qualifiedValueShape"}, p.constraint(field)) {
				key += " " + p.Graph.Spell(field.Values[0], p.Graph.RDF.Value)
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
			p.addToRow(byPath[key], field)
		}
	}
	slices.SortFunc(rows, func(a, b *shapeRow) int { return cmp.Or(cmp.Compare(a.order, b.order), strings.Compare(a.key, b.key)) })
	return rows
}

// constraint returns the name of a field's predicate within SHACL, or "".
func (p *Printer) constraint(field termgraph.Field) string {
	if name, found := strings.CutPrefix(p.Graph.RDF.Value(field.Predicate), rdf.SHACL); found {
		return name
	}
	return ""
}

func (p *Printer) addToRow(row *shapeRow, field termgraph.Field) {
	first, single := p.Graph.RDF.Value(field.Values[0].ID), len(field.Values) == 1 && field.Values[0].Form == termgraph.Text
	order, notNumber := strconv.ParseFloat(first, 64)
	switch name := p.constraint(field); {
	case field.Relation == termgraph.Label || field.Relation == termgraph.Name:
		row.names = p.merged(row.names, field)
	case field.Relation == termgraph.Definition || field.Relation == termgraph.Comment:
		row.prose = p.merged(row.prose, field)
	case field.Relation == termgraph.UsedBy || field.Relation == termgraph.Type:
	case field.Relation == termgraph.InstanceOf && first == rdf.SHACL+"PropertyShape" && len(field.Values) == 1:
	case name == "minCount" && single && cmp.Or(row.least, first) == first:
		row.least = first
	case name == "maxCount" && single && cmp.Or(row.most, first) == first:
		row.most = first
	case name == "order" && single && notNumber == nil:
		row.order = order
	case isTypeConstraint(name):
		row.types = p.merged(row.types, field)
	case name == "or" && len(field.Values) == 1 && p.typeChoice(field.Values[0]) != nil:
		field.Values = []termgraph.Value{{Form: termgraph.Expression, Parts: p.typeChoice(field.Values[0])}}
		row.types = p.merged(row.types, field)
	default:
		row.other = p.merged(row.other, field)
	}
}

func isTypeConstraint(name string) bool {
	return name == "class" || name == "datatype" || name == "nodeKind" || name == "node"
}

// typeChoice reads a list of shapes that each name one type as "A or B"; it gives nil for any other.
func (p *Printer) typeChoice(list termgraph.Value) []termgraph.Value {
	var parts []termgraph.Value
	for i, shape := range list.Parts {
		if len(shape.Fields) != 1 || len(shape.Fields[0].Values) != 1 || !isTypeConstraint(p.constraint(shape.Fields[0])) {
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
func (p *Printer) merged(cell []termgraph.Field, field termgraph.Field) []termgraph.Field {
	spell := func(f termgraph.Field) string {
		return p.Graph.Spell(termgraph.Value{Form: termgraph.Node, Fields: []termgraph.Field{f}}, p.Graph.RDF.Value)
	}
	if slices.ContainsFunc(cell, func(f termgraph.Field) bool {
		return f.Relation == field.Relation && f.Predicate == field.Predicate && spell(f) == spell(field)
	}) {
		return cell
	}
	return append(cell, field)
}

func (p *Printer) shapeTable(choices []locale.Choice) *Printer {
	p.Raw(`<dd class="wide"><table class="stacked"><thead><tr><th>`).Said("Property").Raw("</th><th>").Said("Cardinality").
		Raw("</th><th>").Said("Value type").Raw("</th><th>").Said("Description").Raw("</th></tr></thead><tbody>")
	for _, row := range p.shapeRows(choices) {
		p.Raw("<tr><td>").cell(row.names)
		for _, path := range row.path {
			p.Raw("<div>").path(path).Raw("</div>")
		}
		p.Terms(row.named).Raw("</td><td>").Code(cmp.Or(row.least, "0") + ".." + cmp.Or(row.most, "*"))
		p.Raw("</td><td>").cell(row.types).Raw("</td><td>").cell(row.prose).Nested(row.other).Raw("</td></tr>")
	}
	return p.Raw("</tbody></table></dd>")
}

func (p *Printer) cell(fields []termgraph.Field) *Printer {
	for _, field := range fields {
		for _, choice := range p.Arrange(rdf.None, field) {
			p.Raw("<div>").Choice(field, choice).Raw("</div>")
		}
	}
	return p
}

func (p *Printer) path(path termgraph.Value) *Printer {
	if path.Form != termgraph.List {
		return p.value(&path)
	}
	for i, step := range path.Parts {
		if i > 0 {
			p.Raw(" / ")
		}
		p.path(step)
	}
	return p
}
