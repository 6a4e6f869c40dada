// Package layered places boxes, and the labelled lines between them. It knows only sizes.
//
// The method is Sugiyama's. Nodes fall in even layers and labels in the odd ones between, and an edge has a place
// of its own in each layer that it crosses. Lines run straight through a layer and turn only in the gaps, so none
// can touch a box or a label. In turn:
//
//   - search.go tries ranks for the nodes, and keeps those that promise the best picture;
//   - layers.go makes the layers for one choice of ranks, and order.go untangles them;
//   - place.go spaces each layer so that lines are straight, by the linear program of simplex.go;
//   - tracks.go gives each turn a track in its gap, and route.go draws the result.
//
// All arithmetic is in whole numbers and the search counts steps, not time, so a graph has one drawing everywhere.
package layered

import (
	"cmp"
	"slices"
)

// Size is in pixels.
type Size struct{ Width, Height int }

// Point is measured from the top left.
type Point struct{ X, Y int }

// Rect is a box, by its top left corner.
type Rect struct {
	Point
	Size
}

// Graph is what is to be drawn.
type Graph struct {
	Nodes []Size
	Edges []Edge
}

// Edge joins two nodes, or one to itself. It runs with the flow where that costs little.
type Edge struct {
	From, To int
	Label    Size // zero for none
	// Branch makes it part of a hierarchy: From always comes first unless branches form a cycle, and the
	// unlabelled branches of one node share a trunk.
	Branch bool
}

// Flow is the way that layers follow one another.
type Flow uint8

// The flows.
const (
	Either Flow = iota // whichever gives the better picture
	Down
	Across
)

// Options steer a layout.
type Options struct {
	Width int // that the drawing should keep within, if it can
	Flow  Flow
	// Steps bounds the search for a better drawing than the first. A step is the ordering of one node, or of one
	// place where an edge crosses a layer, and takes under a microsecond.
	Steps int
	// Like may be a drawing of the same graph with other sizes. The search then starts from it, and is short.
	Like *Drawing
}

// Drawing has a place for each node and edge of a graph. A node may be larger than was asked.
type Drawing struct {
	Size
	Flow  Flow
	Nodes []Rect
	Edges []Route

	plan plan // of its largest part, if that took a search
}

// Route is a line from the side of an edge's From to the side of its To, with its label beside it.
type Route struct {
	Points []Point
	Label  Rect
}

const partGap = 20 // between parts that no edge joins

// Layout draws a graph.
func Layout(g Graph, o Options) Drawing {
	parts := split(g)
	if len(parts) == 0 {
		return Drawing{}
	}
	if len(parts) == 1 {
		return draw(g, o, o.Steps)
	}
	whole := Drawing{Nodes: make([]Rect, len(g.Nodes)), Edges: make([]Route, len(g.Edges))}
	var placed []Rect
	evenOut(parts)
	for _, p := range parts {
		d := draw(p.Graph, o, o.Steps*len(p.Edges)/max(1, len(g.Edges)))
		if len(placed) == 0 { // the largest part decides for all
			o.Flow, o.Like, whole.Flow, whole.plan = d.Flow, nil, d.Flow, d.plan
		}
		at := freePlace(placed, d.Size, max(o.Width, whole.Width))
		placed = append(placed, Rect{at, d.Size})
		d.transform(func(q Point) Point { return Point{q.X + at.X, q.Y + at.Y} })
		for i, node := range p.nodes {
			whole.Nodes[node] = d.Nodes[i]
		}
		for i, edge := range p.edges {
			whole.Edges[edge] = d.Edges[i]
		}
		whole.Size = Size{max(whole.Width, at.X+d.Width), max(whole.Height, at.Y+d.Height)}
	}
	return whole
}

// part is a connected piece of a graph, with the numbers that its nodes and edges have in the whole.
type part struct {
	Graph
	nodes, edges []int
}

// split gives the connected parts, those with the most edges first.
func split(g Graph) []part {
	leader := make([]int, len(g.Nodes))
	for i := range leader {
		leader[i] = i
	}
	find := func(i int) int {
		for ; leader[i] != i; i = leader[i] {
			leader[i] = leader[leader[i]]
		}
		return i
	}
	count := len(g.Nodes)
	for _, e := range g.Edges {
		if a, b := find(e.From), find(e.To); a != b {
			leader[max(a, b)] = min(a, b)
			count--
		}
	}
	if count == 1 {
		return []part{{Graph: g}}
	}
	var parts []part
	partOf, local := make([]int, len(g.Nodes)), make([]int, len(g.Nodes))
	for i, size := range g.Nodes {
		if partOf[i] = partOf[find(i)]; find(i) == i {
			partOf[i], parts = len(parts), append(parts, part{})
		}
		p := &parts[partOf[i]]
		local[i], p.Nodes, p.nodes = len(p.Nodes), append(p.Nodes, size), append(p.nodes, i)
	}
	for i, e := range g.Edges {
		p := &parts[partOf[e.From]]
		p.Edges, p.edges = append(p.Edges, Edge{local[e.From], local[e.To], e.Label, e.Branch}), append(p.edges, i)
	}
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(len(b.Edges), len(a.Edges)) })
	return parts
}

// evenOut gives small lone nodes one size, so that they fall into rows and columns.
func evenOut(parts []part) {
	const small = 46
	var lone []*Size
	var size Size
	for _, p := range parts {
		if node := &p.Nodes[0]; len(p.Edges) == 0 && node.Height <= small {
			lone, size = append(lone, node), Size{max(size.Width, node.Width), max(size.Height, node.Height)}
		}
	}
	for _, node := range lone {
		*node = size
	}
}

// freePlace finds the highest place for a part, beside or below one of the latest that were placed.
func freePlace(placed []Rect, size Size, width int) Point {
	var best Point
	for _, r := range placed {
		best.Y = max(best.Y, r.Y+r.Height+partGap)
	}
	const latest = 40
	for _, r := range placed[max(0, len(placed)-latest):] {
		for _, at := range []Point{{r.X + r.Width + partGap, r.Y}, {r.X, r.Y + r.Height + partGap}} {
			isInTheWay := func(other Rect) bool {
				return at.X < other.X+other.Width+partGap && other.X < at.X+size.Width+partGap &&
					at.Y < other.Y+other.Height+partGap && other.Y < at.Y+size.Height+partGap
			}
			isHigher := at.Y < best.Y || at.Y == best.Y && at.X < best.X
			if isHigher && at.X+size.Width <= width && !slices.ContainsFunc(placed, isInTheWay) {
				best = at
			}
		}
	}
	return best
}

// transform moves every point of a drawing.
func (d *Drawing) transform(move func(Point) Point) {
	moved := func(r Rect) Rect {
		a, b := move(r.Point), move(Point{r.X + r.Width, r.Y + r.Height})
		return Rect{Point{min(a.X, b.X), min(a.Y, b.Y)}, Size{abs(a.X - b.X), abs(a.Y - b.Y)}}
	}
	for i, r := range d.Nodes {
		d.Nodes[i] = moved(r)
	}
	for i := range d.Edges {
		route := &d.Edges[i]
		route.Label = moved(route.Label)
		for j, p := range route.Points {
			route.Points[j] = move(p)
		}
	}
}

func abs(n int) int { return max(n, -n) }
