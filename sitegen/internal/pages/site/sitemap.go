package site

import (
	"bufio"
	"html"
	"io"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// sitemapSize is the most addresses that the protocol allows in one file.
const sitemapSize = 50_000

// addSitemap lists every page in every language. Past the protocol's limit, sitemap.xml is an
// index of sitemaps.
func (s *Site) addSitemap() {
	total := len(s.pages) * len(s.languages)
	address := func(i int) string { return s.languages[i/len(s.pages)].root + s.pages[i%len(s.pages)] }
	list := func(set, item string, from, to int, path func(int) string) func(io.Writer) error {
		return func(w io.Writer) error {
			out, base := bufio.NewWriter(w), html.EscapeString(s.pub.Project.BaseURL)
			_, _ = out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n<" + set + ` xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">` + "\n")
			for i := from; i < to; i++ {
				_, _ = out.WriteString("<" + item + "><loc>" + base + route.Escape(path(i)) + "</loc></" + item + ">\n")
			}
			_, _ = out.WriteString("</" + set + ">\n")
			return out.Flush()
		}
	}
	parts := partCount(total, sitemapSize)
	if parts == 1 {
		s.add(route.Sitemap, list("urlset", "url", 0, total, address))
		return
	}
	partPath := func(i int) string { return route.Part(route.Sitemap, i+2) }
	s.add(route.Sitemap, list("sitemapindex", "sitemap", 0, parts, partPath))
	for i := range parts {
		s.add(partPath(i), list("urlset", "url", i*sitemapSize, min(total, (i+1)*sitemapSize), address))
	}
}
