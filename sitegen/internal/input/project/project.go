// Package project finds a project's input: it reads dcdocs.yaml, fills in the defaults, and lists
// the files. It opens no vocabulary.
//
// With no paths named, the project is the current folder. A single named folder that looks like a
// project is one. Other named paths are vocabularies to publish on their own, and nothing in the
// current folder applies to them unless a configuration is named too.
package project

import (
	"cmp"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
)

// The fixed names within a project's folder.
const (
	ConfigName      = "dcdocs.yaml"
	VocabDir        = "vocab"
	TranslationsDir = "translations"
	ContentDir      = "content"
	TemplatesDir    = "templates"
	StaticDir       = "static"
)

const (
	defaultOutput   = "public"
	defaultPageSize = 500
)

// Project is a configuration and the files that go with it. Paths are ready to open, and lists
// are sorted, so nothing downstream depends on the order in which files were named or found.
type Project struct {
	Config
	Dir        string // empty for vocabularies that are published on their own
	ConfigFile string // empty if there is none
	Name       string // of the folder that holds it all, if there is one

	SourceFiles      []string
	AnnotationFiles  []string
	ImportFiles      []string
	CatalogFiles     []string
	Catalog          map[string]string // the local file for each IRI that may be imported
	TranslationFiles []string          // those of translations/, and those that the configuration names
	ContentFiles     []string
	AttachedFiles    []string // images and PDF files beside the pages
	TemplateFiles    []string
	StaticFiles      []string

	// Roots are the files and folders that the input comes from, whether or not they exist.
	// A change at or below one of them may change the project.
	Roots []string

	places       map[string]diag.Position
	foundTables  []string // those that lay in a folder, and were not named
	prefixTables []string // those beside other tables
}

// Load finds the project that paths and a configuration file, both optional, amount to. It
// returns a project even beside errors, so that the caller knows which Roots to watch.
func Load(paths []string, configFile string) (*Project, diag.List) {
	p := &Project{}
	switch {
	case configFile != "":
		p.Dir = filepath.Dir(configFile)
	case len(paths) == 0:
		p.Dir = "."
	case len(paths) == 1 && (findConfig(paths[0]) != "" || isDir(filepath.Join(paths[0], VocabDir))):
		p.Dir, paths = filepath.Clean(paths[0]), nil
	}
	var problems diag.List
	if p.Dir != "" {
		p.ConfigFile = cmp.Or(configFile, findConfig(p.Dir))
		p.Roots = append(p.Roots, cmp.Or(p.ConfigFile, p.Path(ConfigName)))
	}
	if p.ConfigFile != "" {
		problems = p.readConfig()
	}
	p.Output = p.Path(cmp.Or(p.Output, defaultOutput))
	p.PageSize = cmp.Or(p.PageSize, defaultPageSize)
	slices.SortStableFunc(p.Releases, func(a, b Release) int { return text.CompareVersions(a.Version, b.Version) })
	if !problems.HasErrors() {
		problems.Add(p.findFiles(paths)...)
	}
	return p, problems
}

// Path turns a path of the configuration into one that is ready to open.
func (p *Project) Path(name string) string {
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(p.Dir, filepath.FromSlash(name))
}

// Files lists every file that the project is made from.
func (p *Project) Files() []string {
	files := slices.Concat(p.SourceFiles, p.AnnotationFiles, p.TranslationFiles, p.ContentFiles, p.AttachedFiles, p.TemplateFiles, p.StaticFiles)
	files = append(files, p.Importable()...)
	for _, release := range p.Releases {
		files = append(files, release.Files...)
	}
	files = append(files, p.prefixTables...)
	if p.ConfigFile != "" {
		files = append(files, p.ConfigFile)
	}
	return slices.AppendSeq(files, maps.Values(p.Contexts))
}

// Position returns the place of a value in the configuration, by a key such as "theme.logo".
func (p *Project) Position(key string) diag.Position {
	return cmp.Or(p.places[key], diag.Position{File: p.ConfigFile})
}

func (p *Project) readConfig() diag.List {
	text, problems := textfile.Read(p.ConfigFile)
	if problems.HasErrors() {
		return problems
	}
	config, d := decodeConfig(p.ConfigFile, text)
	d.validate(&config)
	p.Config, p.places = config, d.places
	return append(problems, d.problems...)
}

// findConfig takes "dcdocs.yml" too, since to ignore it would be to misread the project.
func findConfig(dir string) string {
	for _, name := range []string{ConfigName, "dcdocs.yml"} {
		if _, err := os.Lstat(filepath.Join(dir, name)); err == nil {
			return filepath.Join(dir, name)
		}
	}
	return ""
}

func isDir(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
