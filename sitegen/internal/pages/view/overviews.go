package view

import (
	"iter"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/classmodel"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// overviewPlan is what the diagram of a set of terms shows in every language: classes, or else a tree of concepts.
type overviewPlan struct {
	key      listKey // zero for the whole site
	name     string  // of its file
	picture  *classmodel.Picture
	concepts []*termgraph.Term
}

// listKey names the terms of a section or of a vocabulary.
type listKey struct {
	section    *termgraph.Section
	vocabulary *termgraph.Vocabulary
}

// overviewPlans holds the plans of the site, its vocabularies and its sections. Several may have the same.
type overviewPlans map[listKey]*overviewPlan

func planOverviews(s *Site) overviewPlans {
	g, plans := s.Publication.Graph, overviewPlans{}
	if s.omits(project.Diagrams) {
		return plans
	}
	add := func(key listKey, name string, terms []*termgraph.Term) {
		if plan := planOverview(g, terms); plan != nil {
			plan.key, plan.name, plans[key] = key, name, plan
		}
	}
	var own []*termgraph.Term
	for _, v := range g.Own() {
		if own = append(own, v.Terms...); len(g.Own()) > 1 {
			add(listKey{vocabulary: v}, s.Routes.VocabularyDiagram(v), v.Terms)
		}
	}
	add(listKey{}, route.WholeDiagram, own)
	whole := plans[listKey{}]
	if len(g.Own()) == 1 && whole != nil {
		plans[listKey{vocabulary: g.Own()[0]}] = whole
	}
	opened := map[*termgraph.Vocabulary]bool{nil: true}
	for _, section := range s.current.sections {
		key := listKey{section: section}
		switch v := section.Vocabulary; {
		case s.current.isLarge():
		case section.Configured:
			add(key, route.SectionDiagram(section.ID), section.Terms)
		case !opened[v]: // sections by kind would each show much the same, so the first shows their vocabulary
			opened[v], plans[key] = true, plans[listKey{vocabulary: v}]
		}
		if plan := plans[key]; plan == nil || plan.isLike(whole) {
			delete(plans, key)
		}
	}
	return plans
}

func planOverview(g *termgraph.Graph, terms []*termgraph.Term) *overviewPlan {
	concepts := slices.DeleteFunc(slices.Clone(terms), func(term *termgraph.Term) bool {
		return !term.Kinds.Has(termgraph.Concept) || term.Deprecated
	})
	picture := classmodel.Of(g).Overview(terms)
	if picture != nil && picture.Total*2 >= len(concepts) {
		return &overviewPlan{picture: picture}
	}
	if len(termgraph.NewForest(concepts).Roots) < len(concepts)-1 {
		return &overviewPlan{concepts: concepts}
	}
	if picture != nil {
		return &overviewPlan{picture: picture}
	}
	return nil
}

// isLike reports whether a plan has all the lines of the whole that it is a part of.
func (p *overviewPlan) isLike(whole *overviewPlan) bool {
	if whole == nil || p.picture == nil || whole.picture == nil {
		return whole != nil && p.picture == whole.picture && len(p.concepts) == len(whole.concepts)
	}
	a, b := p.picture, whole.picture
	return a.Total == b.Total && len(a.Arrows) == len(b.Arrows) && len(a.Subclasses) == len(b.Subclasses)
}

// overview gives the diagram of the site, a vocabulary or a section, or nil. Earlier releases have none.
func overview(r *Reader, key listKey) *Diagram {
	plan := r.site.overviews()[key]
	if plan == nil || r.edition.archived {
		return nil
	}
	title := siteTitle(r)
	if plan.key.section != nil {
		title = sectionTitle(r, plan.key.section)
	} else if plan.key.vocabulary != nil {
		title = vocabularyTitle(r, plan.key.vocabulary)
	}
	isBrief := r.document != "" || r.edition.isLarge()
	d := plan.diagram(r, title, isBrief)
	if source := r.site.Languages[0]; source != r.language && plan.picture != nil {
		d.Like = plan.diagram(source.Reader(), Text{}, isBrief)
	}
	d.Download = toFile(route.Diagram(r.Tag, plan.name))
	return d
}

// diagram is brief where it must leave room for all else: in the specification, and anywhere in a large vocabulary.
func (p *overviewPlan) diagram(r *Reader, title Text, isBrief bool) *Diagram {
	if p.picture == nil {
		return conceptTree(r, p.concepts, title)
	}
	room, effort := room{rows: 50, roles: 12}, diagram.Thorough
	if p.picture.Shown < p.picture.Total || p.picture.Abridged {
		isBrief, effort = true, diagram.Fair
	}
	if isBrief {
		room.rows, room.roles, room.labelsOnce = 8, 3, true
	}
	d := classDiagram(r, p.picture, room)
	d.Title, d.Effort = r.Say("Diagram of {name}").Fill("name", title.Value).Value, effort
	return d
}

// Overviews yields the path of each diagram that a language has as a file, and a function that makes it.
func Overviews(s *Site, l *Language) iter.Seq2[string, func() *Diagram] {
	return func(yield func(string, func() *Diagram) bool) {
		for key, plan := range s.overviews() { // in no order; the table of files is sorted
			draw := func() *Diagram { return overview(l.Reader(), key) }
			if key == plan.key && !yield(route.Diagram(l.Tag, plan.name), draw) {
				return
			}
		}
	}
}

// DiagramOf gives the diagram of the terms that Markdown names in the text of a namespace. It is nil if none of them
// is a class, a property or a concept.
func (r *Reader) DiagramOf(names []string, namespace string) *Diagram {
	const maxTitled = 5
	var terms, concepts []*termgraph.Term
	var labels []string
	seen := map[*termgraph.Term]bool{nil: true}
	for _, name := range names {
		if term := r.Graph.Find(name, namespace); !seen[term] {
			seen[term], terms, labels = true, append(terms, term), append(labels, r.Name(term).Value)
			if term.Kinds.Has(termgraph.Concept) {
				concepts = append(concepts, term)
			}
		}
	}
	plan := overviewPlan{picture: classmodel.Of(r.Graph).Named(terms), concepts: concepts}
	if plan.picture == nil && concepts == nil {
		return nil
	}
	if len(labels) > maxTitled {
		labels = append(labels[:maxTitled], "…")
	}
	return plan.diagram(r, Text{Value: strings.Join(labels, r.Comma)}, false)
}
