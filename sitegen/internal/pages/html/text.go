package html

import (
	"cmp"
	"html/template"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// withProvenance prints a text by a function. Beneath it go the source text, for readers who ask to
// see it, and the translation of an earlier wording.
func withProvenance(p *printer, text view.Text, printOne func(text view.Text, class string)) {
	printOne(text, "")
	if text.Original != "" && text.Original != text.Value {
		printOne(view.Text{Value: text.Original, Datatype: text.Datatype, Language: p.at.reader.Graph.Language}, "original")
	}
	if text.Earlier != "" {
		p.raw(`<div class="outdated"><small>`).words(p.at.reader.Say("Translation of an earlier wording")).raw("</small>")
		printOne(view.Text{Value: text.Earlier, Datatype: text.Datatype}, "earlier")
		p.raw("</div>")
	}
}

// printText prints prose with its paragraphs, lists and links, or verbatim text with none.
func printText(p *printer, v *view.Value) {
	withProvenance(p, v.Text, func(text view.Text, class string) {
		attributes := p.at.style.of(text.Language)
		if class != "" {
			attributes += ` class="` + class + `"`
		}
		if attributes != "" {
			p.raw("<div", attributes, ">")
		}
		switch trimmed := strings.TrimSpace(text.Value); {
		case v.Form != view.Verbatim:
			base := cmp.Or(p.at.writer.site.Publication.Project.LinkBase, v.Namespace)
			links := richtext.Links{Base: base, Term: termFinder(p.at, v.Namespace), Picture: pictureFinder(p.at)}
			if v.Form == view.Essay {
				links.TopHeading = 3
			}
			p.out, _ = richtext.AppendLiteral(p.out, text.Value, text.Datatype, links)
		case text.Datatype != "" && strings.Contains(trimmed, "\n"):
			p.raw("<pre>").escaped(trimmed).raw("</pre>")
		default:
			p.escaped(trimmed)
		}
		if attributes != "" {
			p.raw("</div>")
		}
	})
}

func termFinder(c *context, namespace string) func(name string) (string, bool) {
	return func(name string) (string, bool) {
		target, found := c.reader.Named(name, namespace)
		return c.href(target), found
	}
}

func pictureFinder(c *context) func(source string) (string, bool) {
	return func(source string) (string, bool) {
		target, shown := c.reader.Picture(source)
		return c.href(target), shown
	}
}

func markdown(c *context, m *view.Markdown) template.HTML {
	p := c.newPrinter()
	for _, block := range m.Blocks {
		withProvenance(p, block.Text, func(text view.Text, class string) {
			options := richtext.PageOptions{
				Term: termFinder(c, m.Namespace), Picture: pictureFinder(c), TopHeading: block.TopHeading,
				Link:    func(destination string) string { return c.href(c.reader.Resolve(destination, m.From)) },
				Diagram: func(names []string) string { return namedFigure(c, names, m.Namespace) },
			}
			if class == "" {
				class, options.HeadingIDs = "text", block.HeadingIDs
			}
			p.raw(`<div class="`, class, `"`, c.style.of(text.Language), ">", string(richtext.Markdown(text.Value, options)), "</div>")
		})
	}
	return p.html()
}

// contentPage is the data of page.html.
type contentPage struct {
	*context
	Name string
	view *view.ContentPage
}

func (page *contentPage) Title() template.HTML   { return page.words(page.view.Title) }
func (page *contentPage) Content() template.HTML { return markdown(page.context, &page.view.Content) }
