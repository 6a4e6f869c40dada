package view

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// toldRow is a row with the texts that the reader gets for it.
type toldRow struct {
	*profile.Row
	name   Text // empty for a path of several steps that has none
	notes  []Value
	others []Field // all else that is said of its property shapes
}

var usageNotes = []termgraph.Relation{termgraph.Definition, termgraph.Comment, termgraph.ScopeNote}

// maxRowSources bounds the property shapes whose texts one row holds against each other.
const maxRowSources = 100

func tellRow(r *Reader, row *profile.Row) toldRow {
	told, p := toldRow{Row: row}, profile.Of(r.Graph)
	seen := map[string]bool{}
	for _, source := range partOf(row.Sources(), 1, maxRowSources) {
		for _, part := range source.Shape.Parts() {
			for _, field := range p.Remarks(part) {
				choices := r.ChooseUnder(source.Owner.ID, p.TextKey(row.Path, field), field)
				if r.Graph.Term(part.ID) != nil {
					choices = r.Choose(part.ID, field)
				}
				// Generated shapes repeat a row's name and note with each of its constraints.
				choices = slices.DeleteFunc(choices, func(c locale.Choice) bool {
					key := r.Graph.Key(field) + " " + cmp.Or(text.Gist(c.Text.Value),
						r.Graph.Spell(*c.Value, r.Graph.RDF.Value))
					defer func() { seen[key] = true }()
					return seen[key] || field.Relation == termgraph.SeeAlso && row.Class != nil &&
						isRowAnchor(r, row, c.ID)
				})
				told.add(r, field, choices)
			}
		}
	}
	told.borrow(r)
	return told
}

// isRowAnchor reports whether an address only leads back to the row.
func isRowAnchor(r *Reader, row *profile.Row, address rdf.ID) bool {
	return slices.Contains(r.edition.routes.Classes.Row(row.Class, row.Path), route.OwnName(r.Graph, address))
}

func (told *toldRow) add(r *Reader, field termgraph.Field, choices []locale.Choice) {
	if isName := field.Relation == termgraph.Label || field.Relation == termgraph.Name; isName {
		if told.name.Value == "" && len(choices) > 0 && choices[0].Form == termgraph.Text {
			told.name, choices = choices[0].Text, choices[1:]
			told.name.Value = text.Collapse(told.name.Value)
		}
		choices = slices.DeleteFunc(choices, func(c locale.Choice) bool { return c.Text.Value == told.name.Value })
	}
	if slices.Contains(usageNotes, field.Relation) {
		for _, choice := range choices {
			told.notes = append(told.notes, valueOf(r, field, choice))
		}
	} else if len(choices) > 0 {
		told.others = append(told.others, fieldOf(r, field, choices))
	}
}

// borrow takes the property's own label and definition where the profile gives none, or has only
// copied them in a language that is not the reader's.
func (told *toldRow) borrow(r *Reader) {
	property := told.Path.Predicate
	if property == rdf.None {
		return
	}
	source := r.site.Languages[0].Reader()
	if r.edition.archived {
		source = source.inRelease(r.edition)
	}
	isCopy := func(given, original Text) bool {
		return r.Tag != source.Tag && given.Original == "" &&
			strings.EqualFold(text.Gist(given.Value), text.Gist(original.Value))
	}
	label, original := r.Borrowed(property, true), source.Borrowed(property, true)
	if told.name.Value == "" || label.Language == "" && label.Value != original.Value && isCopy(told.name, original) {
		told.name = label
	}
	definition := borrowedDefinition(r, property)
	for i, note := range told.notes {
		if definition.Language == "" && isCopy(note.Text, borrowedDefinition(source, property)) {
			told.notes[i].Text = definition
		}
	}
	if len(told.notes) == 0 && definition.Value != "" {
		told.notes = []Value{{Form: Remark, Text: r.Summary(definition, 2*summaryLength)}}
	}
}

func borrowedDefinition(r *Reader, id rdf.ID) Text {
	definition := r.First(id, termgraph.Definition)
	if definition.Value == "" {
		_, definition = r.Outside(r.Graph.RDF.Value(id))
	}
	return definition
}

// title gives what a row is called, as plain text.
func (told *toldRow) title(r *Reader) Text {
	if told.name.Value == "" {
		return Text{Value: new(pathValue(r, told.Path)).Plain()}
	}
	return Text{Value: told.name.Value, Language: told.name.Language}
}

type rowKey struct {
	class *profile.Class
	name  string
}

// rowName gives what a row is called, as plain text.
func rowName(r *Reader, row *profile.Row) Text {
	return r.language.rowNames.Get(rowKey{row.Class, row.Name}, func() Text { return new(tellRow(r, row)).title(r) })
}

// rowTarget leads to a row in its class's table.
func rowTarget(r *Reader, row *profile.Row) Target {
	return termTarget(r, row.Class.Term).at(r.edition.routes.Classes.Row(row.Class, row.Path)[0])
}

func tellRows(r *Reader, rows []*profile.Row) []toldRow {
	told := make([]toldRow, len(rows))
	for i, row := range rows {
		told[i] = tellRow(r, row)
	}
	slices.SortStableFunc(told, func(a, b toldRow) int {
		return cmp.Or(profile.CompareRows(a.Row, b.Row), compareNames(a, b))
	})
	return told
}

func compareNames(a, b toldRow) int {
	key := func(row toldRow) string { return strings.ToLower(cmp.Or(row.name.Value, row.Name)) }
	return text.Compare(key(a), key(b))
}

func newRowTable(r *Reader) *Table {
	return &Table{
		Key: termgraph.PropertyShape.Key(), Title: r.Say(termgraph.PropertyShape.Title()),
		Columns: []Text{r.Say("Property"), r.Say("Cardinality"), r.Say("Value type"), r.Say("Description")},
	}
}

// addRows adds rows under the headings of their groups. They answer to the anchors that they have in
// a class, unless that is nil.
func (t *Table) addRows(w wording, rows []*profile.Row, anchored *profile.Class) {
	group := rdf.None
	for _, told := range tellRows(w.Reader, rows) {
		row := told.row(w)
		if told.Group != group {
			group, row.Heading = told.Group, new(groupHeading(w.Reader, told.Group))
		}
		if ids := w.edition.routes.Classes.Row(anchored, told.Path); len(ids) > 0 {
			row.Anchor, row.Cells[0].details().Anchors = ids[0], slices.Concat(ids[1:], w.edition.routes.Further(ids[0]))
		}
		t.Rows = append(t.Rows, row)
	}
}

func groupHeading(r *Reader, group rdf.ID) Value {
	heading := phrase(words(r.Borrowed(group, false)))
	if term := r.Graph.Term(group); term != nil {
		if note := summary(r, group); note.Value != "" {
			heading.details().Asides = []Value{words(note)}
		}
	} else if r.Graph.RDF.Kind(group) == rdf.Blank && r.Label(group).Value == "" {
		heading = Value{Form: Remark, Text: r.Say("unnamed")}
	}
	return heading
}

func (told *toldRow) row(w wording) Row {
	r, g := w.Reader, w.Graph
	w.left = new(maxShapesSaid)
	line := func(parts ...Value) Value { return Value{Form: Line, Parts: parts} }
	iri, path := g.RDF.Value(told.Path.Predicate), pathValue(r, told.Path)
	property := phrase(line(path))
	if path.Link != nil {
		path.Link.Label, path.Link.Language, path.Link.Name = told.name.Value, told.name.Language, ""
		property.Parts = append(property.Parts, line(code(g.Abbreviate(iri))))
	} else if told.name.Value != "" {
		property = phrase(line(words(told.name)), line(path))
	}
	values := w.bySeverity(told.Values)
	if told.Default != rdf.None {
		values = append(values, line(filled(r.Say("by default {value}"), w.value(told.Default))))
	}
	var description Value
	for _, note := range told.notes {
		description.Parts = append(description.Parts, line(note))
	}
	description.Form, description.details().Fields = Phrase, told.others
	key, obligation := obligationOf(r, told.Obligation)
	count := phrase(cardinality(told.Min, told.Max), line(words(obligation)))
	return Row{IRI: iri, Key: key, Cells: []Value{property, count, phrase(values...), description}}
}

func obligationOf(r *Reader, obligation profile.Obligation) (key string, title Text) {
	switch obligation {
	case profile.Mandatory:
		return "mandatory", r.Say("mandatory")
	case profile.Recommended:
		return "recommended", r.Say("recommended")
	case profile.Optional:
		return "optional", r.Say("optional")
	case profile.Forbidden:
		return "forbidden", r.Say("not allowed")
	}
	return "deactivated", r.Say("not in force")
}

// shapeTable gives the rows of one shape alone.
func shapeTable(r *Reader, s *profile.Shape, anchored *profile.Class) *Table {
	table := newRowTable(r)
	rows, _ := profile.Of(r.Graph).RowsOf(s)
	table.addRows(newWording(r, s), rows, anchored)
	return table
}

// classTable gives a class's rows and, on its own page, those that it inherits.
func classTable(r *Reader, c *profile.Class) *Table {
	table, w := newRowTable(r), newWording(r, c.Shapes[0])
	table.addRows(w, c.Rows, c)
	if r.document != "" {
		return table
	}
	for _, rows := range byAncestor(c) {
		start := len(table.Rows)
		for _, told := range tellRows(r, rows) {
			table.Rows = append(table.Rows, told.row(w))
		}
		ancestor := mention(termLink(r, rows[0].Class.Term))
		table.Rows[start].Heading = new(phrase(words(r.Say("Inherited from")), symbol(" "), ancestor))
	}
	return table
}

// byAncestor cuts a class's inherited rows into a run for each ancestor.
func byAncestor(c *profile.Class) [][]*profile.Row {
	var runs [][]*profile.Row
	for _, row := range c.Inherited() {
		if row.Class.Term == nil {
			continue
		}
		if n := len(runs); n == 0 || runs[n-1][0].Class != row.Class {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], row)
	}
	return runs
}
