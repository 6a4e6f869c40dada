package layered

import "slices"

// turn is a line that comes down into a gap, runs along a track, and goes on down at one place or, if it is a
// trunk, at several.
type turn struct {
	owner     int // the vertex in the gap's odd layer
	top       int
	bottoms   []int
	low, high int
	track     int
	slanted   bool // it goes straight across instead
}

// turnsBelow lists the turns in the gap below a layer, with their tracks, and returns how many tracks there are.
func (l *layering) turnsBelow(layer int) (turns []turn, tracks int) {
	bottoms := make([]int, 0, len(l.layers[layer])+len(l.layers[layer+1]))
	for _, top := range l.layers[layer] {
		for _, bottom := range l.vertices[top].down {
			from, to := l.ends(top, bottom)
			if from == to && (l.isNode(top) || len(l.vertices[top].down) == 1) {
				continue
			}
			bottoms = append(bottoms, to)
			owner := top
			if layer%2 == 0 {
				owner = bottom
			}
			if len(turns) == 0 || turns[len(turns)-1].owner != owner {
				turns = append(turns, turn{owner: owner, top: from, low: from, high: from})
			}
			t := &turns[len(turns)-1]
			t.bottoms, t.low, t.high = bottoms[len(bottoms)-len(t.bottoms)-1:], min(t.low, to), max(t.high, to)
		}
	}
	turns = slices.DeleteFunc(turns, func(t turn) bool { return t.low == t.high })
	return turns, assignTracks(turns)
}

// assignTracks takes the turns from the top down, each time the one that loses least by going above the rest.
func assignTracks(turns []turn) (tracks int) {
	loss := func(a, b *turn) int {
		if !a.isNear(b) {
			return 0
		}
		return max(0, a.costAbove(b)-b.costAbove(a))
	}
	losses := make([]int, len(turns))
	for i := range turns {
		for j := range turns {
			losses[i] += loss(&turns[i], &turns[j])
		}
	}
	for done := range turns {
		next := done + slices.Index(losses[done:], slices.Min(losses[done:]))
		turns[done], turns[next], losses[next] = turns[next], turns[done], losses[done]
		t := &turns[done]
		for i := done + 1; i < len(turns); i++ {
			if below := &turns[i]; t.isNear(below) {
				losses[i] -= loss(below, t)
				below.track = max(below.track, t.track+1)
				// Two lines that change places would share a stretch, whichever went first.
				if t.runsInto(below) {
					t.slanted, below.slanted = true, true
				}
			}
		}
		tracks = max(tracks, t.track+1)
	}
	return tracks
}

func (t *turn) isNear(other *turn) bool {
	return t.low < other.high+lineGap && other.low < t.high+lineGap
}

// runsInto reports whether t goes on down just where another comes in.
func (t *turn) runsInto(other *turn) bool {
	const tooNear = 4
	return slices.ContainsFunc(t.bottoms, func(x int) bool { return abs(x-other.top) < tooNear })
}

// costAbove counts the crossings of two turns if t has the higher track.
func (t *turn) costAbove(other *turn) (cost int) {
	const forbidden = 1000
	if t.runsInto(other) {
		return forbidden
	}
	if t.low < other.top && other.top < t.high {
		cost++
	}
	for _, x := range t.bottoms {
		if other.low < x && x < other.high {
			cost++
		}
	}
	return cost
}
