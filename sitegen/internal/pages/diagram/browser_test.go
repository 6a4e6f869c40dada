package diagram

import (
	"bytes"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/browser"
)

func samplePage(t *testing.T) string {
	return `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Diagrams</title><style>` +
		"body { font-family: system-ui, sans-serif }" +
		testkit.ReadFile(t, filepath.Join(testkit.Root(t), "static", "diagram.css")) +
		"</style><main><h1>Diagrams</h1>" + string(bytes.Join(samples(), nil)) + "</main></html>"
}

// The widths that layout estimates must hold for the fonts of a real browser.
func TestLabelsFitInChromium(t *testing.T) {
	tab := browser.Open(t)
	path := filepath.Join(t.TempDir(), "page.html")
	testkit.WriteFile(t, path, samplePage(t))
	browser.Do(tab, t, chromedp.Navigate(browser.FileURL(path)))
	got := browser.Eval[struct {
		Labels int
		Faults []string
	}](tab, t, `({
		Labels: document.querySelectorAll("text").length,
		Faults: [...document.querySelectorAll("text")].filter((text) => {
			const a = text.getBBox();
			return [...text.ownerSVGElement.querySelectorAll("text, rect")].some((other) => {
				const b = other.getBBox();
				const meet = a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y + a.height / 2 - b.y - b.height / 2) < b.height / 2 + 4;
				const framed = other.tagName === "rect" && a.x > b.x && a.x + a.width < b.x + b.width;
				return other !== text && meet && !framed;
			});
		}).map((text) => text.textContent),
	})`)
	if got.Labels < 50 || len(got.Faults) > 0 {
		t.Errorf("of %d labels, these overlap or overflow: %q", got.Labels, got.Faults)
	}
}
