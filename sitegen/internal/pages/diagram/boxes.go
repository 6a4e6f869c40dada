package diagram

import "github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"

const baseline = 12 // from the top of a line of text

var frameClasses = [...]string{Ordinary: "", Centre: "centre", Outside: "external"}

// box writes a group, which static/diagram.js knows by its place among the others.
func (c *canvas) box(b *Box, r layered.Rect, flow layered.Flow) {
	if c.raw("<g>"); b.Look == Frameless && flow == layered.Across {
		r.Width = b.headSize().Width + paddingX // which keeps it at the end of its line
	}
	head, least := r, b.headSize().Height
	if len(b.Rows) > 0 {
		head.Height = least
	}
	if b.Look != Frameless {
		c.rect(head, frameClasses[b.Look])
	}
	c.head(b, layered.Point{X: r.X + r.Width/2, Y: r.Y + paddingY + (head.Height-least)/2})
	if len(b.Rows) > 0 {
		class := "rows"
		if r.Y, r.Height = r.Y+least, r.Height-least; b.Look == Outside {
			class = frameClasses[Outside]
		}
		c.rect(r, class)
		c.raw(`<g text-anchor="start">`)
		c.lines(b.Rows, layered.Point{X: r.X + paddingX, Y: r.Y + paddingY})
		c.raw("</g>")
	}
	c.raw("</g>")
}

func (c *canvas) rect(r layered.Rect, class string) {
	corner := c.at(r.Point)
	if c.RightToLeft {
		corner.X -= r.Width
	}
	c.start("rect", class)
	c.number(` x="`, corner.X)
	c.number(`" y="`, corner.Y)
	c.number(`" width="`, r.Width)
	c.number(`" height="`, r.Height)
	c.raw(`"/>`)
}

// head writes a box's caption and names, centred below a point.
func (c *canvas) head(b *Box, at layered.Point) {
	plain := func(text, class string, f font, height int) {
		c.startText(at, class)
		c.fitted(text, f, textWidth)
		c.raw("</text>")
		at.Y += height
	}
	if b.Caption != "" {
		plain(b.Caption, "note", noteFont, lineHeight)
	}
	if b.isList() {
		for i := range b.Names {
			c.line(&Line{Name: b.Names[i]}, at)
			at.Y += nameHeight
		}
		return
	}
	name, class := &b.Names[0], "name"
	if at.Y++; b.Look == Outside {
		class = "external"
	}
	lines := b.nameLines(make([]string, 0, 3))
	c.startName(name, nameFont.width(lines[len(lines)-1]) > textWidth || nameFont.width(lines[0]) > textWidth, "g")
	for _, line := range lines {
		c.startText(at, class)
		c.fitted(line, nameFont, textWidth)
		c.raw("</text>")
		at.Y += nameHeight
	}
	if name.Code != "" {
		plain(name.Code, "note", noteFont, lineHeight)
	}
	c.endName(name, "g")
}

func (c *canvas) startText(top layered.Point, class string) {
	at := c.at(top)
	c.start("text", class)
	c.number(` x="`, at.X)
	c.number(`" y="`, at.Y+baseline)
	c.raw(`">`)
}

// startName starts a link, or else another element. A name that is cut short is given whole as its title.
func (c *canvas) startName(n *Name, isCut bool, otherwise string) {
	if n.Href != "" {
		otherwise = "a"
	}
	if c.raw("<", otherwise); n.Deprecated && c.isFile {
		c.attribute("text-decoration", "line-through")
	} else if n.Deprecated {
		c.attribute("class", "retired")
	}
	c.attribute("href", n.Href)
	if c.isFile {
		c.attribute("xml:lang", n.Language)
	} else {
		c.attribute("lang", n.Language)
		c.attribute("data-title", n.Hint)
	}
	if c.raw(">"); isCut {
		c.raw("<title>")
		c.escaped(n.Label)
		c.raw("</title>")
	}
}

func (c *canvas) endName(n *Name, otherwise string) {
	if n.Href != "" {
		otherwise = "a"
	}
	c.raw("</", otherwise, ">")
}

func (c *canvas) fitted(text string, f font, width int) {
	if shown, cut := f.fit(text, width); cut {
		text = shown + ellipsis
	}
	c.isolated(text)
}

func (c *canvas) startSpan(class string) {
	c.start("tspan", class)
	c.raw(">")
}

// name writes a name within a line.
func (c *canvas) name(n *Name, width int) {
	c.startName(n, lineFont.width(n.Label) > width, "tspan")
	c.fitted(n.Label, lineFont, width)
	if c.endName(n, "tspan"); n.Code != "" { // HTML allows no tspan within a link
		c.startSpan("note")
		c.raw(" ")
		c.fitted(n.Code, noteFont, typeWidth)
		c.raw("</tspan>")
	}
}

func (c *canvas) lines(lines []Line, at layered.Point) {
	for i := range lines {
		c.line(&lines[i], at)
		at.Y += lineHeight
	}
}

func (c *canvas) line(l *Line, at layered.Point) {
	class := ""
	if l.Remark || l.Inverse {
		class = "note"
	}
	if c.startText(at, class); l.Inverse {
		c.raw(beforeInverse)
	}
	if c.name(&l.Name, textWidth); len(l.Types) > 0 || l.Count != "" {
		c.startSpan("note")
		for i, mark := 0, beforeTypes; i < len(l.Types); i, mark = i+1, betweenTypes {
			c.raw(mark)
			c.name(&l.Types[i], typeWidth)
		}
		if l.Count != "" {
			c.raw(beforeCount)
			c.isolated(l.Count)
			c.raw(afterCount)
		}
		c.raw("</tspan>")
	}
	if l.Inverse {
		c.raw(afterInverse)
	}
	c.raw("</text>")
}
