package layered

import "slices"

// keyScale lets whole numbers stand for positions between two vertices.
const keyScale = 1 << 10

// untangle orders the layers by their keys, improves on that, and returns how many crossings are left.
func (l *layering) untangle(sweeps int, downFirst bool) int {
	for _, layer := range l.layers {
		l.sortByKey(layer)
		l.number(layer)
	}
	least := l.crossings()
	if least == 0 {
		return 0
	}
	l.keepOrder()
	for sweep := 0; sweep < sweeps && least > 0; sweep++ {
		l.sweep((sweep%2 == 0) == downFirst)
		l.swapNeighbours()
		if count := l.crossings(); count <= least {
			least = count
			l.keepOrder()
		}
	}
	for id, order := range l.kept {
		v := &l.vertices[id]
		v.order, l.layers[v.layer][order] = order, id
	}
	return least
}

func (l *layering) keepOrder() {
	l.kept = l.kept[:0]
	for i := range l.vertices {
		l.kept = append(l.kept, l.vertices[i].order)
	}
}

func (l *layering) sortByKey(ids []int) {
	slices.SortStableFunc(ids, func(a, b int) int { return l.vertices[a].key - l.vertices[b].key })
}

func (l *layering) number(layer []int) {
	for order, id := range layer {
		l.vertices[id].order = order
	}
}

// sweep sorts each layer by where its vertices' neighbours lie in the one before. Those with none stay.
func (l *layering) sweep(down bool) {
	for i := 1; i < len(l.layers); i++ {
		layer := l.layers[i]
		if !down {
			layer = l.layers[len(l.layers)-1-i]
		}
		moving := l.scratch[:0]
		for at, id := range layer {
			v := &l.vertices[id]
			neighbours, sum := v.up, 0
			if !down {
				neighbours = v.down
			}
			for _, n := range neighbours {
				sum += l.vertices[n].order
			}
			if len(neighbours) > 0 {
				v.key, moving, layer[at] = sum*keyScale/len(neighbours), append(moving, id), none
			}
		}
		l.sortByKey(moving)
		l.scratch = moving
		for at, id := range layer {
			if id == none {
				layer[at], moving = moving[0], moving[1:]
			}
		}
		l.number(layer)
	}
}

// swapNeighbours exchanges vertices that are side by side, where that undoes crossings.
func (l *layering) swapNeighbours() {
	const passes = 4
	for _, layer := range l.layers {
		for pass, swapped := 0, true; swapped && pass < passes; pass++ {
			swapped = false
			for i := 1; i < len(layer); i++ {
				a, b := &l.vertices[layer[i-1]], &l.vertices[layer[i]]
				if l.swapGain(a.up, b.up)+l.swapGain(a.down, b.down) > 0 {
					layer[i-1], layer[i], a.order, b.order, swapped = layer[i], layer[i-1], i, i-1, true
				}
			}
		}
	}
}

func (l *layering) swapGain(left, right []int) (gain int) {
	for _, a := range left {
		for _, b := range right {
			gain += max(-1, min(1, l.vertices[a].order-l.vertices[b].order))
		}
	}
	return gain
}

// crossings counts with a Fenwick tree of the lines that have reached each place in the layer below.
func (l *layering) crossings() (count int) {
	for i, layer := range l.layers[:len(l.layers)-1] {
		l.scratch = zeroed(l.scratch, len(l.layers[i+1])+1)
		reached := l.scratch
		for _, id := range layer {
			down := l.vertices[id].down
			for _, n := range down {
				for at := l.vertices[n].order + 2; at < len(reached); at += at & -at {
					count += reached[at]
				}
			}
			for _, n := range down {
				for at := l.vertices[n].order + 1; at > 0; at -= at & -at {
					reached[at]++
				}
			}
		}
	}
	return count
}
