package site

import (
	"net/url"
	"path"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/theme"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// checkNames reports pages and static files whose paths a file system would take for one.
func checkNames(pub *publication.Publication, look *theme.Theme) diag.List {
	var problems diag.List
	origins := map[string]string{}
	claim := func(sitePath, origin string) {
		key := text.FoldPath(sitePath)
		if first, taken := origins[key]; taken {
			problems.Add(diag.Errorf(diag.Position{File: origin}, "name-clash", "its name differs from that of %s only in case", first).
				WithHint("rename one: on macOS and Windows, one would overwrite the other"))
		}
		origins[key] = origin
	}
	for _, own := range pub.Pages {
		claim(route.Page(own.Name), own.File)
	}
	for _, file := range pub.Project.AttachedFiles {
		claim(attachmentPath(pub.Project, file), file)
	}
	for _, name := range look.StaticNames() {
		claim(route.Asset(name), look.StaticOrigin(name))
		if dir := text.FoldPath(path.Dir(route.Asset(name))) + "/"; strings.HasPrefix(dir, route.AnchorsDir) || isGeneratedDir(pub, dir) {
			problems.Add(diag.Errorf(diag.Position{File: look.StaticOrigin(name)}, "name-clash", "the site keeps its own files in %s", dir).
				WithHint("move the file to another folder"))
		}
	}
	return problems
}

func isGeneratedDir(pub *publication.Publication, dir string) bool {
	for _, tag := range pub.Languages {
		for _, generated := range []string{route.SearchDir(tag), route.TreeDir(tag), route.PreviewDir(tag)} {
			if dir == text.FoldPath(generated) {
				return true
			}
		}
	}
	return false
}

// checkNavigation reports configured links that are unsafe, or lead to no file of the site.
func checkNavigation(s *Site) diag.List {
	var problems diag.List
	for _, configured := range s.Views.Publication.Project.Theme.Links {
		if _, outside := richtext.Href(configured.URL); outside {
			continue
		}
		if address, err := url.Parse(configured.URL); err == nil && address.Scheme == "" && address.Host == "" {
			target := s.Views.Languages[0].Reader().Resolve(configured.URL, "")
			if file, _ := url.PathUnescape(target.Path); target.Place != view.Outside && s.has(file) {
				continue
			}
		}
		problems.Add(diag.Errorf(configured.At, "config-value", "a link cannot lead to %q", configured.URL).
			WithHint("give a whole web address, a page such as guide.md, or the path of a file of the site"))
	}
	return problems
}

// CheckDownloads warns of the statements that the RDF/XML downloads must leave out.
func (s *Site) CheckDownloads() diag.List {
	g := s.Views.Publication.Graph
	return syntax.CheckRDFXML(g.RDF, g.Statements())
}
