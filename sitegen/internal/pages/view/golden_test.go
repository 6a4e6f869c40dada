package view

import (
	"flag"
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

var update = flag.Bool("update", false, "rewrite the golden views")

// Each archive is a project, and under want/ the views of some of its pages. An empty file there asks
// -update for one more.
func TestGoldenViews(t *testing.T) {
	archives, _ := filepath.Glob("testdata/*.txtar")
	if len(archives) == 0 {
		t.Fatal("there are no golden views")
	}
	for _, name := range archives {
		t.Run(filepath.Base(name), func(t *testing.T) {
			source := testkit.ReadFile(t, name)
			site, archive := load(t, source), txtar.Parse([]byte(source))
			for i, file := range archive.Files {
				path, isWanted := strings.CutPrefix(file.Name, "want/")
				if !isWanted {
					continue
				}
				var got strings.Builder
				dump(&got, "page", reflect.ValueOf(pageAt(t, site, path)), 0)
				if archive.Files[i].Data = []byte(got.String()); !*update && got.String() != string(file.Data) {
					t.Errorf("if this is right, run with -update:\n%s", diff.Diff("want", file.Data, path, []byte(got.String())))
				}
			}
			if *update {
				testkit.WriteFile(t, name, string(txtar.Format(archive)))
			}
		})
	}
}

func load(t *testing.T, archive string) *Site {
	t.Helper()
	p, problems := project.Load([]string{testkit.Project(t, archive)}, "")
	if problems.HasErrors() {
		t.Fatal(problems)
	}
	pub, problems := publication.Load(p, nil)
	if pub == nil {
		t.Fatal(problems)
	}
	return NewSite(pub, &Cache{}, func(string) bool { return false })
}

func pageAt(t *testing.T, s *Site, path string) *Page {
	t.Helper()
	for series := range Pages(s) {
		for part := 1; part <= series.Parts; part++ {
			if i := slices.IndexFunc(s.Languages, func(l *Language) bool { return l.Root+series.Path(part) == path }); i >= 0 {
				page, err := series.Page(s.Languages[i], part)
				if err != nil {
					t.Fatal(err)
				}
				return page
			}
		}
	}
	t.Fatalf("there is no page %s", path)
	return nil
}

// undumped are the parts that other packages make, or that every page has alike.
var undumped = []string{"Reader", "Snippets", "Turtle", "Downloads", "IDs", "MainID", "Key"}

// dump writes what is not zero, with each text, link and simple value on one line.
func dump(out *strings.Builder, name string, v reflect.Value, depth int) {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	if !v.IsValid() || v.IsZero() || v.Kind() == reflect.Slice && v.Len() == 0 {
		return
	}
	line, whole := oneLine(v)
	fmt.Fprintln(out, strings.TrimRight(strings.Repeat("  ", depth)+name+" "+line, " "))
	switch {
	case whole:
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			dump(out, "-", v.Index(i), depth+1)
		}
	default:
		for field, value := range v.Fields() {
			if field.IsExported() && (!slices.Contains(undumped, field.Name) || field.Name == "Key" && value.Kind() == reflect.String) {
				dump(out, field.Name, value, depth+1)
			}
		}
	}
}

var formNames = strings.Fields("words symbol code sample verbatim prose keyword remark mention navigation phrase line isolated reworded deleted inserted essay picture")

func oneLine(v reflect.Value) (line string, whole bool) {
	when := func(set bool, text string) string {
		if set {
			return text
		}
		return ""
	}
	part := func(value any) string {
		line, _ := oneLine(reflect.ValueOf(value))
		return line
	}
	switch x := v.Interface().(type) {
	case Form:
		return formNames[x], true
	case Text:
		return fmt.Sprintf("%q", x.Value) + when(x.Language != "", "@"+x.Language) +
			when(x.Original != "", fmt.Sprintf(" from %q", x.Original)) + when(x.Earlier != "", fmt.Sprintf(" earlier %q", x.Earlier)), true
	case Target:
		return "<" + when(x.Place == InFile, "/") + x.Path + x.Suffix + ">", true
	case Link:
		return when(x.Number != "", x.Number+" ") + part(Text{Value: x.Label, Language: x.Language}) + when(x.Name != "", " "+x.Name) +
			when(x.Place != Nowhere, " "+part(x.Target)) + when(x.Deprecated, " deprecated") + when(x.Foreign, " foreign"), true
	case Metadata:
		return x.Name + " = " + x.Text + x.Address, true
	case Value:
		switch {
		case x.Details != nil || x.Parts != nil:
			return "", false
		case x.Link != nil:
			return part(*x.Link), true
		}
		return part(x.Form) + " " + part(x.Text), true
	}
	if v.Kind() == reflect.Struct || v.Kind() == reflect.Slice {
		return "", false
	}
	return fmt.Sprint(v), true
}
