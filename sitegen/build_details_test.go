package sitegen_test

import (
	"encoding/json"
	"testing"
)

func TestPartsOfThePrintEditionGoOnCountingAndLinkTheirNeighbours(t *testing.T) {
	s := buildProject(t, thesaurus(24, func(int) int { return 0 })+"-- dcdocs.yaml --\npage_size: 2\n")
	page := s.Page("print~p6.html")
	same(t, page.Texts(".clause .number"), "[3.3.11 3.3.12]")
	same(t, page.One(".pager").Texts("a"), "[1 3 4 5 7 8 9 12]")
}

func TestACitationHasTheDateOfTheLastChange(t *testing.T) {
	s := buildTurtle(t, `<http://example.org/ns> a owl:Ontology ; dcterms:title "Boats" ; dcterms:creator "Example Yard" ;
		dcterms:issued "2001-01-01" ; dcterms:modified "2024-05-17" . :a a owl:Class .`)
	same(t, s.Page("index.html").Field("Cite as"), "Example Yard. Boats. 2024-05-17. http://example.org/ns")
}

func TestOnlyALinkInBracketsIsCited(t *testing.T) {
	s := buildTurtle(t, `:a a owl:Class ; rdfs:comment "See [[ISO](https://example.org/iso)] and [this](https://example.org/this)." .`)
	same(t, s.Page("index.html").Texts(".bibliography dt"), "[[ISO]]")
}

func TestOnlyLinksToTermsShareALine(t *testing.T) {
	s := buildTurtle(t, `:a rdfs:subClassOf :b, :c, [ owl:onProperty :p ; owl:someValuesFrom :b ] . :b a owl:Class . :c a owl:Class .`)
	var lines []string
	for _, value := range s.Term("", "a").Values("Subclass of") {
		lines = append(lines, value.Text())
	}
	same(t, len(lines), 2)
	same(t, lines[0], "b, c")
}

func TestTheContextTypesValuesButForStrings(t *testing.T) {
	s := buildTurtle(t, `:built a rdf:Property ; rdfs:range xsd:date . :name a rdf:Property ; rdfs:range xsd:string .`)
	var document struct {
		Context struct{ Built, Name map[string]string } `json:"@context"`
	}
	if err := json.Unmarshal([]byte(s.Read("downloads/context.jsonld")), &document); err != nil {
		t.Fatal(err)
	}
	same(t, document.Context.Built["@type"]+"|"+document.Context.Name["@type"], "http://www.w3.org/2001/XMLSchema#date|")
}

func TestTheTreeKnowsWhatIsDeprecated(t *testing.T) {
	holds(t, buildTurtle(t, `:a a owl:Class ; owl:deprecated true .`).Read("assets/tree/en/0.js"), `"p":"terms/example/a.html","d":true`)
}

func TestAnOutdatedTranslationIsShownRatherThanADraft(t *testing.T) {
	const header = "msgid \"\"\nmsgstr \"Language: fr\\n\"\n\n"
	s := buildProject(t, `-- vocab/v.ttl --
:a a owl:Class ; rdfs:comment "The first letter."@en .
-- translations/fr.po --
`+header+`#, fuzzy
msgctxt "example:a definition"
msgid "The first letter."
msgstr "Brouillon."
-- translations/old.fr.po --
`+header+`msgctxt "example:a definition"
msgid "The first."
msgstr "La première."
`)
	holds(t, s.Term("fr", "a").One(".outdated").Text(), "La première.")
}
