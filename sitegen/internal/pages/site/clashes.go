package site

import (
	"path"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// checkNames reports pages and static files whose paths a file system would take for one.
func (s *Site) checkNames() diag.List {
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
	for _, own := range s.pub.Pages {
		claim(route.Page(own.Name), own.File)
	}
	for _, file := range s.pub.Project.AttachedFiles {
		claim(s.attachmentPath(file), file)
	}
	for _, name := range s.theme.StaticNames() {
		claim(route.Asset(name), s.theme.StaticOrigin(name))
		if dir := text.FoldPath(path.Dir(route.Asset(name))) + "/"; strings.HasPrefix(dir, route.AnchorsDir) || s.isGeneratedDir(dir) {
			problems.Add(diag.Errorf(diag.Position{File: s.theme.StaticOrigin(name)}, "name-clash", "the site keeps its own files in %s", dir).
				WithHint("move the file to another folder"))
		}
	}
	return problems
}

func (s *Site) isGeneratedDir(dir string) bool {
	for _, tag := range s.pub.Languages {
		if dir == text.FoldPath(route.SearchDir(tag)) || dir == text.FoldPath(route.TreeDir(tag)) {
			return true
		}
	}
	return false
}
