package rdf

import (
	"fmt"
	"strings"
	"testing"
)

func TestIsomorphic(t *testing.T) {
	// A hub joins rings whose nodes all look alike, so only a search can tell one of six from two of three.
	const hub = ", _h q _1, _h q _2, _h q _3, _h q _4, _h q _5, _h q _6"
	const hexagon = "_1 p _2, _2 p _3, _3 p _4, _4 p _5, _5 p _6, _6 p _1"
	const triangles = "_1 p _2, _2 p _3, _3 p _1, _4 p _5, _5 p _6, _6 p _4"
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{"s p _a, _a q 'x", "_z q 'x, s p _z", true},
		{"s p 'x@en-GB, s p 'y", "s p 'x@EN-gb, s p 'y^xsd:string, s p 'y", true},
		{"s p _a, s p _b", "s p _a", false},
		{"s p _a, s q _a", "s p _a, s q _b", false},
		{"s p 'x", "s p x", false},
		{"s p '1^xsd:integer", "s p '01^xsd:integer", false},
		{"_a p _b, _a q 'x", "_a p _b, _b q 'x", false},
		{"_a p 'x, _b p 'x, _c p 'y", "_a p 'x, _b p 'y, _c p 'y", false},
		{hexagon, triangles, false},
		{hexagon + hub, triangles + hub, false},
		{hexagon + hub, "_1 p _4, _6 p _3, _2 p _5, _4 p _2, _3 p _1, _5 p _6" + hub, true},
	} {
		if a, b := build(c.a), build(c.b); Isomorphic(a, b) != c.want || Isomorphic(b, a) != c.want {
			t.Errorf("%q and %q: want %v", c.a, c.b, c.want)
		}
	}
}

func TestIsomorphicWithManyAlikeNodes(t *testing.T) {
	var statements []string
	for i := range 10_000 {
		statements = append(statements, fmt.Sprintf("s p _a%d, _hub p _b%[1]d", i))
	}
	text := strings.Join(statements, ",")
	if !Isomorphic(build(text), build(text)) {
		t.Error("a graph differs from itself")
	}
}
