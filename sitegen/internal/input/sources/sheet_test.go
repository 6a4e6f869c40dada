package sources

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func workbook(t *testing.T, dir string, sheets map[string][][]any) string {
	book, path := excelize.NewFile(), filepath.Join(dir, "t.xlsx")
	var err error
	for _, name := range slices.Sorted(maps.Keys(sheets)) {
		_, sheetErr := book.NewSheet(name)
		for i, row := range sheets[name] {
			err = errors.Join(err, sheetErr, book.SetSheetRow(name, fmt.Sprint("A", i+1), &row))
		}
	}
	if err := errors.Join(err, book.SaveAs(path)); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestPlainHeadings(t *testing.T) {
	g, problems := readText(`Namespace,http://example.org/ns#
Title (en),Things
NAME,label,Label (fr),definition@en,Comment,Example,Type,Parent,Domain,Range,Notation,Alternative label,Status
Work,,,,,,class
Book,A book,,,,,Class,Work
maker,Author,,,,,property,dct:creator,a BOOK,Author
Writer,Author,,,,,owl:Class
date,,,,,,datatype property,,Book,date
emma,,,,,,Book
tree,"Trees, shrubs",Arbres,Woody.,Tall.,An oak,,,,,007,"Wood; Bush, low",deprecated
C#,,,,,,,"Trees, shrubs"
oak,,,,,,,"007, C#"
`, Options{})
	expectProblems(t, problems)
	expectGraph(t, without(g, rdf.SKOS+"inScheme"), `
<http://example.org/ns> a skos:ConceptScheme ; dcterms:title "Things"@en .
:Work a rdfs:Class . :Book a rdfs:Class ; rdfs:label "A book" ; rdfs:subClassOf :Work .
:maker a rdf:Property ; rdfs:label "Author" ; rdfs:subPropertyOf dcterms:creator ; rdfs:domain :Book ; rdfs:range :Writer .
:Writer a owl:Class ; rdfs:label "Author" . :date a owl:DatatypeProperty ; rdfs:domain :Book ; rdfs:range xsd:date .
:emma a :Book .
:tree a skos:Concept ; skos:prefLabel "Trees, shrubs", "Arbres"@fr ; skos:definition "Woody."@en ; rdfs:comment "Tall." ;
	skos:example "An oak" ; skos:notation "007" ; skos:altLabel "Wood", "Bush, low" ;
	<http://www.w3.org/2003/06/sw-vocab-status/ns#term_status> "deprecated" .
:C%23 a skos:Concept ; skos:broader :tree . :oak a skos:Concept ; skos:broader :tree, :C%23 .`)
}

func TestPredicateHeadings(t *testing.T) {
	g, problems := readText(`ConceptScheme URI|http://example.org/ns
PREFIX|x|http://example.org/ns#
Thing|skos:altLabel@en(separator=";")|x:on^^xsd:date|^x:has|x:see(ignoreIf="-")|x:of(subjectColumn="B")|x:done^^xsd:boolean
x:a|b; (c; d)|2020-01-31|x:b|http://a.org/1,2|lost|Yes
x:b||31/01/2020||x:a, http://a.org/
x:c||||-
`, Options{})
	expectProblems(t, problems, "cell F3…subjectColumn…table-option", "cell C5…no xsd:date")
	expectGraph(t, without(g, rdf.SKOS+"inScheme", rdf.Type), `
:a skos:altLabel "b"@en, "(c; d)"@en ; :on "2020-01-31"^^xsd:date ; :see <http://a.org/1,2> ; :done true .
:b :has :a ; :on "31/01/2020" ; :see :a, <http://a.org/> .`)
}

func TestSKOSPlaysWorkbooksGiveTheirStatements(t *testing.T) {
	books, _ := filepath.Glob(filepath.Join(testkit.Shared(t, "sheets"), "*.xlsx"))
	for _, book := range books {
		got, problems := readFiles(Options{Language: "fr"}, book)
		expectProblems(t, problems)
		want, _ := readFiles(Options{}, strings.TrimSuffix(book, "xlsx")+"expected.ttl")
		// The converter infers these; no workbook has a column of skos:broader.
		if want = without(want, rdf.SKOS+"hasTopConcept", rdf.SKOS+"topConceptOf", rdf.SKOS+"broader"); !rdf.Isomorphic(got, want) {
			t.Errorf("%s gives\n%s\nnot\n%s", book, turtleOf(got), turtleOf(want))
		}
	}
	if len(books) < 5 {
		t.Errorf("only %d workbooks", len(books))
	}
}

func TestFormsOfOneTable(t *testing.T) {
	for _, text := range []string{
		"dct:issued^^xsd:date,Label （fr）,Ｎａｍｅ\n31.1.2020,Chêne,oak\n",
		"```csv\nName;label@FR;dct:issued^^xsd:date\n oak ;Chêne;31 Jan 2020\n```\n",
	} {
		g, problems := readText(text, inNamespace)
		expectProblems(t, problems)
		expectGraph(t, g, `:oak a skos:Concept ; skos:prefLabel "Chêne"@fr ; dcterms:issued "2020-01-31"^^xsd:date .`)
	}
}

func TestASheetMayHoldOnlyPrefixesAndTheScheme(t *testing.T) {
	g, problems := readFiles(Options{}, workbook(t, t.TempDir(), map[string][][]any{
		"about": {{"Scheme URI", "http://example.org/ns"}, {"PREFIX", "x", namespace}, {"dct:title", "Trees"}},
		"terms": {{"Scheme URI", "http://example.org/ns"}, {"URI", "skos:prefLabel"}, {"x:oak", "Oak"}},
	}))
	expectProblems(t, problems)
	expectGraph(t, g, `<http://example.org/ns> a skos:ConceptScheme ; dcterms:title "Trees" .
		:oak a skos:Concept ; skos:prefLabel "Oak" ; skos:inScheme <http://example.org/ns> .`)
}

func TestProblemsNameTheirCell(t *testing.T) {
	g, problems := readText(`Name,Label,Broader,Defintion,Notation
a,Animal,,,1-Mar
b,Bank,Animl,,1.23E+11
c,Bank
a,,Bank
,,a
d,#REF!,http://example.org/ns#e
`, inNamespace)
	expectProblems(t, problems, `cell D1…"Definition"?`, "cell E2…date", "cell E3…number", `cell C3…"Animal"?`,
		"cell C5…several terms", "cell A5…row 2", "cell A6…no name", "cell C7…no row", "cell B7…formula")
	if !strings.Contains(turtleOf(g), `skos:note "Broader: Animl"`) {
		t.Errorf("the link is lost:\n%s", turtleOf(g))
	}
	_, problems = readText("Name,Label\na,A\nb,B\n", Options{})
	expectProblems(t, problems, "cell A2…table-namespace")
}

func TestCodesThatAWorkbookConverted(t *testing.T) {
	day := time.Date(2024, 3, 1, 0, 0, 0, 0, time.UTC)
	g, problems := readFiles(inNamespace, workbook(t, t.TempDir(), map[string][][]any{
		"Birds": {{"Name", "Notation", "dct:issued"}, {"a", day, day}, {"b", 1.1}, {"c", 7}, {"d", "008"}, {"e", 123}, {"f", "1.1"}},
	}))
	expectProblems(t, problems, "t.xlsx[Birds]:2: warning: cell B2…date 2024-03-01", "cell B3…number 1.1", "cell B4…number 7")
	if !strings.Contains(turtleOf(g), `dcterms:issued "2024-03-01"^^xsd:date`) {
		t.Error(turtleOf(g))
	}
}

func TestMapping(t *testing.T) {
	const text = "key,kept,Label,samples,owner\na,yes,A,`x; y`; z,Ann\na,old,Former A,,Ann\n"
	mapping := Mapping{
		Files: []string{"t.csv"}, Namespace: namespace, Type: "class", Ignore: []string{"owner", "kept"},
		Columns: map[string]string{"Key": "Name", "samples": `skos:example(separator=";")`},
		Rows:    map[string][]string{"kept": {"Yes"}},
	}
	g, problems := readText(text, Options{Tables: []Mapping{mapping}})
	expectProblems(t, problems)
	expectGraph(t, g, ":a a rdfs:Class ; rdfs:label 'A' ; skos:example '`x; y`', 'z' .")

	mapping.Columns["ownr"] = "dct:creator"
	_, problems = readText(text, Options{Tables: []Mapping{mapping}})
	expectProblems(t, problems, `error…no column "ownr"…"owner"?`)
}

func TestTablesInAFolder(t *testing.T) {
	const (
		turtle = "-- v.ttl --\n:Book a owl:Class .\n"
		strays = "-- a.csv --\nName,Comment\nAnn,Ring her\n-- b.csv --\n\"x\n-- c.xlsx --\nPK\x03\x04\n-- d.csv --\nPropertyID,Price\n1,2\n"
		terms  = "-- t.csv --\nName,Label,Type,Parent\nAtlas,Atlas,class,Book\n"
		atlas  = `:Atlas a rdfs:Class ; rdfs:label "Atlas" ; rdfs:subClassOf :Book . `
		book   = ":Book a owl:Class . "
	)
	for name, c := range map[string]struct {
		archive  string
		options  Options
		graph    string
		problems []string
	}{
		"strays among RDF":        {turtle + strays, inNamespace, book, nil},
		"an export among RDF":     {turtle + "-- t.csv --\nName,Label\nBook,A book\n", inNamespace, book, nil},
		"more terms among RDF":    {turtle + terms, inNamespace, book + atlas, nil},
		"no namespace among RDF":  {turtle + terms, Options{}, book, []string{"warning…names no namespace"}},
		"other columns among RDF": {turtle + "-- t.csv --\nName,Label,Owner\na,A,Ann\n", inNamespace, book, []string{"warning…Owner"}},
		"an error among RDF":      {turtle + terms + "x,\"y\n", inNamespace, book, []string{"warning…quote"}},
		"strays among tables": {
			strays + terms + "-- u.csv --\nName,Definition,Type\nBook,,owl:Class\n", inNamespace, book + atlas + `:Book rdfs:label "Book" .`,
			[]string{"a.csv: warning", "b.csv: warning", "c.xlsx: warning", "d.csv: warning"},
		},
		"only a stray": {"-- t.csv --\nx,y\n1,2\n", inNamespace, "", []string{"error…we looked for"}},
	} {
		t.Run(name, func(t *testing.T) {
			g, problems := readFolder(t, c.archive, c.options)
			expectProblems(t, problems, c.problems...)
			expectGraph(t, g, c.graph)
		})
	}
}

func TestACellIsKeptOnceHoweverManyOfItsLinksFail(t *testing.T) {
	b := rdf.NewBuilder()
	problems := Read(b, "t.csv", []byte("Name,Label,Broader\na,A,"+strings.Repeat("b;", 1000)), inNamespace)
	if len(b.Statements()) != 3 || len(problems) != 201 {
		t.Errorf("%d statements and %d problems", len(b.Statements()), len(problems))
	}
}

func FuzzTable(f *testing.F) {
	f.Add(constraintHeader + "S,rdf:type,IRI,,a:b c:d,picklist,S,y\n,title,literal,xsd:date,/a/,pattern,,recommended\n")
	f.Add("URI,http://a/\nPREFIX,a,http://a/\ndct:title,T\nName,Type,Broader,^a:b@en(separator=\";\")\nx,class,y,\"z;(\"\n")
	f.Fuzz(func(t *testing.T, text string) {
		g, problems := readText(text, Options{})
		if problems.HasErrors() {
			return
		}
		b := rdf.NewBuilder()
		if again := Read(b, "t.ttl", []byte(turtleOf(g)), Options{}); len(g.Triples()) > 0 && (again.HasErrors() || !rdf.Isomorphic(g, b.Graph())) {
			t.Errorf("%v\n%s", again, turtleOf(g))
		}
	})
}

func BenchmarkSheet(b *testing.B) {
	var text strings.Builder
	text.WriteString("Name,Label,Definition,Broader\n")
	for i := range 50_000 {
		fmt.Fprintf(&text, "c%d,Concept %d,A concept that is defined in a sentence of an ordinary length.,Concept %d\n", i, i, i/10)
	}
	b.SetBytes(int64(text.Len()))
	for b.Loop() {
		readText(text.String(), inNamespace)
	}
}
