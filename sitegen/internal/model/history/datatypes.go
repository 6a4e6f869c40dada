package history

import (
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

const anyLiteral = rdf.RDFS + "Literal"

// xsdBases gives the type that each of XML Schema's derived types restricts.
var xsdBases = map[string]string{
	"integer": "decimal", "long": "integer", "int": "long", "short": "int", "byte": "short",
	"nonPositiveInteger": "integer", "negativeInteger": "nonPositiveInteger",
	"nonNegativeInteger": "integer", "positiveInteger": "nonNegativeInteger",
	"unsignedLong": "nonNegativeInteger", "unsignedInt": "unsignedLong", "unsignedShort": "unsignedInt", "unsignedByte": "unsignedShort",
	"normalizedString": "string", "token": "normalizedString", "language": "token", "NMTOKEN": "token",
	"Name": "token", "NCName": "Name", "ID": "NCName", "IDREF": "NCName", "ENTITY": "NCName",
	"dateTimeStamp": "dateTime", "dayTimeDuration": "duration", "yearMonthDuration": "duration",
}

// widerDatatype returns the next type up from a built-in datatype, or "".
func widerDatatype(iri string) string {
	switch iri {
	case rdf.XSD + "decimal":
		return rdf.OWL + "rational"
	case rdf.OWL + "rational":
		return rdf.OWL + "real"
	case rdf.XSD + "string", rdf.RDF + "langString":
		return rdf.RDF + "PlainLiteral"
	case rdf.OWL + "real", rdf.RDF + "PlainLiteral", rdf.RDF + "dirLangString", rdf.RDF + "HTML", rdf.RDF + "XMLLiteral", rdf.RDF + "JSON":
		return anyLiteral
	}
	name, inXSD := strings.CutPrefix(iri, rdf.XSD)
	if !inXSD {
		return ""
	}
	if base, derived := xsdBases[name]; derived {
		return rdf.XSD + base
	}
	return anyLiteral
}

// isOrDerivesFrom reports whether an IRI is another, or a built-in datatype below it.
func isOrDerivesFrom(lower, upper string) bool {
	for ; lower != ""; lower = widerDatatype(lower) {
		if lower == upper {
			return true
		}
	}
	return false
}

// namedBound returns the IRI of a class or, for a data range that has none, of the datatype that
// it restricts. It returns "" for any other expression.
func namedBound(g *rdf.Graph, id rdf.ID) string {
	if g.Kind(id) == rdf.IRI {
		return g.Value(id)
	}
	for _, t := range g.Match(id, g.Lookup(rdf.OWL+"onDatatype")) {
		if g.Kind(t.O) == rdf.IRI {
			return g.Value(t.O)
		}
	}
	if isA := g.Lookup(rdf.Type); g.Has(id, isA, g.Lookup(rdf.RDFS+"Datatype")) || g.Has(id, isA, g.Lookup(rdf.OWL+"DataRange")) {
		return anyLiteral
	}
	return ""
}
