package sources

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// maxPrefixTable spares the reading of large files that merely lie beside a table.
const maxPrefixTable = 64 << 10

// PrefixTables returns the files of prefixes that lie beside any tables among some files.
func PrefixTables(paths []string) []string {
	var found []string
	for _, dir := range TableFolders(paths) {
		entries, _ := os.ReadDir(dir) // if it cannot be listed, the prefixes are reported as undeclared
		for _, entry := range entries {
			if path := filepath.Join(dir, entry.Name()); HasTableExtension(path) && prefixSheet(path) != nil {
				found = append(found, path)
			}
		}
	}
	return found
}

// TableFolders returns the folders that hold the tables among some files.
func TableFolders(paths []string) []string {
	var dirs []string
	for _, path := range paths {
		if HasTableExtension(path) {
			dirs = append(dirs, filepath.Dir(path))
		}
	}
	slices.Sort(dirs)
	return slices.Compact(dirs)
}

// prefixSheet returns nil unless a file holds prefixes and nothing else.
func prefixSheet(path string) *tablerdf.Source {
	info, err := os.Stat(path)
	if err != nil || info.Size() > maxPrefixTable || strings.IndexAny(info.Name(), ".~#") == 0 {
		return nil
	}
	data, _ := textfile.ReadBytes(path)
	sheets, problems := table.Read(path, data, table.Header{Matches: tablerdf.IsPrefixHeader})
	if len(sheets) != 1 || sheets[0].Place != path || problems.HasErrors() {
		return nil
	}
	if _, certain := new(reader).recognize(path, sheets[0].Header.Cells); certain {
		return nil
	}
	return &tablerdf.Source{Sheet: sheets[0], File: path}
}

// giveDeclarations gives each table its prefixes. The nearest declaration wins: in its workbook,
// beside it, among the other sources, and in the configuration.
func (r *reader) giveDeclarations(beside []string) {
	var all []*tablerdf.Source
	for _, f := range r.files {
		all = append(all, f.prefixes...)
	}
	for _, path := range beside {
		isSource := slices.ContainsFunc(all, func(s *tablerdf.Source) bool { return filepath.Clean(s.File) == path })
		if s := prefixSheet(path); s != nil && !isSource {
			all = append(all, s)
		}
	}
	declared := map[*tablerdf.Source]map[string]string{}
	for _, s := range all {
		declared[s] = s.ReadPrefixes()
	}
	for _, f := range r.files {
		slices.SortStableFunc(all, func(a, b *tablerdf.Source) int {
			return nearness(a.File, f.path) - nearness(b.File, f.path)
		})
		tables := []map[string]string{r.Prefixes}
		for _, s := range all {
			if tables = append(tables, declared[s]); len(f.sheets) > 0 && (!f.isFound || !r.hasRDF || f.isCertain) {
				f.problems, s.Problems = append(f.problems, s.Problems...), nil
			}
		}
		for _, s := range f.sheets {
			s.Prefixes = tablerdf.Merged(tables...)
		}
	}
}

// nearness grows with the start that two paths share, so books-prefixes.csv is nearer to books.csv
// than maps-prefixes.csv is.
func nearness(a, b string) int {
	if filepath.Dir(a) != filepath.Dir(b) {
		return -1
	}
	a, b = filepath.Base(a), filepath.Base(b)
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}
