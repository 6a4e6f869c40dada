// Package tablerdf holds what the readers of profiles and of sheets of terms share: problems that
// name their cell, prefixed names, the lists and words that people type, and making statements.
package tablerdf

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
)

// Source is one sheet, with what is known about it from outside.
type Source struct {
	table.Sheet
	File      string
	Builder   *rdf.Builder
	Prefixes  map[string]string // those that are declared for it
	Namespace string            // for bare names; may be empty
	Fallback  string            // the project's namespace, for a table that has none of its own
	Language  string            // of text that names none; may be empty
	Type      string            // of rows that name none; may be empty
	Problems  diag.List

	implied map[string]string // the prefixes that it uses without declaring them
}

// Cell is one cell of a source.
type Cell struct {
	Row    *table.Row
	Column int
}

// Text returns what the cell holds, less the white space around it.
func (c Cell) Text() string {
	if c.Row == nil {
		return ""
	}
	return strings.TrimFunc(c.Row.Cell(c.Column), func(r rune) bool { return text.IsSpace(r) || r == '\u200B' })
}

// Heading returns a column's cell in the header.
func (s *Source) Heading(column int) Cell { return Cell{&s.Header, column} }

// Position returns the place of a row. In a workbook it names the sheet.
func (s *Source) Position(row *table.Row) diag.Position {
	if s.Name != "" {
		return diag.Position{File: s.File + "[" + s.Name + "]", Line: row.Line}
	}
	return diag.Position{File: s.File, Line: row.Line}
}

// maxProblems bounds the problems of a sheet, and with them the searches for the nearest name.
const maxProblems = 200

// Warnf reports a cell.
func (s *Source) Warnf(c Cell, code, hint, format string, args ...any) {
	at := s.Position(c.Row)
	switch {
	case len(s.Problems) < maxProblems:
		message := fmt.Sprintf(format, args...)
		s.Problems.Add(diag.Warningf(at, code, "cell %s: %s", c.Row.CellName(c.Column), message).WithHint("%s", hint))
	case len(s.Problems) == maxProblems:
		s.Problems.Add(diag.Warningf(at, "too-many-warnings", "further warnings about this table are left out").
			WithHint("mend those above, and run it again"))
	}
}

// Errorf reports a cell that keeps the sheet from being read.
func (s *Source) Errorf(c Cell, code, hint, format string, args ...any) {
	problem := diag.Errorf(s.Position(c.Row), code, "cell %s: ", c.Row.CellName(c.Column)).WithHint("%s", hint)
	problem.Message += fmt.Sprintf(format, args...)
	s.Problems.Add(problem)
}

// Suggest words a hint that names the choice nearest to a word, or else gives other advice.
func (s *Source) Suggest(word string, choices []string, otherwise string) string {
	const longestName = 200
	if len(s.Problems) < maxProblems && len(word) <= longestName {
		if nearest, found := diag.Nearest(word, choices); found {
			return fmt.Sprintf("did you mean %q?", nearest)
		}
		i := slices.IndexFunc(choices, func(choice string) bool { return strings.HasPrefix(choice, word) })
		if i >= 0 && len(word) > 5 {
			return fmt.Sprintf("did you mean %q?", choices[i])
		}
	}
	return otherwise
}

var formulaErrors = []string{"#REF!", "#N/A", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#ERROR!", "#SPILL!"}

// State starts the sheet's file in the builder, has a reader make its statements, and declares the
// prefixes that go with them.
func (s *Source) State(read func()) {
	s.Builder.StartFile(s.Position(&s.Header).File)
	read()
	for _, prefixes := range []map[string]string{s.Prefixes, s.implied} {
		for _, name := range slices.Sorted(maps.Keys(prefixes)) {
			if rdf.IsPrefixName(name) {
				s.Builder.Declare(name, prefixes[name])
			}
		}
	}
	for i, row := range s.Rows {
		for column, content := range row.Cells {
			if strings.HasPrefix(content, "#") && slices.Contains(formulaErrors, content) {
				s.Warnf(Cell{&s.Rows[i], column}, "table-value", "format the cell as text, and type it again",
					"%s is what a spreadsheet shows for a formula that failed", content)
			}
		}
	}
}

// NameAfterFile gives a made-up namespace the file's name as its prefix, so that the site has a
// name that its keeper knows. The kind is added where the table uses that prefix for something else.
func (s *Source) NameAfterFile(namespace, kind string) {
	name, _, _ := strings.Cut(filepath.Base(s.File), ".")
	name = strings.ToLower(LocalName(name))
	if cmp.Or(s.Prefixes[name], s.implied[name], usualPrefixes[name]) != "" {
		name += "-" + kind
	}
	if !rdf.IsPrefixName(name) {
		name = kind
	}
	s.Builder.Declare(name, namespace)
}

// IRI interns an IRI.
func (s *Source) IRI(iri string) rdf.ID { return s.Builder.IRI([]byte(iri)) }

// Literal interns a literal. With no datatype or xsd:string, it is a plain one.
func (s *Source) Literal(value, datatype string) rdf.ID {
	if datatype == rdf.XSD+"string" {
		datatype = ""
	}
	return s.Builder.Intern(rdf.Term{Kind: rdf.Literal, Value: value, Datatype: datatype})
}

// Words interns text for people, in the given language or else the source's.
func (s *Source) Words(value, language string) rdf.ID {
	return s.Builder.Intern(rdf.Term{Kind: rdf.Literal, Value: value, Language: cmp.Or(language, s.Language)})
}

// Add makes a statement that a row gives.
func (s *Source) Add(row *table.Row, subject rdf.ID, predicate string, object rdf.ID) {
	s.Builder.Add(subject, s.IRI(predicate), object, row.Line)
}

// AddNote keeps a cell that has no other meaning as a note, after its heading.
func (s *Source) AddNote(subject rdf.ID, c Cell) {
	heading, language := CutLanguage(text.Collapse(fmt.Sprintf("%.200s", s.Header.Cell(c.Column))))
	if heading != "" {
		heading += ": "
	}
	s.Add(c.Row, subject, rdf.SKOS+"note", s.Words(heading+c.Text(), language))
}

// List makes an RDF list.
func (s *Source) List(row *table.Row, items []rdf.ID) rdf.ID {
	list := s.IRI(rdf.Nil)
	for _, item := range slices.Backward(items) {
		node := s.Builder.Blank()
		s.Add(row, node, rdf.First, item)
		s.Add(row, node, rdf.Rest, list)
		list = node
	}
	return list
}
