package syntax

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"pgregory.net/rapid"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

func TestLayout(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/layout.txtar")
	if err != nil {
		t.Fatal(err)
	}
	g := mustRead(t, Turtle, string(archive.Comment))
	for i, s := range Writable() {
		if got := written(t, s, g); got != string(archive.Files[i].Data) {
			t.Errorf("%s is now:\n%s", s.Title(), got)
		}
	}
}

// graphs draws small graphs from pieces that are awkward in one syntax or another.
var graphs = rapid.Custom(func(t *rapid.T) *rdf.Graph {
	one := func(choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "piece") }
	namespace := func() string {
		return one("http://e/", "http://e/a#", "http://e/a", "urn:e:", "e:", "http:", rdf.RDF, rdf.XSD)
	}
	iri := func() string {
		return namespace() + one("", "a", "b", "1", "a.", "a.b", "-a", "é", "·", "a/b", "//a", "%20", "a:b", "&'", "type", "li", "about", "nil", "😀")
	}
	b := rdf.NewBuilder()
	for range rapid.IntRange(0, 4).Draw(t, "prefixes") {
		b.Declare(one("", "e", "urn", "http", "rdf", "xml", "ns1", "_", "a", "a.", "true", "PREFIX", "1", "@id", "é"), namespace())
	}
	blanks := []rdf.ID{b.Blank(), b.Blank(), b.Blank(), b.Blank(), b.Blank()}
	named := func(iri string) rdf.ID { return b.IRI([]byte(iri)) }
	resource := func() rdf.ID {
		if rapid.Bool().Draw(t, "blank") {
			return rapid.SampledFrom(blanks).Draw(t, "node")
		}
		return named(one(iri(), rdf.Nil))
	}
	object := func() rdf.ID {
		text := ""
		for range rapid.IntRange(0, 4).Draw(t, "length") {
			text += one(`"`, `""`, "'", `\`, "\n", "\r", "\t", " ", "1", ".", "e", "+", "true", "]]>", "<&", "\x00", "\uFFFE", "\u2028", rapid.StringN(0, 3, -1).Draw(t, "text"))
		}
		switch one("resource", "resource", "tagged", "typed") {
		case "tagged":
			return b.Tagged([]byte(text), []byte(one("en", "pt-BR")))
		case "typed":
			return b.Intern(rdf.Term{Kind: rdf.Literal, Value: text, Datatype: one("", iri(), rdf.XSD+one("integer", "decimal", "double", "boolean", "string"), rdf.RDF+one("JSON", "XMLLiteral"))})
		}
		return resource()
	}
	for range rapid.IntRange(0, 10).Draw(t, "statements") {
		if subject := resource(); rapid.Bool().Draw(t, "cell") {
			b.Add(subject, named(rdf.First), object(), 1)
			b.Add(subject, named(rdf.Rest), resource(), 1)
		} else {
			b.Add(subject, named(one(iri(), rdf.Type, rdf.RDFS+"label")), object(), 1)
		}
	}
	return b.Graph()
})

func TestAnyGraphSurvivesEachSyntax(t *testing.T) {
	for seed := range 1500 {
		checkRoundTrips(t, graphs.Example(seed))
	}
}

// FuzzWrite searches, and shrinks, among the graphs that the seeded test above samples.
func FuzzWrite(f *testing.F) {
	f.Fuzz(rapid.MakeFuzz(func(t *rapid.T) { checkRoundTrips(t, graphs.Draw(t, "graph")) }))
}

func TestLongChainsStayShallowAndLinear(t *testing.T) {
	const length = 3000
	for name, link := range map[string]string{
		"chain":           "_:n%d :p _:n%d ; :i %[1]d .\n",
		"list":            "_:n%d r:rest _:n%d ; r:first %[1]d .\n",
		"lists in a list": "_:n%d r:first _:n%d ; r:rest () . _:n%[2]d :i %[1]d .\n",
	} {
		for _, last := range []string{"", ":s :p _:n0 .", fmt.Sprintf("_:n%d r:first 0 ; r:rest _:n0 .", length), fmt.Sprintf(":s :p _:n0 . _:n%d r:first 0 ; r:rest () .", length)} {
			var text strings.Builder
			text.WriteString(exPrefix + "@prefix r: <" + rdf.RDF + "> ." + last)
			for i := range length {
				fmt.Fprintf(&text, link, i, i+1)
			}
			g := mustRead(t, Turtle, text.String())
			for _, s := range []Syntax{Turtle, RDFXML, JSONLD} {
				out := written(t, s, g)
				if back := mustRead(t, s, out); len(out) > 300*len(g.Triples()) || len(back.Triples()) != len(g.Triples()) {
					t.Errorf("%s with %q in %s: %d bytes, and %d of %d statements", name, last, s, len(out), len(back.Triples()), len(g.Triples()))
				}
			}
		}
	}
}

func TestSubsetKeepsItsOrderAndDeclaresOnlyItsPrefixes(t *testing.T) {
	g := mustRead(t, Turtle, exPrefix+"@prefix f: <http://f/> . :a :p 1, 2 ; :q 3 . :b :p 4 . :c f:p 5 .")
	a := g.About(g.Lookup("http://e/a"))
	subset := slices.Concat(g.About(g.Lookup("http://e/b")), []rdf.Triple{a[0], a[2], a[1]})
	var out strings.Builder
	if err := Turtle.Write(&out, g, subset, g.DeclaredPrefixes()); err != nil {
		t.Fatal(err)
	}
	if want := exPrefix + "\n:b\n    :p 4 .\n\n:a\n    :p 1,\n        2 ;\n    :q 3 .\n"; out.String() != want {
		t.Errorf("got\n%s", &out)
	}
}

func TestWritingOneTermAllocatesLittle(t *testing.T) {
	g := mustRead(t, Turtle, thesaurus(1000))
	prefixes := g.DeclaredPrefixes()
	for _, s := range Writable() {
		if count := testing.AllocsPerRun(10, func() { _ = s.Write(io.Discard, g, g.About(g.Subjects()[0]), prefixes) }); count > 12 {
			t.Errorf("%s: %v allocations", s, count)
		}
	}
}

func TestWriteReportsAFailure(t *testing.T) {
	g := mustRead(t, Turtle, thesaurus(1))
	reader, closed := io.Pipe()
	reader.Close()
	for _, s := range Writable() {
		if err := s.Write(closed, g, g.Triples(), nil); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s gives %v", s, err)
		}
	}
}

func TestRDFXMLNamesWhatItLeavesOut(t *testing.T) {
	g := mustRead(t, Turtle, exPrefix+":s :1 :o .\n:s :p '\\u0001' .\n:s <"+rdf.RDF+"li> :o .\n:s :p :o .")
	problems := CheckRDFXML(g, g.Triples()).Sorted()
	if summary(problems) != "2:0 warning rdfxml-inexpressible, 3:0 warning rdfxml-inexpressible, 4:0 warning rdfxml-inexpressible" ||
		!strings.Contains(problems[0].Message, "<http://e/s> <http://e/1> <http://e/o>") {
		t.Errorf("got %v", problems)
	}
	checkSame(t, mustRead(t, RDFXML, written(t, RDFXML, g)), mustRead(t, Turtle, exPrefix+":s :p :o ."))
}
