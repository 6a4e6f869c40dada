package lint

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func load(t testing.TB, path string) (*publication.Publication, diag.List) {
	t.Helper()
	p, problems := project.Load([]string{path}, "")
	if problems.HasErrors() {
		t.Fatal(problems)
	}
	pub, problems := publication.Load(p, nil)
	if pub == nil {
		t.Fatal(problems)
	}
	return pub, problems
}

func check(t testing.TB, path string) diag.List {
	t.Helper()
	pub, problems := load(t, path)
	return Check(pub, problems, func(path string) bool {
		return slices.Contains([]string{"index.html", "assets/logo.png", "releases/index.html"}, path)
	})
}

// sound is a vocabulary with nothing to report, all on its first line.
func sound() string {
	text := "@prefix v: <http://example.org/v#> . @prefix : <http://example.org/v#> . "
	for _, prefix := range rdf.CommonPrefixes()[:11] {
		text += fmt.Sprintf("@prefix %s: <%s> . ", prefix.Name, prefix.Namespace)
	}
	text += `<http://example.org/v> a owl:Ontology . `
	for _, kind := range [][2]string{
		{"owl:Class", "Agent Book Person"}, {"rdfs:Datatype", "Code"}, {"rdf:Property", "author wrote"}, {"skos:Concept", "red blue pink"},
	} {
		for name := range strings.FieldsSeq(kind[1]) {
			text += fmt.Sprintf(`:%s a %s ; rdfs:label "%[1]s"@en ; rdfs:comment "Defined."@en . `, name, kind[0])
		}
	}
	return text + "\n"
}

// describe gives each finding as "line code: message (hint)".
func describe(findings diag.List) string {
	var lines []string
	for _, f := range findings {
		lines = append(lines, fmt.Sprintf("%d %s: %s (%s)", f.Line, f.Code, f.Message, f.Hint))
	}
	return strings.Join(lines, "\n")
}

// expect wants one finding for each text, in order, that has the text in its description.
func expect(t *testing.T, findings diag.List, wanted ...string) {
	t.Helper()
	matches := len(findings) == len(wanted)
	for i := 0; matches && i < len(wanted); i++ {
		matches = strings.Contains(describe(findings[i:i+1]), wanted[i]) && findings[i].Hint != ""
	}
	if !matches {
		t.Errorf("got:\n%s\nwant:\n%s", describe(findings), strings.Join(wanted, "\n"))
	}
}

func checkTurtle(t *testing.T, statements string) diag.List {
	t.Helper()
	return check(t, testkit.Folder(t, "-- vocab/v.ttl --\n"+sound()+statements))
}

func TestFaults(t *testing.T) {
	for _, test := range [][2]string{
		{`:author rdfs:range :Persn .`, "undefined-term: v:Persn is not defined, but v:author refers to it (did you mean v:Person?"},
		{`:author rdfs:range :Author .`, "undefined-term: v:Author is not defined, but v:author refers to it (define it"},
		{`:Book rdfs:subClassOf [ owl:onProperty :autor ; owl:minCardinality 1 ] .`, "undefined-term: v:autor is not defined, but v:Book refers"},
		{`:Book rdfs:subclassOf :Agent . :Person rdfs:subclassOf :Agent .`, "misspelt-term: rdfs:subclassOf does not exist (used 2 times) (did you mean rdfs:subClassOf?)"},
		{`:Book rdf:label "B" .`, "misspelt-term: rdf:label does not exist (did you mean rdfs:label?)"},
		{`:Book dc:license "B" .`, "misspelt-term: dc:license does not exist (did you mean dcterms:license?)"},
		{`:Book skos:note "1"^^xsd:Integer .`, "misspelt-term: xsd:Integer does not exist (did you mean xsd:integer?)"},
		{`:Book <https://www.w3.org/2004/02/skos/core#note> "B" .`, "misspelt-namespace: <https://www.w3.org/2004/02/skos/core#> is not the namespace of skos"},
		{`:Book <http://purl.org/dc/terms#title> "B" .`, "(did you mean <http://purl.org/dc/terms/>?"},
		{`:Book <http://www.w3.org/2002/07/owlversionInfo> "1" .`, "(did you mean <http://www.w3.org/2002/07/owl#>?"},
		{`@prefix skos: <http://www.w3.org/2008/05/skos#> . :Book skos:note "B" .`, "(did you mean <http://www.w3.org/2004/02/skos/core#>?"},
		{`:New a owl:Class ; rdfs:label " " ; rdfs:comment "C" .`, "missing-label: v:New has no label"},
		{`:New a owl:Class ; rdfs:label "New" .`, "missing-definition: v:New has no definition"},
		{`:Annal a owl:Class ; rdfs:label "Book" ; rdfs:comment "C" .`, `duplicate-label: v:Annal has the label "Book", and so has v:Book`},
		{`:Book rdfs:subClassOf :Book .`, "hierarchy-cycle: v:Book is its own rdfs:subClassOf"},
		{`:red skos:broader :blue ; skos:narrower :pink . :blue skos:broader :pink .`, "hierarchy-cycle: v:blue is its own ancestor, by way of v:pink, v:red"},
		{`:Book rdfs:subClassOf :author .`, "wrong-kind: v:Book has rdfs:subClassOf v:author, which is a property but must be a class or datatype"},
		{`:Book rdfs:subPropertyOf :author .`, "wrong-kind: v:Book is a class, but only a property can have rdfs:subPropertyOf"},
		{`:author rdfs:range dcterms:creator .`, "wrong-kind: v:author has rdfs:range dcterms:creator, which is a property"},
		{`:author rdfs:range "Person" .`, `wrong-kind: v:author has the text "Person" as its rdfs:range`},
		{`:author a owl:ObjectProperty ; rdfs:range xsd:string .`, "must be a class for an object property"},
		{`:author a owl:DatatypeProperty ; rdfs:range :Person .`, "must be a datatype for a datatype property"},
		{`:author dcam:rangeIncludes :Person, :Code .`, "v:Code, which is a datatype but stands among classes"},
		{
			`:author owl:inverseOf :wrote ; rdfs:range :Person . :wrote rdfs:domain :Book .`,
			"inverse-mismatch: v:wrote has the domain v:Book, but its inverse v:author has the range v:Person",
		},
		{`:Person rdfs:subClassOf :Agent . :Agent dcterms:isReplacedBy :Book .`, "rests-on-deprecated: v:Person has rdfs:subClassOf v:Agent, which is deprecated (its successor is v:Book)"},
		{`:red owl:deprecated true ; skos:narrower :pink .`, "rests-on-deprecated: v:pink has the broader concept v:red"},
		{`:red a skos:Collection .`, "skos-kind-clash: v:red is both a collection and a concept"},
		{`:red skos:altLabel "r"@en ; skos:hiddenLabel "r"@EN .`, "skos-label-clash"},
		{`:red skos:prefLabel "r"@en, "s"@en .`, "skos-preferred-labels"},
		{`:red skos:broader :blue . :pink skos:narrower :blue ; skos:related :red . :red skos:related :pink .`, "skos-related-ancestor: v:pink is related to its descendant v:red"},
		{`:red skos:exactMatch :blue . :blue skos:narrowMatch :red .`, "skos-match-clash"},
		{`:Book dcterms:issued "2021-02-29"^^xsd:date .`, `bad-date: v:Book has dcterms:issued "2021-02-29", which is no xsd:date`},
		{`:Book dcterms:issued "2021-02-01"^^xsd:dateTime .`, "bad-date"},
		{`:Book dcterms:modified "1/2/2021" .`, "bad-date"},
		{`:Book dcterms:created "2021-02-01" ; dcterms:modified "2020" .`, "stale-date: v:Book was last modified on 2020, before"},
		{`<http://example.org/v> dcterms:modified "2012-06-14" . :Book dcterms:issued "2020-01-20" .`, "stale-date: <http://example.org/v> was last modified"},
		{`:Book skos:note "a"@english, "b"@english .`, `bad-language-tag: "english" is no language tag (used 2 times)`},
		{`:Book skos:note "a"@jp .`, "bad-language-tag"},
		{`:Book skos:note "Un cafÃ©."@fr .`, `garbled-text: v:Book has garbled text: "cafÃ©." (did you mean "café."?`},
	} {
		t.Run(test[0], func(t *testing.T) {
			findings := checkTurtle(t, test[0])
			if expect(t, findings, test[1]); len(findings) == 1 && findings[0].Line != 2 {
				t.Errorf("the finding is on line %d", findings[0].Line)
			}
		})
	}
}

func TestQuietOnWhatIsSound(t *testing.T) {
	for _, statements := range []string{
		`:Book rdfs:seeAlso :guide.html, <http://example.org/v#a/b>, <https://www.w3.org/2002/07/owl#Class> ; rdfs:isDefinedBy : .`,
		`:Book rdfs:subClassOf <http://other.example/Thing> ; rdf:_12 :Agent ; <http://other.example/terms/title> "B" .`,
		`:book a rdf:Property ; rdfs:label "Book"@en ; rdfs:comment "C" .`,
		`:Tome a owl:Class ; rdfs:label "Book"@en ; owl:equivalentClass :Book .`,
		`:Old a owl:Class ; owl:deprecated true ; rdfs:subClassOf :Agent . :Agent owl:deprecated true .`,
		`:P1_has a rdf:Property ; rdfs:label "has" ; rdfs:comment "C" . :P2_has a rdf:Property ; rdfs:label "has" ; owl:inverseOf :P1_has .`,
		`:Book rdfs:label "Ding"@de . :Agent rdfs:label "Ding"@de .`,
		`:author dcam:rangeIncludes :Person, xsd:string .`,
		`:Person rdfs:subClassOf :Agent . :author owl:inverseOf :wrote ; rdfs:range :Person . :wrote rdfs:domain :Agent .`,
		`:Person rdfs:subClassOf :Agent . :Book rdfs:subClassOf :Agent, :Person .`,
		`:red skos:prefLabel "r"@en, "r"@en-GB ; skos:altLabel "r"@fr ; skos:broader :blue ; skos:related :pink . :pink skos:broader :blue .`,
		`:Book dcterms:issued "2020", "2020-02-29"^^xsd:date, "-0044-03-15Z"^^xsd:date, "2020-01-01T10:00:00" ; dc:date "1990/..", "1990/2000" .`,
		`:Book dcterms:created "2020-05-01" ; dcterms:modified "2020" ; skos:note "a"@zh-Hant-TW, "b"@x-private, "c"@gsw .`,
	} {
		t.Run(statements, func(t *testing.T) { expect(t, checkTurtle(t, statements)) })
	}
}

func TestAHabitIsOneFinding(t *testing.T) {
	statements := ""
	for i := range 30 {
		statements += fmt.Sprintf(":C%d a owl:Class ; rdfs:label \"%[1]d\" .\n", i)
	}
	expect(t, checkTurtle(t, statements), "30 of 36 terms of v have no definition")
}

func TestHierarchyLostSinceARelease(t *testing.T) {
	old, current := sound(), sound()
	for i := range minLostLinks {
		current += fmt.Sprintf(":C%d a owl:Class ; rdfs:label \"%[1]d\" ; rdfs:comment \"C\" .\n", i)
		old += fmt.Sprintf(":C%d rdfs:subClassOf :Book .\n", i)
	}
	files := "-- dcdocs.yaml --\nreleases: [{version: '1.0', files: [old.ttl]}]\n-- old.ttl --\n" + old + "-- vocab/v.ttl --\n" + current
	expect(t, check(t, testkit.Folder(t, files)), `hierarchy-lost: v has no "Subclass of" link at all, where release 1.0 has 5`)
	expect(t, check(t, testkit.Folder(t, files+":C0 rdfs:subClassOf :Book .\n")))
}

func TestDeadLinks(t *testing.T) {
	expect(t, check(t, testkit.Folder(t, "-- vocab/v.ttl --\n"+sound()+`-- content/introduction.md --
[a](guide/start.md#first-steps) [b](#Book) [[Book]] [[v:author]] ![c](/assets/logo.png) [d](../index.html)
-- content/guide/start.md --
---
title: Start
---

## First steps

[a](../introduction.md) [b](/) [c](/releases/) [d](https://example.org/none) [e](#first-steps) [f](/introduction.md)
[g](introduction.md)

[h](#first-step)
[[Bok]]
![i](logo.png) `+"`[[code]]`")),
		`8 dead-link: the link to "introduction.md" is dead: there is no such page`,
		`10 dead-link: the link to "#first-step" is dead: the page has no such heading (did you mean "#first-steps"?)`,
		"11 dead-link: the link to [[Bok]] is dead: there is no such term (did you mean [[Book]]?)",
		`12 dead-link: the link to "logo.png" is dead: the site has no such file`)
}

func TestTranslations(t *testing.T) {
	expect(t, check(t, testkit.Folder(t, "-- vocab/v.ttl --\n"+sound()+`
:Book skos:note "See [it](https://example.org/a) and [[Agent]]."@en .
:Agent skos:note "See https://example.org/b."@en .
-- translations/fr.po --
msgid ""
msgstr "Language: fr\nContent-Type: text/plain; charset=UTF-8\n"

msgctxt "v:Book label"
msgid "Tome"
msgstr "Tome"

msgctxt "v:Book note"
msgid "See [it](https://example.org/a) and [[Agent]]."
msgstr "Voir cela et [[Agent]]."

msgctxt "v:Agent note"
msgid "See https://example.org/b."
msgstr "Voir [cela](https://example.org/b), peut-ętre."
`)),
		"translation-outdated: v:Book: the fr translation of its label is of an earlier wording",
		"translation-lost-link: v:Book: the fr translation of its note has lost the link to https://example.org/a",
		`garbled-text: v:Agent: the fr translation of its note has garbled text: "ętre"`)
}

func TestPublishedFaults(t *testing.T) {
	for path, wanted := range map[string][]string{
		"dcmi/official/2020-01-20": {"stale-date", "relative-link", "dcterms:Period, which is a datatype", "dcterms:Extent is not defined"},
		"dcmi/official/2020-02-faulty": {
			`no "Subproperty of" link at all, where the published vocabulary has 81`, "did you mean dcterms:PeriodOfTime?", "undefined-term",
		},
		"dcmi/official/2010-10-11":               {"dcterms:AgentClass is its own rdfs:subClassOf"},
		"dcmi/official/2008-01-14":               {"did you mean dcmitype:Collection?"},
		"vocabularies/schemaorg-30.0.ttl":        {"schema:DeliveryTimeSettings is not defined", "wrong-kind", "wrong-kind"},
		"vocabularies/dcat-ap-3.0.1-shacl.ttl":   nil,
		"vocabularies/doap.rdf":                  nil,
		"vocabularies/foaf.rdf":                  nil,
		"vocabularies/org.ttl":                   nil,
		"vocabularies/skos.rdf":                  nil,
		"vocabularies/ssn.ttl":                   nil,
		"cases/case-only-names.ttl":              nil,
		"cases/markup-in-text.ttl":               nil,
		"dcmi/registry-translations/dc_csCZ.rdf": nil,
	} {
		t.Run(path, func(t *testing.T) { expect(t, check(t, testkit.Shared(t, path)), wanted...) })
	}
}

func TestRegistryTranslations(t *testing.T) {
	files, err := filepath.Glob(filepath.Join(testkit.Shared(t, "dcmi/registry-translations"), "*.rdf"))
	if err != nil {
		t.Fatal(err)
	}
	var found []string
	for _, file := range files {
		for _, f := range check(t, file) {
			if f.Code == "garbled-text" || f.Code == "missing-label" {
				found = append(found, filepath.Base(file)+" "+f.Code)
			}
		}
	}
	if found = slices.Compact(found); !slices.Equal(found, []string{
		"dces_deDE.rdf garbled-text", "dces_frFR.rdf garbled-text", "dces_noNO.rdf garbled-text", "dces_svSE.rdf garbled-text",
		"dcq_jaJP.rdf missing-label", "dctype_jaJP.rdf missing-label",
	}) {
		t.Errorf("found %q", found)
	}
}

func TestEveryCodeIsDocumented(t *testing.T) {
	manual := testkit.ReadFile(t, filepath.Join(testkit.Root(t), "docs", "check.md"))
	for code := range Summaries() {
		if !strings.Contains(manual, "| `"+code+"` |") {
			t.Errorf("docs/check.md lacks %s", code)
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	for _, size := range []int{25_000, 100_000} {
		for shape, parent := range map[string]func(int) int{
			"tree": func(i int) int { return i / 10 }, "ring": func(i int) int { return (i + 1) % size }, "star": func(int) int { return 0 },
		} {
			b.Run(fmt.Sprint(shape, size), func(b *testing.B) {
				var text strings.Builder
				for i := range size {
					fmt.Fprintf(&text, ":c%d a skos:Concept ; skos:prefLabel \"Idée %d\"@en ; skos:broader :c%d ; skos:related :c%d, :x%[1]d .\n", i, i/2, parent(i), i*7%size)
				}
				pub, _ := load(b, testkit.Folder(b, "-- vocab/v.ttl --\n"+sound()+text.String()))
				for b.Loop() {
					Check(pub, nil, nil)
				}
			})
		}
	}
}
