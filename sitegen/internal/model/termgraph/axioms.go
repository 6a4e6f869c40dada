package termgraph

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// axiom is a node that annotates one of a subject's statements.
type axiom struct {
	node      rdf.ID
	statement rdf.Triple
}

// axioms holds a subject's axioms by the predicate and object of the statement they annotate.
type axioms map[[2]rdf.ID][]axiom

func (d *describer) axiomsOf(subject rdf.ID) axioms {
	var all axioms
	var twins map[spelledStatement]rdf.ID
	for _, node := range d.reifiers[subject] {
		statement, _ := d.reified(node)
		// Editors often write a blank target out a second time instead of pointing at the first.
		if d.RDF.Kind(statement.O) == rdf.Blank && !d.RDF.Has(subject, statement.P, statement.O) && len(d.open) == 1 {
			if twins == nil {
				twins = d.blankObjects(subject)
			}
			if twin, found := twins[d.spell(statement)]; found {
				statement.O = twin
			}
		}
		if all == nil {
			all = axioms{}
		}
		key := [2]rdf.ID{statement.P, statement.O}
		all[key] = append(all[key], axiom{node, statement})
	}
	return all
}

type spelledStatement struct {
	predicate rdf.ID
	object    string
}

func (d *describer) spell(t rdf.Triple) spelledStatement {
	apart := describer{Graph: d.Graph, open: []rdf.ID{t.S}}
	return spelledStatement{t.P, d.Spell(apart.value(t.O), d.RDF.Value)}
}

func (d *describer) blankObjects(subject rdf.ID) map[spelledStatement]rdf.ID {
	objects := map[spelledStatement]rdf.ID{}
	for _, t := range d.RDF.About(subject) {
		if d.RDF.Kind(t.O) == rdf.Blank {
			objects[d.spell(t)] = t.O
		}
	}
	return objects
}

// unasserted returns the annotated statements whose blank objects found no twin, so that they show.
func (all axioms) unasserted(g *Graph) []rdf.Triple {
	var statements []rdf.Triple
	for _, group := range all {
		if t := group[0].statement; g.RDF.Kind(t.P) == rdf.IRI && !g.RDF.Has(t.S, t.P, t.O) {
			statements = append(statements, t)
		}
	}
	slices.SortFunc(statements, func(a, b rdf.Triple) int {
		if a.P != b.P {
			return g.RDF.Compare(a.P, b.P)
		}
		return g.RDF.Compare(a.O, b.O)
	})
	return statements
}

// notes returns what the axioms say about a statement.
func (d *describer) notes(all axioms, t rdf.Triple) []Field {
	var notes []Field
	for _, a := range all[[2]rdf.ID{t.P, t.O}] {
		if d.enter(a.node) {
			notes = append(notes, d.fields(a.node, d.isReifying)...)
			d.leave()
		}
	}
	return notes
}

func (g *Graph) isReifying(t rdf.Triple) bool {
	return slices.ContainsFunc(g.reifications[:], func(r reification) bool {
		return t.P == r.subject || t.P == r.predicate || t.P == r.object || t.P == g.rdfType && t.O == r.class
	})
}
