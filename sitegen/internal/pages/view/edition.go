package view

import (
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/content"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// pageBudget is the estimated size at which a page of entries ends. The estimate is rough, and
// the aim is to stay under 2 MB.
const pageBudget = 1_400_000

// edition is one release as it is laid out, the same in every language.
type edition struct {
	graph    *termgraph.Graph
	routes   *route.Table
	version  string
	archived bool
	embedded map[string]*content.Page // the Markdown pages within the specification; an earlier release has none
	sections []*termgraph.Section
	branches []*branch
	parts    [][]chunk // the entries, a page's worth at a time; never empty
	partOf   []int32   // by term, counting from 1

	lostSections []string // see outlineProfile

	pages        func() []string // by term: its page, ready for a link
	places       func() []int32  // by term: its place in its section
	usedFields   func() map[termgraph.Relation]bool
	bibliography func() []citation
}

// chunk is the terms of one section that fall in one part, by name.
type chunk struct {
	section int
	skipped int // the section's terms that earlier parts hold
	terms   []*termgraph.Term
}

func newEdition(config *project.Project, g *termgraph.Graph, sections []*termgraph.Section, version string, removed []route.Removed) *edition {
	e := &edition{graph: g, routes: route.New(g, removed), version: version, sections: sections}
	e.outlineProfile()
	e.branches = branchesOf(e.sections)
	e.divide(config.PageSize)
	e.places = sync.OnceValue(func() []int32 {
		places := make([]int32, len(g.Terms))
		for _, section := range e.sections {
			for i, term := range section.Terms {
				places[term.Index] = int32(i)
			}
		}
		return places
	})
	e.placeFolded()
	e.pages = sync.OnceValue(func() []string {
		pages := make([]string, len(g.Terms))
		for i, term := range g.Terms {
			pages[i] = route.Escape(e.pageOf(term))
		}
		return pages
	})
	e.usedFields = sync.OnceValue(e.findUsedFields)
	e.bibliography = sync.OnceValue(func() []citation { return e.gatherCitations(config.LinkBase) })
	return e
}

// divide cuts the entries into parts. It goes by name, unless a section has its own order, so that
// a term has one part, and one clause number, in every language.
func (e *edition) divide(pageSize int) {
	e.parts, e.partOf = make([][]chunk, 1), make([]int32, len(e.graph.Terms))
	count, size := 0, 0
	for i, section := range e.sections {
		terms := section.Terms
		if !section.IsOrdered() {
			terms = e.graph.SortedByName(terms, e.sortName)
		}
		if len(terms) == 0 {
			e.parts[len(e.parts)-1] = append(e.parts[len(e.parts)-1], chunk{section: i})
		}
		for n, term := range terms {
			weight := e.weigh(term) + e.weighClass(term)
			if count > 0 && (count >= pageSize || size+weight > pageBudget) {
				e.parts, count, size = append(e.parts, nil), 0, 0
			}
			part := &e.parts[len(e.parts)-1]
			if n == 0 || count == 0 {
				*part = append(*part, chunk{section: i, skipped: n})
			}
			last := &(*part)[len(*part)-1]
			last.terms = terms[last.skipped : n+1]
			e.partOf[term.Index], count, size = int32(len(e.parts)), count+1, size+weight
		}
	}
}

// weigh estimates the bytes of a term's entry in its wordiest language.
func (e *edition) weigh(term *termgraph.Term) int {
	const perEntry, perValue = 500, 70
	statements := e.graph.RDF
	weight := perEntry + 3*len(term.IRI) + perValue*min(len(statements.Mentions(term.ID)), 2*entryValues)
	hasNodes := false
	for about := statements.About(term.ID); len(about) > 0; {
		end, longest, run := 0, 0, 0
		for ; end < len(about) && about[end].P == about[0].P; end++ {
			object := about[end].O
			if end > 0 && statements.Language(object) != statements.Language(about[end-1].O) {
				run = 0
			}
			run += perValue + len(statements.Value(object))
			hasNodes = hasNodes || e.graph.Term(object) == nil && e.graph.DescribedBy(object) == nil && len(statements.About(object)) > 0
			longest = max(longest, run)
		}
		weight, about = weight+perValue+longest, about[end:]
	}
	if hasNodes {
		for _, t := range e.graph.StatementsAbout(term.ID) {
			if t.S != term.ID {
				weight += perValue + len(statements.Value(t.O))
			}
		}
	}
	return weight
}

// isLarge reports whether the entries are too many for one page.
func (e *edition) isLarge() bool { return len(e.parts) > 1 }
