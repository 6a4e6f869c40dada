package oldsite

import (
	"io/fs"
	"maps"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/redirect"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/site"
)

// address is a decoded path from the site's root, and perhaps a fragment.
type address struct {
	at             diag.Position
	path, fragment string
}

func read(source, baseURL string) ([]address, diag.List) {
	info, err := os.Stat(source)
	switch {
	case err != nil:
		return nil, diag.List{diag.Unreadable(source, err)}
	case info.IsDir():
		return readFolder(source)
	case isPage(source):
		return readPage(source, filepath.Base(source))
	}
	return readList(source, baseURL)
}

func isPage(file string) bool {
	return slices.Contains([]string{".html", ".htm", ".xhtml"}, strings.ToLower(path.Ext(file)))
}

// readFolder leaves out styles, scripts and pictures, which nobody cites.
func readFolder(dir string) (addresses []address, problems diag.List) {
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		file := filepath.Join(dir, filepath.FromSlash(name))
		switch {
		case err != nil:
			problems.Add(diag.Unreadable(file, err))
		case name != "." && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case entry.IsDir() || path.Base(name) == route.NotFound || name == route.Sitemap:
		case isPage(name):
			found, more := readPage(file, name)
			addresses, problems = append(addresses, found...), append(problems, more...)
		case redirect.IsRDF(name) || slices.Contains([]string{".csv", ".pdf"}, path.Ext(name)):
			addresses = append(addresses, address{at: diag.Position{File: file}, path: name})
		}
		return nil
	})
	return addresses, problems
}

func readPage(file, name string) ([]address, diag.List) {
	content, problems := textfile.Read(file)
	at := diag.Position{File: file}
	addresses := []address{{at: at, path: name}}
	for _, id := range slices.Sorted(maps.Keys(site.ReadAnchors(content).IDs)) {
		addresses = append(addresses, address{at, name, id})
	}
	return addresses, problems
}

func readList(file, baseURL string) ([]address, diag.List) {
	content, problems := textfile.Read(file)
	base, _ := url.Parse(baseURL) // it was checked, or is empty
	var addresses []address
	for i, line := range strings.Split(string(content), "\n") {
		if line = strings.TrimSpace(line); line == "" || line == "#" || strings.HasPrefix(line, "# ") {
			continue
		}
		at := diag.Position{File: file, Line: i + 1}
		page, fragment, _ := strings.Cut(line, "#")
		page, _, _ = strings.Cut(page, "?")
		page = redirect.Decoded(page)
		if _, rest, isWhole := strings.Cut(page, "://"); isWhole {
			host, below, _ := strings.Cut(rest, "/")
			if page = "/" + below; !strings.EqualFold(host, base.Host) || !strings.HasPrefix(page+"/", base.Path) {
				problems.Add(diag.Warningf(at, code, "%q is not under base_url", line).
					WithHint("set base_url to the old site's address, or list paths from its root"))
				continue
			}
		}
		if page+"/" == base.Path {
			page = ""
		}
		page = strings.TrimPrefix(strings.TrimPrefix(strings.TrimPrefix(page, base.Path), "./"), "/")
		addresses = append(addresses, address{at, page, redirect.Decoded(fragment)})
	}
	return addresses, problems
}
