package syntax

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

const (
	owlPrefixes = exPrefix + "@prefix owl: <" + rdf.OWL + "> . @prefix rdf: <" + rdf.RDF + "> . @prefix rdfs: <" +
		rdf.RDFS + "> . @prefix xsd: <" + rdf.XSD + "> . @prefix swrl: <" + rdf.SWRL + "> .\n"
	owlOpen = `<Ontology xmlns="` + rdf.OWL + `" ontologyIRI="http://e/o"`
)

// inFunctional and inOWLXML make the ontology :o of some axioms, which start on line 2.
func inFunctional(axioms string) string {
	return "Prefix(:=<http://e/>) Ontology(:o\n" + axioms + "\n)"
}

func inOWLXML(axioms string) string {
	return owlOpen + `><Prefix name="" IRI="http://e/"/>` + "\n" + axioms + "\n</Ontology>"
}

// kindsByLetter give the element and the type of a name in testdata/owl.txt.
var kindsByLetter = map[byte][2]string{
	'C': {"Class", "owl:Class"}, 'T': {"Datatype", "rdfs:Datatype"}, 'i': {"NamedIndividual", "owl:NamedIndividual"},
	'p': {"ObjectProperty", "owl:ObjectProperty"}, 'd': {"DataProperty", "owl:DatatypeProperty"},
	'a': {"AnnotationProperty", "owl:AnnotationProperty"},
}

var (
	owlName = regexp.MustCompile(`[ (^](:\w+)`)
	// owlToken matches what is one tag or element in OWL/XML.
	owlToken = regexp.MustCompile(`Class\(:C\)|Import\(:x\)|Variable\(:v\)|BuiltInAtom\(:x|\w*\(\d*|\)|:facet\d? "\d"|_?:\w+|"\w*"(@\w+|\^\^:T)?`)
)

// spellInXML writes a line of testdata/owl.txt as OWL/XML.
func spellInXML(axioms string) string {
	var closers []string
	open := func(name, attributes string) string {
		closers = append(closers, "</"+name+">")
		return "<" + name + attributes + ">"
	}
	whole := map[string]string{
		"Class(:C)": `<Class IRI="http://e/C"/>`, "Import(:x)": "<Import>http://e/x</Import>",
		"Variable(:v)": `<Variable abbreviatedIRI=":v"/>`,
	}
	return owlToken.ReplaceAllStringFunc(axioms, func(token string) string {
		name, count, opens := strings.Cut(token, "(")
		parts := strings.Split(token, `"`)
		switch {
		case whole[token] != "":
			return whole[token]
		case token == ")":
			closer := closers[len(closers)-1]
			closers = closers[:len(closers)-1]
			return closer
		case token == "(":
			closers = append(closers, "")
			return ""
		case name == "BuiltInAtom":
			return open(name, ` IRI="http://e/x"`)
		case count != "":
			return open(name, ` cardinality="`+count+`"`)
		case opens:
			return open(name, "")
		case strings.HasPrefix(token, ":facet"):
			return `<FacetRestriction facet="http://e/` + strings.Trim(parts[0], ": ") + `"><Literal>` + parts[1] +
				"</Literal></FacetRestriction>"
		case token[0] == '"':
			attribute := map[string]string{"@en": ` xml:lang="en"`, "^^:T": ` datatypeIRI="http://e/T"`}[parts[2]]
			return "<Literal" + attribute + ">" + parts[1] + "</Literal>"
		case token[0] == '_':
			return `<AnonymousIndividual nodeID="` + token[2:] + `"/>`
		case kindsByLetter[token[1]][0] != "":
			return "<" + kindsByLetter[token[1]][0] + ` abbreviatedIRI="` + token + `"/>`
		}
		return "<AbbreviatedIRI>" + token + "</AbbreviatedIRI>"
	})
}

// owlConstructs returns the lines of testdata/owl.txt: some axioms, and their Turtle.
func owlConstructs(t failer) (cases [][2]string) {
	text, err := os.ReadFile("testdata/owl.txt")
	if err != nil {
		t.Fatalf("%v", err)
	}
	for line := range strings.Lines(string(text)) {
		if axioms, turtle, found := strings.Cut(line, " => "); found {
			cases = append(cases, [2]string{axioms, turtle})
		}
	}
	return cases
}

func TestEveryOWLConstruct(t *testing.T) {
	for _, c := range owlConstructs(t) {
		want := owlPrefixes + ":o a owl:Ontology .\n" + c[1]
		for _, name := range owlName.FindAllStringSubmatch(c[0], -1) {
			if kind, isEntity := kindsByLetter[name[1][1]]; isEntity {
				want += name[1] + " a " + kind[1] + " .\n"
			}
		}
		for _, text := range []string{inFunctional(c[0]), inOWLXML(spellInXML(c[0]))} {
			t.Run(c[0], func(t *testing.T) { checkSame(t, mustRead(t, "", text), mustRead(t, Turtle, want)) })
		}
	}
}

// Each ontology gives the very graph that the OWL API makes of it, but for two faults of the OWL API in IAO.
func TestOWLGivesTheGraphOfTheOWLAPI(t *testing.T) {
	// Both files state this axiom, beside its mirror image, and the OWL API's RDF has lost it.
	lost := strings.NewReplacer("</rdf:RDF>", `<rdf:Description rdf:about="`+rdf.OBO+`OBI_0000312">
		<owl:equivalentProperty rdf:parseType="Resource"><owl:inverseOf rdf:resource="`+rdf.OBO+`OBI_0000299"/>
		</owl:equivalentProperty></rdf:Description></rdf:RDF>`).Replace
	// It renamed the variables of rules when it wrote OWL/XML, and we keep names as written.
	renamed := func(text string) string { return strings.ReplaceAll(lost(text), "urn:swrl#", "urn:swrl:var#") }
	for _, c := range []struct {
		file, expected string
		correct        func(string) string
	}{
		{"owl/iao.ofn", "iao", lost}, {"owl/iao.owx", "iao", renamed},
		{"owl/pizza.ofn", "pizza", nil}, {"owl/pizza.owx", "pizza", nil},
		{"owl/prov-o.ofn", "prov-o", nil}, {"owl/prov-o.owx", "prov-o", nil},
		{"projects/ro/ro-edit.owl", "ro-edit", nil}, {"owl/ro-edit.owx", "ro-edit", nil},
	} {
		t.Run(c.file, func(t *testing.T) {
			want := testkit.ReadFile(t, testkit.Shared(t, "owl/"+c.expected+".expected.rdf"))
			if c.correct != nil {
				want = c.correct(want)
			}
			got := mustReadFile(t, testkit.Shared(t, c.file), Options{Strict: true}).Graph()
			checkSame(t, got, mustRead(t, RDFXML, want))
		})
	}
}

func fuzzOWL(f *testing.F, s Syntax, spell func(axioms string) string) {
	var seeds []string
	for _, c := range owlConstructs(f) {
		seeds = append(seeds, spell(c[0]))
	}
	for _, c := range owlReadings {
		seeds = append(seeds, c.text)
	}
	fuzzReader(f, s, seeds...)
}

func FuzzOWLFunctional(f *testing.F) { fuzzOWL(f, OWLFunctional, inFunctional) }

func FuzzOWLXML(f *testing.F) {
	fuzzOWL(f, OWLXML, func(axioms string) string { return inOWLXML(spellInXML(axioms)) })
}

// BenchmarkReadOWL reads the Relations Ontology into a graph.
func BenchmarkReadOWL(b *testing.B) {
	for s, file := range map[Syntax]string{OWLFunctional: "projects/ro/ro-edit.owl", OWLXML: "owl/ro-edit.owx"} {
		b.Run(string(s), func(b *testing.B) {
			text := testkit.ReadFile(b, testkit.Shared(b, file))
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				mustRead(b, "", text)
			}
		})
	}
}
