package lint

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// definite holds the kinds that rule each other out. A mere individual may be anything.
const definite = needsDefinition | termgraph.Concept | termgraph.ConceptScheme | termgraph.Collection

// kindsOf returns the definite kinds of a term, or 0 if they are not known. The standards have
// the last word on their terms, of which an ontology often declares a stub.
func (c *checker) kindsOf(id rdf.ID) termgraph.Kinds {
	if c.RDF.Kind(id) != rdf.IRI {
		return 0
	}
	term := c.Term(id)
	if kinds := c.standard.kinds[c.RDF.Value(id)]; term == nil || kinds != 0 && term.Vocabulary.Foreign {
		return kinds & definite
	}
	return term.Kinds & definite
}

// kindName gives "a class" or "a class or datatype".
func kindName(kinds termgraph.Kinds, joint string) string {
	var titles []string
	for kind := range kinds.All() {
		titles = append(titles, strings.ToLower(kind.Title))
	}
	return "a " + strings.Join(titles, joint)
}

func (c *checker) wrongKinds() {
	for _, t := range c.RDF.Triples() {
		wanted := c.MeaningOf(t.P).Ends
		if wanted.Object == 0 {
			continue
		}
		subject, object := c.kindsOf(t.S), c.kindsOf(t.O)
		switch {
		case c.RDF.Kind(t.O) == rdf.Literal:
			c.reportOn(t, "write it as an IRI or a prefixed name, not as a string",
				"has the text %s as its %s, which must be %s", c.name(t.O), c.name(t.P), kindName(wanted.Object, " or "))
		case subject != 0 && wanted.Subject != 0 && !subject.Has(wanted.Subject):
			c.reportOn(t, "check the predicate, and the term's type",
				"is %s, but only %s can have %s", kindName(subject, " and "), kindName(wanted.Subject, " or "), c.name(t.P))
		case object != 0 && !object.Has(wanted.Object):
			c.reportWrongObject(t, wanted.Object, "must be "+kindName(wanted.Object, " or "))
		case object != 0 && (c.Meaning(t.P) == termgraph.Range || c.Meaning(t.P) == termgraph.RangeIncludes):
			c.checkRange(t, object)
		}
	}
}

// checkRange holds a range to the sort of value that its property takes.
func (c *checker) checkRange(t rdf.Triple, object termgraph.Kinds) {
	property := c.Term(t.S)
	if property == nil {
		return
	}
	const either = termgraph.ObjectProperty | termgraph.DatatypeProperty
	isClass := func(id rdf.ID) bool { return c.kindsOf(id).Has(termgraph.Class) }
	switch strict := c.Meaning(t.P) == termgraph.Range; {
	case strict && property.Kinds&either == termgraph.ObjectProperty && object == termgraph.Datatype:
		c.reportWrongObject(t, termgraph.Class, "must be a class for an object property")
	case strict && property.Kinds&either == termgraph.DatatypeProperty && object == termgraph.Class &&
		c.RDF.Value(t.O) != rdf.RDFS+"Resource" && !c.isBelowDatatype(t.O):
		c.reportWrongObject(t, termgraph.Datatype, "must be a datatype for a datatype property")
	// "A person or a string" is common and meant. One's own datatype among classes is a mix-up of names.
	case object == termgraph.Datatype && c.isOwn(t.O) && slices.ContainsFunc(c.Objects(t.S, c.Meaning(t.P)), isClass):
		c.reportWrongObject(t, termgraph.Class, "stands among classes")
	}
}

func (c *checker) isBelowDatatype(class rdf.ID) bool {
	return slices.ContainsFunc(c.superclasses(class), func(id rdf.ID) bool { return c.kindsOf(id).Has(termgraph.Datatype) })
}

func (c *checker) reportWrongObject(t rdf.Triple, wanted termgraph.Kinds, why string) {
	hint := "name a term of the right kind, or correct this one's type"
	if namesake := c.namesake(t.O, wanted); namesake != nil {
		hint = "did you mean " + c.name(namesake.ID) + "?"
	}
	c.reportOn(t, hint, "has %s %s, which is %s but %s", c.name(t.P), c.name(t.O), kindName(c.kindsOf(t.O), " and "), why)
}

// namesake finds a term of a kind whose name is another's but for its first letter's case, or
// goes on from it.
func (c *checker) namesake(id rdf.ID, wanted termgraph.Kinds) *termgraph.Term {
	term := c.Term(id)
	if term == nil {
		return nil
	}
	stem := strings.TrimSuffix(term.IRI, term.Name)
	for _, initial := range []string{strings.ToUpper(term.Name[:1]), strings.ToLower(term.Name[:1])} {
		if other := c.TermAt(stem + initial + term.Name[1:]); other != nil && other != term && other.Kinds.Has(wanted) {
			return other
		}
	}
	if next := term.Index + 1; next < len(c.Terms) && strings.HasPrefix(c.Terms[next].IRI, term.IRI) && c.Terms[next].Kinds.Has(wanted) {
		return c.Terms[next]
	}
	return nil
}
