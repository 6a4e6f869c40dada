// Package diagram draws a term's neighbourhood and a vocabulary's hierarchy as inline SVG. It
// knows nothing of RDF: callers give it labels, links and the names of relations.
//
// No font is at hand when a site is built, so the width of text is estimated generously from its
// characters, and all text is centred in its place, which holds whichever way it runs. Layouts
// are computed from left to right and mirrored as they are written. The markup has no ids and
// no styles, so several diagrams can share a page under a strict Content-Security-Policy;
// static/diagram.css gives the colours.
package diagram

import (
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
)

// Node is a term in a diagram. Its fields are plain text, not yet escaped.
type Node struct {
	Label    string
	Href     string // empty for no link
	Language string // of the label; may be empty
	External bool   // the term is defined elsewhere
}

// Style is what a diagram takes from its page.
type Style struct {
	Title       string // the accessible name
	RightToLeft bool
	More        func(n int) string // says "and n more"; if nil, "+n" is shown
}

func (s Style) more(n int) string {
	if s.More == nil {
		return "+" + strconv.Itoa(n)
	}
	return s.More(n)
}

// Sizes are in CSS pixels.
const (
	margin  = 2  // leaves room for strokes
	padding = 9  // between text and the side of its box
	pitch   = 28 // from one link to the next

	// A diagram up to phoneWidth may shrink to fit a 360-pixel screen: its links are then still
	// the 24 pixels apart that WCAG asks for. A wider one keeps its size.
	phoneWidth = 376
)

type box struct{ x, y, width, height int }

func (b box) right() int   { return b.x + b.width }
func (b box) bottom() int  { return b.y + b.height }
func (b box) centreX() int { return b.x + b.width/2 }
func (b box) centreY() int { return b.y + b.height/2 }

// canvas writes SVG, mirroring it for a page that runs from right to left.
type canvas struct {
	Style
	out   []byte
	width int
}

func (c *canvas) raw(markup string)   { c.out = append(c.out, markup...) }
func (c *canvas) escaped(text string) { c.out = richtext.AppendEscaped(c.out, text) }

// number writes markup, then n.
func (c *canvas) number(markup string, n int) {
	c.out = strconv.AppendInt(append(c.out, markup...), int64(n), 10)
}

func (c *canvas) mirror(x int) int {
	if c.RightToLeft {
		return c.width - x
	}
	return x
}

// open writes the start of a diagram. Its role is not "img", which would hide the links.
func (c *canvas) open(width, height int) {
	c.width = width
	c.raw(`<svg class="diagram`)
	if width <= phoneWidth {
		c.raw(" compact")
	}
	c.number(`" role="group" width="`, width)
	c.number(`" height="`, height)
	c.number(`" viewBox="0 0 `, width)
	c.number(" ", height)
	c.raw(`"><title>`)
	c.escaped(c.Title)
	c.raw("</title>")
}

func (c *canvas) rect(b box, class string) {
	c.number(`<rect x="`, min(c.mirror(b.x), c.mirror(b.right())))
	c.number(`" y="`, b.y)
	c.number(`" width="`, b.width)
	c.number(`" height="`, b.height)
	c.raw(`" rx="5`)
	c.attribute("class", class)
	c.raw(`"/>`)
}

// attribute ends the value of one attribute and starts another, unless that would be empty.
func (c *canvas) attribute(name, value string) {
	if value != "" {
		c.raw(`" `)
		c.raw(name)
		c.raw(`="`)
		c.escaped(value)
	}
}

// text writes a label in the middle of a box, cut to fit between its paddings.
func (c *canvas) text(n Node, in box, f font) {
	shown, cut := f.fit(n.Label, in.width-2*padding)
	linked := n.Href != ""
	if linked {
		c.raw(`<a href="`)
		c.escaped(n.Href)
		c.raw(`">`)
	} else if cut {
		c.raw("<g>")
	}
	if cut {
		c.raw("<title>")
		c.escaped(n.Label)
		c.raw("</title>")
	}
	c.number(`<text x="`, c.mirror(in.centreX()))
	c.number(`" y="`, in.centreY()+4)
	if n.External && f.class == "" {
		f.class = "external"
	}
	c.attribute("class", f.class)
	c.attribute("lang", n.Language)
	c.raw(`">`)
	c.escaped(shown)
	if cut {
		c.raw(ellipsis)
	}
	c.raw("</text>")
	if linked {
		c.raw("</a>")
	} else if cut {
		c.raw("</g>")
	}
}

// The rest write the data of a path.

func (c *canvas) move(x, y int) {
	c.number("M", c.mirror(x))
	c.number(" ", y)
}

func (c *canvas) across(x int) { c.number("H", c.mirror(x)) }
func (c *canvas) down(y int)   { c.number("V", y) }

// headUp and headForward end a line in an arrowhead.
func (c *canvas) headUp() { c.raw("m-4 5 4-5 4 5") }

func (c *canvas) headForward(forward bool) {
	if forward != c.RightToLeft {
		c.raw("m-5-4 5 4-5 4")
	} else {
		c.raw("m5-4-5 4 5 4")
	}
}

// item starts the next item of a list in a description.
func (c *canvas) item(index int, text string) {
	if index > 0 {
		c.raw(", ")
	}
	c.escaped(text)
}
