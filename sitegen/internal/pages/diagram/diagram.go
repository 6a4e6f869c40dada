// Package diagram draws boxes and arrows as SVG, in the manner of a UML class diagram. It knows nothing of RDF:
// callers give it names and links, and package layered finds their places.
//
// No font is at hand when a site is built, so the width of text is estimated generously from its characters. A
// layout is computed from left to right, and mirrored as it is written. The markup has no ids and no styles, so
// several diagrams can share a page under a strict Content-Security-Policy; static/diagram.css gives the colours.
package diagram

import (
	"fmt"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/memo"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"
)

// Diagram is what is to be drawn. All its text is plain, and not yet escaped.
type Diagram struct {
	Title       string // the accessible name
	Boxes       []Box
	Edges       []Edge
	Across      bool // it must run in the direction of reading, even if downwards would do
	Effort      Effort
	RightToLeft bool
	Like        *Diagram // the same boxes and edges in other words, whose layout this one starts from
}

// Effort is how many steps the search for a good layout may take.
type Effort int

// The efforts.
const (
	Quick    Effort = 0 // for the diagrams that are made by the thousand
	Fair     Effort = 20_000
	Thorough Effort = 150_000
)

// Name is the name of a term.
type Name struct {
	Label      string
	Code       string // shown beside the label
	Href       string // empty for no link
	Hint       string // a definition, for static/preview.js
	Language   string // of the label; may be empty
	Deprecated bool
	Remark     bool // it is no name, but words such as "and 4 more"
}

// Line is a property, in a box or beside an edge.
type Line struct {
	Name
	Types   []Name
	Count   string // such as "0..1"
	Inverse bool   // it is read against the arrow
}

// Look is how much a box stands out.
type Look uint8

// The looks.
const (
	Ordinary Look = iota
	Centre        // what the diagram is about
	Outside       // defined elsewhere
	Frameless
)

// Box has one name or several, and below them its rows.
type Box struct {
	Look    Look
	Caption string // above the names
	Names   []Name
	Rows    []Line
}

// Kind is how an edge is drawn.
type Kind uint8

// The kinds of edge.
const (
	Arrow       Kind = iota
	Inheritance      // From is the parent, and has a hollow arrowhead
	Branch           // From is the parent
	Plain
	Dashed
)

// Edge joins two boxes, given by their index.
type Edge struct {
	From, To int
	Kind     Kind
	Lines    []Line
	Meaning  string // for the text alternative: what To is to From, where no line says it
}

// PageWidth is that of a page's column of text, in pixels. A wider diagram has to be scrolled.
const PageWidth = 800 - 2*margin

// Layouts keeps the layouts that took a search, since several files show the same diagram. The zero value is ready
// for concurrent use.
type Layouts struct {
	known memo.Map[string, layered.Drawing]
}

// Layout gives the sizes of a diagram's parts, and their places.
func (l *Layouts) Layout(d *Diagram) (layered.Graph, layered.Drawing) {
	g, options := d.measure(), layered.Options{Width: PageWidth, Steps: int(d.Effort)}
	if d.Across {
		options.Flow = layered.Across
	}
	if d.Effort == Quick {
		return g, layered.Layout(g, options)
	}
	key := fmt.Sprint(g, options)
	if d.Like != nil {
		original, like := l.Layout(d.Like)
		key, options.Like = fmt.Sprint(key, original), &like
	}
	return g, l.known.Get(key, func() layered.Drawing { return layered.Layout(g, options) })
}

// Append appends a diagram as an element for a page.
func (l *Layouts) Append(dst []byte, d *Diagram) []byte {
	_, drawing := l.Layout(d)
	c := canvas{Diagram: d, out: dst}
	c.draw(drawing)
	return c.out
}

// File gives a diagram as an SVG file, which needs no style sheet.
func (l *Layouts) File(d *Diagram, language string) []byte {
	_, drawing := l.Layout(d)
	c := canvas{Diagram: d, isFile: true, language: language}
	c.draw(drawing)
	return append(c.out, '\n')
}
