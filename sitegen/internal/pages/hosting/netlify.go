package hosting

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// netlifyRedirects choose a language but never a format, as Netlify cannot test Accept. Nor can it
// test for a file, and a rule must be forced to get past a landing page; so where the site has
// files of its own, which a forced rule would hide, the landing pages are left to do the work.
func (m *Map) netlifyRedirects() string {
	var text strings.Builder
	text.WriteString(generatedNote + m.netlifyMoves())
	base := route.Escape(m.base.Path)
	redirect := func(from, page string) {
		for _, o := range m.languages.offers[1:] {
			fmt.Fprintf(&text, "%s%s %s%s%s 303! Language=%s\n",
				base, from, base, m.in.Routes.LanguageRoot(o.value), page, strings.Join(o.names, ","))
		}
		fmt.Fprintf(&text, "%s%s %s%s 303!\n", base, from, base, page)
	}
	for _, address := range m.exactAddresses() {
		_, hasTwin := m.exact[address+"/"] // Netlify ignores a slash at the end
		if !hasTwin && !m.overlapsSite(address) {
			redirect(route.Escape(address), route.Escape(m.exact[address].page)+".html")
		}
	}
	for _, p := range m.patterns {
		shared := slices.ContainsFunc(m.patterns, func(other pattern) bool { return other != p && strings.HasPrefix(other.prefix, p.prefix) })
		if strings.HasSuffix(p.prefix, "/") && !shared && !m.overlapsSite(p.prefix) {
			redirect(route.Escape(p.prefix)+"*", route.Escape(p.folder)+":splat.html")
		}
	}
	return text.String()
}

// overlapsSite reports whether Netlify, which ignores case and ".html", could take an address for
// one of the site's own files or folders.
func (m *Map) overlapsSite(address string) bool {
	first, _, _ := strings.Cut(text.FoldPath(address), "/")
	return address == "" || m.isSiteFile(first) || m.isSiteFile(first+".html") ||
		slices.ContainsFunc(m.siteFolders(), func(folder string) bool { return text.FoldPath(folder) == first })
}

func (m *Map) netlifyHeaders() string {
	var text strings.Builder
	base := route.Escape(m.base.Path)
	text.WriteString(generatedNote + base + "*\n  X-Content-Type-Options: nosniff\n")
	for _, extension := range dataExtensions() {
		fmt.Fprintf(&text, "%s*.%s\n  Content-Type: %s\n  Access-Control-Allow-Origin: *\n", base, extension, typeOf(extension))
	}
	return text.String()
}
