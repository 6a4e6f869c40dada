package sitegen_test

import (
	"fmt"
	"strings"
	"testing"
)

func repeated(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"\n", i)
	}
	return text.String()
}

func TestLayoutsOfRealVocabularies(t *testing.T) {
	for _, c := range []struct{ name, turtle, title, namespaces, foreign string }{
		{
			"an OBO ontology with a stray term under its own IRI",
			`<http://purl.obolibrary.org/obo/hp.owl> a owl:Ontology ; dcterms:title "Phenotypes" . <http://purl.obolibrary.org/obo/hp.owl#layperson> a owl:AnnotationProperty .
			<http://purl.obolibrary.org/obo/GO_1> a owl:Class .` + repeated(3, "<http://purl.obolibrary.org/obo/HP_%d> a owl:Class ."),
			"Phenotypes", "[http://purl.obolibrary.org/obo/HP_ http://purl.obolibrary.org/obo/hp.owl#]", "[GO:1]",
		},
		{
			"an ontology with a code list",
			`<http://example.org/ns> a owl:Ontology ; dcterms:title "Shoes" . :Shoe a owl:Class . :Boot a owl:Class .
			<http://example.org/kinds/> a skos:ConceptScheme ; dcterms:title "Kinds" . <http://example.org/kinds/clog> skos:inScheme <http://example.org/kinds/> .`,
			"Shoes", "[http://example.org/ns# http://example.org/kinds/]", "[]",
		},
		{
			"an alignment that has no terms",
			`<http://example.org/ns> a owl:Ontology ; dcterms:title "Main" . :A a owl:Class .
			<http://example.org/align> a owl:Ontology ; dcterms:title "Alignment" ; owl:imports <http://example.org/ns> ; owl:versionInfo "1" .`,
			"Main", "[http://example.org/ns#]", "[]",
		},
		{
			"schemes apart from their concepts",
			`<http://example.org/scheme/a> a skos:ConceptScheme ; dcterms:title "A" . <http://example.org/scheme/b> a skos:ConceptScheme ; dcterms:title "B" .
			<http://example.org/concept/1> skos:inScheme <http://example.org/scheme/a> . <http://example.org/concept/2> skos:inScheme <http://example.org/scheme/b> .`,
			"A · B", "[http://example.org/concept/ http://example.org/scheme/]", "[]",
		},
		{
			"a scheme that is only mapped to",
			`: a skos:ConceptScheme ; dcterms:title "Ours" . :a skos:inScheme : ; skos:exactMatch <http://theirs.example/q> .
			<http://theirs.example/> a skos:ConceptScheme ; dcterms:title "Theirs" . <http://theirs.example/q> skos:prefLabel "Q" ; skos:inScheme <http://theirs.example/> .`,
			"Ours", "[http://example.org/ns#]", "[Q Theirs]",
		},
		{
			"a fragment on each concept",
			`<urn:x:t> a skos:ConceptScheme ; dcterms:title "T" .` + repeated(3, "<http://id.example/%d#concept> skos:inScheme <urn:x:t> ."),
			"T", "[http://id.example/]", "[]",
		},
		{"an anonymous ontology", `[] a owl:Ontology ; dcterms:title "Nameless" . :A a owl:Class .`, "Nameless", "[http://example.org/ns#]", "[]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			index := buildTurtle(t, c.turtle).Page("index.html")
			same(t, index.One("h1").Text(), c.title)
			var namespaces []string
			for _, row := range index.All("#vocabularies tbody tr") {
				namespaces = append(namespaces, row.Texts("code")[1])
			}
			same(t, namespaces, c.namespaces)
			same(t, index.Texts(".foreign h3"), c.foreign)
		})
	}
}
