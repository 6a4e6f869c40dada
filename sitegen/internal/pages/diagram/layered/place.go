package layered

import "slices"

// How hard each thing pulls.
const (
	endWeight      = 2 // a line, to be straight where it meets a box
	throughWeight  = 5 // a line, to be straight in between
	widthWeight    = 3 // the drawing, to be narrow
	overflowWeight = 16
)

// place gives each vertex its x, and returns the width of them all. A limit of 0 is none.
func (l *layering) place(limit int) (width int) {
	l.spreadPorts()
	p := newProgram(len(l.vertices), len(l.chains))
	for _, layer := range l.layers {
		p.apart(0, layer[0]+1, l.vertices[layer[0]].before, 0)
		for i, id := range layer[1:] {
			p.apart(layer[i]+1, id+1, l.gap(layer[i], id), 0)
		}
	}
	side := p.variable()
	for _, layer := range l.layers {
		last := layer[len(layer)-1]
		p.apart(last+1, side, l.vertices[last].after, 0)
	}
	p.apart(0, side, 0, widthWeight)
	if limit > 0 {
		beyond := p.variable()
		p.apart(side, beyond, 0, 0)
		p.apart(0, beyond, limit, overflowWeight)
	}
	for top := range l.vertices {
		for _, bottom := range l.vertices[top].down {
			weight := throughWeight
			if l.isNode(bottom) {
				weight = endWeight
			} else if l.isNode(top) && len(l.vertices[top].down) > 1 {
				weight = endWeight - 1 // so that a label keeps to the line of the box that it alone leads to
			}
			from, to := l.ends(top, bottom)
			p.align(top+1, from, bottom+1, to, weight)
		}
	}
	values := p.solve()
	for i := range l.vertices {
		l.vertices[i].x = values[i+1]
	}
	l.centreForks(values[side])
	l.slidePorts()
	return values[side]
}

// ends gives the x at which a line leaves one vertex, and that at which it reaches the next.
func (l *layering) ends(top, bottom int) (from, to int) {
	a, b := &l.vertices[top], &l.vertices[bottom]
	if from, to = a.x, b.x; l.isNode(top) {
		from += a.downPorts[slices.Index(a.down, bottom)]
	}
	if l.isNode(bottom) {
		to += b.upPorts[slices.Index(b.up, top)]
	}
	return from, to
}

// spreadPorts spaces the lines at each side of a box evenly, in the order of where they lead.
func (l *layering) spreadPorts() {
	ports := make([]int, 0, 2*len(l.Edges))
	spread := func(neighbours []int, width int) []int {
		slices.SortFunc(neighbours, func(a, b int) int { return l.vertices[a].order - l.vertices[b].order })
		pitch := max(portPitch, width/(len(neighbours)+1))
		for i := range neighbours {
			ports = append(ports, i*pitch-(len(neighbours)-1)*pitch/2)
		}
		return ports[len(ports)-len(neighbours):]
	}
	for node := range l.Nodes {
		v := &l.vertices[node]
		v.upPorts, v.downPorts = spread(v.up, v.width), spread(v.down, v.width)
	}
}

// slidePorts moves the end of a line along its box, where that saves it two turns.
func (l *layering) slidePorts() {
	const corner = 7
	slide := func(v *vertex, neighbours, ports []int) {
		for pass := range 2 * len(ports) { // forward and back, since one port may make way for another
			i := min(pass, 2*len(ports)-1-pass)
			low, high := corner-v.width/2, v.width/2-corner
			if i > 0 {
				low = ports[i-1] + portPitch
			}
			if i+1 < len(ports) {
				high = ports[i+1] - portPitch
			}
			other := &l.vertices[neighbours[i]]
			isFork := other.layer < v.layer && len(other.down) > 1
			if wanted := other.x - v.x; low <= wanted && wanted <= high && (!isFork || abs(wanted-ports[i]) < lineGap) {
				ports[i] = wanted
			}
		}
	}
	for node := range l.Nodes {
		v := &l.vertices[node]
		slide(v, v.up, v.upPorts)
		slide(v, v.down, v.downPorts)
	}
}

// centreForks moves a node that has only branches below it to the middle of them, if there is room. The linear
// program sees no difference, and leaves it over one of them.
func (l *layering) centreForks(width int) {
	for i := len(l.layers) - 3; i >= 0; i -= 2 {
		for _, node := range l.layers[i] {
			v := &l.vertices[node]
			if len(v.down) != 1 || len(v.up) > 1 || len(v.up) == 1 && len(l.vertices[v.up[0]].down) == 1 {
				continue
			}
			trunk := &l.vertices[v.down[0]]
			if len(trunk.down) != 2 {
				continue
			}
			_, a := l.ends(v.down[0], trunk.down[0])
			_, b := l.ends(v.down[0], trunk.down[1])
			isStraightOn := len(v.up) == 1 && l.vertices[v.up[0]].x == v.x
			if x := (a + b) / 2; !isStraightOn && l.hasRoom(node, x, width) && l.hasRoom(v.down[0], x, width) {
				v.x, trunk.x = x, x
			}
		}
	}
}

func (l *layering) hasRoom(id, x, width int) bool {
	v := &l.vertices[id]
	layer, low, high := l.layers[v.layer], v.before, width-v.after
	if v.order > 0 {
		low = l.vertices[layer[v.order-1]].x + l.gap(layer[v.order-1], id)
	}
	if v.order+1 < len(layer) {
		high = l.vertices[layer[v.order+1]].x - l.gap(id, layer[v.order+1])
	}
	return low <= x && x <= high
}
