package html

import (
	"cmp"
	"html/template"
	"net/url"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// place is where a page lies, which its links are relative to.
type place struct {
	dir  string // from the language's root; links to files below it start from there
	home string // the way to the language's root
	root string // the way to the site's root
}

// anyFolder is a dir that nothing is below, so that every link goes by way of the root.
const anyFolder = "\x00"

func (w *Writer) placeOf(page *view.Page) place {
	// A host shows this page at whatever address was missed, where relative links would break.
	if base := w.site.Publication.Project.BaseURL; page.Unplaced && base != "" {
		address, _ := url.Parse(base) // the configuration has checked it
		root := template.HTMLEscapeString(cmp.Or(address.EscapedPath(), "/"))
		return place{anyFolder, root + w.language.Root, root}
	}
	dir := page.Path[:strings.LastIndexByte(page.Path, '/')+1]
	return place{route.Escape(dir), route.Root(page.Path), route.Root(w.language.Root + page.Path)}
}

// way returns the link to a target in two pieces, less its suffix.
func (at *place) way(target *view.Target) (start, rest string) {
	switch {
	case target.Place == view.InFile && at.home != at.root:
		return at.root, target.Path
	case target.Place != view.InFile && target.Place != view.OnPage:
		return "", target.Path
	case strings.HasPrefix(target.Path, at.dir):
		return "", target.Path[len(at.dir):]
	case strings.HasPrefix(at.dir, route.TermsDir) && strings.HasPrefix(target.Path, route.TermsDir):
		return at.home[len("../"):], target.Path[len(route.TermsDir):]
	}
	return at.home, target.Path
}

// href returns the link to a target, which is empty if that is nowhere.
func (at *place) href(target view.Target) string {
	start, rest := at.way(&target)
	return start + rest + target.Suffix
}
