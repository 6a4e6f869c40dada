package sources

import (
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestProfileIsSHACL(t *testing.T) {
	g, problems := readText(`Our profile
Shape ID;shapeLabel;PROPERTYID;propertyLabel;propertyLabel (fr);Mandatory;repeatable;valueShape;note;Severity;MARC
Book;A book;;;;;;;What we lend.
;;rdf:type
;;dct:title;Title;Titre;Y;FAUX;;As printed.;warning;245

Some one;;dct:title dc:title;;;0;1
Book;;dct:creator;;;recommended;;Some one
`, Options{Namespace: namespace, Language: "en"})
	expectProblems(t, problems)
	expectGraph(t, g, `
:Book a sh:NodeShape ; sh:order 1 ; rdfs:label "A book"@en ; sh:description "What we lend."@en ; sh:property :Book.rdf-type,
	:Book.title, :Book.creator, [ sh:path dcterms:creator ; sh:minCount 1 ; sh:severity sh:Warning ] .
:Book.rdf-type a sh:PropertyShape ; sh:path rdf:type ; sh:order 1 .
:Book.title a sh:PropertyShape ; sh:path dcterms:title ; sh:order 2 ; sh:name "Title"@en, "Titre"@fr ; sh:minCount 1 ;
	sh:maxCount 1 ; sh:description "As printed."@en ; sh:severity sh:Warning ; skos:note "MARC: 245"@en .
:Book.creator a sh:PropertyShape ; sh:path dcterms:creator ; sh:order 3 ; sh:node :Some-one .
:Some-one a sh:NodeShape ; sh:order 2 ; rdfs:label "Some one"@en ; sh:property :Some-one.title .
:Some-one.title a sh:PropertyShape ; sh:order 1 ;
	sh:path [ sh:alternativePath ( dcterms:title <http://purl.org/dc/elements/1.1/title> ) ] .`)
}

const constraintHeader = "shapeID,propertyID,valueNodeType,valueDataType,valueConstraint,valueConstraintType,valueShape,mandatory\n"

// readRows reads rows for one property of the shape S, and returns only their constraints.
func readRows(t *testing.T, rows string, problems ...string) *rdf.Graph {
	t.Helper()
	g, got := readText(constraintHeader+"S,dct:date,"+strings.ReplaceAll(rows, "\n", "\n,dct:date,"), inNamespace)
	expectProblems(t, got, problems...)
	return without(g, rdf.Type, rdf.RDFS+"label", rdf.SHACL+"property", rdf.SHACL+"path", rdf.SHACL+"order")
}

func TestConstraints(t *testing.T) {
	for rows, want := range map[string]string{
		`URI | Blank node`:                      `sh:nodeKind sh:BlankNodeOrIRI`,
		`,xsd:date or xsd:gYear`:                `sh:or ( [ sh:datatype xsd:date ] [ sh:datatype xsd:gYear ] )`,
		`IRI literal,xsd:date`:                  `sh:or ( [ sh:nodeKind sh:IRI ] [ sh:nodeKind sh:Literal ; sh:datatype xsd:date ] )`,
		`,,"""City, University"""`:              `sh:in ( "City, University" )`,
		`,,"skos:a,skos:b"`:                     `sh:in ( skos:a skos:b )`,
		`,,"Art history, Science",picklist`:     `sh:in ( "Art history" "Science" )`,
		`,,"a, b | c",Pick list`:                `sh:in ( "a, b" "c" )`,
		`,,"Sloop ""Gaff ketch""",picklist`:     `sh:in ( "Sloop" "Gaff ketch" )`,
		`,xsd:integer,1;2,picklist`:             `sh:datatype xsd:integer ; sh:in ( 1 2 )`,
		`,,http://a.org/ http://b.org/,IRIstem`: `sh:nodeKind sh:IRI ; sh:pattern "^(http://a\\.org/|http://b\\.org/)"`,
		`,,"/^a{1,2} b$/i",pattern`:             `sh:pattern "^a{1,2} b$" ; sh:flags "i"`,
		`,xsd:string,"@en,zh-hans",languageTag`: `sh:datatype rdf:langString ; sh:languageIn ( "en" "zh-Hans" )`,
		",,2,minLength\n,,9,maxLength":          `sh:minLength 2 ; sh:maxLength 9`,
		",,-1,minInclusive\n,,0.5,maxInclusive": `sh:minInclusive -1 ; sh:maxInclusive 0.5`,
		`,xsd:gYear,1450,minInclusive`:          `sh:datatype xsd:gYear ; sh:minInclusive "1450"^^xsd:gYear`,
		",,a,pattern\n,,b,pattern":              `sh:or ( [ sh:pattern "a" ] [ sh:pattern "b" ] )`,
		"IRI,,,,S,y\nliteral,,,,,y":             `sh:minCount 1 ; sh:or ( [ sh:nodeKind sh:IRI ; sh:node :S ] [ sh:nodeKind sh:Literal ] )`,
		"IRI,,,,,y\nliteral,,,,,n": `sh:or ( [ sh:nodeKind sh:IRI ] [ sh:nodeKind sh:Literal ] ) ; sh:qualifiedMinCount 1 ;
			sh:qualifiedValueShape [ sh:nodeKind sh:IRI ] . :S.date-2 sh:qualifiedMinCount 0 ; sh:qualifiedValueShape [ sh:nodeKind sh:Literal ]`,
	} {
		t.Run(rows, func(t *testing.T) { expectGraph(t, readRows(t, rows), ":S.date "+want+" .") })
	}
}

func TestACellThatIsNotUnderstoodIsReportedAndKept(t *testing.T) {
	for rows, want := range map[string][2]string{
		`litteral`:           {`cell C2…"literal"?`, `skos:note "valueNodeType: litteral"`},
		`,xsd:datetime`:      {`cell D2…"xsd:dateTime"?`, `skos:note "valueDataType: xsd:datetime"`},
		`,string`:            {`cell D2…"xsd:string"?`, `skos:note "valueDataType: string"`},
		`IRI,xsd:date`:       {`cell D2`, `sh:nodeKind sh:IRI ; skos:note "valueDataType: xsd:date"`},
		`,,a,picklst`:        {`cell F2…"picklist"?`, `skos:note "valueConstraint: a", "valueConstraintType: picklst"`},
		`,,(a,pattern`:       {`cell E2…missing closing )`, `skos:note "valueConstraint: (a"`},
		`,,two,minLength`:    {`cell E2`, `skos:note "valueConstraint: two"`},
		`,,,,s`:              {`cell G2…table-link`, `sh:node :s`},
		`,,,,,if applicable`: {`cell H2`, `skos:note "mandatory: if applicable"`},
		`IRI,,skso:a`:        {`cell E2…"skos"?`, `sh:nodeKind sh:IRI ; sh:in ( <urn:undeclared:skso:a> )`},
	} {
		t.Run(rows, func(t *testing.T) { expectGraph(t, readRows(t, rows, want[0]), ":S.date "+want[1]+" .") })
	}
}

func TestLooseNamesAndHeadings(t *testing.T) {
	g, problems := readText("propertyID,mandatroy,note\ntitle,true,\"two\nlines\"\n@id\ndc:title\n", inNamespace)
	expectProblems(t, problems, `t.csv:1: warning: cell B1…"mandatory"?`, `t.csv:2: warning: cell A2…"dct:title"?`,
		`t.csv:4: warning: cell A3…"@id"`)
	expectGraph(t, without(g, rdf.Type, rdf.SHACL+"property", rdf.SHACL+"order", rdf.SHACL+"description"), `
:default rdfs:label "default" .
:default.title sh:path <urn:undeclared:title> ; sh:name "title" ; sh:minCount 1 .
:default.id sh:path <urn:undeclared:id> ; sh:name "@id" .
:default.title-2 sh:path <http://purl.org/dc/elements/1.1/title> .`)
}

func TestAWorkbooksTruthValuesAndNumbers(t *testing.T) {
	g, problems := readFiles(inNamespace, workbook(t, t.TempDir(), map[string][][]any{"profile": {
		{"propertyID", "mandatory", "repeatable", "valueConstraint", "valueConstraintType"},
		{"dct:extent", true, false, 2.5, "maxInclusive"},
	}}))
	expectProblems(t, problems)
	expectGraph(t, without(g, rdf.Type, rdf.RDFS+"label", rdf.SHACL+"property", rdf.SHACL+"order"),
		":default.extent sh:path dcterms:extent ; sh:minCount 1 ; sh:maxCount 1 ; sh:maxInclusive 2.5 .")
}

func TestTheNearestDeclarationOfAPrefixWins(t *testing.T) {
	dir := testkit.Folder(t, "-- ns.csv --\nPrefix,Namespace\na:,http://beside/\nb,<http://beside/>\n")
	book := workbook(t, dir, map[string][][]any{
		"profile":  {{"propertyID"}, {"a:p"}, {"b:q"}, {"c:r"}, {"sdo:s"}},
		"prefixes": {{"prefix", "namespace"}, {"a", "http://sheet/"}},
	})
	g, problems := readFiles(Options{Prefixes: map[string]string{"b": "http://configured/", "c": "http://configured/"}}, book)
	expectProblems(t, problems)
	for _, iri := range []string{"http://sheet/p", "http://beside/q", "http://configured/r", "https://schema.org/s"} {
		if g.Lookup(iri) == rdf.None {
			t.Errorf("no %s in\n%s", iri, turtleOf(g))
		}
	}
}

func TestEachOfDCMIsTablesIsReadOrRefusedWithItsCause(t *testing.T) {
	want := map[string][]string{
		"TAPtemplate.xlsx":              {"error…table-empty"},
		"namespaces.csv":                {"error…only declares prefixes"},
		"bothBlankAndFilledShapeID.csv": {":3: error…4 cells"},
		"noPropertyID.csv":              {`error…"propertyID"`},
		"srap.csv":                      {"warning: cell G3…prefix-undeclared"},
		"dcat-ap.csv":                   {`warning: cell C42…"spdx"?`},
		"ap_recipe.csv":                 {"cell E1…two columns", `cell I8…"AggregateRating"?`, `"NutritionInformation"?`, "cell C62"},
		"IRIwithLiteralDatatype.csv":    {"warning: cell E2"},
		"valueDataTypeWrong.csv":        {"warning: cell C2"},
		"valueNodeTypeWrong.csv":        {"warning: cell C2"},
		"valueNodeTypeTwice.csv":        {"warning: cell C1…twice"},
	}
	err := filepath.WalkDir(testkit.Shared(t, "dctap")+string(filepath.Separator), func(path string, _ fs.DirEntry, err error) error {
		if HasTableExtension(path) {
			g, problems := readFiles(Options{}, path)
			if expectProblems(t, problems, want[filepath.Base(path)]...); !problems.HasErrors() && g.Lookup(rdf.SHACL+"path") == rdf.None {
				t.Errorf("%s has no rows", path)
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
