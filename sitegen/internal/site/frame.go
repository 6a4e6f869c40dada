package site

import (
	"cmp"
	"html/template"
	"io"
	"net/url"
	"path"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/theme"
	"github.com/dcdocs/dcdocs/sitegen/internal/translation"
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

// maxPagesInNavigation is how many Markdown pages the masthead lists; more get a page of their own.
const maxPagesInNavigation = 4

func (p *page) navigation() []link {
	links := []link{p.linkTo(route.Alphabet, p.Say("A to Z")), p.linkTo(route.Hierarchy, p.Say("Hierarchy"))}
	if len(p.site.archived) > 0 {
		links = append(links, p.linkTo(route.Releases, p.Say("Releases")))
	}
	if len(p.site.languages) > 1 {
		links = append(links, p.linkTo(route.Translations, p.Say("Translations")))
	}
	links = append(links, p.linkTo(route.Print, p.Say("Print edition")))
	if own := p.pageLinks(); len(own) > maxPagesInNavigation {
		links = append(links, p.linkTo(route.Pages, p.Say("Pages")))
	} else {
		links = append(links, own...)
	}
	for _, configured := range p.site.pub.Project.Theme.Links {
		href, outside := richtext.Href(configured.URL)
		if !outside {
			href = p.resolve(configured.URL, "")
		}
		links = append(links, link{href, p.html(p.Translate(translation.SiteSubject, "link", configured.Title))})
	}
	return links
}

func (s *Site) checkNavigation() diag.List {
	var problems diag.List
	for _, configured := range s.pub.Project.Theme.Links {
		address, err := url.Parse(configured.URL)
		if _, safe := richtext.Href(configured.URL); !safe && (err != nil || address.Scheme != "" || address.Host != "") {
			problems.Add(diag.Errorf(configured.At, "config-value", "a link cannot lead to %q", configured.URL).
				WithHint("give a web address, a page such as guide.md, or a path from the site's root"))
		}
	}
	return problems
}

func (p *page) breadcrumbs(crumbs []link, f *frame) template.HTML {
	if p.path == route.Specification {
		return ""
	}
	p.Raw(`<nav class="crumbs" aria-label="`).Escaped(p.Say("You are here").Value).Raw(`"><a href="`, p.home, route.Specification, `">`, string(f.SiteTitle), "</a>")
	for _, crumb := range crumbs {
		if crumb.Href == "" {
			p.Raw("<span>", string(crumb.Text), "</span>")
		} else {
			p.Raw(`<a href="`, crumb.Href, `">`, string(crumb.Text), "</a>")
		}
	}
	return p.Raw("</nav>").Take()
}

// switcher links this page in the other languages.
func (p *page) switcher() template.HTML {
	if len(p.site.languages) == 1 {
		return ""
	}
	self := route.Escape(p.path)
	p.Raw(`<details class="languages"><summary><span class="visually-hidden">`).Said("Language").Raw(p.Colon, "</span>").Escaped(p.lang.name).Raw("</summary><ul>")
	for _, l := range p.site.languages {
		p.Raw(`<li><a href="`, p.root, l.root, self, `" lang="`, l.tag, `"`)
		if l == p.lang {
			p.Raw(` aria-current="true"`)
		}
		p.Raw(">").Escaped(l.name).Raw("</a></li>")
	}
	return p.Raw("</ul></details>").Take()
}

// siteTitle is the configured title, or else the vocabularies'.
func (p *page) siteTitle() locale.Text {
	if title := p.site.pub.Project.Title; title != "" {
		return p.Translate(translation.SiteSubject, "title", title)
	}
	const most = 3
	own := p.Graph.Own()
	title := p.vocabularyTitle(p.Graph.Vocabularies[0])
	for i := 1; i < min(len(own), most); i++ {
		next := p.vocabularyTitle(own[i])
		if title.Value += " · " + next.Value; next.Language != title.Language {
			title.Language = ""
		}
	}
	if len(own) > most {
		title.Value += " (+" + strconv.Itoa(len(own)-most) + ")"
	}
	return title
}

// checkNames reports pages and static files whose paths a file system would take for one.
func (s *Site) checkNames() diag.List {
	var problems diag.List
	origins := map[string]string{}
	claim := func(sitePath, origin string) {
		key := route.Fold(sitePath)
		if first, taken := origins[key]; taken {
			problems.Add(diag.Errorf(diag.Position{File: origin}, "name-clash", "its name differs from that of %s only in case", first).
				WithHint("rename one: on macOS and Windows, one would overwrite the other"))
		}
		origins[key] = origin
	}
	for _, own := range s.pub.Pages {
		claim(route.Page(own.Name), own.File)
	}
	for _, name := range s.theme.StaticNames() {
		claim(route.Asset(name), s.theme.StaticOrigin(name))
		if dir := route.Fold(path.Dir(route.Asset(name))) + "/"; strings.HasPrefix(dir, route.AnchorsDir) || s.isGeneratedDir(dir) {
			problems.Add(diag.Errorf(diag.Position{File: s.theme.StaticOrigin(name)}, "name-clash", "the site keeps its own files in %s", dir).
				WithHint("move the file to another folder"))
		}
	}
	return problems
}

func (s *Site) isGeneratedDir(dir string) bool {
	for _, tag := range s.pub.Languages {
		if dir == route.Fold(route.SearchDir(tag)) || dir == route.Fold(route.TreeDir(tag)) {
			return true
		}
	}
	return false
}

func (s *Site) addNotFound() {
	s.addUnlistedPage(route.NotFound, func(p *page) (layout, error) {
		// A host shows this page at whatever address was missed, where relative links would break.
		if base := s.pub.Project.BaseURL; base != "" {
			address, _ := url.Parse(base)
			p.root = template.HTMLEscapeString(cmp.Or(address.EscapedPath(), "/"))
			p.home, p.dir = p.root+p.lang.root, "\x00"
		}
		return p.render(layout{kind: "404", title: p.Say("Page not found").Value}, struct {
			words
			Home string
		}{p.words(), p.home})
	})
}
