package profile

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Tightening says where a shape may reject data that an earlier release took. Only violations
// count: a new warning makes no record wrong.
type Tightening struct {
	Rows  bool
	Rules map[string]bool // by the IRI of the parameter, such as that of sh:closed
}

// Any reports whether anything is tighter.
func (t Tightening) Any() bool { return t.Rows || len(t.Rules) > 0 }

// Tightens compares the shape with an IRI to all that an earlier release asked of the same nodes.
// So a constraint may move from one shape of a class to another.
func Tightens(before, after *Profile, iri string) Tightening {
	t := Tightening{Rules: map[string]bool{}}
	shape := after.shapes[after.Graph.RDF.Lookup(iri)]
	if shape == nil {
		return t
	}
	// Where another shape refers to this one, whatever fails in it fails there.
	threshold := Violation
	if !shape.HasTarget() && shape.Path == nil && len(after.Graph.RDF.Mentions(shape.ID)) > 0 {
		threshold = Info
	}
	now := statedBy([]*Shape{shape})
	for _, earlier := range before.counterparts(after, shape) {
		t.compare(before, after, statedBy(earlier), now, threshold)
	}
	return t
}

// counterparts returns, for each target of a later shape, the shapes that held for it here.
func (p *Profile) counterparts(later *Profile, shape *Shape) [][]*Shape {
	idOf := func(id rdf.ID) rdf.ID { return p.Graph.RDF.Lookup(later.Graph.RDF.Value(id)) }
	var itself []*Shape
	if s := p.shapes[idOf(shape.ID)]; s != nil {
		itself = []*Shape{s}
	}
	var all [][]*Shape
	for _, target := range shape.Targets {
		var shapes []*Shape
		for _, class := range later.Superclasses(target) {
			if c := p.classOf[idOf(class)]; c != nil && slices.Contains(c.Targets, idOf(class)) {
				shapes = append(shapes, c.Shapes...)
			}
		}
		// Of a class that is new to the profile there is no data yet.
		if c := p.classOf[idOf(target)]; c != nil || p.Graph.Term(idOf(target)) != nil {
			all = append(all, shapes)
		}
	}
	if all == nil && itself != nil {
		return [][]*Shape{itself}
	}
	return all
}

func (t *Tightening) compare(before, after *Profile, then, now *stated, threshold Severity) {
	binding := func(constraints []Constraint) []Constraint {
		return slices.DeleteFunc(slices.Clone(constraints), func(c Constraint) bool { return c.Severity > threshold })
	}
	ofSources := func(sources []Source) (constraints []Constraint) {
		for _, source := range sources {
			constraints = append(constraints, binding(source.Constraints())...)
		}
		return constraints
	}
	rules := binding(then.rules)
	for _, key := range now.keys {
		wanted := ofSources(now.sources[key])
		if then.sources[key] == nil { // the profile made no promise about a property that it did not list
			least, most := Counts(wanted, threshold)
			t.Rows = t.Rows || least > 0 || most == 0
			continue
		}
		t.Rows = t.Rows || !newProof(before, after, compareSteps).impliesAll(ofSources(then.sources[key]), wanted)
	}
	for _, key := range then.keys { // a rule may follow from a row, as "a title or a name" does from a title
		for _, source := range then.sources[key] {
			if len(binding(source.Constraints())) > 0 {
				rules = append(rules, Constraint{Kind: Property, Shapes: []*Shape{source.Shape}})
			}
		}
	}
	for _, c := range binding(now.rules) {
		if !newProof(before, after, compareSteps).implies(rules, c) {
			t.Rules[after.Graph.RDF.Value(c.Statement.P)] = true
		}
	}
}
