package termgraph

import (
	"maps"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/known"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Meaning is what the table knows of a predicate. That of an unknown one is the zero value.
type Meaning struct {
	Relation Relation
	Rank     uint8 // among the relation's predicates
	Named    bool  // it has a field of its own, under its own name
	Ends     Ends
	Traits   Traits
}

// Meanings is the table of what predicates mean. It never changes; [Meanings.With] makes another.
type Meanings struct {
	byIRI      map[string]Meaning
	predicates [relationCount][]string
}

// Role gives a predicate the meaning of a relation.
type Role struct {
	Predicate string
	Relation  Relation
	Named     bool
}

// StandardMeanings returns the table that every project starts from.
var StandardMeanings = sync.OnceValue(func() *Meanings {
	m := &Meanings{byIRI: map[string]Meaning{}}
	for _, relation := range Relations() {
		for _, iri := range expandNames(relations[relation].predicates) {
			m.assign(Role{iri, relation, false})
		}
		for _, iri := range expandNames(specialized[relation]) {
			m.assign(Role{iri, relation, true})
		}
	}
	for _, row := range predicateRows {
		for _, iri := range expandNames(row.predicates) {
			meaning := m.byIRI[iri]
			if meaning.Traits |= row.traits; row.ends != (Ends{}) {
				meaning.Ends = row.ends
			}
			m.byIRI[iri] = meaning
		}
	}
	return m
})

var tablePrefixes = rdf.NewPrefixes(append(rdf.CommonPrefixes(),
	rdf.Prefix{Name: "pav", Namespace: known.PAV}, rdf.Prefix{Name: "isothes", Namespace: known.ISOThes},
	rdf.Prefix{Name: "xkos", Namespace: known.XKOS}, rdf.Prefix{Name: "mod", Namespace: known.MOD},
	rdf.Prefix{Name: "prof", Namespace: known.Profiles},
)...)

// expandNames reads prefixed names. One of schema.org's stands for both of its namespaces.
func expandNames(names string) []string {
	var iris []string
	for name := range strings.FieldsSeq(names) {
		iri, _ := tablePrefixes.Expand(name)
		iris = append(iris, iri)
		if local, found := strings.CutPrefix(iri, rdf.Schema); found {
			iris = append(iris, rdf.SchemaHTTP+local)
		}
	}
	return iris
}

// With returns the table with further roles. Each ranks after those that its relation has, and
// replaces what its predicate meant.
func (m *Meanings) With(roles ...Role) *Meanings {
	if len(roles) == 0 {
		return m
	}
	extended := &Meanings{byIRI: maps.Clone(m.byIRI)}
	for relation, iris := range m.predicates {
		extended.predicates[relation] = slices.Clone(iris)
	}
	for _, role := range roles {
		if old, found := extended.byIRI[role.Predicate]; found {
			iris := &extended.predicates[old.Relation]
			*iris = slices.DeleteFunc(*iris, func(iri string) bool { return iri == role.Predicate })
		}
		extended.assign(role)
	}
	return extended
}

func (m *Meanings) assign(role Role) {
	const lastRank = math.MaxUint8 - 1 // a label's rank is one more beside a title
	row, iris := &relations[role.Relation], &m.predicates[role.Relation]
	rank := 0
	if len(*iris) > 0 {
		rank = min(int(m.byIRI[(*iris)[len(*iris)-1]].Rank)+1, lastRank)
	}
	m.byIRI[role.Predicate] = Meaning{role.Relation, uint8(rank), role.Named, row.ends, row.traits}
	*iris = append(*iris, role.Predicate)
}

// Of returns the meaning of a predicate. What OWL and SHACL link to is a term, even where the table
// has no row to say so.
func (m *Meanings) Of(iri string) Meaning {
	meaning := m.byIRI[iri]
	isOfOWL := strings.HasPrefix(iri, rdf.OWL) && !strings.HasSuffix(iri, "ompatibleWith")
	if meaning.Relation == Other && (isOfOWL || strings.HasPrefix(iri, rdf.SHACL)) {
		meaning.Traits |= LeadsToTerm
	}
	return meaning
}

// Predicates returns the IRIs that state a relation, by rank. Callers must not change them.
func (m *Meanings) Predicates(relation Relation) []string { return m.predicates[relation] }

// setMeanings looks every predicate of the graph up once.
func (g *Graph) setMeanings(table *Meanings) {
	g.Meanings, g.meanings, g.meaningAt = table, []Meaning{{}}, make([]uint32, g.RDF.TermCount())
	note := func(id rdf.ID) {
		if meaning := table.Of(g.RDF.Value(id)); meaning != (Meaning{}) && g.meaningAt[id] == 0 {
			g.meaningAt[id], g.meanings = uint32(len(g.meanings)), append(g.meanings, meaning)
		}
	}
	for id := range g.predicates {
		note(id)
	}
	for iri := range table.byIRI { // an axiom may name a predicate that no statement uses
		note(g.RDF.Lookup(iri))
	}
}

// MeaningOf returns what a predicate means, wherever it is used.
func (g *Graph) MeaningOf(predicate rdf.ID) Meaning { return g.meanings[g.meaningAt[predicate]] }

// Meaning returns the relation that a predicate stands for, wherever it is used.
func (g *Graph) Meaning(predicate rdf.ID) Relation { return g.MeaningOf(predicate).Relation }

// Is reports whether a predicate has any of some traits.
func (g *Graph) Is(predicate rdf.ID, wanted Traits) bool {
	return g.MeaningOf(predicate).Traits.Has(wanted)
}

// Traits returns those of a field's predicate, if it is of one, and else of its relation.
func (g *Graph) Traits(field Field) Traits {
	if field.Predicate != rdf.None {
		return g.MeaningOf(field.Predicate).Traits
	}
	return field.Relation.Traits()
}
