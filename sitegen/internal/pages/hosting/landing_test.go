package hosting

import (
	"maps"
	"net/http"
	"net/http/httptest"
	"path"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/dchtml"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/dublincore"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/browser"
)

func TestLandingPaths(t *testing.T) {
	for _, c := range []struct{ namespace, names, want, stranded string }{
		{"ns#", "Book book BOOK aux", "ns/index.html", ""},
		{"#", "Book", "", ""},
		{"ns/", "Book book BOOK", "ns/BOOK/index.html ns/Book.html ns/index.html", `"ns/book"`},
		{
			"ns/", "aux a:b x. a%2Ab .git com1.x été a/b", "ns/a/b/index.html ns/index.html ns/x..html ns/été/index.html",
			`"ns/.git", "ns/a*b", "ns/a:b", "ns/aux", "ns/com1.x"`,
		},
		{"ns/", "index.html", "ns/index.html/index.html ns.html", ""},
		{"", "print Terms terms fr terms.json index.html", "Terms.html fr.html print/index.html terms/index.html", ""},
		{"terms/ex/", "Book book", "terms/ex/Book/index.html terms/ex/index.html", `"terms/ex/book"`},
		{"terms/EX/", "Book", "", `"terms/EX/Book", "terms/EX/"`},
		{"releases/", "Book", "releases.html releases/Book/index.html", ""},
		{"assets/", "Book", "assets.html", `"assets/Book"`},
		{"downloads/ex.ttl#", "Book", "", ""},
	} {
		in := inputOf(t, "https://example.org/", "https://example.org/"+c.namespace, strings.Fields(c.names)...)
		mapOf(t, in) // with rules there is no warning
		in.Config.Rules = nil
		m, problems := New(in)
		var stranded string
		for _, p := range problems {
			_, names, _ := strings.Cut(p.Message, " answer for ")
			stranded += names
		}
		if stranded != c.stranded {
			t.Errorf("%s in %q gives %v, want a warning of %s", c.names, c.namespace, problems, c.stranded)
		}
		files := filesOf(t, m)
		delete(files, route.Asset(landingScriptName))
		if got := slices.Sorted(maps.Keys(files)); !slices.Equal(got, slices.Sorted(strings.FieldsSeq(c.want))) {
			t.Errorf("%s in %q lands at %v, want %s", c.names, c.namespace, got, c.want)
		}
	}
}

func TestLandingPageWorksWithoutScript(t *testing.T) {
	page := filesOf(t, mapOf(t, inputOf(t, "https://example.org/", "https://example.org/ns/", "Book", "R&D")))
	for _, want := range []string{
		`<html lang="en">`, `<title>Book</title>`, `content="0; url=../../terms/ex/Book.html"`, `<a href="../../terms/ex/Book.html">`,
		`rel="canonical" href="https://example.org/terms/ex/Book.html"`, `type="text/turtle" href="../../terms/ex/Book.ttl"`,
	} {
		if !strings.Contains(page["ns/Book/index.html"], want) {
			t.Errorf("no %s in\n%s", want, page["ns/Book/index.html"])
		}
	}
	if !strings.Contains(page["ns/R&D/index.html"], "<title>R&amp;D</title>") {
		t.Errorf("the name is not escaped in\n%s", page["ns/R&D/index.html"])
	}
}

func TestLandingPageDescribesItself(t *testing.T) {
	in := inputOf(t, "https://example.org/", "http://example.org/ns/", "R&D")
	in.Config.Paths = []project.HostingPath{{Path: "id", Vocabulary: "ex"}}
	files := filesOf(t, mapOf(t, in))
	for file, want := range map[string][2]string{
		"ns/index.html":     {"ns", "http://example.org/ns/"},
		"ns/R&D/index.html": {"R&amp;D", "http://example.org/ns/R&amp;D"},
		"id/R&D/index.html": {"R&amp;D", "http://example.org/ns/R&amp;D"},
	} {
		page := files[file]
		if _, problems := dchtml.Read(file, []byte(page), dublincore.Graph()); len(problems) > 0 {
			t.Error(problems)
		}
		if !strings.Contains(page, `"DC.title" content="`+want[0]+`"`) || !strings.Contains(page, `"DCTERMS.subject" href="`+want[1]+`"`) {
			t.Errorf("%s lacks the title and subject %q:\n%s", file, want, page)
		}
	}
}

func TestIRIsLandOnAHostWithNoRules(t *testing.T) {
	in := inputOf(t, "https://example.org/v/", "https://example.org/v/ns#", "Book", "book")
	in.Config.Paths = []project.HostingPath{{Path: "id", Vocabulary: "ex"}}
	root := t.TempDir()
	writeSite(t, mapOf(t, in), root+"/v")
	// As GitHub Pages does, this tries ".html" after a name.
	host := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if file, err := http.Dir(root).Open(r.URL.Path + ".html"); err == nil && path.Ext(r.URL.Path) == "" {
			file.Close()
			r.URL.Path += ".html"
		}
		http.FileServer(http.Dir(root)).ServeHTTP(w, r)
	}))
	defer host.Close()

	tab := browser.Open(t)
	lands := func(from, want string) {
		t.Helper()
		browser.Eval[bool](tab, t, `location.href = "`+host.URL+from+`", true`)
		var got string
		for start := time.Now(); got != host.URL+want; time.Sleep(20 * time.Millisecond) {
			if time.Since(start) > 20*time.Second {
				t.Fatalf("%s lands on %s, want %s", from, got, want)
			}
			got, _ = chromedp.Run(tab, chromedp.Evaluate[string](`document.readyState == "complete" ? location.href : ""`))
		}
	}
	lands("/v/ns#Book", "/v/terms/ex.html#Book")
	lands("/v/id/Book", "/v/terms/ex/Book.html")
	lands("/v/id/book", "/v/"+in.Routes.TermPage(in.Graph.Terms[1]))
	reader := emulation.SetUserAgentOverrideParams{UserAgent: "test", AcceptLanguage: "ja,fr-CA,en"}
	if _, err := chromedp.Call(tab, emulation.SetUserAgentOverride, reader); err != nil {
		t.Fatal(err)
	}
	lands("/v/ns#book", "/v/fr/terms/ex.html#book")
}
