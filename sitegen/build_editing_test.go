package sitegen_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/built"
)

const harbour = `
-- vocab/v.ttl --
<http://example.org/ns> a owl:Ontology ; dcterms:title "Harbour"@en .
:E9_Vessel a owl:Class ; rdfs:label "Vessel"@en ; :stage "firm" ; :gloss "It floats."@en ; :usage "Use sparingly."@en ;
	rdfs:comment "Any size."@en ; :ticket "T-17" ; :secret "Not for readers" ; dcterms:modified "2020-01-01" .
:E10_Barge a owl:Class ; rdfs:label "Barge"@en ; rdfs:subClassOf :E9_Vessel ; :stage "draft" .
:E2_Quay a owl:Class ; rdfs:label "Quay"@en ; :stage "draft" .
:moors a rdf:Property ; rdfs:label "moors"@en ; rdfs:isDefinedBy <http://example.org/ns> .
:cargo a skos:ConceptScheme ; skos:prefLabel "Cargoes"@en . :coal skos:prefLabel "coal"@en ; skos:inScheme :cargo .
`

func TestWaysToChooseAndOrderASection(t *testing.T) {
	for rule, want := range map[string]string{
		"title: S, under: example:E9_Vessel":                    "S: [Barge Vessel]",
		"title: S, terms: [example:E2_Quay, moors, E10_Barge]":  "S: [Quay moors Barge]",
		`title: S, where: {"example:stage": draft}`:             "S: [Barge Quay]",
		"title: S, scheme: cargo, kinds: concept":               "S: [coal]",
		"title: S, ontology: example, kinds: property":          "S: [moors]",
		"by: example:stage":                                     "draft: [Barge Quay]",
		"by: scheme, kinds: concept":                            "Cargoes: [coal]",
		"title: S, kinds: class, order: source":                 "S: [Vessel Barge Quay]",
		"title: S, kinds: class, order: notation":               "S: [Quay Vessel Barge]",
		"title: S, kinds: class, order: label":                  "S: [Barge Quay Vessel]",
		"title: S, kinds: class, under: E9_Vessel, order: name": "S: [Vessel Barge]",
	} {
		t.Run(rule, func(t *testing.T) {
			s := buildProject(t, harbour+"-- dcdocs.yaml --\nprefixes: {example: \"http://example.org/ns#\"}\nsections:\n  - {"+rule+"}\n")
			index := s.Page("index.html")
			first := index.One(index.One("#index dt a").Attribute("href"))
			same(t, first.One("h2").Text()+": ["+strings.Join(first.Texts("h3"), " ")+"]", want)
			same(t, len(index.All(".entry")), 6)
		})
	}
}

func TestSectionsAreNamedByWhatTheyHold(t *testing.T) {
	s := buildProject(t, harbour+`-- dcdocs.yaml --
prefixes: {ex: "http://example.org/ns#"}
sections: [{title: A, where: {ex:stage: draft}}, {title: B, terms: [ex:moors]}, {title: C, scheme: cargo}]
`)
	same(t, hrefs(s.Page("index.html").All("#index dt")[:3]...), "[#section-draft #section-moors #section-cargo]")
}

func TestChaptersStandAmongSections(t *testing.T) {
	s := buildProject(t, harbour+`-- dcdocs.yaml --
languages: fr
sections:
  - chapter: scope.md
  - {title: Vessels, under: E9_Vessel, text: vessels.md}
  - chapter: conformance.md
-- content/scope.md --
# What is covered

Ports, as [the rules](conformance.md) say.
-- content/vessels.md --
All of these float.
-- content/conformance.md --
# Conformance

Moor every [[E10_Barge]].
-- translations/fr.po --
msgctxt "[page:conformance] title"
msgid "Conformance"
msgstr "Conformité"
`)
	for _, name := range []string{"index.html", "print.html"} {
		text := s.Page(name).One("main").Text()
		if !regexp.MustCompile(`\d What is covered Ports.*\d Vessels All of these float\..*Barge.*\d Conformance Moor every`).MatchString(text) {
			t.Errorf("%s has no numbered chapters in order: %s", name, text)
		}
		holds(t, strings.Join(hrefs(s.Page(name).One(".contents")), " "), "#section-conformance")
		holds(t, s.Page("fr/"+name).Text(), "Conformité")
	}
	holds(t, strings.Join(hrefs(s.Page("index.html").One("#section-scope")), " "), "#section-conformance")
	shards, _ := filepath.Glob(s.Path("assets/tree/en/*.js"))
	holds(t, testkit.ReadFile(t, shards[0]), "index.html#section-conformance")
}

func TestFieldsKey(t *testing.T) {
	s := buildProject(t, harbour+`-- dcdocs.yaml --
prefixes: {ex: "http://example.org/ns#"}
show_codes: true
fields:
  - {predicates: ex:gloss, role: definition}
  - {predicates: ex:usage, role: scopeNote, title: When to use it, before: comment}
  - {predicates: [ex:ticket, ex:stage], display: folded}
  - {predicates: ex:secret, display: hidden}
  - {predicates: modified, display: shown}
`)
	vessel := s.Page("index.html").One("#E9_Vessel")
	same(t, vessel.One("h3").Text()+": "+vessel.Field("Definition"), "E9 Vessel: It floats.")
	same(t, vessel.Texts("dt"), "[Definition URI When to use it Comment Type of term Superclass of Date modified Stage Ticket]")
	same(t, vessel.Texts("details dt"), "[Stage Ticket]")
	same(t, treeOf(s, "classes"), "E2 Quay, E9 Vessel(E10 Barge)")
	holds(t, s.Read("downloads/all.nt"), "Not for readers")
	holds(t, buildFails(t, harbour+"-- dcdocs.yaml --\nfields: [{predicates: rdfs:comment, role: defnition}]\n"), `unknown role "defnition"`, "definition")
}

func TestFrontPage(t *testing.T) {
	s := buildTurtle(t, `<http://example.org/ns> a owl:Ontology ; dcterms:title "Harbour" ;
		dcterms:description "Terms for ports.\n\n## Background\n\nIt began small." ;
		dcterms:creator ( <https://orcid.example/1> [ <http://xmlns.com/foaf/0.1/name> "Alpha Yard" ] ) ;
		dcterms:modified "2019-05-01", "2024-02-03T10:00:00Z", "2021-01-01" ;
		dcterms:license <https://creativecommons.org/licenses/by/4.0/> .
		<https://orcid.example/1> <http://xmlns.com/foaf/0.1/name> "Zeta Yard" . :A a owl:Class .`)
	index := s.Page("index.html")
	same(t, index.One(".lead").Text(), "Terms for ports.")
	same(t, index.Texts("#introduction h3"), "[Background]")
	same(t, index.Field("Creator")+" | "+index.Field("Date modified")+" | "+index.Field("Licence"), "Zeta Yard, Alpha Yard | 2024-02-03 | CC BY 4.0")
	holds(t, s.Page("terms/example.html").Text(), "2019-05-01")
}

func TestDeprecatedTermsEndTheTree(t *testing.T) {
	s := buildTurtle(t, `:A a owl:Class ; owl:deprecated true . :B a owl:Class . :C a owl:Class ; rdfs:subClassOf :B .`)
	same(t, outlineUnder(s, "classes").Text(), "B C Deprecated A deprecated")
}

func TestRemoteImagesNeedTheKey(t *testing.T) {
	const vocabulary = "-- vocab/v.ttl --\n:A a owl:Class ; <http://xmlns.com/foaf/0.1/depiction> <https://pictures.example/a.png> .\n"
	same(t, len(buildProject(t, vocabulary).Term("", "A").All("img")), 0)
	dir := testkit.Project(t, vocabulary+"-- dcdocs.yaml --\nremote_images: true\n")
	s := buildOnce(t, sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}})
	same(t, s.Term("", "A").One("img").Attribute("src"), "https://pictures.example/a.png")
}

func TestExamplesOfTheManual(t *testing.T) {
	testkit.Slow(t, "builds four large vocabularies")
	manual := testkit.ReadFile(t, filepath.Join(testkit.Root(t), "docs", "examples.md"))
	blocks := regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllStringSubmatch(manual, -1)
	examples := []struct {
		folder string
		check  func(*testing.T, *built.Site)
	}{
		{"projects/fibo", func(t *testing.T, s *built.Site) {
			corporation := s.Page("terms/fibo-be-le-cb/Corporation.html")
			same(t, corporation.Field("Synonym"), "body corporate")
			holds(t, corporation.Field("Subclass of"), "has legal name some")
			holds(t, s.Page("a-z.html").Text(), "body corporate")
		}},
		{"projects/ro", func(t *testing.T, s *built.Site) {
			same(t, s.Term("", "http://purl.obolibrary.org/obo/RO_0002211").Field("Domain"), "process")
			holds(t, treeOf(s, "causal"), "causally upstream of(")
		}},
		{"projects/rda", func(t *testing.T, s *built.Site) {
			element := s.Page("terms/rdai/P40026.html")
			same(t, element.One("h1").Text(), "P40026 has custodial history of item")
			same(t, element.Field("Label in RDA Toolkit")+element.Field("Has subproperty"), "custodial history of item")
		}},
		{"vocabularies", func(t *testing.T, s *built.Site) {
			same(t, s.Page("index.html").Texts("#section-classes h3")[:3], "[E1 CRM Entity E2 Temporal Entity E3 Condition State]")
		}},
	}
	if len(blocks) != len(examples) {
		t.Fatalf("the manual has %d examples", len(blocks))
	}
	for i, example := range examples {
		t.Run(example.folder, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			same(t, os.CopyFS(dir, os.DirFS(testkit.Shared(t, example.folder))), nil)
			same(t, strings.Count(blocks[i][1], "\n") < 30, true)
			testkit.WriteFile(t, filepath.Join(dir, "dcdocs.yaml"), blocks[i][1])
			example.check(t, buildOnce(t, sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}, Languages: []string{"en"}, Strict: true}))
		})
	}
}

func TestOmit(t *testing.T) {
	const vocabulary = harbour + ":moors rdfs:domain :E9_Vessel ; rdfs:range :E2_Quay .\n-- dcdocs.yaml --\nbase_url: http://example.org/\npage_size: 4\n"
	signs := map[string]string{"term-files": "moors.ttl", "snippets": "How to use it", "statements": "rdfs:domain", "diagrams": "<svg", "print": "print.html"}
	for omitted := range signs {
		t.Run(omitted, func(t *testing.T) {
			s := buildProject(t, vocabulary+"omit: "+omitted+"\n")
			for part, sign := range signs {
				same(t, strings.Contains(s.Read("terms/example/moors.html"), sign), part != omitted)
			}
			for part, file := range map[string]string{"term-files": "terms/example/moors.jsonld", "print": "print.html"} {
				_, err := os.Stat(s.Path(file))
				same(t, err == nil, part != omitted)
			}
		})
	}
}

func TestSharedLabelsGetCodes(t *testing.T) {
	s := buildTurtle(t, `:C1 a owl:Class ; rdfs:label "bank" . :C2 a owl:Class ; rdfs:label "bank" .
		:C3 a owl:Class ; rdfs:label "quay" . :C4 a owl:Class ; rdfs:label "quay" ; owl:deprecated true .`)
	same(t, s.Page("a-z.html").Texts(".list li"), "[bank example:C1 bank example:C2 quay quay deprecated example:C4]")
}
