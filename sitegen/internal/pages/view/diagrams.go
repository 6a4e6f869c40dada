package view

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/classmodel"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram"
)

// Diagram is boxes and the edges between them, not yet placed.
type Diagram struct {
	Title    string
	Boxes    []Box
	Edges    []Edge
	Across   bool // it runs in the direction of reading
	Effort   diagram.Effort
	Notes    []Text // for its caption
	Download Target
	Like     *Diagram // the same in the source language, so that one search lays out every language
}

// Box names a class or another term, or lists several under a caption.
type Box struct {
	Look    diagram.Look
	Caption string
	Names   []Link
	Rows    []Attribute
}

// Attribute is a property in a box, or beside an edge.
type Attribute struct {
	Name    Link
	Types   []Link
	Count   string
	Inverse bool // of the one before it
}

// Edge joins two boxes, given by their index.
type Edge struct {
	From, To   int
	Kind       diagram.Kind
	Meaning    string
	Attributes []Attribute
}

// add adds a box with one name, and returns its index.
func (d *Diagram) add(name Link, look diagram.Look) int {
	if look == diagram.Centre {
		name.Target = Target{} // the reader is there
	}
	d.Boxes = append(d.Boxes, Box{Look: look, Names: []Link{name}})
	return len(d.Boxes) - 1
}

// boxLink names a term, one's own or not.
func boxLink(r *Reader, id rdf.ID) Link {
	if id == classmodel.Anything {
		return linkTo(Target{}, r.Say("Any resource"))
	}
	if term := r.Graph.Term(id); term != nil {
		return termLink(r, term)
	}
	value := reference(r, id)
	if value.Link == nil {
		return linkTo(Target{}, value.Text)
	}
	return *value.Link
}

// room is how many properties a diagram lists in one box, and beside one arrow.
type room struct {
	rows, roles int
	labelsOnce  bool // of several properties with one label, only the first is listed
}

// classDiagram names the parts of a picture.
func classDiagram(r *Reader, p *classmodel.Picture, room room) *Diagram {
	d := &Diagram{Boxes: make([]Box, 0, len(p.Classes)+1), Edges: make([]Edge, 0, len(p.Subclasses)+len(p.Arrows)+1)}
	for _, class := range p.Classes {
		look := diagram.Ordinary
		if class.Outside {
			look = diagram.Outside
		}
		box := &d.Boxes[d.add(boxLink(r, class.ID), look)]
		box.Rows = boxRows(r, class.Rows, room, box.Names[0].Target)
	}
	subclasses := r.Say(termgraph.SuperClassOf.Title()).Value
	for _, ends := range p.Subclasses {
		d.Edges = append(d.Edges, Edge{From: ends.From, To: ends.To, Kind: diagram.Inheritance, Meaning: subclasses})
	}
	hasInverses := false
	for _, arrow := range p.Arrows {
		labels := arrowLabels(r, arrow.Roles, room, d.Boxes[arrow.From].Names[0].Target)
		hasInverses = hasInverses || slices.ContainsFunc(labels, func(a Attribute) bool { return a.Inverse })
		d.Edges = append(d.Edges, Edge{From: arrow.From, To: arrow.To, Attributes: labels})
	}
	if room.labelsOnce {
		d.dropPropertyCodes()
	}
	if p.Shown < p.Total {
		note := r.Say("This shows the {n} best-connected of {total} classes.")
		d.Notes = append(d.Notes, note.Count(p.Shown).Fill("total", strconv.Itoa(p.Total)))
	}
	if p.Abridged {
		d.Notes = append(d.Notes, r.Say("Only the main properties are shown."))
	}
	if hasInverses {
		d.Notes = append(d.Notes, r.Say("A name in brackets is the inverse, read against the arrow."))
	}
	return d
}

// dropPropertyCodes leaves a label to stand for all the properties that have it.
func (d *Diagram) dropPropertyCodes() {
	drop := func(attributes []Attribute) {
		for i := range attributes {
			attributes[i].Name.Name = ""
		}
	}
	for _, box := range d.Boxes {
		drop(box.Rows)
	}
	for _, edge := range d.Edges {
		drop(edge.Attributes)
	}
}

// firstOf returns as many items as there is room for, and how many are left. One alone is never left, since saying
// so would take its place.
func firstOf[T any](items []T, room int) (first []T, left int) {
	if len(items) <= room+1 {
		return items, 0
	}
	return items[:room], len(items) - room
}

// compareFeatures keeps the order of a shape's rows, and puts other properties after them, from A to Z.
func compareFeatures(r *Reader, a, b *classmodel.Feature) int {
	x, y := r.Graph.Term(a.Property), r.Graph.Term(b.Property)
	rank := func(f *classmodel.Feature, term *termgraph.Term) int {
		return slices.Index([]bool{f.Row != nil, term != nil, true}, true)
	}
	switch order := cmp.Compare(rank(a, x), rank(b, y)); {
	case order == 0 && a.Row != nil:
		return cmp.Or(profile.CompareRows(a.Row, b.Row), cmp.Compare(rowName(r, a.Row).Value, rowName(r, b.Row).Value))
	case order != 0 || x == nil:
		return order
	}
	return r.Compare(x, y)
}

func shareLabel(r *Reader, a, b *classmodel.Feature) bool {
	x, y := r.Graph.Term(a.Property), r.Graph.Term(b.Property)
	return x != nil && y != nil && r.Name(x).Value == r.Name(y).Value
}

func boxRows(r *Reader, features []*classmodel.Feature, room room, rest Target) []Attribute {
	const maxTypes = 2
	if len(features) == 0 {
		return nil
	}
	features = slices.Clone(features)
	slices.SortStableFunc(features, func(a, b *classmodel.Feature) int { return compareFeatures(r, a, b) })
	if room.labelsOnce {
		features = slices.CompactFunc(features, func(a, b *classmodel.Feature) bool { return shareLabel(r, a, b) })
	}
	features, left := firstOf(features, room.rows)
	rows := make([]Attribute, len(features), len(features)+1)
	for i, f := range features {
		rows[i] = Attribute{Name: featureLink(r, f), Count: f.Count.String()}
		types, unnamed := firstOf(f.Types, maxTypes)
		for _, id := range types {
			if len(f.Types) > 1 || r.Graph.RDF.Value(id) != rdf.RDFS+"Literal" {
				rows[i].Types = append(rows[i].Types, typeLink(r, id))
			}
		}
		if unnamed > 0 {
			rows[i].Types = append(rows[i].Types, Link{Label: "…", Form: Symbol})
		}
	}
	return withMore(r, rows, rest, left)
}

func arrowLabels(r *Reader, roles []classmodel.Role, room room, rest Target) []Attribute {
	roles = slices.Clone(roles)
	slices.SortStableFunc(roles, func(a, b classmodel.Role) int { return compareFeatures(r, a.Feature, b.Feature) })
	if room.labelsOnce {
		roles = slices.CompactFunc(roles, func(a, b classmodel.Role) bool { return shareLabel(r, a.Feature, b.Feature) })
	}
	roles, left := firstOf(roles, room.roles)
	labels := make([]Attribute, 0, len(roles)+1)
	for _, role := range roles {
		labels = append(labels, Attribute{Name: featureLink(r, role.Feature), Count: role.CountOfType().String()})
		if back := role.Inverse; back != nil {
			count := back.CountOfType().String()
			labels = append(labels, Attribute{Name: featureLink(r, back), Count: count, Inverse: true})
		}
	}
	return withMore(r, labels, rest, left)
}

func withMore(r *Reader, attributes []Attribute, rest Target, left int) []Attribute {
	if left == 0 {
		return attributes
	}
	return append(attributes, Attribute{Name: *more(r, rest, left)})
}

func featureLink(r *Reader, f *classmodel.Feature) Link {
	if f.Row == nil {
		return boxLink(r, f.Property)
	}
	link := linkTo(rowTarget(r, f.Row), rowName(r, f.Row))
	link.IRI = r.Graph.RDF.Value(f.Row.Path.Predicate)
	return link
}

// typeLink gives XML Schema's datatypes the short names that programmers know.
func typeLink(r *Reader, id rdf.ID) Link {
	iri := r.Graph.RDF.Value(id)
	if name := profile.LocalName(iri); iri == rdf.XSD+name {
		return Link{Target: toOutside(iri), Label: name, IRI: iri, Form: Code}
	}
	return boxLink(r, id)
}
