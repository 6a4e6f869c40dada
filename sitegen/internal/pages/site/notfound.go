package site

import (
	"cmp"
	"html/template"
	"net/url"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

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
