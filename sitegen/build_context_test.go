package sitegen_test

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/piprate/json-gold/ld"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// expandWithContext has json-gold expand a document with the context of a vocabulary's site.
func expandWithContext(t *testing.T, vocabulary string, document func(context map[string]any) map[string]any) string {
	t.Helper()
	var file map[string]map[string]any
	if err := json.Unmarshal([]byte(buildSite(t, vocabulary).Read("downloads/context.jsonld")), &file); err != nil {
		t.Fatal(err)
	}
	input := document(file["@context"])
	input["@context"] = file["@context"]
	expanded, err := ld.NewJsonLdProcessor().Expand(input, ld.NewJsonLdOptions(""))
	if err != nil {
		t.Fatal(err)
	}
	text, _ := json.Marshal(expanded)
	return string(text)
}

func TestContextGivesTheRightTriples(t *testing.T) {
	for _, c := range []struct{ file, key, want string }{
		{"v.ttl", "book", `"https://example.org/book#book":[{"@id":"x"}]`},
		{"v.ttl", "isbn", `#isbn":[{"@value":"x"}]`},
		{"v.ttl", "any", `#any":[{"@value":"x"}]`},
		{"prefix.ttl", "SHOE:0000001", "/obo/SHOE_0000001"},
		{"tag.ttl", "Post", `"tag:example.org,2020:ns/Post"`},
	} {
		got := expandWithContext(t, "testdata/context/"+c.file, func(map[string]any) map[string]any { return map[string]any{c.key: "x"} })
		if !strings.Contains(got, c.want) {
			t.Errorf("%s expands to %s, want %s", c.key, got, c.want)
		}
	}
}

func TestContextsOfRealVocabulariesExpand(t *testing.T) {
	testkit.Slow(t, "builds every real vocabulary")
	paths, _ := filepath.Glob(filepath.Join(testkit.Shared(t, "vocabularies"), "[a-z]*"))
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			var iris []string
			got := expandWithContext(t, path, func(context map[string]any) map[string]any {
				document := map[string]any{}
				for name, value := range context {
					if definition, isTerm := value.(map[string]any); isTerm {
						iri, _ := json.Marshal(definition["@id"])
						document[name], iris = "x", append(iris, string(iri))
					}
				}
				return document
			})
			for _, iri := range iris {
				if !strings.Contains(got, iri+":") {
					t.Errorf("no name expands to %s", iri)
				}
			}
		})
	}
}
