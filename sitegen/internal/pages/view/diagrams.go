package view

import (
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram"
)

// Neighbourhood is a term among the terms next to it.
type Neighbourhood struct {
	Title                       string
	Centre                      Link
	Above, Below, Before, After []Neighbours
}

// Neighbours are the first of the terms that one relation leads to.
type Neighbours struct {
	Relation string
	Terms    []Link
	Total    int
}

// Overview is the top of a vocabulary's hierarchy.
type Overview struct {
	Title string
	Roots []Branch
	Total int // of roots
}

// Branch is a term and the first of its children.
type Branch struct {
	Term     Link
	Children []Branch
	Total    int // of children
}

// termNode names a term in a box, which has no room for both a label and a prefixed name.
func termNode(r *Reader, term *termgraph.Term) Link {
	node := bareTermLink(r, term)
	if node.Language = r.site.languageName(node.Language).tag; r.IsAmbiguous(term) {
		node.Label, node.Language = term.PrefixedName(), ""
	}
	return node
}

func nodeOf(r *Reader, id rdf.ID) Link {
	if term := r.Graph.Term(id); term != nil {
		return termNode(r, term)
	}
	iri := r.Graph.RDF.Value(id)
	return Link{Target: toOutside(iri), Label: r.Graph.Abbreviate(iri), IRI: iri, Foreign: true}
}

// neighbourhood gathers the fields that place a term among others.
func neighbourhood(r *Reader, term *termgraph.Term, fields []arranged) *Neighbourhood {
	n := &Neighbourhood{Centre: termNode(r, term)}
	n.Centre.Target = Target{}
	n.Title = r.Say("Diagram of {name} and the terms next to it").Fill("name", n.Centre.Label).Value
	for _, f := range fields {
		var side *[]Neighbours
		switch f.Relation {
		case termgraph.SubClassOf, termgraph.SubPropertyOf, termgraph.Broader, termgraph.MemberOf:
			side = &n.Above
		case termgraph.SuperClassOf, termgraph.RefinedBy, termgraph.Narrower, termgraph.Members, termgraph.TopConcepts:
			side = &n.Below
		case termgraph.Domain, termgraph.DomainIncludes, termgraph.RangeOf, termgraph.RangeIncludedBy:
			side = &n.Before
		case termgraph.Range, termgraph.RangeIncludes, termgraph.Inverse, termgraph.DomainOf, termgraph.DomainIncludedBy,
			termgraph.Related:
			side = &n.After
		default:
			continue
		}
		if group := neighboursBy(r, f); group.Total > 0 {
			*side = append(*side, group)
		}
	}
	return n
}

func neighboursBy(r *Reader, f arranged) Neighbours {
	group := Neighbours{Relation: r.Say(f.Relation.Title()).Value, Terms: make([]Link, 0, min(len(f.choices), diagram.MaxPerGroup))}
	add := func(id rdf.ID) {
		if group.Total++; len(group.Terms) < diagram.MaxPerGroup {
			group.Terms = append(group.Terms, nodeOf(r, id))
		}
	}
	for _, choice := range f.choices {
		if choice.Form == termgraph.Reference {
			add(choice.ID)
		} else if choice.Form == termgraph.Expression && (f.Relation == termgraph.Domain || f.Relation == termgraph.Range) {
			for _, id := range r.Graph.Alternatives(choice.ID) {
				add(id)
			}
		}
	}
	return group
}

// overview puts a vocabulary's fullest branches first.
func overview(r *Reader, v *termgraph.Vocabulary, title string) *Overview {
	forest := termgraph.NewForest(v.Terms)
	sizes := make(map[*termgraph.Term]int, len(v.Terms))
	for _, term := range slices.Backward(forest.Order) {
		sizes[forest.Parent(term)] += sizes[term] + 1
	}
	isRoot := func(term *termgraph.Term) bool { return forest.Parent(term) == nil }
	var branches func(terms []*termgraph.Term, depth int) []Branch
	branches = func(terms []*termgraph.Term, depth int) []Branch {
		terms = r.Siblings(terms)
		slices.SortStableFunc(terms, func(a, b *termgraph.Term) int { return cmp.Compare(sizes[b], sizes[a]) })
		var level []Branch
		for _, term := range partOf(terms, 1, diagram.OverviewWidth) {
			children := slices.DeleteFunc(forest.Children(term), isRoot)
			branch := Branch{Term: termNode(r, term), Total: len(children)}
			if depth < diagram.OverviewDepth {
				branch.Children = branches(children, depth+1)
			}
			level = append(level, branch)
		}
		return level
	}
	o := &Overview{r.Say("Diagram of the hierarchy of {name}").Fill("name", title).Value, branches(forest.Roots, 1), len(forest.Roots)}
	if o.Total > 0 && o.Total == len(v.Terms) { // no hierarchy: the vocabulary itself holds the terms together
		o.Roots, o.Total = []Branch{{Link{Label: v.Prefix}, o.Roots, o.Total}}, 1
	}
	return o
}
