package main

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/browser"
)

// firstQuery types a query into a page that has settled, and times it until results show.
const firstQuery = `(async (query) => {
	await new Promise((settled) => setTimeout(settled, 500));
	const box = document.querySelector("input[type=search]");
	const shown = new Promise((done) => new MutationObserver(() => document.querySelector(".search-results a") && done())
		.observe(box.form, {childList: true, subtree: true}));
	const start = performance.now();
	box.focus();
	document.execCommand("insertText", false, query);
	await shown;
	const milliseconds = performance.now() - start;
	const loaded = performance.getEntriesByType("resource").filter((r) => r.name.includes("/search/"));
	return [milliseconds, loaded.reduce((bytes, r) => bytes + r.decodedBodySize, 0)];
})(%q)`

// searchRow reports the worst of several kinds of query, each with nothing cached or compressed.
func (b *bench) searchRow(site string) {
	files := http.FileServer(http.Dir(site))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		files.ServeHTTP(w, r)
	}))
	defer server.Close()
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	defer cancel()
	tab, stop, err := browser.Start(ctx, "chromium")
	defer stop()
	check(err)
	var slowest, largest float64
	for _, query := range []string{"b", word(0, 0), word(31_337, 0), word(31_337, 0) + "x", word(5, 0) + " " + word(900, 0), "c77777"} {
		var times []float64
		for range b.runs {
			check(chromedp.Do(tab, chromedp.Navigate(server.URL+"/terms/thesaurus/c1.html")))
			answer := must(chromedp.Run(tab, chromedp.Evaluate[[2]float64](fmt.Sprintf(firstQuery, query), chromedp.EvalAwaitPromise)))
			times, largest = append(times, answer[0]), max(largest, answer[1])
		}
		slowest = max(slowest, median(times))
	}
	printFigure("its search, worst first query: download", "kB", largest/1000)
	printFigure("its search, worst first query: time", "ms", slowest)
}
