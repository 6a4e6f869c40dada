package html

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
	seen := map[reflect.Type]bool{}
	var check func(reflect.Type)
	named := func(owner reflect.Type, name string, result reflect.Type) {
		if !regexp.MustCompile(`[ *(.]` + name + `[ *,)}]`).MatchString(manual) {
			t.Errorf("the manual lacks %s.%s", owner.Name(), name)
		}
		check(result)
	}
	check = func(data reflect.Type) {
		switch kind := data.Kind(); {
		case kind == reflect.Slice || kind == reflect.Pointer:
			check(data.Elem())
		case kind == reflect.Struct && !seen[data]:
			seen[data] = true
			for _, field := range reflect.VisibleFields(data) {
				if field.IsExported() {
					named(data, field.Name, field.Type)
				}
			}
			for method := range reflect.PointerTo(data).Methods() {
				named(data, method.Name, method.Type.Out(0))
			}
		}
	}
	for _, data := range []any{
		layout{}, document{}, termPage{}, vocabularyPage{}, listPage{}, hierarchyPage{}, contentPage{},
		translationsPage{}, releasesPage{}, changesPage{}, removedPage{},
	} {
		check(reflect.TypeOf(data))
	}
}
