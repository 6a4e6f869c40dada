package sources

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/graphs"
)

const namespace = "http://example.org/ns#" // the prelude's

var inNamespace = Options{Namespace: namespace}

func readText(text string, o Options) (*rdf.Graph, diag.List) {
	b := rdf.NewBuilder()
	problems := Read(b, "t.csv", []byte(text), o)
	return b.Graph(), problems
}

func readFiles(o Options, paths ...string) (*rdf.Graph, diag.List) {
	b := rdf.NewBuilder()
	problems := ReadFiles(b, paths, o)
	return b.Graph(), problems
}

// readFolder reads the files of an archive as if they were found in a folder.
func readFolder(t *testing.T, archive string, o Options) (*rdf.Graph, diag.List) {
	paths, _ := filepath.Glob(filepath.Join(testkit.Project(t, archive), "*"))
	o.Found = slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return !HasTableExtension(path) })
	return readFiles(o, paths...)
}

func turtleOf(g *rdf.Graph) string {
	var text strings.Builder
	prefixes := append([]rdf.Prefix{{Name: "", Namespace: namespace}}, rdf.CommonPrefixes()...)
	_ = syntax.Turtle.Write(&text, g, g.Triples(), rdf.NewPrefixes(prefixes...))
	return text.String()
}

// without returns a graph less the statements of some predicates.
func without(g *rdf.Graph, predicates ...string) *rdf.Graph {
	b := rdf.NewBuilder()
	b.Copy(g, slices.DeleteFunc(slices.Clone(g.Triples()), func(t rdf.Triple) bool {
		return slices.Contains(predicates, g.Value(t.P))
	}))
	return b.Graph()
}

func expectGraph(t *testing.T, got *rdf.Graph, turtle string) {
	t.Helper()
	if want := graphs.Turtle(t, turtle); !rdf.Isomorphic(got, want) {
		t.Errorf("got\n%s\nwant\n%s", turtleOf(got), turtleOf(want))
	}
}

// expectProblems wants one problem for each text, whose parts are divided by "…".
func expectProblems(t *testing.T, problems diag.List, want ...string) {
	t.Helper()
	var got []string
	for _, p := range problems.Sorted() {
		got = append(got, fmt.Sprintf("%s (%s)", p.Error(), p.Hint))
	}
	fits := func(problem, parts string) bool {
		return !slices.ContainsFunc(strings.Split(parts, "…"), func(part string) bool { return !strings.Contains(problem, part) })
	}
	if !slices.EqualFunc(got, want, fits) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}
