package history

import (
	"bytes"
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	renderer "github.com/yuin/goldmark/renderer/html"
)

func TestMarkdownKeepsTextAsText(t *testing.T) {
	markdown := goldmark.New(goldmark.WithExtensions(extension.Strikethrough, extension.Table), goldmark.WithRendererOptions(renderer.WithUnsafe()))
	ours := regexp.MustCompile(`</?(h2|h3|p|ul|li|code|del|ins|strong)>`)
	for _, text := range []string{
		"<img src=x> & &amp;", "*a* _b_ ~~c~~ [d](e) ![f](g)", "`a` ``b`` `", `back\slash\`, "a | b $x$", "@ann and #12 :smile:", "`@ann`", "@a/#1",
	} {
		report := Report{Terms: []Entry{{Name: text, Label: text, Kind: Changed, Fields: []FieldChange{
			{Name: text, Prose: true, Old: []Item{{Text: "old"}}, New: []Item{{Text: text}, {Text: text}}},
			{Name: "field", Old: []Item{{Text: text}}},
		}}}}
		var source, page bytes.Buffer
		if err := report.WriteMarkdown(&source); err != nil {
			t.Fatal(err)
		}
		if err := markdown.Convert(source.Bytes(), &page); err != nil {
			t.Fatal(err)
		}
		shown := ours.ReplaceAllString(page.String(), "")
		if strings.Contains(shown, "<") || strings.Count(html.UnescapeString(shown), text) != 7 {
			t.Errorf("%q is shown as:\n%s", text, page.String())
		}
	}
}

func TestMarkdownNotifiesNobody(t *testing.T) {
	if got, want := escapeMarkdown("Ask @ann about #12, or ann@example.org."), "Ask `@ann` about `#12`, or ann@example.org."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
