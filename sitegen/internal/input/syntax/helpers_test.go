package syntax

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// failer is what the tests of the testing and rapid packages have in common.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

const (
	exPrefix = "@prefix : <http://e/> .\n"
	rdfOpen  = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://e/">` + "\n"
)

// inRDF makes a document of properties of :s. They start on line 2.
func inRDF(properties string) string {
	return rdfOpen + `<rdf:Description rdf:about="http://e/s">` + properties + "</rdf:Description></rdf:RDF>"
}

func read(name, text string, o Options) (*rdf.Graph, diag.List) {
	b := rdf.NewBuilder()
	problems := Read(b, name, []byte(text), o)
	return b.Graph(), problems
}

func mustRead(t failer, s Syntax, text string) *rdf.Graph {
	t.Helper()
	g, problems := read("test", text, Options{Syntax: s, Strict: true})
	if problems.HasErrors() {
		t.Fatalf("%v in\n%.3000s", problems, text)
	}
	return g
}

func mustReadFile(t *testing.T, path string, o Options) *rdf.Builder {
	t.Helper()
	b := rdf.NewBuilder()
	if problems := ReadFile(b, path, o); problems.HasErrors() {
		t.Fatal(problems)
	}
	return b
}

func written(t failer, s Syntax, g *rdf.Graph) string {
	t.Helper()
	var out bytes.Buffer
	if err := s.Write(&out, g, g.Triples(), g.DeclaredPrefixes()); err != nil {
		t.Fatalf("%v", err)
	}
	return out.String()
}

func checkSame(t failer, got, want *rdf.Graph) {
	t.Helper()
	if !rdf.Isomorphic(got, want) {
		t.Fatalf("the graphs differ; only in the result:\n%.3000s\nonly expected:\n%.3000s", linesOnlyIn(t, got, want), linesOnlyIn(t, want, got))
	}
}

func linesOnlyIn(t failer, g, other *rdf.Graph) string {
	shared := map[string]bool{}
	for line := range strings.Lines(written(t, NTriples, other)) {
		shared[line] = true
	}
	var only strings.Builder
	for line := range strings.Lines(written(t, NTriples, g)) {
		if !shared[line] && (len(g.Triples()) < 50 || !strings.Contains(line, "_:b")) {
			only.WriteString(line)
		}
	}
	return only.String()
}

// datasetOf finishes a builder as one graph that keeps the named graphs apart: each statement in
// one becomes a blank node with four properties.
func datasetOf(b *rdf.Builder) *rdf.Graph {
	out, ids, seen := rdf.NewBuilder(), map[rdf.ID]rdf.ID{}, map[[4]rdf.ID]bool{}
	copied := func(id rdf.ID) rdf.ID {
		if ids[id] == rdf.None {
			ids[id] = out.Intern(b.Term(id))
		}
		return ids[id]
	}
	for _, t := range b.Statements() {
		switch quad := [4]rdf.ID{t.S, t.P, t.O, t.Context}; {
		case t.Context == rdf.None:
			out.Add(copied(t.S), copied(t.P), copied(t.O), 1)
		case !seen[quad]:
			seen[quad] = true
			statement := out.Blank()
			for i, id := range quad {
				out.Add(statement, out.IRI(fmt.Appendf(nil, "quad:%d", i)), copied(id), 1)
			}
		}
	}
	return out.Graph()
}

// summary gives problems as "line:column severity code", separated by commas.
func summary(problems diag.List) string {
	var parts []string
	for _, p := range problems.Sorted() {
		parts = append(parts, fmt.Sprintf("%d:%d %s %s", p.Line, p.Column, p.Severity, p.Code))
	}
	return strings.Join(parts, ", ")
}

// checkRoundTrips writes a graph in each syntax and reads it back.
func checkRoundTrips(t failer, g *rdf.Graph) {
	t.Helper()
	for _, s := range Writable() {
		back := mustRead(t, s, written(t, s, g))
		if left := CheckRDFXML(g, g.Triples()); s != RDFXML || len(left) == 0 {
			checkSame(t, back, g)
		} else if got, want := len(back.Triples()), len(g.Triples())-len(left); got != want {
			t.Fatalf("RDF/XML kept %d statements, but the warnings leave %d", got, want)
		}
	}
}
