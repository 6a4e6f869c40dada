// Package sources reads the files of a vocabulary into triples, whatever each is: RDF, a DCTAP
// profile or a sheet of terms. Nothing after it knows which it was.
package sources

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
)

// Options say how to read files. The zero value suits most.
type Options struct {
	syntax.Options
	Language  string            // of a table's text, where a column names none
	Namespace string            // for a table's bare names, if it has none of its own
	Prefixes  map[string]string // for tables that do not declare them
	Tables    []Mapping
	// PrefixTables are files of prefixes that hold besides those next to the tables.
	PrefixTables []string
	// Found lists the tables that nobody named, but that lay in a folder. They may be about anything.
	Found []string
}

// ReadFiles adds the statements of files to a builder: those of RDF in order, and then the tables'.
func ReadFiles(b *rdf.Builder, paths []string, o Options) diag.List {
	r := reader{Options: o, builder: b}
	for _, path := range paths {
		data, problems := textfile.ReadBytes(path)
		switch {
		case !problems.HasErrors():
			r.read(path, data)
		case !slices.Contains(o.Found, path):
			r.problems.Add(problems...)
		default:
			r.files = append(r.files, &file{path: path, isFound: true, problems: problems})
		}
	}
	r.readTables(slices.Concat(o.PrefixTables, PrefixTables(paths)))
	return r.problems
}

// Read is like [ReadFiles] for the bytes of one file that has no folder.
func Read(b *rdf.Builder, name string, data []byte, o Options) diag.List {
	r := reader{Options: o, builder: b}
	r.read(name, data)
	r.readTables(o.PrefixTables)
	return r.problems
}

type reader struct {
	Options
	builder  *rdf.Builder
	files    []*file // the tables
	hasRDF   bool
	problems diag.List
}

func (r *reader) read(name string, data []byte) {
	if r.Syntax == "" && r.isTable(name, data) {
		r.files = append(r.files, r.open(name, data))
		return
	}
	r.hasRDF = true
	r.problems.Add(syntax.Read(r.builder, name, data, r.Options.Options)...)
}

// HasTableExtension reports whether a file's name says that it is a table.
func HasTableExtension(path string) bool {
	extension := strings.ToLower(filepath.Ext(textfile.UnpackedName(path)))
	return slices.Contains([]string{".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods"}, extension)
}

// isTable goes by the content where the name says nothing, or something else.
func (r *reader) isTable(name string, data []byte) bool {
	if HasTableExtension(name) {
		return !syntax.LooksLikeRDF(name)
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return bytes.Contains(data, []byte("xl/workbook.xml"))
	}
	const headSize = 16 << 10
	head := data[:min(len(data), headSize)]
	if bytes.IndexAny(bytes.TrimLeft(head, "\uFEFF \t\r\n"), "<{[") == 0 || syntax.LooksLikeRDF(name) ||
		bytes.Contains(head, []byte(": <")) {
		return false
	}
	found, isFirst := false, true
	_, _ = table.Read(name, head, table.Header{Matches: func(cells []string) bool { // the rest may be cut short
		possible, certain := r.recognize(name, cells)
		found, isFirst = found || certain || possible && isFirst, false
		return false
	}})
	return found
}
