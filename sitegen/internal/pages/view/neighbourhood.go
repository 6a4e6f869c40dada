package view

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/classmodel"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram"
)

// Neighbourhood is the diagram of a term, which is its first box, among the terms next to it.
type Neighbourhood = Diagram

// maxNeighbours is how many terms of one relation a neighbourhood names.
const maxNeighbours = 6

// neighbourhood is nil where a diagram would only repeat one line of the page.
func neighbourhood(r *Reader, term *termgraph.Term, fields []arranged) *Neighbourhood {
	var d *Diagram
	switch {
	case term.Kinds.Has(termgraph.Property):
		d = aroundProperty(r, term, fields)
	case term.Kinds.Has(termgraph.Class | termgraph.Shape):
		d = aroundClass(r, term)
	case term.Kinds.Has(termgraph.Concept):
		d = aroundConcept(r, term, fields)
	}
	if d != nil {
		d.Title = r.Say("Diagram of {name} and the terms next to it").Fill("name", d.Boxes[0].Names[0].Label).Value
	}
	return d
}

func aroundClass(r *Reader, class *termgraph.Term) *Diagram {
	p := classmodel.Of(r.Graph).Around(class)
	if p == nil {
		return nil
	}
	d := classDiagram(r, p, room{rows: 6, roles: 3})
	centre := &d.Boxes[0]
	centre.Look, centre.Names[0].Target = diagram.Centre, Target{}
	if p.MoreChildren > 0 {
		d.Edges = append(d.Edges, Edge{
			To: d.add(*more(r, Target{}, p.MoreChildren), diagram.Frameless), Kind: diagram.Inheritance,
			Meaning: r.Say(termgraph.SuperClassOf.Title()).Value,
		})
	}
	return d
}

// tie is how a relation joins a term to its neighbours.
type tie struct {
	kind    diagram.Kind
	leadsIn bool // the edge starts at the neighbour
}

var propertyTies = map[termgraph.Relation]tie{
	termgraph.SubPropertyOf: {diagram.Inheritance, true}, termgraph.Inverse: {},
	termgraph.Domain: {diagram.Plain, true}, termgraph.DomainIncludes: {diagram.Plain, true},
	termgraph.Range: {diagram.Arrow, false}, termgraph.RangeIncludes: {diagram.Arrow, false},
}

var conceptTies = map[termgraph.Relation]tie{
	termgraph.Broader: {diagram.Branch, true}, termgraph.Narrower: {diagram.Branch, false},
	termgraph.Related: {diagram.Dashed, false},
}

func (t tie) edge(neighbour int, meaning string) Edge {
	if t.leadsIn {
		return Edge{From: neighbour, Kind: t.kind, Meaning: meaning}
	}
	return Edge{To: neighbour, Kind: t.kind, Meaning: meaning}
}

// neighbours are the terms that one field leads to.
type neighbours struct {
	tie
	relation termgraph.Relation
	ids      []rdf.ID
}

func neighboursIn(r *Reader, fields []arranged, ties map[termgraph.Relation]tie) (all []neighbours) {
	for _, f := range fields {
		tie, isDrawn := ties[f.Relation]
		if !isDrawn {
			continue
		}
		group := neighbours{tie: tie, relation: f.Relation}
		for _, choice := range f.choices {
			if choice.Form == termgraph.Reference || choice.Form == termgraph.Expression {
				group.ids = append(group.ids, r.Graph.Alternatives(choice.ID)...)
			}
		}
		if len(group.ids) > 0 {
			all = append(all, group)
		}
	}
	return all
}

func (n *neighbours) links(r *Reader) []Link {
	ids, left := firstOf(n.ids, maxNeighbours)
	links := make([]Link, len(ids), len(ids)+1)
	for i, id := range ids {
		links[i] = boxLink(r, id)
	}
	if left > 0 {
		links = append(links, *more(r, Target{}, left))
	}
	return links
}

// aroundProperty gives each relation one box, since a property joins any of its domain to any of its range.
func aroundProperty(r *Reader, property *termgraph.Term, fields []arranged) *Diagram {
	groups := neighboursIn(r, fields, propertyTies)
	if len(groups) < 2 {
		return nil
	}
	d := &Diagram{Across: true, Boxes: make([]Box, 0, len(groups)+1), Edges: make([]Edge, 0, len(groups))}
	d.add(termLink(r, property), diagram.Centre)
	for _, group := range groups {
		title := r.Say(group.relation.Title())
		if group.relation == termgraph.Inverse {
			d.Boxes[0].Rows = []Attribute{{Name: linkTo(Target{}, title), Types: group.links(r)}}
			continue
		}
		d.Edges = append(d.Edges, group.edge(len(d.Boxes), ""))
		d.Boxes = append(d.Boxes, Box{Caption: title.Value, Names: group.links(r)})
	}
	return d
}

// aroundConcept is the piece of the tree that a concept is in.
func aroundConcept(r *Reader, concept *termgraph.Term, fields []arranged) *Diagram {
	groups := neighboursIn(r, fields, conceptTies)
	if len(groups) < 2 {
		return nil
	}
	d := &Diagram{Across: true}
	d.add(termLink(r, concept), diagram.Centre)
	for _, group := range groups {
		title := r.Say(group.relation.Title()).Value
		if group.relation == termgraph.Related {
			d.Edges = append(d.Edges, group.edge(len(d.Boxes), ""))
			d.Boxes = append(d.Boxes, Box{Caption: title, Names: group.links(r)})
			continue
		}
		for _, link := range group.links(r) {
			d.Edges = append(d.Edges, group.edge(d.add(link, lookOf(link)), r.Say(termgraph.Narrower.Title()).Value))
		}
	}
	return d
}

func lookOf(link Link) diagram.Look {
	switch {
	case link.Rest:
		return diagram.Frameless
	case link.Foreign || link.Place == Outside:
		return diagram.Outside
	}
	return diagram.Ordinary
}
