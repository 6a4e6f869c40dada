package sitegen_test

import (
	"context"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/browser"
)

// awaitAcrossReloads waits for an expression to be true, in whichever page is then in the tab.
func awaitAcrossReloads(tab context.Context, t *testing.T, expression string) {
	t.Helper()
	for start := time.Now(); time.Since(start) < 30*time.Second; time.Sleep(20 * time.Millisecond) {
		if holds, _ := chromedp.Run(tab, chromedp.Evaluate[bool](`document.readyState == "complete" && !!(`+expression+`)`)); holds {
			return
		}
	}
	t.Fatalf("never true: %s\nthe page ends: %s", expression, browser.Eval[string](tab, t, `scrollY + " " + document.body.innerText.slice(-600)`))
}

func TestBrowserFollowsEditsAndShowsErrors(t *testing.T) {
	const overlay = `document.querySelector("#dcdocs-overlay")`
	broken := servedVocabulary("Second", 40) + "ex:Boot0 rdfs:label <b>bold</b> .\n"
	dir := testkit.Folder(t, "-- vocab/ex.ttl --\n"+broken)
	file := filepath.Join(dir, "vocab", "ex.ttl")
	tab := browser.Open(t)
	await := func(expression string) { t.Helper(); awaitAcrossReloads(tab, t, expression) }
	shows := func(text string) string {
		return `document.querySelector("main")?.textContent.includes("` + text + `")`
	}
	showsTheError := overlay + `?.innerText.match(/ex\.ttl:43:.*rdfs:label <b>bold/s) && getComputedStyle(` + overlay + `).position == "fixed"`

	browser.Do(tab, t, chromedp.Navigate(startServing(t, serveFolder(dir))+"index.html#Boot1"))
	await(showsTheError)

	testkit.WriteFile(t, file, servedVocabulary("First", 40))
	await(shows("First") + ` && !` + overlay)
	browser.Eval[bool](tab, t, `scrollTo({top: 3000, behavior: "instant"}), true`)

	testkit.WriteFile(t, file, servedVocabulary("Second", 40))
	await(shows("Second") + ` && scrollY == 3000`)

	testkit.WriteFile(t, file, broken)
	await(showsTheError + ` && ` + shows("Second"))

	testkit.WriteFile(t, file, servedVocabulary("Third", 40))
	await(shows("Third") + ` && scrollY == 3000 && !` + overlay)

	template := filepath.Join(dir, "templates", "footer.html")
	testkit.WriteFile(t, template, "\n{{index .Kind 999}}")
	await(overlay + `?.innerText.includes("footer.html:2") && ` + shows("Third"))
	if err := os.Remove(template); err != nil {
		t.Fatal(err)
	}
	await(shows("Third") + ` && !` + overlay)
}

func TestBrowserGetsAWorkingPageForAMissingOne(t *testing.T) {
	tab := browser.Open(t)
	for _, config := range []string{"", "base_url: https://example.org/v/"} {
		options := serveFolder(testkit.Folder(t, "-- dcdocs.yaml --\n"+config+"\n-- vocab/ex.ttl --\n"+servedVocabulary("A shoe.", 1)))
		options.NoWatch = true
		url := startServing(t, options)
		browser.Do(tab, t, chromedp.EmulateViewport(1280, 800), chromedp.Navigate(url+"fr/no/such/page"))
		awaitAcrossReloads(tab, t, `document.documentElement.lang == "fr" && document.styleSheets[0].cssRules.length > 0 &&
			document.querySelector("main p a").href == "`+url+`fr/a-z.html" &&
			document.querySelector(".tree li")`)
	}
}
