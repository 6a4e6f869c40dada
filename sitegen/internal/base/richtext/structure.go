package richtext

import (
	"cmp"
	"slices"
	"strconv"

	"golang.org/x/net/html"
)

func (p *printer) heading(n *html.Node) {
	outline := cmp.Or(p.page, p.outline)
	if outline == nil {
		p.out = append(p.out, "<p><strong>"...)
		p.inline(trim(children(n)))
		p.out = append(p.out, "</strong></p>"...)
		return
	}
	level, id := outline.addHeading(n)
	tag := "h" + strconv.Itoa(level)
	p.out = append(p.out, "<"+tag...)
	if id != "" {
		p.attribute("id", id)
	}
	p.attributes(n)
	p.inline(trim(children(n)))
	p.close(tag)
}

// items gives the children of a list that have one of the tags. Whatever else stands in the list
// is put into an item with the last of them.
func items(parent *html.Node, tags ...string) []*html.Node {
	var found []*html.Node
	var made *html.Node
	for _, n := range children(parent) {
		switch {
		case n.Type == html.ElementNode && slices.Contains(tags, n.Data):
			found, made = append(found, n), nil
		case n.Type == html.ElementNode && n.Data == "div":
			found, made = append(found, items(n, tags...)...), nil
		case made != nil || !isBlank(n):
			if made == nil {
				made = &html.Node{Type: html.ElementNode, Data: tags[len(tags)-1]}
				found = append(found, made)
			}
			parent.RemoveChild(n)
			made.AppendChild(n)
		}
	}
	return found
}

// content prints what is in an item or a cell, and ends it. A sole paragraph needs no <p> there.
func (p *printer) content(item *html.Node) {
	nodes, paragraphs := trim(children(item)), 0
	for _, n := range nodes {
		if !isBlank(n) && (n.Data == "p" || !isBlock(n)) {
			paragraphs++
		}
	}
	if paragraphs == 1 && isBlock(nodes[0]) && nodes[0].Data == "p" && len(nodes[0].Attr) == 0 {
		p.inline(trim(children(nodes[0])))
		nodes = nodes[1:]
	}
	p.flow(nodes, paragraphs > 1 && slices.ContainsFunc(nodes, isBlock))
	p.close(item.Data)
}

func (p *printer) list(n *html.Node) {
	p.open(n.Data, n, "start")
	for _, item := range items(n, "li") {
		p.open("li", item)
		p.content(item)
	}
	p.close(n.Data)
}

// definitions prints a <dl>, which must begin with a name and end with a value.
func (p *printer) definitions(n *html.Node) {
	p.open("dl", n)
	all := items(n, "dt", "dd")
	for i, item := range all {
		if i == 0 && item.Data == "dd" {
			p.out = append(p.out, "<dt></dt>"...)
		}
		p.open(item.Data, item)
		if item.Data == "dd" {
			p.content(item)
			continue
		}
		p.inline(trim(children(item)))
		p.close("dt")
		if i == len(all)-1 {
			p.out = append(p.out, "<dd></dd>"...)
		}
	}
	p.close("dl")
}

// table relies on the parser, which leaves only captions and groups of rows in a table.
func (p *printer) table(n *html.Node) {
	p.open("table", n)
	start := len(p.out)
	for part := range n.ChildNodes() {
		if part.Data == "caption" && !isBlank(part) && len(p.out) == start {
			p.open("caption", part)
			p.inline(trim(children(part)))
			p.close("caption")
		}
	}
	start = len(p.out)
	for part := range n.ChildNodes() {
		if part.Data == "caption" || isBlank(part) {
			continue
		}
		tag := "tbody"
		if part.Data == "thead" && len(p.out) == start {
			tag = "thead"
		}
		p.open(tag, part)
		for _, row := range items(part, "tr") {
			p.row(row)
		}
		p.close(tag)
	}
	p.close("table")
}

func (p *printer) row(n *html.Node) {
	cells := items(n, "th", "td")
	if len(cells) == 0 {
		return
	}
	p.open("tr", n)
	for _, cell := range cells {
		p.out = append(p.out, "<"+cell.Data...)
		if side := attribute(cell, "align"); side != "" && p.page != nil {
			p.attribute("class", "align-"+side)
		}
		p.attributes(cell, "colspan", "rowspan")
		if cell.Data == "td" {
			p.content(cell)
			continue
		}
		p.inline(trim(children(cell)))
		p.close("th")
	}
	p.close("tr")
}
