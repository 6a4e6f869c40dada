package termgraph

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// Expressions read as in OWL's Manchester syntax, and SHACL's paths as in SPARQL.

var quantifiers = []struct{ predicate, word string }{
	{"someValuesFrom", "some"}, {"allValuesFrom", "only"}, {"hasValue", "value"}, {"hasSelf", "self"},
	{"cardinality", "exactly"}, {"minCardinality", "min"}, {"maxCardinality", "max"},
	{"qualifiedCardinality", "exactly"}, {"minQualifiedCardinality", "min"}, {"maxQualifiedCardinality", "max"},
}

var connectives = []struct {
	predicate string
	joint     Value
}{
	{rdf.OWL + "unionOf", keyword("or")}, {rdf.OWL + "intersectionOf", keyword("and")},
	{rdf.SHACL + "alternativePath", symbol(" | ")},
}

var unaryOperators = []struct {
	predicate     string
	before, after Value
}{
	{predicate: rdf.OWL + "complementOf", before: keyword("not")},
	{predicate: rdf.OWL + "datatypeComplementOf", before: keyword("not")},
	{predicate: rdf.OWL + "inverseOf", before: keyword("inverse")},
	{predicate: rdf.SHACL + "inversePath", before: keyword("inverse")},
	{predicate: rdf.SHACL + "zeroOrMorePath", after: symbol("*")},
	{predicate: rdf.SHACL + "oneOrMorePath", after: symbol("+")},
	{predicate: rdf.SHACL + "zeroOrOnePath", after: symbol("?")},
}

var facetSymbols = map[string]string{
	rdf.XSD + "minInclusive": ">= ", rdf.XSD + "minExclusive": "> ",
	rdf.XSD + "maxInclusive": "<= ", rdf.XSD + "maxExclusive": "< ",
}

// Keywords returns every word that a value of the form Keyword can have, besides kinds' titles.
func Keywords() []string {
	words := []string{"or", "and", "not", "inverse"}
	words = slices.AppendSeq(words, maps.Values(setWords))
	for _, q := range quantifiers {
		words = append(words, q.word)
	}
	for _, class := range classMeanings {
		if class.characteristic != "" {
			words = append(words, class.characteristic)
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}

func keyword(word string) Value { return Value{Form: Keyword, Word: word} }
func symbol(text string) Value  { return Value{Form: Symbol, Word: text} }

// phrase reads one node as an expression, and remembers which statements that took.
type phrase struct {
	*describer
	node rdf.ID
	used []rdf.Triple
}

// expression reads a node as an expression. The function tells the statements that it took from
// those left to show; it is nil if the node is no expression.
func (d *describer) expression(node rdf.ID) (Value, func(rdf.Triple) bool) {
	if !slices.ContainsFunc(d.RDF.About(node), func(t rdf.Triple) bool { return d.Meaning(t.P) == Other || d.Meaning(t.P) == Inverse }) {
		return Value{}, nil
	}
	p := phrase{describer: d, node: node}
	for _, read := range []func() []Value{p.restriction, p.combination, p.enumeration, p.unary, p.datatypeRestriction, p.rule, p.set} {
		if parts := read(); parts != nil {
			return p.asAxiom(Value{Form: Expression, Parts: parts}), p.isUsed
		}
		p.used = nil
	}
	return Value{}, nil
}

func (p *phrase) isUsed(t rdf.Triple) bool {
	if t.P == p.rdfType {
		class := p.RDF.Value(t.O)
		return classMeanings[class].kinds.Has(Class|Datatype) || class == rdf.OWL+"DataRange" || class == rdf.SWRL+"Imp" ||
			slices.Contains(p.used, t)
	}
	return slices.Contains(p.used, t)
}

// take returns the node's first object for a predicate, or None.
func (p *phrase) take(predicate string) rdf.ID {
	matches := p.RDF.Match(p.node, p.RDF.Lookup(predicate))
	if len(matches) == 0 {
		return rdf.None
	}
	p.used = append(p.used, matches[0])
	return matches[0].O
}

// takeList returns the members of the node's list for a predicate, if it has a proper one.
func (p *phrase) takeList(predicate string) []rdf.ID {
	members, _ := p.RDF.List(p.object(p.node, predicate))
	if len(members) > 0 {
		p.take(predicate)
	}
	return members
}

func (p *phrase) operand(id rdf.ID) Value { return Bracketed(p.value(id)) }

// Bracketed gives a value as it must stand within an expression: in brackets, if it is a phrase of
// its own. A list there is a path's sequence.
func Bracketed(value Value) Value {
	if value.Form == List {
		value.Form, value.Parts = Expression, text.Joined(value.Parts, symbol(" / "))
	}
	if value.Form == Expression && len(value.Parts) > 1 && value.Parts[0].Form != Symbol {
		value.Parts = slices.Concat([]Value{symbol("(")}, value.Parts, []Value{symbol(")")})
	}
	return value
}

func (p *phrase) restriction() []Value {
	property := p.take(rdf.OWL + "onProperty")
	if property == rdf.None {
		return nil
	}
	var parts []Value
	for _, q := range quantifiers {
		filler := p.take(rdf.OWL + q.predicate)
		if filler == rdf.None {
			continue
		}
		if parts != nil { // OWL 1 ontologies often give both bounds in one node
			parts = append(parts, keyword("and"))
		}
		parts = append(parts, p.operand(property), keyword(q.word))
		switch {
		case q.word == "self":
		case strings.HasSuffix(q.predicate, "ardinality") && p.RDF.Kind(filler) == rdf.Literal:
			parts = append(parts, symbol(strings.TrimSpace(p.RDF.Value(filler))))
			if class := max(p.take(rdf.OWL+"onClass"), p.take(rdf.OWL+"onDataRange")); class != rdf.None {
				parts = append(parts, symbol(" "), p.operand(class))
			}
		default:
			parts = append(parts, p.operand(filler))
		}
	}
	return parts
}

func (p *phrase) combination() []Value {
	for _, connective := range connectives {
		var operands []Value
		for _, operand := range p.values(p.takeList(connective.predicate)) {
			operand = Bracketed(operand)
			// "not" binds tighter than "and" and "or", and needs no brackets.
			if operand.Form == Expression && len(operand.Parts) == 4 && operand.Parts[1].Word == "not" {
				operand.Parts = operand.Parts[1:3]
			}
			operands = append(operands, operand)
		}
		if operands != nil {
			return text.Joined(operands, connective.joint)
		}
	}
	return nil
}

func (p *phrase) enumeration() []Value {
	members := p.takeList(rdf.OWL + "oneOf")
	if members == nil {
		return nil
	}
	return slices.Concat([]Value{symbol("{")}, text.Joined(p.values(members), symbol(", ")), []Value{symbol("}")})
}

func (p *phrase) unary() []Value {
	for _, operator := range unaryOperators {
		if operator.predicate == rdf.OWL+"inverseOf" && p.RDF.Kind(p.node) == rdf.IRI {
			continue // of a named property, that is a field
		}
		if operand := p.take(operator.predicate); operand != rdf.None {
			return slices.DeleteFunc([]Value{operator.before, p.operand(operand), operator.after}, func(v Value) bool { return v.Form == 0 })
		}
	}
	return nil
}

func (p *phrase) datatypeRestriction() []Value {
	datatype := p.take(rdf.OWL + "onDatatype")
	if datatype == rdf.None {
		return nil
	}
	var facets []Value
	for _, node := range p.takeList(rdf.OWL + "withRestrictions") {
		for _, t := range p.RDF.About(node) {
			sign, known := facetSymbols[p.RDF.Value(t.P)]
			if !known {
				_, name := splitIRI(p.RDF.Value(t.P))
				sign = name + " "
			}
			facets = append(facets, Value{Form: Expression, Parts: []Value{symbol(sign), p.value(t.O)}})
		}
	}
	return slices.Concat([]Value{p.operand(datatype), symbol("[")}, text.Joined(facets, symbol(", ")), []Value{symbol("]")})
}

// SpaceBefore reports whether a space separates the i'th part of an expression from the one before.
func SpaceBefore(parts []Value, i int) bool {
	return i > 0 && parts[i-1].Word != "(" && parts[i].Word != ")" && (parts[i].Form == Keyword || parts[i-1].Form == Keyword)
}

// Spell gives a value as plain English text, free of blank nodes' names. The function names IRIs.
func (g *Graph) Spell(value Value, name func(rdf.ID) string) string {
	var text strings.Builder
	g.spellTo(&text, value, name)
	return text.String()
}

func (g *Graph) spellTo(out *strings.Builder, value Value, name func(rdf.ID) string) {
	switch value.Form {
	case Text:
		out.WriteString(strconv.Quote(g.RDF.Value(value.ID)))
		if tag := g.RDF.Language(value.ID); tag != "" {
			out.WriteString("@" + strings.ToLower(tag))
		}
	case Reference:
		out.WriteString(name(value.ID))
	case Elision:
		out.WriteString("…")
	case List:
		value.Parts = slices.Concat([]Value{symbol("(")}, text.Joined(value.Parts, symbol(", ")), []Value{symbol(")")})
	}
	out.WriteString(value.Word)
	for i, part := range value.Parts {
		if SpaceBefore(value.Parts, i) {
			out.WriteByte(' ')
		}
		g.spellTo(out, part, name)
	}
	if fields := slices.Concat(value.Fields, value.Notes); len(fields) > 0 || value.Form == Node {
		if value.Form != Node {
			out.WriteByte(' ')
		}
		g.spellFields(out, fields, name)
	}
}

func (g *Graph) spellFields(out *strings.Builder, fields []Field, name func(rdf.ID) string) {
	out.WriteByte('[')
	for i, field := range fields {
		if i > 0 {
			out.WriteString("; ")
		}
		if field.Predicate != rdf.None {
			out.WriteString(name(field.Predicate) + " ")
		} else {
			out.WriteString(field.Relation.Key() + " ")
		}
		g.spellTo(out, Value{Form: Expression, Parts: text.Joined(field.Values, symbol(", "))}, name)
	}
	out.WriteByte(']')
}
