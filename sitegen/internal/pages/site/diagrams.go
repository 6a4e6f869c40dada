package site

import (
	"cmp"
	"html/template"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram"
)

func (p *page) diagramStyle(title string) diagram.Style {
	return diagram.Style{
		Title: title, RightToLeft: p.Direction == "rtl",
		More: func(n int) string { return p.Say("and {n} more").Count(n).Value },
	}
}

func (p *page) termNode(term *termgraph.Term) diagram.Node {
	name := p.Name(term)
	node := diagram.Node{Label: name.Value, Href: p.TermHref(term), Language: p.site.languageName(name.Language).tag, External: term.Vocabulary.Foreign}
	if p.IsAmbiguous(term) {
		node.Label, node.Language = term.PrefixedName(), ""
	}
	return node
}

func (p *page) node(id rdf.ID) diagram.Node {
	if term := p.Graph.Term(id); term != nil {
		return p.termNode(term)
	}
	href, _ := richtext.Href(p.Graph.RDF.Value(id))
	return diagram.Node{Label: p.Graph.Abbreviate(p.Graph.RDF.Value(id)), Href: href, External: true}
}

// neighbourhood draws the fields that place a term among others.
func (p *page) neighbourhood(term *termgraph.Term, fields []arranged) template.HTML {
	n := diagram.Neighbourhood{Centre: p.termNode(term)}
	n.Centre.Href = ""
	for _, f := range fields {
		var side *[]diagram.Group
		switch f.Relation {
		case termgraph.SubClassOf, termgraph.SubPropertyOf, termgraph.Broader, termgraph.MemberOf:
			side = &n.Above
		case termgraph.SuperClassOf, termgraph.RefinedBy, termgraph.Narrower, termgraph.Members, termgraph.TopConcepts:
			side = &n.Below
		case termgraph.Domain, termgraph.DomainIncludes, termgraph.RangeOf, termgraph.RangeIncludedBy:
			side = &n.Before
		case termgraph.Range, termgraph.RangeIncludes, termgraph.Inverse, termgraph.DomainOf, termgraph.DomainIncludedBy, termgraph.Related:
			side = &n.After
		default:
			continue
		}
		if group := p.diagramGroup(f); group.Total > 0 {
			*side = append(*side, group)
		}
	}
	style := p.diagramStyle(p.Say("Diagram of {name} and the terms next to it").Fill("name", n.Centre.Label).Value)
	return p.Append(func(dst []byte) []byte { return diagram.AppendNeighbourhood(dst, n, style) }).Take()
}

func (p *page) diagramGroup(f arranged) diagram.Group {
	group := diagram.Group{Relation: p.Say(f.Relation.Title()).Value}
	add := func(id rdf.ID) {
		if group.Total++; len(group.Nodes) < diagram.MaxPerGroup {
			group.Nodes = append(group.Nodes, p.node(id))
		}
	}
	for _, choice := range f.choices {
		if choice.Form == termgraph.Reference {
			add(choice.ID)
		} else if choice.Form == termgraph.Expression && (f.Relation == termgraph.Domain || f.Relation == termgraph.Range) {
			for _, id := range p.Graph.Alternatives(choice.ID) {
				add(id)
			}
		}
	}
	return group
}

// overview draws the top of a vocabulary's hierarchy, its fullest branches first.
func (p *page) overview(v *termgraph.Vocabulary, title string) template.HTML {
	forest := termgraph.NewForest(v.Terms)
	sizes := make(map[*termgraph.Term]int, len(v.Terms))
	for _, term := range slices.Backward(forest.Order) {
		sizes[forest.Parent(term)] += sizes[term] + 1
	}
	var branches func(terms []*termgraph.Term, depth int) []diagram.Branch
	branches = func(terms []*termgraph.Term, depth int) []diagram.Branch {
		terms = p.Siblings(terms)
		slices.SortStableFunc(terms, func(a, b *termgraph.Term) int { return cmp.Compare(sizes[b], sizes[a]) })
		var level []diagram.Branch
		for _, term := range partOf(terms, 1, diagram.OverviewWidth) {
			children := slices.DeleteFunc(forest.Children(term), func(child *termgraph.Term) bool { return forest.Parent(child) == nil })
			branch := diagram.Branch{Node: p.termNode(term), Total: len(children)}
			if depth < diagram.OverviewDepth {
				branch.Children = branches(children, depth+1)
			}
			level = append(level, branch)
		}
		return level
	}
	roots, total := branches(forest.Roots, 1), len(forest.Roots)
	if total > 0 && total == len(v.Terms) { // no hierarchy: the vocabulary itself holds the terms together
		roots, total = []diagram.Branch{{Node: diagram.Node{Label: v.Prefix}, Children: roots, Total: total}}, 1
	}
	style := p.diagramStyle(p.Say("Diagram of the hierarchy of {name}").Fill("name", title).Value)
	return p.Append(func(dst []byte) []byte { return diagram.AppendOverview(dst, roots, total, style) }).Take()
}
