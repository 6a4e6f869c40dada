package hosting

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// graphOf makes a class of each name, in the vocabulary "ex".
func graphOf(t testing.TB, namespace string, names ...string) *termgraph.Graph {
	t.Helper()
	var text strings.Builder
	for _, name := range names {
		fmt.Fprintf(&text, "<%s%s> a <http://www.w3.org/2000/01/rdf-schema#Class> .\n", namespace, name)
	}
	builder := rdf.NewBuilder()
	if problems := syntax.Read(builder, "test.ttl", []byte(text.String()), syntax.Options{}); problems.HasErrors() {
		t.Fatal(problems)
	}
	return termgraph.Build(builder.Graph(), termgraph.Options{Language: "en", Vocabularies: []rdf.Prefix{{Name: "ex", Namespace: namespace}}})
}

func inputOf(t testing.TB, baseURL, namespace string, names ...string) Input {
	t.Helper()
	g := graphOf(t, namespace, names...)
	return Input{
		Graph: g, Routes: route.New(g, nil), Languages: []string{"en", "fr"}, BaseURL: baseURL,
		Config: project.Hosting{Rules: []string{"apache", "nginx", "netlify"}},
	}
}

func mapOf(t testing.TB, in Input) *Map {
	t.Helper()
	m, problems := New(in)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return m
}

func filesOf(t testing.TB, m *Map) map[string]string {
	t.Helper()
	files := map[string]string{}
	for _, file := range m.Files() {
		var text strings.Builder
		if err := file.Write(&text); err != nil {
			t.Fatal(err)
		}
		files[file.Path] = text.String()
	}
	return files
}

// writeSite writes the hosting files, and a stand-in for each file that an answer can lead to.
func writeSite(t testing.TB, m *Map, dir string) {
	t.Helper()
	files := filesOf(t, m)
	routes := m.in.Routes
	pages := []string{route.Specification, route.NotFound, routes.VocabularyPage(m.in.Graph.Vocabularies[0])}
	for _, term := range slices.Concat(m.in.Graph.Terms, m.in.Removed) {
		pages = append(pages, routes.TermPage(term))
	}
	for _, term := range m.in.Graph.Terms {
		files[routes.TermData(term, "ttl")] = ""
	}
	for _, tag := range m.in.Languages {
		for _, page := range pages {
			files[routes.LanguageRoot(tag)+page] = "<!doctype html><title>page</title>"
		}
	}
	for path, text := range files {
		testkit.WriteFile(t, filepath.Join(dir, filepath.FromSlash(path)), text)
	}
}

func TestIRIsUnderTheBaseURL(t *testing.T) {
	const term, vocabulary, front, nothing = "terms/ex/Book.html", "terms/ex.html", "index.html", ""
	for _, c := range []struct {
		base, namespace string
		want            map[string]string
	}{
		{"https://example.org/", "https://example.org/ns/", map[string]string{"ns/Book": term, "ns/": vocabulary, "ns": vocabulary, "ns/book": nothing, "ns/Book/": nothing, "": nothing}},
		{"https://example.org/", "https://example.org/ns#", map[string]string{"ns": vocabulary, "ns/Book": nothing}},
		{"https://example.org/", "https://example.org/", map[string]string{"Book": term, "": front}},
		{"https://example.org/", "https://example.org/#", map[string]string{"Book": nothing, "": front}},
		{"https://example.org/v/", "https://example.org/v#", map[string]string{"": front}},
		{"https://example.org/v/", "https://example.org/vv/", map[string]string{"v/Book": nothing, "vv/Book": nothing}},
		{"https://example.org/", "https://example.org/terms/x/", map[string]string{"terms/x/Book": term, "terms/x": vocabulary}},
		{"https://example.org/", "https://example.org/terms/ex/", map[string]string{"terms/ex/Book": term, "terms/ex/index": nothing}},
		{"https://example.org/", "http://EXAMPLE.org/ns/", map[string]string{"ns/Book": term}},
		{"https://example.org/", "https://example.org/obo/EX_", map[string]string{"obo/EX_Book": "terms/ex/EX_Book.html"}},
		{"https://example.org/caf%C3%A9/", "https://example.org/café/ns/", map[string]string{"ns/Book": term}},
		{"https://example.org/", "https://example.org/get?id=", map[string]string{"get": nothing}},
		{"https://example.org/", "https://example.org.test/ns/", map[string]string{"ns/Book": nothing}},
		{"", "https://example.org/ns/", map[string]string{"ns/Book": nothing, "terms/ex/Book": term, "terms/ex/": vocabulary, "terms/ex": vocabulary}},
	} {
		m := mapOf(t, inputOf(t, c.base, c.namespace, "Book"))
		for address, want := range c.want {
			if got, _ := m.Redirect(address, "", ""); got != want {
				t.Errorf("with %s under %q, %q leads to %q, want %q", c.namespace, c.base, address, got, want)
			}
		}
	}
}

func TestAnIRIWinsOverTheSitesOwnAddress(t *testing.T) {
	m := mapOf(t, inputOf(t, "https://example.org/", "https://example.org/terms/", "ex"))
	if got, _ := m.Redirect("terms/ex", "", ""); got != "terms/ex/ex.html" {
		t.Errorf("the term's IRI leads to %s", got)
	}
}

func TestMappedPaths(t *testing.T) {
	for path, address := range map[string]string{"id": "id/Book", "/id/x/": "id/x/Book", "/": "Book", "urn:ex:": "urn:ex:Book", "clés": "clés/Book"} {
		in := inputOf(t, "", "http://purl.org/ex#", "Book")
		in.Config.Paths = []project.HostingPath{{Path: path, Vocabulary: "ex"}}
		if got, _ := mapOf(t, in).Redirect(address, "", "fr"); got != "fr/terms/ex/Book.html" {
			t.Errorf("with the path %s, %s leads to %q", path, address, got)
		}
	}
}

func TestBadMappedPathsAreErrors(t *testing.T) {
	at := diag.Position{File: "dcdocs.yaml", Line: 3}
	check := func(in Input, want string, paths ...project.HostingPath) {
		t.Helper()
		in.Config.Paths = paths
		_, problems := New(in)
		if len(problems) != 1 || !problems.HasErrors() || problems[0].Position != at || !strings.Contains(problems[0].Message+problems[0].Hint, want) {
			t.Errorf("%v gives %v, want an error with %q", paths, problems, want)
		}
	}
	in := inputOf(t, "", "http://purl.org/ex/", "Book")
	for _, path := range []string{"../up", "a/../b", "a//b", "//host", ".git", "a b", "a\nb", `a"b`, "a$b", "a;b", "a?b", "a#b", "a%2Fb", `a\b`, "https://w3id.org/x", strings.Repeat("a", 2000)} {
		check(in, "cannot be mapped", project.HostingPath{At: at, Path: path, Vocabulary: "ex"})
	}
	for _, path := range []string{"index.html", "fr/Print.html", "assets/x", "nginx.conf", "downloads/ex.ttl"} {
		check(in, "the site's own", project.HostingPath{At: at, Path: path, Vocabulary: "ex"})
	}
	check(in, `did you mean "ex"`, project.HostingPath{At: at, Path: "id", Vocabulary: "exx"})

	g := termgraph.Build(graphOf(t, "http://purl.org/", "a/A", "b/B").RDF, termgraph.Options{
		Vocabularies: []rdf.Prefix{{Name: "a", Namespace: "http://purl.org/a/"}, {Name: "b", Namespace: "http://purl.org/b/"}},
	})
	in.Graph, in.Routes = g, route.New(g, nil)
	check(in, "another vocabulary", project.HostingPath{Path: "id", Vocabulary: "a"}, project.HostingPath{At: at, Path: "/id/", Vocabulary: "b"})
	check(in, "another vocabulary", project.HostingPath{At: at, Path: "terms/a", Vocabulary: "b"})
}

func TestRulesDoNotGrowWithTheTerms(t *testing.T) {
	rules := func(terms int) map[string]string {
		var names []string
		for i := range terms {
			names = append(names, fmt.Sprintf("Term%d", i), fmt.Sprintf("Été%d", i))
		}
		in := inputOf(t, "https://example.org/", "https://example.org/ns/", names...)
		in.Config.Paths = []project.HostingPath{{Path: "id", Vocabulary: "ex"}}
		return filesOf(t, mapOf(t, in))
	}
	few, many := rules(1), rules(200)
	for _, path := range []string{apacheFile, nginxFile, redirectsFile, headersFile} {
		if few[path] == "" || few[path] != many[path] {
			t.Errorf("%s has %d bytes for 2 terms and %d for 400", path, len(few[path]), len(many[path]))
		}
	}
}

func TestNoFilesUnlessNeeded(t *testing.T) {
	in := inputOf(t, "https://example.org/", "http://purl.org/ex/", "Book")
	in.Config.Rules = nil
	if files := mapOf(t, in).Files(); len(files) > 0 {
		t.Errorf("got %d files, the first %s", len(files), files[0].Path)
	}
}

func TestNetlify(t *testing.T) {
	files := filesOf(t, mapOf(t, inputOf(t, "https://example.org/v/", "https://example.org/v/ns/", "Book")))
	const want = generatedNote + `/v/ns/ /v/fr/terms/ex.html 303! Language=fr
/v/ns/ /v/terms/ex.html 303!
/v/ns/:name /v/fr/terms/ex/:name.html 303! Language=fr
/v/ns/:name /v/terms/ex/:name.html 303!
`
	if files[redirectsFile] != want {
		t.Errorf("got\n%swant\n%s", files[redirectsFile], want)
	}
	if want := "/v/*.ttl\n  Content-Type: text/turtle; charset=utf-8\n  Access-Control-Allow-Origin: *\n"; !strings.Contains(files[headersFile], want) {
		t.Errorf("got\n%s", files[headersFile])
	}
	for _, namespace := range []string{"", "terms/ex/", "Print/", "fr/"} {
		files := filesOf(t, mapOf(t, inputOf(t, "https://example.org/", "https://example.org/"+namespace, "Book")))
		if files[redirectsFile] != generatedNote {
			t.Errorf("forced rules would hide the site's files:\n%s", files[redirectsFile])
		}
	}
}

func BenchmarkNew(b *testing.B) {
	var names []string
	for i := range 3000 {
		names = append(names, fmt.Sprintf("Term%d", i))
	}
	in := inputOf(b, "https://example.org/", "https://example.org/", names...)
	for b.Loop() {
		mapOf(b, in).Files()
	}
}
