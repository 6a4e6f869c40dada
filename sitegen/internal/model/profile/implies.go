package profile

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// How many steps a proof may take. What it cannot prove by then is taken not to follow.
const (
	combineSteps = 200
	compareSteps = 20_000
)

// proof shows that whatever meets some constraints, which are given, meets another. The two may be
// of different releases. It errs only by failing to prove.
type proof struct {
	given, wanted *Profile
	steps         *int
}

func newProof(given, wanted *Profile, steps int) proof { return proof{given, wanted, &steps} }

func (p proof) reversed() proof { return proof{p.wanted, p.given, p.steps} }

func (p proof) impliesAll(given, wanted []Constraint) bool {
	return !slices.ContainsFunc(wanted, func(c Constraint) bool { return !p.implies(given, c) })
}

func (p proof) implies(given []Constraint, c Constraint) bool {
	if *p.steps--; *p.steps < 0 {
		return false
	}
	least, most := Counts(given, Deactivated)
	switch {
	case c.Kind == MinCount:
		return least >= c.Min
	case c.Kind == MaxCount:
		return most <= c.Max
	case most == 0 && c.IsAboutEachValue(), most <= 1 && c.Kind == UniqueLang:
		return true
	case c.Kind == NodeKind && p.nodesOf(given)&^c.Nodes == 0, c.Kind == MinLength && c.Min == 0:
		return true
	case slices.ContainsFunc(given, func(g Constraint) bool { return p.follows(g, c) }):
		return true
	}
	asksNoMore := func(s *Shape) bool { return p.impliesAll(given, s.Asks()) }
	switch {
	case (c.Kind == Node || c.Kind == And) &&
		!slices.ContainsFunc(c.Shapes, func(s *Shape) bool { return !asksNoMore(s) }):
		return true
	case c.Kind == Or && slices.ContainsFunc(c.Shapes, asksNoMore):
		return true
	case c.Kind == Property && p.impliesProperty(given, c.Shapes[0]):
		return true
	}
	return c.IsAboutEachValue() && slices.ContainsFunc(given, func(g Constraint) bool {
		return p.followsFromParts(g, c)
	})
}

// followsFromParts looks within a shape that is given, or within each of its alternatives.
func (p proof) followsFromParts(g, c Constraint) bool {
	proves := func(s *Shape) bool {
		// To be given a shape as an alternative is to be given sh:node of it.
		return c.Kind == Or && slices.ContainsFunc(c.Shapes, func(o *Shape) bool { return p.isSameName(s, o) }) ||
			p.implies(s.Asks(), c)
	}
	switch g.Kind {
	case Node, And:
		return slices.ContainsFunc(g.Shapes, proves)
	case Or, Xone:
		return !slices.ContainsFunc(g.Shapes, func(s *Shape) bool { return !proves(s) })
	}
	return false
}

func (p proof) impliesProperty(given []Constraint, wanted *Shape) bool {
	var known []Constraint
	for _, g := range given {
		if g.Kind == Property && g.Shapes[0].Path.Key == wanted.Path.Key && g.Shapes[0].Severity != Deactivated {
			known = append(known, g.Shapes[0].Constraints...)
		}
	}
	return wanted.Severity == Deactivated || p.impliesAll(known, wanted.Constraints)
}

func (p proof) nodesOf(given []Constraint) Nodes {
	nodes := AnyNode
	for _, c := range given {
		if nodes &= c.AllowedNodes(); c.Kind == In {
			listed := Nodes(0)
			for _, id := range c.Values {
				listed |= NodesOf(p.given.Graph.RDF.Kind(id))
			}
			nodes &= listed
		}
	}
	return nodes
}

// NodesOf returns the set of one kind of node.
func NodesOf(kind rdf.Kind) Nodes {
	switch kind {
	case rdf.IRI:
		return IRIs
	case rdf.Blank:
		return BlankNodes
	}
	return Literals
}

// isSameName lets a named shape stand for itself in any release; a change to it is its own.
func (p proof) isSameName(g, c *Shape) bool {
	return g == c || g.Named && p.given.Graph.RDF.Term(g.ID) == p.wanted.Graph.RDF.Term(c.ID)
}

func (p proof) isWithin(g, c *Shape) bool {
	return p.isSameName(g, c) || p.impliesAll(g.Asks(), c.Asks())
}

// follows reports whether one constraint alone implies another.
func (p proof) follows(g, c Constraint) bool {
	from, to := p.given.Graph, p.wanted.Graph
	a, b := from.RDF.Term(g.Value), to.RDF.Term(c.Value)
	if MinInclusive <= c.Kind && c.Kind <= MaxExclusive {
		return isWithinBound(g.Kind, a, c.Kind, b)
	}
	if g.Kind != c.Kind {
		return g.Kind == LessThan && c.Kind == LessThanOrEquals && a == b
	}
	switch c.Kind {
	case OfClass:
		return p.wanted.IsSubclass(a.Value, b.Value)
	case In, LanguageIn:
		return p.isSubset(g.Values, c.Values)
	case MinLength, MaxLength:
		return g.Min >= c.Min && g.Max <= c.Max
	case Node, Property:
		return p.isSameName(g.Shapes[0], c.Shapes[0]) && (c.Kind == Node || from == to)
	case Not:
		return p.reversed().isWithin(c.Shapes[0], g.Shapes[0])
	case Qualified:
		return g.Apart == c.Apart && (c.Min == 0 || g.Min >= c.Min && p.isWithin(g.Shapes[0], c.Shapes[0])) &&
			(c.Max == Unbounded || g.Max <= c.Max && p.reversed().isWithin(c.Shapes[0], g.Shapes[0]))
	case Xone:
		return len(g.Shapes) == len(c.Shapes) && p.hasEach(g.Shapes, c.Shapes) &&
			p.reversed().hasEach(c.Shapes, g.Shapes)
	case Closed:
		return p.isSubset(AllowedBy(g), AllowedBy(c))
	case Query:
		return queryOf(from, g.Value) == queryOf(to, c.Value)
	case Or, And, NodeKind:
		return false
	}
	return a == b && g.Flags == c.Flags
}

// hasEach reports whether each wanted shape says the same as one that is given.
func (p proof) hasEach(given, wanted []*Shape) bool {
	return !slices.ContainsFunc(wanted, func(c *Shape) bool {
		return !slices.ContainsFunc(given, func(g *Shape) bool {
			return p.isWithin(g, c) && p.reversed().isWithin(c, g)
		})
	})
}

func (p proof) isSubset(given, wanted []rdf.ID) bool {
	allowed := make(map[rdf.Term]bool, len(wanted))
	for _, id := range wanted {
		allowed[p.wanted.Graph.RDF.Term(id)] = true
	}
	return !slices.ContainsFunc(given, func(id rdf.ID) bool { return !allowed[p.given.Graph.RDF.Term(id)] })
}

// AllowedBy returns the properties that a constraint of the kind Closed allows.
func AllowedBy(closed Constraint) []rdf.ID {
	allowed := slices.Clone(closed.Values)
	for _, c := range closed.From.Constraints {
		if c.Kind == Property && c.Shapes[0].Path.Step == Direct {
			allowed = append(allowed, c.Shapes[0].Path.Predicate)
		}
	}
	return allowed
}

func isWithinBound(given Kind, a rdf.Term, wanted Kind, b rdf.Term) bool {
	isLower := func(k Kind) bool { return k == MinInclusive || k == MinExclusive }
	if given < MinInclusive || given > MaxExclusive || isLower(given) != isLower(wanted) {
		return false
	}
	order, ordered := CompareLiterals(a, b)
	if a == b || ordered && order == 0 {
		return given == wanted || given == MinExclusive || given == MaxExclusive
	}
	return ordered && order > 0 == isLower(wanted)
}

func queryOf(g *termgraph.Graph, constraint rdf.ID) string {
	query := g.RDF.Value(g.RDF.Object(constraint, g.RDF.Lookup(rdf.SHACL+"select")))
	return g.RDF.Value(constraint) + strings.Join(strings.Fields(query), " ")
}

// IsSubclass reports whether the graph says that one class is another, or lies below it.
func (p *Profile) IsSubclass(lower, upper string) bool {
	return lower == upper || slices.Contains(p.Superclasses(p.Graph.RDF.Lookup(lower))[1:], p.Graph.RDF.Lookup(upper))
}

// Superclasses returns a class, and then those above it.
func (p *Profile) Superclasses(class rdf.ID) []rdf.ID {
	all := []rdf.ID{class}
	for i := 0; i < len(all); i++ {
		for _, id := range p.Graph.Objects(all[i], termgraph.SubClassOf) {
			if len(all) < maxParts && !slices.Contains(all, id) {
				all = append(all, id)
			}
		}
	}
	return all
}
