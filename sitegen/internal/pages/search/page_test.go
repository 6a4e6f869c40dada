package search

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/browser"
)

const pageHTML = `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>Search</title>
<meta http-equiv="Content-Security-Policy" content="default-src 'self'">
<script defer src="../search.js"></script></head><body><main><h1>Search</h1>
<form class="search" role="search" hidden data-root="../" data-index="../index/" data-none="No results" data-count="Results: {n}">
<input type="search" aria-label="Search"></form><textarea aria-label="Notes"></textarea></main></body></html>`

// probe is what tests add to the page. It notes each script that is loaded, and while held is an
// array it keeps the scripts back there.
const probe = `
window.box = document.querySelector("input");
window.loaded = [];
window.held = null;
document.head.append = (script) => {
	loaded.push(script.src.replace(/.*\/|\?.*/g, ""));
	held ? held.push(script) : document.head.appendChild(script);
};
window.release = () => { for (const script of held) document.head.appendChild(script); held = null; };
window.type = (query) => { box.value = query; box.dispatchEvent(new Event("input")); };
window.settled = () => new Promise((resolve) => {
	const check = () => box.form.hasAttribute("aria-busy") || resolve(true);
	new MutationObserver(check).observe(box.form, {attributes: true});
	check();
});
window.ask = async (query) => {
	const start = performance.now();
	type(query);
	await settled();
	return {
		Milliseconds: performance.now() - start, Loaded: loaded,
		Status: document.querySelector(".search-status").textContent,
		Names: [...document.querySelectorAll("[role=option] .name")].map((name) => name.textContent),
	};
};
true`

// page is a generated page with a search box, open in Chromium from file://.
type page struct {
	t     testing.TB
	tab   context.Context
	dir   string
	index *Index
}

type answer struct {
	Milliseconds float64
	Loaded       []string // since the page was opened
	Status       string
	Names        []string // prefixed
}

func script(t testing.TB) string {
	return testkit.ReadFile(t, filepath.Join(testkit.Root(t), "static", "search.js"))
}

func openPage(t testing.TB, count int, c corpus) *page {
	t.Helper()
	p := &page{t: t, tab: browser.Open(t), dir: t.TempDir(), index: New(count, c)}
	testkit.WriteFile(t, filepath.Join(p.dir, "search.js"), script(t))
	testkit.WriteFile(t, filepath.Join(p.dir, "pages", "page.html"), pageHTML)
	for _, name := range p.index.Files() {
		var content strings.Builder
		if err := p.index.Write(name, &content); err != nil {
			t.Fatal(err)
		}
		testkit.WriteFile(t, filepath.Join(p.dir, "index", name), content.String())
	}
	p.reload()
	return p
}

func (p *page) reload() {
	p.t.Helper()
	p.do(chromedp.Navigate(browser.FileURL(filepath.Join(p.dir, "pages", "page.html"))))
	p.expect(probe)
}

func (p *page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	browser.Do(p.tab, p.t, steps...)
}

// expect checks that a JavaScript condition holds.
func (p *page) expect(condition string) {
	p.t.Helper()
	if !browser.Eval[bool](p.tab, p.t, condition) {
		p.t.Fatalf("not so: %s", condition)
	}
}

func (p *page) ask(query string) answer {
	p.t.Helper()
	return browser.Eval[answer](p.tab, p.t, "ask("+quote(p.t, query)+")")
}

// downloaded adds up the script and the files of the index that an answer needed.
func (p *page) downloaded(a answer) int {
	p.t.Helper()
	total := maxScriptBytes
	for _, name := range a.Loaded {
		info, err := os.Stat(filepath.Join(p.dir, "index", name))
		if err != nil {
			p.t.Fatal(err)
		}
		total += int(info.Size())
	}
	return total
}

func quote[T string | []string](t testing.TB, value T) string {
	t.Helper()
	literal, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return string(literal)
}
