package listing

import (
	"encoding/json"
	"io"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// WriteContext writes a JSON-LD context in which the project's classes, properties and datatypes go
// by their names. Of two with one name, the first vocabulary's has it.
func WriteContext(w io.Writer, s *view.Site) error {
	type definition struct {
		ID   string `json:"@id"`
		Type string `json:"@type,omitempty"`
	}
	g, context := s.Publication.Graph, map[string]json.RawMessage{}
	define := func(name string, value json.RawMessage) {
		if context[name] == nil && !strings.ContainsAny(name, ":/@") && name != "http" && name != "https" && name != "urn" {
			context[name] = value
		}
	}
	for _, v := range g.Own() {
		namespace, _ := json.Marshal(v.Namespace)
		define(v.Prefix, namespace)
	}
	for _, v := range g.Own() {
		for _, term := range v.Terms {
			if term.Kinds.Has(termgraph.Class | termgraph.Property | termgraph.Datatype | termgraph.EncodingScheme) {
				value, _ := json.Marshal(definition{term.IRI, valueType(g, term)})
				define(term.Name, value)
			}
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(map[string]map[string]json.RawMessage{"@context": context})
}

// valueType says how a string is to be read as a property's value, where its range leaves no doubt.
func valueType(g *termgraph.Graph, property *termgraph.Term) string {
	if property.Kinds.Has(termgraph.ObjectProperty) {
		return "@id"
	}
	ranges := g.Objects(property.ID, termgraph.Range)
	if len(ranges) != 1 {
		return ""
	}
	if iri := g.RDF.Value(ranges[0]); strings.HasPrefix(iri, rdf.XSD) && iri != rdf.XSD+"string" {
		return iri
	}
	if class := g.Term(ranges[0]); class != nil && class.Kinds == termgraph.Class && !class.Vocabulary.Foreign {
		return "@id"
	}
	return ""
}
