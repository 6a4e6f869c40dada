package dctap

import (
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
)

const langString = rdf.RDF + "langString"

// kinds is a set of node types. The empty one allows any.
type kinds uint8

const (
	iriKind kinds = 1 << iota
	blankKind
	literalKind
	resourceKinds = iriKind | blankKind
)

var nodeKinds = map[kinds]string{
	iriKind: "IRI", blankKind: "BlankNode", literalKind: "Literal",
	resourceKinds: "BlankNodeOrIRI", iriKind | literalKind: "IRIOrLiteral",
	blankKind | literalKind: "BlankNodeOrLiteral",
}

// value is what a row asks of each value. The members of a list are alternatives, but all facets hold.
type value struct {
	kinds              kinds
	datatypes, shapes  []string
	choices, languages []rdf.ID
	stem               string // a pattern
	facets             []facet
}

// facet is a constraint of SHACL, by its local name, that takes one literal.
type facet struct {
	name  string
	value rdf.ID
}

func (v value) isFree() bool { return v.equals(value{}) }

func (v value) equals(w value) bool {
	return v.kinds == w.kinds && v.stem == w.stem && slices.Equal(v.datatypes, w.datatypes) &&
		slices.Equal(v.shapes, w.shapes) && slices.Equal(v.choices, w.choices) &&
		slices.Equal(v.languages, w.languages) && slices.Equal(v.facets, w.facets)
}

// join returns what two rows ask together, if one only adds to the other. A row has room for one
// constraint, so a minimum and a maximum take two. Other rows for one property are alternatives.
func (v value) join(w value) (value, bool) {
	if v.equals(w) || w.isFree() {
		return v, true
	}
	if v.isFree() {
		return w, true
	}
	agree := func(a, b []string) bool { return a == nil || b == nil || slices.Equal(a, b) }
	narrows := func(a value) bool { return a.facets != nil || a.languages != nil }
	lists := func(a value) bool { return a.choices != nil || a.stem != "" }
	isSharedFacet := func(f facet) bool {
		return slices.ContainsFunc(w.facets, func(g facet) bool { return f.name == g.name }) ||
			f.name == "pattern" && w.stem != ""
	}
	switch {
	case v.kinds != w.kinds && v.kinds != 0 && w.kinds != 0,
		!agree(v.datatypes, w.datatypes), !agree(v.shapes, w.shapes),
		!narrows(v) && !narrows(w), lists(v) && lists(w), v.languages != nil && w.languages != nil,
		slices.ContainsFunc(v.facets, isSharedFacet), v.stem != "" && w.facets != nil && w.facets[0].name == "pattern":
		return v, false
	}
	v.kinds, v.stem, v.facets = v.kinds|w.kinds, cmp.Or(v.stem, w.stem), slices.Concat(v.facets, w.facets)
	v.datatypes, v.shapes = either(v.datatypes, w.datatypes), either(v.shapes, w.shapes)
	v.choices, v.languages = either(v.choices, w.choices), either(v.languages, w.languages)
	return v, true
}

func either[E any](a, b []E) []E {
	if a != nil {
		return a
	}
	return b
}

// alternatives parts a value that may be a resource or a literal, where a constraint fits only one of the two.
func (v value) alternatives() []value {
	forResource, forLiteral := v.shapes != nil || v.stem != "", v.datatypes != nil || v.languages != nil
	allowsBoth := v.kinds&literalKind != 0 && v.kinds&resourceKinds != 0
	if allowsBoth && (forResource || forLiteral) || v.kinds == 0 && v.shapes != nil && forLiteral {
		return []value{
			{kinds: cmp.Or(v.kinds&resourceKinds, resourceKinds), shapes: v.shapes, stem: v.stem, choices: v.choices},
			{kinds: literalKind, datatypes: v.datatypes, languages: v.languages, facets: v.facets, choices: v.choices},
		}
	}
	return []value{v}
}

// stateValues says that each value must fit one of some alternatives.
func (r *reader) stateValues(row *table.Row, shape rdf.ID, values []value) {
	var alternatives []value
	for _, v := range values {
		alternatives = append(alternatives, v.alternatives()...)
	}
	if len(alternatives) == 1 {
		r.stateValue(row, shape, alternatives[0])
		return
	}
	r.stateEither(row, shape, len(alternatives), func(node rdf.ID, i int) { r.stateValue(row, node, alternatives[i]) })
}

// stateEither states one constraint on a shape, or several as the members of sh:or.
func (r *reader) stateEither(row *table.Row, shape rdf.ID, count int, state func(node rdf.ID, i int)) {
	if count == 1 {
		state(shape, 0)
	}
	if count <= 1 {
		return
	}
	nodes := make([]rdf.ID, count)
	for i := range nodes {
		nodes[i] = r.Builder.Blank()
		state(nodes[i], i)
	}
	r.Add(row, shape, sh+"or", r.List(row, nodes))
}

func (r *reader) stateValue(row *table.Row, shape rdf.ID, v value) {
	if v.stem != "" {
		v.kinds = cmp.Or(v.kinds, iriKind)
		r.Add(row, shape, sh+"pattern", r.Literal(v.stem, ""))
	}
	if name := nodeKinds[v.kinds]; name != "" {
		r.Add(row, shape, sh+"nodeKind", r.IRI(sh+name))
	}
	r.stateEither(row, shape, len(v.datatypes), func(node rdf.ID, i int) {
		datatype := v.datatypes[i]
		if datatype == rdf.XSD+"string" && v.languages != nil {
			datatype = langString // as DCTAP's primer means it: no xsd:string has a language
		}
		r.Add(row, node, sh+"datatype", r.IRI(datatype))
	})
	r.stateEither(row, shape, len(v.shapes), func(node rdf.ID, i int) {
		r.Add(row, node, sh+"node", r.IRI(v.shapes[i]))
	})
	if v.choices != nil {
		r.Add(row, shape, sh+"in", r.List(row, v.choices))
	}
	if v.languages != nil {
		r.Add(row, shape, sh+"languageIn", r.List(row, v.languages))
	}
	for _, f := range v.facets {
		r.Add(row, shape, sh+f.name, f.value)
	}
}
