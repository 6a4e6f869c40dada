package site

import (
	"html/template"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// maxOutlineDepth is where a branch breaks off, to go on as a root further down. Browsers flatten
// deep nesting, and a phone has no room for it.
const maxOutlineDepth = 24

// hierarchyView is the data of hierarchy.html.
type hierarchyView struct {
	words
	Sections []outlineView
	Pager    template.HTML
}

type outlineView struct {
	ID             string
	Title, Outline template.HTML
}

// outlineRow is a line of a hierarchy written out.
type outlineRow struct {
	term  *termgraph.Term
	depth int
}

// outline writes a forest out. A term is listed under each of its parents, but its own children
// only under the main one, which keeps stacked diamonds linear and ends loops.
func outline(forest *termgraph.Forest, order func([]*termgraph.Term) []*termgraph.Term) []outlineRow {
	var rows []outlineRow
	roots := order(forest.Roots)
	var descend func(term *termgraph.Term, depth int)
	descend = func(term *termgraph.Term, depth int) {
		children := forest.Children(term)
		if depth == maxOutlineDepth && len(children) > 0 {
			roots = append(roots, term)
			return
		}
		for _, child := range order(children) {
			if rows = append(rows, outlineRow{child, depth + 1}); forest.Parent(child) == term {
				descend(child, depth+1)
			}
		}
	}
	for i := 0; i < len(roots); i++ {
		rows = append(rows, outlineRow{roots[i], 0})
		descend(roots[i], 0)
	}
	return rows
}

func (s *Site) addHierarchy() {
	size, total := s.listSize(), 0
	starts := make([]int, len(s.current.sections)+1)
	for i, forest := range s.tree.forests {
		total += len(outline(forest, slices.Clip))
		starts[i+1] = total
	}
	s.addParts(route.Hierarchy, partCount(total, size), func(p *page, part int, pager template.HTML) (layout, error) {
		view := hierarchyView{words: p.words(), Pager: pager}
		for i, section := range s.current.sections {
			from, to := max((part-1)*size, starts[i]), min(part*size, starts[i+1])
			if from >= to {
				continue
			}
			forest := s.tree.forests[i]
			rows := p.lang.outlines.get(section, func() []outlineRow { return outline(forest, p.Siblings) })
			view.Sections = append(view.Sections, outlineView{
				p.edition.routes.SectionAnchor(section.ID), p.html(p.sectionTitle(section)), p.printOutline(rows, from-starts[i], to-starts[i]),
			})
		}
		return p.render(layout{kind: "hierarchy", title: p.Say("Hierarchy").Value}, view)
	})
}

// printOutline gives rows[from:to] as nested lists, under the ancestors of the first.
func (p *page) printOutline(rows []outlineRow, from, to int) template.HTML {
	var above []outlineRow
	for i, depth := from-1, rows[from].depth; depth > 0; i-- {
		if rows[i].depth < depth {
			above, depth = append(above, rows[i]), rows[i].depth
		}
	}
	slices.Reverse(above)
	depth := -1
	closeTo := func(wanted int) {
		for ; depth > wanted; depth-- {
			p.Raw("</li></ul>")
		}
	}
	for _, row := range slices.Concat(above, rows[from:to]) {
		if closeTo(row.depth); row.depth > depth {
			p.Raw("<ul><li>")
		} else {
			p.Raw("</li><li>")
		}
		p.Term(row.term)
		depth = row.depth
	}
	closeTo(-1)
	return p.Take()
}

// schemeOutline gives the hierarchy of a concept scheme, or a link to it if it is too long.
func (p *page) schemeOutline(scheme rdf.ID) template.HTML {
	concepts := p.Graph.ConceptsIn(scheme)
	if len(concepts) == 0 {
		return ""
	}
	if len(concepts) <= p.site.listSize() {
		if rows := outline(termgraph.NewForest(concepts), p.Siblings); len(rows) <= p.site.listSize() {
			return p.printOutline(rows, 0, len(rows))
		}
	}
	return p.Raw(`<p><a href="`, p.pageHref(route.Hierarchy), `">`).Said("Hierarchy").Raw("</a></p>").Take()
}
