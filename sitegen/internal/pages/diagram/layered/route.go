package layered

import "slices"

// passage is how a line crosses a gap: it leaves one x at the first y, and reaches the next x at the second.
type passage struct{ leave, reach int }

// router draws layers whose vertices have their x.
type router struct {
	*layering
	Drawing
	tops         []int     // of the layers
	above, below []passage // by the vertices of the odd layers
}

// drawing finishes the layers as they are ordered.
func (l *layering) drawing(width int) Drawing {
	if l.flow == Across {
		width = 0
	}
	r := router{layering: l, above: make([]passage, len(l.vertices)), below: make([]passage, len(l.vertices))}
	r.Drawing = Drawing{Flow: l.flow, Nodes: make([]Rect, len(l.Nodes)), Edges: make([]Route, len(l.Edges))}
	r.Width = l.place(width)
	r.stack()
	for i := 0; i < len(l.layers); i += 2 {
		r.drawNodes(i)
	}
	for i, e := range l.Edges {
		if e.From != e.To {
			r.drawEdge(i)
		}
	}
	d := r.Drawing
	if l.flow == Across {
		d.transform(func(p Point) Point { return Point{p.Y, r.Width - p.X} })
		d.Size = d.turned()
	}
	return d
}

// stack gives the layers and the tracks between them their y.
func (r *router) stack() {
	r.tops = make([]int, len(r.layers))
	for i := range len(r.layers) - 1 {
		before, after, passages := headRoom, labelRoom, r.above
		if i%2 == 1 {
			before, after, passages = labelRoom, headRoom, r.below
		}
		turns, tracks := r.turnsBelow(i)
		first := r.tops[i] + r.extents[i].Height + before
		last := first + max(0, tracks-1)*trackGap
		for _, t := range turns {
			y := first + t.track*trackGap
			if passages[t.owner] = (passage{y, y}); t.slanted {
				passages[t.owner] = passage{first - labelGap, last + labelGap}
			}
		}
		if r.tops[i+1] = last + after; tracks == 0 {
			r.tops[i+1] -= labelRoom
		}
	}
	r.Height = r.tops[len(r.tops)-1] + r.extents[len(r.tops)-1].Height
}

// drawNodes lines up the tops of a layer's boxes. In a column, it makes them all as wide.
func (r *router) drawNodes(layer int) {
	nodes, least := r.layers[layer], 0
	for _, id := range nodes {
		if r.isNode(id) && r.flow == Across {
			least = max(least, r.Graph.Nodes[id].Height)
		}
	}
	for _, id := range nodes {
		if !r.isNode(id) {
			continue
		}
		v := &r.vertices[id]
		box := Rect{Point{v.x - v.before, r.tops[layer]}, Size{v.width, max(least, r.Graph.Nodes[id].Height)}}
		if len(r.loops[id]) > 1 {
			box.Height = max(box.Height, v.height)
		}
		r.Nodes[id] = box
		r.drawLoops(id, box)
	}
}

func (r *router) drawLoops(node int, box Rect) {
	x, y := box.X+box.Width, box.Y+max(0, box.Height-r.loopSize(node).Height)/2
	for _, edge := range r.loops[node] {
		label := r.Graph.Edges[edge].Label
		height := loopHeight(label)
		middle := (y + min(y+height, box.Y+box.Height)) / 2
		reach := min(max(loopSpan, min(height-lineGap, 2*loopSpan)), box.Y+box.Height-y-6) / 2
		out, in := middle-reach, middle+reach
		r.Edges[edge] = Route{
			[]Point{{x, out}, {x + loopReach, out}, {x + loopReach, in}, {x, in}},
			Rect{Point{x + loopReach + labelGap, y + (height-label.Height)/2}, label},
		}
		y += height
	}
}

func (r *router) drawEdge(edge int) {
	chain, route := r.chain(edge), &r.Edges[edge]
	first, last := r.Nodes[chain[0]], r.Nodes[chain[len(chain)-1]]
	x, _ := r.ends(chain[0], chain[1])
	points := append(make([]Point, 0, 4), Point{x, first.Y + first.Height})
	for i, bottom := range chain[1:] {
		from, to := r.ends(chain[i], bottom)
		through := r.above[bottom]
		if i%2 == 1 {
			through = r.below[chain[i]]
		}
		if x = to; from != to {
			points = append(points, Point{from, through.leave}, Point{to, through.reach})
		}
		if v := &r.vertices[bottom]; v.label == edge {
			y := r.tops[v.layer] + (r.extents[v.layer].Height-v.height)/2
			route.Label = Rect{Point{v.x + labelGap, y}, r.Graph.Edges[edge].Label}
		}
	}
	points = append(points, Point{x, last.Y})
	if route.Points = points; chain[0] != r.Graph.Edges[edge].From {
		slices.Reverse(route.Points)
	}
}
