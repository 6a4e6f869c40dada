// Package snippet shows how to use a term: one small statement that suits its kind and range, in
// Turtle, JSON-LD, RDF/XML and HTML. For a class of a profile it is a whole record (record.go).
//
// The statement is printed from fixed shapes rather than by the general writers, which would need
// a graph built for every page, and cannot say it as a <meta> element.
package snippet

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/memo"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// The stand-ins for the reader's own data.
const (
	subject   = "https://example.org/resource"
	someValue = "https://example.org/value"
	someText  = "Some text"
)

// Snippet is a statement in one syntax.
type Snippet struct {
	Syntax string // its title
	Code   string
	First  bool
}

// usage is a statement about the stand-in subject. Its object is an IRI, or a literal, or a value
// string that belongs to a vocabulary encoding scheme.
type usage struct {
	predicate string
	object    rdf.Term
	scheme    string
}

// Maker makes the snippets of one graph's terms. It is safe for concurrent use.
type Maker struct {
	graph    *termgraph.Graph
	prefixes *rdf.Prefixes
	byScheme map[string]usage // the first example that uses each encoding scheme
	roles    propertyRoles
	records  memo.Map[*profile.Class, []Snippet]
}

// NewMaker gathers what the graph's annotations say about usage.
func NewMaker(g *termgraph.Graph) *Maker {
	m := &Maker{graph: g, byScheme: map[string]usage{}}
	m.prefixes = rdf.NewPrefixes(slices.Concat([]rdf.Prefix{{Name: "rdf", Namespace: rdf.RDF}}, g.Prefixes.All(), rdf.CommonPrefixes())...)
	m.roles = rolesIn(profile.Of(g))
	for _, term := range slices.Backward(g.Terms) {
		for _, u := range m.examples(term) {
			m.byScheme[u.scheme+u.object.Datatype] = u
		}
	}
	return m
}

// For returns a term's snippets. A syntax that cannot name the term is left out.
func (m *Maker) For(term *termgraph.Term) []Snippet {
	if c := profile.Of(m.graph).Class(term.ID); c != nil && c.IsValueRule() {
		return nil
	} else if c != nil {
		if record := m.recordOf(c); record != nil || term.Kinds.Has(termgraph.Shape) {
			return record
		}
	}
	u := m.usageOf(term)
	return slices.DeleteFunc([]Snippet{
		{"Turtle", m.turtle(u), true}, {"JSON-LD", m.jsonLD(u), false}, {"RDF/XML", m.rdfXML(u), false}, {"HTML", m.html(u), false},
	}, func(s Snippet) bool { return s.Code == "" })
}

// examples returns the sample values that annotations give a property. A vocabulary's own examples
// are prose or whole documents, and cannot stand as a value.
func (m *Maker) examples(term *termgraph.Term) []usage {
	if !term.Kinds.Has(termgraph.Property) {
		return nil
	}
	statements := m.graph.RDF
	var samples []rdf.Triple
	for _, t := range statements.About(term.ID) {
		if m.graph.IsAnnotation(t) && m.graph.Meaning(t.P) == termgraph.Example {
			samples = append(samples, t)
		}
	}
	slices.SortStableFunc(samples, func(a, b rdf.Triple) int { return int(a.Line) - int(b.Line) })
	var usages []usage
	for _, t := range samples {
		u := usage{predicate: term.IRI, object: statements.Term(t.O)}
		if u.object.Kind == rdf.Blank {
			u.object = statements.Term(statements.Object(t.O, statements.Lookup(rdf.RDF+"value")))
			u.scheme = statements.Value(statements.Object(t.O, statements.Lookup(rdf.DCAM+"memberOf")))
		}
		if u.object.Kind == rdf.Literal || u.object.Kind == rdf.IRI && u.scheme == "" {
			usages = append(usages, u)
		}
	}
	return usages
}

func (m *Maker) usageOf(term *termgraph.Term) usage {
	itself := rdf.Term{Kind: rdf.IRI, Value: term.IRI}
	switch known, found := m.byScheme[term.IRI]; {
	case term.Kinds.Has(termgraph.Property):
		if examples := m.examples(term); len(examples) > 0 {
			return examples[0]
		}
		return usage{predicate: term.IRI, object: m.valueFor(term)}
	case found:
		return known
	case term.Kinds.Has(termgraph.Datatype):
		return usage{predicate: rdf.RDF + "value", object: rdf.Term{Kind: rdf.Literal, Value: "value", Datatype: term.IRI}}
	case term.Kinds.Has(termgraph.EncodingScheme | termgraph.ConceptScheme):
		return usage{predicate: rdf.DCTerms + "subject", object: rdf.Term{Kind: rdf.Literal, Value: "value"}, scheme: term.IRI}
	case term.Kinds.Has(termgraph.Class):
		return usage{predicate: rdf.Type, object: itself}
	case term.Kinds.Has(termgraph.Shape):
		return usage{predicate: rdf.DCTerms + "conformsTo", object: itself}
	case term.Kinds.Has(termgraph.Concept):
		return usage{predicate: rdf.DCTerms + "subject", object: itself}
	}
	return usage{predicate: rdf.DCTerms + "relation", object: itself}
}

// samples holds a value for each standard datatype, by its name in XML Schema or schema.org.
var samples = map[string]string{
	"boolean": "true", "date": "2024-05-17", "datetime": "2024-05-17T09:30:00Z", "datetimestamp": "2024-05-17T09:30:00Z",
	"time": "09:30:00", "duration": "PT1H30M", "gyear": "2024", "gyearmonth": "2024-05", "anyuri": someValue,
	"gmonth": "--05", "gday": "---17", "gmonthday": "--05-17", "daytimeduration": "PT1H30M", "yearmonthduration": "P1Y",
	"decimal": "1.5", "double": "1.5", "float": "1.5", "number": "1.5", "language": "en", "hexbinary": "0FB7", "base64binary": "D7c=",
	"integer": "3", "int": "3", "long": "3", "short": "3", "byte": "3", "nonnegativeinteger": "3", "positiveinteger": "3",
	"unsignedint": "3", "unsignedlong": "3", "unsignedshort": "3", "unsignedbyte": "3", "negativeinteger": "-3", "nonpositiveinteger": "-3",
}

// valueFor makes up a value that fits a property's range, or else that of a property it refines.
func (m *Maker) valueFor(property *termgraph.Term) rdf.Term {
	text, link := rdf.Term{Kind: rdf.Literal, Value: someText}, rdf.Term{Kind: rdf.IRI, Value: someValue}
	for _, term := range append([]*termgraph.Term{property}, property.Ancestors(8)...) {
		var ranges []rdf.ID
		for _, class := range append(m.graph.Objects(term.ID, termgraph.Range), m.graph.Objects(term.ID, termgraph.RangeIncludes)...) {
			if members, _ := m.graph.RDF.List(m.graph.RDF.Object(class, m.graph.RDF.Lookup(rdf.OWL+"oneOf"))); len(members) > 0 && m.graph.RDF.Kind(members[0]) != rdf.Blank {
				return m.graph.RDF.Term(members[0])
			}
			ranges = append(ranges, m.graph.Alternatives(class)...)
			if base := m.graph.RDF.Object(class, m.graph.RDF.Lookup(rdf.OWL+"onDatatype")); base != rdf.None {
				ranges = append(ranges, base)
			}
		}
		for _, class := range ranges {
			if literal, found := m.literalOf(class); found {
				return literal
			}
		}
		if term.Kinds.Has(termgraph.DatatypeProperty) {
			return text
		}
		if len(ranges) > 0 || term.Kinds.Has(termgraph.ObjectProperty) {
			return link
		}
	}
	return text
}

// literalOf returns a value of a range that holds literals.
func (m *Maker) literalOf(class rdf.ID) (rdf.Term, bool) {
	iri := m.graph.RDF.Value(class)
	cut := strings.LastIndexAny(iri, "#/") + 1
	namespace, name := iri[:cut], strings.ToLower(iri[cut:])
	literal, term := rdf.Term{Kind: rdf.Literal, Value: someText}, m.graph.Term(class)
	switch isSchema := namespace == rdf.Schema || namespace == rdf.SchemaHTTP; {
	case namespace == rdf.XSD && samples[name] != "":
		literal.Value, literal.Datatype = samples[name], iri
	case isSchema && samples[name] != "" && name != "language":
		literal.Value = samples[name]
	case iri == rdf.RDF+"langString":
		literal.Language = "en"
	case namespace == rdf.XSD || isSchema && name == "text" || strings.HasSuffix(name, "literal") && (namespace == rdf.RDFS || namespace == rdf.RDF):
	case term != nil && term.Kinds.Has(termgraph.Datatype):
		literal.Value, literal.Datatype = "value", iri
	default:
		return literal, false
	}
	return literal, true
}
