package diagram

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"
)

// canvas writes SVG, mirroring it for a page that runs from right to left.
type canvas struct {
	*Diagram
	out      []byte
	width    int
	isFile   bool
	language string // of a file
}

// inFile holds what a file has in place of the style sheet: the attributes of an element with a class.
var inFile = map[[2]string]string{
	{"rect", ""}:         ` fill="#f1efe8" stroke="#6c737c"`,
	{"rect", "rows"}:     ` fill="#fff" stroke="#6c737c"`,
	{"rect", "centre"}:   ` fill="#e3edf4" stroke="#1c5a86"`,
	{"rect", "external"}: ` fill="#fff" stroke="#8d939a" stroke-dasharray="3 2"`,
	{"path", ""}:         ` fill="none" stroke="#585f68"`,
	{"path", "arrow"}:    ` fill="none" stroke="#3d7fae"`,
	{"path", "dashed"}:   ` fill="none" stroke="#585f68" stroke-dasharray="4 3"`,
	{"text", "name"}:     ` font-size="13" font-weight="600"`,
	{"text", "external"}: ` font-size="13" fill="#585f68"`,
	{"text", "note"}:     ` font-size="11.5" fill="#585f68"`,
	{"tspan", "note"}:    ` font-size="11.5" fill="#585f68"`,
}

func (c *canvas) raw(parts ...string) {
	for _, part := range parts {
		c.out = append(c.out, part...)
	}
}

// escaped writes text without the control characters that XML forbids.
func (c *canvas) escaped(text string) {
	isForbidden := func(r rune) bool { return r < ' ' || r == 0xFFFE || r == 0xFFFF }
	if c.isFile && strings.ContainsFunc(text, isForbidden) {
		text = strings.Join(strings.FieldsFunc(text, isForbidden), " ")
	}
	c.out = richtext.AppendEscaped(c.out, text)
}

// isolated writes text that may run the other way from what is round it.
func (c *canvas) isolated(text string) {
	isRightToLeft := func(r rune) bool { return r >= 0x590 && unicode.In(r, unicode.Arabic, unicode.Hebrew) }
	if !c.RightToLeft && !strings.ContainsFunc(text, isRightToLeft) {
		c.escaped(text)
		return
	}
	c.raw("\u2068")
	c.escaped(text)
	c.raw("\u2069")
}

// number writes markup, then n.
func (c *canvas) number(markup string, n int) {
	c.out = strconv.AppendInt(append(c.out, markup...), int64(n), 10)
}

// start writes the start of a tag, which is left open.
func (c *canvas) start(element, class string) {
	if c.raw("<", element); c.isFile {
		c.raw(inFile[[2]string{element, class}])
	} else if class != "" {
		c.raw(` class="`, class, `"`)
	}
}

func (c *canvas) attribute(name, value string) {
	if value != "" {
		c.raw(" ", name, `="`)
		c.escaped(value)
		c.raw(`"`)
	}
}

// at gives the place of a point of the layout.
func (c *canvas) at(p layered.Point) layered.Point {
	if p.X, p.Y = p.X+margin, p.Y+margin; c.RightToLeft {
		p.X = c.width - p.X
	}
	return p
}

// draw writes the whole diagram. Its role is not "img", which would hide the links.
func (c *canvas) draw(d layered.Drawing) {
	c.width = d.Width + 2*margin
	height := d.Height + 2*margin
	if c.isFile {
		c.raw(`<svg xmlns="http://www.w3.org/2000/svg" fill="#1e2329" text-anchor="middle" font-size="12"`,
			` font-family="Segoe UI, Roboto, Noto Sans, Helvetica, Arial, sans-serif"`)
		c.attribute("xml:lang", c.language)
	} else {
		c.raw(`<svg class="diagram" role="group"`)
	}
	if c.RightToLeft {
		c.raw(` direction="rtl"`)
	}
	c.number(` width="`, c.width)
	c.number(`" height="`, height)
	if c.raw(`" viewBox="`); c.isFile {
		c.number("-.5 -.5 ", c.width) // lines then fall on whole pixels
	} else {
		c.number("0 0 ", c.width)
	}
	c.number(" ", height)
	c.raw(`"><title>`)
	c.escaped(c.Title)
	c.raw("</title>")
	if c.describe(); c.isFile {
		c.raw(`<rect width="100%" height="100%" fill="#fff"/>`)
	}
	for i := range c.Boxes {
		c.box(&c.Boxes[i], d.Nodes[i], d.Flow)
	}
	for i := range c.Edges {
		c.edge(&c.Edges[i], d.Edges[i], d.Flow)
	}
	c.raw("</svg>")
}

// describe reads out what the lines show: "Book: author → Person; Subclasses: Novel, Atlas."
func (c *canvas) describe() {
	c.raw("<desc>")
	var last *Edge
	for from := range c.Boxes {
		for i := range c.Edges {
			if e := &c.Edges[i]; e.From == from {
				c.describeEdge(e, last)
				last = e
			}
		}
	}
	c.raw(".</desc>")
}

func (c *canvas) describeEdge(e, last *Edge) {
	switch {
	case last == nil || last.From != e.From:
		if last != nil {
			c.raw(". ")
		}
		c.describeBox(e.From)
		c.raw(" – ")
	case e.Meaning != "" && e.Meaning == last.Meaning:
		c.raw(", ")
		c.describeBox(e.To)
		return
	default:
		c.raw("; ")
	}
	c.escaped(e.Meaning)
	for i, line := range e.Lines {
		if i > 0 && !line.Inverse {
			c.raw(", ")
		}
		if !line.Inverse {
			c.escaped(line.Label)
		}
	}
	if e.Meaning != "" || len(e.Lines) > 0 {
		c.raw(": ")
	}
	c.describeBox(e.To)
}

func (c *canvas) describeBox(index int) {
	box := &c.Boxes[index]
	if c.escaped(box.Caption); box.Caption != "" {
		c.raw(": ")
	}
	for i, name := range box.Names {
		if i > 0 {
			c.raw(", ")
		}
		c.escaped(name.Label)
	}
}
