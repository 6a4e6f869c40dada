package sitegen_test

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestAnyIRIGetsAWorkingPage(t *testing.T) {
	names := []string{
		"röntgen", "caf%C3%A9", "café", "cafe\u0301", "a:b", "a/b", "a%2Fb", "index", "con", "NUL.txt", "..", "../../x", "%2E%2E%2Fx", ".hidden", "x.",
		"x", "x.html", "x.ttl", "main", "bibliography", "section-classes", "letter-1", "a'b&c", "a?b=c", "本", "ß", "SS", "%00", "%FF", strings.Repeat("long", 200),
	}
	var turtle strings.Builder
	for _, name := range names {
		fmt.Fprintf(&turtle, "<http://example.org/ns#%s> a owl:Class ; rdfs:subClassOf :x .\n", name)
	}
	s := buildTurtle(t, "<http://example.org/ns> a owl:Ontology .\n"+turtle.String())
	same(t, len(s.Terms), len(names))
	index := s.Page("index.html")
	for _, name := range names {
		iri := "http://example.org/ns#" + name
		same(t, s.Term("", iri).One("dd code").Text(), iri)
		if index.One("#"+name).Attribute("class") != "entry" || index.One("#"+iri).Node == nil {
			t.Errorf("%s lacks an anchor", name)
		}
	}
}

func TestClashingNamesGoByIssueThenByteOrder(t *testing.T) {
	const clash = `:book a owl:Class ; dcterms:issued "2001" . :Book a owl:Class ; dcterms:issued "2010" . :Pen a owl:Class . :pen a owl:Class .`
	pages := func(turtle string) map[string]string {
		byName := map[string]string{}
		for _, term := range buildTurtle(t, turtle).Terms {
			byName[term.Name] = term.Page
		}
		return byName
	}
	before, after := pages(clash), pages(clash+` :BOOK a owl:Class ; dcterms:issued "2020" .`)
	same(t, before["book"]+" "+before["Pen"], "terms/example/book.html terms/example/Pen.html")
	holds(t, before["Book"], "terms/example/Book~")
	same(t, after["Book"], before["Book"])
}

func TestPrefixesCannotTakeTheSitesOwnFiles(t *testing.T) {
	s := buildTurtle(t, `@prefix all: <http://a.example/> . @prefix con: <http://b.example/> . @prefix X: <http://c.example/> . @prefix x: <http://d.example/> .
all:a a owl:Class ; rdfs:label "a" . con:a a owl:Class ; rdfs:label "b" . X:a a owl:Class ; rdfs:label "c" . x:a a owl:Class ; rdfs:label "d" .`)
	same(t, strings.Count(s.Read("downloads/all.nt"), "\n"), 8)
	same(t, s.Page("index.html").One("#a h3").Text()+s.Page("index.html").One("#x:a h3").Text(), "ad")
}

func TestUsersTextStaysText(t *testing.T) {
	const attack = `</script></title><script>alert(1)</script><img src=x onerror=alert(1)>'`
	s := buildProject(t, `
-- dcdocs.yaml --
title: "`+attack+`"
description: "`+attack+`"
document: {creators: ["`+attack+`"], license: "javascript:alert(1)", status: "`+attack+`"}
sections: [{title: "`+attack+`", kinds: [class]}]
theme: {footer: "<script>alert(1)</script> [x](javascript:alert(1))"}
-- vocab/v.ttl --
:a a owl:Class ; rdfs:label "`+attack+`\"" ; rdfs:comment "[x](javascript:alert(1)) `+attack+`" ; rdfs:seeAlso <javascript:alert(1)> ;
  skos:note "`+attack+`"^^rdf:HTML ; skos:notation "`+attack+`" ; <javascript:alert(2)> 1 ; rdfs:subClassOf <javascript:alert(3)> .
:b a owl:Class ; rdfs:label "=cmd()" ; rdfs:subClassOf :a .
<javascript:alert(4)> a owl:Class .
-- vocab/w.rdf --
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">
<rdfs:Class rdf:about="http://example.org/ns#c"><rdfs:label xml:lang="terms">c</rdfs:label></rdfs:Class></rdf:RDF>
`)
	same(t, s.Term("", "a").Texts("h1"), []string{attack + `"`})
	same(t, s.Languages, "[en]")
	for _, file := range s.Files {
		if strings.HasSuffix(file, ".html") || strings.HasSuffix(file, ".js") || file == "terms.json" {
			lacks(t, s.Read(file), "<script>", "<img src=x")
		}
	}
	rows, err := csv.NewReader(strings.NewReader(s.Read("downloads/terms.csv"))).ReadAll()
	if err != nil || !slices.Contains(rows[2], "'=cmd()") {
		t.Errorf("the formula is live: %q; %v", rows, err)
	}
}

func TestCyclesAndDiamondsEnd(t *testing.T) {
	var turtle strings.Builder
	turtle.WriteString(`:a a owl:Class ; owl:unionOf _:list ; rdfs:subClassOf _:loop, _:d0 ; rdfs:domain _:u .
_:list rdf:first :a ; rdf:rest _:list . _:loop owl:complementOf _:loop ; :p _:loop . _:u owl:unionOf ( _:u :a ) .
_:lost :p _:found . _:found :p _:lost .
`)
	const levels = 60
	for i := range levels {
		fmt.Fprintf(&turtle, "_:d%d owl:intersectionOf ( _:d%d _:d%d ) .\n", i, i+1, i+1)
		fmt.Fprintf(&turtle, ":l%d rdfs:subClassOf :l%d, :r%d . :r%d rdfs:subClassOf :l%d, :r%d . :p%d rdfs:domain :l%d .\n", i+1, i, i, i+1, i, i, i, i)
	}
	s := buildTurtle(t, turtle.String())
	if links := len(s.Page("hierarchy.html").All(".outline a")); links < 2*levels || links > 6*levels {
		t.Errorf("the hierarchy has %d links", links)
	}
	holds(t, s.Term("", "a").Field("Subclass of"), "not …")
	same(t, len(s.Page("terms/example.html").All(".axioms .nested")), 2)
}

func TestWhatManyTermsMentionIsDescribedOnce(t *testing.T) {
	var turtle strings.Builder
	for i := range 80 {
		fmt.Fprintf(&turtle, "<http://example.org/c/%d#it> a skos:Concept ; skos:prefLabel 'C%d' ; dcterms:creator <http://agents.example/a> ; dcterms:source <urn:doc:%d> .\n", i, i, i)
		fmt.Fprintf(&turtle, "<http://agents.example/a> :wrote 'Work %d' . <urn:doc:%d> :after <urn:doc:%d> .\n", i, i, i+1)
	}
	s := buildTurtle(t, turtle.String())
	same(t, s.Page("index.html").Texts("#vocabularies td code"), "[c http://example.org/c/]")
	lacks(t, s.Read(s.Terms[0].Page), "Work 7", "urn:doc:9")
	holds(t, s.Page("terms/c.html").One(".axioms").Text(), "Work 7", "Work 79")
}

// TestAnyGraphBuilds throws the predicates that have a meaning together at random.
func TestAnyGraphBuilds(t *testing.T) {
	resources := strings.Fields(`:a :b :A : _:x _:y _:z <http://example.org/ns> <http://other.example/t> <urn:x:y> rdf:nil owl:Class owl:Ontology
		skos:Concept skos:ConceptScheme sh:NodeShape owl:Axiom owl:AllDisjointClasses rdf:Property rdfs:label`)
	objects := append(strings.Fields(`"x" "" "y"@de "z"@en 1 true () (:a) (_:x) [] "<b>"^^rdf:HTML`), resources...)
	predicates := strings.Fields(`a a a rdfs:label rdfs:comment rdfs:subClassOf rdfs:domain rdfs:range rdfs:isDefinedBy rdf:first rdf:rest rdf:value
		skos:broader skos:narrower skos:inScheme skos:hasTopConcept skos:memberList skos:notation skos:definition skos:example xl:prefLabel xl:literalForm
		owl:unionOf owl:onProperty owl:someValuesFrom owl:cardinality owl:inverseOf owl:oneOf owl:onDatatype owl:withRestrictions owl:members
		owl:propertyChainAxiom owl:annotatedSource owl:annotatedProperty owl:annotatedTarget owl:imports sh:property sh:path sh:minCount
		dcterms:creator dcterms:title dcterms:isReplacedBy :p`)
	statement := rapid.Custom(func(t *rapid.T) string {
		return rapid.SampledFrom(resources).Draw(t, "s") + " " + rapid.SampledFrom(predicates).Draw(t, "p") + " " + rapid.SampledFrom(objects).Draw(t, "o") + " .\n"
	})
	for seed := range 60 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			turtle := ":a rdfs:label 'a' .\n" + strings.Join(rapid.SliceOfN(statement, 20, 80).Example(seed), "")
			t.Log(turtle)
			dir := testkit.Folder(t, "-- v.ttl --\n"+testkit.Prelude+turtle)
			buildOnce(t, sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}}).Check()
		})
	}
}

func TestALongListThatManyShareIsGivenOnce(t *testing.T) {
	s := buildTurtle(t, ":codes sh:path :code ; sh:minCount 1 ; sh:in ( "+repeated(300, "'v%d'")+") .\n"+repeated(100, ":S%d a sh:NodeShape ; sh:property :codes ."))
	holds(t, s.Term("", "S7").One("tbody").Text(), "1..*", `"v3"`, "…")
	lacks(t, s.Read("index.html")+s.Read("terms/example/S7.html"), "v299")
	holds(t, s.Page("terms/example.html").One(".axioms").Text(), `"v299"`)
	holds(t, s.Read("downloads/example.ttl"), `"v299"`)
}
