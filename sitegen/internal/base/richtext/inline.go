package richtext

import (
	"bytes"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	marktext "github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

const (
	// maxLiteralMarks bounds the marks in a paragraph, since goldmark's time can grow with their
	// square. A paragraph with more stays as written.
	maxLiteralMarks = 1000
	// lookahead is how many bytes after a mark are read to decide whether it is one.
	lookahead = 256
)

var inlineParser = sync.OnceValue(func() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(util.Prioritized(parser.NewParagraphParser(), 1)),
		parser.WithInlineParsers(
			util.Prioritized(cautiousCode{parser.NewCodeSpanParser()}, 1),
			util.Prioritized(cautiousLink{parser.NewLinkParser()}, 2),
			util.Prioritized(cautiousEmphasis{parser.NewEmphasisParser()}, 3)))
})

// inline writes the text of a paragraph, which is on one line.
func (d *draft) inline(source []byte) {
	marked := bytes.ContainsAny(source, "*_`") || bytes.Contains(source, []byte("]("))
	if marked && countMarks(string(source), "*_`[]") <= maxLiteralMarks {
		if paragraph := inlineParser().Parse(marktext.NewReader(source)).FirstChild(); paragraph != nil {
			d.children(paragraph, source)
			return
		}
	}
	d.text(string(source))
}

func countMarks(text, marks string) int {
	count := 0
	for i := range len(marks) {
		count += strings.Count(text, marks[i:i+1])
	}
	return count
}

func (d *draft) children(parent ast.Node, source []byte) {
	var pending []byte // goldmark cuts text at each mark, even one that came to nothing
	for child := parent.FirstChild(); child != nil; child = child.NextSibling() {
		if piece, ok := child.(*ast.Text); ok {
			pending = append(pending, piece.Value(source)...)
			continue
		}
		d.text(string(pending))
		pending = pending[:0]
		switch n := child.(type) {
		case *ast.CodeSpan:
			d.out = append(d.out, "<code>"...)
			for piece := n.FirstChild(); piece != nil; piece = piece.NextSibling() {
				d.out = AppendEscaped(d.out, strings.ReplaceAll(string(piece.(*ast.Text).Value(source)), lineBreak, ""))
			}
			d.out = append(d.out, "</code>"...)
		case *ast.Emphasis:
			tag := [...]string{1: "em>", 2: "strong>"}[n.Level]
			d.out = append(d.out, "<"+tag...)
			d.children(n, source)
			d.out = append(d.out, "</"+tag...)
		case *ast.Link:
			d.link(n, n.Destination, n.Title, source)
		case *ast.Image:
			label := draft{tags: d.tags}
			label.children(n, source)
			d.out = AppendEscaped(append(d.out, `<img src="`...), decodeReferences(string(util.UnescapePunctuations(n.Destination))))
			d.out = append(AppendEscaped(append(d.out, `" alt="`...), visibleText(string(label.out))), `">`...)
		}
	}
	d.text(string(pending))
}

func (d *draft) link(n ast.Node, destination, title, source []byte) {
	d.out = AppendEscaped(append(d.out, `<a href="`...), decodeReferences(string(util.UnescapePunctuations(destination))))
	if len(title) > 0 {
		d.out = AppendEscaped(append(d.out, `" title="`...), string(title))
	}
	d.out = append(d.out, `">`...)
	d.children(n, source)
	d.out = append(d.out, "</a>"...)
}

// cautiousCode leaves alone backticks that open quotations, as in TeX, or serve as apostrophes.
type cautiousCode struct{ parser.InlineParser }

var quotation = regexp.MustCompile("^`+[^` ][^`]*(?:'[^`]*[ (]`+|[ (]`+|\\w`)\\w\\w")

func (c cautiousCode) Parse(parent ast.Node, block marktext.Reader, pc parser.Context) ast.Node {
	rest := peek(block)
	if before := block.PrecendingCharacter(); before == '`' || isWordRune(before) && !text.IsUnspaced(before) || quotation.Match(rest) {
		return nil
	}
	return c.InlineParser.Parse(parent, block, pc)
}

// cautiousLink wants a destination that looks like an address, which "a[i](x)" lacks.
type cautiousLink struct{ parser.InlineParser }

var (
	destinationPattern = regexp.MustCompile(`^\]\(\s*(?:<([^<>]*)>|([^\s)]*))`)
	relativeAddress    = regexp.MustCompile(`^(?:[#?]\pL|\.{0,2}/(?:$|[\pL\d._~%#-])|[\pL\d_~%.-]+(?:\.[A-Za-z]{2}|[/#]\pL|/$))`)
)

func (c cautiousLink) Parse(parent ast.Node, block marktext.Reader, pc parser.Context) ast.Node {
	rest := peek(block)
	if match := destinationPattern.FindSubmatch(rest); match != nil {
		destination := string(match[1]) + string(match[2])
		if _, ok := Href(destination); !ok && !relativeAddress.MatchString(destination) {
			return nil
		}
	}
	return c.InlineParser.Parse(parent, block, pc)
}

// CloseBlock turns the brackets that opened no link back into text.
func (c cautiousLink) CloseBlock(parent ast.Node, block marktext.Reader, pc parser.Context) {
	c.InlineParser.(parser.CloseBlocker).CloseBlock(parent, block, pc)
}

// cautiousEmphasis wants whole words between the marks, which "2*3*4" and "*.ttl" lack.
type cautiousEmphasis struct{ parser.InlineParser }

var identifier = regexp.MustCompile(`^__[a-z][a-z_]*__`)

func (c cautiousEmphasis) Parse(parent ast.Node, block marktext.Reader, pc parser.Context) ast.Node {
	before := block.PrecendingCharacter()
	rest := peek(block)
	node := c.InlineParser.Parse(parent, block, pc)
	mark, ok := node.(*parser.Delimiter)
	if !ok {
		return node
	}
	after, size := utf8.DecodeRune(rest[min(mark.Length, len(rest)):])
	strongAmongIdeographs := mark.Length > 1 && (text.IsUnspaced(before) || text.IsUnspaced(after))
	opens := (unicode.IsSpace(before) || strings.ContainsRune(`([>"'“‘«—*_`, before)) &&
		(isWordRune(after) || strings.ContainsRune("[`\"“*_", after)) && !identifier.Match(rest)
	closes := !strings.ContainsRune(`/\(=+^-`, before) &&
		(size == 0 || unicode.IsSpace(after) || strings.ContainsRune(`.,;:!?)]<"'”’»—-*_。、，`, after))
	mark.CanOpen = mark.CanOpen && (opens || strongAmongIdeographs)
	mark.CanClose = mark.CanClose && (closes || strongAmongIdeographs)
	return mark
}

func peek(block marktext.Reader) []byte {
	rest, _ := block.PeekLine()
	return rest[:min(len(rest), lookahead)]
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
