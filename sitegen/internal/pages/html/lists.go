package html

import (
	"html/template"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// listPage is the data of list.html.
type listPage struct {
	paged
	titled
	Letters []link
	Groups  []listGroup
}

func newListPage(part paged, l *view.ListPage) *listPage {
	c := part.context
	groups := each(c, l.Groups, func(c *context, g *view.ListGroup) listGroup { return listGroup{g.Anchor, g.Title, c, g} })
	return &listPage{part, titled{c, l.Title}, each(c, l.Letters, newLink), groups}
}

type listGroup struct {
	ID, Title string
	at        *context
	view      *view.ListGroup
}

func (g *listGroup) Items() template.HTML {
	p := g.at.newPrinter()
	for i := range g.view.Terms {
		if p.raw("<li>"); g.view.Terms[i].From.Value != "" {
			p.raw(`<i class="from">`).words(g.view.Terms[i].From).raw("</i> ")
		}
		p.mention(&g.view.Terms[i].Link, "").raw("</li>")
	}
	for i := range g.view.Pages {
		p.raw("<li>").navigation(&g.view.Pages[i]).raw("</li>")
	}
	return p.html()
}

// hierarchyPage is the data of hierarchy.html.
type hierarchyPage struct {
	paged
	Sections []hierarchySection
}

func newHierarchyPage(part paged, h *view.HierarchyPage) *hierarchyPage {
	return &hierarchyPage{part, each(part.context, h.Sections, func(c *context, s *view.HierarchySection) hierarchySection {
		return hierarchySection{s.Anchor, c, s}
	})}
}

type hierarchySection struct {
	ID   string
	at   *context
	view *view.HierarchySection
}

func (s *hierarchySection) Title() template.HTML {
	return s.at.newPrinter().anchors(s.view.Aliases).words(s.view.Title).html()
}

func (s *hierarchySection) Outline() template.HTML { return outlines(s.at, s.view.Outline) }

// outlines prints hierarchies as nested lists.
func outlines(c *context, all ...view.Outline) template.HTML {
	p, depth := c.newPrinter(), -1
	closeTo := func(wanted int) {
		for ; depth > wanted; depth-- {
			p.raw("</li></ul>")
		}
	}
	for _, outline := range all {
		for i := range outline.Rows {
			row := &outline.Rows[i]
			if closeTo(row.Depth); row.Depth > depth {
				p.raw("<ul><li>")
			} else {
				p.raw("</li><li>")
			}
			p.mention(&row.Link, "").badge("part", row.Mark)
			depth = row.Depth
		}
		if closeTo(-1); outline.Elsewhere != nil {
			p.raw("<p>").navigation(outline.Elsewhere).raw("</p>")
		}
	}
	return p.html()
}
