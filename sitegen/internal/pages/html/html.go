// Package html decides how a view looks. It hands each page to a template of the theme, as data whose
// exported fields and methods are what docs/templates.md promises. Text, numbers and lists are fields.
// Whatever is HTML is a method, so that it is printed only if a template asks for it.
//
// Values are printed in Go, since they nest without bound and are most of a site's bytes. Every string
// that comes from a vocabulary is escaped on its way in.
package html

import (
	"fmt"
	"html/template"
	"io"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/memo"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/theme"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// Writer writes the pages of one language. It is safe for concurrent use.
type Writer struct {
	site     *view.Site
	language *view.Language
	theme    *theme.Theme
	style    func() *style

	said      memo.Map[string, template.HTML]
	frames    memo.Map[string, *frame] // by the way to the site's root
	inherited memo.Map[inheritedKey, template.HTML]
}

// NewWriter prepares to write a site's pages in one of its languages.
func NewWriter(site *view.Site, language *view.Language, theme *theme.Theme) *Writer {
	return &Writer{site: site, language: language, theme: theme, style: sync.OnceValue(func() *style { return newStyle(site, language) })}
}

// Write writes a page. A fault of the theme's is returned as a diag.Problem.
func (w *Writer) Write(out io.Writer, page *view.Page) error {
	c := &context{writer: w, style: w.style(), reader: page.Reader, place: w.placeOf(page)}
	main, err := c.execute(page.Kind+".html", c.dataOf(page))
	if err != nil {
		return err
	}
	if page.Aliases != nil {
		main = c.newPrinter().anchors(page.Aliases).raw(string(main)).html()
	}
	f := w.frames.Get(c.root, func() *frame { return newFrame(w, c.place) })
	if f.err != nil {
		return f.err
	}
	p := c.newPrinter()
	defer p.release()
	data := &layout{frame: f, Kind: page.Kind, Title: page.Title, MainID: page.MainID, TreePath: page.TreePath, Main: main, at: c, page: page}
	if p.out, err = w.theme.Append(p.out, "layout.html", data); err == nil {
		_, err = out.Write(p.out)
	}
	return err
}

// context is a page as a place to print from. It never changes. The data of every page embeds it,
// which lets a template translate, and reach the site's root.
type context struct {
	writer *Writer
	style  *style
	reader *view.Reader
	place
}

// Say returns a string of the interface, marked as English if it has no translation.
func (c *context) Say(english string) template.HTML {
	return c.writer.said.Get(english, func() template.HTML { return c.words(c.reader.Say(english)) })
}

// Word returns a string of the interface as plain text, for an attribute.
func (c *context) Word(english string) string { return c.reader.Say(english).Value }

// Caption returns a string of the interface with the colon of its language.
func (c *context) Caption(english string) template.HTML {
	return c.Say(english) + template.HTML(c.reader.Colon)
}

// Root returns the way to the site's root.
func (c *context) Root() string { return c.root }

// Home returns the way to the language's root.
func (c *context) Home() string { return c.home }

func (c *context) words(text view.Text) template.HTML { return c.newPrinter().words(text).html() }

// optional prints a text that may be missing.
func (c *context) optional(text view.Text) template.HTML {
	if text.Value == "" {
		return ""
	}
	return c.words(text)
}

// value prints a value, which may be nil.
func (c *context) value(v *view.Value) template.HTML {
	if v == nil {
		return ""
	}
	return c.newPrinter().value(v).html()
}

// values prints the values of a field, which may be nil.
func (c *context) values(f *view.Field) template.HTML {
	if f == nil {
		return ""
	}
	return c.newPrinter().values(f).html()
}

func (c *context) execute(name string, data theme.Speaker) (template.HTML, error) {
	p := c.newPrinter()
	var err error
	p.out, err = c.writer.theme.Append(p.out, name, data)
	return p.html(), err
}

func (c *context) dataOf(page *view.Page) theme.Speaker {
	part := paged{c, page.Pager}
	switch body := page.Body.(type) {
	case *view.TermPage:
		return newTermPage(part, body, page.Downloads)
	case *view.Document:
		return newDocument(part, body)
	case *view.VocabularyPage:
		return newVocabularyPage(part, body, page.Downloads)
	case *view.ListPage:
		return newListPage(part, body)
	case *view.HierarchyPage:
		return newHierarchyPage(part, body)
	case *view.ContentPage:
		return &contentPage{c, body.Name, body}
	case *view.TranslationsPage:
		return newTranslationsPage(c, body)
	case *view.ReleasesPage:
		return newReleasesPage(c, body)
	case *view.ChangesPage:
		return &changesPage{part, each(c, body.Changes, newChange), body}
	case *view.RemovedPage:
		return newRemovedPage(c, body)
	case *view.NotFoundPage:
		return c
	}
	panic(fmt.Sprintf("html: no data for a %T", page.Body))
}

// each makes the template data of a list of views.
func each[V, D any](c *context, views []V, data func(*context, *V) D) []D {
	if len(views) == 0 {
		return nil
	}
	all := make([]D, len(views))
	for i := range views {
		all[i] = data(c, &views[i])
	}
	return all
}
