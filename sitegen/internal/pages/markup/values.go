package markup

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// maxParts is where a list within a value is cut short, for the size of the page. The downloads
// have the rest.
const maxParts = 5000

// Heading prints a field's title: the relation's, else the predicate's label or prefixed name.
func (p *Printer) Heading(field termgraph.Field) *Printer {
	if field.Relation != termgraph.Other {
		return p.Said(field.Relation.Title())
	}
	iri, label := p.Graph.RDF.Value(field.Predicate), p.Label(field.Predicate)
	if label.Value == "" {
		label.Value = p.Graph.Abbreviate(iri)
	}
	if term := p.Graph.Term(field.Predicate); term != nil {
		return p.Raw(`<a href="`, p.TermHref(term), `"`, p.Attributes(label), ">").Escaped(label.Value).Raw("</a>")
	}
	return p.Link(iri, label)
}

// Arrange chooses a field's values for the reader, and puts them in the reader's order.
func (p *Printer) Arrange(subject rdf.ID, field termgraph.Field) []locale.Choice {
	if field.Relation == termgraph.OrderedMembers && len(field.Values) == 1 && field.Values[0].Form == termgraph.List {
		return p.Choose(subject, termgraph.Field{Values: field.Values[0].Parts})
	}
	choices := p.Choose(subject, field)
	start := slices.IndexFunc(choices, func(c locale.Choice) bool { return c.Form == termgraph.Reference })
	if start < 0 {
		return choices
	}
	end := start
	for end < len(choices) && choices[end].Form == termgraph.Reference {
		end++
	}
	slices.SortStableFunc(choices[start:end], func(a, b locale.Choice) int {
		switch x, y := p.Graph.Term(a.ID), p.Graph.Term(b.ID); {
		case x != nil && y != nil:
			return p.Compare(x, y)
		case x != nil:
			return -1
		case y != nil:
			return 1
		}
		return 0
	})
	return choices
}

// Values prints a field's values as <dd> elements. Links to terms share one; all else has its own.
func (p *Printer) Values(field termgraph.Field, choices []locale.Choice) *Printer {
	if field.Relation == termgraph.PropertyShape {
		return p.shapeTable(choices)
	}
	for i, choice := range choices {
		switch {
		case i == 0:
			p.Raw("<dd>")
		case field.Relation == termgraph.Domain || field.Relation == termgraph.Range:
			// Each of several domains holds at once, and a comma would read as "or".
			p.Raw("</dd><dd>").keyword("and").Raw(" ")
		case p.isShort(field, choices[i-1]) && p.isShort(field, choice):
			p.Comma()
		default:
			p.Raw("</dd><dd>")
		}
		if len(choices) > 1 && (field.Relation == termgraph.Domain || field.Relation == termgraph.Range) {
			choice.Value = new(termgraph.Bracketed(*choice.Value))
		}
		p.Choice(field, choice)
	}
	return p.Raw("</dd>")
}

func (p *Printer) isShort(field termgraph.Field, choice locale.Choice) bool {
	return choice.Fields == nil && choice.Notes == nil && field.Relation != termgraph.Example &&
		(choice.Form == termgraph.Keyword || choice.Form == termgraph.Reference && p.Graph.Term(choice.ID) != nil)
}

// Choice prints one value of a field, with all that is said about it.
func (p *Printer) Choice(field termgraph.Field, choice locale.Choice) *Printer {
	annotation := p.Graph.IsAnnotated(*choice.Value)
	isSample := annotation && field.Relation == termgraph.Example
	fields := choice.Fields
	switch {
	case isSample && choice.Form == termgraph.Reference && p.Graph.Term(choice.ID) == nil:
		p.Code(p.Graph.RDF.Value(choice.ID))
	case isSample && choice.Form == termgraph.Text:
		p.Raw("<samp", p.Attributes(choice.Text), ">").Escaped(choice.Text.Value).Raw("</samp>").datatype(choice.ID)
		if len(fields) == 1 && fields[0].Relation == termgraph.MemberOf && len(fields[0].Values) == 1 {
			p.Raw(" <small>(").value(&fields[0].Values[0]).Raw(")</small>")
			fields = nil
		}
	case choice.Form == termgraph.Text:
		p.text(field, choice.Text)
		p.datatype(choice.ID)
	case choice.Form == termgraph.Keyword:
		p.Said(choice.Word)
	default:
		fields = p.head(choice.Value)
	}
	// Where all of a field's examples are annotations, its heading says so.
	if annotation && (!isSample || slices.ContainsFunc(field.Values, func(v termgraph.Value) bool { return !p.Graph.IsAnnotated(v) })) {
		p.Badge("annotation", p.Say("not normative"))
	}
	return p.Nested(fields).Nested(choice.Notes)
}

func (p *Printer) text(field termgraph.Field, text locale.Text) {
	switch field.Relation {
	case termgraph.Notation:
		p.Code(text.Value)
	case termgraph.Label, termgraph.Title, termgraph.Name, termgraph.AltLabel, termgraph.HiddenLabel:
		p.verbatim(text, "")
		p.Provenance(text, (*Printer).verbatim)
	default:
		if !isMarkedUp(text.Datatype) {
			p.verbatim(text, "")
		} else if field.Relation == termgraph.Example && isCode(text) {
			p.verbatim(text, "")
			p.Provenance(text, (*Printer).verbatim)
		} else if predicate := p.Graph.RDF.Value(field.Predicate); predicate == rdf.SHACL+"pattern" || predicate == rdf.XSD+"pattern" {
			p.Code(text.Value)
		} else {
			p.Prose(text)
		}
	}
}

// isCode reports whether an example is itself a line of XML or Turtle, whose marks must all show.
func isCode(text locale.Text) bool {
	code := strings.TrimSpace(text.Value)
	return (text.Datatype == "" || text.Datatype == rdf.XSD+"string") && !strings.Contains(code, "\n") &&
		(strings.HasPrefix(code, "<") && strings.HasSuffix(code, ">") || strings.HasSuffix(code, " .") && !strings.Contains(code, "]("))
}

// datatype names a literal's datatype, unless it is one of the standard ones.
func (p *Printer) datatype(literal rdf.ID) {
	id := p.Graph.RDF.Datatype(literal)
	if iri := p.Graph.RDF.Value(id); id != rdf.None && !isMarkedUp(iri) && !strings.HasPrefix(iri, rdf.XSD) {
		p.Raw(" <small>(").value(&termgraph.Value{Form: termgraph.Reference, ID: id}).Raw(")</small>")
	}
}

// Nested prints the description of a value or of a statement.
func (p *Printer) Nested(fields []termgraph.Field) *Printer {
	if len(fields) == 0 {
		return p
	}
	p.Raw(`<dl class="nested">`)
	for _, field := range fields {
		choices := p.Arrange(rdf.None, field)
		if p.Raw("<dt>").Heading(field).Raw("</dt>").Values(field, choices[:min(len(choices), maxParts)]); len(choices) > maxParts {
			p.Raw("<dd>").More("", len(choices)-maxParts).Raw("</dd>")
		}
	}
	return p.Raw("</dl>")
}

// value prints a part of an expression or a list.
func (p *Printer) value(v *termgraph.Value) *Printer { return p.Nested(p.head(v)) }

// Value prints a value that belongs to no field.
func (p *Printer) Value(v termgraph.Value) *Printer { return p.value(&v) }

// Brief prints a value by its name alone, if it has one.
func (p *Printer) Brief(field termgraph.Field, choice locale.Choice) *Printer {
	if choice.Form == termgraph.Reference || choice.Form == termgraph.Node && p.Label(choice.ID).Value != "" {
		p.head(choice.Value)
		return p
	}
	return p.Choice(field, choice)
}

// head prints a value itself, and returns the fields that remain to be said about it.
func (p *Printer) head(v *termgraph.Value) []termgraph.Field {
	switch v.Form {
	case termgraph.Text:
		p.literal(v.ID)
	case termgraph.Reference, termgraph.Node:
		return p.resource(v)
	case termgraph.Keyword:
		p.keyword(v.Word)
	case termgraph.Symbol:
		p.Escaped(v.Word)
	case termgraph.Elision:
		p.Raw("…")
	case termgraph.List, termgraph.Expression:
		for i := range min(len(v.Parts), maxParts) {
			if i > 0 && v.Form == termgraph.List && v.Parts[i-1].Fields == nil {
				p.Comma()
			} else if termgraph.SpaceBefore(v.Parts, i) {
				p.Raw(" ")
			}
			p.value(&v.Parts[i])
		}
		if len(v.Parts) > maxParts {
			p.Raw(" …")
		}
	}
	return v.Fields
}

func (p *Printer) keyword(word string) *Printer {
	return p.Raw(`<i class="keyword">`).Said(word).Raw("</i>")
}

// literal prints a literal within an expression: a number bare, and a string in quotes.
func (p *Printer) literal(id rdf.ID) {
	text := p.Literal(id)
	if isMarkedUp(text.Datatype) {
		text.Value = `"` + text.Value + `"`
	}
	p.Words(text).datatype(id)
}

func (p *Printer) resource(v *termgraph.Value) []termgraph.Field {
	if term := p.Graph.Term(v.ID); term != nil {
		p.Term(term)
		return nil
	}
	iri, label := p.Graph.RDF.Value(v.ID), p.Label(v.ID)
	name := label
	if name.Value == "" && iri != "" {
		name.Value = p.Graph.Abbreviate(iri)
	}
	switch vocabulary := p.Graph.DescribedBy(v.ID); {
	case vocabulary != nil && p.VocabularyHref(vocabulary) != "":
		p.Raw(`<a href="`, p.VocabularyHref(vocabulary), `"`, p.Attributes(name), ">").Escaped(name.Value).Raw("</a>")
	case iri != "":
		p.Link(iri, name)
	case name.Value != "":
		p.Words(name)
	case len(v.Fields) == 0:
		p.Raw("<i>").Said("unnamed").Raw("</i>")
	}
	if label.Value != "" && len(v.Fields) > 0 && v.Fields[0].Relation == termgraph.Label && len(p.Choose(rdf.None, v.Fields[0])) == 1 {
		return v.Fields[1:]
	}
	return v.Fields
}
