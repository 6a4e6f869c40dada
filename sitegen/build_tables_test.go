package sitegen_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestDarwinCoreIsBuiltByTheManualsExample(t *testing.T) {
	testkit.Slow(t, "it builds a large vocabulary")
	manual := testkit.ReadFile(t, filepath.Join(testkit.Root(t), "docs", "spreadsheets.md"))
	config := regexp.MustCompile("(?s)```yaml\n(title: Darwin Core.*?)```").FindStringSubmatch(manual)[1]
	if lines := strings.Count(config, "\n"); lines >= 25 {
		t.Errorf("the configuration has %d lines", lines)
	}
	dir := testkit.Folder(t, "-- dcdocs.yaml --\n"+config)
	table := testkit.ReadFile(t, testkit.Shared(t, "projects/darwin-core/term_versions.csv"))
	testkit.WriteFile(t, filepath.Join(dir, "term_versions.csv"), table)
	site := buildOnce(t, sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}, Strict: true})
	site.Check()

	const dwc = "http://rs.tdwg.org/dwc/terms/"
	same(t, len(site.Terms), 636)
	year := site.Term("", dwc+"year")
	same(t, year.Field("Example"), "1160 | 2008")
	holds(t, year.Field("Organized in"), "Event")
	same(t, year.Texts(".deprecated"), "[]")
	same(t, site.Term("", dwc+"accordingTo").Texts(".deprecated"), "[deprecated]")
	_, event, _ := strings.Cut(site.Read("index.html"), `id="section-Event"`)
	event, _, _ = strings.Cut(event, `id="section-Location"`)
	holds(t, event, `id="`+dwc+`Event"`, `id="`+dwc+`year"`)
	lacks(t, event, `id="`+dwc+`country"`)
}

func TestPublishedTablesMakeSoundSites(t *testing.T) {
	testkit.Slow(t, "it builds several sites twice")
	for _, name := range []string{
		"dctap/srap.csv", "dctap/recipe/ap_recipe.csv", "dctap/dcat-ap/dcat-ap.csv", "dctap/nobel", "sheets/multilingual.xlsx",
	} {
		t.Run(name, func(t *testing.T) { buildSite(t, testkit.Shared(t, name)) })
	}
}

func TestStrayTablesLeaveASiteAsItWas(t *testing.T) {
	dir := testkit.Project(t, `-- dcdocs.yaml --
vocabularies: [{namespace: "http://example.org/ns#"}]
-- vocab/v.ttl --
:Book a owl:Class .
`)
	site := buildSite(t, dir)
	for name, text := range map[string]string{
		"people.csv": "Name,Status\nAnn,away\n", "export.csv": "Name,Label\nBook,A book\n", "empty.csv": "",
		"glossary.tsv": "Label\tDefinition\nFolio\tA leaf.\n", "old.xls": "\xD0\xCF\x11\xE0",
	} {
		testkit.WriteFile(t, filepath.Join(dir, "vocab", name), text)
	}
	options := sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}, Output: site.Dir, Strict: true}
	if result, err := sitegen.Build(t.Context(), options); err != nil || result.Written > 0 {
		t.Errorf("%v: %+v", err, result)
	}
}
