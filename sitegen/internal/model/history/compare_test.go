package history

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

const ns = "http://example.org/v#"

// graphOf reads Turtle that needs no prefixes declared. Any further texts are annotations.
func graphOf(t testing.TB, texts ...string) *termgraph.Graph {
	t.Helper()
	prefixes := "@prefix : <" + ns + "> .\n"
	for _, prefix := range rdf.CommonPrefixes() {
		prefixes += fmt.Sprintf("@prefix %s: <%s> .\n", prefix.Name, prefix.Namespace)
	}
	b := rdf.NewBuilder()
	for _, text := range texts {
		if problems := syntax.Read(b, "test.ttl", []byte(prefixes+text), syntax.Options{Syntax: syntax.Turtle}); len(problems) > 0 {
			t.Fatal(problems)
		}
	}
	return termgraph.Build(b.Graph(), termgraph.Options{
		Vocabularies: []rdf.Prefix{{Name: "v", Namespace: ns}}, AnnotationFiles: len(texts) - 1,
	})
}

func textOf(t testing.TB, report Report) string {
	t.Helper()
	var text strings.Builder
	if err := report.WriteText(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

const cast = `:A a owl:Class . :B a owl:Class . :C a owl:Class ; rdfs:subClassOf :B . :p a rdf:Property . :q a rdf:Property .
	:x a skos:Concept . :y a skos:Concept . `

func TestNoChangeOfMeaning(t *testing.T) {
	for name, texts := range map[string][2]string{
		"wrapping":         {`:A rdfs:comment "One two - three."@en .`, `:A rdfs:comment """` + "\n\tOne two\n\t- three.\n" + `"""@en .`},
		"wrapped Japanese": {`:A rdfs:comment "情報資源"@ja .`, `:A rdfs:comment """情報` + "\n\t" + `資源"""@ja .`},
		"composition":      {`:A rdfs:label "caf\u00E9"@fr .`, `:A rdfs:label "cafe\u0301"@fr .`},
		"region":           {`:A rdfs:label "A"@en-US .`, `:A rdfs:label "A"@EN .`},
		"region and none":  {`:A rdfs:label "A"@en-GB, "B"@fr .`, `:A rdfs:label "A"@en, "B"@fr-FR .`},
		"region twice":     {`:A rdfs:label "A"@en-US, "A"@en .`, `:A rdfs:label "A"@en .`},
		"wrapped rights":   {`:A dc:rights "All ours." .`, `:A dc:rights "All\n  ours." .`},
		"wrapped in shape": {`:A sh:property [ sh:name "a b" ; sh:message "c d" ] .`, `:A sh:property [ sh:name "a  b" ; sh:message "c\nd" ] .`},
		"tag added":        {`:A rdfs:label "A" .`, `:A rdfs:label "A"@en .`},
		"description":      {`:A rdfs:comment "D" ; dc:description "C" .`, `:A rdfs:comment "D" ; dcterms:description "C" .`},
		"other element":    {`:A dc:subject "S" .`, `:A dcterms:subject "S" .`},
		"typed date":       {`:A dcterms:issued "2008-01-14" .`, `:A dcterms:issued "2008-01-14"^^xsd:date .`},
		"string":           {`:x skos:notation "1" .`, `:x skos:notation "1"^^xsd:string .`},
		"other end":        {`:x skos:broader :y .`, `:y skos:narrower :x .`},
		"both ends":        {`:p owl:inverseOf :q .`, `:p owl:inverseOf :q . :q owl:inverseOf :p .`},
		"union's order":    {`:p rdfs:domain [ owl:unionOf (:A :B) ] .`, `:p rdfs:domain _:n . _:n a owl:Class ; owl:unionOf (:B :A) .`},
		"enumeration":      {`:A owl:oneOf (:x :y) .`, `:A owl:oneOf (:y :x) .`},
		"blank order":      {`:A :p [ :q 1 ], [ :q 2 ] .`, `:A :p [ :q 2 ], [ :q 1 ] .`},
		"class of classes": {`:D a rdfs:Class .`, `:D a owl:Class .`},
		"not deprecated":   {``, `:A owl:deprecated false .`},
	} {
		for _, order := range [][2]string{texts, {texts[1], texts[0]}} {
			if report := Compare(graphOf(t, cast+order[0]), graphOf(t, cast+order[1])); !report.IsEmpty() {
				t.Errorf("%s:\n%s", name, textOf(t, report))
			}
		}
	}
}

func TestAnnotationsNeverCount(t *testing.T) {
	source := cast + `:A rdfs:comment "The definition."@en .`
	annotations := `:A skos:definition "Ours."@en ; skos:example "e" ; owl:deprecated true . :p owl:inverseOf :q ; a owl:ObjectProperty .
		:x dcterms:replaces :y .`
	if report := Compare(graphOf(t, source), graphOf(t, source, annotations)); !report.IsEmpty() {
		t.Error(textOf(t, report))
	}
}

func TestChanges(t *testing.T) {
	for _, test := range []struct{ before, after, want string }{
		{``, `:D a owl:Class ; rdfs:subClassOf :A .`, "v:D: added"},
		{`:D a owl:Class .`, ``, "v:D: removed [breaking]"},
		{``, `:A owl:deprecated true .`, "v:A: deprecated\n  + Deprecated: true"},
		{`:A vs:term_status "archaic" .`, ``, "v:A: restored, details changed\n  - Deprecated: true\n  - Status: archaic"},
		{`:A rdfs:label "Big cat"@en, "Chat"@fr .`, `:A rdfs:label "Large cat"@en, "Chat"@fr .`, "v:A: reworded\n  ~ Label (en): [-Big-]{+Large+} cat"},
		{`:A rdfs:label "Big cat" .`, `:A rdfs:label "Large cat"@en .`, "v:A: reworded\n  ~ Label (en): [-Big-]{+Large+} cat"},
		{`:A rdfs:label "A" .`, `:A rdfs:label "A", "A"@fr .`, "v:A: reworded\n  + Label (fr): A"},
		{`:A rdfs:comment "C" .`, `:A rdfs:comment "C" ; skos:definition "D" .`, "v:A: reworded\n  + Definition: D"},
		{
			`:A skos:note "Apples grow on trees.", "Boats float well." .`, `:A skos:note "All boats float well.", "Ripe apples grow on trees.", "New." .`,
			"v:A: reworded\n  ~ Note: [-Apples-]{+Ripe apples+} grow on trees.\n  ~ Note: [-Boats-]{+All boats+} float well.\n  + Note: New.",
		},
		{
			`:A rdfs:comment "See [it](http://a.example/)." .`, `:A rdfs:comment "See [it](http://b.example/)." .`,
			"v:A: reworded\n  ~ Definition: See [it](http://[-a-]{+b+}.example/).",
		},
		{`:A dc:publisher "Us"@en .`, `:A dc:publisher :x .`, "v:A: reworded, links changed\n  + Publisher: v:x\n  - Publisher (en): Us"},
		{
			`:A rdfs:label "Color"@en-US, "Colour"@en-GB .`, `:A rdfs:label "Colour"@en-US, "Color"@en-GB .`,
			"v:A: reworded\n  ~ Label (en): [-Color-]{+Colour+}\n  ~ Label (en-GB): [-Colour-]{+Color+}",
		},
		{
			`:A rdfs:label "Color"@en-US, "Colour"@en .`, `:A rdfs:label "Colour"@en-US, "Color"@en .`,
			"v:A: reworded\n  ~ Label (en): [-Colour-]{+Color+}\n  ~ Label (en-US): [-Color-]{+Colour+}",
		},
		{`:A rdfs:label "a", "b"@fr .`, `:A rdfs:label "b", "a"@fr .`, "v:A: reworded\n  ~ Label: [-a-]{+b+}\n  ~ Label (fr): [-b-]{+a+}"},
		{`:A rdfs:label "A"@en-US .`, `:A rdfs:label "A"@en-GB .`, "v:A: reworded\n  - Label (en): A\n  + Label (en-GB): A"},
		{`:A rdfs:label "A"@en-US .`, `:A rdfs:label "A"@en-US, "B"@en .`, "v:A: reworded\n  + Label (en): B"},
		{`:x skos:notation "a b" .`, `:x skos:notation "a  b" .`, "v:x: details changed [breaking]\n  - Notation: a b [breaking]\n  + Notation: \"a␣␣b\""},
		{`:A :p "a"^^:t .`, `:A :p "a\n"^^:t .`, "v:A: details changed\n  - v:p: a^^v:t\n  + v:p: \"a\\n\"^^v:t"},
		{`:A :p "1" .`, `:A :p 1 .`, "v:A: details changed\n  - v:p: 1\n  + v:p: 1^^xsd:integer"},
		{`:p rdfs:subPropertyOf :q .`, ``, "v:p: links changed [breaking]\n  - Subproperty of: v:q [breaking]"},
		{``, `:p rdfs:subPropertyOf :q .`, "v:p: links changed\n  + Subproperty of: v:q"},
		{`:A rdfs:subClassOf :B .`, `:A rdfs:subClassOf :C .`, "v:A: links changed\n  - Subclass of: v:B\n  + Subclass of: v:C"},
		{`:A rdfs:subClassOf foaf:Agent .`, `:A rdfs:subClassOf :C . :B rdfs:subClassOf foaf:Agent .`, "v:A: links changed\n  - Subclass of: foaf:Agent\n  + Subclass of: v:C\n\nv:B: links changed\n  + Subclass of: foaf:Agent"},
		{`:A rdfs:subClassOf :A .`, ``, "v:A: links changed\n  - Subclass of: v:A"},
		{`:y skos:narrower :x .`, ``, "v:y: links changed [breaking]\n  - Narrower: v:x [breaking]"},
		{``, `:p rdfs:range :A .`, "v:p: links changed [breaking]\n  + Range: v:A [breaking]"},
		{`:p rdfs:range :B .`, `:p rdfs:range :C .`, "v:p: links changed [breaking]\n  - Range: v:B\n  + Range: v:C [breaking]"},
		{`:p rdfs:range :C .`, `:p rdfs:range [ owl:unionOf (:A :B) ] .`, "v:p: links changed\n  - Range: v:C\n  + Range: v:A or v:B"},
		{`:p rdfs:range :A .`, `:p dcam:rangeIncludes :A .`, "v:p: links changed\n  - Range: v:A\n  + Range includes: v:A"},
		{``, `:p a owl:FunctionalProperty .`, "v:p: details changed [breaking]\n  + Characteristics: functional [breaking]"},
		{``, `:p a owl:ObjectProperty .`, "v:p: details changed\n  - Type of term: Property\n  + Type of term: Object property"},
		{`:D a owl:Class .`, `:D a rdfs:Datatype .`, "v:D: details changed [breaking]\n  - Type of term: Class [breaking]\n  + Type of term: Datatype [breaking]"},
		{
			``, `:A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :B ] .`,
			"v:A: links changed [breaking]\n  + Subclass of: v:p some v:B [breaking]",
		},
		{
			`:A rdfs:label "A" .`, `:A rdfs:label "A" . [] owl:annotatedSource :A ; owl:annotatedProperty rdfs:label ; owl:annotatedTarget "A" ; dc:source "S" .`,
			"v:A: details changed\n  + label/source: S",
		},
		{`: a owl:Ontology ; owl:versionInfo "1" .`, `: a owl:Ontology ; owl:versionInfo "2" .`, "vocabulary <" + ns + ">: details changed\n  - Version: 1\n  + Version: 2"},
		{``, `[ owl:complementOf :A ; rdfs:subClassOf :B ] .`, "(no term): details changed\n  + Statements: not v:A Subclass of v:B"},
	} {
		text := strings.TrimSpace(textOf(t, Compare(graphOf(t, cast+test.before), graphOf(t, cast+test.after))))
		if got := strings.TrimSpace(text[:max(0, strings.LastIndexByte(text, '\n'))]); got != test.want {
			t.Errorf("from %q to %q:\n%s\nwant:\n%s", test.before, test.after, got, test.want)
		}
	}
}

func TestPrefixesMayDiffer(t *testing.T) {
	before := graphOf(t, `@prefix old: <http://other.example/> . :A a owl:Class ; old:note "kept" ; rdfs:subClassOf old:B .`)
	after := graphOf(t, `@prefix new: <http://other.example/> . :A a owl:Class ; new:note "kept" ; rdfs:subClassOf new:C .`)
	if got, want := textOf(t, Compare(before, after)), "  - Subclass of: new:B [breaking]\n  + Subclass of: new:C\n\n"; !strings.Contains(got, "]\n"+want) {
		t.Errorf("got:\n%s", got)
	}
}

func BenchmarkCompare(b *testing.B) {
	var text strings.Builder
	for i := range 100_000 {
		fmt.Fprintf(&text, ":c%d a skos:Concept ; skos:prefLabel \"Concept %d\"@en ; skos:definition \"One of many.\"@en ; skos:broader :c%d .\n", i, i, i/10)
	}
	before, after := graphOf(b, text.String()), graphOf(b, strings.ReplaceAll(text.String(), `7"@en`, `7 again"@en`))
	for b.Loop() {
		Compare(before, after)
	}
}
