// Package site is the table of a site's files: for each path, a function that writes the file.
//
// [New] lists the files and renders none, so a build runs them all while a preview runs the one that
// is asked for, and both give the same bytes. Whatever several files share, such as a language's
// order of terms or a page's frame, is worked out once, on first use.
//
// Each kind of page has a file here that computes its view in Go, and a template of the same name
// that only lays it out. The exported fields of the views are what docs/templates.md promises.
package site

import (
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/snippet"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/theme"
)

// Site is a sorted table of files. It is safe for concurrent use.
type Site struct {
	pub       *publication.Publication
	theme     *theme.Theme
	hosting   *hosting.Map
	current   *edition
	archived  []*edition // the earlier releases, oldest first
	removed   map[string]*termgraph.Term
	languages []*language
	tree      *treeLayout
	snippets  func() *snippet.Maker

	languageNames func() map[string]*languageName

	files []file
	// pages lists the paths, from a language's root, that belong in the sitemap.
	pages []string
}

type file struct {
	path  string
	write func(io.Writer) error
}

// New lists the files of a publication. It returns nil beside errors.
func New(pub *publication.Publication) (*Site, diag.List) { return new(Cache).New(pub) }

// Cache keeps the layout of the last site's earlier releases, so that they cost a reload nothing.
// The zero value is ready for use, by one load at a time.
type Cache struct{ editions map[editionKey]*edition }

// New is the function of that name.
func (c *Cache) New(pub *publication.Publication) (*Site, diag.List) {
	s := &Site{pub: pub, removed: map[string]*termgraph.Term{}}
	var problems diag.List
	if s.theme, problems = theme.Load(pub.Project); s.theme == nil {
		return nil, problems
	}
	removed := s.findEditions(c)
	s.tree = newTreeLayout(s.current)
	s.snippets = sync.OnceValue(func() *snippet.Maker { return snippet.NewMaker(pub.Graph) })
	s.languageNames = sync.OnceValue(s.nameLanguages)
	for _, tag := range pub.Languages {
		s.languages = append(s.languages, s.newLanguage(tag))
	}
	var hostingProblems diag.List
	s.hosting, hostingProblems = hosting.New(hosting.Input{
		Graph: pub.Graph, Routes: s.current.routes, Removed: removed,
		Languages: pub.Languages, BaseURL: pub.Project.BaseURL, Config: pub.Project.Hosting,
	})
	problems.Add(hostingProblems...)
	problems.Add(s.checkNames()...)
	if problems.HasErrors() {
		return nil, problems
	}

	s.addSpecification()
	s.addPrint()
	s.addTerms()
	s.addVocabularies()
	s.addAlphabet()
	s.addHierarchy()
	s.addReleases(removed)
	s.addContent()
	s.addTranslations()
	s.addNotFound()
	s.addDownloads()
	s.addAssets()
	s.addSitemap()
	s.addHostingFiles()
	slices.SortFunc(s.files, func(a, b file) int { return strings.Compare(a.path, b.path) })
	if problems.Add(s.checkNavigation()...); problems.HasErrors() {
		return nil, problems
	}
	return s, problems
}

func (s *Site) add(path string, write func(io.Writer) error) {
	s.files = append(s.files, file{path, write})
}

// addPage adds a page in every language, and to the sitemap.
func (s *Site) addPage(path string, render func(*page) (layout, error)) {
	s.pages = append(s.pages, path)
	s.addUnlistedPage(path, render)
}

func (s *Site) addUnlistedPage(path string, render func(*page) (layout, error)) {
	for _, l := range s.languages {
		s.add(l.root+path, func(w io.Writer) error { return l.writePage(w, path, render) })
	}
}

// addHostingFiles comes last: a landing page gives way to any file of the site's own.
func (s *Site) addHostingFiles() {
	extra := s.hosting.Files()
	if len(extra) == 0 {
		return
	}
	taken := make(map[string]bool, len(s.files))
	for _, f := range s.files {
		taken[text.FoldPath(f.path)] = true
	}
	for _, f := range extra {
		if key := text.FoldPath(f.Path); !taken[key] {
			taken[key] = true
			s.add(f.Path, f.Write)
		}
	}
}

// Len returns the number of files.
func (s *Site) Len() int { return len(s.files) }

// Find returns the index of the file with a path.
func (s *Site) Find(path string) (int, bool) {
	return slices.BinarySearchFunc(s.files, path, func(f file, path string) int { return strings.Compare(f.path, path) })
}

// Path returns the path of the i'th file.
func (s *Site) Path(i int) string { return s.files[i].path }

// Write writes the i'th file. A fault of the theme's is returned as a diag.Problem.
func (s *Site) Write(i int, w io.Writer) error { return s.files[i].write(w) }

// Hosting returns where the site's addresses without an extension lead.
func (s *Site) Hosting() *hosting.Map { return s.hosting }
