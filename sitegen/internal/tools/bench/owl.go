package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// A class as OBO ontologies state one, in each syntax. Each format takes the class's number, its
// parent's, its label and its definition.
const (
	functionalClass = `Declaration(Class(obo:GO_%07[1]d))
AnnotationAssertion(rdfs:label obo:GO_%07[1]d "%[3]s"@en)
AnnotationAssertion(Annotation(oboInOwl:hasDbXref "PMID:%[1]d") obo:IAO_0000115 obo:GO_%07[1]d "%[4]s")
SubClassOf(obo:GO_%07[1]d obo:GO_%07[2]d)
SubClassOf(obo:GO_%07[1]d ObjectSomeValuesFrom(obo:BFO_0000050 obo:GO_%07[2]d))
`
	xmlClass = `<Declaration><Class abbreviatedIRI="obo:GO_%07[1]d"/></Declaration>
<AnnotationAssertion><AnnotationProperty abbreviatedIRI="rdfs:label"/>
  <AbbreviatedIRI>obo:GO_%07[1]d</AbbreviatedIRI><Literal xml:lang="en">%[3]s</Literal></AnnotationAssertion>
<AnnotationAssertion>
  <Annotation><AnnotationProperty abbreviatedIRI="oboInOwl:hasDbXref"/><Literal>PMID:%[1]d</Literal></Annotation>
  <AnnotationProperty abbreviatedIRI="obo:IAO_0000115"/>
  <AbbreviatedIRI>obo:GO_%07[1]d</AbbreviatedIRI><Literal>%[4]s</Literal></AnnotationAssertion>
<SubClassOf><Class abbreviatedIRI="obo:GO_%07[1]d"/><Class abbreviatedIRI="obo:GO_%07[2]d"/></SubClassOf>
<SubClassOf><Class abbreviatedIRI="obo:GO_%07[1]d"/><ObjectSomeValuesFrom>
  <ObjectProperty abbreviatedIRI="obo:BFO_0000050"/><Class abbreviatedIRI="obo:GO_%07[2]d"/>
</ObjectSomeValuesFrom></SubClassOf>
`

	functionalStart = "Prefix(obo:=<" + rdf.OBO + ">)\nPrefix(oboInOwl:=<" + rdf.OBOInOWL + ">)\nOntology(obo:go.owl\n"
	xmlStart        = `<Ontology xmlns="` + rdf.OWL + `" ontologyIRI="` + rdf.OBO + `go.owl">
<Prefix name="obo" IRI="` + rdf.OBO + `"/><Prefix name="oboInOwl" IRI="` + rdf.OBOInOWL + `"/>
`
)

// owlRows read one ontology of 100,000 classes in each syntax. Neither has a baseline that runs without
// Java, so the figure is a rate, by processor time, which other work on the machine disturbs least.
func (b *bench) owlRows() {
	for _, s := range []struct{ title, start, class, end string }{
		{"OWL functional syntax", functionalStart, functionalClass, ")\n"},
		{"OWL/XML", xmlStart, xmlClass, "</Ontology>\n"},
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
