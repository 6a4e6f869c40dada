package owl

import "github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"

// writer adds the statements of a node that has been checked, and returns the term that stands for it.
type writer func(o *ontology, n *node) rdf.ID

func (o *ontology) write(n *node) rdf.ID {
	switch {
	case n.construct != nil:
		return n.construct.write(o, n)
	case n.is&entities != 0:
		o.use(n.term, n.is&entities, n.line)
	case n.is == literal && o.Builder.Datatype(n.term) != rdf.None:
		o.use(o.Builder.Datatype(n.term), datatype, n.line)
	}
	return n.term
}

func (o *ontology) state(subject rdf.ID, predicate string, object rdf.ID, line int) {
	o.Builder.Add(subject, o.known(predicate), object, line)
}

// instance makes a blank node, of a type unless that is empty.
func (o *ontology) instance(rdfType string, line int) rdf.ID {
	id := o.Builder.Blank()
	if rdfType != "" {
		o.state(id, rdf.Type, o.known(rdfType), line)
	}
	return id
}

// list writes an RDF list, whose cells have a type unless that is empty.
func (o *ontology) list(items []node, cellType string) rdf.ID {
	end := o.known(rdf.Nil)
	start, last := end, rdf.None
	for i := range items {
		item := &items[i]
		cell := o.instance(cellType, item.line)
		if last == rdf.None {
			start = cell
		} else {
			o.state(last, rdf.Rest, cell, item.line)
		}
		o.state(cell, rdf.First, o.write(item), item.line)
		if last = cell; i == len(items)-1 {
			o.state(cell, rdf.Rest, end, item.line)
		}
	}
	return start
}

// blank writes a blank node with a predicate for each argument.
func blank(rdfType string, predicates ...string) writer {
	return func(o *ontology, n *node) rdf.ID {
		id := o.instance(rdfType, n.line)
		for i, predicate := range predicates {
			o.state(id, predicate, o.write(&n.args[i]), n.args[i].line)
		}
		o.annotate(id, n.annotations)
		return id
	}
}

// listing writes a blank node with the list of the arguments.
func listing(rdfType, predicate string) writer {
	return func(o *ontology, n *node) rdf.ID {
		id := o.instance(rdfType, n.line)
		o.state(id, predicate, o.list(n.args, ""), n.line)
		o.annotate(id, n.annotations)
		return id
	}
}

func (o *ontology) restrict(properties []node, line int) rdf.ID {
	id := o.instance(owl+"Restriction", line)
	if len(properties) == 1 {
		o.state(id, owl+"onProperty", o.write(&properties[0]), properties[0].line)
	} else {
		o.state(id, owl+"onProperties", o.list(properties, ""), line)
	}
	return id
}

func restriction(predicate string) writer {
	return func(o *ontology, n *node) rdf.ID {
		last := len(n.args) - 1
		id := o.restrict(n.args[:last], n.line)
		o.state(id, predicate, o.write(&n.args[last]), n.args[last].line)
		return id
	}
}

func hasSelf(o *ontology, n *node) rdf.ID {
	id := o.restrict(n.args, n.line)
	o.state(id, owl+"hasSelf", o.Builder.Literal([]byte("true"), o.known(rdf.XSD+"boolean")), n.line)
	return id
}

func cardinality(plain, qualified, on string) writer {
	return func(o *ontology, n *node) rdf.ID {
		id := o.restrict(n.args[1:2], n.line)
		if len(n.args) == 2 {
			o.state(id, plain, n.args[0].term, n.line)
			return id
		}
		o.state(id, qualified, n.args[0].term, n.line)
		o.state(id, on, o.write(&n.args[2]), n.args[2].line)
		return id
	}
}

func datatypeRestriction(o *ontology, n *node) rdf.ID {
	id := o.instance(rdfs+"Datatype", n.line)
	o.state(id, owl+"onDatatype", o.write(&n.args[0]), n.args[0].line)
	o.state(id, owl+"withRestrictions", o.list(n.args[1:], ""), n.line)
	return id
}

func facetRestriction(o *ontology, n *node) rdf.ID {
	id := o.Builder.Blank()
	o.Builder.Add(id, n.args[0].term, o.write(&n.args[1]), n.line)
	return id
}

func atomList(o *ontology, n *node) rdf.ID { return o.list(n.args, swrl+"AtomList") }

func ruleVariable(o *ontology, n *node) rdf.ID {
	o.state(n.args[0].term, rdf.Type, o.known(swrl+"Variable"), n.line)
	return n.args[0].term
}

func builtInAtom(o *ontology, n *node) rdf.ID {
	id := o.instance(swrl+"BuiltinAtom", n.line)
	o.state(id, swrl+"builtin", n.args[0].term, n.line)
	o.state(id, swrl+"arguments", o.list(n.args[1:], ""), n.line)
	return id
}
