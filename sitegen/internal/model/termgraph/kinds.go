package termgraph

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Kinds is a set of the kinds that a term is of.
type Kinds uint16

// The kinds, in the order of the default sections. The three OWL kinds of property come with
// Property; Resource is that of a term about whose kind nothing is said.
const (
	Class Kinds = 1 << iota
	ObjectProperty
	DatatypeProperty
	AnnotationProperty
	Property
	Datatype
	EncodingScheme
	ConceptScheme
	Concept
	Collection
	Shape
	Individual
	Resource
)

const owlProperty = ObjectProperty | DatatypeProperty | AnnotationProperty

// Kind names one kind.
type Kind struct {
	Bit    Kinds
	Key    string // in the configuration and in terms.json
	Title  string // in English, as is Plural
	Plural string
	Slug   string // the id of its default section
}

var allKinds = []Kind{
	{Class, "class", "Class", "Classes", "classes"},
	{ObjectProperty, "object-property", "Object property", "Object properties", "object-properties"},
	{DatatypeProperty, "datatype-property", "Datatype property", "Datatype properties", "datatype-properties"},
	{AnnotationProperty, "annotation-property", "Annotation property", "Annotation properties", "annotation-properties"},
	{Property, "property", "Property", "Properties", "properties"},
	{Datatype, "datatype", "Datatype", "Datatypes", "datatypes"},
	{EncodingScheme, "vocabulary-encoding-scheme", "Vocabulary encoding scheme", "Vocabulary encoding schemes", "vocabulary-encoding-schemes"},
	{ConceptScheme, "concept-scheme", "Concept scheme", "Concept schemes", "concept-schemes"},
	{Concept, "concept", "Concept", "Concepts", "concepts"},
	{Collection, "collection", "Collection", "Collections", "collections"},
	{Shape, "shape", "Shape", "Shapes", "shapes"},
	{Individual, "individual", "Individual", "Individuals", "individuals"},
	{Resource, "resource", "Resource", "Other resources", "resources"},
}

// Has reports whether the set holds any of the given kinds.
func (k Kinds) Has(wanted Kinds) bool { return k&wanted != 0 }

// All yields the kinds of the set, in order.
func (k Kinds) All() iter.Seq[Kind] {
	return func(yield func(Kind) bool) {
		for rest := k; rest != 0 && yield(rest.First()); {
			rest &^= rest.First().Bit
		}
	}
}

// Keys returns the keys of the set's kinds, in order.
func (k Kinds) Keys() []string {
	var keys []string
	for kind := range k.All() {
		keys = append(keys, kind.Key)
	}
	return keys
}

// First returns the first kind of a set, which must not be empty.
func (k Kinds) First() Kind { return allKinds[bits.TrailingZeros16(uint16(k))] }

// Specific drops Property from a set that says which kind of property.
func (k Kinds) Specific() Kinds {
	if k.Has(owlProperty) {
		return k &^ Property
	}
	return k
}

// AllKinds returns every kind, in order.
func AllKinds() []Kind { return slices.Clone(allKinds) }

// classMeaning is what being an instance of a class says about a term.
type classMeaning struct {
	kinds          Kinds
	characteristic string // in English
	deprecated     bool
}

var classMeanings = map[string]classMeaning{
	rdf.RDFS + "Class":                    {kinds: Class},
	rdf.OWL + "Class":                     {kinds: Class},
	rdf.OWL + "Restriction":               {kinds: Class},
	rdf.OWL + "DeprecatedClass":           {kinds: Class, deprecated: true},
	rdf.RDF + "Property":                  {kinds: Property},
	rdf.OWL + "OntologyProperty":          {kinds: Property},
	rdf.OWL + "DeprecatedProperty":        {kinds: Property, deprecated: true},
	rdf.OWL + "ObjectProperty":            {kinds: Property | ObjectProperty},
	rdf.OWL + "DatatypeProperty":          {kinds: Property | DatatypeProperty},
	rdf.OWL + "AnnotationProperty":        {kinds: Property | AnnotationProperty},
	rdf.OWL + "FunctionalProperty":        {kinds: Property, characteristic: "functional"},
	rdf.OWL + "InverseFunctionalProperty": {kinds: Property, characteristic: "inverse functional"},
	rdf.OWL + "TransitiveProperty":        {kinds: Property, characteristic: "transitive"},
	rdf.OWL + "SymmetricProperty":         {kinds: Property, characteristic: "symmetric"},
	rdf.OWL + "AsymmetricProperty":        {kinds: Property, characteristic: "asymmetric"},
	rdf.OWL + "ReflexiveProperty":         {kinds: Property, characteristic: "reflexive"},
	rdf.OWL + "IrreflexiveProperty":       {kinds: Property, characteristic: "irreflexive"},
	rdf.RDFS + "Datatype":                 {kinds: Datatype},
	rdf.DCAM + "VocabularyEncodingScheme": {kinds: EncodingScheme},
	rdf.SKOS + "ConceptScheme":            {kinds: ConceptScheme},
	rdf.SKOS + "Concept":                  {kinds: Concept},
	rdf.SKOS + "Collection":               {kinds: Collection},
	rdf.SKOS + "OrderedCollection":        {kinds: Collection},
	rdf.SHACL + "NodeShape":               {kinds: Shape},
	rdf.OWL + "NamedIndividual":           {kinds: Individual},
}

// declaredKinds returns the kinds that a subject's types give it or, failing that, that its
// statements imply. It is empty for a mere instance, and for a subject of no kind.
func (g *Graph) declaredKinds(subject rdf.ID) Kinds {
	var declared, implied Kinds
	for _, t := range g.RDF.About(subject) {
		if t.P == g.rdfType {
			declared |= classMeanings[g.RDF.Value(t.O)].kinds
		} else {
			implied |= relations[g.Meaning(t.P)].implies
		}
	}
	if declared&^Individual == 0 {
		return declared | implied
	}
	return declared
}
