// Package dublincore gives the DCMI Metadata Terms that the program embeds, as a graph. It is how
// code learns which Dublin Core terms exist, so that no list of them is kept in Go.
package dublincore

import (
	"errors"
	"fmt"
	"io/fs"
	"sync"

	"github.com/dcdocs/dcdocs"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
)

var graph = sync.OnceValue(func() *rdf.Graph {
	g, err := load(dcdocs.DublinCore(), "vocab/*.ttl")
	if err != nil {
		// No input can cause this: the files are part of the program, and its tests read them.
		panic(fmt.Errorf("the embedded Dublin Core vocabulary is broken: %w", err))
	}
	return g
})

// Graph returns the current release of the four namespaces, without our annotations. The files
// are parsed on the first call.
func Graph() *rdf.Graph { return graph() }

func load(files fs.FS, pattern string) (*rdf.Graph, error) {
	names, err := fs.Glob(files, pattern)
	if err != nil {
		return nil, err
	}
	b := rdf.NewBuilder()
	var faults []error
	for _, name := range names {
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		for _, problem := range syntax.Read(b, name, data, syntax.Options{Syntax: syntax.Turtle, Strict: true}) {
			faults = append(faults, problem)
		}
	}
	return b.Graph(), errors.Join(faults...)
}
