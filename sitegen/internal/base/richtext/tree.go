package richtext

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

const (
	// disguise hides formatting elements from the parser. It would reopen each unclosed one in
	// every later paragraph, and so a small draft could grow into a vast tree.
	disguise = "x-"
	// manyTags is the number of tags from which empty comments keep texts apart. The parser joins
	// the texts around a tag that it ignores, in quadratic time.
	manyTags = 1000
)

// parse gives the top nodes of a draft, in which "<" begins nothing but a tag. A draft that is
// nested too deeply for the parser gives its text.
func parse(draft string) []*html.Node {
	context := &html.Node{Type: html.ElementNode, Data: "div", DataAtom: atom.Div}
	nodes, err := html.ParseFragment(strings.NewReader(tame(draft)), context)
	if err != nil {
		return []*html.Node{{Type: html.TextNode, Data: visibleText(draft)}}
	}
	for _, n := range nodes {
		unmask(n)
	}
	return nodes
}

// tame keeps the parser's time and memory in step with the length of a draft.
func tame(draft string) string {
	var tamed strings.Builder
	tamed.Grow(len(draft) + len(draft)/8)
	for count := 0; ; count++ {
		words, tag, found := strings.Cut(draft, "<")
		if tamed.WriteString(words); !found {
			return tamed.String()
		}
		if count > manyTags {
			tamed.WriteString("<!---->")
		}
		draft = strings.TrimPrefix(tag, "/")
		tamed.WriteByte('<')
		tamed.WriteString(tag[:len(tag)-len(draft)])
		switch draft[:max(0, strings.IndexAny(draft, " />"))] {
		case "a", "b", "code", "em", "i", "s", "small", "strong", "tt", "u":
			tamed.WriteString(disguise)
		}
	}
}

func unmask(n *html.Node) {
	if n.Type == html.ElementNode {
		n.Data = strings.TrimPrefix(n.Data, disguise)
	}
	for child := range n.ChildNodes() {
		unmask(child)
	}
}

func children(n *html.Node) []*html.Node { return slices.Collect(n.ChildNodes()) }

func isBlock(n *html.Node) bool { return n.Type == html.ElementNode && elements()[n.Data] >= textRole }

// isBlank reports whether a node shows nothing.
func isBlank(n *html.Node) bool {
	if n.Type != html.ElementNode {
		return n.Type != html.TextNode || strings.TrimSpace(n.Data) == ""
	}
	if attribute(n, "src") != "" || attribute(n, "href") != "" || n.Data == "hr" {
		return false
	}
	for child := range n.ChildNodes() {
		if !isBlank(child) {
			return false
		}
	}
	return true
}

func attribute(n *html.Node, name string) string {
	for _, a := range n.Attr {
		if a.Key == name {
			return strings.TrimSpace(a.Val)
		}
	}
	return ""
}
