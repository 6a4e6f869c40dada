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
// by their names. Of two with one name, the first vocabulary's has it, and a term wins over a prefix.
func WriteContext(w io.Writer, s *view.Site) error {
	type definition struct {
		ID     string `json:"@id"`
		Type   string `json:"@type,omitempty"`
		Prefix bool   `json:"@prefix,omitempty"`
	}
	g, context := s.Publication.Graph, map[string]json.RawMessage{}
	// A name that is also a scheme would be taken for the prefix of the IRIs in that scheme.
	schemes := map[string]bool{"http": true, "https": true, "urn": true}
	for _, v := range g.Vocabularies {
		scheme, _, _ := strings.Cut(v.Namespace, ":")
		schemes[scheme] = true
	}
	isFree := func(name string) bool {
		return context[name] == nil && name != "" && !strings.ContainsAny(name, ":/@") && !schemes[name]
	}
	literals := literalClasses(g)
	for _, v := range g.Own() {
		for _, term := range v.Terms {
			if term.Kinds.Has(termgraph.Class|termgraph.Property|termgraph.Datatype|termgraph.EncodingScheme) && isFree(term.Name) {
				context[term.Name], _ = json.Marshal(definition{ID: term.IRI, Type: valueType(g, term, literals)})
			}
		}
	}
	for _, v := range g.Own() {
		switch {
		case !isFree(v.Prefix):
		case strings.TrimRight(v.Namespace, ":/?#[]@") != v.Namespace:
			context[v.Prefix], _ = json.Marshal(v.Namespace)
		default: // JSON-LD 1.1 takes any other namespace for a prefix only if told to
			context[v.Prefix], _ = json.Marshal(definition{ID: v.Namespace, Prefix: true})
			context["@version"] = json.RawMessage("1.1")
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(map[string]map[string]json.RawMessage{"@context": context})
}

// literalClasses finds the classes that lie below rdfs:Literal or a datatype.
func literalClasses(g *termgraph.Graph) map[rdf.ID]bool {
	below := map[rdf.ID][]rdf.ID{}
	var pending []rdf.ID
	for _, term := range g.Terms {
		for _, parent := range g.Objects(term.ID, termgraph.SubClassOf) {
			below[parent] = append(below[parent], term.ID)
			iri, above := g.RDF.Value(parent), g.Term(parent)
			if iri == rdf.RDFS+"Literal" || strings.HasPrefix(iri, rdf.XSD) || above != nil && above.Kinds.Has(termgraph.Datatype) {
				pending = append(pending, term.ID)
			}
		}
	}
	found := map[rdf.ID]bool{}
	for i := 0; i < len(pending); i++ {
		if class := pending[i]; !found[class] {
			found[class], pending = true, append(pending, below[class]...)
		}
	}
	return found
}

// valueType says how a string is to be read as a property's value, where its range leaves no doubt.
func valueType(g *termgraph.Graph, property *termgraph.Term, literals map[rdf.ID]bool) string {
	takesLiterals := property.Kinds.Has(termgraph.DatatypeProperty)
	if property.Kinds.Has(termgraph.ObjectProperty) && !takesLiterals {
		return "@id"
	}
	ranges := g.Objects(property.ID, termgraph.Range)
	if len(ranges) != 1 || literals[ranges[0]] {
		return ""
	}
	switch name, isXSD := strings.CutPrefix(g.RDF.Value(ranges[0]), rdf.XSD); {
	case name == "string" || name == "anyType" || name == "anySimpleType" || name == "anyAtomicType":
		return ""
	case isXSD:
		return rdf.XSD + name
	}
	if class := g.Term(ranges[0]); class != nil && class.Kinds == termgraph.Class && !class.Vocabulary.Foreign && !takesLiterals {
		return "@id"
	}
	return ""
}
