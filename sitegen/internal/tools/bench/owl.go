package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// A class as OBO ontologies state one, in each syntax. Each format takes the class's number, its
// parent's, its label and its definition.
const (
	functionalClass = `Declaration(Class(:C%[1]d))
AnnotationAssertion(rdfs:label :C%[1]d "%[3]s"@en)
AnnotationAssertion(Annotation(:source "PMID:%[1]d") :definition :C%[1]d "%[4]s")
SubClassOf(:C%[1]d :C%[2]d)
SubClassOf(:C%[1]d ObjectSomeValuesFrom(:partOf :C%[2]d))
`
	xmlClass = `<Declaration><Class IRI="#C%[1]d"/></Declaration>
<AnnotationAssertion><AnnotationProperty abbreviatedIRI="rdfs:label"/><IRI>#C%[1]d</IRI>
  <Literal xml:lang="en">%[3]s</Literal></AnnotationAssertion>
<AnnotationAssertion><Annotation><AnnotationProperty IRI="#source"/><Literal>PMID:%[1]d</Literal></Annotation>
  <AnnotationProperty IRI="#definition"/><IRI>#C%[1]d</IRI><Literal>%[4]s</Literal></AnnotationAssertion>
<SubClassOf><Class IRI="#C%[1]d"/><Class IRI="#C%[2]d"/></SubClassOf>
<SubClassOf><Class IRI="#C%[1]d"/>
  <ObjectSomeValuesFrom><ObjectProperty IRI="#partOf"/><Class IRI="#C%[2]d"/></ObjectSomeValuesFrom></SubClassOf>
`
)

// owlRows read one ontology of 100,000 classes in each syntax. Neither has a baseline that runs without
// Java, so the figure is a rate, by processor time, which other work on the machine disturbs least.
func (b *bench) owlRows() {
	const name = "https://example.org/ontology"
	for _, s := range []struct{ title, start, class, end string }{
		{"OWL functional syntax", "Prefix(:=<" + name + "#>)\nOntology(<" + name + ">\n", functionalClass, ")\n"},
		{"OWL/XML", `<Ontology xmlns="http://www.w3.org/2002/07/owl#" ontologyIRI="` + name + `">`, xmlClass, "</Ontology>\n"},
	} {
		var text strings.Builder
		text.WriteString(s.start)
		for i := range 100_000 {
			words := make([]string, 12)
			for j := range words {
				words[j] = word(uint64(i*(j+1)%50_000), 0)
			}
			fmt.Fprintf(&text, s.class, i, balanced(i), strings.Join(words[:2], " "), strings.Join(words[2:], " "))
		}
		text.WriteString(s.end)
		source, megabytes := write(filepath.Join(b.dir, "ontology.owl"), text.String()), float64(text.Len())/1e6
		took := b.measure(b.runs, fixed(must(os.Executable()), "-read", source))[0]
		printFigure(fmt.Sprintf("%s: read %.0f MB", s.title, megabytes), "MB/s of processor time",
			megabytes/took.processorSeconds)
	}
}
