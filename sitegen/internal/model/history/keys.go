package history

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// A key is a value written so that two values have the same one if they mean the same.

// textKey keeps of prose its words and where its links lead, and of data every character and the
// datatype. A date is the same date whether or not it is marked as one.
func (s subject) textKey(field termgraph.Field, value termgraph.Value) string {
	text, datatype := s.RDF.Value(value.ID), s.RDF.Value(s.RDF.Datatype(value.ID))
	if s.isWording(field, value) {
		if text = unwrap(text); !s.IsProse(field, value) {
			return text
		}
		key := richtext.Plain(text, datatype)
		for _, link := range richtext.FindLinks(text, datatype, "https://base.invalid/") {
			key += "\n" + link.URL
		}
		return key
	}
	if tag := s.RDF.Language(value.ID); tag != "" && field.Relation == termgraph.Other {
		return strconv.Quote(text) + "@" + strings.ToLower(tag) // a constraint's value matches only its own tag
	}
	if datatype == "" || datatype == rdf.XSD+"string" || field.Relation.Is(termgraph.Date) {
		return text
	}
	return text + "\n" + datatype
}

// unwrap undoes the breaking and indenting of lines, which in Chinese or Japanese may fall
// between any two characters.
func unwrap(s string) string {
	var line strings.Builder
	line.Grow(len(s))
	last := rune(0)
	for word := range strings.SplitSeq(text.Gist(s), " ") {
		if first, _ := utf8.DecodeRuneInString(word); last != 0 && !text.IsUnspaced(last) && !text.IsUnspaced(first) {
			line.WriteByte(' ')
		}
		line.WriteString(word)
		last, _ = utf8.DecodeLastRuneInString(word)
	}
	return line.String()
}

func (s subject) key(field termgraph.Field, value termgraph.Value) string {
	var key string
	switch value.Form {
	case termgraph.Text:
		key = strconv.Quote(s.textKey(field, value)) + plainTag(s.RDF.Language(value.ID))
	case termgraph.Reference:
		key = "<" + s.RDF.Value(value.ID) + ">"
		if field.Relation != termgraph.PropertyShape {
			value.Fields = nil // what is said of a licence or a person is not said of the term
		}
	case termgraph.List:
		members := s.keys(field, value.Parts)
		if s.Traits(field).Has(termgraph.Unordered) {
			slices.Sort(members)
		}
		key = "(" + strings.Join(members, " ") + ")"
	case termgraph.Expression:
		key = "{" + s.expressionKey(value.Parts) + "}"
	default:
		key = value.Word
	}
	var details []string
	for _, inner := range slices.Concat(value.Fields, value.Notes) {
		for _, v := range inner.Values {
			// A row that is put in renumbers all those below it.
			if !s.isAnnotation(v) && s.RDF.Value(inner.Predicate) != rdf.SHACL+"order" {
				details = append(details, fieldKey(s.slotOf(inner))+" "+s.key(inner, v))
			}
		}
	}
	if details == nil {
		return key
	}
	slices.Sort(details)
	return key + "[" + strings.Join(slices.Compact(details), ";") + "]"
}

func (s subject) keys(field termgraph.Field, values []termgraph.Value) []string {
	keys := make([]string, len(values))
	for i, value := range values {
		keys[i] = s.key(field, value)
	}
	return keys
}

// expressionKey sorts the operands of "and", "or" and enumerations.
func (s subject) expressionKey(parts []termgraph.Value) string {
	var operands, joints []string
	operand := ""
	for i, key := range s.keys(termgraph.Field{}, parts) {
		if !slices.Contains([]string{"and", "or", " | ", ", ", "(", ")", "{", "}", "[", "]"}, parts[i].Word) {
			operand += key + " "
			continue
		}
		operands, joints, operand = append(operands, operand), append(joints, key), ""
	}
	operands = append(operands, operand)
	slices.Sort(operands)
	return strings.Join(slices.Compact(joints), "") + strings.Join(operands, ",")
}
