package layered

import "slices"

// How hard each thing pulls.
const (
	portWeight     = 1  // the lines at one side of a box, to be evenly spaced
	fanWeight      = 3  // a line, to be straight where it leaves a box or a trunk beside others
	endWeight      = 5  // the same, where it leaves one alone or reaches one
	throughWeight  = 14 // the same, in between
	trunkWeight    = 18
	widthWeight    = 3 // the drawing, to be narrow
	overflowWeight = 30
)

// place gives each vertex its x, and returns the width of them all. A limit of 0 is none.
func (l *layering) place(limit int) (width int) {
	l.spreadPorts()
	p := newProgram(len(l.vertices), len(l.chains)+2*len(l.Edges))
	for _, layer := range l.layers {
		p.apart(0, layer[0]+1, l.vertices[layer[0]].before, 0)
		for i, id := range layer[1:] {
			p.apart(layer[i]+1, id+1, l.gap(layer[i], id), 0)
		}
	}
	firstPorts := l.freePorts(p)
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
		for i, bottom := range l.vertices[top].down {
			from, to := top+1, bottom+1
			if l.isNode(top) && firstPorts[top].down != 0 {
				from = firstPorts[top].down + i
			}
			if l.isNode(bottom) && firstPorts[bottom].up != 0 {
				to = firstPorts[bottom].up + slices.Index(l.vertices[bottom].up, top)
			}
			p.align(from, 0, to, 0, l.straightness(top, bottom))
		}
	}
	values := p.solve()
	for i := range l.vertices {
		l.vertices[i].x = values[i+1]
	}
	for node, first := range firstPorts {
		v := &l.vertices[node]
		for i := 0; first.up != 0 && i < len(v.up); i++ {
			v.upPorts[i] = values[first.up+i] - v.x
		}
		for i := 0; first.down != 0 && i < len(v.down); i++ {
			v.downPorts[i] = values[first.down+i] - v.x
		}
	}
	l.centreForks(values[side])
	l.slidePorts()
	return values[side]
}

// straightness gives the weight of the line between two vertices.
func (l *layering) straightness(top, bottom int) int {
	switch isFork := len(l.vertices[top].down) > 1; {
	case !l.isNode(bottom) && l.trunks[top] == bottom:
		return trunkWeight
	case isFork:
		return fanWeight
	case l.isNode(top) || l.isNode(bottom):
		return endWeight
	}
	return throughWeight
}

// portVariables are the first of the variables for the ports at each side of a node. A lone port has none.
type portVariables struct{ up, down int }

// freePorts lets the ports at a side that has several move along it.
func (l *layering) freePorts(p *program) []portVariables {
	free := func(node int, even []int) (first int) {
		if len(even) < 2 {
			return 0
		}
		reach, last := l.vertices[node].width/2-portInset, node+1
		for i, gap := 0, -reach; i < len(even); i, gap = i+1, portPitch {
			port := p.variable()
			p.apart(last, port, gap, 0)
			last = port
		}
		p.apart(last, node+1, -reach, 0) // it has slack at first, since the box is wide enough
		first = last + 1 - len(even)
		for i, offset := range even {
			p.align(first+i, 0, node+1, offset, portWeight)
		}
		return first
	}
	firsts := make([]portVariables, len(l.Nodes))
	for node := range firsts {
		firsts[node] = portVariables{free(node, l.vertices[node].upPorts), free(node, l.vertices[node].downPorts)}
	}
	return firsts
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
	slide := func(v *vertex, neighbours, ports []int) {
		for pass := range 2 * len(ports) { // forward and back, since one port may make way for another
			i := min(pass, 2*len(ports)-1-pass)
			low, high := portInset-v.width/2, v.width/2-portInset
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
