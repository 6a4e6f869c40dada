package html

import (
	"html/template"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// releasesPage is the data of releases.html.
type releasesPage struct {
	*context
	Releases []release
}

type release struct {
	Version, Href, ChangesHref string
	Latest, Excerpt            bool
	Terms                      int
	Added, Changed, Removed    int
	Downloads                  []download
}

func newReleasesPage(c *context, page *view.ReleasesPage) *releasesPage {
	return &releasesPage{c, each(c, page.Releases, func(c *context, r *view.Release) release {
		return release{
			Version: r.Version, Href: c.href(r.Page), ChangesHref: c.href(r.Changes), Latest: r.Latest, Excerpt: r.Excerpt,
			Terms: r.Terms, Added: r.Added, Changed: r.Changed, Removed: r.Removed, Downloads: each(c, r.Downloads, newDownload),
		}
	})}
}

// changesPage is the data of changes.html.
type changesPage struct {
	paged
	Changes []change
	view    *view.ChangesPage
}

func (page *changesPage) Title() template.HTML { return page.words(page.view.Title) }

// change is one item of history.html.
type change struct {
	*context
	titled
	Subject link
	Kind    string
	fieldList
	view *view.Change
}

func newChange(c *context, v *view.Change) change {
	return change{c, titled{c, v.Title}, newLink(c, &v.Subject), string(v.Kind), newFieldList(c, v.Fields), v}
}

func (c *change) Badge() template.HTML {
	p := c.at.newPrinter()
	if c.view.Between != "" {
		p.raw(` <small dir="ltr">`).escaped(c.view.Between).raw("</small>")
	}
	return p.badge("breaking", c.view.Mark).html()
}

// removedPage is the data of removed.html.
type removedPage struct {
	*context
	IRI, PrefixedName string
	LastRelease       link
	History           []change
	view              *view.RemovedPage
}

func newRemovedPage(c *context, r *view.RemovedPage) *removedPage {
	return &removedPage{c, r.IRI, r.PrefixedName, newLink(c, &r.LastRelease), each(c, r.History, newChange), r}
}

func (r *removedPage) Label() template.HTML      { return r.words(r.view.Label) }
func (r *removedPage) Notice() template.HTML     { return r.words(r.view.Notice) }
func (r *removedPage) Definition() template.HTML { return r.value(&r.view.Definition) }
