package profile

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Shape is a node shape or, if it has a path, a property shape.
type Shape struct {
	ID          rdf.ID
	Named       bool
	Path        *Path
	Severity    Severity
	Constraints []Constraint

	Targets               []rdf.ID // classes
	TargetNodes           []rdf.ID
	SubjectsOf, ObjectsOf []rdf.ID // properties

	Group    rdf.ID
	Order    float64
	HasOrder bool
	Default  rdf.ID

	said map[[2]rdf.ID]bool // the predicates and objects of the statements that the fields above hold
}

// HasTarget reports whether a shape says what it applies to.
func (s *Shape) HasTarget() bool {
	return len(s.Targets)+len(s.TargetNodes)+len(s.SubjectsOf)+len(s.ObjectsOf) > 0
}

// HasProperties reports whether a shape has rows of its own.
func (s *Shape) HasProperties() bool {
	return slices.ContainsFunc(s.Constraints, func(c Constraint) bool { return c.Kind == Property })
}

// maxParts bounds every walk from one shape to those within it, which many may share.
const maxParts = 200

// Parts returns a shape and the unnamed ones within it, such as its alternatives, but for those
// that are about another property.
func (s *Shape) Parts() []*Shape {
	parts := []*Shape{s}
	for i := 0; i < len(parts); i++ {
		for _, c := range parts[i].Constraints {
			for _, part := range c.Shapes[:min(len(c.Shapes), maxParts)] {
				if !part.Named && part.Path == nil && len(parts) < maxParts && !slices.Contains(parts, part) {
					parts = append(parts, part)
				}
			}
		}
	}
	return parts
}

// Scheme returns the concept scheme that a shape asks its nodes to be in, if that is all that it asks.
func (s *Shape) Scheme(g *rdf.Graph) rdf.ID {
	if s.Path != nil || len(s.Constraints) != 1 || s.Constraints[0].Kind != Property {
		return rdf.None
	}
	property, scheme := s.Constraints[0].Shapes[0], rdf.None
	if g.Value(property.Path.Predicate) != rdf.SKOS+"inScheme" || property.Severity == Deactivated {
		return rdf.None
	}
	for _, c := range property.Constraints {
		switch {
		case c.Kind == HasValue && scheme == rdf.None:
			scheme = c.Value
		case c.Kind == NodeKind, c.Kind == MinCount && c.Min <= 1:
		case c.Kind == OfClass && g.Value(c.Value) == rdf.SKOS+"ConceptScheme":
		default:
			return rdf.None
		}
	}
	return scheme
}

// Flatten returns all that some constraints ask of one node. It opens sh:and and, if open says so,
// sh:node. Whatever fails within those fails with the severity of the constraint that leads there.
func Flatten(constraints []Constraint, open func(*Shape) bool) []Constraint {
	type visit struct {
		shape    *Shape
		severity Severity
	}
	var flat []Constraint
	seen := map[visit]bool{}
	var add func(c Constraint)
	add = func(c Constraint) {
		if c.Kind != And && c.Kind != Node {
			flat = append(flat, c)
			return
		}
		for _, s := range c.Shapes {
			kept := c
			kept.Kind, kept.Shapes = Node, []*Shape{s}
			switch {
			case s.Severity == Deactivated || seen[visit{s, c.Severity}]:
			case s.Path != nil:
				kept.Kind = Property
				flat = append(flat, kept)
			case len(seen) >= maxParts || !open(s):
				flat = append(flat, kept)
			default:
				seen[visit{s, c.Severity}] = true
				for _, inner := range s.Constraints {
					if inner.Severity = c.Severity; inner.Kind == HasValue { // each value must be this one
						inner.Kind, inner.Values, inner.Value = In, []rdf.ID{inner.Value}, rdf.None
					}
					add(inner)
				}
			}
		}
	}
	for _, c := range constraints {
		add(c)
	}
	return flat
}

// Asks returns what a node must meet to conform to a shape that another refers to, where
// severities make no difference.
func (s *Shape) Asks() []Constraint {
	if s.Path != nil || s.Severity == Deactivated {
		return Flatten([]Constraint{{Kind: Node, Shapes: []*Shape{s}}}, nil)
	}
	asked := slices.Clone(s.Constraints)
	for i := range asked {
		if asked[i].Severity = Violation; asked[i].Kind == HasValue {
			asked[i].Kind, asked[i].Values, asked[i].Value = In, []rdf.ID{asked[i].Value}, rdf.None
		}
	}
	return asked
}

// isOnlyAboutValues reports whether a shape reads best in the place of a link to it.
func isOnlyAboutValues(s *Shape) bool {
	return len(s.Constraints) > 0 && !s.HasProperties() && !s.HasTarget()
}
