package view

import "github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"

// explanations says what a field means, for those whose titles do not.
var explanations = map[termgraph.Relation]string{
	termgraph.Label:            "The name of the term for people to read. It heads the entry.",
	termgraph.Definition:       "What the term means.",
	termgraph.Comment:          "More about the term and how to apply it.",
	termgraph.ScopeNote:        "Where the term applies, and where it does not.",
	termgraph.Example:          "An illustration of the term in use.",
	termgraph.Notation:         "The code of the concept within its scheme.",
	termgraph.SupersededBy:     "The term to use instead of this one.",
	termgraph.Type:             "What sort of term it is, such as a property or a class.",
	termgraph.SubPropertyOf:    "A more general property, which holds wherever this one does.",
	termgraph.RefinedBy:        "A more specific property.",
	termgraph.Inverse:          "The property that says the same in the opposite direction.",
	termgraph.SubClassOf:       "A class to which every instance of this one belongs.",
	termgraph.SuperClassOf:     "A more specific class.",
	termgraph.Broader:          "A more general concept.",
	termgraph.Narrower:         "A more specific concept.",
	termgraph.Domain:           "Whatever has this property is an instance of this class.",
	termgraph.DomainIncludes:   "A class that is suggested, but not required, for what has this property.",
	termgraph.Range:            "Every value of this property is an instance of this class.",
	termgraph.RangeIncludes:    "A class that is suggested, but not required, for the values of this property.",
	termgraph.DomainOf:         "A property whose domain is this class.",
	termgraph.DomainIncludedBy: "A property that is suggested for instances of this class.",
	termgraph.RangeOf:          "A property whose range is this class.",
	termgraph.RangeIncludedBy:  "A property for whose values this class is suggested.",
	termgraph.Equivalent:       "A term or expression that means the same.",
	termgraph.DisjointWith:     "A term that has no instance in common with this one.",
	termgraph.InstanceOf:       "A class to which the term itself belongs.",
	termgraph.MemberOf:         "A set of terms to which this one belongs.",
	termgraph.SeeAlso:          "Further documentation.",
	termgraph.Issued:           "When the term was first published.",
}

// keySample is how many terms of each section the key is drawn from. In a large vocabulary it may
// therefore omit a rare field.
const keySample = 300

func (e *edition) findUsedFields() map[termgraph.Relation]bool {
	used := map[termgraph.Relation]bool{}
	for _, section := range e.sections {
		terms := section.Terms
		if e.isLarge() {
			terms = partOf(terms, 1, keySample)
		}
		for _, term := range terms {
			for _, f := range e.graph.Describe(term.ID) {
				used[f.Relation] = true
			}
		}
	}
	return used
}

// keyToFields explains the fields that the edition uses.
func keyToFields(r *Reader) []Field {
	key := []Field{statedField(r, "iri", "URI", words(r.Say("The identifier of the term, the same in every language.")))}
	for _, relation := range termgraph.Relations() {
		if explanation := explanations[relation]; explanation != "" && r.edition.usedFields()[relation] {
			key = append(key, statedField(r, relation.Key(), relation.Title(), words(r.Say(explanation))))
		}
	}
	return append(key, profileKey(r)...)
}
