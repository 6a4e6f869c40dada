package termgraph

import "reflect"

// Derived returns what another package works out from a graph. That is done once for each type of
// result, which then lives as long as the graph.
func Derived[T any](g *Graph, derive func(*Graph) T) T {
	return g.derived.Get(reflect.TypeFor[T](), func() any { return derive(g) }).(T)
}
