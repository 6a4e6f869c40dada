package owl

import (
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// assert writes the one statement of an axiom, and the axiom's annotations.
func (o *ontology) assert(n *node, subject, predicate, object rdf.ID) rdf.ID {
	o.Builder.Add(subject, predicate, object, n.line)
	o.reify(n, owl+"Axiom", subject, predicate, object)
	return rdf.None
}

// assertList is like assert for a list. The annotations get a copy of it, as from the OWL API,
// since RDF/XML and Turtle can write a list as one only where it is used once.
func (o *ontology) assertList(n *node, subject rdf.ID, predicate string, items []node) rdf.ID {
	o.state(subject, predicate, o.list(items, ""), n.line)
	if len(n.annotations) > 0 {
		o.reify(n, owl+"Axiom", subject, o.known(predicate), o.list(items, ""))
	}
	return rdf.None
}

// reify gives a statement a node of its own, if it has annotations to bear.
func (o *ontology) reify(n *node, rdfType string, subject, predicate, object rdf.ID) {
	if len(n.annotations) == 0 {
		return
	}
	id := o.instance(rdfType, n.line)
	o.state(id, owl+"annotatedSource", subject, n.line)
	o.state(id, owl+"annotatedProperty", predicate, n.line)
	o.state(id, owl+"annotatedTarget", object, n.line)
	o.annotate(id, n.annotations)
}

func (o *ontology) annotate(subject rdf.ID, annotations []node) {
	for i := range annotations {
		n := &annotations[i]
		property, value := o.write(&n.args[0]), o.write(&n.args[1])
		o.Builder.Add(subject, property, value, n.line)
		o.reify(n, owl+"Annotation", subject, property, value)
	}
}

func imports(o *ontology, n *node) rdf.ID {
	return o.assert(n, o.id, o.known(owl+"imports"), n.args[0].term)
}

func declaration(o *ontology, n *node) rdf.ID {
	name, kind := n.args[0].term, kindOf(n.args[0].is)
	r := o.role(name)
	r.met, r.declared = r.met|uint8(kind.is), r.declared|uint8(kind.is)
	return o.assert(n, name, o.known(rdf.Type), o.known(kind.rdfType))
}

// link writes a statement from the first argument to the second.
func link(predicate string) writer {
	return func(o *ontology, n *node) rdf.ID {
		return o.assert(n, o.write(&n.args[0]), o.known(predicate), o.write(&n.args[1]))
	}
}

// linkToList writes a statement from the first argument to the list of the others.
func linkToList(predicate string) writer {
	return func(o *ontology, n *node) rdf.ID { return o.assertList(n, o.write(&n.args[0]), predicate, n.args[1:]) }
}

func typed(rdfType string) writer {
	return func(o *ontology, n *node) rdf.ID {
		return o.assert(n, o.write(&n.args[0]), o.known(rdf.Type), o.known(rdfType))
	}
}

// statementCost is what a repeated statement counts for against the limit on expansion.
const statementCost = 32

// alike links each operand to the next, and repeats the annotations for each link. The operands are
// a set, so the named ones go first, which makes the statement one about a term.
func alike(predicate string) writer {
	return func(o *ontology, n *node) rdf.ID {
		slices.SortStableFunc(n.args, func(a, b node) int { return cmp.Compare(unnamed(a), unnamed(b)) })
		subject := o.write(&n.args[0])
		for i := 1; i < len(n.args); i++ {
			object, before := o.write(&n.args[i]), len(o.Builder.Statements())
			o.assert(n, subject, o.known(predicate), object)
			if subject = object; i > 1 && len(n.annotations) > 0 {
				o.Expand(n.offset, (len(o.Builder.Statements())-before)*statementCost)
			}
		}
		return rdf.None
	}
}

func unnamed(n node) int {
	if n.is&entities != 0 {
		return 0
	}
	return 1
}

// apart links a pair of operands, and lists any other number of them in a group.
func apart(predicate, groupType, members string) writer {
	pair, group := alike(predicate), listing(groupType, members)
	return func(o *ontology, n *node) rdf.ID {
		if len(n.args) == 2 {
			return pair(o, n)
		}
		return group(o, n)
	}
}

func subObjectProperty(o *ontology, n *node) rdf.ID {
	sub, super := &n.args[0], &n.args[1]
	if sub.is == chain {
		return o.assertList(n, o.write(super), owl+"propertyChainAxiom", sub.args)
	}
	return o.assert(n, o.write(sub), o.known(rdfs+"subPropertyOf"), o.write(super))
}

func classAssertion(o *ontology, n *node) rdf.ID {
	return o.assert(n, o.write(&n.args[1]), o.known(rdf.Type), o.write(&n.args[0]))
}

func assertion(o *ontology, n *node) rdf.ID {
	property, subject, object := &n.args[0], &n.args[1], &n.args[2]
	if property.is == inverse {
		property, subject, object = &property.args[0], object, subject
	}
	return o.assert(n, o.write(subject), o.write(property), o.write(object))
}
