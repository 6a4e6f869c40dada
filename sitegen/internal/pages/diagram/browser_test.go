package diagram

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/browser"
)

func samplePage(t *testing.T) string {
	var samples strings.Builder
	for _, labels := range [][]string{
		{"Work", "Location, Period, or Jurisdiction", "WWW MMM", "illicit"},
		{"Обсяг і межі", "Περίοδος χρόνου"},
		{"アクセス権に関する情報の記述", "권리 보유자"},
		{"حقوق الوصول", "dateTime", "صاحب الحقوق"},
		{strings.Repeat("very long ", 20), strings.Repeat("W", 60)},
	} {
		for i := range 4 {
			d := sample(labels...)
			d.Across, d.RightToLeft = i/2 == 1, i%2 == 1
			samples.WriteString(printed(d))
		}
	}
	return `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Diagrams</title><style>` +
		":root { --sans: system-ui, sans-serif }" +
		testkit.ReadFile(t, filepath.Join(testkit.Root(t), "static", "diagram.css")) +
		"</style><main><h1>Diagrams</h1>" + samples.String() + "</main></html>"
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
				const middle = a.y + a.height / 2;
				const meet = a.x < b.x + b.width && b.x < a.x + a.width && b.y < middle && middle < b.y + b.height;
				const framed = other.tagName === "rect" && a.x > b.x && a.x + a.width < b.x + b.width;
				return other !== text && meet && !framed;
			});
		}).map((text) => text.textContent),
	})`)
	if got.Labels < 50 || len(got.Faults) > 0 {
		t.Errorf("of %d labels, these overlap or overflow: %q", got.Labels, got.Faults)
	}
}
