package view

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram"
)

// A tree of up to wholeTree concepts is shown whole. Of a larger one, the top is shown in about treeRoom rows.
const (
	wholeTree = 36
	treeRoom  = 24
	treeDepth = 3
)

// twig is a concept in a tree, with its children, the fullest first.
type twig struct {
	term     *termgraph.Term // nil for what holds the roots
	children []*termgraph.Term
	shown    []*twig
}

// conceptTree draws the hierarchy among some concepts.
func conceptTree(r *Reader, concepts []*termgraph.Term, title Text) *Diagram {
	d := &Diagram{Title: r.Say("Diagram of the hierarchy of {name}").Fill("name", title.Value).Value, Across: true}
	narrower, forest := r.Say(termgraph.Narrower.Title()).Value, termgraph.NewForest(concepts)
	boxes := map[*termgraph.Term]int{}
	branch := func(from, to int) {
		d.Edges = append(d.Edges, Edge{From: from, To: to, Kind: diagram.Branch, Meaning: narrower})
	}
	var draw func(t *twig)
	draw = func(t *twig) {
		slices.SortFunc(t.shown, func(a, b *twig) int { return r.Compare(a.term, b.term) })
		parent, hasParent := boxes[t.term]
		for _, child := range t.shown {
			link := termLink(r, child.term)
			if boxes[child.term] = d.add(link, lookOf(link)); hasParent {
				branch(parent, boxes[child.term])
			}
			draw(child)
		}
		if left := len(t.children) - len(t.shown); left > 0 && hasParent {
			branch(parent, d.add(*more(r, d.Boxes[parent].Names[0].Target, left), diagram.Frameless))
		}
	}
	top := prunedTree(r, forest)
	if len(concepts) > wholeTree && len(forest.Roots) > 1 {
		boxes[nil] = d.add(linkTo(Target{}, title), diagram.Centre)
	}
	draw(top)
	if len(concepts) <= wholeTree {
		for _, term := range concepts {
			for _, parent := range term.Parents {
				if forest.Has(parent) && parent != forest.Parent(term) {
					branch(boxes[parent], boxes[term])
				}
			}
		}
	}
	return d
}

// prunedTree chooses what to show, level by level. The branches of a level take turns, so that the first does not
// use up the rows.
func prunedTree(r *Reader, forest *termgraph.Forest) *twig {
	sizes, children := map[*termgraph.Term]int{}, map[*termgraph.Term][]*termgraph.Term{}
	for _, term := range slices.Backward(forest.Order) {
		parent := forest.Parent(term)
		sizes[parent], children[parent] = sizes[parent]+sizes[term]+1, append(children[parent], term)
	}
	newTwig := func(term *termgraph.Term) *twig {
		t := &twig{term: term, children: r.Siblings(children[term])}
		slices.SortStableFunc(t.children, func(a, b *termgraph.Term) int { return sizes[b] - sizes[a] })
		return t
	}
	rows, depth, share := treeRoom, treeDepth, treeRoom/2
	if len(forest.Order) <= wholeTree {
		rows, depth, share = wholeTree, wholeTree, wholeTree
	} else if len(forest.Roots) == 1 {
		depth++
	}
	top := newTwig(nil)
	for level := []*twig{top}; len(level) > 0 && depth > 0; depth-- {
		var next []*twig
		for turn := range share {
			for _, t := range level {
				// The last child takes over the row of "and 1 more".
				isLast := turn == len(t.children)-1
				if turn == len(t.shown) && turn < len(t.children) && (rows > 0 || isLast && turn > 0) {
					child := newTwig(t.children[turn])
					if t.shown, next = append(t.shown, child), append(next, child); !isLast {
						rows--
					}
				}
			}
		}
		level = next
	}
	return top
}
