package rdfxml

import (
	"fmt"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/rdfxml/xmlscan"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// Check returns a warning for each statement that RDF/XML cannot express, and [Write] leaves out.
func Check(g *rdf.Graph, triples []rdf.Triple) diag.List {
	var problems diag.List
	c := checker{graph: g}
	for _, t := range triples {
		reason := c.obstacle(t)
		if reason == "" {
			continue
		}
		p := diag.Warningf(g.Position(t), "rdfxml-inexpressible", "RDF/XML leaves out %s %s %s, since %s", spell(g, t.S), spell(g, t.P), spell(g, t.O), reason).
			WithHint("Turtle, N-Triples and JSON-LD keep the statement")
		p.Term = g.Value(t.S)
		problems.Add(p)
	}
	return problems
}

func spell(g *rdf.Graph, id rdf.ID) string {
	switch g.Kind(id) {
	case rdf.IRI:
		return "<" + g.Value(id) + ">"
	case rdf.Literal:
		return source.Quote(g.Value(id))
	}
	return "[]"
}

// checker remembers what it last found sound, since subjects and predicates repeat.
type checker struct {
	graph      *rdf.Graph
	subject    rdf.ID
	predicates [64]rdf.ID
}

// obstacle says why a statement cannot be written, or returns "".
func (c *checker) obstacle(t rdf.Triple) string {
	terms := [...]rdf.ID{t.O, c.graph.Datatype(t.O), rdf.None, rdf.None}
	if t.S != c.subject {
		terms[2] = t.S
	}
	sound := &c.predicates[int(t.P)%len(c.predicates)]
	if *sound != t.P {
		terms[3] = t.P
		if predicate := c.graph.Value(t.P); roleOf(predicate) != ordinary {
			return "XML syntax reserves the predicate's name"
		} else if localStart(predicate) < 0 {
			return "the predicate does not end in an XML name"
		}
	}
	for _, id := range terms {
		if text := c.graph.Value(id); xmlscan.IndexNonCharacter(text) >= 0 {
			r, _ := utf8.DecodeRuneInString(text[xmlscan.IndexNonCharacter(text):])
			return fmt.Sprintf("XML has no character %U", r)
		}
	}
	c.subject, *sound = t.S, t.P
	return ""
}

// localStart returns where the longest XML name at the end of an IRI starts, or -1.
func localStart(iri string) int {
	start := -1
	for end := len(iri); end > 0; {
		r, size := utf8.DecodeLastRuneInString(iri[:end])
		if !source.IsNamePart(r) {
			break
		}
		if end -= size; source.IsNameStart(r) && iri[:end] != xmlscan.XMLNSNamespace {
			start = end
		}
	}
	return start
}
