package diag

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"
)

func TestSARIF(t *testing.T) {
	var text strings.Builder
	err := WriteSARIF(&text, List{
		Warningf(Position{filepath.Join("my vocab", "a#1.ttl"), 3, 7}, "one", "see [x](1)").WithHint("mend it"),
		Errorf(Position{File: "c:d.ttl"}, "two", "missing"),
		Warningf(Position{}, "one", "nowhere"),
	}, map[string]string{"one": "The first."})
	if err != nil {
		t.Fatal(err)
	}
	compact, err := json.Marshal(json.RawMessage(text.String()))
	if err != nil {
		t.Fatal(err)
	}
	want := `{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"tool":{"driver":{"name":"dcdocs",` +
		`"rules":[{"id":"one","shortDescription":{"text":"The first."}},{"id":"two"}]}},"columnKind":"unicodeCodePoints","results":[` +
		`{"ruleId":"one","ruleIndex":0,"level":"warning","message":{"text":"see [x\\](1)\nHint: mend it"},"locations":[{"physicalLocation":` +
		`{"artifactLocation":{"uri":"my%20vocab/a%231.ttl"},"region":{"startLine":3,"startColumn":7}}}]},` +
		`{"ruleId":"two","ruleIndex":1,"level":"error","message":{"text":"missing"},"locations":[{"physicalLocation":{"artifactLocation":{"uri":"./c:d.ttl"}}}]},` +
		`{"ruleId":"one","ruleIndex":0,"level":"warning","message":{"text":"nowhere"}}]}]}`
	if string(compact) != want {
		t.Errorf("got\n%s\nwant\n%s", compact, want)
	}
}

func TestNoProblemsAreAnEmptyList(t *testing.T) {
	var text strings.Builder
	if err := WriteJSON(&text, nil); err != nil {
		t.Fatal(err)
	}
	if err := WriteSARIF(&text, nil, nil); err != nil {
		t.Fatal(err)
	}
	if got := text.String(); strings.Contains(got, "null") || strings.Count(got, "[]") != 3 {
		t.Error(got)
	}
}
