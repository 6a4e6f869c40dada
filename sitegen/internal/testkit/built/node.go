package built

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// Node is a part of a page. The zero value is empty, so that lookups can be chained.
type Node struct{ *html.Node }

// Attribute returns an attribute's value, or "".
func (n Node) Attribute(name string) string {
	if n.Node != nil {
		for _, attribute := range n.Attr {
			if attribute.Key == name {
				return attribute.Val
			}
		}
	}
	return ""
}

// All returns the elements that match a path of simple selectors: "main .lead a", "#title".
func (n Node) All(selector string) []Node {
	if n.Node == nil {
		return nil
	}
	first, rest, _ := strings.Cut(selector, " ")
	var found []Node
	seen := map[Node]bool{}
	for d := range n.Descendants() {
		if !(Node{d}).is(first) {
			continue
		}
		matches := []Node{{d}}
		if rest != "" {
			matches = matches[0].All(rest)
		}
		for _, match := range matches {
			if !seen[match] {
				seen[match], found = true, append(found, match)
			}
		}
	}
	return found
}

func (n Node) is(selector string) bool {
	switch {
	case n.Type != html.ElementNode:
		return false
	case selector[0] == '.':
		return slices.Contains(strings.Fields(n.Attribute("class")), selector[1:])
	case selector[0] == '#':
		return n.Attribute("id") == selector[1:]
	}
	return selector == "*" || n.Data == selector
}

// One returns the first element that matches.
func (n Node) One(selector string) Node {
	if all := n.All(selector); len(all) > 0 {
		return all[0]
	}
	return Node{}
}

// Texts returns the text of each element that matches.
func (n Node) Texts(selector string) []string {
	var texts []string
	for _, found := range n.All(selector) {
		texts = append(texts, found.Text())
	}
	return texts
}

var blocks = strings.Fields("p div dd dt li td th br pre h1 h2 h3 h4")

// Raw returns the text as it stands, with a line break around each block.
func (n Node) Raw() string {
	var text strings.Builder
	var walk func(*html.Node)
	walk = func(node *html.Node) {
		if node.Type == html.TextNode {
			text.WriteString(node.Data)
		} else if node != n.Node && slices.Contains(blocks, node.Data) {
			text.WriteByte('\n')
			defer text.WriteByte('\n')
		}
		for child := range node.ChildNodes() {
			walk(child)
		}
	}
	if n.Node != nil {
		walk(n.Node)
	}
	return text.String()
}

// Text returns the text on one line.
func (n Node) Text() string { return strings.Join(strings.Fields(n.Raw()), " ") }

// Values returns the <dd> elements of the first field with a title.
func (n Node) Values(title string) []Node {
	for _, dt := range n.All("dt") {
		if dt.Text() != title {
			continue
		}
		var values []Node
		for dd := dt.NextSibling; dd != nil && dd.Data != "dt"; dd = dd.NextSibling {
			values = append(values, Node{dd})
		}
		return values
	}
	return nil
}

// Field returns the text of the first field with a title, its values joined by " | ".
func (n Node) Field(title string) string {
	var texts []string
	for _, value := range n.Values(title) {
		texts = append(texts, value.Text())
	}
	return strings.Join(texts, " | ")
}
