package termgraph

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/known"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// backlink is a link to a term that no single statement makes, as from a property whose domain is
// a union. Direct links need no record: they are the term's mentions.
type backlink struct {
	relation Relation
	from     rdf.ID
	via      rdf.ID // see Value.Via
}

// link builds the hierarchy, notes indirect links, and marks what is deprecated.
func (g *Graph) link() {
	walked := make([]bool, g.RDF.TermCount())
	for _, term := range g.Terms {
		for _, t := range g.RDF.About(term.ID) {
			relation := g.Meaning(t.P)
			term.Deprecated = term.Deprecated || g.deprecates(term, t)
			if other := g.terms[t.O]; other != nil {
				linkDirectly(term, relation, other)
			} else if g.isDescribedInPlace(t.O) {
				g.linkThrough(term, t, walked)
			}
		}
	}
	for _, term := range g.Terms {
		slices.SortFunc(term.Parents, func(a, b *Term) int { return a.Index - b.Index })
		term.Parents = slices.DeleteFunc(slices.Compact(term.Parents), func(parent *Term) bool { return parent == term })
		for _, parent := range term.Parents {
			parent.Children = append(parent.Children, term)
		}
	}
	for _, axiom := range g.Loose {
		g.linkSet(axiom)
		g.linkAxiom(axiom)
	}
}

func linkDirectly(term *Term, relation Relation, other *Term) {
	switch relation {
	case SubClassOf, SubPropertyOf, Broader, SuperGroup:
		term.Parents = append(term.Parents, other)
	case SuperClassOf, RefinedBy, Narrower, SubGroups:
		other.Parents = append(other.Parents, term)
	case Members:
		if term.Kinds.Has(Collection) && other.Kinds.Has(Collection) {
			other.Parents = append(other.Parents, term)
		}
	case PartOf:
		term.Wholes = append(term.Wholes, other)
	case Parts:
		other.Wholes = append(other.Wholes, term)
	case MemberOf:
		linkDirectly(other, Members, term)
	case Supersedes:
		other.Deprecated = other.Deprecated || other != term
	}
}

// linkThrough notes the terms that a statement reaches by way of a node.
func (g *Graph) linkThrough(term *Term, t rdf.Triple, walked []bool) {
	var reached []rdf.ID
	relation, reverse := g.Meaning(t.P), UsedBy
	switch relation {
	case Domain, Range, DomainIncludes, RangeIncludes:
		reached, reverse = g.operands(t.O, g.unionOf), relation.Reverse()
	case SubClassOf, Equivalent:
		reached, reverse = g.operands(t.O, g.intersectionOf), SuperClassOf
	case OrderedMembers:
		reached, _ = g.RDF.List(t.O)
		reverse = MemberOf
	}
	if relation == SubClassOf && g.Meaning(g.RDF.Object(t.O, g.onProperty)) == PartOf {
		reached, reverse = []rdf.ID{g.RDF.Object(t.O, g.someValuesFrom)}, Parts
	}
	named := make(map[rdf.ID]bool, len(reached))
	for _, id := range reached {
		if other := g.terms[id]; other != nil && other != term {
			named[id], g.backlinks[id] = true, append(g.backlinks[id], backlink{relation: reverse, from: term.ID})
			linkDirectly(other, reverse, term)
		}
	}
	// A node that several terms share is walked for the first alone, which keeps this linear.
	within := map[rdf.ID]rdf.ID{} // by node: the property of the nearest restriction, which says more than "subclass of"
	g.walk(t.O, func(node rdf.ID) bool {
		if walked[node] {
			return false
		}
		walked[node] = true
		restricted := g.RDF.Object(node, g.onProperty)
		for _, inner := range g.RDF.About(node) {
			via := restricted
			if via == inner.O || g.RDF.Kind(via) != rdf.IRI {
				via = cmp.Or(within[node], t.P)
			}
			if g.RDF.Kind(inner.O) == rdf.Blank {
				within[inner.O] = via
			} else if g.terms[inner.O] != nil && inner.O != term.ID && inner.P != g.rdfType && !named[inner.O] {
				g.backlinks[inner.O] = append(g.backlinks[inner.O], backlink{UsedBy, term.ID, via})
			}
		}
		return true
	})
}

// Alternatives returns the named classes that a domain or range offers: the class itself, or the
// members of a union.
func (g *Graph) Alternatives(class rdf.ID) []rdf.ID { return g.operands(class, g.unionOf) }

// operands returns the named members of a union or intersection, through nested ones.
func (g *Graph) operands(node, operator rdf.ID) []rdf.ID {
	if g.RDF.Kind(node) == rdf.IRI {
		return []rdf.ID{node}
	}
	var named []rdf.ID
	seen := map[rdf.ID]bool{node: true}
	for pending := []rdf.ID{node}; len(pending) > 0; pending = pending[1:] {
		members, _ := g.RDF.List(g.RDF.Object(pending[0], operator))
		for _, member := range members {
			if g.RDF.Kind(member) == rdf.IRI {
				named = append(named, member)
			} else if !seen[member] {
				seen[member], pending = true, append(pending, member)
			}
		}
	}
	return named
}

// maxSpelledOutSet bounds the sets whose members each list all the others, which is quadratic.
// Larger ones are shown once, among the vocabulary's axioms.
const maxSpelledOutSet = 200

// linkSet links the members of an axiom such as owl:AllDisjointClasses with each other.
func (g *Graph) linkSet(axiom rdf.ID) {
	relation := DisjointWith
	if g.isA(axiom, rdf.OWL+"AllDifferent") {
		relation = DifferentFrom
	} else if !g.isA(axiom, rdf.OWL+"AllDisjointClasses") && !g.isA(axiom, rdf.OWL+"AllDisjointProperties") {
		return
	}
	members, _ := g.RDF.List(max(g.RDF.Object(axiom, g.members), g.RDF.Object(axiom, g.distinctMembers)))
	if len(members) > maxSpelledOutSet {
		return
	}
	for _, member := range members {
		for _, other := range members {
			if other != member && g.terms[member] != nil {
				g.backlinks[member] = append(g.backlinks[member], backlink{relation: relation, from: other})
			}
		}
	}
}

// deprecates reports whether a statement is one of the usual ways to retire a term.
func (g *Graph) deprecates(term *Term, t rdf.Triple) bool {
	object, value := t.O, g.RDF.Value(t.O)
	switch g.Meaning(t.P) {
	case SupersededBy:
		return g.RDF.Kind(object) != rdf.Literal || !isBlank(value)
	case Deprecation:
		value = strings.TrimSpace(value)
		return strings.EqualFold(value, "true") || value == "1"
	case InstanceOf:
		return classMeanings[value].deprecated
	case SubClassOf, SubPropertyOf:
		return strings.HasPrefix(value, rdf.OBOInOWL+"Obsolete")
	case Status:
		// A vocabulary's own "status" of an individual is a fact about the thing, not about the term.
		isOfTheThing := term.Kinds == Individual && g.MeaningOf(t.P).Named && g.terms[t.P] != nil
		return !isOfTheThing && slices.ContainsFunc(g.statusWords(object), isRetiring)
	}
	return false
}

// statusWords lists what a status is called: its text or the end of its IRI, and its labels.
func (g *Graph) statusWords(status rdf.ID) []string {
	value := g.RDF.Value(status)
	words := []string{value[strings.LastIndexAny(value, "/#")+1:], known.Name(value)}
	for _, label := range g.Literals(status, Label) {
		words = append(words, g.RDF.Value(label))
	}
	if there := g.Imported; there != nil && g.RDF.Kind(status) == rdf.IRI {
		words = append(words, there.statusWords(there.RDF.Lookup(value))...)
	}
	return words
}

func isRetiring(status string) bool {
	word := strings.TrimPrefix(strings.ToLower(strings.TrimSpace(status)), "status")
	return slices.Contains([]string{"deprecated", "archaic", "obsolete", "superseded", "withdrawn", "retired"}, word)
}

// Linked returns the terms that a relation leads to from a term, in either direction of statement
// and through unions, by IRI.
func (g *Graph) Linked(term *Term, wanted ...Relation) []*Term {
	var linked []*Term
	add := func(id rdf.ID) {
		if g.terms[id] != nil {
			linked = append(linked, g.terms[id])
		}
	}
	for _, t := range g.RDF.About(term.ID) {
		if slices.Contains(wanted, g.Meaning(t.P)) {
			add(t.O)
		}
	}
	for _, t := range g.RDF.Mentions(term.ID) {
		if slices.Contains(wanted, g.Meaning(t.P).Reverse()) {
			add(t.S)
		}
	}
	for _, link := range g.backlinks[term.ID] {
		if slices.Contains(wanted, link.relation) {
			add(link.from)
		}
	}
	slices.SortFunc(linked, func(a, b *Term) int { return a.Index - b.Index })
	return slices.Compact(linked)
}

// Degree returns an upper bound on the number of values in any one of a subject's fields, without
// the cost of describing it.
func (g *Graph) Degree(subject rdf.ID) int {
	degree := len(g.RDF.About(subject)) + len(g.RDF.Mentions(subject)) + len(g.backlinks[subject])
	for _, head := range g.Objects(subject, OrderedMembers) {
		members, _ := g.RDF.List(head)
		degree += len(members)
	}
	return degree
}
