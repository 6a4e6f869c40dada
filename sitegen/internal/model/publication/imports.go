package publication

import (
	"os"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// readImports reads the files of the imports key, and those that the catalogs give for what the
// sources import, and for what those import in turn. It returns nil if there are none.
func readImports(p *project.Project, sources *rdf.Graph) (*termgraph.Graph, diag.List) {
	var problems diag.List
	var pending []string
	seen := map[string]bool{}
	for _, file := range sources.Files() {
		seen[project.Identity(file.Name)] = true
	}
	want := func(file string) {
		if identity := project.Identity(file); !seen[identity] {
			seen[identity], pending = true, append(pending, file)
		}
	}
	follow := func(g *rdf.Graph) {
		for _, iri := range importsOf(g) {
			bare := strings.TrimRight(iri, "#/")
			for _, spelling := range []string{iri, bare, bare + "/", bare + "#"} {
				if file := p.Catalog[spelling]; file != "" {
					want(file)
					break
				}
			}
		}
	}
	for _, file := range p.ImportFiles {
		want(file)
	}
	if len(p.Catalog) > 0 {
		follow(sources)
	}
	all := rdf.NewBuilder()
	for i := 0; i < len(pending); i++ {
		if _, err := os.Stat(pending[i]); err != nil {
			continue // a catalog often lists more than a checkout has
		}
		one := rdf.NewBuilder()
		found := syntax.ReadFile(one, pending[i], syntax.Options{Base: p.BaseIRI, Contexts: p.Contexts})
		if found.HasErrors() {
			problems.Add(project.AsImportProblems(found)...)
			continue
		}
		g := one.Graph()
		follow(g)
		all.StartFile(pending[i])
		all.Copy(g, g.Triples())
	}
	if len(all.Statements()) == 0 {
		return nil, problems
	}
	return termgraph.Build(all.Graph(), termgraph.Options{}), problems
}

// importsOf lists what a graph imports and does not itself describe.
func importsOf(g *rdf.Graph) []string {
	var iris []string
	imports := g.Lookup(rdf.OWL + "imports")
	for _, t := range g.Triples() {
		if t.P == imports && len(g.About(t.O)) <= 1 {
			iris = append(iris, g.Value(t.O))
		}
	}
	slices.Sort(iris)
	return slices.Compact(iris)
}
