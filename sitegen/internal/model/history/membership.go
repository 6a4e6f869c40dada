package history

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// leavesScheme reports whether a dropped link between a concept and a scheme was the last that
// put the one in the other. A top concept is in its scheme.
func (c comparison) leavesScheme(f fact) bool {
	if f.source.Form != termgraph.Reference {
		return true
	}
	g := c.after.RDF
	concept, scheme := c.after.id, g.Lookup(c.before.RDF.Value(f.source.ID))
	if f.relation == termgraph.TopConcepts {
		concept, scheme = scheme, concept
	}
	return !slices.ContainsFunc(slices.Concat(g.About(concept), g.Mentions(concept)), func(t rdf.Triple) bool {
		relation := c.after.Meaning(t.P)
		joins := t.O == scheme && (relation == termgraph.InScheme || relation == termgraph.TopConceptOf) ||
			t.S == scheme && relation == termgraph.TopConcepts
		return joins && !c.after.IsAnnotation(t)
	})
}

// losesMember reports whether a collection no longer has, in its list or outside it, one of the
// members that some dropped facts gave it.
func (c comparison) losesMember(lost []fact) bool {
	kept := map[string]bool{}
	for _, member := range c.after.members(c.after.facts()) {
		kept[member] = true
	}
	return slices.ContainsFunc(c.before.members(lost), func(member string) bool { return !kept[member] })
}

// members returns the keys of a collection's members.
func (s subject) members(facts []fact) []string {
	var keys []string
	for _, f := range facts {
		members := []termgraph.Value{f.source}
		switch {
		case f.relation != termgraph.Members && f.relation != termgraph.OrderedMembers:
			continue
		case f.source.Form == termgraph.List, s.RDF.Value(f.source.ID) == rdf.RDF+"nil":
			members = f.source.Parts
		}
		for _, member := range members {
			keys = append(keys, s.substance(slot{relation: termgraph.Members}, member))
		}
	}
	return keys
}
