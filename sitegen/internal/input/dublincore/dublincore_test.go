package dublincore

import (
	"maps"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/valuescheme"
)

const (
	property   = rdf.RDF + "Property"
	datatype   = rdf.RDFS + "Datatype"
	vocabulary = rdf.DCAM + "VocabularyEncodingScheme"
)

func instances(class string) []string {
	g := Graph()
	var iris []string
	for _, t := range g.Mentions(g.Lookup(class)) {
		if g.Value(t.P) == rdf.Type {
			iris = append(iris, g.Value(t.S))
		}
	}
	return iris
}

func annotations(t *testing.T) *rdf.Graph {
	t.Helper()
	g, err := load(dcdocs.DublinCore(), "annotations.ttl")
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestGraphHoldsEveryTerm(t *testing.T) {
	got := map[string]int{}
	want := map[string]int{property: 55 + 15 + 3, rdf.RDFS + "Class": 22 + 12 + 1, datatype: 12, vocabulary: 9}
	for class := range want {
		got[class] = len(instances(class))
	}
	if !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAnnotationsNameOnlyRealTerms(t *testing.T) {
	g, notes := Graph(), annotations(t)
	for id := range rdf.ID(notes.TermCount()) {
		iri := notes.Value(id)
		if notes.Kind(id) == rdf.IRI && strings.HasPrefix(iri, "http://purl.org/dc/") && len(g.About(g.Lookup(iri))) == 0 {
			t.Errorf("%s is not a term", iri)
		}
	}
}

func TestInversesAreThoseOfDCMIsComments(t *testing.T) {
	g, notes, pairs := Graph(), annotations(t), 0
	text := func(iri, predicate string) string { return g.Value(g.Object(g.Lookup(iri), g.Lookup(predicate))) }
	for _, note := range notes.Triples() {
		if notes.Value(note.P) != rdf.OWL+"inverseOf" {
			continue
		}
		pairs++
		one, other := notes.Value(note.S), notes.Value(note.O)
		if !strings.Contains(text(one, rdf.DCTerms+"description"), "inverse property of "+text(other, rdf.RDFS+"label")+".") {
			t.Errorf("DCMI does not call %s the inverse of %s", one, other)
		}
	}
	if pairs != 6 {
		t.Errorf("%d pairs, want 6", pairs)
	}
}

func TestExamplesSuitTheirProperties(t *testing.T) {
	g, notes := Graph(), annotations(t)
	checks := map[string]func(string) bool{
		rdf.DCTerms + "W3CDTF": valuescheme.IsW3CDTF, rdf.DCTerms + "URI": valuescheme.IsURI,
		rdf.DCTerms + "RFC5646": valuescheme.IsLanguageTag,
	}
	for _, iri := range instances(property) {
		examples := notes.Match(notes.Lookup(iri), notes.Lookup(rdf.SKOS+"example"))
		if len(examples) == 0 {
			t.Errorf("%s has no example", iri)
		}
		within := g.Value(g.Object(g.Lookup(iri), g.Lookup(rdf.RDFS+"range")))
		for _, example := range examples {
			value := notes.Term(example.O)
			if within != "" && (within == rdf.RDFS+"Literal") != (value.Kind == rdf.Literal) {
				t.Errorf("%s: %v is outside its range", iri, value)
			}
			if isValid := checks[value.Datatype]; isValid != nil && !isValid(value.Value) {
				t.Errorf("%s: %v breaks its scheme", iri, value)
			}
		}
	}
}

func TestEachSchemesExampleIsUsedByAProperty(t *testing.T) {
	notes := annotations(t)
	example := notes.Lookup(rdf.SKOS + "example")
	used := map[[2]string]bool{}
	for _, note := range notes.Triples() {
		if note.P == example {
			used[[2]string{notes.Term(note.O).Datatype, notes.Value(note.O)}] = true
			set, value := notes.Object(note.O, notes.Lookup(rdf.DCAM+"memberOf")), notes.Object(note.O, notes.Lookup(rdf.RDF+"value"))
			used[[2]string{notes.Value(set), notes.Value(value)}] = true
		}
	}
	for _, scheme := range append(instances(datatype), instances(vocabulary)...) {
		if value := notes.Value(notes.Object(notes.Lookup(scheme), example)); !used[[2]string{scheme, value}] {
			t.Errorf("no property has the example %q of %s", value, scheme)
		}
	}
}
