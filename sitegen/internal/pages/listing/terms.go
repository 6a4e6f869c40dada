// Package listing writes the files that list a site's terms and pages for programs.
package listing

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// WriteJSON writes terms.json a term at a time, each on a line.
func WriteJSON(w io.Writer, s *view.Site) error {
	type record struct {
		IRI   string   `json:"iri"`
		Name  string   `json:"name"`
		Kinds []string `json:"kinds"`
		Page  string   `json:"page"`
	}
	out := bufio.NewWriter(w) // keeps its first error for Flush
	languages, _ := json.Marshal(s.Publication.Languages)
	_, _ = out.WriteString(`{"languages":` + string(languages) + `,"terms":[`)
	separator := "\n"
	for _, term := range s.Publication.Graph.Terms {
		line, _ := json.Marshal(record{term.IRI, term.Name, term.Kinds.Keys(), s.Routes.TermPage(term)})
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

// WriteCSV writes terms.csv, in the source language.
func WriteCSV(w io.Writer, s *view.Site) error {
	g, r := s.Publication.Graph, s.Languages[0].Reader()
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
			term.IRI, term.Name, term.Vocabulary.Prefix, strings.Join(term.Kinds.Keys(), " "), r.Label(term.ID).Value,
			r.Plain(r.First(term.ID, termgraph.Definition)), r.Plain(r.First(term.ID, termgraph.Comment)),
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
