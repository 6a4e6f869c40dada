package history

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func outline(changes []TermChange) string {
	var parts []string
	for _, c := range changes {
		parts = append(parts, fmt.Sprintf("%s %s in %d against %d", strings.TrimPrefix(c.IRI, ns), c.Kind, c.Release, c.Against))
	}
	return strings.Join(parts, "; ")
}

func TestTimeline(t *testing.T) {
	// Each word is a term: its name, and after any "=" its label.
	release := func(excerpt bool, terms string) Release {
		text := ""
		for term := range strings.FieldsSeq(terms) {
			name, label, _ := strings.Cut(term, "=")
			text += fmt.Sprintf(":%s a owl:Class ; rdfs:label %q .\n", name, label)
		}
		return Release{Excerpt: excerpt, Graph: graphOf(t, text)}
	}
	timeline := NewTimeline([]Release{
		release(true, "a=1 early"),
		release(false, "a=1 b=1 back gone"),
		release(true, "a=2 brief"),
		release(false, "a=2 b=2"),
		release(false, "a=2 b=2 back"),
	})
	for name, want := range map[string]string{
		"a":     "a present in 0 against -1; a changed in 2 against 1",
		"b":     "b present in 1 against -1; b changed in 3 against 1",
		"early": "early present in 0 against -1; early removed in 1 against 0",
		"brief": "brief added in 2 against 1; brief removed in 3 against 2",
		"back":  "back present in 1 against -1; back removed in 3 against 1; back added in 4 against 3",
		"never": "",
	} {
		if got := outline(timeline.Of(ns + name)); got != want {
			t.Errorf("Of(%s) = %s, want %s", name, got, want)
		}
	}
	want := "b changed in 3 against 1; back removed in 3 against 1; brief removed in 3 against 2; gone removed in 3 against 1"
	if got := outline(timeline.Changes(3)); got != want {
		t.Errorf("Changes(3) = %s", got)
	}
	var removed []string
	for _, r := range timeline.Removed() {
		removed = append(removed, fmt.Sprintf("%s %d %d", r.Term.Name, r.LastIn, r.RemovedIn))
	}
	if want := []string{"brief 2 3", "early 0 1", "gone 1 3"}; !slices.Equal(removed, want) {
		t.Errorf("Removed() = %q", removed)
	}
	if alone := NewTimeline(timeline.Releases[4:]); alone.Of(ns+"a") != nil || alone.Removed() != nil {
		t.Error("a lone release has a history")
	}
}

func readGraph(t *testing.T, folder, pattern string) *termgraph.Graph {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(testkit.Shared(t, folder), pattern))
	if err != nil || len(files) == 0 {
		t.Fatalf("no files in %s: %v", folder, err)
	}
	b := rdf.NewBuilder()
	for _, file := range files {
		if problems := syntax.ReadFile(b, file, syntax.Options{}); problems.HasErrors() {
			t.Fatal(problems)
		}
	}
	return termgraph.Build(b.Graph(), termgraph.Options{})
}

func TestOfficialReleases(t *testing.T) {
	var releases []Release
	for _, version := range []string{"2003-03-24", "2005-06-13", "2008-01-14", "2010-10-11", "2012-06-14", "2020-01-20"} {
		releases = append(releases, Release{Version: version, Graph: readGraph(t, "dcmi/official/"+version, "d*")})
	}
	timeline := NewTimeline(releases)
	for _, test := range []struct {
		iri      string
		release  int
		kind     Kind
		relation termgraph.Relation
	}{
		{rdf.DCTerms + "accrualMethod", 1, Added, 0},
		{rdf.DCTerms + "title", 2, Added, 0},
		{rdf.DCTerms + "SubjectScheme", 2, Removed, 0},
		{rdf.DC + "title", 2, Changed, termgraph.Comment},
		{rdf.DCTerms + "title", 3, Changed, termgraph.Range},
		{rdf.DCTerms + "creator", 3, Changed, termgraph.Equivalent},
		{rdf.DCTerms + "AgentClass", 4, Changed, termgraph.SubClassOf},
		{rdf.DCAM + "rangeIncludes", 5, Added, 0},
		{rdf.DCTerms + "creator", 5, Changed, termgraph.RangeIncludes},
	} {
		if !slices.ContainsFunc(timeline.Of(test.iri), func(c TermChange) bool {
			return c.Release == test.release && c.Kind == test.kind &&
				(c.Kind != Changed || slices.ContainsFunc(c.Fields, func(f FieldChange) bool { return f.Relation == test.relation }))
		}) {
			t.Errorf("%s is not %s in %s: %+v", test.iri, test.kind, releases[test.release].Version, timeline.Of(test.iri))
		}
	}
	for i := range releases {
		for _, change := range timeline.Changes(i) {
			for _, f := range change.Fields {
				if slices.Equal(f.Old, f.New) {
					t.Errorf("%s: %s in %s shows no difference", change.IRI, f.heading(), releases[i].Version)
				}
			}
		}
	}
}

func TestFaultyRelease(t *testing.T) {
	report := Compare(readGraph(t, "dcmi/official/2020-01-20", "dublin_core_terms.ttl"), readGraph(t, "dcmi/official/2020-02-faulty", "*"))
	lost := 0
	for _, e := range report.Terms {
		for _, f := range e.Fields {
			if f.Relation == termgraph.SubPropertyOf && f.Breaking {
				lost += len(f.Old)
			}
		}
	}
	if lost != 81 {
		t.Errorf("%d links were lost, want 81", lost)
	}
}

func TestSyntaxIsNoChange(t *testing.T) {
	for _, name := range []string{"pizza.owl", "dcat3.ttl", "iao.owl", "dcat-ap-3.0.1-shacl.ttl", "prov-o.ttl"} {
		g := readGraph(t, "vocabularies", name)
		var text strings.Builder
		if err := syntax.NTriples.Write(&text, g.RDF, g.RDF.Triples(), nil); err != nil {
			t.Fatal(err)
		}
		lines := slices.Collect(strings.Lines(text.String()))
		slices.Reverse(lines)
		b := rdf.NewBuilder()
		if problems := syntax.Read(b, "reversed.nt", []byte(strings.Join(lines, "")), syntax.Options{}); problems.HasErrors() {
			t.Fatal(problems)
		}
		if report := Compare(g, termgraph.Build(b.Graph(), termgraph.Options{})); !report.IsEmpty() {
			t.Errorf("%s:\n%.2000s", name, textOf(t, report))
		}
	}
}
