package sitegen_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/built"
)

func buildReleased(t *testing.T, keepTheme bool) *built.Site {
	dir := testkit.Folder(t, testkit.ReadFile(t, "testdata/released.txtar"))
	testkit.WriteFile(t, filepath.Join(dir, "public/assets/old.css"), "body{color:red}") // the manifest lists it
	if !keepTheme {
		os.RemoveAll(filepath.Join(dir, "templates"))
		os.RemoveAll(filepath.Join(dir, "static"))
	}
	result, err := sitegen.Build(t.Context(), sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}, Strict: true})
	if err != nil {
		t.Fatalf("%v: %+v", err, result.Problems)
	}
	s := built.Open(t, result.Output)
	s.Check()
	same(t, slices.Contains(s.Files, "assets/old.css"), false)
	for line := range strings.Lines(testkit.ReadFile(t, filepath.Join(dir, "addresses.txt"))) {
		address := strings.Fields(line)
		if !slices.Contains(s.Files, address[0]) {
			t.Errorf("%s is gone", address[0])
			continue
		}
		for _, anchor := range address[1:] {
			if s.Page(address[0]).One("#"+anchor).Node == nil {
				t.Errorf("%s#%s is gone", address[0], anchor)
			}
		}
	}
	holds(t, s.Term("fr", "Book").One("h1").Text(), "Livre")
	holds(t, s.Term("de", "Book").One("h1").Text(), "Buch")
	holds(t, s.Term("fr", "Item").One(".outdated").Text(), "Ce que détient une bibliothèque.")
	return s
}

func TestAReleasedProjectKeepsItsAddresses(t *testing.T) { buildReleased(t, false) }

func TestAReleasedThemeStillGetsItsData(t *testing.T) {
	s := buildReleased(t, true)
	book := s.Term("", "Book")
	same(t, book.Texts(".unused"), "[Book Book Book.html domainOf ../../ ../../ en ltr]")
	same(t, book.Field("Subclass of"), "Item")
	holds(t, book.One("main").Text(), "made of bound pages", "page count", "Inherited from Item kept on", "How to use it", "1.1 Changed")
	holds(t, s.Term("", "BookShape").One("main").Text(), "page count", "0..1")
	holds(t, s.Term("", "birds").One("main").Text(), "598", "Fowl", "Science")
	holds(t, s.Page("index.html").One("main").Text(), "Example Library", "A few terms", "Things", "[DDC]", "true creator", "text/turtle")
	holds(t, s.Page("terms/lib.html").One("main").Text(), "A place where items are kept.", "Other statements")
	holds(t, s.Page("terms/lib/Scroll.html").One("main").Text(), "has been removed", "A roll.")
	holds(t, s.Page("hierarchy.html").One("main").Text(), "Item Book")
}
