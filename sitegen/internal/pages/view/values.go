package view

import (
	"cmp"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// maxParts is where a list within a value is cut short, for the size of the page. The downloads
// have the rest.
const maxParts = 5000

// valueOf gives one value of a field, with all that is said about it.
func valueOf(r *Reader, field termgraph.Field, choice locale.Choice) Value {
	isAnnotation := r.Graph.IsAnnotated(*choice.Value)
	isSample := isAnnotation && field.Relation == termgraph.Example
	var value Value
	fields := choice.Fields
	switch brief, isBrief := mentionOf(r, field, choice); {
	case isBrief:
		if value = brief; choice.Form != termgraph.Text {
			if fields = withoutLabel(r, fields); !r.inFull {
				fields = nil
			}
		}
		value.Short = value.Form != Picture && len(fields)+len(choice.Notes) == 0
	case isSample && choice.Form == termgraph.Reference && r.Graph.Term(choice.ID) == nil:
		value = code(r.Graph.RDF.Value(choice.ID))
	case isSample && choice.Form == termgraph.Text:
		value = withDatatype(r, Value{Form: Sample, Text: choice.Text}, choice.ID)
		if len(fields) == 1 && fields[0].Relation == termgraph.MemberOf && len(fields[0].Values) == 1 {
			value.details().Asides, fields = append(value.details().Asides, partValue(r, &fields[0].Values[0])), nil
		}
	case choice.Form == termgraph.Text:
		value = withDatatype(r, textValue(r, field, choice.Text), choice.ID)
	case choice.Form == termgraph.Keyword:
		value = words(r.Say(choice.Word))
	default:
		value, fields = bareValue(r, choice.Value)
	}
	// Where all of a field's examples are annotations, its heading says so.
	if isAnnotation && (!isSample || !isAllAnnotated(r, field)) {
		value.details().Mark = r.Say("not normative")
	}
	if len(fields)+len(choice.Notes) > 0 {
		value.details().Fields, value.details().Notes = nestedFields(r, fields), nestedFields(r, choice.Notes)
	}
	return value
}

// mentionOf gives a person, a licence, a status or a picture as one name or image. What else is said of
// it is in the Turtle of a term's page, and among the details of a vocabulary's.
func mentionOf(r *Reader, field termgraph.Field, choice locale.Choice) (Value, bool) {
	isResource := choice.Form == termgraph.Reference || choice.Form == termgraph.Node
	switch relation := field.Relation; {
	case relation == termgraph.Picture:
		return picture(r, choice)
	case relation.Is(termgraph.Agent) && (isResource || choice.Form == termgraph.Text), isResource && r.Graph.IsAgent(choice.ID):
		return person(r, choice)
	case isResource && (relation == termgraph.License || relation == termgraph.Status || relation == termgraph.Imports):
		value, _ := resource(r, choice.Value)
		return value, value.Form != Phrase
	}
	return Value{}, false
}

func textValue(r *Reader, field termgraph.Field, text Text) Value {
	switch traits := r.Graph.Traits(field); {
	case field.Relation == termgraph.Notation:
		return code(text.Value)
	case traits.Has(termgraph.Naming):
		return Value{Form: Verbatim, Text: text}
	case !isMarkedUp(text.Datatype):
		text.Original, text.Earlier = "", ""
		return Value{Form: Verbatim, Text: text}
	case field.Relation == termgraph.Example && isCode(text):
		return Value{Form: Verbatim, Text: text}
	case traits.Has(termgraph.Verbatim):
		return code(text.Value)
	}
	return prose(r, text)
}

func prose(r *Reader, text Text) Value { return Value{Form: Prose, Text: text, Namespace: r.namespace} }

// isMarkedUp reports whether text of a datatype may hold markup and links.
func isMarkedUp(datatype string) bool {
	switch datatype {
	case "", rdf.XSD + "string", rdf.XSD + "anyURI", rdf.RDFS + "Literal",
		rdf.RDF + "HTML", rdf.RDF + "XMLLiteral", rdf.RDF + "PlainLiteral":
		return true
	}
	return false
}

// isCode reports whether an example is itself a line of XML or Turtle, whose marks must all show.
func isCode(text Text) bool {
	line := strings.TrimSpace(text.Value)
	isXML := strings.HasPrefix(line, "<") && strings.HasSuffix(line, ">")
	isTurtle := strings.HasSuffix(line, " .") && !strings.Contains(line, "](")
	return (text.Datatype == "" || text.Datatype == rdf.XSD+"string") && !strings.Contains(line, "\n") && (isXML || isTurtle)
}

// withDatatype names a literal's datatype, unless it is one of the standard ones.
func withDatatype(r *Reader, value Value, literal rdf.ID) Value {
	id := r.Graph.RDF.Datatype(literal)
	if iri := r.Graph.RDF.Value(id); id != rdf.None && !isMarkedUp(iri) && !strings.HasPrefix(iri, rdf.XSD) {
		value.details().Asides = []Value{reference(r, id)}
	}
	return value
}

func reference(r *Reader, id rdf.ID) Value {
	return partValue(r, &termgraph.Value{Form: termgraph.Reference, ID: id})
}

// partValue gives a value that belongs to no field, such as a part of an expression or a list.
func partValue(r *Reader, v *termgraph.Value) Value {
	value, fields := bareValue(r, v)
	if len(fields) > 0 {
		value.details().Fields = nestedFields(r, fields)
	}
	return value
}

// bareValue gives a value itself, and the fields that remain to be said about it.
func bareValue(r *Reader, v *termgraph.Value) (Value, []termgraph.Field) {
	switch v.Form {
	case termgraph.Text:
		return operand(r, v.ID), v.Fields
	case termgraph.Reference, termgraph.Node:
		return resource(r, v)
	case termgraph.Keyword:
		return keyword(r, v.Word), v.Fields
	case termgraph.Symbol:
		return symbol(v.Word), v.Fields
	case termgraph.Elision:
		return symbol("…"), v.Fields
	}
	parts := make([]Value, 0, 2*min(len(v.Parts), maxParts))
	for i := range min(len(v.Parts), maxParts) {
		if i > 0 && v.Form == termgraph.List && v.Parts[i-1].Fields == nil {
			parts = append(parts, symbol(r.Comma))
		} else if termgraph.SpaceBefore(v.Parts, i) {
			parts = append(parts, symbol(" "))
		}
		if part := &v.Parts[i]; v.Form == termgraph.Expression && part.Form == termgraph.Reference {
			name, _ := resource(r, part) // an expression reads as one line
			parts = append(parts, name)
		} else {
			parts = append(parts, partValue(r, part))
		}
	}
	if len(v.Parts) > maxParts {
		parts = append(parts, symbol(" …"))
	}
	if len(v.Fields) > 0 && v.Fields[0].Relation == termgraph.Label && r.Label(v.ID).Value != "" { // as a rule often has
		return phrase(append([]Value{{Form: Line, Parts: []Value{words(r.Label(v.ID))}}}, parts...)...), withoutLabel(r, v.Fields)
	}
	return phrase(parts...), v.Fields
}

// withoutLabel drops the first field if it says no more than the label by which its subject is named.
func withoutLabel(r *Reader, fields []termgraph.Field) []termgraph.Field {
	if len(fields) > 0 && fields[0].Relation == termgraph.Label && len(r.Choose(rdf.None, fields[0])) == 1 {
		return fields[1:]
	}
	return fields
}

func keyword(r *Reader, english string) Value { return Value{Form: Keyword, Text: r.Say(english)} }

// operand gives a literal within an expression: a number bare, and a string in quotes.
func operand(r *Reader, literal rdf.ID) Value {
	text := r.Literal(literal)
	if isMarkedUp(text.Datatype) {
		text.Value = `"` + text.Value + `"`
	}
	return withDatatype(r, words(text), literal)
}

func resource(r *Reader, v *termgraph.Value) (Value, []termgraph.Field) {
	if term := r.Graph.Term(v.ID); term != nil {
		return mention(termLink(r, term)), nil
	}
	iri, label, fields := r.Graph.RDF.Value(v.ID), r.Label(v.ID), v.Fields
	if label.Value != "" {
		fields = withoutLabel(r, fields)
	}
	if iri != "" && r.Graph.IsOnlyAnnotated(v.ID) { // the annotations stand in for an import
		fields = nil
	}
	switch vocabulary := r.Graph.DescribedBy(v.ID); {
	case vocabulary != nil && !r.edition.archived:
		link := linkTo(vocabularyTarget(r, vocabulary), cmp.Or(label, Text{Value: r.Graph.Cite(iri)}))
		link.IRI = iri
		return mention(link), fields
	case iri != "":
		return mention(outsideLink(r, iri, label)), fields
	case label.Value != "":
		return words(label), fields
	case len(v.Fields) == 0:
		return Value{Form: Remark, Text: r.Say("unnamed")}, nil
	}
	return phrase(), fields
}
