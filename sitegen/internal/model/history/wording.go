package history

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// isWording reports whether a value is text for people. Any other literal is data, such as a
// pattern, a notation or an operand, of which every character counts even if it has a language.
func (s subject) isWording(field termgraph.Field, value termgraph.Value) bool {
	if value.Form != termgraph.Text {
		return false
	}
	traits := s.Traits(field)
	if field.Relation == termgraph.Other {
		predicate := s.RDF.Value(field.Predicate) // empty within an expression
		if predicate == "" || strings.HasPrefix(predicate, rdf.SHACL) || strings.HasPrefix(predicate, rdf.OWL) {
			return traits.Has(termgraph.Phrase)
		}
	}
	datatype := s.RDF.Value(s.RDF.Datatype(value.ID))
	isPlain := datatype == "" || datatype == rdf.XSD+"string"
	return traits.Has(termgraph.Phrase) && isPlain || !traits.Has(termgraph.Verbatim) && s.IsProse(field, value)
}

// substance gives the key that a value would have without the wording and documentation within it.
func (s subject) substance(place slot, value termgraph.Value) string {
	return s.key(termgraph.Field{Relation: place.relation, Predicate: s.RDF.Lookup(place.predicate)}, s.undocumented(value))
}

func (s subject) undocumented(value termgraph.Value) termgraph.Value {
	bare := value
	bare.Parts, bare.Fields, bare.Notes = nil, nil, nil
	for _, part := range value.Parts {
		bare.Parts = append(bare.Parts, s.undocumented(part))
	}
	for _, field := range value.Fields {
		kept := termgraph.Field{Relation: field.Relation, Predicate: field.Predicate}
		for _, inner := range field.Values {
			if !s.Traits(field).Has(termgraph.Documentation) && !s.isWording(field, inner) {
				kept.Values = append(kept.Values, s.undocumented(inner))
			}
		}
		bare.Fields = append(bare.Fields, kept)
	}
	return bare
}

// substantive returns a difference less the values that were only documented anew.
func (c comparison) substantive(d *difference) *difference {
	if len(d.lost) == 0 || len(d.gained) == 0 {
		return d
	}
	bare := func(s subject, facts []fact) []fact {
		facts = slices.Clone(facts)
		for i, f := range facts {
			if f.source.Form != termgraph.Text {
				facts[i].value = s.substance(f.slot, f.source)
			}
		}
		return facts
	}
	lost, gained := bare(c.before, d.lost), bare(c.after, d.gained)
	return &difference{slot: d.slot, lost: without(lost, gained), gained: without(gained, lost)}
}
