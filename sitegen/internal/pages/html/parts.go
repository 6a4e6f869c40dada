package html

import (
	"html/template"
	"slices"
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// The types here are the template data that several kinds of page share.

// field is a heading and its values.
type field struct {
	Key  string
	at   *context
	view *view.Field
}

func newField(c *context, f *view.Field) field { return field{f.Key, c, f} }

func (f *field) Title() template.HTML {
	p := f.at.newPrinter().value(&f.view.Title)
	if f.view.Mark != nil {
		p.badge("annotation", *f.view.Mark)
	}
	return p.html()
}
func (f *field) Values() template.HTML { return f.at.values(f.view) }
func (f *field) Items() []item         { return each(f.at, f.view.AllValues(), newItem) }
func (f *field) Text() string          { return f.view.Plain() }

func (f *field) Table() *table {
	if f.view.Table == nil {
		return nil
	}
	return new(newTable(f.at, f.view.Table))
}

// fieldList gives a list of fields whole, and parted into those that a reader needs and the rest.
type fieldList struct{ Fields, Shown, Folded []field }

func newFieldList(c *context, views []view.Field) fieldList {
	list := fieldList{Fields: each(c, views, newField)}
	if list.Shown = list.Fields; !slices.ContainsFunc(list.Fields, func(f field) bool { return f.view.Folded }) {
		return list
	}
	list.Shown = nil
	for _, f := range list.Fields {
		if f.view.Folded {
			list.Folded = append(list.Folded, f)
		} else {
			list.Shown = append(list.Shown, f)
		}
	}
	return list
}

// fieldNamed returns nil if no field has the key.
func fieldNamed(c *context, fields []view.Field, key string) *field {
	if i := slices.IndexFunc(fields, func(f view.Field) bool { return f.Key == key }); i >= 0 {
		return new(newField(c, &fields[i]))
	}
	return nil
}

// item is one value of a field, or one cell of a row.
type item struct {
	Href, IRI, Language string
	at                  *context
	view                *view.Value
}

func newItem(c *context, v *view.Value) item {
	i := item{IRI: v.IRI(), Language: v.Language(), at: c, view: v}
	if v.Link != nil {
		i.Href = c.href(v.Link.Target)
	}
	return i
}

func (i *item) Content() template.HTML { return i.at.value(i.view) }
func (i *item) Text() string           { return i.view.Plain() }

type table struct {
	Key  string
	at   *context
	view *view.Table
}

func newTable(c *context, t *view.Table) table { return table{t.Key, c, t} }

func (t *table) Title() template.HTML { return t.at.words(t.view.Title) }
func (t *table) Rows() template.HTML  { return printRows(t.at.newPrinter(), t.view).html() }

func (t *table) Columns() []template.HTML {
	return each(t.at, t.view.Columns, func(c *context, column *view.Text) template.HTML { return c.words(*column) })
}

func (t *table) Items() []row {
	return each(t.at, t.view.Rows, func(c *context, r *view.Row) row { return row{r.Anchor, r.IRI, each(c, r.Cells, newItem), c} })
}

type row struct {
	ID, IRI string
	Cells   []item
	at      *context
}

// Field gives any field of the term that the row is about.
func (r *row) Field(key string) *field { return fieldNamed(r.at, r.at.reader.Fields(r.IRI), key) }

type link struct {
	Href     string
	at       *context
	view     *view.Link
	numbered bool
}

func newLink(c *context, l *view.Link) link { return link{Href: c.href(l.Target), at: c, view: l} }

func (l *link) Text() template.HTML {
	p := l.at.newPrinter()
	if l.numbered {
		p.raw(`<span class="number">`, l.view.Number, "</span> ")
	}
	return p.label(l.view).html()
}

type download struct{ Title, MediaType, Href string }

func newDownload(c *context, d *view.Download) download {
	return download{d.Title, d.MediaType, c.href(d.Target)}
}

// paged is the context of a page that may run to several parts.
type paged struct {
	*context
	stops []view.PagerStop
}

func (part *paged) Pager() template.HTML { return pager(part.context, part.stops) }

func pager(c *context, stops []view.PagerStop) template.HTML {
	if len(stops) == 0 {
		return ""
	}
	p := c.newPrinter().raw(`<nav class="pager" aria-label="`).escaped(c.Word("Pages")).raw(`">`)
	for _, stop := range stops {
		switch number := strconv.Itoa(stop.Number); {
		case stop.Number == 0:
			p.raw("<span>…</span>")
		case stop.Target.Place == view.Nowhere:
			p.raw(`<b aria-current="page">`, number, "</b>")
		default:
			p.raw(`<a href="`).href(&stop.Target).raw(`">`, number, "</a>")
		}
	}
	return p.raw("</nav>").html()
}
