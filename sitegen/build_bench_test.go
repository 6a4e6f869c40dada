package sitegen_test

import (
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// BenchmarkBuild is for profiling. The figures of docs/performance.md come from tools/bench.
func BenchmarkBuild(b *testing.B) {
	for name, path := range map[string]string{"DublinCore": testkit.Root(b), "RDA": testkit.Shared(b, "projects/rda"), "SchemaOrg": testkit.Shared(b, "vocabularies/schemaorg-30.0.ttl")} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := sitegen.Build(b.Context(), sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{path}}, Output: b.TempDir()}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
