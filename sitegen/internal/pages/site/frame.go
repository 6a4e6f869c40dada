package site

import (
	"html/template"
	"io"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/theme"
)

// frameView is what all pages of one language and depth have in common.
type frameView struct {
	words
	Language, Direction string
	Root, Home          string
	SiteTitle           template.HTML
	Logo                string
	Navigation          []link
	FooterText          template.HTML
	Stylesheets         []string
	Scripts             []string
	Icon                string
	SearchIndex         string
	TreeIndex           string

	Translated, ModelTranslated bool
	Authority, Credit           template.HTML
}

// frame is a frameView with its templates run, which happens once for all the pages that share it.
type frame struct {
	frameView
	Assets, Masthead, Sidebar, Notice, Footer template.HTML

	title  string
	record template.HTML // the part of the Dublin Core record that all pages share
	err    error
}

// layoutView is the data of layout.html.
type layoutView struct {
	*frame
	Kind, Title                       string
	Head, Switcher, Breadcrumbs, Main template.HTML
	MainID, TreePath                  string
}

func (p *page) writeFramed(w io.Writer, l layout) error {
	p.edition, p.Style, p.document = p.site.current, p.lang.style(), ""
	f := p.lang.frames.get(p.root, p.newFrame)
	if f.err != nil {
		return f.err
	}
	view := layoutView{
		frame: f, Kind: l.kind, Title: f.title, Main: l.main, MainID: p.edition.routes.Landmark("main"),
		Head: p.head(l, f), Switcher: p.switcher(), Breadcrumbs: p.breadcrumbs(l.crumbs, f),
	}
	if l.title != "" && l.title != f.title {
		view.Title = l.title + " – " + f.title
	}
	if l.term != nil {
		view.TreePath = p.lang.treeRows().pathTo(l.term)
	} else {
		view.TreePath = p.site.tree.mainSection()
	}
	var err error
	if p.scratch, err = p.site.theme.Append(p.scratch[:0], "layout.html", &view); err == nil {
		_, err = w.Write(p.scratch)
	}
	return err
}

// detach makes every link go by way of the root, so that it holds in any folder of this depth.
func (p *page) detach() (restore func()) {
	dir, near := p.dir, p.Near
	p.dir, p.Near = "\x00", nil
	return func() { p.dir, p.Near = dir, near }
}

func (p *page) newFrame() *frame {
	defer p.detach()()
	config, title := p.site.pub.Project, p.siteTitle()
	f := &frame{title: title.Value, record: p.sharedRecord(), frameView: frameView{
		words: p.words(), Language: p.Tag, Direction: p.Direction, Root: p.root, Home: p.home,
		SiteTitle: p.html(title), Navigation: p.navigation(),
		SearchIndex: p.fileHref(route.SearchDir(p.Tag)), TreeIndex: p.fileHref(route.TreeDir(p.Tag)),
		Stylesheets: p.assets("site.css", "diagram.css", "print.css", "custom.css"),
		Scripts:     p.assets("site.js", "search.js", "tree.js", "custom.js"),
		Icon:        p.assets("favicon.ico", "favicon.png", "favicon.svg")[0],
	}}
	if logo := theme.LogoName(config); logo != "" {
		f.Logo = p.assets(logo)[0]
	}
	if config.Theme.Footer != "" {
		f.FooterText = p.markdown(p.Translate(translation.SiteSubject, "footer", config.Theme.Footer), "", nil, 2).Take()
	}
	p.describeTranslation(&f.frameView)
	for _, part := range []struct {
		name string
		html *template.HTML
	}{{"head.html", &f.Assets}, {"masthead.html", &f.Masthead}, {"sidebar.html", &f.Sidebar}, {"notice.html", &f.Notice}, {"footer.html", &f.Footer}} {
		if f.err == nil {
			*part.html, f.err = p.execute(part.name, &f.frameView)
		}
	}
	return f
}

// assets returns the links to those of the named static files that exist.
func (p *page) assets(names ...string) []string {
	var hrefs []string
	for _, name := range names {
		if p.site.theme.HasStatic(name) {
			hrefs = append(hrefs, p.fileHref(route.Asset(name)))
		}
	}
	return hrefs
}
