package theme

import (
	"errors"
	"html/template"
	"io"
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/html"

	"github.com/dcdocs/dcdocs/sitegen/internal/diag"
)

type templates struct {
	files    map[string]file
	minified *template.Template
	// asWritten has the lines that an error must name. It is parsed only when there is one.
	asWritten func() (*template.Template, diag.List)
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
	return t, append(problems, faults...)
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

// Execute runs a template. A fault of the template's is returned as a diag.Problem.
func (t *templates) Execute(w io.Writer, name string, data any) error {
	guarded := &errorKeeper{Writer: w}
	err := t.minified.ExecuteTemplate(guarded, name, data)
	if err == nil || guarded.err != nil {
		return guarded.err
	}
	if set, faults := t.asWritten(); faults == nil {
		if exact := set.ExecuteTemplate(io.Discard, name, data); exact != nil {
			err = exact
		}
	}
	return t.problem(err)
}

// errorKeeper tells a writer's failure from a template's.
type errorKeeper struct {
	io.Writer
	err error
}

func (k *errorKeeper) Write(p []byte) (int, error) {
	n, err := k.Writer.Write(p)
	k.err = errors.Join(k.err, err)
	return n, err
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
	return diag.Errorf(at, "template", "%s", message).WithHint("docs/templates.md lists the templates and their data")
}
