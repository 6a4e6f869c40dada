package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/valuescheme"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// stateCell makes the statements of one cell.
func (r *reader) stateCell(subject rdf.ID, from *term, column column, c tablerdf.Cell) {
	if c.Text() == "" || c.Text() == column.ignoreIf {
		return
	}
	for _, object := range r.objects(subject, from, column, c) {
		if column.inverse {
			r.Add(c.Row, object, column.predicate, subject)
		} else {
			r.Add(c.Row, subject, column.predicate, object)
		}
	}
}

var (
	likelyName   = regexp.MustCompile(`^[a-z][\w-]*:[A-Za-z][\w.-]*$`)
	likelyTurtle = regexp.MustCompile(`(?s)^(\[\s*(a|[\w-]+:\S+)\s.*\]|\(\s*[\w-]+:\S+\s.*\))$`)
)

func (r *reader) objects(subject rdf.ID, from *term, column column, c tablerdf.Cell) []rdf.ID {
	if column.role.isLink() {
		return r.links(subject, from, column, c)
	}
	mayBeIRI := column.role == otherRole && column.language == "" && column.datatype == ""
	isText := func(value string) bool { _, known := r.Known(value); return !known }
	values := []string{c.Text()}
	switch {
	case column.separator != "":
		values = tablerdf.Split(c.Text(), column.separator)
	case column.role == altLabelRole && !r.isOfConverter:
		values = tablerdf.SplitAtFirst(c.Text(), "\n", "|", ";")
	case mayBeIRI && strings.Contains(c.Text(), ":"):
		if names := r.splitLinks(column, c.Text()); !slices.ContainsFunc(names, isText) {
			values = names
		}
	}
	var objects []rdf.ID
	for _, value := range values {
		if mayBeIRI && (!isText(value) || likelyName.MatchString(value)) {
			iri, _ := r.Expand(c, value)
			objects = append(objects, r.IRI(iri))
			continue
		}
		if mayBeIRI && likelyTurtle.MatchString(value) {
			r.Warnf(c, "table-value", "give each node a row of its own, or state it in a Turtle file",
				"blank nodes and lists are not supported in a cell, so this is read as text")
		}
		objects = append(objects, r.literal(column, c, value))
	}
	return objects
}

func (r *reader) literal(column column, c tablerdf.Cell, value string) rdf.ID {
	if column.role == labelRole || column.role == altLabelRole {
		value = text.Collapse(value)
	}
	if r.isOfConverter {
		value = strings.ReplaceAll(value, "\u00A0", " ")
	}
	switch {
	case column.language != "":
		return r.Words(value, column.language)
	case column.datatype != "":
		return r.typed(c, value, column.datatype)
	case column.predicate == rdf.OWL+"deprecated":
		return r.typed(c, value, rdf.XSD+"boolean")
	case column.role == otherRole && isDate(value):
		return r.Literal(value, rdf.XSD+"date")
	case (column.role == notationRole || column.role == statusRole) && !r.isOfConverter:
		return r.Literal(value, "")
	}
	return r.Words(value, "")
}

func isDate(value string) bool {
	_, err := time.Parse(time.DateOnly, value)
	return err == nil
}

// inISOForm rewrites a date whose day and month cannot be mistaken, and leaves other text as it is.
func inISOForm(value string) string {
	layouts := []string{"2006/1/2", "2.1.2006", "2 Jan 2006", "2 January 2006", "Jan 2, 2006", "January 2, 2006"}
	for _, layout := range layouts {
		if date, err := time.Parse(layout, value); err == nil {
			return date.Format(time.DateOnly)
		}
	}
	return value
}

var plainNumber = regexp.MustCompile(`^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$`)

// typed makes a literal of a datatype. What does not fit it is reported, and stays text.
func (r *reader) typed(c tablerdf.Cell, value, datatype string) rdf.ID {
	number, hint := c.Row.Numbers[c.Column], ""
	switch name := strings.TrimPrefix(datatype, rdf.XSD); name {
	case "boolean":
		if truth, known := tablerdf.Truth(value); !known {
			hint = "write true or false"
		} else if value = "false"; truth {
			value = "true"
		}
	case "date":
		if value = inISOForm(value); !isDate(value) {
			hint = "write a date as year, month and day: 2020-01-31"
		}
	case "dateTime":
		if number.IsDate && isDate(value) {
			value += "T00:00:00"
		}
		if !strings.Contains(value, "T") || !valuescheme.IsW3CDTF(value) && !valuescheme.IsW3CDTF(value+"Z") {
			hint = "write a date and time as 2020-01-31T12:00:00"
		}
	case "integer", "int", "long", "nonNegativeInteger", "positiveInteger", "decimal", "double", "float":
		if value = cmp.Or(number.Value, value); !plainNumber.MatchString(value) {
			hint = "write digits, with a point before any decimals and no other marks"
		}
	}
	if hint != "" {
		r.Warnf(c, "table-value", hint, "%q is no xsd:%s, so it is read as text", value, rdf.LastPart(datatype))
		datatype = ""
	}
	return r.Literal(value, datatype)
}
