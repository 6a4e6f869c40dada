package diagram

import (
	"cmp"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"
)

const (
	cornerRadius = 5
	arrowLength  = 8
	arrowSpread  = 4
	hollowLength = 10
	hollowSpread = 6
)

var pathClasses = [...]string{Arrow: "arrow", Plain: "arrow", Dashed: "dashed"}

// edge writes a group that names its boxes, so that static/diagram.js can light it with them.
func (c *canvas) edge(e *Edge, route layered.Route, flow layered.Flow) {
	if c.raw("<g"); !c.isFile {
		c.number(` data-ends="`, e.From)
		c.number(" ", e.To)
		c.raw(`"`)
	}
	at := route.Label.Point
	if len(e.Lines) > 0 && (flow == layered.Down || len(e.Lines) > 1) {
		c.raw(` text-anchor="start"`)
	} else {
		at.X += route.Label.Width / 2
	}
	c.raw(">")
	c.path(e.Kind, route.Points)
	c.lines(e.Lines, at)
	c.raw("</g>")
}

// way gives the step of one pixel from a point towards another.
func way(from, to layered.Point) layered.Point {
	return layered.Point{X: cmp.Compare(to.X, from.X), Y: cmp.Compare(to.Y, from.Y)}
}

// step goes some pixels along a way, and some to its side.
func step(p, way layered.Point, along, aside int) layered.Point {
	return layered.Point{X: p.X + way.X*along - way.Y*aside, Y: p.Y + way.Y*along + way.X*aside}
}

func (c *canvas) point(command string, p layered.Point) {
	p = c.at(p)
	c.number(command, p.X)
	c.number(" ", p.Y)
}

func (c *canvas) path(kind Kind, points []layered.Point) {
	first, last := points[0], points[len(points)-1]
	c.start("path", pathClasses[kind])
	c.raw(` d="`)
	if out := way(first, points[1]); kind == Inheritance {
		c.point("M", first)
		c.point(" ", step(first, out, hollowLength, hollowSpread))
		c.point(" ", step(first, out, hollowLength, -hollowSpread))
		c.raw("z")
		first = step(first, out, hollowLength, 0)
	}
	c.point("M", first)
	for i := 1; i < len(points)-1; i++ {
		if kind == Inheritance || kind == Branch {
			c.point("L", points[i])
		} else {
			c.corner(points[i-1], points[i], points[i+1])
		}
	}
	if c.point("L", last); kind == Arrow {
		back := way(last, points[len(points)-2])
		c.point("M", step(last, back, arrowLength, arrowSpread))
		c.point(" ", last)
		c.point(" ", step(last, back, arrowLength, -arrowSpread))
	}
	c.raw(`"/>`)
}

// corner rounds a right angle, which tells it from a crossing.
func (c *canvas) corner(before, at, after layered.Point) {
	distance := func(p layered.Point) int { return max(p.X-at.X, at.X-p.X, p.Y-at.Y, at.Y-p.Y) }
	in, out := way(at, before), way(at, after)
	if in.X*in.Y != 0 || out.X*out.Y != 0 {
		c.point("L", at)
		return
	}
	radius := min(cornerRadius, distance(before)/2, distance(after)/2)
	c.point("L", step(at, in, radius, 0))
	c.point("Q", at)
	c.point(" ", step(at, out, radius, 0))
}
