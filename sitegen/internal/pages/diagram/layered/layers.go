package layered

import "slices"

// From here on the flow is always down: a graph that is to run across is turned first, and its drawing turned back.

// Distances in pixels.
const (
	nodeGap    = 18      // between a box and what is next to it in its layer
	lineGap    = 13      // between lines, and between a label and a line that is not its own
	labelGap   = 4       // between a label and its line
	portPitch  = lineGap // between the lines at one side of a box, which leaves room for arrowheads
	roomyPitch = 26      // what a box is widened to give each line, so that fewer have to turn
	portInset  = 7       // from a corner
	loopReach  = 20
	loopSpan   = 14
	headRoom   = 18 // between a box and the first turn
	labelRoom  = 5  // between a label and the first turn
	trackGap   = 8
)

const none = -1

// vertex is a node, or the place where an edge crosses a layer.
type vertex struct {
	layer, order  int
	before, after int // how far it reaches on each side of x
	height        int
	width         int   // of a node's box
	label         int   // the edge whose label it carries, or none
	up, down      []int // its neighbours in the layers above and below
	key           int   // what its layer is sorted by

	x                  int
	upPorts, downPorts []int // where a node's lines meet it, measured from x
}

// layering is a graph with its nodes in layers. The first vertices are the nodes. The search builds many in turn,
// so it keeps its memory.
type layering struct {
	Graph
	flow     Flow
	loops    [][]int // by node
	vertices []vertex
	layers   [][]int
	chains   []int // each edge's vertices, from the top down
	starts   []int // where each edge's chain starts
	extents  []Size

	trunks, scratch, kept []int
}

func newLayering(g Graph, flow Flow) *layering {
	l := &layering{Graph: g, flow: flow, loops: make([][]int, len(g.Nodes))}
	l.vertices = make([]vertex, 0, len(g.Nodes)+len(g.Edges))
	l.chains, l.starts = make([]int, 0, 3*len(g.Edges)), make([]int, 0, len(g.Edges)+1)
	l.trunks = make([]int, 0, cap(l.vertices))
	if flow == Across {
		l.Graph = Graph{slices.Clone(g.Nodes), slices.Clone(g.Edges)}
		for i, size := range g.Nodes {
			l.Nodes[i] = size.turned()
		}
		for i, e := range g.Edges {
			l.Edges[i].Label = e.Label.turned()
		}
	}
	for i, e := range g.Edges {
		if e.From == e.To {
			l.loops[e.From] = append(l.loops[e.From], i)
		}
	}
	return l
}

func (s Size) turned() Size { return Size{s.Height, s.Width} }

func (l *layering) isNode(v int) bool    { return v < len(l.Nodes) }
func (l *layering) chain(edge int) []int { return l.chains[l.starts[edge]:l.starts[edge+1]] }

// gap gives the least distance between the x of two neighbours in a layer.
func (l *layering) gap(a, b int) int {
	gap := l.vertices[a].after + lineGap + l.vertices[b].before
	if l.isNode(a) && l.isNode(b) && l.flow == Down || l.isNode(a) != l.isNode(b) {
		gap += nodeGap - lineGap
	}
	return gap
}

func (l *layering) add(layer int) int {
	id := len(l.vertices)
	l.vertices = slices.Grow(l.vertices, 1)[:id+1]
	v := &l.vertices[id]
	*v = vertex{layer: layer, label: none, up: v.up[:0], down: v.down[:0]}
	l.layers[layer] = append(l.layers[layer], id)
	return id
}

// build makes the layers for ranks that differ across every edge but a loop.
func (l *layering) build(ranks []int) {
	count := 2*slices.Max(ranks) + 1
	l.layers = slices.Grow(l.layers[:0], count)[:count]
	for i := range l.layers {
		l.layers[i] = l.layers[i][:0]
	}
	l.vertices, l.chains, l.starts = l.vertices[:0], l.chains[:0], append(l.starts[:0], 0)
	l.trunks, l.extents = zeroed(l.trunks, len(ranks)), zeroed(l.extents, count)
	for _, rank := range ranks {
		l.add(2 * rank)
	}
	for _, e := range l.Edges {
		if e.From != e.To {
			l.addChain(e)
		}
		l.starts = append(l.starts, len(l.chains))
	}
	for node := range l.Nodes {
		l.measure(node)
	}
	// The labels that have no choice of layer go first.
	for _, short := range []bool{true, false} {
		for i, e := range l.Edges {
			if e.From != e.To && e.Label != (Size{}) && (len(l.chain(i)) == 3) == short {
				l.addLabel(i)
			}
		}
	}
}

func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

func (l *layering) addChain(e Edge) {
	top, bottom := e.From, e.To
	if l.vertices[top].layer > l.vertices[bottom].layer {
		top, bottom = bottom, top
	}
	shared := e.Branch && e.Label == Size{} && top == e.From
	l.chains = append(l.chains, top)
	for above := top; above != bottom; {
		next, layer := bottom, l.vertices[above].layer+1
		switch {
		case layer == l.vertices[bottom].layer:
		case shared && l.trunks[above] != 0:
			next = l.trunks[above]
		default:
			next, l.trunks = l.add(layer), append(l.trunks, 0)
			if shared {
				l.trunks[above] = next
			}
		}
		if !slices.Contains(l.vertices[next].up, above) {
			l.vertices[above].down = append(l.vertices[above].down, next)
			l.vertices[next].up = append(l.vertices[next].up, above)
		}
		l.chains, above = append(l.chains, next), next
	}
}

// measure makes a node wide enough for its lines, and leaves room beside it for its loops.
func (l *layering) measure(node int) {
	v := &l.vertices[node]
	v.width = max(l.Nodes[node].Width, (max(len(v.up), len(v.down))-1)*roomyPitch+2*portInset)
	v.before, v.after, v.height = v.width/2, v.width-v.width/2, l.Nodes[node].Height
	if len(l.loops[node]) > 0 {
		loops := l.loopSize(node)
		v.after, v.height = v.after+loops.Width, max(v.height, loops.Height)
	}
	l.extend(v)
}

// loopSize gives the room that a node's loops take, one below the other.
func (l *layering) loopSize(node int) (size Size) {
	for _, edge := range l.loops[node] {
		label := l.Edges[edge].Label
		size = Size{max(size.Width, loopReach+labelGap+label.Width), size.Height + loopHeight(label)}
	}
	return size
}

func loopHeight(label Size) int { return max(label.Height, loopSpan+lineGap) }

func (l *layering) extend(v *vertex) {
	extent := &l.extents[v.layer]
	*extent = Size{extent.Width + v.before + v.after, max(extent.Height, v.height)}
}

// addLabel puts a label in the layer where it adds least to the drawing.
func (l *layering) addLabel(edge int) {
	chain, size := l.chain(edge), l.Edges[edge].Label
	var best *vertex
	least := 0
	for i := 1; i < len(chain); i += 2 {
		v := &l.vertices[chain[i]]
		extent := l.extents[v.layer]
		if cost := extent.Width + 6*max(0, size.Height-extent.Height); best == nil || cost < least {
			best, least = v, cost
		}
	}
	best.label, best.after, best.height = edge, labelGap+size.Width, size.Height
	l.extend(best)
}

// leastSize is what the drawing would measure if no line had to be straight or to turn.
func (l *layering) leastSize() (size Size) {
	for i, extent := range l.extents {
		size.Width = max(size.Width, extent.Width+len(l.layers[i])*lineGap)
		size.Height += extent.Height + headRoom + labelRoom + min(len(l.layers[i]), 8)*trackGap/3
	}
	if l.flow == Across {
		return size.turned()
	}
	return size
}
