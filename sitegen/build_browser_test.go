package sitegen_test

import (
	"context"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/browser"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/built"
)

func dublinCoreIn(t *testing.T, languages ...string) *built.Site {
	t.Helper()
	return buildOnce(t, sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{testkit.Root(t)}}, Languages: languages})
}

// reader is a tab with the steps that the tests take in it.
type reader struct {
	t   *testing.T
	tab context.Context
}

func newReader(t *testing.T) reader {
	r := reader{t, browser.Open(t)}
	r.do(chromedp.EmulateViewport(1280, 900))
	return r
}

func (r reader) do(steps ...chromedp.Action[chromedp.Void]) {
	r.t.Helper()
	browser.Do(r.tab, r.t, steps...)
}
func (r reader) await(expression string) { r.t.Helper(); awaitAcrossReloads(r.tab, r.t, expression) }

func (r reader) open(address string) {
	r.t.Helper()
	r.do(chromedp.Navigate("about:blank"))
	// chromedp.Navigate would wait for a load that a page's own redirect can cancel.
	if _, err := chromedp.Call(r.tab, page.Navigate, page.NavigateParams{URL: address}); err != nil {
		r.t.Fatal(err)
	}
	r.await(`document.querySelector("main")`)
}

func (r reader) run(statement string) {
	r.t.Helper()
	browser.Eval[bool](r.tab, r.t, "{"+statement+"}; true")
}

// strictHost serves a site from a sub-path, under a policy that allows nothing inline.
func strictHost(t *testing.T, s *built.Site) string {
	files := http.StripPrefix("/some/where", http.FileServer(http.Dir(s.Dir)))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'")
		r.URL.Path = strings.TrimSuffix(r.URL.Path, "index.html") // or the file server would redirect
		files.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL + "/some/where/"
}

func TestBrowserReadsDublinCore(t *testing.T) {
	r := newReader(t)
	s := dublinCoreIn(t, "fr", "ja", "ar")
	for _, root := range []string{browser.FileURL(s.Dir) + "/", strictHost(t, s)} {
		for _, c := range [][3]string{
			{"", "titel", "title"}, {"", "dc:creator", "creator"}, {"fr/", "resume", "abstract"}, {"fr/", "Access Rights", "accessRights"},
			{"ja/", "タイトル", "title"}, {"ar/", "عنوان", "title"},
		} {
			r.open(root + c[0] + "terms/dcterms/Agent.html")
			r.run(`document.dispatchEvent(new KeyboardEvent("keydown", {key: "/", bubbles: true}))`)
			r.await(`document.activeElement.type == "search"`)
			r.run(`document.execCommand("insertText", false, "` + c[1] + `")`)
			r.await(`document.querySelector(".search-results a")`)
			r.do(chromedp.KeyEvent(kb.ArrowDown + kb.ArrowUp + kb.Enter))
			r.await(`location.href.startsWith("` + root + c[0] + `terms/") && location.href.endsWith("/` + c[2] + `.html")`)
		}

		r.open(root + "terms/dcterms/spatial.html")
		r.await(`document.querySelector(".tree [aria-current]")?.textContent == "Spatial Coverage"`)
		r.run(`document.querySelector('.tree [aria-label="Date"]').click()`)
		r.await(`document.querySelector('.tree a[href$="/modified.html"]')?.checkVisibility()`)
		r.run(`navigator.clipboard.writeText = async (text) => { window.copied = text }; document.querySelector(".copy").click()`)
		r.await(`window.copied == "http://purl.org/dc/terms/spatial"`)

		for _, anchor := range []string{"title", "http://purl.org/dc/terms/title", "http%3a%2f%2fpurl.org%2fdc%2fterms%2ftitle"} {
			r.open(root + "index.html#" + anchor)
			r.await(`document.querySelector(":target")?.closest(".entry").id == "title" && Math.abs(document.querySelector(":target").getBoundingClientRect().top) < 60`)
		}
		r.run(`document.querySelector('.languages [lang="fr"]').click()`)
		r.await(`document.documentElement.lang == "fr" && document.querySelector(":target")?.textContent == "Titre"`)
		r.await(`!document.querySelector("#title .original").checkVisibility()`)
		r.run(`document.querySelector(".show-original").click()`)
		r.await(`document.querySelector("#title .original").checkVisibility()`)
	}
}

func TestBrowserFindsTermsOfALargeVocabulary(t *testing.T) {
	r := newReader(t)
	for _, pageSize := range []string{"100", "10"} { // all terms linked from the index; too many for that
		s := buildProject(t, thesaurus(700, func(int) int { return 0 })+"-- dcdocs.yaml --\npage_size: "+pageSize+"\n")
		for _, address := range []string{"index.html#c555", "index.html#http://example.org/ns#c555"} {
			r.open(browser.FileURL(s.Dir) + "/" + address)
			r.await(`location.pathname.endsWith("/terms/example/c555.html")`)
		}
		r.await(`document.querySelector(".tree [aria-current]")?.textContent == "Concept 555" && document.querySelectorAll(".tree a").length == 101`)
		r.run(`[...document.querySelectorAll(".tree button")].at(-1).click()`)
		r.await(`document.querySelector('.tree a[href$="/c699.html"]')`)
		r.open(browser.FileURL(s.Dir) + "/terms/example.html#c555")
		r.await(`document.querySelector("tr:target") || location.pathname.endsWith("/c555.html")`)
	}
}

// everyKindOfPage builds sites that between them use every template, and lists a page of each kind.
func everyKindOfPage(t *testing.T) []string {
	dublinCore := dublinCoreIn(t, "ar", "ja")
	other := buildProject(t, thesaurus(40, func(i int) int { return i / 3 })+`
:Shape a sh:NodeShape ; sh:property [ sh:path :aVeryLongPropertyNameThatGoesOnAndOnWithoutAnyBreakInIt ; sh:minCount 1 ; sh:name "name" ] .
:Old a owl:Class ; owl:deprecated true ; rdfs:subClassOf :New ; rdfs:comment "Old."@en . :New a owl:Class .
:aVeryLongPropertyNameThatGoesOnAndOnWithoutAnyBreakInIt rdfs:domain :New ; rdfs:range xsd:string .
<http://other.example/T> a owl:Class .
-- dcdocs.yaml --
page_size: 3
releases: [{version: "1", files: vocab/releases}]
theme: {accent: "#ffcc00"}
-- vocab/releases/1.ttl --
:gone a owl:Class ; rdfs:comment "Once." .
-- content/guide.md --
# Guide

| A | B |
|---|--:|
| 1 | 2 |

~~~diagram
New Old Shape
~~~

    @prefix : <http://example.org/ns#> . # A comment
    :a :b "c"@en .
-- translations/de.po --
msgctxt "example:Old definition"
msgid "Older."
msgstr "Älter."
`)
	var pages []string
	for _, name := range strings.Fields(`index.html print.html a-z.html hierarchy.html translations.html 404.html terms/dcterms.html
		terms/dcterms/coverage.html terms/dcmitype/Collection.html releases/index.html releases/2008-01-14/index.html releases/2020-01-20/changes.html
		ar/terms/dcterms/date.html ar/translations.html ja/terms/dcterms/format.html`) {
		pages = append(pages, dublinCore.Path(name))
	}
	for _, name := range strings.Fields(`index.html sections/concepts.html pages/guide.html terms/example.html terms/example/gone.html
		terms/example/Shape.html terms/example/New.html de/terms/example/Old.html terms/other/T.html`) {
		pages = append(pages, other.Path(name))
	}
	return pages
}

func TestBrowserFindsEveryPageAccessibleAndNarrow(t *testing.T) {
	axe := testkit.ReadFile(t, testkit.NPM(t, "axe-core/axe.min.js"))
	pages := everyKindOfPage(t)
	for scheme, width := range map[string]int64{"light": 360, "dark": 1280} {
		t.Run(scheme, func(t *testing.T) {
			r := newReader(t)
			r.do(chromedp.EmulateViewport(width, 900))
			for _, path := range pages {
				r.open(browser.FileURL(path))
				r.run(`document.querySelector(".tree details").open = true`)
				r.await(`document.querySelector(".tree li")`)
				if overflow := browser.Eval[int](r.tab, t, `document.documentElement.scrollWidth - innerWidth`); overflow > 0 {
					t.Errorf("%s scrolls sideways by %d pixels", path, overflow)
				}
				r.prefer(scheme)
				r.run(axe)
				violations := browser.Eval[string](r.tab, t, `axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], resultTypes: ["violations"], preload: false})
					.then((result) => result.violations.map((v) => v.id + ": " + v.nodes[0].html + " " + v.nodes[0].failureSummary).join("\n"))`)
				if violations != "" {
					t.Errorf("%s\n%s", path, violations)
				}
			}
		})
	}
}

func (r reader) prefer(scheme string) {
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
	if _, err := chromedp.Call(r.tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features}); err != nil {
		r.t.Fatal(err)
	}
	r.await(`matchMedia("(prefers-color-scheme: ` + scheme + `)").matches`)
}

func TestEveryKindOfPageIsValidHTML(t *testing.T) {
	testkit.Slow(t, "it runs the Nu validator")
	java, validator := testkit.Program(t, "java"), testkit.NPM(t, "vnu-jar/build/dist/vnu.jar")
	arguments := append([]string{"-jar", validator, "--errors-only"}, everyKindOfPage(t)...)
	if report, err := exec.Command(java, arguments...).CombinedOutput(); err != nil {
		t.Errorf("%v\n%.4000s", err, report)
	}
}

func TestBrowserPrintsToA4(t *testing.T) {
	r, toText := newReader(t), testkit.Program(t, "pdftotext")
	r.open(browser.FileURL(dublinCoreIn(t, "en").Path("print.html")))
	printed, err := chromedp.Call(r.tab, page.PrintToPDF, page.PrintToPDFParams{PreferCSSPageSize: new(true)})
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "print.pdf")
	testkit.WriteFile(t, path, string(printed.Data))
	text, err := exec.Command(toText, "-layout", path, "-").Output()
	if err != nil {
		t.Fatal(err)
	}
	holds(t, string(printed.Data), "/MediaBox [0 0 594.9") // 210 mm
	holds(t, strings.Join(strings.Fields(string(text)), " "), "3.3.1 abstract A summary of the resource. Note 1 to entry Label Abstract", "Annex A", "Bibliography")
	lacks(t, string(text), "Skip to content", "Browse terms")
}

func TestBrowserTreeFollowsTheReader(t *testing.T) {
	r := newReader(t)
	s := buildTurtle(t, ":Root a owl:Class ."+repeated(40, ":C%[1]d a owl:Class ; rdfs:subClassOf :Root . :p%[1]d a rdf:Property ."))
	r.open(strictHost(t, s) + "index.html")
	r.await(`document.querySelector(".tree a[href$='C7.html']")`) // the only root is open
	r.run(`document.getElementById("p20").scrollIntoView()`)
	r.await(`/^p2\d$/.test(document.querySelector(".tree [aria-current=location]")?.textContent)`)
}
