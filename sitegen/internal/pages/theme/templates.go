package theme

import (
	"bytes"
	"cmp"
	"errors"
	"html/template"
	"io"
	"maps"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/html"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

type templates struct {
	files    map[string]file
	minified *template.Template
	// asWritten has the lines that an error must name. It is parsed only when there is one.
	asWritten func() (*template.Template, diag.List)

	shortcuts sync.Map // from shortcutKey to shortcut
	compiling sync.Mutex
}

func loadTemplates(files map[string]file) (*templates, diag.List) {
	maps.DeleteFunc(files, func(name string, _ file) bool { return path.Ext(name) != ".html" })
	t := &templates{files: files}
	sources := map[string]string{}
	var problems diag.List
	for name, f := range files {
		text, more := f.text()
		sources[name] = string(text)
		problems.Add(more...)
	}
	t.asWritten = sync.OnceValues(func() (*template.Template, diag.List) {
		return t.parse(sources, func(source string) string { return source })
	})
	var faults diag.List
	if t.minified, faults = t.parse(sources, minifyTemplate); faults != nil {
		t.minified, faults = t.asWritten()
	}
	if faults == nil {
		faults = t.checkOverrides()
	}
	return t, append(problems, faults...)
}

// checkOverrides has html/template analyse the project's templates as they were written, since the
// minifier would close an open quote or tag in silence.
func (t *templates) checkOverrides() diag.List {
	var problems diag.List
	for _, name := range slices.Sorted(maps.Keys(t.files)) {
		if t.files[name].embedded {
			continue
		}
		set, faults := t.asWritten()
		if faults != nil {
			return faults
		}
		if err := analyse(set, name); err != nil {
			problems.Add(t.problem(err))
		}
	}
	return problems
}

// analyse has html/template put its escapers into a template, which it does on the first run,
// whatever the data.
func analyse(set *template.Template, name string) error {
	if fault, found := errors.AsType[*template.Error](set.ExecuteTemplate(io.Discard, name, nil)); found {
		return fault
	}
	return nil
}

func (t *templates) parse(sources map[string]string, prepare func(string) string) (*template.Template, diag.List) {
	set := template.New("").Option("missingkey=error")
	var problems diag.List
	for _, name := range slices.Sorted(maps.Keys(sources)) {
		if _, err := set.New(name).Parse(prepare(sources[name])); err != nil {
			problems.Add(t.problem(err))
		}
	}
	return set, problems
}

func minifyTemplate(source string) string {
	minifier := html.Minifier{
		KeepDocumentTags: true, KeepEndTags: true, KeepQuotes: true, KeepDefaultAttrVals: true,
		TemplateDelims: html.GoTemplateDelims,
	}
	var small strings.Builder
	if err := minifier.Minify(minify.New(), &small, strings.NewReader(source), nil); err != nil {
		return source
	}
	return small.String()
}

// Append runs a template, and appends its output. A fault of the template's is returned as a
// diag.Problem.
func (t *templates) Append(dst []byte, name string, data any) ([]byte, error) {
	if quick := t.shortcut(name, data); quick != nil {
		if r := (run{out: dst}); quick(&r, reflect.ValueOf(data)) {
			return r.out, nil
		}
	}
	out := bytes.NewBuffer(dst)
	err := t.minified.ExecuteTemplate(out, name, data)
	if err == nil {
		return out.Bytes(), nil
	}
	if set, faults := t.asWritten(); faults == nil {
		err = cmp.Or(set.ExecuteTemplate(io.Discard, name, data), err)
	}
	return dst, t.problem(err)
}

type shortcutKey struct {
	name string
	data reflect.Type
}

func (t *templates) shortcut(name string, data any) shortcut {
	key := shortcutKey{name, reflect.TypeOf(data)}
	if known, found := t.shortcuts.Load(key); found {
		return known.(shortcut)
	}
	t.compiling.Lock()
	defer t.compiling.Unlock()
	var quick shortcut
	if analyse(t.minified, name) == nil {
		quick = compileTemplate(t.minified, name, key.data, 0)
	}
	t.shortcuts.Store(key, quick)
	return quick
}

var errorPlace = regexp.MustCompile(`(?s)^(?:html/)?template: ?([^:]+):(?:(\d+):)?(?:(\d+):)? ?(?:executing "[^"]*" )?(.*)$`)

func (t *templates) problem(err error) diag.Problem {
	at, message := diag.Position{}, err.Error()
	if match := errorPlace.FindStringSubmatch(message); match != nil {
		at.File, message = t.files[match[1]].origin, match[4]
		at.Line, _ = strconv.Atoi(match[2])
		if column, err := strconv.Atoi(match[3]); err == nil {
			at.Column = column + 1
		}
	}
	if fault, ok := errors.AsType[*template.Error](err); ok && fault.ErrorCode == template.ErrEndContext {
		text, _ := t.files[fault.Name].text()
		at.Line = 1 + bytes.Count(bytes.TrimSpace(text), []byte("\n"))
		message = "the template ends within a tag, a quoted attribute, a comment or a script"
	}
	return diag.Errorf(at, "template", "%s", message).WithHint("docs/templates.md lists the templates and their data")
}
