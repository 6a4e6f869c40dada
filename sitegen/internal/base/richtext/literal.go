// Package richtext turns the text of literals, and the project's Markdown pages, into safe HTML.
//
// A literal does not say whether it is Markdown, HTML or plain text, and most are plain. So only
// what is surely markup counts as markup, and the rest stays as written. A plain sentence is just
// escaped and linked. Any other literal is split into blocks by the habits of plain text
// (blocks.go, lists.go, snippets.go), and the marks inside a block are read by goldmark, held back where CommonMark
// would swallow characters (inline.go). A page is CommonMark, and goldmark reads all of it.
//
// Either way the result is a draft, which nothing trusts. Bluemonday strips the HTML that people
// wrote (clean.go), and the printer writes the draft anew from its tree (printer.go): only
// elements that it knows, nested as HTML allows, with every address checked.
//
// All functions are safe for concurrent use.
package richtext

import (
	"bytes"
	"html"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Links says where the links of a literal lead.
type Links struct {
	// Base is what relative links resolve against, so that they never lead into our site. If it
	// cannot serve, as a URN cannot, such a link stays text.
	Base string
	// Term gives the href for "[[name]]". If it is nil, or knows no such name, the text stays.
	Term func(name string) (href string, ok bool)
	// Picture gives the src of an image that may be shown. If it is nil, or allows none, a link stands for it.
	Picture func(source string) (src string, ok bool)
	// TopHeading, if set, makes the literal's headings real ones, from this level down.
	TopHeading int
}

// AppendLiteral appends a literal as HTML. A single paragraph comes without <p>, and then block
// is false. The datatype is a whole IRI, or empty.
func AppendLiteral(dst []byte, text, datatype string, links Links) (out []byte, block bool) {
	p := printer{out: dst, base: links.Base, term: links.Term, picture: links.Picture}
	if links.TopHeading > 0 {
		p.outline = &page{PageOptions: PageOptions{TopHeading: links.TopHeading}}
	}
	switch {
	case isProse(datatype):
		if line, ok := plainLine(text); ok {
			return appendLinked(dst, line, links.Term), false
		}
		block = p.literal(draftProse(text, p.outline != nil))
	case datatype == rdf.RDF+"HTML":
		block = p.literal(clean(text))
	case datatype == rdf.RDF+"XMLLiteral" && isXHTML(text):
		block = p.literal(clean(xhtmlToHTML(text)))
	default:
		return appendValue(dst, text, datatype)
	}
	return p.out, block
}

func isProse(datatype string) bool {
	switch datatype {
	case "", rdf.XSD + "string", rdf.RDF + "langString", rdf.RDF + "dirLangString",
		rdf.RDF + "PlainLiteral", rdf.RDFS + "Literal":
		return true
	}
	return strings.Contains(strings.ToLower(datatype), "markdown")
}

// appendValue appends a number, a date, a geometry or the like, in which nothing is markup.
func appendValue(dst []byte, text, datatype string) (out []byte, block bool) {
	value := strings.TrimSpace(text)
	if strings.ContainsAny(value, "\r\n") {
		return appendCode(dst, splitLines(text)), true
	}
	if href, ok := Href(value); ok && datatype == rdf.XSD+"anyURI" {
		dst = append(AppendEscaped(append(dst, `<a href="`...), href), `">`...)
		return append(AppendEscaped(dst, value), "</a>"...), false
	}
	return AppendEscaped(dst, value), false
}

// plainLine gives a literal that is one line with no markup but addresses and [[Name]].
func plainLine(text string) (string, bool) {
	text = strings.TrimSpace(text)
	for i := range len(text) {
		switch text[i] {
		case '\n', '\r', '<', '\\', '`', '*':
			return "", false
		case '_':
			if i == 0 || !isLetter(text[i-1]) && !isDigit(text[i-1]) {
				return "", false
			}
		case '(':
			if i > 0 && text[i-1] == ']' {
				return "", false
			}
		case '&':
			if i+1 < len(text) && text[i+1] != ' ' {
				return "", false
			}
		}
	}
	return text, true
}

// literal prints a draft, and reports whether it is more than a single paragraph.
func (p *printer) literal(draft string) bool {
	// Text that was only wrapped has no need of a tree.
	words, opens := strings.CutPrefix(draft, "<p>")
	if words, closes := strings.CutSuffix(words, "</p>"); opens && closes && !strings.Contains(words, "<") {
		p.text(html.UnescapeString(words))
		return false
	}
	start := len(p.out)
	p.flow(parse(draft), true)
	inner, opens := bytes.CutPrefix(p.out[start:], []byte("<p>"))
	if end := bytes.Index(inner, []byte("</p>")); opens && end == len(inner)-len("</p>") {
		p.out = append(p.out[:start], inner[:end]...)
		return false
	}
	return len(p.out) > start
}

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

func lastRune(text string) rune {
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}
