package hosting

import (
	_ "embed"
	"fmt"
	"html"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

//go:embed landing.js
var landingScript string

const landingScriptName = "landing.js"

// placeLandings puts a page at each promised address. A folder with an index works on every host.
// Where that folder's name is taken but for case, "name.html" still works on most, GitHub Pages
// among them. An address that no file can stand for is left to the rules, if there are any.
func (m *Map) placeLandings() diag.List {
	if len(m.promised) == 0 {
		return nil
	}
	names, iris := m.siteNames(), sync.OnceValue(m.irisByPage)
	place := func(bare, address string) bool {
		for _, file := range []string{bare + "/" + route.Specification, bare + ".html"} {
			if isPortable(file) && m.leavesSiteAlone(file) && names.take(file) {
				m.landings = append(m.landings, textFile(file, func() string { return m.landingPage(file, address, iris()) }))
				return true
			}
		}
		a, _ := m.find(address)
		return a.page == address // the page itself is "name.html"
	}
	var stranded []string
	seen := map[string]bool{}
	for i, address := range m.promised {
		bare := strings.TrimSuffix(address, "/")
		// All of the assets' folder is kept for the site, but a name with no extension is no file there.
		if bare == "" || seen[bare] || path.Ext(bare) != "" && m.isSiteFile(bare) {
			continue
		}
		seen[bare] = true
		if !place(bare, address) && i < m.iriCount {
			stranded = append(stranded, address)
		}
	}
	if len(m.landings) > 0 {
		m.landings = append(m.landings, textFile(route.Asset(landingScriptName), func() string { return landingScript }))
	}
	if len(stranded) == 0 || m.in.Config.HasHostRules() {
		return nil
	}
	return diag.List{strandedWarning(stranded)}
}

// ListAddresses quotes the first few addresses for a message.
func ListAddresses(addresses []string) string {
	const mostNamed = 20
	var named []string
	for _, address := range addresses[:min(len(addresses), mostNamed)] {
		named = append(named, strconv.Quote(address))
	}
	list := strings.Join(named, ", ")
	if rest := len(addresses) - len(named); rest > 0 {
		list += fmt.Sprintf(" and %d more", rest)
	}
	return list
}

func strandedWarning(addresses []string) diag.Problem {
	list := ListAddresses(addresses)
	return diag.Warningf(diag.Position{}, "landing-missing", "on a host with no rules, nothing under base_url will answer for %s", list).
		WithHint("a landing page cannot have a name that Windows forbids, that starts with a dot, or that is taken but for case; " +
			"set hosting.rules, or waive this warning if dcdocs serve is the host")
}

// irisByPage gives what each answer's page describes.
func (m *Map) irisByPage() map[string]string {
	iris := map[string]string{}
	for _, v := range m.in.Graph.Vocabularies {
		iris[m.in.Routes.Vocabulary(v)] = v.Namespace
	}
	for _, term := range slices.Concat(m.in.Graph.Terms, m.in.Removed) {
		iris[m.in.Routes.Term(term)] = term.IRI
	}
	return iris
}

// landingPage moves on by itself. The script does so first, as it can keep the fragment of a hash
// IRI and choose a language, which a refresh cannot.
func (m *Map) landingPage(file, address string, iris map[string]string) string {
	a, _ := m.find(address)
	root, page := route.Root(file), route.Escape(a.page+".html")
	var names []string
	for _, o := range m.languages.offers {
		for _, name := range o.names {
			names = append(names, name+"="+m.in.Routes.LanguageRoot(o.value))
		}
	}
	var links strings.Builder
	if iri, safe := richtext.Href(iris[a.page]); safe {
		fmt.Fprintf(&links, "<link rel=\"schema.DCTERMS\" href=\"%s\">\n<link rel=\"DCTERMS.subject\" href=\"%s\">\n", rdf.DCTerms, html.EscapeString(iri))
	}
	if m.in.BaseURL != "" {
		fmt.Fprintf(&links, "<link rel=\"canonical\" href=\"%s\">\n", html.EscapeString(m.in.BaseURL+page))
	}
	if a.data != "" {
		if m.in.NoTermFiles {
			a.data = a.vocabularyData
		}
		fmt.Fprintf(&links, "<link rel=\"alternate\" type=\"text/turtle\" href=\"%s.ttl\">\n", root+route.Escape(a.data))
	}
	return fmt.Sprintf(`<!doctype html>
<html lang="%[1]s">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>%[2]s</title>
<script src="%[3]s%[5]s" data-root="%[3]s" data-page="%[4]s" data-languages="%[6]s"></script>
<meta http-equiv="refresh" content="0; url=%[3]s%[4]s">
<link rel="schema.DC" href="%[8]s">
<meta name="DC.title" content="%[2]s">
%[7]s</head>
<body>
<main><h1><a href="%[3]s%[4]s">%[2]s</a></h1></main>
</body>
</html>
`, m.in.Languages[0], html.EscapeString(path.Base(address)), root, page,
		route.Asset(landingScriptName), strings.Join(names, " "), links.String(), rdf.DC)
}

// isPortable reports whether a path is legal on Windows, and would be served.
func isPortable(file string) bool {
	const maxSegmentBytes = 200
	for segment := range strings.SplitSeq(strings.ToLower(file), "/") {
		stem, _, _ := strings.Cut(segment, ".")
		stem = strings.TrimRight(stem, " ")
		isPort := (strings.HasPrefix(stem, "com") || strings.HasPrefix(stem, "lpt")) &&
			len([]rune(stem)) == 4 && strings.ContainsAny(stem[3:], "0123456789¹²³")
		if isPort || slices.Contains([]string{"", "con", "prn", "aux", "nul", "conin$", "conout$"}, stem) ||
			strings.ContainsAny(segment, `<>:"\|?*`) || strings.TrimRight(segment, ". ") != segment || len(segment) > maxSegmentBytes {
			return false
		}
	}
	return true
}
