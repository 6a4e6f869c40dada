package snippet

import (
	"fmt"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
)

// madeNode is a node of the record, and the demands that it was made for. It serves again for the
// same demands, which ends a circle of classes that need each other.
type madeNode struct {
	node    rdf.Term
	demands string
}

func everyShape(*profile.Shape) bool { return true }

// try runs an attempt, and takes back what it added if it fails.
func (r *record) try(attempt func() bool) bool {
	statements, made := r.statements, r.made
	if r.spend() && attempt() {
		return true
	}
	r.statements, r.made = statements, made
	return false
}

// choose runs an attempt with some constraints, in which each choice of shapes is replaced by one of
// them, until it succeeds.
func (r *record) choose(asked []profile.Constraint, attempt func([]profile.Constraint) bool) bool {
	asked = profile.Flatten(asked, everyShape)
	i := slices.IndexFunc(asked, isChoice)
	if i < 0 || len(asked) > maxStatements*maxDepth {
		return i < 0 && r.try(func() bool { return attempt(asked) })
	}
	return slices.ContainsFunc(asked[i].Shapes, func(s *profile.Shape) bool {
		r.steps += len(asked)
		return r.spend() && r.choose(slices.Concat(asked[:i], s.Asks(), asked[i+1:]), attempt)
	})
}

// describe gives a node the types and the values that are asked of it, and one for each extra path.
func (r *record) describe(node rdf.Term, asked []profile.Constraint, extra []*profile.Path, depth int) bool {
	asked = slices.Clone(asked)
	var applied []*profile.Shape
	for _, class := range r.typesAsked(profile.Flatten(asked, everyShape)) {
		r.add(node, rdf.Type, r.Term(class))
		for _, s := range r.shapesOf(class) {
			if !slices.Contains(applied, s) {
				applied, asked = append(applied, s), append(asked, r.binding(s)...)
			}
		}
	}
	return depth < maxDepth && r.choose(asked, func(chosen []profile.Constraint) bool {
		for _, class := range r.typesAsked(chosen) {
			r.add(node, rdf.Type, r.Term(class))
		}
		paths, byPath := propertiesOf(chosen)
		for _, path := range paths {
			isExtra := slices.ContainsFunc(extra, func(p *profile.Path) bool { return p.Key == path.Key })
			if !r.addValues(node, path, byPath[path.Key], isExtra, depth) {
				return false
			}
		}
		r.relatePairs(node, paths, byPath)
		return depth > 0 && !hasChoice(asked) || r.meets(node, asked)
	})
}

func hasChoice(asked []profile.Constraint) bool {
	return slices.ContainsFunc(profile.Flatten(asked, everyShape), isChoice)
}

func isChoice(c profile.Constraint) bool { return c.Kind == profile.Or || c.Kind == profile.Xone }

// typesAsked returns the classes that constraints ask for, with sh:class or as values of rdf:type.
func (r *record) typesAsked(asked []profile.Constraint) []rdf.ID {
	var classes []rdf.ID
	for _, c := range asked {
		if c.Kind == profile.OfClass {
			classes = append(classes, c.Value)
		} else if c.Kind == profile.Property && r.Value(c.Shapes[0].Path.Predicate) == rdf.Type {
			for _, inner := range c.Shapes[0].Constraints {
				if inner.Kind == profile.HasValue && inner.Severity != profile.Deactivated {
					classes = append(classes, inner.Value)
				}
			}
		}
	}
	return classes
}

// propertiesOf gathers what is asked of each path.
func propertiesOf(asked []profile.Constraint) ([]*profile.Path, map[string][]profile.Constraint) {
	var paths []*profile.Path
	byPath := map[string][]profile.Constraint{}
	for _, c := range asked {
		if c.Kind != profile.Property || c.Shapes[0].Severity == profile.Deactivated {
			continue
		}
		path := c.Shapes[0].Path
		if _, known := byPath[path.Key]; !known {
			paths = append(paths, path)
		}
		byPath[path.Key] = append(byPath[path.Key], c.Shapes[0].Constraints...)
	}
	return paths, byPath
}

func (r *record) addValues(
	node rdf.Term, path *profile.Path, asked []profile.Constraint, isExtra bool, depth int,
) bool {
	least, most := profile.Counts(asked, profile.Info)
	if isExtra && most > 0 {
		least = max(least, 1)
	}
	if least == 0 {
		return true
	}
	each := slices.DeleteFunc(slices.Clone(asked), func(c profile.Constraint) bool { return !c.IsAboutEachValue() })
	for _, s := range r.roles.objects[path.Predicate] {
		each = append(each, r.binding(s)...)
	}
	addOne := func(asked []profile.Constraint) bool {
		value, found := r.newValue(need{asked, path, r.values(node, path), depth + 1})
		return found && r.link(node, path, value)
	}
	for _, c := range asked {
		if c.Kind != profile.HasValue || slices.Contains(r.values(node, path), r.Term(c.Value)) {
			continue
		}
		if !addOne(append(slices.Clone(each), profile.Constraint{Kind: profile.In, Values: []rdf.ID{c.Value}})) {
			return false
		}
	}
	for _, c := range asked {
		for c.Kind == profile.Qualified && r.countQualified(r.values(node, path), c) < c.Min {
			if !addOne(slices.Concat(each, c.Shapes[0].Asks())) {
				return false
			}
		}
	}
	for len(r.values(node, path)) < least {
		if !addOne(each) {
			return false
		}
	}
	return true
}

// relatePairs gives a property the values of one that it must equal.
func (r *record) relatePairs(node rdf.Term, paths []*profile.Path, byPath map[string][]profile.Constraint) {
	for _, path := range paths {
		for _, c := range byPath[path.Key] {
			if c.Kind != profile.Equals {
				continue
			}
			other := &profile.Path{Predicate: c.Value}
			own := r.values(node, path)
			if theirs := r.values(node, other); len(own) == 0 {
				own = theirs
			}
			r.statements = slices.DeleteFunc(slices.Clone(r.statements), func(s statement) bool {
				return s.subject == node && s.predicate == r.Value(c.Value)
			})
			for _, value := range own {
				r.link(node, other, value)
				r.link(node, path, value)
			}
		}
	}
}

// link adds the statements by which a path leads from one node to another.
func (r *record) link(from rdf.Term, path *profile.Path, to rdf.Term) bool {
	switch path.Step {
	case profile.Direct:
		r.add(from, r.Value(path.Predicate), to)
		return from.Kind != rdf.Literal && r.spend()
	case profile.Inverse:
		return r.link(to, path.Parts[0], from)
	case profile.Sequence:
		for _, part := range path.Parts[:len(path.Parts)-1] {
			between := r.values(from, part)
			if len(between) == 0 {
				between = []rdf.Term{r.newNode(part.Name)}
				r.made = append(r.made, madeNode{node: between[0]})
				r.link(from, part, between[0])
			}
			from = between[0]
		}
		return r.link(from, path.Parts[len(path.Parts)-1], to)
	}
	return r.link(from, path.Parts[0], to)
}

// need is a value that is wanted.
type need struct {
	asked []profile.Constraint
	path  *profile.Path
	taken []rdf.Term // the values that the path has already
	depth int
}

func (r *record) newValue(n need) (value rdf.Term, found bool) {
	found = r.choose(n.asked, func(chosen []profile.Constraint) bool {
		nodes := profile.AnyNode
		for _, c := range chosen {
			if nodes &= c.AllowedNodes(); c.Kind == profile.Property {
				nodes &^= profile.Literals
			}
		}
		if n.path.Step == profile.Inverse || r.Value(n.path.Predicate) == rdf.Type && nodes&profile.IRIs != 0 {
			nodes &^= profile.Literals
		}
		demands := demandsOf(chosen)
		for _, made := range r.made {
			if made.demands == demands && demands != "" && !slices.Contains(n.taken, made.node) {
				value = made.node
				return true
			}
		}
		return slices.ContainsFunc(r.candidates(need{chosen, n.path, n.taken, n.depth}, nodes),
			func(candidate rdf.Term) bool {
				value = candidate
				return !slices.Contains(n.taken, value) &&
					r.try(func() bool { return r.settle(value, chosen, demands, n) })
			})
	})
	return value, found
}

// settle describes a value, and reports whether it is then what was asked for.
func (r *record) settle(value rdf.Term, chosen []profile.Constraint, demands string, n need) bool {
	if value.Kind == rdf.Literal {
		return r.meets(value, n.asked)
	}
	r.made = append(r.made, madeNode{value, demands})
	// What is asked of its properties may rest on a node that is not finished, so that waits.
	ownForm := slices.DeleteFunc(slices.Clone(chosen), func(c profile.Constraint) bool {
		return c.Kind == profile.Property
	})
	return r.describe(value, chosen, r.padding(value, chosen), n.depth) && r.meets(value, ownForm)
}

// padding gives a node that nothing else would be said of the first property of its shape.
func (r *record) padding(node rdf.Term, asked []profile.Constraint) []*profile.Path {
	paths, byPath := propertiesOf(asked)
	for _, path := range paths {
		if least, _ := profile.Counts(byPath[path.Key], profile.Info); least > 0 &&
			r.Value(path.Predicate) != rdf.Type {
			return nil
		}
	}
	i := slices.IndexFunc(paths, func(path *profile.Path) bool {
		return slices.ContainsFunc(byPath[path.Key], func(c profile.Constraint) bool {
			return c.AllowedNodes() == profile.Literals
		})
	})
	if i < 0 || node.Kind == rdf.Literal {
		return nil
	}
	return paths[i : i+1]
}

// demandsOf is the same for constraints that ask the same of a node, and empty if they ask for no
// class and no properties.
func demandsOf(asked []profile.Constraint) string {
	var demands []string
	isRecord := false
	for _, c := range asked {
		isRecord = isRecord || c.Kind == profile.OfClass || c.Kind == profile.Property
		if c.Kind == profile.NodeKind && c.Nodes&profile.IRIs != 0 {
			continue
		}
		demand := fmt.Sprint(c.Kind, c.Value, c.Values, c.Nodes, c.Min, c.Max)
		for _, s := range c.Shapes {
			demand += fmt.Sprint(" ", s.ID)
		}
		demands = append(demands, demand)
	}
	if !isRecord {
		return ""
	}
	slices.Sort(demands)
	return fmt.Sprint(slices.Compact(demands))
}
