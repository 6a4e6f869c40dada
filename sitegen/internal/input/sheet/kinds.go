package sheet

import (
	"cmp"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// kind is as much of a term's type as decides what its plain headings mean.
type kind uint8

const (
	concept kind = iota
	collection
	class
	property
	otherKind
)

// TypeWords lists what a Type cell may say besides the name of a class.
var TypeWords = []string{
	"concept", "collection", "concept scheme", "class", "datatype", "property", "object property",
	"datatype property", "annotation property", "individual",
}

var typesByWord = map[string]string{
	"concept": rdf.SKOS + "Concept", "collection": rdf.SKOS + "Collection", "conceptscheme": rdf.SKOS + "ConceptScheme",
	"class": rdf.RDFS + "Class", "datatype": rdf.RDFS + "Datatype", "property": rdf.RDF + "Property",
	"objectproperty": rdf.OWL + "ObjectProperty", "datatypeproperty": rdf.OWL + "DatatypeProperty",
	"dataproperty": rdf.OWL + "DatatypeProperty", "annotationproperty": rdf.OWL + "AnnotationProperty",
	"individual": rdf.OWL + "NamedIndividual",
}

// rangesByWord holds the ranges that need no prefix. Other names of datatypes could be a missing class.
var rangesByWord = map[string]string{
	"text": rdf.RDFS + "Literal", "literal": rdf.RDFS + "Literal", "string": rdf.XSD + "string",
	"boolean": rdf.XSD + "boolean", "integer": rdf.XSD + "integer", "decimal": rdf.XSD + "decimal",
	"number": rdf.XSD + "decimal", "date": rdf.XSD + "date", "datetime": rdf.XSD + "dateTime",
}

// IsType reports whether a text can be the type of a whole table's rows.
func IsType(name string) bool {
	return typesByWord[tablerdf.Fold(name)] != "" || tablerdf.IsPrefixed(name)
}

func kindOf(iri string) kind {
	switch {
	case iri == rdf.SKOS+"Concept":
		return concept
	case iri == rdf.SKOS+"Collection", iri == rdf.SKOS+"OrderedCollection":
		return collection
	case iri == rdf.RDFS+"Class", iri == rdf.OWL+"Class", iri == rdf.RDFS+"Datatype":
		return class
	case iri == rdf.RDF+"Property", strings.HasPrefix(iri, rdf.OWL) && strings.HasSuffix(iri, "Property"):
		return property
	}
	return otherKind
}

// knownType returns the IRI of a type that needs no other row to be understood, or "".
func (r *reader) knownType(name string) string {
	iri, _ := r.Known(name)
	return cmp.Or(iri, typesByWord[tablerdf.Fold(name)])
}

// readKind finds a term's kind, which must be known before any link to it is followed.
func (r *reader) readKind(e entry) {
	var names []string
	for _, c := range r.cells(e.row, typeRole) {
		names = append(names, r.splitLinks(r.columns[c.Column], c.Text())...)
	}
	if names == nil && r.Type != "" {
		names = []string{r.Type}
	}
	for _, name := range names {
		if k := kindOf(r.knownType(name)); !e.isTyped || e.kind == otherKind {
			e.kind, e.isTyped = k, true
		}
	}
}

func (r *reader) stateTypes(e entry) {
	subject, cells := r.IRI(e.iri), r.cells(e.row, typeRole)
	for _, c := range cells {
		for _, class := range r.links(subject, e.term, r.columns[c.Column], c) {
			r.Add(e.row, subject, rdf.Type, class)
		}
	}
	switch {
	case cells == nil && r.Type != "":
		iri := r.knownType(r.Type)
		if iri == "" {
			iri, _ = r.Expand(r.Heading(0), r.Type)
		}
		r.Add(e.row, subject, rdf.Type, r.IRI(cmp.Or(iri, r.namespace+localName(r.Type))))
	case !e.isTyped:
		r.Add(e.row, subject, rdf.Type, r.IRI(rdf.SKOS+"Concept"))
	}
}
