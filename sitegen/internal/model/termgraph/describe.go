package termgraph

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/known"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// Field is what is said about a subject under one heading.
type Field struct {
	Relation  Relation
	Predicate rdf.ID // if it is headed by its predicate, as one of the relation Other always is
	Values    []Value
}

// Form says how to read a Value.
type Form uint8

// The forms of a value.
const (
	Text       Form = iota + 1 // the literal ID
	Reference                  // the IRI ID
	Node                       // the blank node ID, known only by its Fields
	List                       // Parts, in order
	Expression                 // Parts, read as one phrase
	Keyword                    // Word, in English: "some", "or", "transitive"
	Symbol                     // Word, the same in every language, with its own spacing
	Elision                    // a node that is spelled out elsewhere in the description, or lies too deep
)

// Value is one value of a field.
type Value struct {
	Form      Form
	ID        rdf.ID
	Word      string
	Parts     []Value
	Fields    []Field    // about the value itself, where it has no entry of its own
	Notes     []Field    // about the statement: an annotated axiom
	Statement rdf.Triple // zero for a part, and for a link that takes several statements
	Via       rdf.ID     // in the field UsedBy: the predicate by which the other term refers to this
	Reversed  bool       // the subject is the object here
}

// Bounds that keep a description linear and its nesting within what a browser takes. The
// downloads have whatever lies beyond them.
const (
	maxDepth        = 40
	maxNamedDepth   = 3   // of named resources that are described in place
	briefValues     = 20  // of a bulky node
	maxRepeatedNode = 500 // expansions of nodes that the description has spelled out before
)

type describer struct {
	*Graph
	open       []rdf.ID
	loose      rdf.ID // is spelled out however long it is
	namedDepth int
	seen       map[rdf.ID]bool
	spelled    int // nodes and members so far
	briefUntil int // within a bulky node, the count at which it is cut short
	repeats    int
}

// Describe returns everything that is said about a subject and, if it has an entry, the links that
// lead to it. Fields come in the table's order, then unknown predicates by IRI, then provenance.
// Text is in all languages. The caller owns the result.
func (g *Graph) Describe(subject rdf.ID) []Field {
	d := describer{Graph: g, open: []rdf.ID{subject}}
	return d.fields(subject, nil)
}

// DescribeLoose returns a subject that has no entry as a value.
func (g *Graph) DescribeLoose(subject rdf.ID) Value {
	d := describer{Graph: g, loose: subject}
	return d.value(subject)
}

// entry is a value on its way into a field.
type entry struct {
	relation  Relation
	rank      uint8
	predicate rdf.ID
	value     Value
	spelled   string
}

// entryLists spares a build most of what describing would allocate.
var entryLists = sync.Pool{New: func() any { return new([]entry) }}

// fields describes a subject by its statements, less those that the caller has used.
func (d *describer) fields(subject rdf.ID, used func(rdf.Triple) bool) []Field {
	about, term := d.RDF.About(subject), d.terms[subject]
	room := entryLists.Get().(*[]entry)
	roles, entries := d.rolesOf(subject), (*room)[:0]
	defer func() {
		clear(entries)
		*room = entries
		entryLists.Put(room)
	}()
	axioms := d.axiomsOf(subject)
	if term != nil {
		var phrase Value
		if phrase, used = d.expression(subject); used != nil {
			entries = append(entries, entry{relation: Equivalent, value: phrase})
			if d.isRule(subject) {
				entries[0].relation = Axioms
			}
		}
		for kind := range term.Kinds.Specific().All() {
			entries = append(entries, entry{relation: Type, value: Value{Form: Keyword, Word: kind.Title}})
		}
	}
	for _, t := range append(about, axioms.unasserted(d.Graph)...) {
		if used != nil && used(t) {
			continue
		}
		meaning := roles.meaning(d.Graph, t.P)
		e := entry{relation: meaning.Relation, rank: meaning.Rank}
		if meaning.Named || meaning.Relation == Other {
			e.predicate = t.P
		}
		notes := d.notes(axioms, t)
		if term != nil && t.P == d.rdfType {
			if class := classMeanings[d.RDF.Value(t.O)]; class.characteristic != "" {
				e.relation, e.value = Characteristic, Value{Form: Keyword, Word: class.characteristic}
			} else if class.kinds != 0 && notes == nil {
				continue // the kind says it
			}
		}
		if texts := d.textsOf(t.O, e.relation); len(texts) > 0 && d.enter(t.O) {
			about := d.fields(t.O, func(inner rdf.Triple) bool { return inner.P == texts[0].P || d.isTextType(inner) })
			d.leave()
			for _, text := range texts {
				e.value = Value{Form: Text, ID: text.O, Fields: about, Statement: t, Notes: notes}
				entries = append(entries, e)
			}
			continue
		}
		if e.value.Form == 0 {
			e.value = d.valueOf(e.relation, t.O)
		}
		e.value.Statement, e.value.Notes = t, notes
		entries = append(entries, e)
	}
	if d.hasEntry(subject) {
		entries = d.appendIncoming(entries, subject)
	}
	return d.group(entries)
}

// isTextType reports whether a statement only says that a node is a label or a note.
func (g *Graph) isTextType(t rdf.Triple) bool {
	return t.P == g.rdfType && (g.RDF.Value(t.O) == rdf.SKOSXL+"Label" || g.RDF.Value(t.O) == known.XKOS+"ExplanatoryNote")
}

func (d *describer) appendIncoming(entries []entry, subject rdf.ID) []entry {
	entries = slices.Grow(entries, len(d.RDF.Mentions(subject))+len(d.backlinks[subject]))
	for _, t := range d.RDF.Mentions(subject) {
		if t.S == subject || !d.hasEntry(t.S) {
			continue
		}
		relation := d.Meaning(t.P)
		reverse := relation.Reverse()
		if (relation == Other || reverse == Other && d.MeaningOf(t.P).Named) && d.terms[t.S] != nil {
			reverse = UsedBy
		}
		// Every class is an instance of rdfs:Class, but that is its kind, not news.
		if reverse != Other && (relation != InstanceOf || classMeanings[d.RDF.Value(subject)].kinds&(Class|Property|Concept) == 0) {
			value := Value{Form: Reference, ID: t.S, Statement: t, Reversed: true}
			if reverse == UsedBy {
				value.Via = t.P
			}
			entries = append(entries, entry{relation: reverse, value: value})
		}
	}
	for _, link := range d.backlinks[subject] {
		value := d.value(link.from)
		value.Reversed, value.Via = true, link.via
		entries = append(entries, entry{relation: link.relation, value: value})
	}
	return entries
}

// place orders relations: Other comes just before the fields of provenance.
func place(r Relation) int {
	if r == Other {
		return int(Creator)*2 - 1
	}
	return int(r) * 2
}

// group sorts entries into fields. A link that is stated from both ends is kept once.
func (d *describer) group(entries []entry) []Field {
	order := make([]*entry, len(entries))
	for i := range entries {
		order[i] = &entries[i]
	}
	slices.SortStableFunc(order, func(a, b *entry) int {
		switch {
		case a.relation != b.relation:
			return place(a.relation) - place(b.relation)
		case a.predicate != b.predicate:
			return strings.Compare(d.RDF.Value(a.predicate), d.RDF.Value(b.predicate))
		case a.value.Via != b.value.Via:
			return strings.Compare(d.RDF.Value(a.value.Via), d.RDF.Value(b.value.Via))
		case a.value.Form != b.value.Form:
			return cmp.Compare(a.value.Form, b.value.Form)
		case a.value.Form == Text && a.rank != b.rank:
			return cmp.Compare(a.rank, b.rank)
		case a.value.Form <= Reference:
			return d.RDF.Compare(a.value.ID, b.value.ID)
		case a.value.Form == Keyword:
			return 0
		}
		return strings.Compare(d.spelling(a), d.spelling(b))
	})
	var fields []Field
	values := make([]Value, 0, len(entries))
	for i, start := 0, 0; i < len(order); i++ {
		e := order[i]
		if i == 0 || e.relation != order[i-1].relation || e.predicate != order[i-1].predicate {
			fields, start = append(fields, Field{Relation: e.relation, Predicate: e.predicate}), len(values)
		} else if last := &order[i-1].value; e.value.Form == Reference && e.value.ID == last.ID && e.value.Via == last.Via && e.value.Notes == nil {
			continue
		}
		values = append(values, e.value)
		fields[len(fields)-1].Values = values[start:len(values):len(values)]
	}
	return fields
}

// spelling gives blank values an order that does not depend on how the file was laid out.
func (d *describer) spelling(e *entry) string {
	if e.spelled == "" {
		e.spelled = d.Spell(e.value, d.RDF.Value)
	}
	return e.spelled
}

// valueOf reads an object in the light of its relation.
func (d *describer) valueOf(relation Relation, object rdf.ID) Value {
	if (relation == SupersededBy || relation == Consider) && d.RDF.Kind(object) == rdf.Literal { // OBO names a successor as "GO:0001"
		name := strings.TrimSpace(d.RDF.Value(object))
		if successor := cmp.Or(d.TermAt(name), d.TermAt(rdf.OBO+strings.Replace(name, ":", "_", 1))); successor != nil {
			object = successor.ID
		}
	}
	value := d.value(object)
	if relation == Chain && value.Form == List {
		return Value{Form: Expression, Parts: text.Joined(value.Parts, symbol(" ∘ "))}
	}
	return value
}

// value spells an object out, as far as it has no entry of its own.
func (d *describer) value(id rdf.ID) Value {
	kind := d.RDF.Kind(id)
	switch {
	case kind == rdf.Literal:
		return Value{Form: Text, ID: id}
	case kind == rdf.IRI && (!d.isDescribedInPlace(id) && id != d.loose || d.namedDepth >= maxNamedDepth):
		return Value{Form: Reference, ID: id}
	}
	if !d.enter(id) {
		if kind == rdf.IRI {
			return Value{Form: Reference, ID: id}
		}
		return Value{Form: Elision, ID: id}
	}
	defer d.leave()
	if d.bulky[id] && id != d.loose && d.briefUntil == 0 {
		d.briefUntil = d.spelled + briefValues
		defer func() { d.briefUntil = 0 }()
	}
	if members, ok := d.plainList(id); ok {
		return Value{Form: List, ID: id, Parts: d.values(members)}
	}
	if kind == rdf.IRI {
		d.namedDepth++
		defer func() { d.namedDepth-- }()
		return Value{Form: Reference, ID: id, Fields: d.fields(id, nil)}
	}
	value, used := d.expression(id)
	if used == nil {
		value.Form = Node
	}
	value.ID, value.Fields = id, append(value.Fields, d.fields(id, used)...)
	return value
}

func (d *describer) values(ids []rdf.ID) []Value {
	var values []Value
	for _, id := range ids {
		if d.spelled++; d.isCutShort() {
			return append(values, Value{Form: Elision})
		}
		values = append(values, d.value(id))
	}
	return values
}

func (d *describer) isCutShort() bool { return d.briefUntil > 0 && d.spelled > d.briefUntil }

// plainList returns the members of a proper list whose head says nothing else but its type.
func (d *describer) plainList(head rdf.ID) ([]rdf.ID, bool) {
	if len(d.RDF.About(head))-len(d.RDF.Match(head, d.rdfType)) != 2 {
		return nil, false
	}
	return d.RDF.List(head)
}

// enter reports whether a node may be spelled out here; if so, leave must follow.
func (d *describer) enter(node rdf.ID) bool {
	if d.spelled++; d.isCutShort() && len(d.RDF.Match(node, d.rdfFirst)) == 0 || len(d.open) >= maxDepth || slices.Contains(d.open, node) {
		return false
	}
	if d.seen[node] {
		if d.repeats += len(d.RDF.About(node)); d.repeats > maxRepeatedNode {
			return false
		}
	}
	if d.seen == nil {
		d.seen = map[rdf.ID]bool{}
	}
	d.seen[node], d.open = true, append(d.open, node)
	return true
}

func (d *describer) leave() { d.open = d.open[:len(d.open)-1] }
