package syntax

import (
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

// fuzzReader checks that any input gives errors or a graph that survives each writer, and that a
// lenient reading agrees with a strict one.
func fuzzReader(f *testing.F, s Syntax, seeds ...string) {
	archive, err := txtar.ParseFile("testdata/layout.txtar")
	if err != nil {
		f.Fatal(err)
	}
	for _, file := range archive.Files {
		seeds = append(seeds, string(file.Data))
	}
	for _, c := range readings {
		seeds = append(seeds, c.text)
	}
	for _, seed := range seeds {
		if detected := detect("", []byte(seed), false); s == "" || detected == s || detected.inTurtleFamily() && s.inTurtleFamily() {
			f.Add(seed)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		g, problems := read("fuzz", text, Options{Syntax: s})
		strictly, strictProblems := read("fuzz", text, Options{Syntax: s, Strict: true})
		if !strictProblems.HasErrors() && strings.TrimSpace(text) != "" {
			checkSame(t, g, strictly)
		}
		if !problems.HasErrors() {
			checkRoundTrips(t, g)
		}
	})
}

func FuzzTurtle(f *testing.F) {
	fuzzReader(f, TriG, `BASE <a:/> PREFIX p: <x/> GRAPH p:g { p:a\.%41 a (1 -.5e3 '''\u00E9''') } { [] p: _:b }`)
}

func FuzzNQuads(f *testing.F) { fuzzReader(f, NQuads) }

func FuzzRDFXML(f *testing.F) {
	fuzzReader(f, RDFXML, inRDF(`<rdf:li rdf:ID="a" xml:base="a:/b/"><e:C rdf:nodeID="n" rdf:type="../c"/></rdf:li><?pi x?>`))
}

func FuzzJSONLD(f *testing.F) {
	fuzzReader(f, JSONLD, `{"@context": {"@version": 1.1, "@protected": true, "@vocab": "a:", "n": "@nest", "r": {"@reverse": "r"},
		"l": {"@container": "@language"}, "i": {"@container": "@index", "@index": "k"}, "g": {"@container": ["@graph", "@id"]},
		"t": {"@container": "@type"}, "T": {"@context": [{"x": {"@container": "@list", "@type": "@vocab"}}]}},
		"@type": "T", "x": [["a"]], "n": {"l": {"en": "a"}}, "r": {}, "i": {"k": {}}, "g": {"a:g": {"p": {"@set": [1e3]}}},
		"t": {"T": "a:b"}, "@included": [{"@reverse": {"p": {}}}]}`)
}

// FuzzDetect covers decoding, and telling the syntax.
func FuzzDetect(f *testing.F) {
	fuzzReader(f, "", "\xFF\xFE<\x00", "<?xml version='1.0' encoding='sjis'?>\x82\xA0", "<a:s> <a:p> 'caf\xE9' .\r")
}

// A download that broke off must not pass for a whole file, in the syntaxes that can tell.
func TestEveryCutIsAnError(t *testing.T) {
	for _, c := range readings {
		canTell := !detect("", []byte(c.text), false).inTurtleFamily()
		for end := range len(c.text) {
			if _, problems := read("cut", c.text[:end], Options{}); canTell && !problems.HasErrors() {
				t.Errorf("no error in %q", c.text[:end])
			}
		}
	}
}
