package sitegen_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// sharedProject copies a project's files beside a configuration, and returns its list of old addresses too.
func sharedProject(t *testing.T, name, config string) (dir, list string) {
	t.Helper()
	testkit.Slow(t, "it loads a real project several times")
	dir = testkit.Folder(t, "-- dcdocs.yaml --\n"+config)
	files, _ := filepath.Glob(filepath.Join(testkit.Shared(t, "projects/"+name), "*"))
	for _, file := range files {
		testkit.WriteFile(t, filepath.Join(dir, filepath.Base(file)), testkit.ReadFile(t, file))
	}
	return dir, filepath.Join(dir, "old-addresses.txt")
}

func TestDarwinCoreKeepsItsOldAddresses(t *testing.T) {
	dir, list := sharedProject(t, "darwin-core", configInManual(t, "spreadsheets.md", "title: Darwin Core"))
	_, mending := checkOldSite(t, dir, list)
	holds(t, mending, `{from: "{prefix}_{name}"}`, `{from: "list/index.html"}`)
	same(t, strings.Count(mending, "from:"), 2)
	addToConfig(t, dir, mending)
	lost, _ := checkOldSite(t, dir, list)
	same(t, lost, "[]")

	s := buildOnce(t, sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}, Strict: true})
	s.Check()
	same(t, refreshOf(s, "list/index.html"), "../index.html")
	namespaces := map[string]string{
		"dwc": "http://rs.tdwg.org/dwc/terms/", "dwciri": "http://rs.tdwg.org/dwc/iri/",
		"ac": "http://rs.tdwg.org/ac/terms/",
		"dc": "http://purl.org/dc/elements/1.1/", "dcterms": "http://purl.org/dc/terms/",
	}
	at := entryAt(t, s)
	for address := range strings.FieldsSeq(testkit.ReadFile(t, list)) {
		anchor := strings.TrimPrefix(address, "list/index.html#")
		prefix, name, _ := strings.Cut(anchor, "_")
		if got := at(anchor); !strings.Contains(got, name) || got != at(namespaces[prefix]+name) {
			t.Errorf("#%s lands on %q", anchor, got)
		}
	}
}

func TestDCATAPKeepsItsOldAddresses(t *testing.T) {
	dir, list := sharedProject(t, "dcat-ap", "sources: ['*.ttl']\n"+configInManual(t, "moving.md", "title: DCAT-AP"))
	lost, _ := checkOldSite(t, dir, list)
	// The shapes describe no such class or row.
	same(t, strings.ReplaceAll(strings.Join(lost, " "), "index.html#", ""),
		"Activity Attribution Catalogue.temporalcoverage ChecksumAlgorithm DataService.documentation Document "+
			"Frequency Geometry Kind LegalResource Linguisticsystem Literal MediaType MediaTypeorExtent Policy "+
			"ProvenanceStatement Resource Rightsstatement Role Standard Timeinstant UsageGuidelines")

	s := buildOnce(t, sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}})
	s.Check()
	at := entryAt(t, s)
	spelling := strings.NewReplacer("Catalogue", "Catalog", "Licence", "License")
	for address := range strings.FieldsSeq(testkit.ReadFile(t, list)) {
		anchor := strings.TrimPrefix(address, "index.html#")
		class, _, isRow := strings.Cut(spelling.Replace(anchor), ".")
		got, _, landsOnRow := strings.Cut(at(anchor), ".")
		if got != "" && !strings.HasSuffix(got, "_Shape") && (!strings.EqualFold(got, class) || isRow != landsOnRow) {
			t.Errorf("#%s lands on %q", anchor, at(anchor))
		}
	}
	for anchor, want := range map[string]string{
		"Catalogue.haspart": "Catalog.hasPart", "Catalogue.releasedate": "Catalog.issued", "Catalogue": "Catalog",
		"Distribution.licence": "Distribution.license", "PeriodofTime.enddate": "PeriodOfTime.dcat:endDate",
	} {
		same(t, at(anchor), want)
	}
}

func TestDublinCoreKeepsTheTermAnchorsOfItsPublishedPage(t *testing.T) {
	testkit.Slow(t, "it builds Dublin Core")
	page := testkit.ReadFile(t, testkit.Shared(t, "dcmi/pages/2020-01-20.html"))
	at := entryAt(t, dublinCoreIn(t, "en"))
	// There, a term's short anchor stands just before or after its IRI's.
	ids, short := regexp.MustCompile(` id="([^"]+)"`).FindAllStringSubmatch(page, -1), 0
	for i, match := range ids {
		iri := match[1]
		if !strings.HasPrefix(iri, "http://purl.org/dc/") {
			continue
		}
		name := iri[strings.LastIndex(iri, "/")+1:]
		if !strings.HasSuffix(at(iri), name) {
			t.Errorf("#%s lands on %q", iri, at(iri))
		}
		if ids[i-1][1] == name || ids[i+1][1] == name {
			short++
			same(t, at(name), at(iri))
		}
	}
	same(t, short, 114)
}
