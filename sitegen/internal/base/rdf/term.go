// Package rdf is the data model that readers fill and everything else consults.
//
// A [Builder] interns each IRI, blank node and literal once and hands out a small [ID] for it, so
// a [Triple] is a few integers and comparing terms is comparing numbers. [Builder.Graph] sorts
// and indexes the statements into a [Graph], which never changes and is safe to share between
// goroutines. Terms are kept exactly as written: no case, escape or datatype is normalized.
package rdf

import (
	"cmp"
	"hash/maphash"
	"strings"
)

// ID names a term within one builder and its graph. IDs are dense and start at 1.
type ID uint32

// None is the ID of no term.
const None ID = 0

// Kind tells the three sorts of term apart.
type Kind uint8

// The kinds, in the order in which objects sort.
const (
	IRI Kind = iota + 1
	Literal
	Blank
)

// Term is a term spelled out.
type Term struct {
	Kind     Kind
	Value    string // the IRI or the lexical form; empty for a blank node
	Language string // of a literal, as written
	Datatype string // of a literal; empty if none was written
}

// entry is a term as stored. A qualifier is a datatype's ID or, if tagged, an index of languages.
type entry struct {
	value     string
	qualifier uint32
	kind      Kind
	tagged    bool
}

// slot is a cell of the open-addressed table. Keeping the hash beside the ID spares a string
// comparison on a miss, and all hashing when the table grows.
type slot struct {
	hash uint32
	id   ID
}

// dictionary interns terms. It is not a Go map because readers look terms up by their bytes
// together with a qualifier, which a map cannot do without allocating a key.
type dictionary struct {
	entries   []entry
	slots     []slot
	languages []string
	seed      maphash.Seed
	arena     strings.Builder
}

const arenaSize = 64 << 10

func newDictionary() *dictionary {
	return &dictionary{entries: make([]entry, 1, 256), slots: make([]slot, 512), seed: maphash.MakeSeed()}
}

func mix(hash uint64, qualifier uint32) uint32 { return uint32(hash) + qualifier*0x9E3779B1 }

func (d *dictionary) intern(value []byte, like entry) ID {
	hash, mask := mix(maphash.Bytes(d.seed, value), like.qualifier), uint32(len(d.slots)-1)
	i := hash & mask
	for ; d.slots[i].id != None; i = (i + 1) & mask {
		if d.slots[i].hash != hash {
			continue
		}
		e := &d.entries[d.slots[i].id]
		if e.kind == like.kind && e.tagged == like.tagged && e.qualifier == like.qualifier && e.value == string(value) {
			return d.slots[i].id
		}
	}
	like.value = d.keep(value)
	id := d.add(like)
	d.slots[i] = slot{hash, id}
	for len(d.entries)*2 > len(d.slots) {
		d.grow()
	}
	return id
}

func (d *dictionary) add(e entry) ID {
	d.entries = append(withRoom(d.entries), e)
	return ID(len(d.entries) - 1)
}

// withRoom doubles a full slice. Left to append, a large one grows by quarters and is copied five
// times over.
func withRoom[E any](s []E) []E {
	if len(s) < cap(s) {
		return s
	}
	return append(make([]E, 0, max(64, 2*len(s))), s...)
}

// keep copies value into a shared block, which costs the collector one object, not thousands.
func (d *dictionary) keep(value []byte) string {
	if len(value) > arenaSize/8 {
		return string(value)
	}
	if d.arena.Cap()-d.arena.Len() < len(value) {
		d.arena = strings.Builder{}
		d.arena.Grow(arenaSize)
	}
	start := d.arena.Len()
	d.arena.Write(value)
	return d.arena.String()[start:]
}

func (d *dictionary) grow() {
	old := d.slots
	d.slots = make([]slot, len(old)*2)
	mask := uint32(len(d.slots) - 1)
	for _, s := range old {
		if s.id == None {
			continue
		}
		i := s.hash & mask
		for d.slots[i].id != None {
			i = (i + 1) & mask
		}
		d.slots[i] = s
	}
}

// Lookup returns the ID of an IRI, or None if it is not known.
func (d *dictionary) Lookup(iri string) ID {
	hash, mask := mix(maphash.String(d.seed, iri), 0), uint32(len(d.slots)-1)
	for i := hash & mask; d.slots[i].id != None; i = (i + 1) & mask {
		if s := d.slots[i]; s.hash == hash && d.entries[s.id].kind == IRI && d.entries[s.id].value == iri {
			return s.id
		}
	}
	return None
}

// TermCount is one more than the largest ID: the length of a slice indexed by ID.
func (d *dictionary) TermCount() int { return len(d.entries) }

// Kind returns a term's kind, or 0 for None.
func (d *dictionary) Kind(id ID) Kind { return d.entries[id].kind }

// Value returns an IRI or a literal's lexical form; it is empty for a blank node and for None.
func (d *dictionary) Value(id ID) string { return d.entries[id].value }

// Language returns a literal's tag as written, or "".
func (d *dictionary) Language(id ID) string {
	if e := &d.entries[id]; e.tagged {
		return d.languages[e.qualifier]
	}
	return ""
}

// Datatype returns a literal's datatype, or None if it was written without one.
func (d *dictionary) Datatype(id ID) ID {
	if e := &d.entries[id]; !e.tagged {
		return ID(e.qualifier)
	}
	return None
}

// Term spells a term out.
func (d *dictionary) Term(id ID) Term {
	return Term{Kind: d.Kind(id), Value: d.Value(id), Language: d.Language(id), Datatype: d.Value(d.Datatype(id))}
}

// Compare orders terms by kind, then language, then text; blank nodes by their first mention.
func (d *dictionary) Compare(a, b ID) int {
	if a == b {
		return 0
	}
	x, y := &d.entries[a], &d.entries[b]
	switch {
	case x.kind != y.kind:
		return cmp.Compare(x.kind, y.kind)
	case x.kind == IRI:
		return strings.Compare(x.value, y.value)
	case x.kind == Blank:
		return cmp.Compare(a, b)
	}
	if order := strings.Compare(d.Language(a), d.Language(b)); order != 0 {
		return order
	}
	return cmp.Or(strings.Compare(x.value, y.value), strings.Compare(d.Value(d.Datatype(a)), d.Value(d.Datatype(b))))
}
