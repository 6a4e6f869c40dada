// Package sheet reads tables in which a row is a term.
//
// A heading is a plain word, such as "Label (fr)", or a predicate as SKOS Play's converter writes
// it, and the two may be mixed. Rows above the header declare prefixes and describe the vocabulary.
// All rows are named before any is stated, so that a link may lead to a later row or another table.
package sheet

import (
	"cmp"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// madeUpNamespace holds the terms of a table that names none. It does not depend on the file's
// name, so that two states of a table can be compared.
const madeUpNamespace = "https://example.org/terms#"

// NoNamespace is the code of the warning that a table's IRIs are made up.
const NoNamespace = "table-namespace"

// reader reads one table.
type reader struct {
	*tablerdf.Source
	*index
	head
	columns []column
	entries []entry
}

// entry is a row, and the term that it is about.
type entry struct {
	row *table.Row
	*term
}

// Read states the terms of some tables. Links may also lead to the IRIs that other files describe.
func Read(sources []*tablerdf.Source, described map[string]bool) {
	shared := &index{
		terms: map[string]*term{}, byWord: map[word][]*term{}, described: described,
		namespaces: map[string]bool{}, schemes: map[string]bool{},
	}
	var readers []*reader
	for _, source := range sources {
		readers = append(readers, &reader{Source: source, index: shared})
	}
	readHeads(readers)
	for _, r := range readers {
		r.readHeader()
		r.nameRows()
		r.settleSubject()
		r.checkCodes()
	}
	for _, r := range readers {
		r.State(func() {
			for _, e := range r.entries {
				r.stateRow(e)
			}
			if r.stateHead(); r.namespace == madeUpNamespace {
				r.NameAfterFile(madeUpNamespace, "terms")
			}
		})
	}
}

// cells returns a row's cells of one role, less the empty ones.
func (r *reader) cells(row *table.Row, wanted role) []tablerdf.Cell {
	var cells []tablerdf.Cell
	for i, column := range r.columns[:min(len(r.columns), len(row.Cells))] {
		if c := (tablerdf.Cell{Row: row, Column: i}); column.role == wanted && c.Text() != "" {
			cells = append(cells, c)
		}
	}
	return cells
}

// naming lists the roles that can name a row's term, the best first.
var naming = []role{iriRole, idRole, nameRole, notationRole, labelRole}

func (r *reader) nameRows() {
	first := map[*term]*table.Row{}
	hasLabelColumn := slices.ContainsFunc(r.Header.Cells, func(cell string) bool {
		h := parseHeading(cell)
		return h.role() == labelRole && tablerdf.Fold(h.name) != "name" // "Name (fr)" translates the names
	})
	for i := range r.Rows {
		row := &r.Rows[i]
		c, found := r.nameCell(row)
		if !found {
			continue
		}
		t := r.term(r.iriOf(c), r)
		if earlier := first[t]; earlier != nil {
			r.Warnf(c, "table-repeat", "give each term a name of its own, or make the two rows one",
				"%q names the term of row %d again, so the two rows are merged", c.Text(), earlier.Number)
		} else {
			first[t] = row
		}
		t.hasLabelColumn = t.hasLabelColumn || hasLabelColumn
		r.entries = append(r.entries, entry{row, t})
		r.readKind(entry{row, t})
		r.addWords(entry{row, t}, c)
	}
}

// nameCell finds the cell that names a row's term.
func (r *reader) nameCell(row *table.Row) (tablerdf.Cell, bool) {
	expected := tablerdf.Cell{Row: row, Column: -1}
	for _, role := range naming {
		if cells := r.cells(row, role); len(cells) > 0 {
			if expected.Column >= 0 && role != idRole && role != nameRole {
				r.Warnf(expected, "table-name", "give it a name, which should then never change",
					"the row has no name, so one is made from %q", cells[0].Text())
			}
			return cells[0], true
		}
		if expected.Column < 0 {
			expected.Column = r.columnFor(role)
		}
	}
	expected.Column = max(0, expected.Column)
	r.Warnf(expected, "table-name", "give it a name, or remove the row", "the row has no name, so it is not read")
	return expected, false
}

func (r *reader) iriOf(c tablerdf.Cell) string {
	if role := r.columns[c.Column].role; role != labelRole && role != notationRole {
		if iri, found := r.Expand(c, c.Text()); found {
			return iri
		}
	}
	if r.namespace == "" {
		r.namespace = madeUpNamespace
		r.Warnf(c, NoNamespace, `add a row "Namespace" above the header, with your own in the next cell`,
			"the table names no namespace, so its terms get made-up IRIs in %s", madeUpNamespace)
	}
	return r.namespace + localName(c.Text())
}

var unsafeInName = regexp.MustCompile(`[#?%\[\]]`)

// localName keeps all of a name but its spaces, so that "C" and "C#" stay two terms.
func localName(name string) string {
	name = strings.ReplaceAll(text.Gist(strings.TrimPrefix(name, ":")), " ", "-")
	return rdf.EscapeIRI(unsafeInName.ReplaceAllStringFunc(name, url.QueryEscape))
}

func (r *reader) stateRow(e entry) {
	subject := r.IRI(e.iri)
	r.stateTypes(e)
	for i, column := range r.columns[:min(len(r.columns), len(e.row.Cells))] {
		c := tablerdf.Cell{Row: e.row, Column: i}
		if column.role == nameRole && !e.hasLabelColumn && !tablerdf.IsPrefixed(c.Text()) {
			column.role = labelRole
		}
		if column.predicate = cmp.Or(column.predicate, column.role.predicate(e.kind)); column.predicate != "" &&
			column.role != typeRole {
			r.stateCell(subject, e.term, column, c)
		}
	}
	if r.subject != "" && e.iri != r.subject && (e.kind == concept || e.kind == collection) {
		r.Add(e.row, subject, rdf.SKOS+"inScheme", r.IRI(r.subject))
	}
}
