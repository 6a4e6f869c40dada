package history

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// A change is breaking if data that was right may now be wrong, or a query may lose answers.
// Wording never is, as no program can tell a better phrase from a new meaning.

func anyBreaking(fields []FieldChange) bool {
	return slices.ContainsFunc(fields, func(f FieldChange) bool { return f.Breaking })
}

func (c comparison) breaks(d *difference) bool {
	anyLost, anyGained := len(d.lost) > 0, len(d.gained) > 0
	switch d.relation {
	case termgraph.Type:
		return c.losesKind()
	case termgraph.SubClassOf, termgraph.SubPropertyOf, termgraph.Broader, termgraph.Narrower, termgraph.InstanceOf:
		return slices.ContainsFunc(d.lost, c.isNoLongerImplied) || slices.ContainsFunc(d.gained, isExpression)
	case termgraph.Equivalent:
		return anyLost || slices.ContainsFunc(d.gained, isExpression)
	case termgraph.Inverse, termgraph.SameAs, termgraph.Chain, termgraph.Notation, termgraph.MemberOf:
		return anyLost
	case termgraph.InScheme, termgraph.TopConceptOf, termgraph.TopConcepts:
		return slices.ContainsFunc(d.lost, c.leavesScheme)
	case termgraph.Members, termgraph.OrderedMembers:
		return anyLost && c.losesMember(d.lost)
	case termgraph.Domain, termgraph.Range:
		return slices.ContainsFunc(d.gained, c.narrows)
	case termgraph.DisjointWith, termgraph.DifferentFrom, termgraph.DisjointUnion, termgraph.Key, termgraph.TargetClass:
		return anyGained
	case termgraph.PropertyShape:
		return (anyLost || anyGained) && c.tightens(d)
	case termgraph.Characteristic:
		return slices.ContainsFunc(d.lost, isInference) || slices.ContainsFunc(d.gained, func(f fact) bool { return !isInference(f) })
	case termgraph.Other:
		return (anyLost || anyGained) && strings.HasPrefix(d.predicate, rdf.SHACL) &&
			!c.after.Meanings.Of(d.predicate).Traits.Has(termgraph.Documentation) && c.tightens(d)
	}
	return false
}

// blame marks the side of a breaking change that breaks: the values that went, those that came, or both.
func (c comparison) blame(change *FieldChange, d *difference) {
	if !change.Breaking {
		return
	}
	lostBreaks := len(d.lost) > 0 && c.breaks(&difference{slot: d.slot, lost: d.lost})
	gainedBreaks := len(d.gained) > 0 && c.breaks(&difference{slot: d.slot, gained: d.gained})
	for i := range change.Old {
		change.Old[i].Breaking = lostBreaks || !gainedBreaks
	}
	for i := range change.New {
		change.New[i].Breaking = gainedBreaks || !lostBreaks
	}
}

func isExpression(f fact) bool { return f.source.Form == termgraph.Expression }

// isInference tells the characteristics that add answers from those that forbid data.
func isInference(f fact) bool {
	return slices.Contains([]string{"transitive", "symmetric", "reflexive"}, f.source.Word)
}

func (c comparison) losesKind() bool {
	old, current := c.before.Term(c.before.id), c.after.Term(c.after.id)
	return old != nil && current != nil && old.Kinds&^current.Kinds&^(termgraph.Individual|termgraph.Resource) != 0
}

// isNoLongerImplied reports whether a link that was dropped does not follow from those that are left.
func (c comparison) isNoLongerImplied(f fact) bool {
	if f.source.Form != termgraph.Reference {
		return false
	}
	self, other := c.after.RDF.Value(c.after.id), c.before.RDF.Value(f.source.ID)
	switch f.relation {
	case termgraph.Narrower:
		return !isWithin(c.after.Graph, other, self)
	case termgraph.InstanceOf:
		return !termgraph.IsUniversal(other) && !slices.ContainsFunc(c.after.statedTypes(), func(class string) bool { return isWithin(c.after.Graph, class, other) })
	}
	return !isWithin(c.after.Graph, self, other)
}

// narrows reports whether a new domain or range may shut out what the old ones let in.
func (c comparison) narrows(f fact) bool {
	offered := c.after.Alternatives(f.source.ID)
	admits := func(class string) bool {
		return slices.ContainsFunc(offered, func(id rdf.ID) bool { return isWithin(c.after.Graph, class, c.after.RDF.Value(id)) })
	}
	if admits(rdf.RDFS + "Resource") {
		return false
	}
	return !slices.ContainsFunc(c.before.Objects(c.before.id, f.relation), func(old rdf.ID) bool {
		return !slices.ContainsFunc(unionMembers(c.before.RDF, old), func(id rdf.ID) bool { return !admits(namedBound(c.before.RDF, id)) })
	})
}

// unionMembers returns what a domain or range lets in: itself, or each member of a union, named or not.
func unionMembers(g *rdf.Graph, class rdf.ID) []rdf.ID {
	var all []rdf.ID
	unionOf, seen := g.Lookup(rdf.OWL+"unionOf"), map[rdf.ID]bool{}
	for pending := []rdf.ID{class}; len(pending) > 0; pending = pending[1:] {
		id := pending[0]
		if seen[id] {
			continue
		}
		seen[id] = true
		if members, ok := g.List(g.Object(id, unionOf)); ok && g.Kind(id) != rdf.IRI {
			pending = append(pending, members...)
		} else {
			all = append(all, id)
		}
	}
	return all
}

// maxAncestors keeps a comparison linear in a hierarchy that is one long chain.
const maxAncestors = 100

// isWithin reports whether one class, datatype, property or concept is another, or lies below it.
func isWithin(g *termgraph.Graph, lower, upper string) bool {
	if termgraph.IsUniversal(upper) || isOrDerivesFrom(lower, upper) {
		return true
	}
	term := g.TermAt(lower)
	if term == nil {
		return false
	}
	// The upper one may be another vocabulary's, and so no term here.
	leadsUp := func(t rdf.Triple) bool {
		return g.Is(t.P, termgraph.Upward) && isOrDerivesFrom(namedBound(g.RDF, t.O), upper)
	}
	return slices.ContainsFunc(append(term.Ancestors(maxAncestors), term), func(ancestor *termgraph.Term) bool {
		return ancestor.IRI == upper || upper == anyLiteral && ancestor.Kinds.Has(termgraph.Datatype) ||
			slices.ContainsFunc(g.RDF.About(ancestor.ID), leadsUp)
	})
}
