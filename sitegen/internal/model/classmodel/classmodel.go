// Package classmodel reads a term graph as UML would: classes, their parents, and the properties that each has.
// It is the same in every language, and knows nothing of drawing.
//
// [Of] gathers the features of all classes, from domains and ranges, restrictions and shapes. A [Picture] is the
// part of that model which one diagram has room for.
package classmodel

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// Anything stands for the class of all resources, which has the properties that name no domain.
const Anything = rdf.None

// Feature is a property as one class has it.
type Feature struct {
	Owner, Property rdf.ID
	Types           []rdf.ID // the classes or datatypes that its values may be of; none if that is not said
	Count           Count
	Literal         bool         // its values are not resources, whatever the types are
	Row             *profile.Row // if shapes state it; Property is then a shape if the path is no single property
}

// Count is how many values a property has. The zero value says nothing.
type Count struct {
	Min, Max int
	Bounded  bool // Max applies
}

// String gives a count as UML writes it, or "".
func (c Count) String() string {
	switch {
	case c == Count{}:
		return ""
	case !c.Bounded:
		return strconv.Itoa(c.Min) + "..*"
	case c.Min == c.Max:
		return strconv.Itoa(c.Min)
	}
	return strconv.Itoa(c.Min) + ".." + strconv.Itoa(c.Max)
}

// and gives the count that meets both.
func (c Count) and(other Count) Count {
	if c.Min = max(c.Min, other.Min); other.Bounded && (!c.Bounded || other.Max < c.Max) {
		c.Max, c.Bounded = other.Max, true
	}
	return c
}

// Model holds every class's features. It never changes.
type Model struct {
	graph      *termgraph.Graph
	profile    *profile.Profile
	owned      map[rdf.ID][]*Feature // by class
	leadingTo  map[rdf.ID][]*Feature // by each of its types
	byProperty map[rdf.ID][]*Feature
	subclasses map[rdf.ID][]*termgraph.Term
	backward   map[rdf.ID]bool // one of each inverse pair
	inverses   map[rdf.ID]rdf.ID
	literals   map[rdf.ID]bool // the terms that are datatypes
}

// Of returns the model of a graph, which is read once.
func Of(g *termgraph.Graph) *Model { return termgraph.Derived(g, read) }

func read(g *termgraph.Graph) *Model {
	m := &Model{
		graph: g, profile: profile.Of(g), owned: map[rdf.ID][]*Feature{}, leadingTo: map[rdf.ID][]*Feature{},
		byProperty: map[rdf.ID][]*Feature{}, inverses: map[rdf.ID]rdf.ID{}, literals: map[rdf.ID]bool{},
		backward: map[rdf.ID]bool{}, subclasses: map[rdf.ID][]*termgraph.Term{},
	}
	m.findLiterals()
	for _, term := range g.Terms {
		if m.IsClass(term) {
			for _, parent := range m.parents(term.ID) {
				m.subclasses[parent] = append(m.subclasses[parent], term)
			}
		}
	}
	for _, f := range newGatherer(m).gather() {
		m.owned[f.Owner] = append(m.owned[f.Owner], f)
		m.byProperty[f.Property] = append(m.byProperty[f.Property], f)
		for _, class := range m.targets(f) {
			m.leadingTo[class] = append(m.leadingTo[class], f)
		}
	}
	return m
}

// findLiterals notes the datatypes, schema.org's among them, the classes below those, and the shapes of mere values.
func (m *Model) findLiterals() {
	var found []*termgraph.Term
	g := m.graph
	for _, term := range g.Terms {
		if term.Kinds.Has(termgraph.Datatype) || term.Kinds.Has(termgraph.Class) && (isStandardDatatype(term.IRI) ||
			slices.ContainsFunc(g.Objects(term.ID, termgraph.SubClassOf), m.isLiteral)) {
			found, m.literals[term.ID] = append(found, term), true
		}
	}
	for _, c := range m.profile.Classes {
		if c.IsValueRule() || len(c.Targets) > 0 && m.isLiteral(c.Targets[0]) {
			m.literals[c.Term.ID] = true
		}
	}
	for ; len(found) > 0; found = found[1:] {
		for _, child := range found[0].Children {
			if !m.literals[child.ID] {
				found, m.literals[child.ID] = append(found, child), true
			}
		}
	}
}

func (m *Model) isLiteral(class rdf.ID) bool {
	return m.literals[class] || m.graph.Term(class) == nil && isStandardDatatype(m.graph.RDF.Value(class))
}

var standardDatatypes = map[string][]string{
	rdf.RDFS:       {"Literal"},
	rdf.RDF:        {"langString", "dirLangString", "PlainLiteral", "XMLLiteral", "HTML", "JSON"},
	rdf.OWL:        {"real", "rational"},
	rdf.Schema:     schemaDatatypes,
	rdf.SchemaHTTP: schemaDatatypes,
}

var schemaDatatypes = strings.Fields("Text URL Number Integer Float Boolean Date DateTime Time DataType")

func isStandardDatatype(iri string) bool {
	cut := strings.LastIndexAny(iri, "#/") + 1
	return iri[:cut] == rdf.XSD || slices.Contains(standardDatatypes[iri[:cut]], iri[cut:])
}

// isAnything reports whether a class holds every resource, so that naming it says nothing.
func (m *Model) isAnything(class rdf.ID) bool {
	iri := m.graph.RDF.Value(m.meant(class))
	return iri == rdf.OWL+"Thing" || iri == rdf.RDFS+"Resource"
}

// IsClass reports whether a term is one that gets a box.
func (m *Model) IsClass(term *termgraph.Term) bool {
	isClass := term.Kinds.Has(termgraph.Class) || m.profile.ClassFor(term) != nil
	return isClass && m.box(term.ID) == term.ID && !m.literals[term.ID] && !m.isAnything(term.ID)
}

func (m *Model) isDeprecated(id rdf.ID) bool {
	term := m.graph.Term(id)
	return term != nil && term.Deprecated
}

// targets gives the classes that a feature leads to.
func (m *Model) targets(f *Feature) []rdf.ID {
	if f.Literal {
		return nil
	}
	if !slices.ContainsFunc(f.Types, m.isLiteral) {
		return f.Types
	}
	return slices.DeleteFunc(slices.Clone(f.Types), m.isLiteral)
}

// parents gives a class's named superclasses, those that are no terms too.
func (m *Model) parents(class rdf.ID) []rdf.ID {
	parents, box := m.shapeParents(class), class
	class = m.meant(box)
	if term := m.graph.Term(class); term != nil {
		for _, parent := range term.Parents {
			parents = append(parents, parent.ID)
		}
	}
	for _, parent := range m.graph.Objects(class, termgraph.SubClassOf) {
		if m.graph.RDF.Kind(parent) == rdf.IRI && m.graph.Term(parent) == nil {
			parents = append(parents, parent)
		}
	}
	parents = m.boxes(slices.DeleteFunc(parents, m.isAnything))
	return slices.DeleteFunc(parents, func(parent rdf.ID) bool { return parent == box })
}
