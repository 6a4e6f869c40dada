package hosting

import (
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// isSiteFile reports whether a path, in any case, is or may one day be one of the site's files.
func (m *Map) isSiteFile(file string) bool {
	file = text.FoldPath(file)
	if tag, rest, _ := strings.Cut(file, "/"); slices.ContainsFunc(m.in.Languages[1:], func(have string) bool { return strings.EqualFold(have, tag) }) {
		file = rest
	}
	folder, _, nested := strings.Cut(file, "/")
	if !nested {
		return isRuleFile(file) || slices.Contains([]string{
			route.Specification, route.Print, route.Alphabet, route.Hierarchy, route.Translations, route.NotFound,
			route.TermList, route.Sitemap,
		}, file)
	}
	mediaType, _ := MediaType(file)
	return folder+"/" == route.AssetsDir || mediaType != unknownType && slices.Contains(fixedFolders(), folder)
}

// leavesSiteAlone reports whether a landing page neither is one of the site's files nor needs a
// folder where one of them is. In the site's folders only the site knows which pages there are,
// and it drops a landing page that is in the way; no term's page is called "index".
func (m *Map) leavesSiteAlone(file string) bool {
	inSiteFolder := strings.Contains(strings.TrimPrefix(file, m.languageRootOf(file)), "/")
	if m.isSiteFile(file) && (!inSiteFolder || path.Base(file) != route.Specification || strings.HasPrefix(file, route.AssetsDir)) {
		return false
	}
	for folder := path.Dir(file); folder != "."; folder = path.Dir(folder) {
		if m.isSiteFile(folder) {
			return false
		}
	}
	return true
}

func fixedFolders() []string {
	return []string{
		path.Dir(route.TermsDir), path.Dir(route.ClassesDir), path.Dir(route.DownloadsDir), path.Dir(route.AssetsDir),
		path.Dir(route.Releases), path.Dir(route.Page("any")), path.Dir(route.SectionList("any")),
	}
}

// siteFolders lists the folders at the site's root.
func (m *Map) siteFolders() []string { return append(fixedFolders(), m.in.Languages[1:]...) }

// names holds the spelling of each file and folder in use, by its folded path. That of a folder
// ends in a slash.
type names map[string]string

func (m *Map) siteNames() names {
	taken := names{}
	folders := m.siteFolders()
	for _, p := range m.patterns {
		folders = append(folders, strings.TrimSuffix(p.folder, "/"))
	}
	for _, tag := range m.in.Languages {
		for _, folder := range folders {
			folder = m.in.Routes.LanguageRoot(tag) + folder
			taken[text.FoldPath(folder)] = folder + "/"
		}
	}
	taken[route.Releases] = route.Releases
	return taken
}

// take claims a file and its folders, unless one of them is in use in another way or spelling.
func (n names) take(file string) bool {
	if _, taken := n[text.FoldPath(file)]; taken {
		return false
	}
	for folder := path.Dir(file); folder != "."; folder = path.Dir(folder) {
		if spelling, taken := n[text.FoldPath(folder)]; taken && spelling != folder+"/" {
			return false
		}
	}
	n[text.FoldPath(file)] = file
	for folder := path.Dir(file); folder != "."; folder = path.Dir(folder) {
		n[text.FoldPath(folder)] = folder + "/"
	}
	return true
}
