// Package rdfxml reads and writes RDF/XML.
//
// The reader's functions bear the names of the productions in the W3C grammar. XML that is not
// well formed ends the reading; after a breach of the RDF grammar it skips the element and goes on.
package rdfxml

import (
	"bytes"
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/rdfxml/xmlscan"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

type parser struct {
	*source.Document
	xml      *xmlscan.Scanner
	names    []meaning // by the serial number of a name
	declared map[rdf.Prefix]bool
	ids      map[rdf.ID]bool // made by rdf:ID, each of which may be used once
	text     []byte          // scratch space for a literal
}

// scope is what an element inherits.
type scope struct {
	base     string
	language []byte
}

// Read adds a document's statements to its builder.
func Read(d *source.Document) {
	p := &parser{Document: d, declared: map[rdf.Prefix]bool{}, ids: map[rdf.ID]bool{}}
	d.Run(func() {
		p.xml = xmlscan.New(d, p.declare)
		p.xml.Next()
		p.doc()
		p.xml.Next()
	})
}

func (p *parser) declare(name, namespace string) {
	if prefix := (rdf.Prefix{Name: name, Namespace: namespace}); !p.declared[prefix] && rdf.IsAbsolute(namespace) {
		p.declared[prefix] = true
		p.Builder.Declare(name, namespace)
	}
}

func (p *parser) doc() {
	root, outer := p.xml.Name, scope{base: p.Base}
	switch {
	case root.Namespace == rdf.RDF && root.Local == "RDF":
		var tag tag
		p.readAttributes(&tag, &outer)
		if tag.given != 0 {
			p.Slip(p.xml.Offset, source.Mistake("rdf:RDF takes no attributes but xmlns and those of xml:", "move the others to an rdf:Description"))
		}
		for p.nextChild(p.Slip) { // text between top-level nodes can be about none of them
			p.nodeElement(outer)
		}
	case root.Local == "RDF":
		p.Fatal(p.xml.Offset, source.Mistake("the root element is not in the RDF namespace", `write <rdf:RDF xmlns:rdf="`+rdf.RDF+`">`))
	default:
		p.loneNode(outer)
	}
}

// loneNode reads a root other than rdf:RDF. The grammar allows one, but any XML might pass for it.
func (p *parser) loneNode(in scope) {
	offset, root, before := p.xml.Offset, p.xml.Name, len(p.Problems)
	notRDF := source.Message{Code: "not-rdf", Text: "this is XML with the root <" + root.Raw + ">, not RDF/XML",
		Hint: "look for the vocabulary's Turtle or RDF/XML download"}
	if root.Namespace == "" {
		p.Fatal(offset, notRDF)
	}
	if !bytes.Contains(p.Text, []byte(rdf.RDF)) {
		// One plain error serves better than each of the ways in which the file is not RDF.
		defer func() {
			if p.Problems[before:].HasErrors() {
				p.Problems = p.Problems[:before]
				p.Fatal(offset, notRDF)
			}
		}()
	}
	p.nodeElement(in)
}

// nextChild moves to the next element inside one that may hold no text, or else past its end.
func (p *parser) nextChild(report func(int, source.Message)) bool {
	for reported := false; ; {
		switch p.xml.Next() {
		case xmlscan.Start:
			return true
		case xmlscan.End:
			return false
		case xmlscan.Text:
			if !reported && !xmlscan.IsSpace(p.xml.Text) {
				reported = true
				text := bytes.TrimLeft(p.xml.Text, " \t\n")
				report(min(p.xml.Offset+len(p.xml.Text)-len(text), len(p.Text)), source.Mistake("the text "+source.Quote(bytes.TrimSpace(text))+" stands where only elements may", markupHint))
			}
		}
	}
}

const markupHint = `text belongs in a property; if it has markup, add rdf:parseType="Literal" there, or write &lt; for "<"`

// skipTo moves past the end tags of the open elements, until only depth of them are left.
func (p *parser) skipTo(depth int) {
	for p.xml.Depth() > depth {
		p.xml.Next()
	}
}

func (p *parser) nodeElement(in scope) rdf.ID {
	offset, name := p.xml.Offset, p.xml.Name
	class := p.meaning(name, offset)
	if class.role != ordinary && class.role != description {
		p.misplaced(name, offset, "a node")
		p.skipTo(p.xml.Depth() - 1)
		return p.Builder.Blank()
	}
	var tag tag
	p.readAttributes(&tag, &in)
	var subject rdf.ID
	switch tag.given &^ properties {
	case about:
		subject = p.reference(tag.about, in.base)
	case id:
		subject = p.fragment(tag.id, in.base)
	case nodeID:
		subject = p.labelled(tag.nodeID)
	case 0:
		subject = p.Builder.Blank()
	default:
		p.Error(offset, source.Mistake("<"+name.Raw+"> is a node here, and takes only one of rdf:about, rdf:ID and rdf:nodeID",
			"nodes and properties alternate; rdf:resource, rdf:datatype and rdf:parseType belong on a property"))
		subject = p.Builder.Blank()
	}
	if class.role == ordinary {
		p.Builder.Add(subject, p.known(rdf.Type), class.iri, p.Line(offset))
	}
	p.propertyAttrs(subject, &tag, in)
	p.propertyEltList(subject, in)
	return subject
}

func (p *parser) propertyEltList(subject rdf.ID, in scope) {
	for members := 0; p.nextChild(p.Error); {
		switch predicate := p.meaning(p.xml.Name, p.xml.Offset); predicate.role {
		case ordinary:
			p.propertyElt(subject, predicate.iri, in)
		case li:
			members++
			p.propertyElt(subject, p.known(rdf.RDF+"_"+strconv.Itoa(members)), in)
		default:
			p.misplaced(p.xml.Name, p.xml.Offset, "a property")
			p.skipTo(p.xml.Depth() - 1)
		}
	}
}

func (p *parser) propertyElt(subject, predicate rdf.ID, in scope) {
	offset, name, depth := p.xml.Offset, p.xml.Name, p.xml.Depth()
	line := p.Line(offset)
	var tag tag
	p.readAttributes(&tag, &in)
	statement := rdf.None
	if tag.given&id != 0 {
		statement = p.fragment(tag.id, in.base)
	}
	var object rdf.ID
	switch tag.given &^ id {
	case 0:
		object = p.content(rdf.None, in)
	case datatype:
		object = p.content(p.reference(tag.datatype, in.base), in)
	case parseType:
		object = p.parseTypePropertyElt(string(tag.parseType.Value), in)
	case resource, resource | properties, nodeID, nodeID | properties, properties:
		object = p.emptyPropertyElt(&tag, in)
	default:
		p.Error(offset, source.Mistake("<"+name.Raw+"> is a property here, and cannot have these attributes together",
			"a property takes only one of rdf:resource, rdf:nodeID, rdf:datatype and rdf:parseType; rdf:about belongs on a node"))
	}
	if object == rdf.None {
		p.skipTo(depth - 1)
		return
	}
	p.Builder.Add(subject, predicate, object, line)
	if statement != rdf.None {
		p.Builder.Add(statement, p.known(rdf.Type), p.known(rdf.RDF+"Statement"), line)
		p.Builder.Add(statement, p.known(rdf.RDF+"subject"), subject, line)
		p.Builder.Add(statement, p.known(rdf.RDF+"predicate"), predicate, line)
		p.Builder.Add(statement, p.known(rdf.RDF+"object"), object, line)
	}
}

// content reads a literalPropertyElt or a resourcePropertyElt, which only their content tells
// apart. Like the other productions for a property, it returns None after an error.
func (p *parser) content(datatype rdf.ID, in scope) rdf.ID {
	p.text = p.text[:0]
	for {
		switch p.xml.Next() {
		case xmlscan.Text:
			p.text = append(p.text, p.xml.Text...)
		case xmlscan.End:
			return p.literal(p.text, datatype, in)
		case xmlscan.Start:
			if datatype != rdf.None || !xmlscan.IsSpace(p.text) {
				p.Error(p.xml.Offset, source.Mistake("the element <"+p.xml.Name.Raw+"> stands inside text", markupHint))
				return rdf.None
			}
			object := p.nodeElement(in)
			if p.nextChild(p.Error) {
				p.Error(p.xml.Offset, source.Mistake("a property holds only one node", `repeat the property for each, or add rdf:parseType="Collection" for a list`))
				return rdf.None
			}
			return object
		}
	}
}

func (p *parser) literal(text []byte, datatype rdf.ID, in scope) rdf.ID {
	if datatype == rdf.None && len(in.language) > 0 {
		return p.Builder.Tagged(text, in.language)
	}
	return p.Builder.Literal(text, datatype)
}

func (p *parser) emptyPropertyElt(tag *tag, in scope) rdf.ID {
	offset, name := p.xml.Offset, p.xml.Name
	var object rdf.ID
	switch {
	case tag.given&resource != 0:
		object = p.reference(tag.resource, in.base)
	case tag.given&nodeID != 0:
		object = p.labelled(tag.nodeID)
	default:
		object = p.Builder.Blank()
	}
	p.propertyAttrs(object, tag, in)
	for kind := p.xml.Next(); kind != xmlscan.End; kind = p.xml.Next() {
		if kind == xmlscan.Start || kind == xmlscan.Text && !xmlscan.IsSpace(p.xml.Text) {
			p.Error(offset, source.Mistake("<"+name.Raw+"> has its value in an attribute, and so must be empty", `keep the attribute or the content; an empty element ends with "/>"`))
			return rdf.None
		}
	}
	return object
}

func (p *parser) parseTypePropertyElt(kind string, in scope) rdf.ID {
	switch kind {
	case "Resource":
		object := p.Builder.Blank()
		p.propertyEltList(object, in)
		return object
	case "Collection":
		return p.collection(in)
	case "Literal":
	default:
		p.Warn(p.xml.Offset, source.Mistake("the rdf:parseType "+source.Quote(kind)+" is unknown, and so means Literal", "write Resource, Collection or Literal"))
	}
	return p.Builder.Literal(p.canonicalContent(), p.known(rdf.RDF+"XMLLiteral"))
}

func (p *parser) collection(in scope) rdf.ID {
	head, last, line := p.known(rdf.Nil), rdf.None, 0
	for p.nextChild(p.Error) {
		cell := p.Builder.Blank()
		if line = p.Line(p.xml.Offset); last == rdf.None {
			head = cell
		} else {
			p.Builder.Add(last, p.known(rdf.Rest), cell, line)
		}
		p.Builder.Add(cell, p.known(rdf.First), p.nodeElement(in), line)
		last = cell
	}
	if last != rdf.None {
		p.Builder.Add(last, p.known(rdf.Rest), p.known(rdf.Nil), line)
	}
	return head
}

func (p *parser) known(iri string) rdf.ID { return p.Builder.IRI([]byte(iri)) }
