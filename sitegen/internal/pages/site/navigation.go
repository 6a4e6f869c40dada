package site

import (
	"html/template"
	"net/url"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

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

// checkNavigation reports configured links that are unsafe, or lead to no file of the site.
func (s *Site) checkNavigation() diag.List {
	var problems diag.List
	p := s.languages[0].newPage(route.Specification)
	defer p.release()
	for _, configured := range s.pub.Project.Theme.Links {
		address, err := url.Parse(configured.URL)
		if _, outside := richtext.Href(configured.URL); outside {
			continue
		}
		if err == nil && address.Scheme == "" && address.Host == "" {
			if address, err = url.Parse(p.resolve(configured.URL, "")); err == nil {
				if _, exists := s.Find(address.Path); exists {
					continue
				}
			}
		}
		problems.Add(diag.Errorf(configured.At, "config-value", "a link cannot lead to %q", configured.URL).
			WithHint("give a whole web address, a page such as guide.md, or the path of a file of the site"))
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
