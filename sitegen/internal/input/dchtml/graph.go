package dchtml

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/valuescheme"
)

// Graph returns the record as RDF, less what Read reported as meaningless: a name that stands
// for nothing, an empty value, a broken address, an ill-formed language. If the page does not say
// where it is, the subject is the empty relative IRI, and relative links stay relative.
func (r Record) Graph() *rdf.Graph {
	b := rdf.NewBuilder()
	iri := func(value string) rdf.ID { return b.IRI([]byte(value)) }
	for _, s := range r.Statements {
		if s.Property == "" || s.isEmpty() || s.hasBrokenAddress() {
			continue
		}
		text := rdf.Term{Kind: rdf.Literal, Value: s.Value}
		if valuescheme.IsLanguageTag(s.Language) {
			text.Language = s.Language
		}
		var value rdf.ID
		switch {
		case s.IsLink:
			value = iri(s.Value)
		case s.Scheme.IsVocabulary:
			value = b.Blank()
			b.Add(value, iri(rdf.DCAM+"memberOf"), iri(s.Scheme.IRI), s.Line)
			b.Add(value, iri(rdf.RDF+"value"), b.Intern(text), s.Line)
		case s.Scheme.IRI != "":
			// A literal cannot have both a datatype and a language.
			value = b.Literal([]byte(s.Value), iri(s.Scheme.IRI))
		default:
			value = b.Intern(text)
		}
		b.Add(iri(r.Address), iri(s.Property), value, s.Line)
	}
	return b.Graph()
}

// RDFPrefixes returns prefixes for the record's graph: the usual ones first, then the page's.
func (r Record) RDFPrefixes() *rdf.Prefixes {
	return rdf.NewPrefixes(append(rdf.CommonPrefixes(), r.Prefixes...)...)
}
