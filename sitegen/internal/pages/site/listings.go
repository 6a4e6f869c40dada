package site

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// The files here list the terms for programs.

func kindKeys(term *termgraph.Term) []string {
	var keys []string
	for kind := range term.Kinds.All() {
		keys = append(keys, kind.Key)
	}
	return keys
}

// writeTermList writes terms.json a term at a time, each on a line.
func (s *Site) writeTermList(w io.Writer) error {
	type record struct {
		IRI   string   `json:"iri"`
		Name  string   `json:"name"`
		Kinds []string `json:"kinds"`
		Page  string   `json:"page"`
	}
	out := bufio.NewWriter(w) // keeps its first error for Flush
	languages, _ := json.Marshal(s.pub.Languages)
	_, _ = out.WriteString(`{"languages":` + string(languages) + `,"terms":[`)
	separator := "\n"
	for _, term := range s.pub.Graph.Terms {
		line, _ := json.Marshal(record{term.IRI, term.Name, kindKeys(term), s.current.routes.TermPage(term)})
		_, _ = out.WriteString(separator)
		_, _ = out.Write(line)
		separator = ",\n"
	}
	_, _ = out.WriteString("\n]}\n")
	return out.Flush()
}

// inert keeps a spreadsheet from taking a cell for a formula.
func inert(cell string) string {
	if trimmed := strings.TrimLeft(cell, " "); trimmed != "" && strings.ContainsRune("=+-@\t\r", rune(trimmed[0])) {
		return "'" + cell
	}
	return cell
}

func (s *Site) writeTermTable(w io.Writer) error {
	g, style := s.pub.Graph, s.languages[0].style()
	out := csv.NewWriter(w) // keeps its first error for Error
	_ = out.Write([]string{"iri", "name", "prefix", "kinds", "label", "definition", "comment", "parents", "domain", "range", "deprecated"})
	for _, term := range g.Terms {
		iris := func(relations ...termgraph.Relation) string {
			var named []string
			for _, relation := range relations {
				for _, object := range g.Objects(term.ID, relation) {
					for _, id := range g.Alternatives(object) {
						named = append(named, g.RDF.Value(id))
					}
				}
			}
			return strings.Join(named, " ")
		}
		parents := strings.Fields(iris(termgraph.SubClassOf, termgraph.SubPropertyOf, termgraph.Broader))
		for _, parent := range term.Parents {
			parents = append(parents, parent.IRI)
		}
		slices.Sort(parents)
		row := []string{
			term.IRI, term.Name, term.Vocabulary.Prefix, strings.Join(kindKeys(term), " "), style.Label(term.ID).Value,
			style.Plain(style.First(term.ID, termgraph.Definition)), style.Plain(style.First(term.ID, termgraph.Comment)),
			strings.Join(slices.Compact(parents), " "), iris(termgraph.Domain, termgraph.DomainIncludes), iris(termgraph.Range, termgraph.RangeIncludes),
			strconv.FormatBool(term.Deprecated),
		}
		for i := range row {
			row[i] = inert(row[i])
		}
		_ = out.Write(row)
	}
	out.Flush()
	return out.Error()
}

// writeContext writes a JSON-LD context in which the project's classes, properties and datatypes go
// by their names. Of two with one name, the first vocabulary's has it.
func (s *Site) writeContext(w io.Writer) error {
	type definition struct {
		ID   string `json:"@id"`
		Type string `json:"@type,omitempty"`
	}
	g, context := s.pub.Graph, map[string]json.RawMessage{}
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
