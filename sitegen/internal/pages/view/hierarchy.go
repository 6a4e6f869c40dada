package view

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// maxOutlineDepth is where a branch breaks off, to go on as a root further down. Browsers flatten
// deep nesting, and a phone has no room for it.
const maxOutlineDepth = 24

// HierarchyPage is the terms of each section under their parents.
type HierarchyPage struct {
	body
	Sections []HierarchySection
}

// HierarchySection is as much of a section's hierarchy as falls on one page.
type HierarchySection struct {
	Anchor  string
	Aliases []string
	Title   Text
	Outline Outline
}

// Outline is a hierarchy written out or, if that would be too long, a link to where it is.
type Outline struct {
	Rows      []OutlineRow
	Elsewhere *Link
}

// OutlineRow is a line of a hierarchy. It lies under the last one of a lesser depth.
type OutlineRow struct {
	Link
	Mark  Text // such as "part"
	Depth int
}

// placedTerm is an OutlineRow as it is kept between pages.
type placedTerm struct {
	term, parent *termgraph.Term
	depth        int
}

// outline writes a forest out. A term is listed under each of its parents, but its own children
// only under the main one, which keeps stacked diamonds linear and ends loops.
func outline(forest *termgraph.Forest, order func([]*termgraph.Term) []*termgraph.Term) []placedTerm {
	var rows []placedTerm
	roots := order(forest.Roots)
	var descend func(term *termgraph.Term, depth int)
	descend = func(term *termgraph.Term, depth int) {
		children := forest.Children(term)
		if depth == maxOutlineDepth && len(children) > 0 {
			roots = append(roots, term)
			return
		}
		for _, child := range order(children) {
			if rows = append(rows, placedTerm{child, term, depth + 1}); forest.Parent(child) == term {
				descend(child, depth+1)
			}
		}
	}
	for i := 0; i < len(roots); i++ {
		rows = append(rows, placedTerm{roots[i], nil, 0})
		descend(roots[i], 0)
	}
	return rows
}

// hierarchySeries is all terms by parent.
func hierarchySeries(s *Site) Series {
	size, total := s.listSize(), 0
	starts := make([]int, len(s.current.branches)+1)
	for i, forest := range s.tree.forests {
		total += len(outline(forest, slices.Clip))
		starts[i+1] = total
	}
	return Series{route.Hierarchy, partCount(total, size), func(r *Reader, part int) draft {
		page := &HierarchyPage{}
		for i, b := range s.current.branches {
			from, to := max((part-1)*size, starts[i]), min(part*size, starts[i+1])
			if from >= to {
				continue
			}
			rows := r.language.outlines.Get(b.Section, func() []placedTerm {
				return outline(s.tree.forests[i], func(terms []*termgraph.Term) []*termgraph.Term { return siblings(r, b.Section, terms) })
			})
			page.Sections = append(page.Sections, HierarchySection{
				s.Routes.SectionAnchor(b.ID), b.aliases(s.current), sectionTitle(r, b.Section),
				excerpt(r, rows, from-starts[i], to-starts[i]),
			})
		}
		return draft{kind: "hierarchy", title: r.Say("Hierarchy").Value, body: page}
	}}
}

// excerpt gives rows[from:to], under the ancestors of the first.
func excerpt(r *Reader, rows []placedTerm, from, to int) Outline {
	var above []placedTerm
	for i, depth := from-1, rows[from].depth; depth > 0; i-- {
		if rows[i].depth < depth {
			above, depth = append(above, rows[i]), rows[i].depth
		}
	}
	slices.Reverse(above)
	shown := make([]OutlineRow, 0, len(above)+to-from)
	for _, row := range slices.Concat(above, rows[from:to]) {
		shown = append(shown, OutlineRow{nodeLink(r, row.term), partMark(r, row.term, row.parent), row.depth})
	}
	return Outline{Rows: shown}
}

// schemeOutline gives the hierarchy of a concept scheme, if it has concepts.
func schemeOutline(r *Reader, scheme rdf.ID) []Outline {
	concepts := r.Graph.ConceptsIn(scheme)
	if len(concepts) == 0 {
		return nil
	}
	if len(concepts) <= r.site.listSize() {
		order := func(terms []*termgraph.Term) []*termgraph.Term { return siblings(r, &termgraph.Section{}, terms) }
		if rows := outline(r.Graph.Outline(concepts), order); len(rows) <= r.site.listSize() {
			return []Outline{excerpt(r, rows, 0, len(rows))}
		}
	}
	return []Outline{{Elsewhere: new(linkTo(toPage(route.Hierarchy), r.Say("Hierarchy")))}}
}
