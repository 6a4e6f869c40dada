package sources

import (
	"bytes"
	"cmp"
	"path/filepath"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/dctap"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/sheet"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// file is a file of tables.
type file struct {
	path      string
	isFound   bool // in a folder, and not named
	isCertain bool // a header leaves no doubt that it is a vocabulary's
	sheets    []*tablerdf.Source
	prefixes  []*tablerdf.Source
	problems  diag.List
}

const headerHint = `we looked for "propertyID", as in a DCTAP profile; for "URI" or "Name" beside "Label", ` +
	`"Definition" or the like; and for predicates such as skos:prefLabel. The key "tables" maps other headings`

// recognize reports whether a row could head a vocabulary's table, and whether it surely does.
func (r *reader) recognize(path string, cells []string) (possible, certain bool) {
	if m := r.mappingFor(path, cells); m != nil && len(m.headings()) > 0 {
		return true, true
	}
	if possible, certain = dctap.Recognize(cells); possible {
		return possible, certain
	}
	return sheet.Recognize(cells)
}

func (r *reader) open(path string, data []byte) *file {
	f := &file{path: path, isFound: slices.Contains(r.Found, path)}
	if len(bytes.TrimSpace(data)) == 0 {
		f.problems = syntax.Read(rdf.NewBuilder(), path, data, syntax.Options{}) // which says that it is empty
		return f
	}
	header := table.Header{Numbers: true, Hint: headerHint, Preamble: sheet.IsPreamble}
	header.Matches = func(cells []string) bool {
		possible, certain := r.recognize(path, cells)
		f.isCertain = f.isCertain || certain
		return possible || tablerdf.IsPrefixHeader(cells)
	}
	sheets, problems := table.Read(path, data, header)
	f.problems = problems
	for _, s := range sheets {
		source := &tablerdf.Source{Sheet: s, File: path, Language: r.Language, Fallback: cmp.Or(r.Namespace, r.Base)}
		if _, certain := r.recognize(path, s.Header.Cells); !certain && tablerdf.IsPrefixHeader(s.Header.Cells) {
			f.prefixes = append(f.prefixes, source)
		} else {
			f.sheets = append(f.sheets, source)
		}
	}
	r.applyMappings(f)
	for _, s := range f.sheets {
		isWide := func(row table.Row) bool { return len(row.Cells) > 3 }
		if s.Header.Cells == nil && slices.ContainsFunc(s.Above, isWide) {
			f.problems.Add(diag.Warningf(s.Position(&s.Header), "table-header",
				"found no row that names the columns, so no term is read").
				WithHint("%s", headerHint))
		}
	}
	if len(f.sheets) > 0 && !slices.ContainsFunc(f.sheets, func(s *tablerdf.Source) bool { return len(s.Rows) > 0 }) {
		f.problems.Add(diag.Errorf(f.sheets[0].Position(&f.sheets[0].Header), "table-empty",
			"the table has no rows to read").
			WithHint("add a row below the header for each term or property"))
	}
	return f
}

// readTables reads the tables together, since they may name each other's rows.
func (r *reader) readTables(prefixTables []string) {
	if len(r.files) == 0 {
		return
	}
	r.giveDeclarations(prefixTables)
	described := map[string]bool{}
	for _, t := range r.builder.Statements() {
		described[r.builder.Value(t.S)] = true
	}
	var sheets []*tablerdf.Source
	for _, f := range r.withoutStrays(described) {
		if r.problems.Add(f.problems...); !f.problems.HasErrors() {
			sheets = append(sheets, f.sheets...)
		}
	}
	if len(sheets) == 0 && !r.hasRDF && !r.problems.HasErrors() {
		r.problems.Add(diag.Errorf(diag.Position{File: r.files[0].path}, "table-header",
			"the table only declares prefixes").
			WithHint("name the profile or the sheet of terms beside it"))
	}
	r.problems.Add(state(r.builder, sheets, described)...)
}

func state(b *rdf.Builder, sheets []*tablerdf.Source, described map[string]bool) diag.List {
	var profiles, terms []*tablerdf.Source
	for _, original := range sheets {
		s := *original // a trial must leave no trace
		s.Builder, s.Problems = b, nil
		if isProfile, _ := dctap.Recognize(s.Header.Cells); isProfile {
			profiles = append(profiles, &s)
		} else {
			terms = append(terms, &s)
		}
	}
	sheet.Read(terms, described)
	dctap.Read(profiles)
	var problems diag.List
	for _, s := range slices.Concat(terms, profiles) {
		problems.Add(s.Problems...)
	}
	return problems
}

// withoutStrays leaves out the tables that lay in a folder, and are no part of its vocabulary.
func (r *reader) withoutStrays(described map[string]bool) []*file {
	isSure := func(f *file) bool { return f.isCertain || !f.isFound && len(f.sheets) > 0 }
	if !r.hasRDF && !slices.ContainsFunc(r.files, isSure) {
		isReadable := func(f *file) bool { return len(f.sheets) > 0 }
		if !slices.ContainsFunc(r.files, isReadable) {
			return r.files // each says what it lacks
		}
		isSure = isReadable
	}
	return slices.DeleteFunc(slices.Clone(r.files), func(f *file) bool {
		switch {
		case !f.isFound || len(f.sheets) == 0 && len(f.prefixes) > 0:
			return false
		case r.hasRDF:
			return !f.isCertain || !r.addsToRDF(f, described)
		case !isSure(f):
			r.skip(f, "it does not look like a vocabulary", headerHint)
			return true
		}
		return false
	})
}

// addsToRDF tries a table that lay among RDF files. These make a site without it, so it must not
// stop the build, or restate their terms as an export does.
func (r *reader) addsToRDF(f *file, described map[string]bool) bool {
	trial := rdf.NewBuilder()
	problems := append(state(trial, f.sheets, described), f.problems...)
	names := map[string]bool{}
	for iri := range described {
		names[rdf.LastPart(iri)] = true
	}
	terms, restated := 0, 0
	for _, t := range trial.Statements() {
		if trial.Value(t.P) == rdf.Type && trial.Value(t.O) != rdf.SHACL+"PropertyShape" {
			if terms++; names[rdf.LastPart(trial.Value(t.S))] {
				restated++
			}
		}
	}
	if restated*2 > terms {
		return false
	}
	i := slices.IndexFunc(problems, func(p diag.Problem) bool {
		return p.Severity == diag.Error || p.Code == sheet.NoNamespace || p.Code == "table-column"
	})
	switch {
	case i < 0:
		return true
	case problems[i].Code == sheet.NoNamespace:
		r.skip(f, "it names no namespace", problems[i].Hint)
	default:
		r.skip(f, problems[i].Message, `if it is a source, name it under "sources"`)
	}
	return false
}

func (r *reader) skip(f *file, cause, hint string) {
	if i := slices.IndexFunc(f.problems, func(p diag.Problem) bool { return p.Severity == diag.Error }); i >= 0 {
		cause, hint = f.problems[i].Message, f.problems[i].Hint
	}
	r.problems.Add(diag.Warningf(diag.Position{File: f.path}, "table-skipped",
		"%s is not read: %s", filepath.Base(f.path), cause).
		WithHint("%s", hint))
}
