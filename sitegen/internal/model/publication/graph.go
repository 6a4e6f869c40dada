package publication

import (
	"maps"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/sources"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// ReadGraph reads files into a term graph, by a project's settings. It returns nil beside errors.
func ReadGraph(p *project.Project, files, annotations []string) (*termgraph.Graph, diag.List) {
	builder, how := rdf.NewBuilder(), p.ReadOptions()
	problems := sources.ReadFiles(builder, files, how)
	for _, file := range annotations {
		problems.Add(syntax.ReadFile(builder, file, how.Options)...)
	}
	if problems.HasErrors() {
		return nil, problems
	}
	builder.DropTwinFiles()
	statements, options := builder.Graph(), graphOptions(p)
	imported, importProblems := readImports(p, statements)
	options.AnnotationFiles, options.Imported = len(annotations), imported
	return termgraph.Build(statements, options), append(problems, importProblems...)
}

func graphOptions(p *project.Project) termgraph.Options {
	options := termgraph.Options{Language: p.Language}
	for _, v := range p.Vocabularies {
		options.Vocabularies = append(options.Vocabularies, rdf.Prefix{Name: v.Prefix, Namespace: v.Namespace})
	}
	for _, name := range slices.Sorted(maps.Keys(p.Prefixes)) {
		options.Prefixes = append(options.Prefixes, rdf.Prefix{Name: name, Namespace: p.Prefixes[name]})
	}
	for _, field := range p.Fields {
		options.Fields = append(options.Fields, termgraph.FieldRule(field))
	}
	return options
}

// checkGraph reports where the configuration and the graph do not meet.
func checkGraph(p *project.Project, g *termgraph.Graph) diag.List {
	problems := g.CheckFields(graphOptions(p).Fields)
	for _, v := range p.Vocabularies {
		if len(g.VocabularyNamed(v.Namespace).Terms) > 0 {
			continue
		}
		var namespaces []string
		for _, other := range g.Vocabularies {
			if len(other.Terms) > 0 {
				namespaces = append(namespaces, other.Namespace)
			}
		}
		problems.Add(diag.Warningf(v.At, "empty-vocabulary", "no term lies in the namespace %s", v.Namespace).
			WithHint("%s", diag.Suggest(v.Namespace, namespaces)))
	}
	switch at := (diag.Position{File: p.SourceFiles[0]}); {
	case len(g.Vocabularies) == 0:
		problems.Add(diag.Errorf(at, "no-terms", "the input describes no vocabulary and no term").
			WithHint("a term is a subject with an IRI, such as a class, a property or a concept"))
	case len(g.Terms) == 0:
		problems.Add(diag.Warningf(at, "no-terms", "the input describes no term").
			WithHint("the terms of imports get no pages: name those files as sources"))
	}
	for _, id := range g.Loose {
		if about := g.RDF.About(id); !slices.ContainsFunc(about, func(t rdf.Triple) bool { return !g.IsAnnotation(t) }) {
			problems.Add(diag.Warningf(g.Position(id), "stray-annotation", "the annotation is about %s, which no source describes",
				g.Spell(termgraph.Value{Form: termgraph.Reference, ID: id}, g.RDF.Value)).WithHint("check the name and its prefix"))
		}
	}
	return problems
}
