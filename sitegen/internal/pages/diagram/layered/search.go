package layered

import (
	"math/rand/v2"
	"slices"
)

const (
	briefSteps     = 900
	trialsPerEdge  = 4 // in one attempt, and thrice that while lines cross
	crossingCost   = 60
	scrollCost     = 300 // of a drawing that shrinking a little will not fit
	bendCost       = 6
	backwardCost   = 20   // of an edge that runs against the flow
	branchCost     = 25   // for each rank that it spans, since a hierarchy is read first
	areaPerCost    = 1500 // in square pixels
	lengthPerCost  = 16   // in pixels of line
	layerCrossCost = 10   // stands for the length of lines until that is known
)

// plan is a choice of ranks and of an order within them.
type plan struct {
	ranks           []int
	keys            []int // of the vertices of each edge's chain
	starts          []int // where each chain starts in keys
	crossings, cost int
}

// draw lays out a connected graph.
func draw(g Graph, o Options, steps int) Drawing {
	if like := o.Like; like != nil && len(like.plan.ranks) == len(g.Nodes) && len(like.plan.starts) == len(g.Edges)+1 {
		s := newSearcher(newLayering(g, like.Flow), o.Width)
		s.follow(like.plan, like.plan.ranks, none, 0)
		start := s.remember(s.judge(like.plan.ranks, s.untangle(0, true)))
		return s.drawingOf(s.improve(start, min(steps, 4*briefSteps)))
	}
	flows := []Flow{Down, Across}
	if o.Flow != Either {
		flows = []Flow{o.Flow}
	}
	ranks := shortestRanks(g, firstSequence(g))
	if steps == 0 || len(g.Nodes) < 3 {
		return drawAtOnce(g, o, flows, ranks)
	}
	var best Drawing
	least := none
	// Moving one node at a time seldom turns a whole fan of edges round, so one attempt starts that way.
	starts := [][]int{ranks, shortestRanks(g, firstSequence(reversed(g))), ranks}
	for _, a := range attemptsAt(g, o.Width, flows, starts) {
		p := a.improve(a.start, steps/len(starts)/len(flows))
		d := a.drawingOf(p)
		if cost := a.planCost(p, d.Size) + lineCost(d); least == none || cost < least {
			if best, least = d, cost; p.crossings == 0 && d.Width <= o.Width {
				break // nothing that matters is left to gain
			}
		}
	}
	return best
}

// attempt is one climb.
type attempt struct {
	searcher
	start plan
}

// attemptsAt lists one for each flow and start, the most promising first.
func attemptsAt(g Graph, width int, flows []Flow, starts [][]int) (attempts []attempt) {
	for _, flow := range flows {
		s := newSearcher(newLayering(g, flow), width)
		for _, ranks := range starts {
			attempts = append(attempts, attempt{s, s.first(ranks)})
		}
	}
	slices.SortStableFunc(attempts, func(a, b attempt) int { return a.start.cost - b.start.cost })
	return attempts
}

// drawAtOnce takes the first flow that promises to fit, or else the narrower. It searches only if lines cross.
func drawAtOnce(g Graph, o Options, flows []Flow, ranks []int) Drawing {
	var best *layering
	for _, flow := range flows {
		l := newLayering(g, flow)
		if l.build(ranks); best == nil || l.leastSize().Width < best.leastSize().Width {
			best = l
		}
		if best.leastSize().Width <= o.Width {
			break
		}
	}
	crossings := best.orderAsGiven()
	if crossings == 0 {
		return best.drawing(o.Width)
	}
	s := newSearcher(best, o.Width)
	return s.drawingOf(s.improve(s.remember(s.judge(ranks, crossings)), briefSteps))
}

// orderAsGiven starts from the order of the graph's own lists.
func (l *layering) orderAsGiven() int {
	const sweeps = 6
	for i := range l.vertices {
		if l.vertices[i].key = i; l.flow == Across {
			l.vertices[i].key = -i // turning the drawing back puts the last at the top
		}
	}
	return l.untangle(sweeps, true)
}

// searcher climbs from a plan to better ones, by moving one node at a time.
type searcher struct {
	*layering
	width  int
	random *rand.Rand
}

func newSearcher(l *layering, width int) searcher {
	return searcher{l, width, rand.New(rand.NewPCG(1, uint64(l.flow)))}
}

func (s searcher) drawingOf(p plan) Drawing {
	s.follow(p, p.ranks, none, 0)
	s.untangle(0, true)
	d := s.drawing(s.width)
	d.plan = p
	return d
}

func (s searcher) first(ranks []int) plan {
	s.build(ranks)
	return s.remember(s.judge(ranks, s.orderAsGiven()))
}

func (s searcher) improve(best plan, steps int) plan {
	const sweeps = 2
	for trial := 0; trial < trialsPerEdge*len(s.Edges)*(1+2*min(1, best.crossings)) && steps > 0; trial++ {
		ranks, moved := s.vary(best.ranks)
		s.follow(best, ranks, moved, s.random.IntN(keyScale))
		steps -= len(s.vertices)
		if s.judge(ranks, best.crossings*2/3).cost > best.cost {
			continue // not even a third fewer crossings would pay for it
		}
		p := s.judge(ranks, s.untangle(sweeps, s.random.IntN(2) == 0))
		if p.cost < best.cost || p.cost == best.cost && p.crossings > 0 {
			best = s.remember(p)
		}
	}
	return best
}

// vary moves one end of an edge to just before or after the other, where that is allowed.
func (s searcher) vary(ranks []int) (varied []int, node int) {
	const tries = 8
	for range tries {
		e := s.Edges[s.random.IntN(len(s.Edges))]
		near, side := e.From, 2*s.random.IntN(2)-1
		if node = e.To; s.random.IntN(2) == 0 {
			node, near = near, node
		}
		varied = slices.Clone(ranks)
		for i := range varied {
			varied[i] *= 2 // which leaves a free rank between any two
		}
		rank := varied[near] + side*[]int{1, 1, 2, 2, 4}[s.random.IntN(5)]
		if !canTake(s.Graph, varied, node, rank) {
			continue
		}
		if varied[node] = rank; rank%2 != 0 {
			return shortestRanks(s.Graph, varied), node
		}
		return closeUp(varied), node
	}
	return ranks, node
}

// follow builds the layers for new ranks, and gives them the keys of a plan as far as those still apply.
func (s searcher) follow(p plan, ranks []int, moved, movedKey int) {
	s.build(ranks)
	for i, e := range s.Edges {
		chain, keys := s.chain(i), p.keys[p.starts[i]:p.starts[i+1]]
		for j, id := range chain {
			at := j
			if (ranks[e.From] < ranks[e.To]) != (p.ranks[e.From] < p.ranks[e.To]) {
				at = len(chain) - 1 - j
			}
			key := keys[at*(len(keys)-1)/(len(chain)-1)]
			switch moved {
			case chain[0]:
				key += (movedKey - key) * (len(chain) - 1 - j) / (len(chain) - 1)
			case chain[len(chain)-1]:
				key += (movedKey - key) * j / (len(chain) - 1)
			}
			s.vertices[id].key = key
		}
	}
}

// judge estimates the cost of the layers as they stand.
func (s searcher) judge(ranks []int, crossings int) plan {
	p := plan{ranks: ranks, crossings: crossings}
	p.cost = s.planCost(p, s.leastSize()) + layerCrossCost*(len(s.vertices)+len(s.chains))/2
	return p
}

// remember adds the order of the layers to a plan.
func (s searcher) remember(p plan) plan {
	p.keys, p.starts = make([]int, len(s.chains)), slices.Clone(s.starts)
	for i, id := range s.chains {
		v := &s.vertices[id]
		p.keys[i] = (2*v.order + 1) * keyScale / (2 * len(s.layers[v.layer]))
	}
	return p
}

// planCost weighs what makes a drawing hard to read. Each pixel past the width has to be scrolled to.
func (s searcher) planCost(p plan, size Size) int {
	cost := crossingCost*p.crossings + size.Width*size.Height/areaPerCost + max(0, size.Width-s.width)
	if size.Width > s.width+s.width/10 {
		cost += scrollCost
	}
	for _, e := range s.Edges {
		if p.ranks[e.From] > p.ranks[e.To] {
			cost += backwardCost
		}
		if e.Branch {
			cost += branchCost * abs(p.ranks[e.To]-p.ranks[e.From])
		}
	}
	return cost
}

func lineCost(d Drawing) int {
	length, bends := 0, 0
	for _, route := range d.Edges {
		bends += len(route.Points) - 2
		for i, p := range route.Points[1:] {
			length += abs(p.X-route.Points[i].X) + abs(p.Y-route.Points[i].Y)
		}
	}
	return length/lengthPerCost + bends*bendCost
}
