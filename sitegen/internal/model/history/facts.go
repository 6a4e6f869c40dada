package history

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// subject is a term or a vocabulary's header, in one release.
type subject struct {
	*termgraph.Graph
	id rdf.ID
}

// slot names a field in a way that holds in every release.
type slot struct {
	relation  termgraph.Relation
	predicate string // an IRI, if the field is headed by its predicate
	within    string // for a note on a statement: the key of that statement's field
}

// claim is all of a fact that bears on meaning.
type claim struct {
	slot
	language string
	value    string
}

// fact is one value of one of a subject's fields.
type fact struct {
	claim
	source   termgraph.Value
	tag      string // as written; the claim has it as plainly as will do
	prose    bool
	indirect bool // stated by the term at the link's other end
}

// facts lists what the sources say of a subject. It is empty for rdf.None.
func (s subject) facts() []fact {
	if s.id == rdf.None {
		return nil
	}
	return keepRegions(s.appendFacts(make([]fact, 0, len(s.RDF.About(s.id))+1), s.Describe(s.id), ""))
}

func (s subject) appendFacts(facts []fact, fields []termgraph.Field, within string) []fact {
	for _, field := range fields {
		place := s.slotOf(field)
		place.within = within
		for _, value := range field.Values {
			if s.isAnnotation(value) || value.Reversed && !field.Relation.Is(termgraph.TwoEnded) {
				continue
			}
			notes := value.Notes
			value.Notes = nil
			if value.Form == termgraph.Text { // a label that is a node of its own
				notes, value.Fields = slices.Concat(notes, value.Fields), nil
			}
			f := fact{claim: claim{slot: place}, source: value, prose: s.IsProse(field, value) && s.isWording(field, value)}
			// A set of disjoint classes is no one member's statement, so it counts for each.
			f.indirect = value.Reversed && (value.Statement.P != rdf.None || field.Relation == termgraph.MemberOf)
			if value.Form == termgraph.Text {
				f.tag = s.RDF.Language(value.ID)
				f.language, f.value = plainTag(f.tag), s.textKey(field, value)
			} else {
				f.value = s.key(field, value)
			}
			facts = append(facts, f)
			if len(notes) > 0 {
				facts = s.appendFacts(facts, notes, within+fieldKey(place)+" ")
			}
		}
	}
	return facts
}

func (s subject) slotOf(field termgraph.Field) slot {
	return slot{relation: field.Relation, predicate: s.RDF.Value(field.Predicate)}
}

func fieldKey(place slot) string { return cmp.Or(place.predicate, place.relation.Key()) }

func (s subject) isAnnotation(value termgraph.Value) bool {
	return value.Statement.P != rdf.None && s.IsAnnotation(value.Statement)
}

// statedTypes returns the classes that the sources give a subject, in order.
func (s subject) statedTypes() []string {
	var classes []string
	for _, t := range s.RDF.Match(s.id, s.RDF.Lookup(rdf.Type)) {
		if !s.IsAnnotation(t) {
			classes = append(classes, s.RDF.Value(t.O))
		}
	}
	return classes
}

// isDeprecated reports whether a term is deprecated by more than the annotations. It takes the
// graph's word unless all that could have retired the term is an annotation.
func (s subject) isDeprecated() bool {
	if term := s.Term(s.id); term == nil || !term.Deprecated {
		return false
	}
	stated := func(t rdf.Triple) bool {
		object := s.RDF.Value(t.O)
		switch s.Meaning(t.P) {
		case termgraph.Deprecation, termgraph.Status, termgraph.SupersededBy:
			return t.S == s.id && !s.IsAnnotation(t)
		case termgraph.Supersedes:
			return t.O == s.id && !s.IsAnnotation(t)
		}
		return (strings.HasPrefix(object, rdf.OWL+"Deprecated") || strings.HasPrefix(object, rdf.OBOInOWL+"Obsolete")) && !s.IsAnnotation(t)
	}
	return slices.ContainsFunc(s.RDF.About(s.id), stated) || slices.ContainsFunc(s.RDF.Mentions(s.id), stated)
}
