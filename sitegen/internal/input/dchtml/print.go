package dchtml

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// WriteText prints the record for a terminal, a statement to a line.
func (r Record) WriteText(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, s := range r.Statements {
		value := s.Value
		if s.IsLink {
			value = "<" + value + ">"
		}
		var notes []string
		if s.Language != "" {
			notes = append(notes, "language "+s.Language)
		}
		if s.Scheme.Name != "" {
			notes = append(notes, "scheme "+s.Scheme.Name)
		}
		if len(notes) > 0 {
			value += "  (" + strings.Join(notes, ", ") + ")"
		}
		if _, err := fmt.Fprintf(table, "%s\t%s\n", diag.Printable(s.Name), diag.Printable(value)); err != nil {
			return err
		}
	}
	return table.Flush()
}

type jsonReport struct {
	Address    string          `json:"address,omitempty"`
	Statements []jsonStatement `json:"statements"`
	Problems   []jsonProblem   `json:"problems"`
}

type jsonStatement struct {
	Name      string `json:"name"`
	Property  string `json:"property,omitempty"`
	Value     string `json:"value"`
	Link      bool   `json:"link,omitempty"`
	Language  string `json:"language,omitempty"`
	Scheme    string `json:"scheme,omitempty"`
	SchemeIRI string `json:"schemeIRI,omitempty"`
	Line      int    `json:"line"`
}

type jsonProblem struct {
	File     string        `json:"file"`
	Line     int           `json:"line,omitempty"`
	Column   int           `json:"column,omitempty"`
	Severity diag.Severity `json:"severity"`
	Code     string        `json:"code"`
	Message  string        `json:"message"`
	Hint     string        `json:"hint,omitempty"`
}

// WriteJSON prints the record and its problems for a program.
func (r Record) WriteJSON(w io.Writer, problems diag.List) error {
	report := jsonReport{Address: r.Address, Statements: []jsonStatement{}, Problems: []jsonProblem{}}
	for _, s := range r.Statements {
		report.Statements = append(report.Statements, jsonStatement{
			Name: s.Name, Property: s.Property, Value: s.Value, Link: s.IsLink, Language: s.Language,
			Scheme: s.Scheme.Name, SchemeIRI: s.Scheme.IRI, Line: s.Line,
		})
	}
	for _, p := range problems.Sorted() {
		report.Problems = append(report.Problems, jsonProblem{p.File, p.Line, p.Column, p.Severity, p.Code, p.Message, p.Hint})
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(report)
}
