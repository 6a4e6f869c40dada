package site

import (
	"html/template"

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

// propertyTable lists the properties that a class is the domain of, or is included in the domain of.
type propertyTable struct {
	Key         string
	Title, Rows template.HTML
}

// inheritedGroup lists the properties that a class has from one ancestor.
type inheritedGroup struct {
	Ancestor   template.HTML
	Properties template.HTML
}

// inheritedKey names an ancestor's group, whose links depend on the folder that they are seen from.
type inheritedKey struct {
	ancestor *termgraph.Term
	dir      string
}

func (p *page) propertyTable(relation termgraph.Relation, choices []locale.Choice) propertyTable {
	table := propertyTable{Key: relation.Key(), Title: p.words().Say(relation.Title())}
	for _, choice := range choices {
		property := p.Graph.Term(choice.ID)
		p.Raw("<tr><td>").Term(property).Raw("</td><td>")
		for _, kind := range []termgraph.Relation{termgraph.Range, termgraph.RangeIncludes} {
			p.printRanges(property, kind)
		}
		p.Raw("</td><td>").Words(p.summaryText(property.ID)).Raw("</td></tr>")
	}
	table.Rows = p.Take()
	return table
}

func (p *page) printRanges(property *termgraph.Term, kind termgraph.Relation) {
	joint := "or"
	if kind == termgraph.Range {
		joint = "and"
	}
	classes := p.Graph.Objects(property.ID, kind)
	for i, class := range classes {
		if i == maxRanges {
			p.Raw(" ").More(p.TermHref(property), len(classes)-i)
			break
		}
		if i > 0 {
			p.Raw(` <i class="keyword">`).Said(joint).Raw("</i> ")
		}
		if p.Graph.RDF.Kind(class) == rdf.IRI {
			p.Value(termgraph.Value{Form: termgraph.Reference, ID: class})
		} else if alternatives := p.Graph.Alternatives(class); len(alternatives) > maxRanges {
			p.Value(termgraph.Value{Form: termgraph.Reference, ID: alternatives[0]}).Raw(" ").More(p.TermHref(property), len(alternatives)-1)
		} else if value := p.Graph.DescribeLoose(class); len(classes) > 1 {
			p.Value(termgraph.Bracketed(value))
		} else {
			p.Value(value)
		}
	}
}

func (p *page) inheritedProperties(class *termgraph.Term) []inheritedGroup {
	if !class.Kinds.Has(termgraph.Class) {
		return nil
	}
	var groups []inheritedGroup
	for _, ancestor := range class.Ancestors(maxAncestors) {
		groups = append(groups, p.lang.inherited.get(inheritedKey{ancestor, p.dir}, func() []inheritedGroup {
			properties := p.Siblings(p.Graph.Linked(ancestor, termgraph.DomainOf, termgraph.DomainIncludedBy))
			if len(properties) == 0 {
				return nil
			}
			group := inheritedGroup{Ancestor: p.Term(ancestor).Take()}
			if p.Terms(partOf(properties, 1, maxInherited)); len(properties) > maxInherited {
				p.Raw(" ").More(p.TermHref(ancestor), len(properties)-maxInherited)
			}
			group.Properties = p.Take()
			return []inheritedGroup{group}
		})...)
	}
	return groups
}
