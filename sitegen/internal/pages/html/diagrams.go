package html

import (
	"html/template"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

func diagramStyle(c *context, title string) diagram.Style {
	return diagram.Style{
		Title: title, RightToLeft: c.reader.Direction == "rtl",
		More: func(n int) string { return c.reader.Say("and {n} more").Count(n).Value },
	}
}

func newNode(c *context, l *view.Link) diagram.Node {
	return diagram.Node{Label: l.Label, Href: c.href(l.Target), Language: l.Language, External: l.Foreign}
}

func newGroup(c *context, n *view.Neighbours) diagram.Group {
	return diagram.Group{Relation: n.Relation, Nodes: each(c, n.Terms, newNode), Total: n.Total}
}

func newBranch(c *context, b *view.Branch) diagram.Branch {
	return diagram.Branch{Node: newNode(c, &b.Term), Children: each(c, b.Children, newBranch), Total: b.Total}
}

func neighbourhood(c *context, n *view.Neighbourhood) template.HTML {
	if n == nil {
		return ""
	}
	p := c.newPrinter()
	p.out = diagram.AppendNeighbourhood(p.out, diagram.Neighbourhood{
		Centre: newNode(c, &n.Centre), Above: each(c, n.Above, newGroup), Below: each(c, n.Below, newGroup),
		Before: each(c, n.Before, newGroup), After: each(c, n.After, newGroup),
	}, diagramStyle(c, n.Title))
	return p.html()
}

func overview(c *context, o *view.Overview) template.HTML {
	if o == nil {
		return ""
	}
	p := c.newPrinter()
	p.out = diagram.AppendOverview(p.out, each(c, o.Roots, newBranch), o.Total, diagramStyle(c, o.Title))
	return p.html()
}
