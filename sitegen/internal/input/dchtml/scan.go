package dchtml

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// element is a <meta>, <link> or <base> element.
type element struct {
	diag.Position
	sourceLine string
	tag        string
	attributes []html.Attribute
	inBody     bool
}

// attribute returns an attribute as written. As in a browser, the first of a name counts.
func (e element) attribute(name string) string {
	for _, a := range e.attributes {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

// words splits at HTML's white space only: a no-break or ideographic space is part of the text.
func (e element) words(attribute string) []string {
	return strings.FieldsFunc(e.attribute(attribute), func(r rune) bool { return strings.ContainsRune(" \t\n\f\r", r) })
}

// value returns an attribute on one line, since long values may be wrapped.
func (e element) value(attribute string) string { return strings.Join(e.words(attribute), " ") }

func (e element) language() string { return cmp.Or(e.value("xml:lang"), e.value("lang")) }

// address returns the href. As in a browser, line breaks and tabs within it do not count.
func (e element) address() string {
	href := strings.Trim(e.attribute("href"), " \t\n\f\r")
	return escapeAddress(strings.NewReplacer("\t", "", "\n", "", "\r", "").Replace(href))
}

// names returns the element's name, or each of its link types.
func (e element) names() []string {
	if e.tag == "link" {
		return e.words("rel")
	}
	return []string{e.value("name")}
}

func (e element) isCanonical() bool {
	return e.tag == "link" && slices.ContainsFunc(e.names(), func(name string) bool { return strings.EqualFold(name, "canonical") })
}

// scan lists the elements that can bear on a record. It works on tokens because a parsed tree
// has no line numbers.
func scan(name, text string) []element {
	var elements []element
	tokens := html.NewTokenizer(strings.NewReader(text))
	place := cursor{text: text, line: 1, column: 1}
	inBody, templates := false, 0
	for offset := 0; ; {
		kind := tokens.Next()
		if kind == html.ErrorToken {
			return elements
		}
		start := offset
		offset += len(tokens.Raw())
		if kind != html.StartTagToken && kind != html.EndTagToken && kind != html.SelfClosingTagToken {
			continue
		}
		token := tokens.Token()
		// In XHTML <script/> is complete, and must not swallow the rest of the page.
		if kind == html.SelfClosingTagToken || token.Data == "noscript" {
			tokens.NextIsNotRawText()
		}
		switch {
		case token.Data == "template" && kind == html.StartTagToken:
			templates++
		case token.Data == "template" && kind == html.EndTagToken:
			templates = max(0, templates-1)
		case templates > 0 || kind == html.EndTagToken:
		case token.Data == "body":
			inBody = true
		case token.Data == "meta" || token.Data == "link" || token.Data == "base":
			place.advance(start)
			elements = append(elements, element{
				Position:   diag.Position{File: name, Line: place.line, Column: place.column},
				sourceLine: place.sourceLine(), tag: token.Data, attributes: token.Attr, inBody: inBody,
			})
		}
	}
}

// cursor turns rising offsets into lines and columns, in one pass even if the page is one line.
type cursor struct {
	text               string
	offset             int
	line, column       int
	lineStart, lineEnd int
}

func (c *cursor) advance(to int) {
	for c.offset < to {
		r, size := utf8.DecodeRuneInString(c.text[c.offset:])
		c.offset += size
		c.column++
		if r == '\n' {
			c.line, c.column, c.lineStart = c.line+1, 1, c.offset
		}
	}
}

func (c *cursor) sourceLine() string {
	if c.lineEnd <= c.offset {
		c.lineEnd = len(c.text)
		if length := strings.IndexByte(c.text[c.offset:], '\n'); length >= 0 {
			c.lineEnd = c.offset + length
		}
	}
	return c.text[c.lineStart:c.lineEnd]
}

var (
	xmlEncoding     = regexp.MustCompile(`^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)`)
	contentEncoding = regexp.MustCompile(`(?i)charset\s*=\s*["']?([^\s"';]+)`)
)

// declaredEncoding returns the encoding that a page names, or "". Markup is ASCII in every
// encoding that needs declaring, so the page can be scanned before it is decoded.
func declaredEncoding(data []byte) string {
	if match := xmlEncoding.FindSubmatch(data); match != nil {
		return string(match[1])
	}
	for _, e := range scan("", string(data)) {
		if e.tag != "meta" {
			continue
		}
		if name := e.value("charset"); name != "" {
			return name
		}
		if match := contentEncoding.FindStringSubmatch(e.value("content")); match != nil && strings.EqualFold(e.value("http-equiv"), "content-type") {
			return match[1]
		}
	}
	return ""
}
