package rdfxml

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/rdfxml/xmlscan"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// role is what a name means to the grammar. Roles are bits, so that a tag's can be a set.
type role uint16

const (
	ordinary role = 1 << iota // a class or a property
	about
	id
	nodeID
	resource
	datatype
	parseType
	description
	li
	reserved  // rdf:RDF, and the names that RDF has withdrawn
	nameless  // in no namespace
	inherited // xml:lang, xml:base and the like

	properties = ordinary // of a tag: it has property attributes
)

var syntaxRoles = map[string]role{
	"about": about, "ID": id, "nodeID": nodeID, "resource": resource, "datatype": datatype, "parseType": parseType,
	"Description": description, "li": li, "RDF": reserved, "aboutEach": reserved, "aboutEachPrefix": reserved, "bagID": reserved,
}

func roleOf(iri string) role {
	if name, found := strings.CutPrefix(iri, rdf.RDF); found && syntaxRoles[name] != 0 {
		return syntaxRoles[name]
	}
	return ordinary
}

// meaning is what a name stands for.
type meaning struct {
	role role
	iri  rdf.ID // if the role is ordinary
}

func (p *parser) meaning(name *xmlscan.Name, offset int) meaning {
	for name.Serial >= len(p.names) {
		p.names = append(p.names, meaning{})
	}
	m := &p.names[name.Serial]
	if m.role != 0 {
		return *m
	}
	iri := name.Namespace + name.Local
	if m.role = roleOf(iri); name.Namespace == "" {
		m.role = nameless
	}
	if m.role == ordinary {
		m.iri = p.known(p.Resolve(offset, p.Base, p.CheckIRI(offset, iri)))
	}
	return *m
}

func (p *parser) misplaced(name *xmlscan.Name, offset int, place string) {
	if name.Namespace == "" {
		p.Error(offset, source.Mistake(source.Quote(name.Raw)+" is in no namespace, and so cannot be "+place, "give it a prefix; "+markupHint))
		return
	}
	p.Error(offset, source.Mistake(source.Quote(name.Raw)+" cannot be "+place, "nodes and properties alternate; check for a missing or surplus tag"))
}

// tag is the attributes of the current start tag, good until the next token.
type tag struct {
	given                                            role
	about, id, nodeID, resource, datatype, parseType *xmlscan.Attribute
}

// readAttributes sorts the current tag's attributes, and applies those that are inherited.
func (p *parser) readAttributes(tag *tag, in *scope) {
	for i := range p.xml.Attributes {
		a := &p.xml.Attributes[i]
		role := p.attributeMeaning(a).role
		switch role {
		case ordinary:
		case about:
			tag.about = a
		case id:
			tag.id = a
		case nodeID:
			tag.nodeID = a
		case resource:
			tag.resource = a
		case datatype:
			tag.datatype = a
		case parseType:
			tag.parseType = a
		case inherited:
			p.inherit(a, in)
			continue
		case nameless:
			p.Error(a.Offset, source.Mistake("the attribute "+source.Quote(a.Name.Raw)+" is in no namespace", "give it its prefix, as in xml:lang or rdf:datatype"))
			continue
		default:
			p.Error(a.Offset, source.Mistake(source.Quote(a.Name.Raw)+" cannot be an attribute", "remove it, or write it as an element"))
			continue
		}
		if tag.given&role&^properties != 0 {
			p.Error(a.Offset, source.Mistake("rdf:"+a.Name.Local+" is given twice", "keep one"))
		}
		tag.given |= role
	}
}

func (p *parser) attributeMeaning(a *xmlscan.Attribute) meaning {
	switch name := a.Name; {
	case len(name.Raw) >= 3 && name.Raw[0]|0x20 == 'x' && strings.EqualFold(name.Raw[:3], "xml"):
		return meaning{role: inherited}
	case name.Prefix != "":
		return p.meaning(name, a.Offset)
	// The first RDF specification let these go without a prefix, and readers must still take them.
	case name.Local == "type":
		return meaning{ordinary, p.known(rdf.Type)}
	case syntaxRoles[name.Local]&(about|id|resource|parseType) != 0:
		return meaning{role: syntaxRoles[name.Local]}
	}
	return meaning{role: nameless}
}

func (p *parser) inherit(a *xmlscan.Attribute, in *scope) {
	switch a.Name.Raw {
	case "xml:base":
		in.base = p.Resolve(a.Offset, in.base, p.CheckIRI(a.Offset, string(a.Value)))
	case "xml:lang":
		if len(a.Value) == 0 || source.IsLanguageTag(a.Value) {
			in.language = slices.Clone(a.Value)
		} else {
			in.language = []byte(p.CheckLanguage(a.Offset, string(a.Value)))
		}
	}
}

func (p *parser) propertyAttrs(subject rdf.ID, tag *tag, in scope) {
	if tag.given&properties == 0 {
		return
	}
	for i := range p.xml.Attributes {
		a := &p.xml.Attributes[i]
		switch predicate := p.attributeMeaning(a); {
		case predicate.role != ordinary:
		case p.Builder.Value(predicate.iri) == rdf.Type:
			p.Builder.Add(subject, predicate.iri, p.reference(a, in.base), p.Line(a.Offset))
		default:
			p.Builder.Add(subject, predicate.iri, p.literal(a.Value, rdf.None, in), p.Line(a.Offset))
		}
	}
}

// reference returns the IRI that an attribute holds.
func (p *parser) reference(a *xmlscan.Attribute, base string) rdf.ID {
	if rdf.SchemeLength(a.Value) > 0 && rdf.IndexForbidden(a.Value) < 0 {
		return p.Builder.IRI(a.Value)
	}
	// Space around the IRI is no breach of this grammar, and comes of wrapping a long line.
	iri := strings.Trim(string(a.Value), " \t\r\n")
	if len(iri) < len(a.Value) {
		p.Warn(a.Offset, source.Message{Code: "iri-invalid", Text: "the IRI " + source.Quote(iri) + " has white space around it", Hint: "remove it"})
	}
	return p.known(p.Resolve(a.Offset, base, p.CheckIRI(a.Offset, iri)))
}

// fragment returns the IRI that an rdf:ID makes.
func (p *parser) fragment(a *xmlscan.Attribute, base string) rdf.ID {
	if name := string(a.Value); !source.IsName(name) {
		report := p.Slip
		if strings.ContainsAny(name, "#:/") { // more likely a whole IRI than a fragment
			report = p.Error
		}
		report(a.Offset, source.Mistake("the rdf:ID "+source.Quote(name)+" is not an XML name", "use rdf:about, which takes any IRI"))
	}
	iri := p.known(p.Resolve(a.Offset, base, "#"+rdf.EscapeIRI(string(a.Value))))
	if p.ids[iri] {
		p.Slip(a.Offset, source.Mistake("the rdf:ID "+source.Quote(a.Value)+" is used twice", `write rdf:about="#…" to say more about the same thing`))
	}
	p.ids[iri] = true
	return iri
}

func (p *parser) labelled(a *xmlscan.Attribute) rdf.ID {
	if !source.IsName(string(a.Value)) {
		p.Slip(a.Offset, source.Mistake("the rdf:nodeID "+source.Quote(a.Value)+" is not an XML name", "start it with a letter, and leave out colons and spaces"))
	}
	return p.Blank(a.Value)
}
