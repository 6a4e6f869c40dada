// Package publication loads everything that one site is made from: the term graph, its sections,
// pages, translations and earlier releases. Every verb that works on a project starts here.
package publication

import (
	"cmp"
	"maps"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/content"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/history"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
)

// Publication is a loaded project. It never changes.
type Publication struct {
	Project      *project.Project
	Graph        *termgraph.Graph
	Sections     []*termgraph.Section
	Pages        []content.Page
	Translations *translation.Set
	Timeline     *history.Timeline
	Languages    []string // those that get pages: the source language, then the others by tag
}

// Load reads a project's files. It returns nil beside errors. The cache, which may be nil, spares
// a reload from reading the files of a graph that has not changed.
func Load(p *project.Project, cache *Cache) (*Publication, diag.List) {
	cache.begin()
	graph, problems := cache.graph(p, p.SourceFiles, p.AnnotationFiles)
	pages, pageProblems := content.Load(p.Path(project.ContentDir), p.ContentFiles)
	problems.Add(pageProblems...)
	var releases []history.Release
	byVersion := map[string]*termgraph.Graph{}
	for _, release := range p.Releases {
		old, releaseProblems := cache.graph(p, release.Files, nil)
		problems.Add(releaseProblems...)
		releases = append(releases, history.Release{Version: release.Version, Excerpt: release.Excerpt, Graph: old})
		byVersion[release.Version] = old
	}
	if problems.HasErrors() {
		return nil, problems
	}
	problems.Add(append(checkGraph(p, graph), checkChapters(p, pages)...)...)

	pub := &Publication{Project: p, Graph: graph, Pages: pages}
	var stageProblems diag.List
	pub.Sections, stageProblems = graph.Sections(sectionRules(p))
	problems.Add(stageProblems...)
	pub.Translations, stageProblems = translation.Load(translation.Input{
		Project: p, Graph: graph, Sections: pub.Sections, Pages: pages, Releases: byVersion,
	})
	if problems.Add(stageProblems...); problems.HasErrors() {
		return nil, problems
	}
	pub.Timeline = history.NewTimeline(append(releases, history.Release{Version: pub.version(), Graph: graph}))
	pub.Languages = pub.languages()
	return pub, problems
}

// SectionsOf divides an earlier release as the current one is, as far as the rules fit it.
func (pub *Publication) SectionsOf(old *termgraph.Graph) []*termgraph.Section {
	sections, _ := old.Sections(sectionRules(pub.Project))
	// The Markdown pages are about the current release.
	return slices.DeleteFunc(sections, func(section *termgraph.Section) bool { return len(section.Terms) == 0 })
}

func sectionRules(p *project.Project) []termgraph.SectionRule {
	var rules []termgraph.SectionRule
	for _, section := range p.Sections {
		rules = append(rules, termgraph.SectionRule(section))
	}
	return rules
}

// checkChapters reports the sections that name a Markdown page that there is not.
func checkChapters(p *project.Project, pages []content.Page) diag.List {
	var names []string
	for _, page := range pages {
		names = append(names, page.Name)
	}
	var problems diag.List
	for _, section := range p.Sections {
		if name := section.Text + section.Chapter; name != "" && !slices.Contains(names, name) {
			problems.Add(diag.Errorf(section.At, "config-value", "there is no page %s/%s.md", project.ContentDir, name).
				WithHint("%s", diag.Suggest(name, names)))
		}
	}
	return problems
}

// version names the current release, by a name that no earlier one has.
func (pub *Publication) version() string {
	version := cmp.Or(pub.Project.Document.Version, pub.Project.Document.Issued, "latest")
	for slices.ContainsFunc(pub.Project.Releases, func(r project.Release) bool { return r.Version == version }) {
		version += "-latest"
	}
	return version
}

// languages lists those that are configured, have a translation file, or label a tenth of the terms.
func (pub *Publication) languages() []string {
	tags := slices.Concat([]string{pub.Graph.Language}, pub.Project.Languages, pub.Translations.Languages())
	chosen := len(tags)
	counts, terms := pub.Graph.LabelCounts()
	for _, tag := range slices.Sorted(maps.Keys(counts)) {
		served := slices.ContainsFunc(tags[:chosen], func(have string) bool {
			return lang.Compare(have, tag) != lang.Unrelated && counts[have] == 0
		})
		if counts[tag]*10 >= terms && !served {
			tags = append(tags, tag)
		}
	}
	return withSourceFirst(pub.Graph.Language, tags)
}

// Only returns the publication with pages in the given languages and the source language alone.
func (pub *Publication) Only(tags []string) *Publication {
	narrowed := *pub
	narrowed.Languages = withSourceFirst(pub.Graph.Language, tags)
	return &narrowed
}

func withSourceFirst(source string, tags []string) []string {
	others := slices.DeleteFunc(slices.Sorted(slices.Values(tags)), func(tag string) bool { return tag == source })
	return append([]string{source}, slices.Compact(others)...)
}
