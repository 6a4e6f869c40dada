// Package built reads a built site back, for tests.
package built

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/net/html"
)

// Site is the output of a build.
type Site struct {
	t         testing.TB
	Dir       string
	Files     []string // slash-separated, sorted
	Languages []string `json:"languages"`
	Terms     []Term   `json:"terms"`
}

// Term is a record of terms.json.
type Term struct {
	IRI   string   `json:"iri"`
	Name  string   `json:"name"`
	Kinds []string `json:"kinds"`
	Page  string   `json:"page"`
}

// Open lists a site's files and reads its terms.json.
func Open(t testing.TB, dir string) *Site {
	t.Helper()
	s := &Site{t: t, Dir: dir}
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			s.Files = append(s.Files, path)
		}
		return err
	})
	if err == nil {
		err = json.Unmarshal([]byte(s.Read("terms.json")), s)
	}
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Path returns where a file of the site is on disk.
func (s *Site) Path(name string) string { return filepath.Join(s.Dir, filepath.FromSlash(name)) }

// Read returns a file's content.
func (s *Site) Read(name string) string {
	s.t.Helper()
	data, err := os.ReadFile(s.Path(name))
	if err != nil {
		s.t.Fatal(err)
	}
	return string(data)
}

// Page parses a page.
func (s *Site) Page(name string) Node {
	s.t.Helper()
	root, err := html.Parse(strings.NewReader(s.Read(name)))
	if err != nil {
		s.t.Fatal(err)
	}
	return Node{root}
}

// Term parses the page of the term with a name or IRI, in a language ("" for the source).
func (s *Site) Term(language, name string) Node {
	s.t.Helper()
	for _, term := range s.Terms {
		if term.Name == name || term.IRI == name {
			return s.Page(strings.TrimPrefix(language+"/", "/") + term.Page)
		}
	}
	s.t.Fatalf("the site has no term %s", name)
	return Node{}
}

// Names returns the names of the terms, in the order of terms.json.
func (s *Site) Names() []string {
	var names []string
	for _, term := range s.Terms {
		names = append(names, term.Name)
	}
	return names
}
