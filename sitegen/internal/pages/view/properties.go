package view

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// These bounds keep a deep or crowded hierarchy linear. The links lead on to the rest.
const (
	maxAncestors = 48
	maxInherited = 300
	maxRanges    = 12
)

// Inherited lists the properties that a class has from one ancestor. All its descendants share it.
type Inherited struct {
	Ancestor   Link
	Properties TermList
}

// propertyTable lists the properties that a class is the domain of, or is included in the domain of.
func propertyTable(r *Reader, relation termgraph.Relation, choices []locale.Choice) Table {
	table := Table{
		Key: relation.Key(), Title: r.Say("Properties of this class"), Rows: make([]Row, len(choices)),
		Columns: []Text{r.Say("Property"), r.Say("Value type"), r.Say("Definition")},
	}
	if relation == termgraph.DomainIncludedBy {
		table.Title = r.Say("Properties that can be used with it")
	}
	for i, choice := range choices {
		property := r.Graph.Term(choice.ID)
		ranges, included := rangesOf(r, property, termgraph.Range), rangesOf(r, property, termgraph.RangeIncludes)
		if len(ranges) > 0 && len(included) > 0 {
			ranges = append(ranges, symbol(r.Semicolon), Value{Form: Keyword, Text: r.Say("such as")}, symbol(" "))
		}
		ranges = append(ranges, included...)
		table.Rows[i] = Row{
			IRI:   property.IRI,
			Cells: []Value{mention(termLink(r, property)), phrase(ranges...), words(summary(r, property.ID))},
		}
	}
	return table
}

// rangesOf gives the parts of a phrase such as "Person or Organization".
func rangesOf(r *Reader, property *termgraph.Term, relation termgraph.Relation) []Value {
	joint := "or"
	if relation.Is(termgraph.Conjunctive) {
		joint = "and"
	}
	var parts []Value
	leaveOut := func(count int) { parts = append(parts, symbol(" "), mention(*more(r, termTarget(r, property), count))) }
	classes := r.Graph.Objects(property.ID, relation)
	for i, class := range classes {
		if i == maxRanges {
			leaveOut(len(classes) - i)
			break
		}
		if i > 0 {
			parts = append(parts, symbol(" "), keyword(r, joint), symbol(" "))
		}
		if r.Graph.RDF.Kind(class) == rdf.IRI {
			parts = append(parts, reference(r, class))
		} else if alternatives := r.Graph.Alternatives(class); len(alternatives) > maxRanges {
			parts = append(parts, reference(r, alternatives[0]))
			leaveOut(len(alternatives) - 1)
		} else if value := r.Graph.DescribeLoose(class); len(classes) > 1 {
			parts = append(parts, partValue(r, new(termgraph.Bracketed(value))))
		} else {
			parts = append(parts, partValue(r, &value))
		}
	}
	return parts
}

func inheritedProperties(r *Reader, class *termgraph.Term) []*Inherited {
	if !class.Kinds.Has(termgraph.Class) {
		return nil
	}
	var groups []*Inherited
	for _, ancestor := range class.Ancestors(maxAncestors) {
		group := r.language.inherited.Get(ancestor, func() *Inherited {
			properties := r.Siblings(r.Graph.Linked(ancestor, termgraph.DomainOf, termgraph.DomainIncludedBy))
			if len(properties) == 0 {
				return nil
			}
			return &Inherited{termLink(r, ancestor), TermList{
				termLinks(r, partOf(properties, 1, maxInherited)), more(r, termTarget(r, ancestor), len(properties)-maxInherited),
			}}
		})
		if group != nil {
			groups = append(groups, group)
		}
	}
	return groups
}
