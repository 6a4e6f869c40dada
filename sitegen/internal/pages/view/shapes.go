package view

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// describeBesideShape is describe, less the statements that a shape's table and rules say in words.
func describeBesideShape(r *Reader, term *termgraph.Term) []arranged {
	fields, s := describe(r, term.ID), profile.Of(r.Graph).Shape(term.ID)
	if s == nil {
		return fields
	}
	for i, f := range fields {
		if f.Relation != termgraph.TargetClass {
			fields[i].choices = slices.DeleteFunc(f.choices, func(c locale.Choice) bool { return s.Says(*c.Value) })
		}
	}
	return slices.DeleteFunc(fields, func(f arranged) bool { return len(f.choices) == 0 })
}

// nestedShape takes from a node's fields those that make it a shape, and says them in words.
func nestedShape(r *Reader, fields []termgraph.Field) (rest []termgraph.Field, said []Field) {
	p := profile.Of(r.Graph)
	if len(p.Shapes) == 0 || len(fields) == 0 {
		return fields, nil
	}
	s := p.Shape(fields[0].Values[0].Statement.S)
	if s == nil || !slices.ContainsFunc(fields, func(f termgraph.Field) bool { return s.Says(f.Values[0]) }) {
		return fields, nil
	}
	if s.Path != nil {
		return nil, shapeFields(r, s, nil) // its row has all
	}
	for _, f := range fields {
		if f.Relation != termgraph.TargetClass {
			f.Values = slices.DeleteFunc(slices.Clone(f.Values), s.Says)
		}
		if len(f.Values) > 0 {
			rest = append(rest, f)
		}
	}
	return rest, shapeFields(r, s, nil)
}

// shapeFields says what one shape applies to and asks.
func shapeFields(r *Reader, s *profile.Shape, anchored *profile.Class) []Field {
	_, rules := profile.Of(r.Graph).RowsOf(s)
	return slices.Concat(targetField(r, s), ruleFields(r, []*profile.Shape{s}, rules),
		tableField(shapeTable(r, s, anchored)))
}

// classFields says what all the shapes of a class ask.
func classFields(r *Reader, c *profile.Class) []Field {
	var fields []Field
	if first := c.Shapes[0]; c.IsValueRule() && first.Scheme(r.Graph.RDF) != rdf.None && r.document != "" {
		return append([]Field{statedField(r, "rules", "Value rules", newWording(r, first).shape(first))},
			usersField(r, c)...)
	} else if len(c.Shapes) == 1 {
		fields = targetField(r, first)
	}
	fields = append(fields, ruleFields(r, c.Shapes, c.Rules())...)
	if r.document == "" || len(c.Rows) == 0 {
		fields = append(fields, usersField(r, c)...)
	}
	if r.document != "" {
		fields = append(fields, inheritedField(r, c)...)
	}
	return append(fields, tableField(classTable(r, c))...)
}

func tableField(table *Table) []Field {
	if len(table.Rows) == 0 {
		return nil
	}
	return []Field{{Key: table.Key, Title: words(table.Title), Table: table}}
}

// targetField gives the targets that are not classes.
func targetField(r *Reader, s *profile.Shape) []Field {
	var values []Value
	for _, id := range s.ObjectsOf {
		values = append(values, filled(r.Say("the values of {property}"), propertyMention(r, id)))
	}
	for _, id := range s.SubjectsOf {
		values = append(values, filled(r.Say("whatever has {property}"), propertyMention(r, id)))
	}
	for _, id := range partOf(s.TargetNodes, 1, maxParts) {
		value := newWording(r, s).value(id)
		value.Short = true
		values = append(values, value)
	}
	if values == nil {
		return nil
	}
	return []Field{statedField(r, "appliesTo", "Applies to", values...)}
}

// ruleFields gives what some shapes ask of a node itself, and what is said of their unnamed parts.
func ruleFields(r *Reader, shapes []*profile.Shape, rules []profile.Constraint) []Field {
	var fields []Field
	if lines := newWording(r, shapes[0]).bySeverity(rules); len(lines) > 0 {
		fields = []Field{statedField(r, "rules", "Value rules", lines...)}
		if shapes[0].HasTarget() {
			fields[0].Title = words(r.Say("Rules"))
		}
	}
	for _, s := range shapes {
		if s.Path != nil {
			continue // its row has them
		}
		for _, part := range s.Parts()[1:] {
			fields = append(fields, nestedFields(r, profile.Of(r.Graph).Remarks(part))...)
		}
	}
	return fields
}

// maxUsers is how many of the rows that ask for a class it lists.
const maxUsers = 40

// usersField lists, class by class, the rows whose values are of a class.
func usersField(r *Reader, c *profile.Class) []Field {
	users := profile.Of(r.Graph).Users(c)
	if len(users) == 0 {
		return nil
	}
	field := Field{Key: "valueOf", Title: words(r.Say("Value of")), More: more(r, Target{}, len(users)-maxUsers)}
	for rows := partOf(users, 1, maxUsers); len(rows) > 0; {
		end := slices.IndexFunc(rows, func(row *profile.Row) bool { return row.Class != rows[0].Class })
		if end < 0 {
			end = len(rows)
		}
		value := phrase(words(r.Name(rows[0].Class.Term)), symbol(" ("), rowLinks(r, rows[:end]), symbol(")"))
		value.Short = true
		field.Values, rows = append(field.Values, value), rows[end:]
	}
	return []Field{field}
}

func inheritedField(r *Reader, c *profile.Class) []Field {
	var values []Value
	for _, rows := range byAncestor(c) {
		values = append(values, phrase(mention(termLink(r, rows[0].Class.Term)), symbol(r.Colon), rowLinks(r, rows)))
	}
	if values == nil {
		return nil
	}
	return []Field{statedField(r, "inherited", "Inherited from", values...)}
}

func rowLinks(r *Reader, rows []*profile.Row) Value {
	links := make([]Value, len(rows))
	for i, row := range rows {
		links[i] = mention(linkTo(rowTarget(r, row), rowName(r, row)))
	}
	return phrase(text.Joined(links, symbol(r.Comma))...)
}

// shaclTitle heads the statements of SHACL that are no constraints, or is empty.
func shaclTitle(r *Reader, iri string) Text {
	switch iri {
	case rdf.SHACL + "message":
		return r.Say("Message")
	case rdf.SHACL + "shape": // of a draft of SHACL; validators ignore it
		return r.Say("Shape")
	case rdf.SHACL + "order":
		return r.Say("Order")
	case rdf.SHACL + "group":
		return r.Say("Group")
	}
	return Text{}
}
