package richtext

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
	"golang.org/x/net/html"
)

// PageLink is a link or an image in a Markdown page.
type PageLink struct {
	Destination string // as PageOptions.Link gets it; for a term, its name
	Term        bool   // written as [[name]], or named for a diagram
	Line        int    // from 1
}

// PageLinks gives the links and images of a page in order, those in raw HTML too, but not
// addresses that merely stand in the text.
func PageLinks(source string) []PageLink {
	f := linkFinder{source: []byte(source)}
	document, _ := ParsePage(f.source)
	if document == nil {
		return nil
	}
	offset := 0
	for l := range strings.Lines(source) {
		f.lineStarts = append(f.lineStarts, offset)
		offset += len(l)
	}
	f.walk(document, false)
	return f.links
}

type linkFinder struct {
	source     []byte
	lineStarts []int
	links      []PageLink
}

func (f *linkFinder) add(destination string, term bool, offset int) {
	if destination != "" {
		line, _ := slices.BinarySearch(f.lineStarts, offset+1)
		f.links = append(f.links, PageLink{Destination: destination, Term: term, Line: line})
	}
}

func (f *linkFinder) walk(parent ast.Node, inLink bool) {
	for child := parent.FirstChild(); child != nil; child = child.NextSibling() {
		switch n := child.(type) {
		case *ast.CodeSpan:
		case *ast.Text:
			stop := n.Segment.Stop
			for next, ok := child.NextSibling().(*ast.Text); ok; next, ok = child.NextSibling().(*ast.Text) {
				child, stop = next, next.Segment.Stop
			}
			if !inLink {
				f.terms(n.Segment.Start, stop)
			}
		case *ast.Link:
			f.add(string(util.URLEscape(n.Destination, true)), false, n.Pos())
			f.walk(n, true)
		case *ast.Image:
			f.add(string(util.URLEscape(n.Destination, true)), false, n.Pos())
		case *ast.AutoLink:
			if n.AutoLinkType == ast.AutoLinkURL {
				f.add(string(n.URL(f.source)), false, n.Pos())
			}
		case *ast.FencedCodeBlock:
			f.diagram(n)
		case *ast.RawHTML:
			f.raw(n.Segments)
		case *ast.HTMLBlock:
			f.raw(n.Lines())
		default:
			f.walk(n, inLink)
		}
	}
}

func (f *linkFinder) terms(start, stop int) {
	words := string(f.source[start:max(start, stop)])
	for i := range len(words) {
		if name, ok := termAt(words[i:]); ok {
			f.add(name, true, start+i)
		}
	}
}

func (f *linkFinder) raw(lines *text.Segments) {
	if lines.Len() == 0 {
		return
	}
	offset := lines.At(0).Start
	tokens := html.NewTokenizer(bytes.NewReader(f.source[offset:lines.At(lines.Len()-1).Stop]))
	for tokens.Next() != html.ErrorToken {
		length := len(tokens.Raw())
		token := tokens.Token()
		switch n := (&html.Node{Attr: token.Attr}); {
		case token.Type == html.TextToken:
			f.terms(offset, offset+length)
		case elements()[token.Data] == linkRole:
			f.add(attribute(n, "href"), false, offset)
		case elements()[token.Data] == mediaRole:
			f.add(attribute(n, "src"), false, offset)
		}
		offset += length
	}
}
