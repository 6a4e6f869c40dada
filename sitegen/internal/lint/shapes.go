package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
)

// minimumsAboveMaximums holds each row's limits against each other, whichever shapes state them.
func (c *checker) minimumsAboveMaximums() {
	p, reported := profile.Of(c.Graph), map[[2]rdf.Triple]bool{}
	check := func(constraints []profile.Constraint) {
		for _, pair := range c.clashes(constraints) {
			low, high := pair[0], pair[1]
			if key := [2]rdf.Triple{low.Statement, high.Statement}; !reported[key] {
				reported[key] = true
				c.reportClash(low, high)
			}
		}
	}
	for _, class := range p.Classes {
		for _, row := range class.Rows {
			var constraints []profile.Constraint
			for _, source := range row.Sources() {
				constraints = append(constraints, source.Constraints()...)
			}
			check(constraints)
		}
	}
	for _, s := range p.Shapes {
		check(s.Constraints)
	}
}

// clashes pairs the highest minimum with the lowest maximum of counts, lengths and values, where
// nothing lies between them.
func (c *checker) clashes(constraints []profile.Constraint) [][2]profile.Constraint {
	var clashes [][2]profile.Constraint
	extreme := func(sign int, kinds ...profile.Kind) (best profile.Constraint) {
		for _, other := range constraints {
			if other.Severity == profile.Deactivated || !slices.Contains(kinds, other.Kind) {
				continue
			}
			if order, _ := profile.CompareLiterals(c.limit(other, sign), c.limit(best, sign)); best.Kind == 0 ||
				order == sign {
				best = other
			}
		}
		return best
	}
	for _, kinds := range [][2][]profile.Kind{
		{{profile.MinCount, profile.Qualified}, {profile.MaxCount}}, {{profile.MinLength}, {profile.MaxLength}},
		{{profile.MinInclusive, profile.MinExclusive}, {profile.MaxInclusive, profile.MaxExclusive}},
	} {
		low, high := extreme(1, kinds[0]...), extreme(-1, kinds[1]...)
		order, ordered := profile.CompareLiterals(c.limit(low, 1), c.limit(high, -1))
		isOpen := low.Kind == profile.MinExclusive || high.Kind == profile.MaxExclusive
		if low.Kind != 0 && high.Kind != 0 && ordered && (order > 0 || order == 0 && isOpen) {
			clashes = append(clashes, [2]profile.Constraint{low, high})
		}
	}
	for _, q := range constraints {
		if q.Kind == profile.Qualified && q.Severity != profile.Deactivated && q.Min > q.Max {
			clashes = append(clashes, [2]profile.Constraint{q, q})
		}
	}
	return clashes
}

// limit gives a constraint's minimum if the sign is positive, and else its maximum.
func (c *checker) limit(constraint profile.Constraint, sign int) rdf.Term {
	if constraint.Value != rdf.None {
		return c.RDF.Term(constraint.Value)
	}
	n := constraint.Max
	if sign > 0 {
		n = constraint.Min
	}
	return rdf.Term{Kind: rdf.Literal, Value: fmt.Sprint(n), Datatype: rdf.XSD + "integer"}
}

func (c *checker) reportClash(low, high profile.Constraint) {
	what, hint := "value", "nothing can satisfy both; correct one of them"
	switch high.Kind {
	case profile.MaxCount, profile.Qualified:
		what = "count"
	case profile.MaxLength:
		what = "length"
	}
	if path := low.From.Path; path != nil && path.Step == profile.Direct {
		what += " for " + c.name(path.Predicate)
	}
	if low.From != high.From {
		at := c.RDF.Position(high.Statement)
		hint += fmt.Sprintf(". The maximum is at %s:%d", at.File, at.Line)
	}
	c.reportOn(low.Statement, hint, "has a minimum %s of %s, and a maximum of %s", what, c.limit(low, 1).Value,
		c.limit(high, -1).Value)
}

// isShape reports whether the input says of a name anything that makes it a shape.
func (c *checker) isShape(s *profile.Shape) bool {
	return slices.ContainsFunc(c.RDF.About(s.ID), func(t rdf.Triple) bool {
		return strings.HasPrefix(c.RDF.Value(t.P), rdf.SHACL) || strings.HasPrefix(c.RDF.Value(t.O), rdf.SHACL)
	})
}

// missingShapes leaves alone a name that undefined-term has reported.
func (c *checker) missingShapes() {
	p, known := profile.Of(c.Graph), map[string]bool{}
	for _, finding := range c.findings {
		known[finding.Term] = known[finding.Term] || finding.Code == "undefined-term"
	}
	var names []string
	for _, class := range p.Classes {
		names = append(names, class.Term.Name)
	}
	for _, s := range p.Shapes {
		for _, constraint := range s.Constraints {
			for _, wanted := range constraint.Shapes {
				iri := c.RDF.Value(wanted.ID)
				if !wanted.Named || c.isShape(wanted) || known[iri] {
					continue
				}
				known[iri] = true
				hint := "define it, or name the file that has it; until then any value passes"
				if c.isDescribed(wanted.ID) {
					hint = "for a class, use sh:class; as it is, any value passes"
				} else if c.mayCompare(len(names)) {
					if near, found := diag.Nearest(profile.LocalName(iri), names); found {
						hint = fmt.Sprintf("did you mean %s? If not, %s", c.Find(near, "").PrefixedName(), hint)
					}
				}
				c.report(c.RDF.Position(constraint.Statement), wanted.ID,
					fmt.Sprintf("%s is no shape, but %s asks values to fit it", c.name(wanted.ID),
						c.name(c.owner(s.ID))), hint)
			}
		}
	}
}
