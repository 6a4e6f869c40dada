package dctap

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// element is what a column holds.
type element string

// The twelve elements of DCTAP, and the one extension that has a meaning here.
const (
	extra               element = ""
	shapeID             element = "shapeID"
	shapeLabel          element = "shapeLabel"
	propertyID          element = "propertyID"
	propertyLabel       element = "propertyLabel"
	mandatory           element = "mandatory"
	repeatable          element = "repeatable"
	valueNodeType       element = "valueNodeType"
	valueDataType       element = "valueDataType"
	valueConstraint     element = "valueConstraint"
	valueConstraintType element = "valueConstraintType"
	valueShape          element = "valueShape"
	note                element = "note"
	severity            element = "severity"
)

var elements = []element{
	shapeID, shapeLabel, propertyID, propertyLabel, mandatory, repeatable, valueNodeType, valueDataType,
	valueConstraint, valueConstraintType, valueShape, note, severity,
}

var elementsByHeading = func() map[string]element {
	byHeading := map[string]element{"notes": note}
	for _, e := range elements {
		byHeading[tablerdf.Fold(string(e))] = e
	}
	return byHeading
}()

func (e element) isText() bool { return e == shapeLabel || e == propertyLabel || e == note }

type column struct {
	element  element
	language string
}

func columnOf(heading string) column {
	if name, language := tablerdf.CutLanguage(heading); elementsByHeading[tablerdf.Fold(name)].isText() {
		return column{elementsByHeading[tablerdf.Fold(name)], language}
	}
	return column{element: elementsByHeading[tablerdf.Fold(heading)]}
}

// Recognize reports whether a row could head a profile, and whether it could head nothing else.
func Recognize(cells []string) (possible, certain bool) {
	hasProperty, others := false, 0
	for _, cell := range cells {
		switch columnOf(strings.TrimSpace(cell)).element {
		case propertyID:
			hasProperty = true
		case extra, note, severity:
		default:
			others++
		}
	}
	isNear := func(cell string) bool { return tablerdf.IsSlip(cell, string(propertyID)) }
	hasSlip := others > 0 && slices.ContainsFunc(cells, isNear)
	hasShape := slices.ContainsFunc(cells, func(c string) bool { return columnOf(c).element == shapeID })
	return hasProperty || hasSlip || others > 2 || hasShape && others > 1, hasSlip || hasProperty && len(cells) == 1
}

// layout says where a table has each element.
type layout struct {
	columns []column
	places  map[element][]int
}

func (l layout) column(i int) column {
	if i >= len(l.columns) {
		return column{}
	}
	return l.columns[i]
}

// cell returns a row's cell for an element. It has no Row if the table lacks the column.
func (l layout) cell(row *table.Row, e element) tablerdf.Cell {
	if len(l.places[e]) == 0 {
		return tablerdf.Cell{}
	}
	return tablerdf.Cell{Row: row, Column: l.places[e][0]}
}

// cells returns a row's cells for an element, less the empty ones.
func (l layout) cells(row *table.Row, e element) []tablerdf.Cell {
	var cells []tablerdf.Cell
	for i := range row.Cells {
		if c := (tablerdf.Cell{Row: row, Column: i}); l.column(i).element == e && c.Text() != "" {
			cells = append(cells, c)
		}
	}
	return cells
}

// readHeader reports whether the table can be read.
func (r *reader) readHeader() bool {
	r.places = map[element][]int{}
	for i := range r.Header.Cells {
		c := columnOf(r.Heading(i).Text())
		if len(r.places[c.element]) > 0 && c.element != extra && !c.element.isText() {
			r.Warnf(r.Heading(i), "table-column", "put several values in one cell, and remove this column",
				"%s is given twice, so this column is kept as a note", c.element)
			c = column{}
		}
		r.columns, r.places[c.element] = append(r.columns, c), append(r.places[c.element], i)
	}
	for _, i := range r.places[extra] {
		if columnOf(r.Heading(i).Text()).element == extra { // and not a repeat
			r.mendHeading(i)
		}
	}
	if len(r.places[propertyID]) == 0 {
		r.Errorf(r.Heading(0), "table-header", `head the column of properties, such as dct:title, "propertyID"`,
			"the table has the columns of a DCTAP profile, but not propertyID")
	}
	return len(r.places[propertyID]) > 0
}

// mendHeading reports an extra column that seems meant as an element that the table lacks.
func (r *reader) mendHeading(i int) {
	heading := r.Heading(i)
	keep := func(hint string) {
		r.Warnf(heading, "table-column", hint,
			"%q is no element of DCTAP, so the column is kept as a note", heading.Text())
	}
	var lacking []string
	for _, e := range elements {
		if len(r.places[e]) > 0 {
			continue
		}
		rest, starts := strings.CutPrefix(tablerdf.Fold(heading.Text()), tablerdf.Fold(string(e)))
		switch {
		case tablerdf.IsSlip(heading.Text(), string(e)):
			r.Warnf(heading, "table-column", fmt.Sprintf("did you mean %q?", e),
				"%q is no element of DCTAP, and is read as %s", heading.Text(), e)
			r.columns[i].element, r.places[e] = e, []int{i}
			return
		case starts && elementsByHeading[rest] != extra && elementsByHeading[rest] != note:
			keep(fmt.Sprintf("did you mean two columns, %q and %q?", e, elementsByHeading[rest]))
			return
		case e != note: // too many words are near it
			lacking = append(lacking, string(e))
		}
	}
	if hint := r.Suggest(tablerdf.Fold(heading.Text()), lacking, ""); hint != "" {
		keep(hint)
	}
}
