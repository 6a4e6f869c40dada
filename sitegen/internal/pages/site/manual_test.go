package site

import (
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestManualNamesAllTemplatesAndTheirData(t *testing.T) {
	manual := testkit.ReadFile(t, filepath.Join(testkit.Root(t), "docs", "templates.md"))
	templates, _ := filepath.Glob(filepath.Join(testkit.Root(t), "templates", "*.html"))
	for _, path := range templates {
		if !strings.Contains(manual, "`"+filepath.Base(path)+"`") {
			t.Errorf("the manual lacks %s", filepath.Base(path))
		}
	}
	var check func(reflect.Type)
	check = func(view reflect.Type) {
		switch view.Kind() {
		case reflect.Slice, reflect.Pointer:
			check(view.Elem())
		case reflect.Struct:
			for _, field := range reflect.VisibleFields(view) {
				if !field.IsExported() {
					continue
				}
				if !regexp.MustCompile(`[ *(]` + field.Name + `[ *,)]`).MatchString(manual) {
					t.Errorf("the manual lacks %s.%s", view.Name(), field.Name)
				}
				check(field.Type)
			}
		}
	}
	for _, view := range []any{
		layoutView{}, documentView{}, termView{}, vocabularyView{}, listView{}, hierarchyView{}, pageView{},
		translationsView{}, releasesView{}, changesView{}, removedView{},
	} {
		check(reflect.TypeOf(view))
	}
}
