package rdf

import (
	"hash/maphash"
	"maps"
	"slices"
	"strings"
)

// Isomorphic reports whether two graphs say the same, whatever their blank nodes are called. As
// RDF 1.1 has it, language tags compare without case, and a plain literal is an xsd:string.
//
// Blank nodes that are linked form a cluster, and each cluster is matched on its own. The time is
// near linear where clusters are small or their nodes differ, as in vocabularies; it is quadratic
// or worse in the size of a cluster whose nodes are all alike.
func Isomorphic(a, b *Graph) bool {
	terms, seed := map[Term]node{}, maphash.MakeSeed()
	groundA, clustersA := split(a, terms)
	groundB, clustersB := split(b, terms)
	if !maps.Equal(groundA, groundB) || len(clustersA) != len(clustersB) {
		return false
	}
	type coloured struct {
		cluster
		colours []uint64
	}
	unmatched := map[uint64][]coloured{}
	for _, c := range clustersB {
		colours := c.refine(make([]uint64, c.size), seed)
		unmatched[sum(colours)] = append(unmatched[sum(colours)], coloured{c, colours})
	}
	for _, c := range clustersA {
		colours := c.refine(make([]uint64, c.size), seed)
		alike := unmatched[sum(colours)]
		i := slices.IndexFunc(alike, func(other coloured) bool { return match(c, other.cluster, colours, other.colours, seed) })
		if i < 0 {
			return false
		}
		alike[i] = alike[0]
		unmatched[sum(colours)] = alike[1:]
	}
	return true
}

// node is a term in a form that two graphs share: an IRI or literal is negative, and a blank node
// is its index within its cluster.
type node int32

type edge struct{ s, p, o node }

// cluster is the statements of some blank nodes that are linked.
type cluster struct {
	size  int
	edges map[edge]bool
}

// split returns the statements without blank nodes, and the clusters of the others.
func split(g *Graph, terms map[Term]node) (ground map[edge]bool, clusters []cluster) {
	nodes, clusterOf := make([]node, g.TermCount()), make([]int, g.TermCount())
	for id := None + 1; int(id) < g.TermCount(); id++ {
		term := g.Term(id)
		if term.Kind == Blank {
			continue
		}
		if term.Language = strings.ToLower(term.Language); term.Datatype == XSD+"string" {
			term.Datatype = ""
		}
		if terms[term] == 0 {
			terms[term] = node(-len(terms) - 1)
		}
		nodes[id] = terms[term]
	}
	ground = map[edge]bool{}
	for _, t := range g.triples {
		blank := t.S
		if g.Kind(blank) != Blank {
			blank = t.O
		}
		if g.Kind(blank) != Blank {
			ground[edge{nodes[t.S], nodes[t.P], nodes[t.O]}] = true
			continue
		}
		if clusterOf[blank] == 0 {
			clusterOf[blank] = len(clusters) + 1
			clusters = append(clusters, cluster{size: numberCluster(g, blank, nodes, clusterOf), edges: map[edge]bool{}})
		}
		clusters[clusterOf[blank]-1].edges[edge{nodes[t.S], nodes[t.P], nodes[t.O]}] = true
	}
	return ground, clusters
}

// numberCluster numbers the blank nodes that are linked to start, and returns how many there are.
func numberCluster(g *Graph, start ID, nodes []node, clusterOf []int) int {
	members := []ID{start}
	for i := 0; i < len(members); i++ {
		nodes[members[i]] = node(i)
		for _, t := range slices.Concat(g.About(members[i]), g.Mentions(members[i])) {
			for _, id := range [...]ID{t.S, t.O} {
				if g.Kind(id) == Blank && clusterOf[id] == 0 {
					clusterOf[id], members = clusterOf[start], append(members, id)
				}
			}
		}
	}
	return len(members)
}

// refine colours each blank node by its surroundings, until that tells no more of them apart.
func (c cluster) refine(colours []uint64, seed maphash.Seed) []uint64 {
	colour := func(n node) uint64 {
		if n < 0 {
			return uint64(n)
		}
		return colours[n]
	}
	for classes := 0; ; {
		next := make([]uint64, len(colours))
		for e := range c.edges {
			for side, n := range [...]node{e.s, e.o} {
				if n >= 0 {
					next[n] += maphash.Comparable(seed, [...]uint64{uint64(side), colour(e.s), colour(e.p), colour(e.o)})
				}
			}
		}
		colours = next
		count := len(slices.Compact(slices.Sorted(slices.Values(colours))))
		if count <= classes || count == c.size {
			return colours
		}
		classes = count
	}
}

// match looks for a mapping from one cluster to another that keeps colours and statements.
func match(a, b cluster, coloursA, coloursB []uint64, seed maphash.Seed) bool {
	if a.size != b.size || len(a.edges) != len(b.edges) || sum(coloursA) != sum(coloursB) {
		return false
	}
	byColour := map[uint64][]node{}
	for n, colour := range coloursB {
		byColour[colour] = append(byColour[colour], node(n))
	}
	if mapsInOrder(a, b, coloursA, maps.Clone(byColour)) {
		return true
	}
	// Some nodes look alike. One of them is singled out, against each that it could be.
	chosen := slices.IndexFunc(coloursA, func(colour uint64) bool { return len(byColour[colour]) > 1 })
	if chosen < 0 {
		return false
	}
	singledOut := func(c cluster, colours []uint64, n node) []uint64 {
		colours = slices.Clone(colours)
		colours[n] = maphash.Comparable(seed, colours[n])
		return c.refine(colours, seed)
	}
	refined := singledOut(a, coloursA, node(chosen))
	return slices.ContainsFunc(byColour[coloursA[chosen]], func(candidate node) bool {
		return match(a, b, refined, singledOut(b, coloursB, candidate), seed)
	})
}

// mapsInOrder tries the mapping that pairs the nodes of each colour as they come.
func mapsInOrder(a, b cluster, coloursA []uint64, byColour map[uint64][]node) bool {
	image := make([]node, a.size)
	for n, colour := range coloursA {
		if len(byColour[colour]) == 0 {
			return false
		}
		image[n], byColour[colour] = byColour[colour][0], byColour[colour][1:]
	}
	mapped := func(n node) node {
		if n < 0 {
			return n
		}
		return image[n]
	}
	for e := range a.edges {
		if !b.edges[edge{mapped(e.s), e.p, mapped(e.o)}] {
			return false
		}
	}
	return true
}

func sum(colours []uint64) (total uint64) {
	for _, colour := range colours {
		total += colour
	}
	return total
}
