package theme

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/css"
	"github.com/tdewolff/minify/v2/js"
	"github.com/tdewolff/parse/v2"

	"github.com/dcdocs/dcdocs"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
)

// mainStylesheet is the file that the configured accent colours are added to.
const mainStylesheet = "site.css"

// StaticNames returns the names of the static files, in order.
func (t *Theme) StaticNames() []string { return slices.Sorted(maps.Keys(t.static)) }

// HasStatic reports whether there is a static file of a name.
func (t *Theme) HasStatic(name string) bool {
	_, found := t.static[name]
	return found
}

// LeaveOut drops one of the theme's own static files, which a site has no use for. It keeps one that the
// project has changed.
func (t *Theme) LeaveOut(name string) {
	ours, _ := file{origin: path.Join(project.StaticDir, name), embedded: true}.text()
	if used, _ := t.static[name].text(); bytes.Equal(used, ours) {
		delete(t.static, name)
	}
}

// StaticOrigin returns the path that a static file comes from.
func (t *Theme) StaticOrigin(name string) string { return t.static[name].origin }

// WriteStatic writes a static file: a stylesheet or script minified, and anything else as it is.
func (t *Theme) WriteStatic(w io.Writer, name string) error {
	f := t.static[name]
	var minifier minify.MinifierFunc
	switch strings.ToLower(path.Ext(name)) {
	case ".css":
		minifier = css.Minify
	case ".js":
		minifier = js.Minify
	default:
		return f.copyTo(w)
	}
	text, problems := f.text()
	if i := slices.IndexFunc(problems, func(p diag.Problem) bool { return p.Severity == diag.Error }); i >= 0 {
		return problems[i]
	}
	if name == mainStylesheet {
		text = append(text, t.accents...)
	}
	err := minifier(minify.New(), w, bytes.NewReader(text), nil)
	if fault, ok := errors.AsType[*parse.Error](err); ok {
		return diag.Errorf(diag.Position{File: f.origin, Line: fault.Line, Column: fault.Column}, "static-syntax", "%s", fault.Message).
			WithHint("a browser could not read this file either")
	}
	return err
}

// Copy writes a file of the project's as it is.
func Copy(w io.Writer, path string) error { return file{origin: path}.copyTo(w) }

func (f file) copyTo(w io.Writer) error {
	open := func(name string) (fs.File, error) { return os.Open(name) }
	if f.embedded {
		open = dcdocs.Theme().Open
	} else if info, err := os.Stat(f.origin); err == nil && !info.Mode().IsRegular() {
		return diag.Unreadable(f.origin, errors.New("not an ordinary file")) // opening a pipe would hang
	}
	source, err := open(f.origin)
	if err != nil {
		return diag.Unreadable(f.origin, err)
	}
	defer source.Close()
	_, err = io.Copy(w, source)
	return err
}
