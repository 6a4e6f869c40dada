package lint

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// superclasses returns a class and the named classes that it is known to lie within.
func (c *checker) superclasses(class rdf.ID) []rdf.ID {
	line := []rdf.ID{class}
	add := func(id rdf.ID) {
		if len(line) <= maxAncestors && c.RDF.Kind(id) == rdf.IRI && !slices.Contains(line, id) {
			line = append(line, id)
		}
	}
	for i := 0; i < len(line); i++ {
		for _, t := range c.RDF.About(line[i]) {
			if relation := c.Meaning(t.P); relation == termgraph.SubClassOf || relation == termgraph.Equivalent {
				add(t.O)
			}
		}
		if term := c.Term(line[i]); term != nil {
			for _, parent := range term.Parents {
				add(parent.ID)
			}
		}
	}
	return line
}

func (c *checker) inverseMismatches() {
	for _, property := range c.Terms {
		if !property.Kinds.Has(termgraph.Property) {
			continue
		}
		for _, inverse := range c.Linked(property, termgraph.Inverse) {
			domain, at := c.classesOf(property.ID, termgraph.Domain, termgraph.DomainIncludes)
			ranges, _ := c.classesOf(inverse.ID, termgraph.Range, termgraph.RangeIncludes)
			if len(domain) > 0 && len(ranges) > 0 && !c.overlap(domain, ranges) && !c.overlap(ranges, domain) {
				c.reportOn(at, "the domain of a property is the range of its inverse: correct one of them",
					"has the domain %s, but its inverse %s has the range %s", c.names(domain, " or "), c.name(inverse.ID), c.names(ranges, " or "))
			}
		}
	}
}

// classesOf returns the named classes of a domain or range, and a statement that gives them.
func (c *checker) classesOf(property rdf.ID, relations ...termgraph.Relation) (classes []rdf.ID, at rdf.Triple) {
	for _, t := range c.RDF.About(property) {
		if slices.Contains(relations, c.Meaning(t.P)) {
			classes, at = append(classes, c.Alternatives(t.O)...), t
		}
	}
	return classes, at
}

// overlap reports whether one of some classes lies within one of the others.
func (c *checker) overlap(classes, others []rdf.ID) bool {
	wanted := make(map[rdf.ID]bool, len(others))
	for _, id := range others {
		if iri := c.RDF.Value(id); iri == rdf.OWL+"Thing" || iri == rdf.RDFS+"Resource" {
			return true
		}
		wanted[id] = true
	}
	return slices.ContainsFunc(classes, func(class rdf.ID) bool {
		return slices.ContainsFunc(c.superclasses(class), func(id rdf.ID) bool { return wanted[id] })
	})
}

// deprecatedSupports leaves out what merely suggests or points at a term, such as an equivalent.
func (c *checker) deprecatedSupports() {
	successorsOf := map[*termgraph.Term][]*termgraph.Term{}
	for _, term := range c.Terms {
		if term.Deprecated {
			successorsOf[term] = c.Linked(term, termgraph.SupersededBy)
		}
	}
	check := func(t rdf.Triple, term *termgraph.Term, support rdf.ID, how string) {
		// A successor may well be tied to the term that it replaces.
		successors, deprecated := successorsOf[c.Term(support)]
		if !deprecated || slices.Contains(successors, term) {
			return
		}
		hint := "link it to a current term, or deprecate it too"
		if len(successors) > 0 {
			hint = "its successor is " + c.name(successors[0].ID)
		}
		c.report(c.RDF.Position(t), term.ID, c.name(term.ID)+" has "+how+" "+c.name(support)+", which is deprecated", hint)
	}
	for _, term := range c.ownTerms() {
		for _, t := range c.RDF.About(term.ID) {
			switch c.Meaning(t.P) {
			case termgraph.Narrower:
				if child := c.Term(t.O); child != nil && !child.Deprecated && term.Deprecated && !slices.Contains(c.Objects(t.O, termgraph.Broader), t.S) {
					check(t, child, t.S, "the broader concept")
				}
			case termgraph.SubClassOf, termgraph.SubPropertyOf, termgraph.Broader, termgraph.Domain, termgraph.Range, termgraph.InstanceOf, termgraph.Inverse:
				if term.Deprecated {
					break
				}
				for _, support := range append(c.Alternatives(t.O), c.restricted(t.O)...) {
					check(t, term, support, c.name(t.P))
				}
			}
		}
	}
}

// restricted returns the terms that an unnamed restriction is made of.
func (c *checker) restricted(node rdf.ID) []rdf.ID {
	var terms []rdf.ID
	if c.RDF.Kind(node) == rdf.Blank {
		for _, t := range c.RDF.About(node) {
			terms = append(terms, t.O)
		}
	}
	return terms
}
