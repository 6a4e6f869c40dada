// Package history tells what changed between releases of a vocabulary.
//
// A term's description is reduced to facts that leave out whatever is no change of meaning: the
// syntax, the order, the names of blank nodes, wrapping, and the choice among predicates or tags
// that mean the same (facts.go). The facts that only one side has are the change (compare.go),
// and one table says which changes can break a user's data or queries (breaking.go).
//
// A [Timeline] follows terms through many releases, and does no work until it is asked. [Compare]
// gives a [Report] on two graphs, which has a printer for each format. Everything here is safe
// for concurrent use, and callers must not change what they are given.
package history

import (
	"maps"
	"slices"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// Release is one state of the vocabularies. A term's absence from an excerpt proves nothing.
type Release struct {
	Version string
	Excerpt bool
	Graph   *termgraph.Graph
}

// Kind says what happened to a term.
type Kind string

// The kinds of change.
const (
	Present Kind = "present" // first seen, with no proof that it was added
	Added   Kind = "added"
	Removed Kind = "removed"
	Changed Kind = "changed"
)

// TermChange is what one release did to one term.
type TermChange struct {
	IRI      string
	Release  int // an index of Timeline.Releases
	Against  int // the index of the release compared with, or -1
	Kind     Kind
	Breaking bool
	Fields   []FieldChange // if Kind is Changed
}

// FieldChange holds the values of one field, in one language, that only one side has. Where text
// was reworded, Old[i] became New[i]. A term that was deprecated has a change of the relation
// Deprecation with only a New value, and one that was restored has one with only an Old value.
type FieldChange struct {
	Relation  termgraph.Relation
	Name      string // if Relation is Other: the prefixed predicate; "field/field" for a note on a statement
	Predicate string // the IRI behind Name, if that is of one predicate
	Language  string
	Prose     bool
	Old, New  []Item
	Breaking  bool
}

// Item is one value.
type Item struct {
	Text     string // plain text, a prefixed name, or an expression spelled out
	IRI      string // if the value is a plain link
	Label    string // of what it links to, if its name does not say as much
	Breaking bool   // its going or coming breaks something
}

// Named gives the text with the label.
func (i Item) Named() string { return withLabel(i.Text, i.Label) }

// Removal is a term that the current release lacks, as it last stood.
type Removal struct {
	Term              *termgraph.Term
	LastIn, RemovedIn int
}

// Timeline is a series of releases.
type Timeline struct {
	Releases []Release // oldest first; the last is the current one

	changes []func() []TermChange
	removed func() []Removal
}

// NewTimeline reads nothing of the graphs, so that releases cost a reload nothing.
func NewTimeline(releases []Release) *Timeline {
	t := &Timeline{Releases: releases}
	for i := range releases {
		t.changes = append(t.changes, sync.OnceValue(func() []TermChange { return t.findChanges(i) }))
	}
	t.removed = sync.OnceValue(t.findRemoved)
	return t
}

// Of returns one term's history, oldest first, leaving out the releases in which nothing happened
// to it. It is nil if there are no earlier releases.
func (t *Timeline) Of(iri string) []TermChange {
	if len(t.Releases) < 2 {
		return nil
	}
	var changes []TermChange
	for i := range t.Releases {
		if change, happened := t.change(iri, i); happened {
			changes = append(changes, change)
		}
	}
	return changes
}

// Changes returns, by IRI, all that a release did to the project's own terms. Each term is
// compared with the latest earlier release that has it or proves it absent.
func (t *Timeline) Changes(release int) []TermChange { return t.changes[release]() }

// Removed returns, by IRI, the own terms of earlier releases that the current one lacks.
func (t *Timeline) Removed() []Removal { return t.removed() }

// witness returns the latest release before a given one that knows whether a term existed, or -1.
func (t *Timeline) witness(iri string, before int) int {
	i := before - 1
	for i >= 0 && t.Releases[i].Excerpt && t.Releases[i].Graph.TermAt(iri) == nil {
		i--
	}
	return i
}

func (t *Timeline) change(iri string, release int) (TermChange, bool) {
	change := TermChange{IRI: iri, Release: release, Against: t.witness(iri, release)}
	now := t.Releases[release]
	term := now.Graph.TermAt(iri)
	if change.Against < 0 {
		change.Kind = Present
		return change, term != nil
	}
	then := t.Releases[change.Against].Graph
	old := then.TermAt(iri)
	switch {
	case term == nil:
		change.Kind, change.Breaking = Removed, old != nil && !old.Vocabulary.Foreign
		return change, old != nil && !now.Excerpt
	case old == nil:
		change.Kind, change.Breaking = Added, tightening(then, now.Graph, iri).Any()
		return change, true
	}
	change.Kind, change.Fields = Changed, compare(subject{then, old.ID}, subject{now.Graph, term.ID})
	change.Breaking = anyBreaking(change.Fields)
	return change, len(change.Fields) > 0
}

func (t *Timeline) findChanges(release int) []TermChange {
	// A term can only change if it is here, in the last whole release, or in an excerpt since.
	first := max(0, release-1)
	for first > 0 && t.Releases[first].Excerpt {
		first--
	}
	var iris []string
	for _, r := range t.Releases[first : release+1] {
		for _, v := range r.Graph.Own() {
			for _, term := range v.Terms {
				iris = append(iris, term.IRI)
			}
		}
	}
	return t.changesTo(iris, release)
}

func (t *Timeline) changesTo(iris []string, release int) []TermChange {
	slices.Sort(iris)
	var changes []TermChange
	for _, iri := range slices.Compact(iris) {
		if change, happened := t.change(iri, release); happened {
			changes = append(changes, change)
		}
	}
	return changes
}

func (t *Timeline) findRemoved() []Removal {
	current := len(t.Releases) - 1
	byIRI := map[string]Removal{}
	for i := range current {
		removedIn := i + 1
		for removedIn < current && t.Releases[removedIn].Excerpt {
			removedIn++
		}
		for _, term := range t.Releases[i].Graph.Terms {
			_, wasOwn := byIRI[term.IRI]
			if (wasOwn || !term.Vocabulary.Foreign) && t.Releases[current].Graph.TermAt(term.IRI) == nil {
				byIRI[term.IRI] = Removal{Term: term, LastIn: i, RemovedIn: removedIn}
			}
		}
	}
	var removals []Removal
	for _, iri := range slices.Sorted(maps.Keys(byIRI)) {
		removals = append(removals, byIRI[iri])
	}
	return removals
}
