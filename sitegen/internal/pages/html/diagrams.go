package html

import (
	"html/template"
	"io"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// Drawable turns the view of a diagram into what package diagram draws. The function gives a link's address.
func Drawable(d *view.Diagram, direction string, href func(*view.Link) string) *diagram.Diagram {
	name := func(_ *context, l *view.Link) diagram.Name {
		n := diagram.Name{Label: l.Label, Code: l.Name, Href: href(l), Deprecated: l.Deprecated, Remark: l.Rest}
		if n.Hint = l.Hint; l.Number != "" {
			n.Label = l.Number + " " + l.Label
		}
		if l.Language != "" {
			n.Language, _ = lang.Normalize(l.Language)
		}
		return n
	}
	line := func(_ *context, a *view.Attribute) diagram.Line {
		types := each(nil, a.Types, name)
		return diagram.Line{Name: name(nil, &a.Name), Types: types, Count: a.Count, Inverse: a.Inverse}
	}
	box := func(_ *context, b *view.Box) diagram.Box {
		names, rows := each(nil, b.Names, name), each(nil, b.Rows, line)
		return diagram.Box{Look: b.Look, Caption: b.Caption, Names: names, Rows: rows}
	}
	edge := func(_ *context, e *view.Edge) diagram.Edge {
		lines := each(nil, e.Attributes, line)
		return diagram.Edge{From: e.From, To: e.To, Kind: e.Kind, Meaning: e.Meaning, Lines: lines}
	}
	var like *diagram.Diagram
	if d.Like != nil {
		like = Drawable(d.Like, direction, href)
	}
	return &diagram.Diagram{
		Title: d.Title, Boxes: each(nil, d.Boxes, box), Edges: each(nil, d.Edges, edge),
		Across: d.Across, Effort: d.Effort, RightToLeft: direction == "rtl", Like: like,
	}
}

// layouts are shared by the writers of all languages.
func (w *Writer) layouts() *diagram.Layouts {
	return termgraph.Derived(w.site.Publication.Graph, func(*termgraph.Graph) *diagram.Layouts {
		return new(diagram.Layouts)
	})
}

// figure prints the content of a figure element: a diagram, which may be nil, and its caption.
func figure(c *context, d *view.Diagram) template.HTML {
	if d == nil {
		return ""
	}
	p := c.newPrinter().raw(`<div class="drawing">`)
	href := func(l *view.Link) string { return c.href(l.Target) }
	p.out = c.writer.layouts().Append(p.out, Drawable(d, c.reader.Direction, href))
	if p.raw("</div>"); d.Notes == nil && d.Download.Place == view.Nowhere {
		return p.html()
	}
	p.raw("<figcaption>")
	for _, note := range d.Notes {
		p.words(note).raw(" ")
	}
	if d.Download.Place != view.Nowhere {
		p.raw(`<a class="download" download href="`).href(&d.Download).raw(`">`)
		p.words(c.reader.Say("Download as SVG")).raw("</a>")
	}
	return p.raw("</figcaption>").html()
}

func neighbourhood(c *context, n *view.Neighbourhood) template.HTML { return figure(c, n) }

// WriteDiagram writes a diagram as an SVG file. Its links are the terms' IRIs, which hold wherever it is put.
func (w *Writer) WriteDiagram(out io.Writer, d *view.Diagram) error {
	href := func(l *view.Link) string {
		if address, isSafe := richtext.Href(l.IRI); isSafe {
			return address
		}
		return ""
	}
	_, err := out.Write(w.layouts().File(Drawable(d, w.language.Reader().Direction, href), w.language.Tag))
	return err
}

// namedFigure prints the figure that Markdown asks for, or nothing if there is none to draw.
func namedFigure(c *context, names []string, namespace string) string {
	if content := figure(c, c.reader.DiagramOf(names, namespace)); content != "" {
		return "<figure>" + string(content) + "</figure>"
	}
	return ""
}
