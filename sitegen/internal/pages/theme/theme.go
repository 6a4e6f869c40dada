// Package theme holds the templates and static files of a site: the embedded ones, each replaced by
// the project's file of the same name.
//
// Templates are minified once, when they are loaded, since minifying every page would cost a quarter
// of making it.
package theme

import (
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"github.com/dcdocs/dcdocs"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
)

// Theme is a loaded theme. It is safe for concurrent use.
type Theme struct {
	*templates
	static  map[string]file
	accents string
}

// file is a template or a static file.
type file struct {
	origin   string // what a problem calls it
	embedded bool
}

// Load reads the theme of a project. It returns nil beside errors.
func Load(p *project.Project) (*Theme, diag.List) {
	t := &Theme{static: overlay(p, project.StaticDir, p.StaticFiles), accents: accentRules(p.Theme)}
	var problems diag.List
	t.templates, problems = loadTemplates(overlay(p, project.TemplatesDir, p.TemplateFiles))
	if logo := LogoName(p); logo != "" && !t.HasStatic(logo) {
		problems.Add(diag.Errorf(p.Position("theme.logo"), "config-value", "the logo %s is not in %s/", logo, project.StaticDir).
			WithHint("put the image there, and give its name"))
	}
	if problems.HasErrors() {
		return nil, problems
	}
	return t, problems
}

// LogoName returns the logo's name within static/, or "".
func LogoName(p *project.Project) string {
	return strings.TrimPrefix(filepath.ToSlash(p.Theme.Logo), project.StaticDir+"/")
}

// overlay lists a folder of the theme by names within it.
func overlay(p *project.Project, dir string, overrides []string) map[string]file {
	files := map[string]file{}
	entries, _ := fs.ReadDir(dcdocs.Theme(), dir) // embedded, so it cannot fail
	for _, entry := range entries {
		if !entry.IsDir() {
			files[entry.Name()] = file{origin: path.Join(dir, entry.Name()), embedded: true}
		}
	}
	for _, override := range overrides {
		if name, err := filepath.Rel(p.Path(dir), override); err == nil {
			files[filepath.ToSlash(name)] = file{origin: override}
		}
	}
	return files
}

// text reads a file as UTF-8.
func (f file) text() ([]byte, diag.List) {
	if !f.embedded {
		return textfile.Read(f.origin)
	}
	data, err := fs.ReadFile(dcdocs.Theme(), f.origin)
	if err != nil {
		return nil, diag.List{diag.Unreadable(f.origin, err)}
	}
	return data, nil
}
