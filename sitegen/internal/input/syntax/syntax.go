// Package syntax reads and writes the syntaxes of RDF, and reads two of OWL's as RDF.
//
// Reading goes from bytes to statements in an [rdf.Builder]: the text is decoded, its syntax is
// told from its content, and a file that is not RDF at all is named for what it is. A document
// never causes a request, and opens no file but the JSON-LD contexts that the caller has mapped.
// Each family of syntaxes has a folder with its reader and any writer; what readers share is in
// source, and what writers share is in outline.
package syntax

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/jsonld"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/rdfxml"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/turtle"
)

// Syntax is a way to write RDF. Its value is the usual extension of its files.
type Syntax string

// The syntaxes that can be read.
const (
	Turtle   Syntax = "ttl"
	NTriples Syntax = "nt"
	RDFXML   Syntax = "rdf"
	JSONLD   Syntax = "jsonld"
	TriG     Syntax = "trig"
	NQuads   Syntax = "nq"

	OWLFunctional Syntax = "ofn"
	OWLXML        Syntax = "owx"
)

var facts = map[Syntax]struct{ title, mediaType string }{
	Turtle:   {"Turtle", "text/turtle"},
	NTriples: {"N-Triples", "application/n-triples"},
	RDFXML:   {"RDF/XML", "application/rdf+xml"},
	JSONLD:   {"JSON-LD", "application/ld+json"},
	TriG:     {"TriG", "application/trig"},
	NQuads:   {"N-Quads", "application/n-quads"},

	OWLFunctional: {"OWL functional syntax", "text/owl-functional"},
	OWLXML:        {"OWL/XML", "application/owl+xml"},
}

// Title returns the name that people know the syntax by.
func (s Syntax) Title() string { return facts[s].title }

// MediaType returns the syntax's registered type, without parameters.
func (s Syntax) MediaType() string { return facts[s].mediaType }

func (s Syntax) inTurtleFamily() bool {
	return s == Turtle || s == TriG || s == NTriples || s == NQuads
}

// Writable returns the syntaxes that can be written, in the order in which to offer them.
func Writable() []Syntax { return []Syntax{Turtle, RDFXML, NTriples, JSONLD} }

// Parse finds a syntax by its extension, title, media type or another usual name, in any case.
func Parse(name string) (Syntax, bool) {
	switch strings.TrimPrefix(strings.ToLower(name), ".") {
	case "ttl", "turtle", "n3", "text/turtle":
		return Turtle, true
	case "nt", "ntriples", "n-triples", "application/n-triples":
		return NTriples, true
	case "rdf", "rdfxml", "rdf/xml", "rdf-xml", "xml", "owl", "rdfs", "application/rdf+xml":
		return RDFXML, true
	case "jsonld", "json-ld", "json", "application/ld+json":
		return JSONLD, true
	case "trig", "application/trig":
		return TriG, true
	case "nq", "nquads", "n-quads", "application/n-quads":
		return NQuads, true
	case "ofn", "functional", "owl functional syntax", "text/owl-functional":
		return OWLFunctional, true
	case "owx", "owlxml", "owl/xml", "owl-xml", "application/owl+xml":
		return OWLXML, true
	}
	return "", false
}

// HasRDFExtension reports whether a file's name says that it is RDF. The extensions .xml and
// .json do not; ask [LooksLikeRDF] about those.
func HasRDFExtension(path string) bool {
	extension := extensionOf(path)
	_, known := Parse(extension)
	return known && extension != ".xml" && extension != ".json"
}

func extensionOf(path string) string {
	return strings.ToLower(filepath.Ext(textfile.UnpackedName(path)))
}

// Write writes any subset of a graph's statements in which those of each subject are adjacent.
// Subjects keep their order, and only the prefixes that are used are declared. RDF/XML leaves
// out what [CheckRDFXML] names. Several goroutines may write from one graph at once.
func (s Syntax) Write(w io.Writer, g *rdf.Graph, triples []rdf.Triple, prefixes *rdf.Prefixes) error {
	switch s {
	case Turtle:
		return turtle.Write(w, g, triples, prefixes)
	case NTriples:
		return turtle.WriteNTriples(w, g, triples)
	case RDFXML:
		return rdfxml.Write(w, g, triples, prefixes)
	case JSONLD:
		return jsonld.Write(w, g, triples, prefixes)
	}
	return fmt.Errorf("the syntax %q cannot be written", string(s))
}

// CheckRDFXML returns a warning for each statement that RDF/XML cannot express.
func CheckRDFXML(g *rdf.Graph, triples []rdf.Triple) diag.List { return rdfxml.Check(g, triples) }
