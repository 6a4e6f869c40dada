package termgraph

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// A rule, and an axiom that is about no one term, read as one line.

var setWords = map[string]string{
	rdf.OWL + "AllDisjointClasses": "All disjoint", rdf.OWL + "AllDisjointProperties": "All disjoint",
	rdf.OWL + "AllDifferent": "All different",
}

func (g *Graph) isRule(node rdf.ID) bool {
	return g.swrlBody != rdf.None && g.RDF.Object(node, g.swrlBody) != rdf.None
}

// generalAxiom returns the statement by which an unnamed class that nothing else uses is placed.
func (g *Graph) generalAxiom(node rdf.ID) (rdf.Triple, bool) {
	if g.RDF.Kind(node) != rdf.Blank || slices.ContainsFunc(g.RDF.Mentions(node), func(t rdf.Triple) bool { return !g.isReifying(t) }) {
		return rdf.Triple{}, false
	}
	for _, t := range g.RDF.About(node) {
		if relation := g.Meaning(t.P); relation == SubClassOf || relation == Equivalent || relation == DisjointWith {
			return t, true
		}
	}
	return rdf.Triple{}, false
}

// linkAxiom lets each term that a rule or a general axiom names lead to it.
func (g *Graph) linkAxiom(axiom rdf.ID) {
	if _, general := g.generalAxiom(axiom); !general && !g.isRule(axiom) {
		return
	}
	seen := map[rdf.ID]bool{}
	g.walk(axiom, func(node rdf.ID) bool {
		if seen[node] {
			return false
		}
		seen[node] = true
		for _, t := range g.RDF.About(node) {
			if g.terms[t.O] != nil && t.P != g.rdfType && !g.Is(t.P, Documentation) && !seen[t.O] {
				seen[t.O], g.backlinks[t.O] = true, append(g.backlinks[t.O], backlink{relation: Axioms, from: axiom})
			}
		}
		return true
	})
}

// asAxiom completes an expression that is the subject of a general axiom.
func (p *phrase) asAxiom(subject Value) Value {
	t, found := p.generalAxiom(p.node)
	if !found {
		return subject
	}
	p.used = append(p.used, t)
	return Value{
		Form: Expression, Parts: []Value{subject, keyword(p.Meaning(t.P).Title()), p.value(t.O)},
		Fields: p.notes(p.axiomsOf(p.node), t),
	}
}

// set reads an axiom such as owl:AllDisjointClasses.
func (p *phrase) set() []Value {
	for _, t := range p.RDF.Match(p.node, p.rdfType) {
		if word := setWords[p.RDF.Value(t.O)]; word != "" {
			if members := slices.Concat(p.takeList(rdf.OWL+"members"), p.takeList(rdf.OWL+"distinctMembers")); len(members) > 0 {
				p.used = append(p.used, t)
				return []Value{keyword(word), {Form: List, Parts: p.values(members)}}
			}
		}
	}
	return nil
}

// rule reads a SWRL rule as "Boat(?b) ∧ length(?b, ?n) → Long(?b)".
func (p *phrase) rule() []Value {
	if !p.isRule(p.node) {
		return nil
	}
	var sides []Value
	for _, side := range []string{"body", "head"} {
		nodes, proper := p.RDF.List(p.take(rdf.SWRL + side))
		if !proper {
			return nil
		}
		var atoms []Value
		for _, node := range nodes {
			atom, ok := p.atom(node)
			if !ok {
				return nil
			}
			atoms = append(atoms, atom)
		}
		sides = append(sides, Value{Form: Expression, Parts: text.Joined(atoms, symbol(" ∧ "))})
	}
	return text.Joined(sides, symbol(" → "))
}

func (p *phrase) atom(node rdf.ID) (Value, bool) {
	part := func(name string) rdf.ID { return p.object(node, rdf.SWRL+name) }
	var parts []Value
	switch predicate := max(part("classPredicate"), part("propertyPredicate"), part("dataRange")); {
	case predicate != rdf.None:
		parts = append(parts, p.operand(predicate))
	case part("builtin") != rdf.None:
		_, name := splitIRI(p.RDF.Value(part("builtin")))
		parts = append(parts, symbol(name))
	case p.isA(node, rdf.SWRL+"SameIndividualAtom"):
		parts = append(parts, symbol("sameAs"))
	case p.isA(node, rdf.SWRL+"DifferentIndividualsAtom"):
		parts = append(parts, symbol("differentFrom"))
	default:
		return Value{}, false
	}
	arguments, _ := p.RDF.List(part("arguments"))
	arguments = slices.DeleteFunc(append(arguments, part("argument1"), part("argument2")), func(id rdf.ID) bool { return id == rdf.None })
	// Variables go into the symbols around them, so that a comparison keeps their order.
	between := "("
	for i, id := range arguments {
		if i > 0 {
			between += ", "
		}
		if _, name := splitIRI(p.RDF.Value(id)); p.isA(id, rdf.SWRL+"Variable") && name != "" {
			between += "?" + name
		} else {
			parts, between = append(parts, symbol(between), p.value(id)), ""
		}
	}
	return Value{Form: Expression, Parts: append(parts, symbol(between+")"))}, true
}
