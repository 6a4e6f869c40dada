package hosting

import (
	_ "embed"
	"fmt"
	"html"
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/route"
)

//go:embed landing.js
var landingScript string

const landingScriptName = "landing.js"

// landingFiles put a page at each promised address. A folder with an index works on every host.
// Where that folder's name is taken but for case, "name.html" still works on most, GitHub Pages
// among them. An address that no file can stand for is left to the rules.
func (m *Map) landingFiles() []File {
	if len(m.promised) == 0 {
		return nil
	}
	names := m.siteNames()
	var files []File
	landed := map[string]bool{}
	for _, address := range m.promised {
		bare := strings.TrimSuffix(address, "/")
		if bare == "" || landed[bare] || m.isSiteFile(bare) {
			continue
		}
		landed[bare] = true
		for _, file := range []string{bare + "/" + route.Specification, bare + ".html"} {
			if isPortable(file) && m.leavesSiteAlone(file) && names.take(file) {
				files = append(files, textFile(file, func() string { return m.landingPage(file, address) }))
				break
			}
		}
	}
	if len(files) == 0 {
		return nil
	}
	return append(files, textFile(route.Asset(landingScriptName), func() string { return landingScript }))
}

// landingPage moves on by itself. The script does so first, as it can keep the fragment of a hash
// IRI and choose a language, which a refresh cannot.
func (m *Map) landingPage(file, address string) string {
	a, _ := m.find(address)
	root, page := route.Root(file), route.Escape(a.page+".html")
	var names []string
	for _, o := range m.languages.offers {
		for _, name := range o.names {
			names = append(names, name+"="+m.in.Routes.LanguageRoot(o.value))
		}
	}
	var links strings.Builder
	if m.in.BaseURL != "" {
		fmt.Fprintf(&links, "<link rel=\"canonical\" href=\"%s\">\n", html.EscapeString(m.in.BaseURL+page))
	}
	if a.data != "" {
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
%[7]s</head>
<body>
<main><h1><a href="%[3]s%[4]s">%[2]s</a></h1></main>
</body>
</html>
`, m.in.Languages[0], html.EscapeString(path.Base(address)), root, page,
		route.Asset(landingScriptName), strings.Join(names, " "), links.String())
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
