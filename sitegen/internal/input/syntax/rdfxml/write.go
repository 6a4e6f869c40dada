package rdfxml

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/outline"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

const step = 2

var (
	textEscapes      = &outline.Escapes{'&': "&amp;", '<': "&lt;", '>': "&gt;", '\r': "&#xD;"}
	attributeEscapes = &outline.Escapes{'&': "&amp;", '<': "&lt;", '"': "&quot;", '\t': "&#x9;", '\n': "&#xA;", '\r': "&#xD;"}
)

type writer struct {
	outline.Output
	*outline.Outline
	graph    *rdf.Graph
	prefixes *rdf.Prefixes
	chosen   map[string]string // the prefix of each namespace so far
	invented int
	names    outline.Names
}

// Write writes statements as RDF/XML, less those that [Check] names. The statements of each
// subject must be adjacent.
func Write(out io.Writer, g *rdf.Graph, triples []rdf.Triple, prefixes *rdf.Prefixes) error {
	c := checker{graph: g}
	inexpressible := func(t rdf.Triple) bool { return c.obstacle(t) != "" }
	if slices.ContainsFunc(triples, inexpressible) {
		triples = slices.DeleteFunc(slices.Clone(triples), inexpressible)
	}
	w := &writer{
		Output: outline.NewOutput(out), Outline: outline.New(g, triples, outline.ResourceLists),
		graph: g, prefixes: prefixes, chosen: map[string]string{rdf.RDF: "rdf"},
	}
	w.Use(rdf.Prefix{Name: "rdf", Namespace: rdf.RDF})
	return w.Document(w.head, w.body)
}

func (w *writer) head(used []rdf.Prefix) {
	w.Add(`<?xml version="1.0" encoding="UTF-8"?>` + "\n<rdf:RDF")
	for _, prefix := range used {
		w.NewLine(2*step - 1)
		addAttribute(&w.Output, "xmlns:"+prefix.Name, prefix.Namespace)
	}
	w.Add(">\n")
}

func (w *writer) body() {
	for about := range w.Roots() {
		w.nodeElement(about[0].S, about, step)
		w.Add("\n")
	}
	w.Add("\n</rdf:RDF>\n")
}

func (w *writer) nodeElement(subject rdf.ID, about []rdf.Triple, indent int) {
	sorted := w.Push(about)
	name, properties := outline.Name{Prefix: "rdf", Local: "Description"}, sorted
	if len(sorted) > 0 && sorted[0].P == w.Type && w.graph.Kind(sorted[0].O) == rdf.IRI && w.namesElement(sorted[0].O) {
		name, properties = w.names.Get(sorted[0].O, w.qualify), sorted[1:]
	}
	w.NewLine(indent)
	w.tag("<", name)
	if w.Shape(subject) == outline.Named && !w.Anonymous(subject) {
		w.reference("rdf:about", subject)
	}
	if len(properties) == 0 {
		w.Add("/>")
	} else {
		w.Add(">")
		for _, t := range properties {
			w.propertyElement(t, indent+step)
		}
		w.NewLine(indent)
		w.endTag(name)
	}
	w.Pop(sorted)
}

// namesElement reports whether a class makes a good element name: one whose prefix is known.
func (w *writer) namesElement(class rdf.ID) bool {
	iri := w.graph.Value(class)
	start := localStart(iri)
	if start < 0 || roleOf(iri) != ordinary {
		return false
	}
	_, known := w.prefixes.Name(iri[:start])
	return known || iri[:start] == rdf.RDF
}

func (w *writer) propertyElement(t rdf.Triple, indent int) {
	name := w.names.Get(t.P, w.qualify)
	w.NewLine(indent)
	w.tag("<", name)
	switch shape := w.Shape(t.O); {
	case w.graph.Kind(t.O) == rdf.Literal:
		w.literal(t.O)
	case shape == outline.Named:
		w.reference("rdf:resource", t.O)
		w.Add("/>")
		return
	case shape == outline.Nested:
		w.Add(">")
		w.nodeElement(t.O, w.About(t.O), indent+step)
		w.NewLine(indent)
	default:
		w.Add(` rdf:parseType="Collection">`)
		w.members(t.O, indent+step)
		w.NewLine(indent)
	}
	w.endTag(name)
}

func (w *writer) members(head rdf.ID, indent int) {
	for _, member := range w.Members(head) {
		var about []rdf.Triple
		if w.Shape(member) != outline.Named {
			about = w.About(member)
		}
		w.nodeElement(member, about, indent)
	}
}

func (w *writer) literal(id rdf.ID) {
	if language := w.graph.Language(id); language != "" {
		addAttribute(&w.Output, "xml:lang", language)
	} else if datatype := w.graph.Datatype(id); datatype != rdf.None {
		w.reference("rdf:datatype", datatype)
	}
	w.Add(">")
	w.AddEscaped(w.graph.Value(id), textEscapes)
}

// reference writes the attribute that names an IRI, or else a blank node's label.
func (w *writer) reference(attribute string, id rdf.ID) {
	if w.graph.Kind(id) == rdf.IRI {
		addAttribute(&w.Output, attribute, rdf.EscapeIRI(w.graph.Value(id)))
		return
	}
	w.Add(` rdf:nodeID="b`)
	w.AddNumber(w.Label(id))
	w.Add(`"`)
}

func addAttribute(w *outline.Output, name, value string) {
	w.Add(" ")
	w.Add(name)
	w.Add(`="`)
	w.AddEscaped(value, attributeEscapes)
	w.Add(`"`)
}

func (w *writer) tag(opener string, name outline.Name) {
	w.Add(opener)
	w.Add(name.Prefix)
	w.Add(":")
	w.Add(name.Local)
}

func (w *writer) endTag(name outline.Name) {
	w.tag("</", name)
	w.Add(">")
}

func (w *writer) qualify(id rdf.ID) outline.Name {
	iri := w.graph.Value(id)
	start := localStart(iri)
	namespace := iri[:start]
	prefix, known := w.chosen[namespace]
	if !known {
		prefix = w.choosePrefix(namespace)
		w.chosen[namespace] = prefix
		w.Use(rdf.Prefix{Name: prefix, Namespace: rdf.EscapeIRI(namespace)})
	}
	return outline.Name{Prefix: prefix, Local: iri[start:], Prefixed: true}
}

func (w *writer) choosePrefix(namespace string) string {
	name, _ := w.prefixes.Name(namespace)
	if source.IsName(name) && name != "rdf" && !strings.HasPrefix(strings.ToLower(name), "xml") {
		return name
	}
	for taken := true; taken; _, taken = w.prefixes.Namespace(name) {
		w.invented++
		name = "ns" + strconv.Itoa(w.invented)
	}
	return name
}
