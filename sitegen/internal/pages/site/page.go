package site

import (
	"html/template"
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/markup"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// page is one page while it is being made.
type page struct {
	markup.Printer
	lang    *language
	site    *Site
	edition *edition
	path    string // from the language's root
	dir     string // of path, ready for a link; links to files below it start from there
	home    string // the way to the language's root
	root    string // the way to the site's root

	// document, if set, is the first part of the document that holds the entries of all terms.
	// Links to terms then stay within it.
	document string
	part     int

	scratch []byte
}

// pages keeps the buffers of finished pages for the next.
var pages = sync.Pool{New: func() any { return new(page) }}

func (l *language) newPage(path string) *page {
	p := pages.Get().(*page)
	p.lang, p.site, p.edition, p.path = l, l.site, l.site.current, path
	p.dir, p.home, p.root = route.Escape(path[:strings.LastIndexByte(path, '/')+1]), route.Root(path), route.Root(l.root+path)
	p.document, p.part = "", 0
	p.Style, p.Linker, p.Near = l.style(), p, nil
	return p
}

func (p *page) release() {
	p.Take()
	p.lang, p.site, p.edition, p.Style, p.Near = nil, nil, nil, nil, nil
	pages.Put(p)
}

// layout is what a page's renderer hands to its frame.
type layout struct {
	kind        string // the template's name, less its extension
	title       string // empty for the site's own title alone
	description string
	main        template.HTML
	crumbs      []link
	term        *termgraph.Term
	vocabulary  *termgraph.Vocabulary
	data        []download // the page's subject as RDF
}

// render runs a page's template, which gives the layout its main content.
func (p *page) render(l layout, view any) (layout, error) {
	var err error
	l.main, err = p.execute(l.kind+".html", view)
	return l, err
}

func (p *page) execute(name string, view any) (template.HTML, error) {
	var err error
	p.scratch, err = p.site.theme.Append(p.scratch[:0], name, view)
	return template.HTML(p.scratch), err
}

// href returns the link to a page of this language, given its path as ready for a link.
func (p *page) href(path string) string {
	if below, found := strings.CutPrefix(path, p.dir); found {
		return below
	}
	if strings.HasPrefix(p.dir, route.TermsDir) && strings.HasPrefix(path, route.TermsDir) {
		return p.home[len("../"):] + path[len(route.TermsDir):]
	}
	return p.home + path
}

// pageHref returns the link to a page of this language.
func (p *page) pageHref(path string) string { return p.href(route.Escape(path)) }

// fileHref returns the link to a file that the site has once.
func (p *page) fileHref(path string) string {
	if p.lang.root == "" {
		return p.pageHref(path)
	}
	return p.root + route.Escape(path)
}

// TermHref implements markup.Linker.
func (p *page) TermHref(term *termgraph.Term) string {
	if p.document == "" {
		return p.href(p.edition.pages()[term.Index])
	}
	return p.inDocument(int(p.edition.partOf[term.Index]), p.edition.routes.Anchor(term))
}

// VocabularyHref implements markup.Linker.
func (p *page) VocabularyHref(v *termgraph.Vocabulary) string {
	if p.edition.archived {
		return ""
	}
	return p.pageHref(p.edition.routes.VocabularyPage(v))
}

// latestHref returns the link to the page that an IRI has today, or "".
func (p *page) latestHref(iri string) string {
	current := p.site.current
	if term := current.graph.TermAt(iri); term != nil {
		return p.href(current.pages()[term.Index])
	}
	if term := p.site.removed[iri]; term != nil {
		return p.pageHref(current.routes.TermPage(term))
	}
	return ""
}

// words lets a template translate: {{.Say "Contents"}}. Every view embeds it.
type words struct{ lang *language }

// Say returns a string of the interface, marked as English if it has no translation.
func (w words) Say(english string) template.HTML {
	return w.lang.said.get(english, func() template.HTML {
		p := markup.Printer{Style: w.lang.style()}
		return p.Said(english).Take()
	})
}

// Word returns a string of the interface as plain text, for an attribute.
func (w words) Word(english string) string { return w.lang.style().Say(english).Value }

// Caption returns a string of the interface with the colon of its language.
func (w words) Caption(english string) template.HTML {
	return w.Say(english) + template.HTML(w.lang.style().Colon)
}

func (p *page) words() words { return words{p.lang} }

func (p *page) html(text locale.Text) template.HTML { return p.Words(text).Take() }

// link is a link for a template to lay out.
type link struct {
	Href string
	Text template.HTML
}

func (p *page) linkTo(path string, text locale.Text) link {
	return link{p.pageHref(path), p.html(text)}
}

// pager links the parts of a long page: the ends, and those near this one.
func (p *page) pager(first string, part, parts int) template.HTML {
	if parts <= 1 {
		return ""
	}
	const near = 3
	p.Raw(`<nav class="pager" aria-label="`).Escaped(p.Say("Pages").Value).Raw(`">`)
	for n := 1; n <= parts; n++ {
		switch number := strconv.Itoa(n); {
		case n == part:
			p.Raw(`<b aria-current="page">`, number, "</b>")
		case n == 1 || n == parts || part-near <= n && n <= part+near:
			p.Raw(`<a href="`, p.pageHref(route.Part(first, n)), `">`, number, "</a>")
		case n < part:
			p.Raw("<span>…</span>")
			n = part - near - 1
		default:
			p.Raw("<span>…</span>")
			n = parts - 1
		}
	}
	return p.Raw("</nav>").Take()
}

// addParts adds a page that may run to several parts, which count from 1.
func (s *Site) addParts(first string, parts int, render func(p *page, part int, pager template.HTML) (layout, error)) {
	for part := 1; part <= parts; part++ {
		s.addPage(route.Part(first, part), func(p *page) (layout, error) {
			l, err := render(p, part, p.pager(first, part, parts))
			if part > 1 && l.title != "" {
				l.title += " (" + strconv.Itoa(part) + ")"
			}
			return l, err
		})
	}
}

func (l *language) writePage(w io.Writer, path string, render func(*page) (layout, error)) error {
	p := l.newPage(path)
	defer p.release()
	content, err := render(p)
	if err != nil {
		return err
	}
	return p.writeFramed(w, content)
}
