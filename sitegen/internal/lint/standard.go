package lint

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/dublincore"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// w3cTerms lists the terms of the W3C's closed namespaces, with those that RDF 1.2 adds and the
// facets that OWL borrows.
var w3cTerms = []struct{ namespace, classes, properties, datatypes, others string }{
	{
		namespace: rdf.RDF, classes: "Alt Bag CompoundLiteral List Property Seq Statement",
		properties: "direction first langRange language object predicate reifies rest subject type value",
		datatypes:  "HTML JSON PlainLiteral XMLLiteral dirLangString langString", others: "nil",
	},
	{
		namespace: rdf.RDFS, classes: "Class Container ContainerMembershipProperty Datatype Proposition Resource",
		properties: "comment domain isDefinedBy label member range seeAlso subClassOf subPropertyOf", datatypes: "Literal",
	},
	{
		namespace: rdf.OWL,
		classes: `AllDifferent AllDisjointClasses AllDisjointProperties Annotation AnnotationProperty AsymmetricProperty
			Axiom Class DataRange DatatypeProperty DeprecatedClass DeprecatedProperty FunctionalProperty
			InverseFunctionalProperty IrreflexiveProperty NamedIndividual NegativePropertyAssertion Nothing ObjectProperty
			Ontology OntologyProperty ReflexiveProperty Restriction SymmetricProperty Thing TransitiveProperty`,
		properties: `allValuesFrom annotatedProperty annotatedSource annotatedTarget assertionProperty backwardCompatibleWith
			bottomDataProperty bottomObjectProperty cardinality complementOf datatypeComplementOf deprecated differentFrom
			disjointUnionOf disjointWith distinctMembers equivalentClass equivalentProperty hasKey hasSelf hasValue imports
			incompatibleWith intersectionOf inverseOf maxCardinality maxQualifiedCardinality members minCardinality
			minQualifiedCardinality onClass onDataRange onDatatype onProperties onProperty oneOf priorVersion
			propertyChainAxiom propertyDisjointWith qualifiedCardinality sameAs someValuesFrom sourceIndividual
			targetIndividual targetValue topDataProperty topObjectProperty unionOf versionIRI versionInfo withRestrictions`,
		datatypes: "rational real",
	},
	{
		namespace: rdf.SKOS, classes: "Collection Concept ConceptScheme OrderedCollection",
		properties: `altLabel broadMatch broader broaderTransitive changeNote closeMatch definition editorialNote exactMatch
			example hasTopConcept hiddenLabel historyNote inScheme mappingRelation member memberList narrowMatch narrower
			narrowerTransitive notation note prefLabel related relatedMatch scopeNote semanticRelation topConceptOf`,
	},
	{namespace: rdf.SKOSXL, classes: "Label", properties: "altLabel hiddenLabel labelRelation literalForm prefLabel"},
	{
		namespace: rdf.XSD,
		datatypes: `ENTITIES ENTITY ID IDREF IDREFS NCName NMTOKEN NMTOKENS NOTATION Name QName anyAtomicType anySimpleType
			anyType anyURI base64Binary boolean byte date dateTime dateTimeStamp dayTimeDuration decimal double duration float
			gDay gMonth gMonthDay gYear gYearMonth hexBinary int integer language long negativeInteger nonNegativeInteger
			nonPositiveInteger normalizedString positiveInteger short string time token unsignedByte unsignedInt unsignedLong
			unsignedShort yearMonthDuration`,
		properties: `enumeration explicitTimezone fractionDigits length maxExclusive maxInclusive maxLength minExclusive
			minInclusive minLength pattern totalDigits whiteSpace`,
	},
}

// standard knows every term of the vocabularies that all others are written in.
type standard struct {
	prefixes   *rdf.Prefixes
	namespaces []string
	names      map[string][]string        // by namespace
	kinds      map[string]termgraph.Kinds // by IRI
	dublinCore *termgraph.Graph
}

func newStandard() standard {
	s := standard{
		prefixes: &rdf.Prefixes{}, names: map[string][]string{}, kinds: map[string]termgraph.Kinds{},
		namespaces: []string{rdf.RDFS, rdf.RDF, rdf.OWL, rdf.SKOS, rdf.DCTerms, rdf.DC, rdf.DCAM, rdf.DCMIType, rdf.XSD, rdf.SKOSXL},
		dublinCore: termgraph.Build(dublincore.Graph(), termgraph.Options{}),
	}
	for _, prefix := range rdf.CommonPrefixes() {
		if slices.Contains(s.namespaces, prefix.Namespace) {
			s.prefixes.Bind(prefix.Name, prefix.Namespace)
		}
	}
	add := func(namespace, names string, kinds termgraph.Kinds) {
		for name := range strings.FieldsSeq(names) {
			s.names[namespace], s.kinds[namespace+name] = append(s.names[namespace], name), kinds
		}
	}
	for _, v := range w3cTerms {
		add(v.namespace, v.classes, termgraph.Class)
		add(v.namespace, v.properties, termgraph.Property)
		add(v.namespace, v.datatypes, termgraph.Datatype)
		add(v.namespace, v.others, termgraph.Individual)
	}
	for _, term := range s.dublinCore.Terms {
		add(term.Vocabulary.Namespace, term.Name, term.Kinds)
	}
	return s
}

// has reports whether an IRI is a standard term; rdf:_1, rdf:_2 and so on all are.
func (s standard) has(iri string) bool {
	number, isMembership := strings.CutPrefix(iri, rdf.RDF+"_")
	return s.kinds[iri] != 0 || isMembership && number != "" && strings.Trim(number, "0123456789") == ""
}

// nearest returns the prefixed name of the term that was most likely meant, or "". The right name
// in the wrong namespace ("rdf:label") is likelier than a misspelling, but not than a slip of case.
func (s standard) nearest(prefix rdf.Prefix, name string) string {
	near, found := diag.Nearest(name, s.names[prefix.Namespace])
	if found && strings.EqualFold(near, name) {
		return prefix.Name + ":" + near
	}
	for _, namespace := range s.namespaces {
		if other, _ := s.prefixes.Name(namespace); s.has(namespace + name) {
			return other + ":" + name
		}
	}
	if found {
		return prefix.Name + ":" + near
	}
	return ""
}
