package sitegen_test

import (
	"regexp"
	"strings"
	"testing"
)

const lendingModel = `
-- vocab/a.ttl --
:Work a owl:Class ; rdfs:label "Work"@en, "Œuvre"@fr ; rdfs:comment "Something made."@en, "Une chose faite."@fr .
:Book a owl:Class ; rdfs:label "Book"@en ; rdfs:subClassOf :Work ; rdfs:comment "A bound work & more."@en .
:Atlas a owl:Class ; rdfs:label "Atlas"@en ; rdfs:subClassOf :Book .
:Person a owl:Class ; rdfs:label "Person"@en .
:author a owl:ObjectProperty ; rdfs:label "author"@en ; rdfs:domain :Work ; rdfs:range :Person .
:authorOf a owl:ObjectProperty ; rdfs:label "wrote"@en ; owl:inverseOf :author .
:title a owl:DatatypeProperty ; rdfs:label "title"@en ; rdfs:domain :Work .
`

var diagramDescription = regexp.MustCompile(`<desc>(.*?)</desc>`)

// diagramsIn gives the text alternatives of a file's diagrams.
func diagramsIn(markup string) string {
	var all []string
	for _, match := range diagramDescription.FindAllStringSubmatch(markup, -1) {
		all = append(all, match[1])
	}
	return strings.Join(all, " | ")
}

func TestDiagramsShowTheModel(t *testing.T) {
	s := buildProject(t, lendingModel+"-- content/guide.md --\n# Guide\n\n"+
		"```diagram\n[[Book]], example:Work\n```\n\n```diagram\nNoSuchTerm\n```\n")
	const whole = "Book – Superclass of: Atlas. Work – Superclass of: Book; author: Person."
	for file, want := range map[string]string{
		"index.html":                    whole,
		"print.html":                    whole,
		"terms/example.html":            whole,
		"downloads/diagrams/en/all.svg": whole,
		"terms/example/Book.html":       "Book – Superclass of: Atlas. Work – Superclass of: Book.",
		"terms/example/author.html":     "author – Range: Person. Domain: Work – author.",
		"terms/example/Atlas.html":      "", // it would repeat "Subclass of: Book"
		"terms/example/title.html":      "",
		"pages/guide.html":              "Work – Superclass of: Book.",
	} {
		if got := diagramsIn(s.Read(file)); got != want {
			t.Errorf("%s shows %q, want %q", file, got, want)
		}
	}
	holds(t, s.Read("index.html"), `<a href="#Work"><text`, `>wrote</a>)`, `href="downloads/diagrams/en/all.svg"`)
	holds(t, s.Read("fr/index.html"), ">Œuvre</text>", `<a href="#Book" lang="en">`,
		`href="../downloads/diagrams/fr/all.svg"`)
	holds(t, s.Read("downloads/diagrams/fr/all.svg"), `xml:lang="fr"`, `<a href="http://example.org/ns#Work">`)
	holds(t, s.Read("pages/guide.html"), "<code>NoSuchTerm")
}

func TestModulesAndSectionsHaveDiagramsOfTheirOwn(t *testing.T) {
	s := buildProject(t, lendingModel+`
@prefix loan: <http://example.org/loan#> .
loan:Loan a owl:Class . loan:of rdfs:domain loan:Loan ; rdfs:range :Book .
loan:to rdfs:domain loan:Loan ; rdfs:range :Person .
-- dcdocs.yaml --
vocabularies:
  - {prefix: example, namespace: "http://example.org/ns#"}
  - {prefix: loan, namespace: "http://example.org/loan#"}
sections: [{id: lending, title: Lending, namespace: loan}]
`)
	const loans = "Loan – of: Book; to: Person."
	for _, file := range []string{
		"terms/loan.html", "downloads/diagrams/en/terms/loan.svg", "downloads/diagrams/en/sections/lending.svg",
	} {
		if got := diagramsIn(s.Read(file)); got != loans {
			t.Errorf("%s shows %q", file, got)
		}
	}
	if got := strings.Split(diagramsIn(s.Read("index.html")), " | "); len(got) != 3 || got[1] != loans {
		t.Errorf("the specification shows %q", got)
	}
}

func TestAThesaurusKeepsATree(t *testing.T) {
	small := buildProject(t, thesaurus(6, func(i int) int { return i / 3 }))
	holds(t, diagramsIn(small.Read("index.html")), "Concept 1 – Narrower: Concept 3, Concept 4, Concept 5")
	large := buildProject(t, thesaurus(90, func(int) int { return 0 }))
	holds(t, diagramsIn(large.Read("index.html")), "Concept 0 – Narrower: Concept 1, ", ", and 77 more.")
}
