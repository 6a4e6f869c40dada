package hosting

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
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
	languages := m.netlifyLanguages()
	write := func(from, page string) {
		for _, o := range languages {
			fmt.Fprintf(&text, "%s%s %s%s%s 303! Language=%s\n",
				base, from, base, m.in.Routes.LanguageRoot(o.value), page, strings.Join(o.names, ","))
		}
		fmt.Fprintf(&text, "%s%s %s%s 303!\n", base, from, base, page)
	}
	// Netlify compares a path as it was sent, and browsers do not escape these marks. A colon at the
	// start of a name would make it a placeholder.
	asSent := strings.NewReplacer("/%3A", "/%3A", "%3A", ":", "%40", "@", "%2B", "+")
	redirect := func(from, page string) {
		write(from, page)
		if sent := asSent.Replace("/" + from)[1:]; sent != from {
			write(sent, page)
		}
	}
	for _, address := range m.exactAddresses() {
		_, hasTwin := m.exact[address+"/"] // Netlify ignores a slash at the end
		if !hasTwin && !m.overlapsSite(address) {
			redirect(route.Escape(address), route.Escape(m.exact[address].page)+".html")
		}
	}
	for _, address := range m.missedOnNetlify() {
		if _, listed := m.exact[address]; !listed && !m.overlapsSite(address) {
			a, _ := m.find(address)
			redirect(route.Escape(address), route.Escape(a.page)+".html")
		}
	}
	for _, p := range m.netlifyPatterns() {
		if strings.HasSuffix(p.prefix, "/") { // unlike a splat, a placeholder leaves out a slash at the end
			redirect(route.Escape(p.prefix)+":name", route.Escape(p.folder)+":name.html")
		} else {
			redirect(route.Escape(p.prefix)+"*", route.Escape(p.folder)+":splat.html")
		}
	}
	return text.String()
}

func (m *Map) netlifyPatterns() []pattern {
	return slices.DeleteFunc(slices.Clone(m.patterns), func(p pattern) bool {
		return !strings.HasSuffix(p.prefix, "/") && !strings.HasSuffix(p.prefix, ":") || m.overlapsSite(p.prefix) ||
			slices.ContainsFunc(m.patterns, func(other pattern) bool { return other != p && strings.HasPrefix(other.prefix, p.prefix) })
	})
}

// netlifyLanguages puts names with subtags first, since the first rule that fits wins and "zh" fits
// "zh-TW". The source language needs a rule only for such names.
func (m *Map) netlifyLanguages() []offer {
	var narrow, broad []offer
	for i, o := range m.languages.offers {
		for _, name := range o.names {
			if strings.Contains(name, "-") && len(m.languages.offers) > 1 {
				narrow = append(narrow, offer{value: o.value, names: []string{name}})
			} else if i > 0 {
				broad = append(broad, offer{value: o.value, names: []string{name}})
			}
		}
	}
	slices.SortStableFunc(narrow, func(a, b offer) int { return strings.Count(b.names[0], "-") - strings.Count(a.names[0], "-") })
	return append(narrow, broad...)
}

// missedOnNetlify lists the promised addresses that neither a pattern nor a file answers rightly.
// Netlify ignores the case of files, and serves "name.html" before "name/index.html".
func (m *Map) missedOnNetlify() []string {
	folders, pages, prefixes := map[string]bool{}, map[string]string{}, map[string]bool{}
	for _, file := range m.landings {
		if folder, isIndex := strings.CutSuffix(file.Path, "/"+route.Specification); isIndex {
			folders[folder] = true
		} else {
			pages[text.FoldPath(file.Path)] = file.Path
		}
	}
	for _, p := range m.netlifyPatterns() {
		prefixes[p.prefix] = true
	}
	var missed []string
	for _, address := range m.promised {
		bare := strings.TrimSuffix(address, "/")
		page, hasPage := pages[text.FoldPath(bare+".html")]
		hasPage = hasPage || !strings.Contains(bare, "/") && m.isSiteFile(bare+".html")
		lands := page == bare+".html" || !hasPage && folders[bare]
		a, _ := m.find(address)
		isFile := bare == "" || a.page == bare || path.Ext(bare) != "" && m.isSiteFile(bare)
		if !lands && !isFile && !prefixes[bare[:strings.LastIndexAny(bare, "/:")+1]] {
			missed = append(missed, address)
		}
	}
	slices.Sort(missed)
	return slices.Compact(missed)
}

// checkNetlify warns of what no rule can mend. With rules for a server too, that may be the host.
func (m *Map) checkNetlify() diag.List {
	if !m.hasRules("netlify") || m.hasRules("apache") || m.hasRules("nginx") {
		return nil
	}
	lost := slices.DeleteFunc(m.missedOnNetlify(), func(address string) bool { return !m.overlapsSite(address) })
	if len(lost) == 0 {
		return nil
	}
	warning := strandedWarning(lost)
	warning.Message = strings.Replace(warning.Message, "a host with no rules", "Netlify", 1)
	return diag.List{warning.WithHint("Netlify ignores the case of files, and a rule here could hide the site's own; " +
		"use Apache, nginx or dcdocs serve, or waive this warning")}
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
