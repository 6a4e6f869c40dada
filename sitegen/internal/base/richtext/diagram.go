package richtext

import (
	"iter"
	"strings"

	"github.com/yuin/goldmark/ast"
	"golang.org/x/net/html"
)

// diagramLanguage is the word after a code fence whose block names the terms of a diagram.
const diagramLanguage = "diagram"

// diagramClass is what goldmark makes of that word.
const diagramClass = "language-" + diagramLanguage

// diagramNames yields the names in such a block, which may be written as [[name]] and parted by commas.
func diagramNames(source string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for word := range strings.FieldsSeq(source) {
			if name := strings.Trim(word, "[],"); name != "" && !yield(name) {
				return
			}
		}
	}
}

// diagram prints the diagram that a pre element asks for, and reports whether there is one.
func (p *printer) diagram(pre *html.Node) bool {
	code := pre.FirstChild
	if p.page == nil || p.page.Diagram == nil || code == nil || code.FirstChild == nil ||
		attribute(code, "class") != diagramClass {
		return false
	}
	var names []string
	for name := range diagramNames(code.FirstChild.Data) {
		names = append(names, name)
	}
	markup := p.page.Diagram(names)
	p.out = append(p.out, markup...)
	return markup != ""
}

// diagram lists the names in a diagram's block as links to terms.
func (f *linkFinder) diagram(block *ast.FencedCodeBlock) {
	if string(block.Language(f.source)) != diagramLanguage {
		return
	}
	for i := range block.Lines().Len() {
		line := block.Lines().At(i)
		for name := range diagramNames(string(line.Value(f.source))) {
			f.add(name, true, line.Start)
		}
	}
}
