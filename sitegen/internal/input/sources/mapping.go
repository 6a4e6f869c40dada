package sources

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// Mapping is an item of the configuration's "tables". It turns a table into one that needs none.
type Mapping struct {
	At        diag.Position
	Files     []string            `yaml:"files" required:"true"` // expanded to files once loaded
	Namespace string              `yaml:"namespace"`
	Type      string              `yaml:"type"`
	Columns   map[string]string   `yaml:"columns"` // the heading that each column is read under
	Ignore    []string            `yaml:"ignore"`
	Rows      map[string][]string `yaml:"rows"` // the values of the rows that count, by column
}

// headings returns those that a table must have.
func (m *Mapping) headings() []string {
	headings := slices.AppendSeq(slices.Collect(maps.Keys(m.Rows)), maps.Keys(m.Columns))
	slices.Sort(headings)
	return slices.Compact(headings)
}

func indexOf(cells []string, wanted string) int {
	wanted = text.Gist(wanted)
	return slices.IndexFunc(cells, func(cell string) bool { return strings.EqualFold(text.Gist(cell), wanted) })
}

func (m *Mapping) names(path string) bool {
	return slices.ContainsFunc(m.Files, func(file string) bool { return filepath.Clean(file) == filepath.Clean(path) })
}

// mappingFor returns the mapping that fits a header best, or nil. One also serves other states of
// its files, such as a release's, which are told by their name or by having all of its columns.
func (r *reader) mappingFor(path string, cells []string) *Mapping {
	var best *Mapping
	bestScore := -1
	for i := range r.Tables {
		m, score := &r.Tables[i], 0
		headings := m.headings()
		for _, heading := range headings {
			if indexOf(cells, heading) >= 0 {
				score++
			}
		}
		needed := max(1, len(headings))
		if slices.ContainsFunc(m.Files, func(file string) bool { return filepath.Base(file) == filepath.Base(path) }) {
			needed = (len(headings) + 1) / 2
		}
		if score < needed {
			continue
		}
		if m.names(path) {
			score += len(cells) + 1
		}
		if score > bestScore {
			best, bestScore = m, score
		}
	}
	return best
}

func (r *reader) applyMappings(f *file) {
	var headers []string
	for _, s := range f.sheets {
		headers = append(headers, s.Header.Cells...)
		if m := r.mappingFor(f.path, s.Header.Cells); m != nil {
			f.problems.Add(m.apply(s)...)
		}
	}
	for _, m := range r.Tables {
		if !m.names(f.path) || len(m.headings()) == 0 {
			continue
		}
		if i := slices.IndexFunc(f.problems, func(p diag.Problem) bool { return p.Code == "table-header" }); i >= 0 {
			f.problems[i].Hint = `we looked for those of the key "tables": ` + strings.Join(m.headings(), ", ")
		}
		for _, heading := range m.headings() {
			if headers != nil && indexOf(headers, heading) < 0 {
				f.problems.Add(diag.Errorf(m.At, "config-value", "%s has no column %q", f.path, heading).
					WithHint("%s", diag.Suggest(heading, headers)))
			}
		}
	}
}

func (m *Mapping) apply(s *tablerdf.Source) diag.List {
	var problems diag.List
	s.Namespace, s.Type = m.Namespace, m.Type
	written := slices.Clone(s.Header.Cells)
	var conditions []func(table.Row) bool
	for _, heading := range slices.Sorted(maps.Keys(m.Rows)) {
		column, values := indexOf(written, heading), m.Rows[heading]
		if column < 0 {
			continue
		}
		conditions = append(conditions, func(row table.Row) bool { return indexOf(values, row.Cell(column)) < 0 })
		var held []string
		for _, row := range s.Rows {
			held = append(held, row.Cell(column))
		}
		for _, value := range values {
			// A value that no row has yet is no fault, unless it is nearly one that they have.
			i := slices.IndexFunc(held, func(cell string) bool { return tablerdf.IsSlip(value, cell) })
			if i >= 0 && len(value) > 4 && indexOf(held, value) < 0 && indexOf(values, held[i]) < 0 {
				problems.Add(diag.Warningf(m.At, "table-value", "no row of %s has the %s %q", s.File, heading, value).
					WithHint("did you mean %q?", held[i]))
			}
		}
	}
	for _, fails := range conditions {
		s.Rows = slices.DeleteFunc(s.Rows, fails)
	}
	for _, heading := range slices.Sorted(maps.Keys(m.Columns)) {
		if column := indexOf(written, heading); column >= 0 {
			s.Header.Cells[column] = m.Columns[heading]
		}
	}
	for column, heading := range written {
		if indexOf(m.Ignore, heading) < 0 {
			continue
		}
		for _, row := range append(s.Rows, s.Header) {
			if column < len(row.Cells) {
				row.Cells[column] = ""
			}
		}
	}
	return problems
}
