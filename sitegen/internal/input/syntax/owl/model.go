// Package owl reads OWL 2 in its functional syntax and in OWL/XML.
//
// The two spell one structure, so each reader only turns an axiom into a tree of nodes. One table,
// the grammar, says what each construct takes and which statements it makes. The tree is checked
// against it, written to the builder and dropped, so memory follows the largest axiom.
//
// The statements are those of the W3C's "Mapping to RDF Graphs". Where that leaves a choice, or is
// silent as on SWRL rules, they are those of the OWL API, so that an ontology gives the same graph
// as the RDF that Protégé or ROBOT saves of it.
package owl

import "github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"

// sort is what a node can stand for. Sorts are bits, so that a place can accept several.
type sort uint32

// The six kinds of entity come first, so that a set of them fits a byte.
const (
	class sort = 1 << iota
	datatype
	objectProperty
	dataProperty
	annotationProperty
	namedIndividual
	declarable // an entity that is written with its kind
	iri
	anonymous
	literal
	number
	complexClass
	complexRange
	inverse
	chain
	facet
	variable
	atom
	body
	head
	annotation
	axiom // or an import, which stands in the same place

	entities = class | datatype | objectProperty | dataProperty | annotationProperty | namedIndividual
	// bareIRI is an IRI of the functional syntax, where only its place tells what it names.
	bareIRI = entities | iri

	classExpression  = class | complexClass
	dataRange        = datatype | complexRange
	objectExpression = objectProperty | inverse
	individual       = namedIndividual | anonymous
	annotationValue  = iri | anonymous | literal
)

// node is a construct with its arguments, or a leaf: a name, a literal or a number.
type node struct {
	construct   *construct // nil for a leaf
	annotations []node     // moved here from the front of args by the check
	args        []node
	offset      int
	line        int
	is          sort
	term        rdf.ID // of a leaf
}

// tree holds the nodes of one axiom, in memory that the next one uses again.
type tree struct {
	pending []node // the arguments of the constructs that are open
	closed  []node
}

func (t *tree) push(n node) { t.pending = append(t.pending, n) }

// close replaces the nodes from first on with their parent.
func (t *tree) close(parent node, first int) {
	start := len(t.closed)
	t.closed = append(t.closed, t.pending[first:]...)
	parent.args = t.closed[start:]
	t.pending = append(t.pending[:first], parent)
}

func (t *tree) reset() { t.pending, t.closed = t.pending[:0], t.closed[:0] }

// entityKind is one of the six kinds of thing that an ontology names.
type entityKind struct {
	name, rdfType string
	is            sort
}

var entityKinds = []entityKind{
	{"Class", rdf.OWL + "Class", class},
	{"Datatype", rdf.RDFS + "Datatype", datatype},
	{"ObjectProperty", rdf.OWL + "ObjectProperty", objectProperty},
	{"DataProperty", rdf.OWL + "DatatypeProperty", dataProperty},
	{"AnnotationProperty", rdf.OWL + "AnnotationProperty", annotationProperty},
	{"NamedIndividual", rdf.OWL + "NamedIndividual", namedIndividual},
}

// kindOf returns the first kind of entity among some sorts.
func kindOf(is sort) entityKind {
	for _, kind := range entityKinds {
		if is&kind.is != 0 {
			return kind
		}
	}
	return entityKind{}
}

// describe names a sort, or the set that a place accepts, for a message.
func describe(is sort) string {
	switch {
	case is == bareIRI:
		return "an IRI"
	case is == declarable:
		return "an entity with its kind"
	case is == annotationValue:
		return "an IRI, an anonymous individual or a literal"
	case is == iri|anonymous:
		return "an IRI or an anonymous individual"
	case is&variable != 0 && is != variable:
		return describe(is&^variable) + " or a variable"
	case is&objectProperty != 0 && is&dataProperty != 0:
		return "a property"
	}
	for _, name := range []struct {
		is   sort
		text string
	}{
		{classExpression, "a class"}, {dataRange, "a datatype"}, {objectExpression, "an object property"},
		{dataProperty, "a data property"}, {annotationProperty, "an annotation property"},
		{namedIndividual, "an individual"}, {anonymous, "an anonymous individual"}, {iri, "an IRI"},
		{literal, "a literal"}, {number, "a whole number"}, {facet, "a facet with its value"}, {atom, "an atom"},
		{body, "a Body"}, {head, "a Head"},
	} {
		if is&name.is != 0 {
			return name.text
		}
	}
	return "an axiom"
}
