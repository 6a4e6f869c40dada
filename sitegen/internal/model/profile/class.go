package profile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// Class is the shapes that have one target class, or else one shape that has none.
type Class struct {
	// Term stands for the class in lists of terms. It is the target if that is the project's own,
	// and else the chief of the shapes.
	Term     *termgraph.Term
	Name     string   // unique in the profile: the end of the target's IRI, or else of the shape's
	Targets  []rdf.ID // several if they all have the same shapes
	Shapes   []*Shape // the chief first
	Position int      // by sh:order, counting from 1; 0 if its shapes have none
	Rows     []*Row
	Folded   []*termgraph.Term // those whose entries the class's takes the place of

	profile     *Profile
	stated      *stated
	ancestors   []*Class
	refines     bool // it has no label, and only adds to what rows ask with sh:class
	sharesLabel bool
	isNamed     bool // by its chief shape's label
}

// IsBorrowed reports whether the class is someone else's, so that one of its shapes stands for it.
func (c *Class) IsBorrowed() bool {
	return c.Term != nil && len(c.Targets) > 0 && c.Term.ID != c.Targets[0]
}

// IsNamedByShape reports whether the label of Term is what the profile calls the class, rather than
// the name of one shape among several.
func (c *Class) IsNamedByShape() bool { return c.isNamed }

// SharesLabel reports whether the class is a value rule with the label of another, as copies are.
func (c *Class) SharesLabel() bool { return c.sharesLabel }

// markValueRules needs to know the users of each class.
func (p *Profile) markValueRules() {
	g, byLabel := p.Graph, map[string]*Class{}
	preference := g.Preference(g.Language)
	for _, c := range p.Classes {
		users, label := p.Users(c), g.RDF.Value(g.Best(g.Literals(c.Term.ID, termgraph.Label), preference))
		c.refines = len(users) > 0 && label == "" &&
			!slices.ContainsFunc(users, func(row *Row) bool {
				return len(row.Values) == 0 || row.Values[0].Kind != OfClass
			})
		if other := byLabel[label]; other != nil && c.IsValueRule() {
			c.sharesLabel, other.sharesLabel = true, true
		} else if label != "" && c.IsValueRule() {
			byLabel[label] = c
		}
	}
}

// IsValueRule reports whether the class only says what a value must be, such as a date or a concept
// of some scheme, and describes no kind of record.
func (c *Class) IsValueRule() bool {
	s := c.Shapes[0]
	isEmpty := len(c.Rows)+len(c.ancestors) == 0
	return !s.HasTarget() && (isEmpty || c.refines || s.Path != nil || s.Scheme(c.profile.Graph.RDF) != rdf.None)
}

// Rules returns what the class asks besides its rows, combined.
func (c *Class) Rules() []Constraint {
	rules := slices.DeleteFunc(slices.Clone(c.stated.rules), func(rule Constraint) bool {
		return rule.Kind == OfClass && len(c.Targets) == 1 && rule.Value == c.Targets[0]
	})
	return c.profile.Combine(rules)
}

// Ancestors returns the classes whose rows hold for this one too, the nearest first: superclasses,
// and shapes that its own build on with sh:node or sh:and.
func (c *Class) Ancestors() []*Class { return c.ancestors }

func (p *Profile) gatherClasses() []*Class {
	g := p.Graph
	var targets []rdf.ID
	byTarget := map[rdf.ID][]*Shape{}
	for _, s := range p.Shapes {
		for _, target := range s.Targets {
			if byTarget[target] == nil {
				targets = append(targets, target)
			}
			byTarget[target] = append(byTarget[target], s)
		}
	}
	// A class with few shapes has the first pick of one to stand for it.
	slices.SortFunc(targets, func(a, b rdf.ID) int {
		return cmp.Or(len(byTarget[a])-len(byTarget[b]), g.RDF.Compare(a, b))
	})
	var classes []*Class
	byShapes := map[string]*Class{}
	for _, target := range targets {
		c := &Class{Shapes: byTarget[target], profile: p}
		if term := g.Term(target); term != nil && (!term.Vocabulary.Foreign || p.shapes[target] != nil) {
			c.Term = term
		} else if same := byShapes[keyOfShapes(c.Shapes)]; same != nil {
			same.Targets, p.classOf[target] = append(same.Targets, target), same
			continue
		} else {
			byShapes[keyOfShapes(c.Shapes)] = c
		}
		c.Targets, p.classOf[target], classes = []rdf.ID{target}, c, append(classes, c)
	}
	for _, c := range classes {
		if c.Term == nil {
			p.chooseChief(c)
		}
	}
	for _, s := range p.Shapes {
		switch term := g.Term(s.ID); {
		case p.classOf[s.ID] != nil:
		case len(s.Targets) > 0:
			p.classOf[s.ID] = p.classOf[s.Targets[0]]
		case term != nil && len(s.said) > 0:
			c := &Class{Term: term, Shapes: []*Shape{s}, profile: p}
			p.classOf[s.ID], classes = c, append(classes, c)
		}
	}
	return classes
}

func keyOfShapes(shapes []*Shape) string {
	var key []byte
	for _, s := range shapes {
		key = fmt.Append(key, s.ID, " ")
	}
	return string(key)
}

// chooseChief picks the shape that stands for someone else's class: one with the label that most
// of them have, and then the fullest.
func (p *Profile) chooseChief(c *Class) {
	g := p.Graph
	isNamesake := func(id rdf.ID) bool {
		return LocalName(g.RDF.Value(id)) == strings.TrimSuffix(LocalName(g.RDF.Value(c.Shapes[0].ID)), "Shape")
	}
	if i := slices.IndexFunc(c.Targets, isNamesake); i > 0 {
		c.Targets[0], c.Targets[i] = c.Targets[i], c.Targets[0]
	}
	preference, labels := g.Preference(g.Language), map[*Shape]string{}
	votes, voters := map[string]int{}, 0
	for _, s := range c.Shapes {
		label := squash(g.RDF.Value(g.Best(g.Literals(s.ID, termgraph.Label), preference)))
		if label != "" && !strings.HasSuffix(label, "shape") {
			labels[s], votes[label], voters = label, votes[label]+1, voters+1
		}
	}
	if name := squash(LocalName(g.RDF.Value(c.Targets[0]))); votes[name] > 0 {
		votes[name] = voters
	}
	isRetired := func(s *Shape) bool {
		return s.Severity == Deactivated || g.Term(s.ID) != nil && g.Term(s.ID).Deprecated
	}
	slices.SortStableFunc(c.Shapes, func(a, b *Shape) int {
		return cmp.Or(compareBools(isRetired(a), isRetired(b)),
			votes[labels[b]]-votes[labels[a]], len(b.Constraints)-len(a.Constraints))
	})
	for i, s := range c.Shapes {
		if term := g.Term(s.ID); term != nil && p.classOf[s.ID] == nil {
			c.Shapes[0], c.Shapes[i] = s, c.Shapes[0]
			c.Term, c.isNamed, p.classOf[s.ID] = term, votes[labels[s]]*2 > voters, c
			return
		}
	}
}

func squash(label string) string { return strings.ToLower(strings.Join(strings.Fields(label), "")) }

// maxAncestors keeps a deep hierarchy linear.
const maxAncestors = 48

func (p *Profile) ancestorsOf(c *Class) []*Class {
	var ancestors []*Class
	pending := slices.Concat(c.Targets, c.stated.bases)
	pending = pending[:min(len(pending), maxParts)]
	for i := 0; i < len(pending) && len(ancestors) < maxAncestors; i++ {
		next := p.Graph.Objects(pending[i], termgraph.SubClassOf)
		if found := p.classOf[pending[i]]; found != nil && found != c && !slices.Contains(ancestors, found) {
			// What is built on one shape of a class need not meet the others.
			if slices.Contains(found.Targets, pending[i]) || len(found.Shapes) == 1 {
				ancestors, next = append(ancestors, found), append(next, found.stated.bases...)
			}
		}
		for _, id := range next {
			if len(pending) < maxParts && !slices.Contains(pending, id) {
				pending = append(pending, id)
			}
		}
	}
	return ancestors
}

func (p *Profile) orderClasses() {
	ordered := slices.DeleteFunc(slices.Clone(p.Classes), func(c *Class) bool { return !c.Shapes[0].HasOrder })
	slices.SortStableFunc(ordered, func(a, b *Class) int { return cmp.Compare(a.Shapes[0].Order, b.Shapes[0].Order) })
	for i, c := range ordered {
		c.Position = i + 1
	}
}

// nameClasses gives a plain name to the project's own terms first, and then in the order of IRIs.
func (p *Profile) nameClasses() {
	iriOf := func(c *Class) string {
		if c.IsBorrowed() {
			return p.Graph.RDF.Value(c.Targets[0])
		}
		return c.Term.IRI
	}
	classes, taken := slices.Clone(p.Classes), map[string]bool{}
	slices.SortFunc(classes, func(a, b *Class) int {
		return cmp.Or(compareBools(a.IsBorrowed(), b.IsBorrowed()), strings.Compare(iriOf(a), iriOf(b)))
	})
	for _, c := range classes {
		c.Name = claim(taken, LocalName(iriOf(c)), p.Graph.Abbreviate(iriOf(c)))
	}
}

// claim takes the first of two names that is free, or else the second with a number.
func claim(taken map[string]bool, plain, full string) string {
	name := plain
	for n := 1; taken[name] || name == ""; n++ {
		if name = full; n > 1 {
			name = fmt.Sprint(full, "-", n)
		}
	}
	taken[name] = true
	return name
}

// compareBools puts false first.
func compareBools(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}
