package diag

import (
	"encoding/json"
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
)

type jsonReport struct {
	Errors   int           `json:"errors"`
	Warnings int           `json:"warnings"`
	Problems []jsonProblem `json:"problems"`
}

type jsonProblem struct {
	File     string   `json:"file"`
	Line     int      `json:"line,omitempty"`
	Column   int      `json:"column,omitempty"`
	Severity Severity `json:"severity"`
	Code     string   `json:"code"`
	Message  string   `json:"message"`
	Hint     string   `json:"hint,omitempty"`
	Term     string   `json:"term,omitempty"`
}

// WriteJSON prints problems for a program.
func WriteJSON(w io.Writer, problems List) error {
	report := jsonReport{Errors: problems.Count(Error), Warnings: problems.Count(Warning), Problems: []jsonProblem{}}
	for _, p := range problems {
		report.Problems = append(report.Problems, jsonProblem{p.File, p.Line, p.Column, p.Severity, p.Code, p.Message, p.Hint, p.Term})
	}
	return encode(w, report)
}

func encode(w io.Writer, document any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(document)
}

type sarifLog struct {
	Schema  string     `json:"$schema"`
	Version string     `json:"version"`
	Runs    []sarifRun `json:"runs"`
}

type sarifRun struct {
	Tool struct {
		Driver struct {
			Name  string      `json:"name"`
			Rules []sarifRule `json:"rules"`
		} `json:"driver"`
	} `json:"tool"`
	ColumnKind string        `json:"columnKind"`
	Results    []sarifResult `json:"results"`
}

type sarifRule struct {
	ID               string    `json:"id"`
	ShortDescription sarifText `json:"shortDescription,omitzero"`
}

type sarifText struct {
	Text string `json:"text"`
}

type sarifResult struct {
	RuleID    string          `json:"ruleId"`
	RuleIndex int             `json:"ruleIndex"`
	Level     Severity        `json:"level"`
	Message   sarifText       `json:"message"`
	Locations []sarifLocation `json:"locations,omitempty"`
}

type sarifLocation struct {
	PhysicalLocation struct {
		ArtifactLocation struct {
			URI string `json:"uri"`
		} `json:"artifactLocation"`
		Region struct {
			StartLine   int `json:"startLine"`
			StartColumn int `json:"startColumn,omitempty"`
		} `json:"region,omitzero"`
	} `json:"physicalLocation"`
}

// WriteSARIF prints problems as SARIF 2.1.0, which forges show beside the source. The summaries
// describe codes, and need not have them all.
func WriteSARIF(w io.Writer, problems List, summaries map[string]string) error {
	run := sarifRun{ColumnKind: "unicodeCodePoints", Results: []sarifResult{}}
	rules := []sarifRule{}
	// In a message, "[text](1)" is a link.
	brackets := strings.NewReplacer("](", `\](`)
	for _, p := range problems {
		index := slices.IndexFunc(rules, func(r sarifRule) bool { return r.ID == p.Code })
		if index < 0 {
			index, rules = len(rules), append(rules, sarifRule{p.Code, sarifText{summaries[p.Code]}})
		}
		result := sarifResult{RuleID: p.Code, RuleIndex: index, Level: p.Severity, Message: sarifText{p.Message}}
		if p.Hint != "" {
			result.Message.Text += "\nHint: " + p.Hint
		}
		result.Message.Text = brackets.Replace(result.Message.Text)
		if p.File != "" {
			result.Locations = []sarifLocation{locate(p.Position)}
		}
		run.Results = append(run.Results, result)
	}
	run.Tool.Driver.Name, run.Tool.Driver.Rules = "dcdocs", rules
	return encode(w, sarifLog{"https://json.schemastore.org/sarif-2.1.0.json", "2.1.0", []sarifRun{run}})
}

func locate(at Position) sarifLocation {
	address := url.URL{Path: filepath.ToSlash(at.File)}
	if filepath.IsAbs(at.File) {
		address.Scheme, address.Path = "file", "/"+strings.TrimPrefix(address.Path, "/")
	}
	var location sarifLocation
	location.PhysicalLocation.ArtifactLocation.URI = address.String()
	if at.Line > 0 {
		location.PhysicalLocation.Region.StartLine, location.PhysicalLocation.Region.StartColumn = at.Line, at.Column
	}
	return location
}
