// Package graphs reads the small graphs of tests.
package graphs

import (
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// Turtle reads statements that may use the prefixes of [testkit.Prelude].
func Turtle(t testing.TB, turtle string) *rdf.Graph {
	t.Helper()
	builder := rdf.NewBuilder()
	if problems := syntax.Read(builder, "test.ttl", []byte(testkit.Prelude+turtle), syntax.Options{}); len(problems) > 0 {
		t.Fatal(problems)
	}
	return builder.Graph()
}
