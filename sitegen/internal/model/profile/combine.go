package profile

import (
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// maxCombined bounds the constraints that are held against each other. Any more are kept as they are.
const maxCombined = 100

// Combine returns the fewest constraints that say the same as some that all hold, the most severe
// first. It opens the shapes that are only about values.
func (p *Profile) Combine(constraints []Constraint) []Constraint {
	flat := Flatten(constraints, isOnlyAboutValues)
	slices.SortStableFunc(flat, func(a, b Constraint) int {
		return cmp.Or(cmp.Compare(a.Severity, b.Severity), cmp.Compare(a.Kind, b.Kind))
	})
	flat, rest := p.intersect(flat[:min(len(flat), maxCombined)]), flat[min(len(flat), maxCombined):]
	// Of two that say the same, the later goes.
	for i := len(flat) - 1; i >= 0; i-- {
		var others []Constraint
		for j, other := range flat {
			if j != i && other.Severity <= flat[i].Severity {
				others = append(others, other)
			}
		}
		// A link to a shape tells the reader something, even if the shape asks nothing new.
		isLink := flat[i].Kind == Node && flat[i].Shapes[0].Named &&
			!slices.ContainsFunc(others, func(c Constraint) bool {
				return c.Kind == Node && c.Shapes[0] == flat[i].Shapes[0]
			})
		if !isLink && flat[i].Kind != Qualified && newProof(p, p, combineSteps).implies(others, flat[i]) {
			flat = slices.Delete(flat, i, i+1)
		}
	}
	return append(flat, rest...)
}

// intersect makes one of neighbouring lists of values, and of neighbouring kinds of node.
func (p *Profile) intersect(sorted []Constraint) []Constraint {
	var kept []Constraint
	for _, c := range sorted {
		n := len(kept) - 1
		switch isLikeLast := n >= 0 && kept[n].Kind == c.Kind && kept[n].Severity == c.Severity; {
		case isLikeLast && c.Kind == NodeKind:
			kept[n].Nodes &= c.Nodes
		case isLikeLast && c.Kind == In:
			allowed := make(map[rdf.ID]bool, len(c.Values))
			for _, id := range c.Values {
				allowed[id] = true
			}
			kept[n].Values = slices.DeleteFunc(slices.Clone(kept[n].Values), func(id rdf.ID) bool {
				return !allowed[id]
			})
		default:
			kept = append(kept, c)
		}
	}
	return kept
}
