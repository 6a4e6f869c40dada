package sitegen_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/browser"
)

// mouse sends an event of the mouse to the middle of an element, or some pixels to the right of that.
func (r reader) mouse(kind input.DispatchMouseEventType, selector string, right float64, buttons int64) {
	r.t.Helper()
	at := browser.Eval[[2]float64](r.tab, r.t, `{
		const box = document.querySelector('`+selector+`').getBoundingClientRect();
		[box.x + box.width / 2, box.y + box.height / 2] }`)
	event := input.DispatchMouseEventParams{Type: kind, X: at[0] + right, Y: at[1], Buttons: buttons}
	if buttons > 0 || kind == "mouseReleased" {
		event.Button, event.ClickCount = "left", 1
	}
	if _, err := chromedp.Call(r.tab, input.DispatchMouseEvent, event); err != nil {
		r.t.Fatal(err)
	}
}

func (r reader) pointAt(selector string) {
	r.t.Helper()
	r.run(`document.querySelector('` + selector + `').scrollIntoView({block: "center", inline: "center"})`)
	r.mouse("mouseMoved", selector, 0, 0)
}

func TestBrowserPansZoomsAndLightsADiagram(t *testing.T) {
	r := newReader(t)
	s := buildProject(t, lendingModel+`:Work rdfs:subClassOf :A, :B . :A a owl:Class . :B a owl:Class .`)
	const svg, frame = `document.querySelector(".diagram")`, `document.querySelector(".drawing")`
	const scale = svg + `.getBoundingClientRect().width / ` + svg + `.viewBox.baseVal.width`
	for _, root := range []string{browser.FileURL(s.Dir) + "/", strictHost(t, s)} {
		r.do(chromedp.EmulateViewport(1280, 900))
		r.open(root + "index.html")
		r.await(`document.querySelector(".diagram-tools")?.hidden && ` + scale + ` == 1`)
		r.pointAt(`.diagram a[href="#Atlas"]`)
		r.await(`[...document.querySelectorAll(".diagram > g:not(.dim)")].map((g) => g.textContent).join() == "Atlas,Book,"`)

		r.do(chromedp.EmulateViewport(160, 900))
		r.await(`!document.querySelector(".diagram-tools").hidden && Math.abs(` + scale + ` - .9) < .01`)
		r.run(frame + `.focus()`)
		r.do(chromedp.KeyEvent("++"))
		r.await(scale + ` > 1.35`)
		r.run(frame + `.scrollIntoView({block: "center"}); ` + frame + `.scrollLeft = 0`)
		r.run(`document.querySelectorAll(".diagram a").forEach((link) => link.remove())`) // so the drag starts on none
		r.mouse("mouseMoved", ".drawing", 40, 0)
		r.mouse("mousePressed", ".drawing", 40, 1)
		r.mouse("mouseMoved", ".drawing", 0, 1)
		r.mouse("mouseReleased", ".drawing", 0, 0)
		r.await(frame + `.scrollLeft == 40`)
		r.run(frame + `.focus()`)
		r.do(chromedp.KeyEvent(kb.ArrowLeft))
		r.await(frame + `.scrollLeft < 40`)

		r.do(chromedp.KeyEvent("f"))
		r.await(`document.fullscreenElement?.matches("figure")`)
		r.run(frame + `.focus()`)
		r.do(chromedp.KeyEvent("f"))
		r.await(`!document.fullscreenElement`)
	}
}

func TestBrowserShowsDefinitionsAndAnchors(t *testing.T) {
	r := newReader(t)
	turtle := lendingModel
	for i := range 450 { // enough for several shards
		turtle += fmt.Sprintf(":c%d a skos:Concept .\n", i)
	}
	s := buildProject(t, turtle+"-- dcdocs.yaml --\nlanguages: [en, fr]\n"+
		"-- content/guide.md --\n# Guide\n\n## Ünit\n\n[Elsewhere](https://example.org/ \"Its title.\")\n")
	shows := func(text string) {
		t.Helper()
		r.await(`document.querySelector(".preview div")?.textContent == "` + text + `"`)
	}
	for _, root := range []string{browser.FileURL(s.Dir) + "/", strictHost(t, s)} {
		r.open(root + "fr/terms/example/Book.html")
		r.await(`document.readyState == "complete"`)
		r.pointAt(`.fields a[href="Work.html"]`)
		shows("Une chose faite.")
		r.do(chromedp.KeyEvent(kb.Escape))
		r.await(`!document.querySelector(".preview")`)

		r.open(root + "terms/example/Work.html")
		r.await(`document.readyState == "complete"`)
		r.run(`document.querySelector('.diagram a[href="Book.html"]').focus()`)
		r.do(chromedp.KeyEvent(kb.Tab), chromedp.KeyEvent(kb.Tab, chromedp.KeyModifiers(kb.ModifierShift)))
		shows("A bound work & more.")
		r.await(`document.activeElement.getAttribute("aria-describedby") == document.querySelector(".preview").id`)

		r.open(root + "index.html")
		r.await(`document.readyState == "complete" && document.querySelector("#Book .anchor").hash == "#Book"`)
		r.pointAt(`.diagram a[href="#Work"]`)
		shows("Something made.")

		r.open(root + "pages/guide.html")
		r.await(`document.readyState == "complete"`)
		r.pointAt(`.text p a`)
		shows("Its title.")
		r.run(`document.querySelector(".text .anchor").click()`)
		r.await(`document.querySelector(":target")?.textContent == "Ünit"`)
	}
}

func TestBrowserColoursAndCopiesCode(t *testing.T) {
	r := newReader(t)
	s := buildProject(t, lendingModel+"-- templates/sidebar.html --\n<div></div>\n")
	r.open(browser.FileURL(s.Path("terms/example/title.html")))
	const panel = `document.querySelector("[role=tabpanel]")`
	first := func(class, text string) {
		t.Helper()
		r.await(panel + `?.querySelector(".code-` + class + `")?.textContent == '` + text + `'`)
	}
	first("keyword", "@prefix")
	first("literal", `"Some text"`)
	r.run(`document.querySelector("[role=tab]").focus()`)
	r.do(chromedp.KeyEvent(kb.ArrowRight))
	first("keyword", `"@context"`)
	r.do(chromedp.KeyEvent(kb.ArrowRight))
	first("name", "<rdf:RDF")
	r.run(`navigator.clipboard.writeText = async (text) => { window.copied = text };
		document.querySelector(".snippets .copy").click()`)
	r.await(`window.copied?.includes("<example:title>Some text</example:title>") && copied == ` + panel + `.textContent`)
}
