package publication

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestPrefixesBesideAProfileAreWatchedAndReadAgain(t *testing.T) {
	dir, cache := testkit.Folder(t, "-- profile.csv --\npropertyID\nx:name\n"), NewCache()
	prefixes := filepath.Join(dir, "ours.csv")
	for _, namespace := range []string{"http://example.org/a#", "http://example.org/b#"} {
		testkit.WriteFile(t, prefixes, "prefix,namespace\nx,"+namespace+"\n")
		p, _ := project.Load([]string{filepath.Join(dir, "profile.csv")}, "")
		if !slices.Contains(p.Roots, prefixes) || !slices.Contains(p.Files(), prefixes) {
			t.Errorf("%q and %q lack the prefixes", p.Roots, p.Files())
		}
		if pub, problems := Load(p, cache); len(problems) > 0 || pub.Graph.RDF.Lookup(namespace+"name") == rdf.None {
			t.Errorf("the profile is not read with %s: %v", namespace, problems)
		}
	}
}

func TestAReleaseHasThePrefixesOfTheSources(t *testing.T) {
	p, _ := project.Load([]string{testkit.Folder(t, `-- dcdocs.yaml --
releases: [{version: "1", files: vocab/releases/1}]
-- vocab/namespaces.csv --
prefix,namespace
x,http://example.org/a#
-- vocab/profile.csv --
propertyID
x:name
-- vocab/releases/1/profile.csv --
propertyID
x:name
`)}, "")
	if _, problems := Load(p, nil); len(problems) > 0 {
		t.Error(problems)
	}
}
