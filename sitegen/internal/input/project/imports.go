package project

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
)

// catalogName is the file in which Protégé says where an ontology's imports are kept.
const catalogName = "catalog-v001.xml"

// ImportProblem is the code of every warning about an import. None stops a build, even a strict one.
const ImportProblem = "import-unreadable"

// AsImportProblems turns the first error of an import into a warning, and drops its other problems,
// which are for its own maintainers.
func AsImportProblems(problems diag.List) diag.List {
	for _, p := range problems {
		if p.Severity == diag.Error {
			return diag.List{diag.Warningf(p.Position, ImportProblem, "an import is left out: %s", p.Message).
				WithHint("mend it, or the terms that it defines are shown without their labels")}
		}
	}
	return nil
}

// findImports lists the files of the imports key. It returns those that are no sources even if they lie
// in a folder of sources, which is all but those of a folder that holds the sources itself.
func (f *finder) findImports(sources []string) (apart []string) {
	own := &finder{Project: f.Project}
	for i, name := range f.Imports {
		files := own.configured("imports", f.Imports[i:i+1], isRDF)
		if !slices.ContainsFunc(sources, func(source string) bool { return isWithin(Identity(f.Path(name)), Identity(source)) }) {
			apart = append(apart, files...)
		}
		f.ImportFiles = append(f.ImportFiles, files...)
		f.problems.Add(AsImportProblems(own.problems)...)
		own.problems = nil
	}
	f.ImportFiles = distinct(f.ImportFiles)
	return apart
}

func isWithin(dir, path string) bool {
	inside, err := filepath.Rel(dir, path)
	return dir != "" && err == nil && filepath.IsLocal(inside)
}

// findCatalogs reads those that lie with the sources.
func (f *finder) findCatalogs() {
	f.Catalog = map[string]string{}
	for _, dir := range f.sourceFolders() {
		catalog := filepath.Join(dir, catalogName)
		if info, err := os.Stat(catalog); err == nil && info.Mode().IsRegular() {
			f.CatalogFiles, f.Roots = append(f.CatalogFiles, catalog), append(f.Roots, catalog)
			f.problems.Add(AsImportProblems(f.readCatalog(catalog))...)
		}
	}
}

// Importable lists the catalogs, and every file that may be read as an import.
func (p *Project) Importable() []string {
	return slices.Concat(p.CatalogFiles, p.ImportFiles, slices.Sorted(maps.Values(p.Catalog)))
}

// sourceFolders lists those that hold a source, and the ones above them within what the user named.
func (f *finder) sourceFolders() []string {
	roots := append([]string{f.Dir}, f.Roots...)
	isNamed := func(dir string) bool {
		return slices.ContainsFunc(roots, func(root string) bool { return isWithin(root, dir) })
	}
	var folders []string
	for _, file := range f.SourceFiles {
		for dir := filepath.Dir(file); !slices.Contains(folders, dir); dir = filepath.Dir(dir) {
			if folders = append(folders, dir); !isNamed(filepath.Dir(dir)) {
				break
			}
		}
	}
	slices.Sort(folders)
	return folders
}

// readCatalog takes the uri elements that name a local RDF file. Of two for one IRI, the first counts.
func (f *finder) readCatalog(catalog string) diag.List {
	data, problems := textfile.Read(catalog)
	if problems.HasErrors() {
		return problems
	}
	decoder := xml.NewDecoder(bytes.NewReader(data))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil } // it is UTF-8 by now
	bases := []string{filepath.Dir(catalog)}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			line, _ := decoder.InputPos()
			return diag.List{diag.Errorf(diag.Position{File: catalog, Line: line}, "syntax", "%v", err)}
		}
		switch element := token.(type) {
		case xml.EndElement:
			bases = bases[:len(bases)-1]
		case xml.StartElement:
			attributes := map[string]string{}
			for _, a := range element.Attr {
				attributes[a.Name.Local] = strings.TrimSpace(a.Value)
			}
			base := localPath(bases[len(bases)-1], attributes["base"])
			bases = append(bases, base)
			file, iri := localPath(base, attributes["uri"]), attributes["name"]
			if element.Name.Local == "uri" && f.Catalog[iri] == "" && file != "" && hasRDFName(file) {
				f.Catalog[iri], f.Roots = file, append(f.Roots, file)
			}
		}
	}
}

// localPath resolves a catalog's reference against a folder. It gives "" for one to another machine.
func localPath(dir, reference string) string {
	address, err := url.Parse(reference)
	switch {
	case err != nil || address.Host != "" || address.Scheme != "" && address.Scheme != "file" || strings.HasPrefix(address.Path, "//"):
		return ""
	case strings.HasPrefix(address.Path, "/"):
		if onDrive := filepath.FromSlash(address.Path[1:]); filepath.VolumeName(onDrive) != "" {
			return onDrive
		}
		return filepath.FromSlash(address.Path)
	case dir == "":
		return ""
	}
	return filepath.Join(dir, filepath.FromSlash(address.Path+address.Opaque))
}

// hasRDFName goes by the name alone, so that a catalog cannot have any other file opened. The name of
// what a link leads to counts too.
func hasRDFName(file string) bool {
	target, err := filepath.EvalSymlinks(file)
	if err != nil {
		target = file
	}
	return isSurelyRDF(file) && isSurelyRDF(target)
}
