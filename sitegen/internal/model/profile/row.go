package profile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Obligation says whether a record needs a property.
type Obligation uint8

// The obligations.
const (
	Mandatory   Obligation = iota
	Recommended            // to leave it out is a warning
	Optional
	Forbidden
	NotInForce // every shape of the row is deactivated
)

// Row is all that a class asks of one path.
type Row struct {
	Class      *Class // nil for a row of [Profile.RowsOf]
	Path       *Path
	Name       string // unique in the class
	Obligation Obligation
	Min, Max   int          // what it is a violation to break; Max may be Unbounded
	Values     []Constraint // all else, combined, with the counts that are only advice
	Group      rdf.ID
	Default    rdf.ID

	sources              []Source
	order, groupOrder    float64
	unordered, lastGroup bool
}

// Source is a property shape, as a node shape uses it.
type Source struct {
	Shape, Owner *Shape
	severity     Severity // what the way to it imposes, if forced
	forced       bool
}

// Sources returns the property shapes of a row: the class's own, and then those of its ancestors.
func (r *Row) Sources() []Source { return r.sources }

// Constraints returns those of the property shape, with the severity that they have here.
func (s Source) Constraints() []Constraint {
	if !s.forced || s.Shape.Severity == Deactivated {
		return s.Shape.Constraints
	}
	constraints := slices.Clone(s.Shape.Constraints)
	for i := range constraints {
		constraints[i].Severity = s.severity
	}
	return constraints
}

// Types returns the classes, datatypes and named shapes that a row's values must have, or may have
// as alternatives. [Profile.Class] finds the class of each, if the profile has one.
func (r *Row) Types() []rdf.ID {
	var types []rdf.ID
	pending := slices.Clone(r.Values)
	// Beside a class or a datatype, a shape is a further condition and no alternative.
	isTyped := len(pending) > 0 && pending[0].Severity == Violation && pending[0].Kind <= Datatype
	for i := 0; i < min(len(pending), maxParts); i++ {
		switch c := pending[i]; {
		case c.Severity == Deactivated, isTyped && (c.Kind > Datatype || c.Severity > Violation):
		case c.Kind == OfClass || c.Kind == Datatype:
			types = append(types, c.Value)
		case c.Kind == Node && c.Shapes[0].Named:
			types = append(types, c.Shapes[0].ID)
		case c.Kind == Node:
			pending = append(pending, c.Shapes[0].Constraints...)
		case c.Kind == Or || c.Kind == Xone || c.Kind == Qualified:
			c.Kind = And
			pending = append(pending, Flatten([]Constraint{c}, isOnlyAboutValues)...)
		}
	}
	seen := map[rdf.ID]bool{}
	return slices.DeleteFunc(types, func(id rdf.ID) bool {
		defer func() { seen[id] = true }()
		return seen[id]
	})
}

// stated is what some node shapes say themselves.
type stated struct {
	keys    []string // of the paths, as they come
	sources map[string][]Source
	rules   []Constraint
	bases   []rdf.ID // the named shapes that they build on
}

func statedBy(shapes []*Shape) *stated {
	st := &stated{sources: map[string][]Source{}}
	for _, owner := range shapes {
		if owner.Path != nil {
			st.add(Source{Shape: owner, Owner: owner})
			continue
		}
		for _, c := range Flatten(owner.Constraints, func(s *Shape) bool { return !s.Named }) {
			if c.Kind != Property {
				if st.rules = append(st.rules, c); c.Kind == Node && c.Severity == Violation {
					st.bases = append(st.bases, c.Shapes[0].ID)
				}
				continue
			}
			// A property shape keeps its own severity only straight under sh:property.
			isDirect := c.From == owner && slices.ContainsFunc(c.Shapes, func(s *Shape) bool {
				return s.ID == c.Statement.O
			})
			st.add(Source{c.Shapes[0], owner, c.Severity, !isDirect || owner.Severity == Deactivated})
		}
	}
	return st
}

func (st *stated) add(source Source) {
	key := source.Shape.Path.Key
	if st.sources[key] == nil {
		st.keys = append(st.keys, key)
	}
	st.sources[key] = append(st.sources[key], source)
}

// RowsOf returns the rows of one shape alone, and what else it asks.
func (p *Profile) RowsOf(s *Shape) ([]*Row, []Constraint) {
	c := &Class{stated: statedBy([]*Shape{s})}
	rows := p.rowsOf(c)
	for _, row := range rows {
		row.Class = nil
	}
	return rows, p.Combine(c.stated.rules)
}

func (p *Profile) rowsOf(c *Class) []*Row {
	rows, taken := make([]*Row, len(c.stated.keys)), map[string]bool{}
	for i, key := range slices.Sorted(slices.Values(c.stated.keys)) {
		row := p.newRow(c, c.sourcesOf(key))
		full := row.Path.Name
		if name := p.Graph.Abbreviate(p.Graph.RDF.Value(row.Path.Predicate)); name != "" {
			full = name
		}
		row.Name, rows[i] = claim(taken, row.Path.Name, full), row
	}
	sortRows(rows)
	return rows
}

func (c *Class) sourcesOf(key string) []Source {
	sources := slices.Clone(c.stated.sources[key])
	for _, ancestor := range c.ancestors {
		sources = append(sources, ancestor.stated.sources[key]...)
	}
	return sources
}

// maxInherited bounds the rows that a class takes from its ancestors.
const maxInherited = 300

// Inherited returns the rows that the class has only from its ancestors, the nearest one's first.
// The Class and the Name of each are those of the ancestor's row.
func (c *Class) Inherited() []*Row {
	var rows []*Row
	seen := map[string]bool{}
	for _, ancestor := range c.ancestors {
		for _, row := range ancestor.Rows {
			if len(rows) == maxInherited {
				return rows
			}
			if key := row.Path.Key; c.stated.sources[key] == nil && !seen[key] {
				inherited := c.profile.newRow(ancestor, c.sourcesOf(key))
				inherited.Name, seen[key], rows = row.Name, true, append(rows, inherited)
			}
		}
	}
	return rows
}

func (p *Profile) newRow(c *Class, sources []Source) *Row {
	row := &Row{Class: c, Path: sources[0].Shape.Path, sources: sources, unordered: true}
	var constraints []Constraint
	inForce := false
	for _, source := range sources {
		s := source.Shape
		constraints = append(constraints, source.Constraints()...)
		inForce = inForce || s.Severity != Deactivated && source.severity != Deactivated
		row.Group, row.Default = cmp.Or(row.Group, s.Group), cmp.Or(row.Default, s.Default)
		if row.unordered && s.HasOrder {
			row.order, row.unordered = s.Order, false
		}
	}
	groupOrder, ordered := orderOf(p.Graph.RDF, row.Group)
	row.groupOrder, row.lastGroup = groupOrder, !ordered
	constraints = p.Combine(constraints)
	row.Min, row.Max = Counts(constraints, Violation)
	switch advised, _ := Counts(constraints, Warning); {
	case !inForce:
		row.Obligation = NotInForce
	case row.Min > 0:
		row.Obligation = Mandatory
	case row.Max == 0:
		row.Obligation = Forbidden
	case advised > 0:
		row.Obligation = Recommended
	default:
		row.Obligation = Optional
	}
	row.Values = slices.DeleteFunc(constraints, func(c Constraint) bool {
		isCount := c.Kind == MinCount || c.Kind == MaxCount
		return isCount && c.Severity == Violation || c.Kind == MinCount && c.Severity == Warning && c.Min == 1
	})
	return row
}

// Counts returns how many values the constraints allow that are at least so severe.
func Counts(constraints []Constraint, severity Severity) (least, most int) {
	most = Unbounded
	for _, c := range constraints {
		switch {
		case c.Severity > severity:
		case c.Kind == MinCount || c.Kind == Qualified:
			least = max(least, c.Min)
		case c.Kind == HasValue:
			least = max(least, 1)
		case c.Kind == MaxCount:
			most = min(most, c.Max)
		}
	}
	return least, most
}

// CompareRows orders rows by sh:group, then sh:order, and then obligation. Those in no group come first.
func CompareRows(a, b *Row) int {
	return cmp.Or(
		compareBools(a.Group != rdf.None, b.Group != rdf.None), compareBools(a.lastGroup, b.lastGroup),
		cmp.Compare(a.groupOrder, b.groupOrder), cmp.Compare(a.Group, b.Group),
		compareBools(a.unordered, b.unordered), cmp.Compare(a.order, b.order), cmp.Compare(a.Obligation, b.Obligation))
}

func sortRows(rows []*Row) {
	slices.SortFunc(rows, func(a, b *Row) int { return cmp.Or(CompareRows(a, b), strings.Compare(a.Name, b.Name)) })
}
