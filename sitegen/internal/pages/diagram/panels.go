package diagram

// describe reads out a neighbourhood: "Book. Subclass of: Work. Subclasses: Novel, and 4 more."
func (c *canvas) describe(centre Node, l *layout) {
	c.raw("<desc>")
	c.escaped(centre.Label)
	for _, panels := range l.sides() {
		for _, p := range panels {
			c.raw(". ")
			c.escaped(p.Relation)
			c.raw(": ")
			for i, n := range p.shown() {
				c.item(i, n.Label)
			}
			if p.more != "" {
				c.item(len(p.shown()), p.more)
			}
		}
	}
	c.raw(".</desc>")
}

// arrows draws one for each panel. They run upwards and in the direction of reading.
func (c *canvas) arrows(l *layout) {
	c.raw(`<path d="`)
	for _, p := range l.above {
		c.move(l.centre.centreX(), l.centre.y)
		if len(l.above) > 1 {
			c.down(p.bottom() + stubLength + 4)
			c.across(p.centreX())
		}
		c.down(p.bottom() + 1)
		c.headUp()
	}
	for _, p := range l.below {
		c.move(p.centreX(), p.y)
		if len(l.below) > 1 {
			c.down(p.y - stubLength)
			c.across(l.centre.centreX())
		}
		c.down(l.centre.bottom() + 1)
		c.headUp()
	}
	for _, p := range l.before {
		switch {
		case l.hanging:
			c.move(p.x, p.arrowY())
		case len(l.before) == 1:
			c.move(p.right(), l.centre.centreY())
		default:
			c.move(p.right(), p.arrowY())
		}
		c.across(l.beforeLine())
		c.down(l.centre.centreY())
		c.across(l.centre.x - 1)
		c.headForward(true)
	}
	for _, p := range l.after {
		c.move(l.centre.right(), l.centre.centreY())
		if l.hanging || len(l.after) > 1 {
			c.across(l.afterLine())
			c.down(p.arrowY())
		}
		if l.hanging {
			c.across(p.right() + 1)
		} else {
			c.across(p.x - 1)
		}
		c.headForward(!l.hanging)
	}
	c.raw(`"/>`)
}

func (c *canvas) panel(p *panel) {
	c.rect(p.box, "")
	c.text(Node{Label: p.Relation}, box{p.x, p.y + 3, p.width, captionHeight}, noteFont())
	top, rows, width := p.y+captionHeight, p.rows(), p.width/p.columns
	for i, n := range p.shown() {
		c.text(n, box{p.x + i/rows*width, top + i%rows*pitch, width, pitch}, plainFont())
	}
	if p.more != "" {
		c.text(Node{Label: p.more}, box{p.x, top + rows*pitch - 2, p.width, moreHeight}, noteFont())
	}
}
