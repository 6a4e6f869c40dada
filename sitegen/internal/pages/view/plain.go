package view

import (
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// Plain gives a value as one line of text. What is said about the value is left out, unless that is
// all there is to a node that has no name.
func (v *Value) Plain() string {
	var line strings.Builder
	v.spell(&line)
	return text.Collapse(line.String())
}

// Language returns the tag of a value's text, if that is not in the reader's language.
func (v *Value) Language() string {
	if v.Link != nil {
		return v.Link.Language
	}
	return v.Text.Language
}

// IRI returns that of what a value links to, if it is a link.
func (v *Value) IRI() string {
	if v.Link != nil {
		return v.Link.IRI
	}
	return ""
}

func (v *Value) spell(line *strings.Builder) {
	start := line.Len()
	switch {
	case v.Form == Prose || v.Form == Essay:
		line.WriteString(richtext.Plain(v.Text.Value, v.Text.Datatype))
	case v.Link != nil:
		line.WriteString(strings.TrimSpace(v.Link.Number + " " + v.Link.Label))
	default:
		line.WriteString(v.Text.Value)
	}
	for i := range v.Parts {
		v.Parts[i].spell(line)
	}
	if line.Len() == start && v.Details != nil {
		for i, field := range v.Details.Fields {
			if i > 0 {
				line.WriteString("; ")
			}
			line.WriteString(field.Title.Plain() + ": " + field.Plain())
		}
	}
	if v.Form == Line {
		line.WriteByte(' ')
	}
}

// Plain gives a field's values as one line of text.
func (f *Field) Plain() string {
	joint := ", "
	if f.Joint != nil {
		joint = " " + f.Joint.Value + " "
	}
	var values []string
	for _, value := range f.AllValues() {
		values = append(values, value.Plain())
	}
	return strings.Join(values, joint)
}

// AllValues returns a field's values or, if it is a table, one for each row.
func (f *Field) AllValues() []Value {
	if f.Table == nil {
		return f.Values
	}
	var values []Value
	for _, row := range f.Table.Rows {
		var lines []Value
		for _, cell := range row.Cells {
			lines = append(lines, Value{Form: Line, Parts: []Value{cell}})
		}
		values = append(values, phrase(lines...))
	}
	return values
}
