package owl

import (
	"maps"
	"math"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// construct is a keyword of the functional syntax, and the element of the same name in OWL/XML.
type construct struct {
	name  string
	is    sort
	takes []place // after any annotations; at most one place varies in length
	write writer  // nil for a construct that its parent writes
}

// place is where some arguments go.
type place struct {
	accepts     sort
	least, most int
}

func one(accepts sort) place                { return place{accepts, 1, 1} }
func optional(accepts sort) place           { return place{accepts, 0, 1} }
func atLeast(least int, accepts sort) place { return place{accepts, least, math.MaxInt} }

// The namespaces that the statements are in.
const (
	owl  = rdf.OWL
	rdfs = rdf.RDFS
	swrl = rdf.SWRL
)

var grammar = func() map[string]*construct {
	table := map[string]*construct{}
	define := func(name string, is sort, write writer, takes ...place) {
		table[name] = &construct{name, is, takes, write}
	}
	for _, kind := range entityKinds {
		define(kind.name, kind.is|declarable, nil, one(iri))
	}
	defineExpressions(define)
	defineAxioms(define)
	defineRules(define)
	return table
}()

type definer func(name string, is sort, write writer, takes ...place)

func defineExpressions(define definer) {
	define("ObjectInverseOf", inverse, blank("", owl+"inverseOf"), one(objectProperty))
	define("ObjectPropertyChain", chain, nil, atLeast(2, objectExpression))

	define("ObjectIntersectionOf", complexClass, listing(owl+"Class", owl+"intersectionOf"),
		atLeast(2, classExpression))
	define("ObjectUnionOf", complexClass, listing(owl+"Class", owl+"unionOf"), atLeast(2, classExpression))
	define("ObjectComplementOf", complexClass, blank(owl+"Class", owl+"complementOf"), one(classExpression))
	define("ObjectOneOf", complexClass, listing(owl+"Class", owl+"oneOf"), atLeast(1, individual))

	define("DataIntersectionOf", complexRange, listing(rdfs+"Datatype", owl+"intersectionOf"), atLeast(2, dataRange))
	define("DataUnionOf", complexRange, listing(rdfs+"Datatype", owl+"unionOf"), atLeast(2, dataRange))
	define("DataComplementOf", complexRange, blank(rdfs+"Datatype", owl+"datatypeComplementOf"), one(dataRange))
	define("DataOneOf", complexRange, listing(rdfs+"Datatype", owl+"oneOf"), atLeast(1, literal))
	define("DatatypeRestriction", complexRange, datatypeRestriction, one(datatype), atLeast(1, facet))
	define("FacetRestriction", facet, facetRestriction, one(iri), one(literal))

	for _, name := range []struct{ construct, predicate string }{
		{"SomeValuesFrom", owl + "someValuesFrom"}, {"AllValuesFrom", owl + "allValuesFrom"},
	} {
		write := restriction(name.predicate)
		define("Object"+name.construct, complexClass, write, one(objectExpression), one(classExpression))
		define("Data"+name.construct, complexClass, write, atLeast(1, dataProperty), one(dataRange))
	}
	define("ObjectHasValue", complexClass, restriction(owl+"hasValue"), one(objectExpression), one(individual))
	define("DataHasValue", complexClass, restriction(owl+"hasValue"), one(dataProperty), one(literal))
	define("ObjectHasSelf", complexClass, hasSelf, one(objectExpression))
	for _, name := range []struct{ construct, plain, qualified string }{
		{"MinCardinality", owl + "minCardinality", owl + "minQualifiedCardinality"},
		{"MaxCardinality", owl + "maxCardinality", owl + "maxQualifiedCardinality"},
		{"ExactCardinality", owl + "cardinality", owl + "qualifiedCardinality"},
	} {
		define("Object"+name.construct, complexClass, cardinality(name.plain, name.qualified, owl+"onClass"),
			one(number), one(objectExpression), optional(classExpression))
		define("Data"+name.construct, complexClass, cardinality(name.plain, name.qualified, owl+"onDataRange"),
			one(number), one(dataProperty), optional(dataRange))
	}
}

func defineAxioms(define definer) {
	define("Import", axiom, imports, one(iri))
	define("Annotation", annotation, nil, one(annotationProperty), one(annotationValue))
	define("Declaration", axiom, declaration, one(declarable))

	define("SubClassOf", axiom, link(rdfs+"subClassOf"), one(classExpression), one(classExpression))
	define("EquivalentClasses", axiom, alike(owl+"equivalentClass"), atLeast(2, classExpression))
	define("DisjointClasses", axiom, apart(owl+"disjointWith", owl+"AllDisjointClasses", owl+"members"),
		atLeast(2, classExpression))
	define("DisjointUnion", axiom, linkToList(owl+"disjointUnionOf"), one(class), atLeast(2, classExpression))
	define("HasKey", axiom, linkToList(owl+"hasKey"), one(classExpression), atLeast(0, objectExpression|dataProperty))
	define("DatatypeDefinition", axiom, link(owl+"equivalentClass"), one(datatype), one(dataRange))

	for _, kind := range []struct {
		name, target            string
		property, values, value sort
	}{
		{"Object", owl + "targetIndividual", objectExpression, classExpression, individual},
		{"Data", owl + "targetValue", dataProperty, dataRange, literal},
	} {
		property, properties := one(kind.property), atLeast(2, kind.property)
		define("Equivalent"+kind.name+"Properties", axiom, alike(owl+"equivalentProperty"), properties)
		define("Disjoint"+kind.name+"Properties", axiom,
			apart(owl+"propertyDisjointWith", owl+"AllDisjointProperties", owl+"members"), properties)
		define(kind.name+"PropertyDomain", axiom, link(rdfs+"domain"), property, one(classExpression))
		define(kind.name+"PropertyRange", axiom, link(rdfs+"range"), property, one(kind.values))
		define("Functional"+kind.name+"Property", axiom, typed(owl+"FunctionalProperty"), property)
		define(kind.name+"PropertyAssertion", axiom, assertion, property, one(individual), one(kind.value))
		define("Negative"+kind.name+"PropertyAssertion", axiom,
			blank(owl+"NegativePropertyAssertion", owl+"assertionProperty", owl+"sourceIndividual", kind.target),
			property, one(individual), one(kind.value))
	}
	define("SubObjectPropertyOf", axiom, subObjectProperty, one(objectExpression|chain), one(objectExpression))
	define("SubDataPropertyOf", axiom, link(rdfs+"subPropertyOf"), one(dataProperty), one(dataProperty))
	define("InverseObjectProperties", axiom, link(owl+"inverseOf"), one(objectExpression), one(objectExpression))
	for _, trait := range []string{
		"InverseFunctional", "Reflexive", "Irreflexive", "Symmetric", "Asymmetric", "Transitive",
	} {
		define(trait+"ObjectProperty", axiom, typed(owl+trait+"Property"), one(objectExpression))
	}

	define("SameIndividual", axiom, alike(owl+"sameAs"), atLeast(2, individual))
	// The W3C reads owl:members and owl:distinctMembers alike, and the OWL API writes the latter.
	define("DifferentIndividuals", axiom, apart(owl+"differentFrom", owl+"AllDifferent", owl+"distinctMembers"),
		atLeast(2, individual))
	define("ClassAssertion", axiom, classAssertion, one(classExpression), one(individual))

	property := one(annotationProperty)
	define("AnnotationAssertion", axiom, assertion, property, one(iri|anonymous), one(annotationValue))
	define("SubAnnotationPropertyOf", axiom, link(rdfs+"subPropertyOf"), property, property)
	define("AnnotationPropertyDomain", axiom, link(rdfs+"domain"), property, one(iri))
	define("AnnotationPropertyRange", axiom, link(rdfs+"range"), property, one(iri))
}

func defineRules(define definer) {
	const first, second = swrl + "argument1", swrl + "argument2"
	thing, value := one(individual|variable), one(literal|variable)
	define("DLSafeRule", axiom, blank(swrl+"Imp", swrl+"body", swrl+"head"), one(body), one(head))
	define("Body", body, atomList, atLeast(0, atom))
	define("Head", head, atomList, atLeast(0, atom))
	define("Variable", variable, ruleVariable, one(iri))
	define("ClassAtom", atom, blank(swrl+"ClassAtom", swrl+"classPredicate", first), one(classExpression), thing)
	define("DataRangeAtom", atom, blank(swrl+"DataRangeAtom", swrl+"dataRange", first), one(dataRange), value)
	define("ObjectPropertyAtom", atom, blank(swrl+"IndividualPropertyAtom", swrl+"propertyPredicate", first, second),
		one(objectExpression), thing, thing)
	define("DataPropertyAtom", atom, blank(swrl+"DatavaluedPropertyAtom", swrl+"propertyPredicate", first, second),
		one(dataProperty), thing, value)
	define("SameIndividualAtom", atom, blank(swrl+"SameIndividualAtom", first, second), thing, thing)
	define("DifferentIndividualsAtom", atom, blank(swrl+"DifferentIndividualsAtom", first, second), thing, thing)
	define("BuiltInAtom", atom, builtInAtom, one(iri), atLeast(0, literal|variable))
}

// unknown is the message for a keyword or element that the grammar lacks.
func unknown(name string) source.Message {
	hint := "check the spelling; the drafts of OWL 2 and description graphs are not read"
	if nearest, found := diag.Nearest(name, slices.Sorted(maps.Keys(grammar))); found {
		hint = "did you mean " + nearest + "?"
	}
	return source.Mistake(source.Quote(name)+" is not an axiom or expression of OWL 2", hint)
}
