package rdf

import (
	"slices"
	"strings"
)

// Languages returns every language tag as written, sorted without regard to case.
func (g *Graph) Languages() []string {
	return slices.SortedStableFunc(slices.Values(g.languages), func(a, b string) int {
		return strings.Compare(strings.ToLower(a), strings.ToLower(b))
	})
}
