package richtext

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// printer writes the tree of a cleaned draft as valid HTML, however its elements were nested.
type printer struct {
	out     []byte
	base    string
	term    func(string) (string, bool)
	page    *page // nil for a literal
	outline *page // counts the headings, if they are real ones
	picture func(string) (string, bool)

	inLink, inCode, inPre bool
}

// flow prints blocks. Inline content between them becomes paragraphs if wrap is set.
func (p *printer) flow(nodes []*html.Node, wrap bool) {
	for len(nodes) > 0 {
		length := slices.IndexFunc(nodes, isBlock)
		if length == 0 {
			p.block(nodes[0])
			nodes = nodes[1:]
			continue
		}
		if length < 0 {
			length = len(nodes)
		}
		if run := trim(nodes[:length]); len(run) > 0 && wrap {
			p.out = append(p.out, "<p>"...)
			p.inline(run)
			p.out = append(p.out, "</p>"...)
		} else {
			p.inline(run)
		}
		nodes = nodes[length:]
	}
}

// trim drops white space and line breaks from both ends of a run of nodes.
func trim(nodes []*html.Node) []*html.Node {
	for len(nodes) > 0 && isBlank(nodes[0]) {
		nodes = nodes[1:]
	}
	for len(nodes) > 0 && isBlank(nodes[len(nodes)-1]) {
		nodes = nodes[:len(nodes)-1]
	}
	if len(nodes) > 0 {
		if first := nodes[0]; first.Type == html.TextNode {
			first.Data = strings.TrimLeft(first.Data, " \t\n")
		}
		if last := nodes[len(nodes)-1]; last.Type == html.TextNode {
			last.Data = strings.TrimRight(last.Data, " \t\n")
		}
	}
	return nodes
}

func (p *printer) block(n *html.Node) {
	if isBlank(n) {
		return
	}
	switch n.Data {
	case "p":
		p.open("p", n)
		p.inline(trim(children(n)))
		p.close("p")
	case "pre":
		if p.diagram(n) {
			return
		}
		p.open("pre", n)
		p.inPre = true
		p.inline(children(n))
		p.inPre = false
		p.close("pre")
	case "h1", "h2", "h3", "h4", "h5", "h6":
		p.heading(n)
	case "hr":
		p.out = append(p.out, "<hr>"...)
	case "ul", "ol":
		p.list(n)
	case "dl":
		p.definitions(n)
	case "table":
		p.table(n)
	case "blockquote":
		p.container("blockquote", n)
	default:
		if attribute(n, "lang") != "" || attribute(n, "dir") != "" {
			p.container("div", n)
		} else {
			p.flow(children(n), true)
		}
	}
}

func (p *printer) container(tag string, n *html.Node) {
	p.open(tag, n)
	p.flow(children(n), true)
	p.close(tag)
}

// inline prints nodes where only inline content may stand. A block there is reduced to a line.
func (p *printer) inline(nodes []*html.Node) {
	var shown *html.Node
	for _, n := range nodes {
		if !isBlank(n) {
			if shown != nil && (isBlock(n) || isBlock(shown)) {
				p.out = append(p.out, "<br> "...)
			}
			shown = n
		}
		switch n.Type {
		case html.TextNode:
			p.text(n.Data)
		case html.ElementNode:
			p.inlineElement(n)
		}
	}
}

func (p *printer) text(text string) {
	if p.inLink || p.inCode || p.inPre {
		p.out = AppendEscaped(p.out, text)
	} else {
		p.out = appendLinked(p.out, text, p.term)
	}
}

func (p *printer) inlineElement(n *html.Node) {
	role, known := elements()[n.Data]
	switch {
	case n.Data == "br":
		p.out = append(p.out, "<br>"...)
	case n.Data == "rt":
		p.out = append(p.out, '(')
		p.inline(children(n))
		p.out = append(p.out, ')')
	case role == linkRole:
		p.link(n, attribute(n, "href"), children(n))
	case role == mediaRole:
		p.media(n)
	case !known || role != inlineRole || isBlank(n) || n.Data == "span" && len(n.Attr) == 0:
		p.inline(children(n))
	default:
		tag, wasInCode := n.Data, p.inCode
		if tag == "tt" {
			tag = "code"
		}
		p.inCode = wasInCode || tag == "code"
		p.open(tag, n, "title")
		p.inline(children(n))
		p.close(tag)
		p.inCode = wasInCode
	}
}

// link prints a link, or its label alone if it may not be one.
func (p *printer) link(n *html.Node, destination string, label []*html.Node) {
	if destination == "" || p.inLink {
		p.inline(label)
		return
	}
	_, _, absolute := cutScheme(destination)
	href, ok := resolve(p.base, destination)
	if p.page != nil {
		href, ok = p.page.resolve(destination)
	}
	unlabelled := !slices.ContainsFunc(label, func(n *html.Node) bool { return !isBlank(n) })
	if !ok {
		p.inline(label)
		if !absolute && p.page == nil {
			p.out = AppendEscaped(p.out, " ("+destination+")")
		}
		return
	}
	p.out = append(p.out, "<a"...)
	p.attribute("href", href)
	p.attributes(n, "title")
	p.inLink = true
	if unlabelled {
		p.text(destination)
	} else {
		p.inline(label)
	}
	p.inLink = false
	p.close("a")
}

// media prints an image as one if it may be shown, and all else as a link.
func (p *printer) media(n *html.Node) {
	source, alt := attribute(n, "src"), attribute(n, "alt")
	if src, ok := p.imageSource(source); ok && n.Data == "img" {
		p.out = append(p.out, "<img"...)
		p.attribute("src", src)
		p.attribute("alt", alt)
		p.attributes(n, "title", "width", "height")
		return
	}
	if p.inLink {
		alt = cmp.Or(alt, source)
	}
	p.link(n, source, []*html.Node{{Type: html.TextNode, Data: alt}})
	if n.Data != "iframe" {
		p.inline(children(n))
	}
}

func (p *printer) imageSource(source string) (string, bool) {
	if p.page != nil && isLocal(source) {
		src, ok := p.page.resolve(source)
		return src, ok && isLocal(src)
	}
	if p.picture == nil {
		return "", false
	}
	return p.picture(source)
}

// open prints a start tag with the language, the direction and the named attributes of n.
func (p *printer) open(tag string, n *html.Node, names ...string) {
	p.out = append(append(p.out, '<'), tag...)
	p.attributes(n, names...)
}

// attributes ends a start tag.
func (p *printer) attributes(n *html.Node, names ...string) {
	if len(n.Attr) > 0 {
		for _, name := range slices.Concat(names, []string{"lang", "dir"}) {
			if value := attribute(n, name); value != "" {
				p.attribute(name, value)
			}
		}
	}
	p.out = append(p.out, '>')
}

func (p *printer) attribute(name, value string) {
	p.out = append(append(append(p.out, ' '), name...), `="`...)
	p.out = append(AppendEscaped(p.out, value), '"')
}

func (p *printer) close(tag string) { p.out = append(append(append(p.out, "</"...), tag...), '>') }
