package layered

import "slices"

// firstSequence puts the nodes in a row in which every branch leads forward, if it can, and most other edges do.
// It returns the place of each.
func firstSequence(g Graph) []int {
	branchWeight := 2 * len(g.Edges)
	place, waiting := make([]int, len(g.Nodes)), make([]int, len(g.Nodes))
	count := func(e Edge, sign int) {
		if e.Branch {
			waiting[e.To] += sign * branchWeight
		} else {
			waiting[e.To] += sign
		}
	}
	for _, e := range g.Edges {
		if e.From != e.To {
			count(e, 1)
		}
	}
	for i := range place {
		next := none
		for node := range place {
			if place[node] == 0 && (next == none || waiting[node] < waiting[next]) {
				next = node
			}
		}
		place[next] = i + 1
		for _, e := range g.Edges {
			if e.From == next {
				count(e, -1)
			}
		}
	}
	return place
}

// reversed turns every edge round but the branches.
func reversed(g Graph) Graph {
	g.Edges = slices.Clone(g.Edges)
	for i, e := range g.Edges {
		if !e.Branch {
			g.Edges[i].From, g.Edges[i].To = e.To, e.From
		}
	}
	return g
}

// shortestRanks gives the ranks that make edges shortest, with the ends of each in the order of their places.
func shortestRanks(g Graph, place []int) []int {
	forward := make([]Edge, 0, len(g.Edges))
	for _, e := range g.Edges {
		if place[e.From] > place[e.To] {
			e.From, e.To = e.To, e.From
		}
		if e.From != e.To {
			forward = append(forward, e)
		}
	}
	slices.SortStableFunc(forward, func(a, b Edge) int { return place[a.From] - place[b.From] })
	p := newProgram(len(g.Nodes), 0)
	for _, e := range forward {
		weight := 2
		if e.Branch {
			weight = 3
		}
		p.apart(e.From+1, e.To+1, 1, weight)
	}
	return closeUp(p.solve()[1:])
}

// closeUp numbers ranks from 0, and leaves none empty.
func closeUp(ranks []int) []int {
	used := slices.Clone(ranks)
	slices.Sort(used)
	used = slices.Compact(used)
	for i, rank := range ranks {
		ranks[i], _ = slices.BinarySearch(used, rank)
	}
	return ranks
}

// canTake reports whether a node may have a rank: one that no neighbour has, and that turns no branch round.
func canTake(g Graph, ranks []int, node, rank int) bool {
	for _, e := range g.Edges {
		if e.From == e.To || e.From != node && e.To != node {
			continue
		}
		from, to := rank, ranks[e.To]
		if e.To == node {
			from, to = ranks[e.From], rank
		}
		if from == to || e.Branch && from > to && ranks[e.From] < ranks[e.To] {
			return false
		}
	}
	return true
}
