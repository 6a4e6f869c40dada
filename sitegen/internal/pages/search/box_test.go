package search

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/js"
)

const maxScriptBytes = 8000

func TestScriptIsSmall(t *testing.T) {
	m := minify.New()
	m.AddFunc("js", js.Minify)
	small, err := m.String("js", script(t))
	t.Logf("%d bytes minified", len(small))
	if err != nil || len(small) > maxScriptBytes {
		t.Errorf("%d bytes minified, want at most %d (error: %v)", len(small), maxScriptBytes, err)
	}
}

// slash presses the key as a keyboard does. chromedp.KeyEvent would type the character even
// though the page cancels the key.
func slash() chromedp.Action[chromedp.Void] {
	return chromedp.Func(func(ctx context.Context, _ *chromedp.Target) error {
		_, err := chromedp.Call(ctx, input.DispatchKeyEvent,
			input.DispatchKeyEventParams{Type: input.DispatchKeyEventTypeKeyDown, Key: "/", Text: "/"})
		return err
	})
}

func TestSearchBox(t *testing.T) {
	const markup = `<img src=x> "</script>\ &amp;`
	p := openPage(t, 3000, func(i int) Entry {
		e := numbered(i)
		e.Page = "pages/page.html#" + e.Name // following a result keeps the page
		if i == 0 {
			e.Label, e.Summary, e.LabelLanguage, e.Deprecated = markup, markup, "de", true
		}
		return e
	})
	const selected = `document.getElementById(box.getAttribute("aria-activedescendant"))`
	const closed = `box.ariaExpanded === "false" && document.querySelector(".search-results").hidden`
	run := func(name string, test func(t *testing.T)) {
		t.Run(name, func(t *testing.T) {
			p.t = t
			p.do(chromedp.Navigate("about:blank"))
			p.reload()
			test(t)
		})
	}

	run("loads nothing until it is used", func(*testing.T) {
		p.expect(`!box.form.hidden && box.role === "combobox" && document.scripts.length === 1 && loaded.length === 0 && ` + closed)
	})
	run("keyboard", func(*testing.T) {
		p.do(slash(), chromedp.KeyEvent("concept 12"))
		p.expect(`settled().then(() => box.value === "concept 12" && box.ariaExpanded === "true" && ` + selected + `.hash === "#c12")`)
		p.do(chromedp.KeyEvent(kb.ArrowUp + kb.ArrowDown + kb.ArrowDown))
		p.expect(selected + `.hash === "#c120" && document.querySelector("[aria-selected=true]") === ` + selected)
		p.do(chromedp.KeyEvent(kb.Escape))
		p.expect(`box.value === "concept 12" && ` + closed)
		p.do(chromedp.KeyEvent(kb.ArrowDown))
		p.expect(`settled()`)
		p.do(chromedp.KeyEvent(kb.ArrowDown + kb.Enter))
		p.expect(`location.hash === "#c120"`)
	})
	run("a slash in another field is text", func(*testing.T) {
		p.do(chromedp.Focus("textarea"), slash())
		p.expect(`document.activeElement.value === "/"`)
	})
	run("pointer", func(*testing.T) {
		p.do(slash(), chromedp.KeyEvent("c77"), chromedp.Click(`[href$="#c770"]`))
		p.expect(`location.hash === "#c770"`)
	})
	run("Enter before the answer", func(*testing.T) {
		p.expect(`!!(held = [])`)
		p.do(slash(), chromedp.KeyEvent("c42"+kb.Enter))
		p.expect(`location.hash === ""`)
		p.expect(`release(), settled().then(() => location.hash === "#c42")`)
	})
	run("keys belong to a composition", func(*testing.T) {
		p.ask("c12")
		p.expect(`["ArrowDown", "Escape"].every((key) =>
			box.dispatchEvent(new KeyboardEvent("keydown", {key, isComposing: true, cancelable: true}))) && ` + selected + `.hash === "#c12"`)
	})
	run("a late answer is dropped", func(*testing.T) {
		p.ask("c12")
		p.expect(`(async () => {
			const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
			held = [];
			type("begriff 2900");
			await pause();
			await ask("c12");
			const late = held.length;
			release();
			await pause();
			return late > 0 && ` + selected + `.hash === "#c12";
		})()`)
	})
	run("text stays text", func(t *testing.T) {
		p.ask("img")
		p.expect(`[".label", ".summary"].map((part) => document.querySelector(".deprecated " + part)).every((span) =>
			span.textContent === ` + quote(t, markup) + ` && span.lang === "de" && span.dir === "auto")`)
	})
	run("status", func(*testing.T) {
		p.expect(`ask("c2999").then((a) => a.Status === "Results: 1" && !!document.querySelector("[role=status].visually-hidden"))`)
		p.expect(`ask("zzzzzz").then((a) => a.Status === "No results" && !document.querySelector(".visually-hidden") && ` + closed + `)`)
	})
	run("a file that failed is asked for again", func(t *testing.T) {
		path := filepath.Join(p.dir, "index", manifestName)
		if err := os.Rename(path, path+".away"); err != nil {
			t.Fatal(err)
		}
		if a := p.ask("c2999"); a.Status != "" {
			t.Errorf("without an index the status is %q", a.Status)
		}
		if err := os.Rename(path+".away", path); err != nil {
			t.Fatal(err)
		}
		if got := p.ask("c2999").Names; !slices.Equal(got, []string{"ex:c2999"}) {
			t.Errorf("found %v", got)
		}
	})
}
