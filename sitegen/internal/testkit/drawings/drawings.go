// Package drawings checks drawings, and measures them beside those of Graphviz's dot.
package drawings

import (
	"fmt"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"
)

type (
	point = layered.Point
	rect  = layered.Rect
)

// Faults lists all that lies where it should not in the drawing of a graph.
func Faults(g layered.Graph, d layered.Drawing) (faults []string) {
	fault := func(format string, numbers ...any) { faults = append(faults, fmt.Sprintf(format, numbers...)) }
	boxes := slices.Clone(d.Nodes)
	for i, asked := range g.Nodes {
		if d.Nodes[i].Width < asked.Width || d.Nodes[i].Height < asked.Height {
			fault("node %d has shrunk", i)
		}
	}
	for i, e := range g.Edges {
		route := d.Edges[i]
		if !isOnSide(route.Points[0], d.Nodes[e.From]) || !isOnSide(route.Points[len(route.Points)-1], d.Nodes[e.To]) {
			fault("edge %d misses one of its nodes", i)
		}
		if e.Label == (layered.Size{}) {
			continue
		}
		boxes = append(boxes, route.Label)
		if route.Label.Size != e.Label || !enters(route.Points, grown(route.Label, 6)) {
			fault("edge %d has lost its label", i)
		}
	}
	page := rect{Size: d.Size}
	for i, box := range boxes {
		if !holds(page, box.Point) || !holds(page, point{X: box.X + box.Width, Y: box.Y + box.Height}) {
			fault("%v is off the page", box)
		}
		if slices.ContainsFunc(boxes[:i], func(other rect) bool { return overlap(box, other) }) {
			fault("%v lies on another box or label", box)
		}
	}
	for i, route := range d.Edges {
		if slices.ContainsFunc(route.Points, func(p point) bool { return !holds(page, p) }) {
			fault("edge %d is off the page", i)
		}
		if slices.ContainsFunc(boxes, func(box rect) bool { return enters(route.Points, box) }) {
			fault("edge %d lies on a box or label", i)
		}
		for j, other := range d.Edges[:i] {
			a, b := g.Edges[i], g.Edges[j]
			isTrunk := a.Branch && b.Branch && a.From == b.From
			if !isTrunk && runTogether(route.Points, other.Points) {
				fault("edges %d and %d share a stretch", j, i)
			}
		}
	}
	return faults
}

func grown(r rect, by int) rect {
	r.X, r.Y, r.Width, r.Height = r.X-by, r.Y-by, r.Width+2*by, r.Height+2*by
	return r
}

func holds(r rect, p point) bool {
	return r.X <= p.X && p.X <= r.X+r.Width && r.Y <= p.Y && p.Y <= r.Y+r.Height
}

func isOnSide(p point, r rect) bool { return holds(r, p) && !holds(grown(r, -1), p) }

func overlap(a, b rect) bool {
	return a.X < b.X+b.Width && b.X < a.X+a.Width && a.Y < b.Y+b.Height && b.Y < a.Y+a.Height
}

// bounds gives the box round the i'th stretch of a line.
func bounds(line []point, i int) (r rect) {
	a, b := line[i], line[i+1]
	r.X, r.Y = min(a.X, b.X), min(a.Y, b.Y)
	r.Width, r.Height = max(a.X, b.X)-r.X, max(a.Y, b.Y)-r.Y
	return r
}

func enters(line []point, r rect) bool {
	for i := range len(line) - 1 {
		if overlap(bounds(line, i), r) {
			return true
		}
	}
	return false
}

func runTogether(one, other []point) bool {
	for i := range len(one) - 1 {
		for j := range len(other) - 1 {
			a, b := bounds(one, i), bounds(other, j)
			if (a.Width+b.Width == 0 || a.Height+b.Height == 0) && overlap(thick(a), thick(b)) {
				return true
			}
		}
	}
	return false
}

func thick(r rect) rect {
	r.Width, r.Height = max(r.Width, 1), max(r.Height, 1)
	return r
}

// Crossings counts the places where two lines cross. Where a line crosses a trunk, that is one place.
func Crossings(d layered.Drawing) int {
	places := map[point]bool{}
	for i, one := range d.Edges {
		for _, other := range d.Edges[:i] {
			if isSameTrunk := one.Points[0] == other.Points[0]; isSameTrunk {
				continue
			}
			for j, b := range one.Points[1:] {
				for k, q := range other.Points[1:] {
					if at, crosses := crossing(one.Points[j], b, other.Points[k], q); crosses {
						places[at] = true
					}
				}
			}
		}
	}
	return len(places)
}

func crossing(a, b, p, q point) (point, bool) {
	side := func(from, to, of point) int { return (to.X-from.X)*(of.Y-from.Y) - (to.Y-from.Y)*(of.X-from.X) }
	s, t := side(p, q, a), side(p, q, b)
	if (s > 0) == (t > 0) || (side(a, b, p) > 0) == (side(a, b, q) > 0) {
		return point{}, false
	}
	return point{X: a.X + (b.X-a.X)*s/(s-t), Y: a.Y + (b.Y-a.Y)*s/(s-t)}, true
}
