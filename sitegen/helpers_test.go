package sitegen_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/built"
)

func buildOnce(t *testing.T, options sitegen.BuildOptions) *built.Site {
	t.Helper()
	options.Output = t.TempDir()
	if result, err := sitegen.Build(t.Context(), options); err != nil {
		t.Fatalf("%v: %+v", err, result.Problems)
	}
	return built.Open(t, options.Output)
}

// buildSite builds a site and holds it to what every site promises. A second build, of the paths
// in reverse order, must find every file as it would have written it.
func buildSite(t *testing.T, paths ...string) *built.Site {
	t.Helper()
	site := buildOnce(t, sitegen.BuildOptions{Input: sitegen.Input{Paths: paths}})
	site.Check()
	paths = slices.Clone(paths)
	slices.Reverse(paths)
	again, err := sitegen.Build(t.Context(), sitegen.BuildOptions{Input: sitegen.Input{Paths: paths}, Output: site.Dir})
	if err != nil || again.Written > 0 || again.Removed > 0 {
		t.Errorf("a second build wrote %d files and removed %d; %v", again.Written, again.Removed, err)
	}
	return site
}

func buildProject(t *testing.T, archive string) *built.Site {
	t.Helper()
	return buildSite(t, testkit.Project(t, archive))
}

func buildTurtle(t *testing.T, turtle string) *built.Site {
	t.Helper()
	return buildProject(t, "-- vocab/v.ttl --\n"+turtle+"\n")
}

// buildFails returns the errors of a project that must not build, each as "file:line code message; hint".
func buildFails(t *testing.T, archive string) string {
	t.Helper()
	dir := testkit.Project(t, archive)
	result, err := sitegen.Build(t.Context(), sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}})
	if written, _ := filepath.Glob(filepath.Join(dir, "public", "*")); err == nil || len(written) > 0 {
		t.Fatalf("the build gave %v, and wrote %q", err, written)
	}
	var lines []string
	for _, p := range result.Problems {
		lines = append(lines, fmt.Sprintf("%s:%d %s %s; %s", filepath.Base(p.File), p.Line, p.Code, p.Message, p.Hint))
	}
	return strings.Join(lines, "\n")
}

// same compares values as they print, so that a list can be written "[a b]".
func same(t *testing.T, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("\n got %v\nwant %v", got, want)
	}
}

func holds(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in %.1500q", part, text)
		}
	}
}

func lacks(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if i := strings.Index(text, part); i >= 0 {
			t.Errorf("%q is in %.300q", part, text[max(0, i-100):])
		}
	}
}

func hrefs(nodes ...built.Node) []string {
	var found []string
	for _, node := range nodes {
		for _, link := range node.All("a") {
			found = append(found, link.Attribute("href"))
		}
	}
	return found
}

// outlineOf spells nested lists as "a(b c)".
func outlineOf(list built.Node) string {
	var items []string
	for child := range list.ChildNodes() {
		item := built.Node{Node: child}
		text := item.One("a").Text()
		if below := item.One("ul"); below.Node != nil {
			text += "(" + outlineOf(below) + ")"
		}
		items = append(items, text)
	}
	return strings.Join(items, ", ")
}
