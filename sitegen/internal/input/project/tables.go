package project

import (
	"path/filepath"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/sheet"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/sources"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
)

// ReadOptions returns how the project's files are read.
func (p *Project) ReadOptions() sources.Options {
	options := sources.Options{
		Options:  syntax.Options{Base: p.BaseIRI, Contexts: p.Contexts},
		Language: p.Language, Tables: p.Tables, Found: p.foundTables, Prefixes: map[string]string{},
		PrefixTables: sources.PrefixTables(p.SourceFiles), // a release need not have a copy
	}
	for i, v := range p.Vocabularies {
		if i == 0 {
			options.Namespace = v.Namespace
		}
		if v.Prefix != "" {
			options.Prefixes[v.Prefix] = v.Namespace
		}
	}
	for name, namespace := range p.Prefixes {
		options.Prefixes[name] = namespace
	}
	return options
}

// isSource takes any table too, and notes that it was only found: its reader will know a stray.
func (f *finder) isSource(path string) bool {
	if isRDF(path) {
		return true
	}
	if sources.HasTableExtension(path) && !isPackedCopy(path) {
		f.foundTables = append(f.foundTables, path)
		return true
	}
	return false
}

// findTables expands the files of "tables", and returns them all.
func (f *finder) findTables() []string {
	var files []string
	for i := range f.Tables {
		f.Tables[i].Files = f.configured(item("tables", i, "files"), f.Tables[i].Files, sources.HasTableExtension)
		files = append(files, f.Tables[i].Files...)
	}
	return files
}

// settleTables finds the tables of prefixes, once all other files are known.
func (f *finder) settleTables(mapped []string) {
	f.foundTables = slices.DeleteFunc(f.foundTables, func(path string) bool {
		return slices.Contains(mapped, path) || slices.Contains(f.named, path)
	})
	files := slices.Clone(f.SourceFiles)
	for _, release := range f.Releases {
		files = append(files, release.Files...)
	}
	f.prefixTables = sources.PrefixTables(files)
	f.Roots = append(f.Roots, f.prefixTables...)
	for _, dir := range sources.TableFolders(files) { // to watch a whole folder could mean a whole home
		f.Roots = append(f.Roots, filepath.Join(dir, "namespaces.csv"), filepath.Join(dir, "prefixes.csv"))
	}
}

func (d *decoder) tables(tables []sources.Mapping) {
	for i, t := range tables {
		d.iri(item("tables", i, "namespace"), t.Namespace)
		if t.Type != "" && !sheet.IsType(t.Type) {
			d.reject(item("tables", i, "type"), t.Type, diag.Suggest(t.Type, sheet.TypeWords))
		}
		for heading, meaning := range t.Columns {
			if meaning == "" {
				d.reject(item("tables", i, "columns."+heading), "", `give a heading or a predicate, or list it under "ignore"`)
			}
		}
	}
}
