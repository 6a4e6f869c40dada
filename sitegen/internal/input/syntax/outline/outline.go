// Package outline is what the writers of all syntaxes share. An [Outline] arranges statements as
// a person would: by subject, the type and labels first, with a blank node inside the one
// statement that mentions it. An [Output] streams the text, with the prefixes that it turns out
// to use declared ahead of it.
//
// A site writes two small files for each term, so all costs follow the statements that are
// written, never the graph or the table of prefixes.
package outline

import (
	"iter"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// maxDepth is how deep blank nodes nest before the next gets a label and starts again at the
// margin. It bounds indentation, recursion, and what a reader must allow.
const maxDepth = 12

// Shape says how a term is written where it is an object.
type Shape uint8

// The shapes.
const (
	undecided Shape = iota
	Named           // by its IRI, value or label
	Nested          // a blank node, with its statements in place
	List            // a blank node that heads a collection, as its members
)

// Lists says which collections a syntax can abbreviate.
type Lists bool

// RDF/XML has no short form for a collection of literals.
const (
	AllLists      Lists = true
	ResourceLists Lists = false
)

type blank struct {
	start, end uint32 // its statements
	mentions   uint32
	label      uint32
	shape      Shape
	walked     bool // as a cell of a possible list
}

// Outline is the plan for writing some statements.
type Outline struct {
	Type, Nil rdf.ID // None if the graph lacks them

	graph       *rdf.Graph
	triples     []rdf.Triple
	lists       Lists
	first, rest rdf.ID
	leading     [6]rdf.ID // the predicates that come first, in order
	blanks      []blank
	blankIndex  map[rdf.ID]uint32
	labels      uint32
	sorted      []rdf.Triple // a stack of the statements of the subjects being written
}

// New plans statements in which those of each subject are adjacent.
func New(g *rdf.Graph, triples []rdf.Triple, lists Lists) *Outline {
	o := &Outline{graph: g, triples: triples, lists: lists, Nil: g.Lookup(rdf.Nil)}
	for i, iri := range [...]string{rdf.Type, rdf.RDFS + "label", rdf.SKOS + "prefLabel", rdf.DCTerms + "title", rdf.SKOS + "definition", rdf.RDFS + "comment"} {
		o.leading[i] = g.Lookup(iri)
	}
	o.Type = o.leading[0]
	for start, end := range o.subjects() {
		if s := triples[start].S; g.Kind(s) == rdf.Blank {
			b := o.blank(s)
			b.start, b.end = uint32(start), uint32(end)
		}
		for _, t := range triples[start:end] {
			if g.Kind(t.O) == rdf.Blank {
				o.blank(t.O).mentions++
			}
		}
	}
	if len(o.blanks) > 0 {
		o.first, o.rest = g.Lookup(rdf.First), g.Lookup(rdf.Rest)
		o.decideShapes()
	}
	return o
}

// subjects yields the bounds of each subject's statements.
func (o *Outline) subjects() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for start, end := 0, 0; start < len(o.triples); start = end {
			for end < len(o.triples) && o.triples[end].S == o.triples[start].S {
				end++
			}
			if !yield(start, end) {
				return
			}
		}
	}
}

func (o *Outline) blank(id rdf.ID) *blank {
	index, known := o.blankIndex[id]
	if !known {
		if o.blankIndex == nil {
			o.blankIndex = map[rdf.ID]uint32{}
		}
		index = uint32(len(o.blanks))
		o.blankIndex[id], o.blanks = index, append(o.blanks, blank{})
	}
	return &o.blanks[index]
}

// Roots yields the statements of each subject that stands at the margin, in the given order.
func (o *Outline) Roots() iter.Seq[[]rdf.Triple] {
	return func(yield func([]rdf.Triple) bool) {
		for start, end := range o.subjects() {
			if o.Shape(o.triples[start].S) == Named && !yield(o.triples[start:end]) {
				return
			}
		}
	}
}

// Shape says how to write a term.
func (o *Outline) Shape(id rdf.ID) Shape {
	if o.graph.Kind(id) != rdf.Blank {
		return Named
	}
	return o.blank(id).shape
}

// About returns the statements of a blank node.
func (o *Outline) About(node rdf.ID) []rdf.Triple {
	b := o.blank(node)
	return o.triples[b.start:b.end]
}

// Anonymous reports whether a subject is a blank node that nothing mentions, and needs no label.
func (o *Outline) Anonymous(subject rdf.ID) bool {
	return o.graph.Kind(subject) == rdf.Blank && o.blank(subject).mentions == 0
}

// Label numbers blank nodes from 1, in the order in which they are asked about.
func (o *Outline) Label(node rdf.ID) int {
	b := o.blank(node)
	if b.label == 0 {
		o.labels++
		b.label = o.labels
	}
	return int(b.label)
}

// Members yields the members of a [List], with their indexes.
func (o *Outline) Members(head rdf.ID) iter.Seq2[int, rdf.ID] {
	return func(yield func(int, rdf.ID) bool) {
		for i, cell := 0, head; cell != o.Nil; i++ {
			member, next := o.next(cell)
			if !yield(i, member) {
				return
			}
			cell = next
		}
	}
}

// next returns the member that a cell holds, and the following cell or Nil.
func (o *Outline) next(cell rdf.ID) (member, next rdf.ID) {
	about := o.About(cell)
	if about[0].P == o.first {
		return about[0].O, about[1].O
	}
	return about[1].O, about[0].O
}

// Push returns one subject's statements in the order for writing, with those of each predicate
// adjacent. They are good until the matching [Outline.Pop].
func (o *Outline) Push(about []rdf.Triple) []rdf.Triple {
	start := len(o.sorted)
	o.sorted = slices.Grow(o.sorted, len(about))
	for _, predicate := range o.leading {
		for _, t := range about {
			if t.P == predicate {
				o.sorted = append(o.sorted, t)
			}
		}
	}
	others := len(o.sorted)
	for _, t := range about {
		if !slices.Contains(o.leading[:], t.P) {
			o.sorted = append(o.sorted, t)
		}
	}
	slices.SortStableFunc(o.sorted[others:], func(a, b rdf.Triple) int { return o.graph.Compare(a.P, b.P) })
	return o.sorted[start:]
}

// Pop releases what Push returned.
func (o *Outline) Pop(pushed []rdf.Triple) { o.sorted = o.sorted[:len(o.sorted)-len(pushed)] }

// CutPredicate splits statements after those that share the first one's predicate.
func CutPredicate(about []rdf.Triple) (same, rest []rdf.Triple) {
	end := 1
	for end < len(about) && about[end].P == about[0].P {
		end++
	}
	return about[:end], about[end:]
}
