package html

import (
	"html/template"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/snippet"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// entry is the data of entry.html.
type entry struct {
	*context
	IRI, Name, PrefixedName string
	Anchor, IRIAnchor       string
	Href, Number            string
	Deprecated              bool
	Code, TreePath          string
	fieldList
	view *view.Entry
}

func newEntry(c *context, e *view.Entry) entry {
	return entry{
		context: c, IRI: e.IRI, Name: e.Name, PrefixedName: e.PrefixedName, Anchor: e.Anchor, IRIAnchor: e.IRIAnchor,
		Href: c.href(e.Page), Number: e.Number, Deprecated: e.Deprecated, view: e,
		Code: e.Code, TreePath: e.TreePath, fieldList: newFieldList(c, e.Fields),
	}
}

func (e *entry) Label() template.HTML {
	return e.newPrinter().notation(e.view.Notation).words(e.view.Label).html()
}
func (e *entry) OriginalLabel() template.HTML { return e.optional(e.view.OriginalLabel) }
func (e *entry) Address() template.HTML       { return e.value(&e.view.Address) }
func (e *entry) Definition() template.HTML    { return e.values(e.view.Definition) }

// Field gives any field of the term, even one that the entry leaves out or cuts short.
func (e *entry) Field(key string) *field { return fieldNamed(e.context, e.reader.Fields(e.IRI), key) }

// termPage is the data of term.html.
type termPage struct {
	entry
	Foreign, Annotated bool
	HasProperties      bool // of its own, or inherited
	Properties         []table
	Inherited          []inherited
	Snippets           []snippet.Snippet
	History            []change
	Turtle             string
	Downloads          []download
	page               *view.TermPage
	stops              []view.PagerStop
}

func newTermPage(part paged, t *view.TermPage, downloads []view.Download) *termPage {
	c := part.context
	return &termPage{
		entry: newEntry(c, &t.Entry), Foreign: t.Foreign, Annotated: t.Annotated, Snippets: t.Snippets, Turtle: t.Turtle,
		HasProperties: len(t.Properties)+len(t.Inherited) > 0, Properties: each(c, t.Properties, newTable),
		Inherited: each(c, t.Inherited, func(c *context, group **view.Inherited) inherited { return inherited{c, *group} }),
		History:   each(c, t.History, newChange), Downloads: each(c, downloads, newDownload), page: t, stops: part.stops,
	}
}

func (t *termPage) Kinds() template.HTML {
	p := t.newPrinter()
	for i, kind := range t.page.Kinds {
		if i > 0 {
			p.raw(t.reader.Comma)
		}
		p.words(kind)
	}
	return p.html()
}

func (t *termPage) Pager() template.HTML    { return pager(t.context, t.stops) }
func (t *termPage) Diagram() template.HTML  { return neighbourhood(t.context, t.page.Diagram) }
func (t *termPage) Concepts() template.HTML { return outlines(t.context, t.page.Concepts...) }
func (t *termPage) Languages() template.HTML {
	return printLanguages(t.newPrinter(), t.page.Languages).html()
}

// inherited is the properties that a class has from one ancestor.
type inherited struct {
	at   *context
	view *view.Inherited
}

// inheritedKey names a list whose links depend on the folder that they are seen from.
type inheritedKey struct {
	view *view.Inherited
	dir  string
}

func (i *inherited) Ancestor() template.HTML {
	return i.at.newPrinter().mention(&i.view.Ancestor, "").html()
}

func (i *inherited) Properties() template.HTML {
	return i.at.writer.inherited.Get(inheritedKey{i.view, i.at.dir}, func() template.HTML {
		return i.at.newPrinter().terms(&i.view.Properties).html()
	})
}
