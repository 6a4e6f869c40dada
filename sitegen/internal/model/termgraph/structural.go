package termgraph

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/known"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// structural holds the IDs of the IRIs that give statements their structure. One that the input never
// uses is rdf.None, which matches nothing.
type structural struct {
	rdfType, rdfFirst, rdfRest, rdfNil, rdfValue, literalForm rdf.ID
	unionOf, intersectionOf, members, distinctMembers         rdf.ID
	onProperty, someValuesFrom, swrlBody, plainText           rdf.ID
	reifications                                              [2]reification
}

// reification is a way to make a statement about a statement.
type reification struct{ class, subject, predicate, object rdf.ID }

func lookUp(g *rdf.Graph) structural {
	owl := func(name string) rdf.ID { return g.Lookup(rdf.OWL + name) }
	core := func(name string) rdf.ID { return g.Lookup(rdf.RDF + name) }
	return structural{
		rdfType: core("type"), rdfFirst: core("first"), rdfRest: core("rest"), rdfNil: core("nil"),
		rdfValue: core("value"), literalForm: g.Lookup(rdf.SKOSXL + "literalForm"),
		unionOf: owl("unionOf"), intersectionOf: owl("intersectionOf"),
		members: owl("members"), distinctMembers: owl("distinctMembers"),
		onProperty: owl("onProperty"), someValuesFrom: owl("someValuesFrom"),
		swrlBody: g.Lookup(rdf.SWRL + "body"), plainText: g.Lookup(known.XKOS + "plainText"),
		reifications: [2]reification{
			{owl("Axiom"), owl("annotatedSource"), owl("annotatedProperty"), owl("annotatedTarget")},
			{core("Statement"), core("subject"), core("predicate"), core("object")},
		},
	}
}

// object returns a subject's first object for a predicate that is given by its IRI.
func (g *Graph) object(subject rdf.ID, predicate string) rdf.ID {
	return g.RDF.Object(subject, g.RDF.Lookup(predicate))
}

// isA reports whether a subject is stated to be of a class that is given by its IRI.
func (g *Graph) isA(subject rdf.ID, class string) bool {
	for _, t := range g.RDF.Match(subject, g.rdfType) {
		if g.RDF.Value(t.O) == class {
			return true
		}
	}
	return false
}

// findReifiers lists, by subject, the nodes that make statements about its statements.
func (g *Graph) findReifiers() map[rdf.ID][]rdf.ID {
	reifiers := map[rdf.ID][]rdf.ID{}
	if g.reifications[0].subject == rdf.None && g.reifications[1].subject == rdf.None {
		return reifiers
	}
	for _, node := range g.RDF.Subjects() {
		// A statement that is only talked about is no fact of its subject's; its node is loose. A blank
		// object may be a copy of one that is stated.
		if statement, ok := g.reified(node); ok && (g.RDF.Has(statement.S, statement.P, statement.O) ||
			g.RDF.Kind(statement.O) == rdf.Blank && g.RDF.Object(statement.S, statement.P) != rdf.None) {
			reifiers[statement.S] = append(reifiers[statement.S], node)
		}
	}
	return reifiers
}

// reified returns the statement that a node stands for.
func (g *Graph) reified(node rdf.ID) (rdf.Triple, bool) {
	for _, r := range g.reifications {
		s, p, o := g.RDF.Match(node, r.subject), g.RDF.Match(node, r.predicate), g.RDF.Match(node, r.object)
		if len(s) == 1 && len(p) == 1 && len(o) == 1 {
			return rdf.Triple{S: s[0].O, P: p[0].O, O: o[0].O, File: o[0].File, Line: o[0].Line}, true
		}
	}
	return rdf.Triple{}, false
}
