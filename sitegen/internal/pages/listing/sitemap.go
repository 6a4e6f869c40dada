package listing

import (
	"bufio"
	"html"
	"io"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// sitemapSize is the most addresses that the protocol allows in one file.
const sitemapSize = 50_000

// Sitemaps gives, by path, the files that list some pages in every language. Past the protocol's
// limit, sitemap.xml is an index of sitemaps.
func Sitemaps(s *view.Site, pages []string) map[string]func(io.Writer) error {
	total := len(pages) * len(s.Languages)
	address := func(i int) string { return s.Languages[i/len(pages)].Root + pages[i%len(pages)] }
	list := func(set, item string, from, to int, path func(int) string) func(io.Writer) error {
		return func(w io.Writer) error {
			out, base := bufio.NewWriter(w), html.EscapeString(s.Publication.Project.BaseURL)
			_, _ = out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n")
			if base == "" {
				_, _ = out.WriteString("<!-- Search engines need whole addresses here: set base_url in dcdocs.yaml. -->\n")
			}
			_, _ = out.WriteString("<" + set + ` xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">` + "\n")
			for i := from; i < to; i++ {
				_, _ = out.WriteString("<" + item + "><loc>" + base + route.Escape(path(i)) + "</loc></" + item + ">\n")
			}
			_, _ = out.WriteString("</" + set + ">\n")
			return out.Flush()
		}
	}
	if total <= sitemapSize {
		return map[string]func(io.Writer) error{route.Sitemap: list("urlset", "url", 0, total, address)}
	}
	parts := (total + sitemapSize - 1) / sitemapSize
	partPath := func(i int) string { return route.Part(route.Sitemap, i+2) }
	files := map[string]func(io.Writer) error{route.Sitemap: list("sitemapindex", "sitemap", 0, parts, partPath)}
	for i := range parts {
		files[partPath(i)] = list("urlset", "url", i*sitemapSize, min(total, (i+1)*sitemapSize), address)
	}
	return files
}
