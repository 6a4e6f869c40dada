package owl

import (
	"bytes"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/rdfxml/xmlscan"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// element pushes the node of the current element, and moves past its end.
func (r *xmlReader) element(in scope) bool {
	offset, name := r.xml.Offset, r.xml.Name
	if name.Namespace != r.namespace {
		r.Error(offset, source.Mistake("<"+name.Raw+"> is not in the OWL namespace",
			"OWL/XML cannot hold RDF/XML or other markup; state it as an AnnotationAssertion"))
		return false
	}
	switch name.Local {
	case "Literal":
		return r.literal(in)
	case "IRI", "AbbreviatedIRI":
		return r.iri(in)
	case "AnonymousIndividual":
		return r.anonymous(in)
	}
	c := grammar[name.Local]
	switch {
	case c == nil:
		r.Error(offset, unknown(name.Local))
		return false
	case c.is&declarable != 0:
		_, ok := r.named(c.is, in)
		return ok && r.empty()
	}
	n, first := r.parent(c, offset), len(r.pending)
	if c.name == "Import" {
		ok := r.iri(in)
		r.close(n, first)
		return ok
	}
	in, ok := r.leadingArgument(c, in)
	for found := true; ok && found; {
		if found, ok = r.nextChild(); ok && found {
			ok = r.element(in)
		}
	}
	r.close(n, first)
	return ok
}

// leadingArgument pushes the first argument of those constructs that have it as an attribute.
func (r *xmlReader) leadingArgument(c *construct, in scope) (scope, bool) {
	var name string
	switch first := c.takes[0].accepts; {
	case c.is == facet:
		name = "facet"
	case first == number:
		name = "cardinality"
	case first == iri:
		return r.named(iri, in)
	default:
		return r.enter(in)
	}
	in, ok := r.enter(in, name)
	if !ok {
		return in, false
	}
	a := r.required(name)
	if a == nil {
		return in, false
	}
	if c.is == facet {
		r.push(r.leaf(iri, r.reference(a.Offset, a.Value, in), a.Offset))
		return in, true
	}
	count := bytes.TrimPrefix(bytes.TrimSpace(a.Value), []byte("+"))
	if !isNumber(count) {
		r.Error(a.Offset, source.Mistake(source.Quote(a.Value)+" is not a cardinality", "write a whole number"))
		return in, false
	}
	r.push(r.number(a.Offset, count))
	return in, true
}

// named pushes the IRI that an element has as an attribute.
func (r *xmlReader) named(is sort, in scope) (scope, bool) {
	in, ok := r.enter(in, "IRI", "abbreviatedIRI")
	switch full, short := r.attribute("IRI"), r.attribute("abbreviatedIRI"); {
	case !ok:
	case (full == nil) == (short == nil):
		r.Error(r.xml.Offset, source.Mistake("<"+r.xml.Name.Raw+"> needs either IRI or abbreviatedIRI",
			`write IRI="https://example.org/name" or abbreviatedIRI="prefix:name"`))
		ok = false
	case full != nil:
		r.push(r.leaf(is, r.reference(full.Offset, full.Value, in), r.xml.Offset))
	default:
		r.push(r.leaf(is, r.abbreviated(short.Offset, short.Value), r.xml.Offset))
	}
	return in, ok
}

func (r *xmlReader) anonymous(in scope) bool {
	if _, ok := r.enter(in, "nodeID"); !ok {
		return false
	}
	label := r.required("nodeID")
	if label == nil {
		return false
	}
	r.push(r.leaf(anonymous, r.Blank(bytes.TrimPrefix(label.Value, []byte("_:"))), r.xml.Offset))
	return r.empty()
}

// iri pushes the IRI that an element has as its text.
func (r *xmlReader) iri(in scope) bool {
	offset, abbreviated := r.xml.Offset, r.xml.Name.Local == "AbbreviatedIRI"
	in, ok := r.enter(in)
	switch {
	case !ok || !r.text():
		return false
	case abbreviated:
		r.push(r.leaf(iri, r.abbreviated(offset, r.content), offset))
	default:
		r.push(r.leaf(iri, r.reference(offset, r.content, in), offset))
	}
	return true
}

func (r *xmlReader) literal(in scope) bool {
	offset, datatype := r.xml.Offset, rdf.None
	in, ok := r.enter(in, "datatypeIRI")
	if a := r.attribute("datatypeIRI"); a != nil {
		datatype = r.reference(a.Offset, a.Value, in)
	}
	if !ok || !r.text() {
		return false
	}
	switch r.Builder.Value(datatype) {
	case "", rdf.RDF + "PlainLiteral", rdf.RDF + "langString":
		r.push(r.leaf(literal, r.tagged(offset, r.content, []byte(in.language)), offset))
	default:
		r.push(r.leaf(literal, r.Builder.Literal(r.content, datatype), offset))
	}
	return true
}

// text gathers the content of an element that may hold no others.
func (r *xmlReader) text() bool {
	parent := r.xml.Name
	for r.content = r.content[:0]; ; {
		switch r.xml.Next() {
		case xmlscan.Text:
			r.content = append(r.content, r.xml.Text...)
		case xmlscan.Start:
			r.Error(r.xml.Offset, source.Mistake("<"+parent.Raw+"> may hold only text", `write &lt; for "<"`))
			return false
		case xmlscan.End:
			return true
		}
	}
}

// empty moves past the end of an element that may hold nothing.
func (r *xmlReader) empty() bool {
	parent := r.xml.Name
	found, ok := r.nextChild()
	if found && ok {
		r.Error(r.xml.Offset, source.Mistake("<"+parent.Raw+"> may hold nothing", `end its tag with "/>"`))
	}
	return ok && !found
}
