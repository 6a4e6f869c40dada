package richtext

import (
	"bytes"
	"cmp"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	markdownhtml "github.com/yuin/goldmark/renderer/html"
	marktext "github.com/yuin/goldmark/text"
	"golang.org/x/net/html"
	"golang.org/x/text/unicode/norm"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// PageOptions fits a Markdown page into the site.
type PageOptions struct {
	// Term gives the href for "[[name]]". It may be nil.
	Term func(name string) (href string, ok bool)
	// Link rewrites each relative destination, of links and of images. It may be nil. If it gives
	// "", only the link's text is left.
	Link func(destination string) string
	// Diagram gives the markup for the terms that a code block marked "diagram" names. It may be nil. If it
	// gives "", the block is shown as code.
	Diagram func(names []string) string
	// Picture is as in [Links], for images with a whole address.
	Picture func(source string) (src string, ok bool)
	// TopHeading is the level of the page's highest headings. Below them no level is skipped.
	TopHeading int
	// HeadingIDs go to the headings in order. A heading past the end gets none.
	HeadingIDs []string
}

// Heading is a heading of a page.
type Heading struct {
	Level    int // 1 for the page's highest headings; none is skipped
	Text, ID string
}

// MaxPageMarks is how many of the characters *_`[<> a paragraph of a page may hold. Parsing can
// take time that grows with their square.
const MaxPageMarks = 5000

var markdown = sync.OnceValue(func() goldmark.Markdown {
	return goldmark.New(
		goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))),
		goldmark.WithRendererOptions(markdownhtml.WithUnsafe()))
})

// Markdown renders a page: CommonMark with tables, its raw HTML cleaned. A page that
// ParsePage refuses is shown as its source.
func Markdown(source string, o PageOptions) []byte {
	p := printer{term: o.Term, picture: o.Picture, page: &page{PageOptions: o}}
	p.flow(parse(draftPage(source)), true)
	return p.out
}

// Headings gives the headings that Markdown prints, each with an ID of its own.
func Headings(source string) []Heading {
	p := printer{page: &page{}}
	p.flow(parse(draftPage(source)), true)
	taken, repeats := map[string]bool{}, map[string]int{}
	for i, heading := range p.page.headings {
		stem := slug(heading.Text)
		id := stem
		for taken[id] {
			repeats[stem]++
			id = stem + "-" + strconv.Itoa(repeats[stem])
		}
		taken[id], p.page.headings[i].ID = true, id
	}
	return p.page.headings
}

// ParsePage gives the syntax tree of a page, or else nil and the line on which a paragraph passes
// MaxPageMarks.
func ParsePage(source []byte) (document ast.Node, denseLine int) {
	marks, number := 0, 0
	for l := range strings.Lines(string(source)) {
		number++
		trimmed := strings.TrimSpace(l)
		if trimmed == "" || l[0] == '|' || strings.HasPrefix(l, "- ") || strings.HasPrefix(l, "* ") {
			marks = 0
		}
		// Each bullet or number at the start of a line may open a list within a list.
		nesting := len(strings.Fields(l[:len(l)-len(strings.TrimLeft(l, "-+.) \t0123456789"))]))
		if marks += countMarks(l, "*_`[<>") + max(0, nesting-1); marks > MaxPageMarks {
			return nil, number
		}
	}
	return markdown().Parser().Parse(marktext.NewReader(source)), 0
}

func draftPage(source string) string {
	var draft bytes.Buffer
	content := []byte(source)
	if document, _ := ParsePage(content); document == nil || markdown().Renderer().Render(&draft, content, document) != nil {
		return string(appendCode(nil, splitLines(source)))
	}
	return clean(draft.String())
}

// page is what the printer knows of the page that it prints.
type page struct {
	PageOptions
	headings []Heading
	above    []string // the tags of the last heading and of those that it falls under
}

func (pg *page) addHeading(n *html.Node) (level int, id string) {
	for len(pg.above) > 0 && pg.above[len(pg.above)-1] >= n.Data {
		pg.above = pg.above[:len(pg.above)-1]
	}
	pg.above = append(pg.above, n.Data)
	if len(pg.headings) < len(pg.HeadingIDs) {
		id = pg.HeadingIDs[len(pg.headings)]
	}
	label := printer{page: &page{}, term: func(string) (string, bool) { return "", true }}
	label.inline(children(n))
	pg.headings = append(pg.headings, Heading{Level: len(pg.above), Text: text.Collapse(visibleText(string(label.out)))})
	return min(6, max(1, pg.TopHeading)+len(pg.above)-1), id
}

func (pg *page) resolve(destination string) (string, bool) {
	if strings.HasPrefix(destination, "//") {
		destination = "https:" + destination
	}
	if isLocal(destination) && pg.Link != nil {
		destination = pg.Link(destination)
	}
	if isLocal(destination) {
		return percentEncode(destination), true
	}
	return Href(destination)
}

// isLocal reports whether a destination is relative to the site. Once it is percent-encoded, a
// browser thinks so too.
func isLocal(destination string) bool {
	_, _, absolute := cutScheme(destination)
	return destination != "" && !absolute && !strings.HasPrefix(destination, "//")
}

// slug makes an ID as GitHub does, so that links written for a preview there work.
func slug(heading string) string {
	return cmp.Or(strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-' || r == '_' || isWordRune(r) || unicode.Is(unicode.M, r):
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFC.String(heading)), "section")
}
