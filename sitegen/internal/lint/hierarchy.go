package lint

import (
	"fmt"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

func isHierarchical(relation termgraph.Relation) bool {
	return relation == termgraph.SubClassOf || relation == termgraph.SubPropertyOf || relation == termgraph.Broader || relation == termgraph.Narrower
}

func (c *checker) cycles() {
	for _, t := range c.RDF.Triples() {
		if t.S == t.O && isHierarchical(c.Meaning(t.P)) {
			c.reportOn(t, "remove the statement, or name the term that was meant", "is its own %s", c.name(t.P))
		}
	}
	for _, knot := range knots(c.Terms) {
		loop := shortestLoop(knot)
		var ids []rdf.ID
		for _, term := range loop {
			ids = append(ids, term.ID)
		}
		c.report(c.parentLink(loop[0], loop[1]), ids[0], fmt.Sprintf("%s is its own ancestor, by way of %s", c.name(ids[0]), c.names(ids[1:], ", ")),
			"remove one link of the loop; if the terms mean the same, say that they are equivalent")
	}
}

func (c *checker) parentLink(child, parent *termgraph.Term) diag.Position {
	for _, t := range slices.Concat(c.RDF.About(child.ID), c.RDF.About(parent.ID)) {
		relation := c.Meaning(t.P)
		if relation == termgraph.Narrower && t.S == parent.ID && t.O == child.ID ||
			relation != termgraph.Narrower && isHierarchical(relation) && t.S == child.ID && t.O == parent.ID {
			return c.RDF.Position(t)
		}
	}
	return c.Position(child.ID)
}

// knots returns the sets of terms that are all each other's ancestors, by Kosaraju's two passes.
// Neither recurses, since a hierarchy can be as deep as it is large.
func knots(terms []*termgraph.Term) [][]*termgraph.Term {
	var finished, path []*termgraph.Term
	followed, open := make([]int, len(terms)), make([]bool, len(terms))
	for _, start := range terms {
		if !open[start.Index] {
			open[start.Index], path = true, append(path, start)
		}
		for len(path) > 0 {
			term := path[len(path)-1]
			if followed[term.Index] == len(term.Parents) {
				finished, path = append(finished, term), path[:len(path)-1]
				continue
			}
			parent := term.Parents[followed[term.Index]]
			if followed[term.Index]++; !open[parent.Index] {
				open[parent.Index], path = true, append(path, parent)
			}
		}
	}
	var all [][]*termgraph.Term
	for _, start := range slices.Backward(finished) {
		if !open[start.Index] {
			continue
		}
		knot := []*termgraph.Term{start}
		open[start.Index] = false
		for i := 0; i < len(knot); i++ {
			for _, child := range knot[i].Children {
				if open[child.Index] {
					open[child.Index], knot = false, append(knot, child)
				}
			}
		}
		if len(knot) > 1 {
			all = append(all, knot)
		}
	}
	return all
}

// shortestLoop returns the way up from a knot's first term back to it.
func shortestLoop(knot []*termgraph.Term) []*termgraph.Term {
	start := slices.MinFunc(knot, func(a, b *termgraph.Term) int { return a.Index - b.Index })
	below := make(map[*termgraph.Term]*termgraph.Term, len(knot))
	for _, term := range knot {
		below[term] = nil
	}
	for pending := []*termgraph.Term{start}; below[start] == nil; pending = pending[1:] {
		for _, parent := range pending[0].Parents {
			if from, inKnot := below[parent]; inKnot && from == nil {
				below[parent], pending = pending[0], append(pending, parent)
			}
		}
	}
	var loop []*termgraph.Term
	for term := below[start]; term != start; term = below[term] {
		loop = append(loop, term)
	}
	loop = append(loop, start)
	slices.Reverse(loop)
	return loop
}

// maxAncestors keeps the rules linear in a hierarchy that is one long chain.
const maxAncestors = 100

// minLostLinks is how many links must vanish together for it to look like an accident.
const minLostLinks = 5

// lostHierarchies compares each vocabulary with the last release that had it. The Dublin Core
// that is built in stands in for a release where the project lists none.
func (c *checker) lostHierarchies() {
	releases := c.pub.Timeline.Releases
	for _, v := range c.Own() {
		earlier, since := c.standard.dublinCore, "the published vocabulary"
		for _, release := range releases[:len(releases)-1] {
			if release.Graph.VocabularyNamed(v.Namespace) != nil {
				earlier, since = release.Graph, "release "+release.Version
			}
		}
		old := earlier.VocabularyNamed(v.Namespace)
		if old == nil || earlier == c.standard.dublinCore && slices.ContainsFunc(old.Terms, func(term *termgraph.Term) bool { return c.TermAt(term.IRI) == nil }) {
			continue // an older release or a translation need not have today's links
		}
		for _, relation := range []termgraph.Relation{termgraph.SubPropertyOf, termgraph.SubClassOf, termgraph.Broader} {
			if lost, first := c.linksLost(earlier, old, v, relation); lost >= minLostLinks {
				c.report(c.Position(first), rdf.None, fmt.Sprintf("%s has no %q link at all, where %s has %d", v.Prefix, relation.Title(), since, lost),
					`an export may have dropped them; "dcdocs diff" lists what is missing`)
			}
		}
	}
}

// linksLost counts the links that surviving terms had, if the vocabulary has none of their sort left.
func (c *checker) linksLost(earlier *termgraph.Graph, old, current *termgraph.Vocabulary, relation termgraph.Relation) (lost int, first rdf.ID) {
	count := func(g *termgraph.Graph, term *termgraph.Term) int {
		return max(len(g.Objects(term.ID, relation)), len(g.Linked(term, relation)))
	}
	if slices.ContainsFunc(current.Terms, func(term *termgraph.Term) bool { return count(c.Graph, term) > 0 }) {
		return 0, rdf.None
	}
	for _, term := range old.Terms {
		if survivor := c.TermAt(term.IRI); survivor != nil {
			if lost == 0 {
				first = survivor.ID
			}
			lost += count(earlier, term)
		}
	}
	return lost, first
}
