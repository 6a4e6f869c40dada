package content

import (
	"slices"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	tableast "github.com/yuin/goldmark/extension/ast"
	"golang.org/x/net/html"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
)

// start is the first line of a block, from 0, with the node that gives the block its kind.
type start struct {
	line   int
	node   ast.Node
	merged bool // other nodes come before it in the block
}

// readBlocks cuts the lines into blocks. A leading heading becomes the title if there is none, and
// is dropped if it repeats it.
func (p *Page) readBlocks(lines []string) diag.List {
	document, denseLine := richtext.ParsePage([]byte(strings.Join(lines, "\n")))
	if document == nil {
		return diag.List{diag.Errorf(diag.Position{File: p.File, Line: denseLine}, "page-too-dense",
			"a paragraph has more than %d marks such as *, [ and <", richtext.MaxPageMarks).
			WithHint("part it with empty lines")}
	}
	starts := blockStarts(document, lines)
	leading := true
	for i, s := range starts {
		end := len(lines)
		if i+1 < len(starts) {
			end = starts[i+1].line
		}
		for end > s.line+1 && isBlank(lines[end-1]) {
			end--
		}
		block := Block{Text: strings.Join(lines[s.line:end], "\n"), Line: s.line + 1}
		if leading && p.takeTitle(block, s) {
			leading = false
			continue
		}
		block.Translatable = hasWords(s.node, block.Text)
		leading = leading && !block.Translatable && s.node.Kind() != ast.KindFencedCodeBlock && s.node.Kind() != ast.KindCodeBlock
		p.Blocks = append(p.Blocks, block)
	}
	return nil
}

func blockStarts(document ast.Node, lines []string) []start {
	offsets := make([]int, len(lines))
	for i := 1; i < len(lines); i++ {
		offsets[i] = offsets[i-1] + len(lines[i-1]) + 1
	}
	var starts []start
	for node := document.FirstChild(); node != nil; node = node.NextSibling() {
		offset := node.Pos()
		if node.Kind() == tableast.KindTable {
			offset = node.FirstChild().Pos()
		} else if node.Lines().Len() > 0 && node.Kind() != ast.KindFencedCodeBlock {
			offset = node.Lines().At(0).Start
		}
		line, _ := slices.BinarySearch(offsets, offset+1)
		line = max(0, line-1)
		if last := len(starts) - 1; last >= 0 && (line <= starts[last].line || !isBlank(lines[line-1]) && growsFrom(node, starts[last].node)) {
			starts[last] = start{min(line, starts[last].line), node, true}
			continue
		}
		starts = append(starts, start{line, node, false})
	}
	return starts
}

// growsFrom reports whether a node may be the rest of the paragraph that the one before began.
// After an empty line it could be read as something else, so the two stay one block.
func growsFrom(node, before ast.Node) bool {
	if before.Kind() == ast.KindLinkReferenceDefinition {
		return node.Kind() != ast.KindFencedCodeBlock
	}
	return before.Kind() == ast.KindParagraph && node.Kind() == tableast.KindTable ||
		before.Kind() == tableast.KindTable && node.Kind() == ast.KindParagraph
}

func (p *Page) takeTitle(block Block, s start) bool {
	heading, ok := s.node.(*ast.Heading)
	if !ok || heading.Level != 1 || s.merged {
		return false
	}
	found := richtext.Headings(block.Text)
	if len(found) == 0 || found[0].Text == "" {
		return false
	}
	if p.Title == "" {
		p.Title, p.TitleLine = found[0].Text, block.Line
	}
	return p.Title == found[0].Text
}

func hasWords(node ast.Node, text string) bool {
	switch node.Kind() {
	case ast.KindCodeBlock, ast.KindFencedCodeBlock, ast.KindLinkReferenceDefinition:
		return false
	case ast.KindHTMLBlock:
		return htmlHasWords(text)
	}
	return strings.ContainsFunc(text, unicode.IsLetter)
}

func htmlHasWords(source string) bool {
	tokens := html.NewTokenizer(strings.NewReader(source))
	for inCode := false; tokens.Next() != html.ErrorToken; {
		token := tokens.Token()
		switch {
		case token.Type == html.TextToken:
			if !inCode && strings.ContainsFunc(token.Data, unicode.IsLetter) {
				return true
			}
		case token.Data == "script" || token.Data == "style" || token.Data == "pre":
			inCode = token.Type == html.StartTagToken
		case slices.ContainsFunc(token.Attr, func(a html.Attribute) bool { return a.Key == "alt" && a.Val != "" }):
			return true
		}
	}
	return false
}

func isBlank(line string) bool { return strings.Trim(line, " \t") == "" }
