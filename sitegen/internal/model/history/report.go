package history

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// Report is all that differs between two graphs.
type Report struct {
	Vocabularies []Entry // their headers, and the statements that belong to no term
	Terms        []Entry // by IRI
}

// Entry is the change to one term or vocabulary.
type Entry struct {
	IRI      string
	Name     string
	Label    string
	Kind     Kind
	Breaking bool
	Fields   []FieldChange
}

// Compare reports what it takes to get from one graph to another.
func Compare(before, after *termgraph.Graph) Report {
	var iris []string
	for _, term := range slices.Concat(before.Terms, after.Terms) {
		iris = append(iris, term.IRI)
	}
	report := Report{Vocabularies: compareVocabularies(before, after)}
	for _, change := range NewTimeline([]Release{{Graph: before}, {Graph: after}}).changesTo(iris, 1) {
		g := after
		if change.Kind == Removed {
			g = before
		}
		term := g.TermAt(change.IRI)
		report.Terms = append(report.Terms, Entry{
			IRI: term.IRI, Name: term.PrefixedName(), Label: subject{g, term.ID}.label(),
			Kind: change.Kind, Breaking: change.Breaking, Fields: change.Fields,
		})
	}
	return report
}

func compareVocabularies(before, after *termgraph.Graph) []Entry {
	var namespaces []string
	for _, v := range slices.Concat(before.Own(), after.Own()) {
		namespaces = append(namespaces, v.Namespace)
	}
	slices.Sort(namespaces)
	var entries []Entry
	for _, namespace := range slices.Compact(namespaces) {
		old, current := before.VocabularyNamed(namespace), after.VocabularyNamed(namespace)
		c := comparison{subject{before, header(old)}, subject{after, header(current)}}
		entry := Entry{IRI: namespace, Name: cmp.Or(current, old).Prefix + ":", Label: cmp.Or(c.after.label(), c.before.label())}
		switch {
		case old == nil:
			entry.Kind = Added
		case current == nil:
			entry.Kind = Removed // its terms are what breaks
		default:
			entry.Kind, entry.Fields = Changed, compare(c.before, c.after)
		}
		if entry.Kind != Changed || entry.Fields != nil {
			entries = append(entries, entry)
		}
	}
	if fields := compareLoose(before, after); fields != nil {
		entries = append(entries, Entry{Name: "(no term)", Kind: Changed, Fields: fields})
	}
	return entries
}

func header(v *termgraph.Vocabulary) rdf.ID {
	if v == nil || len(v.Headers) == 0 {
		return rdf.None
	}
	return v.Headers[0]
}

// compareLoose compares the statements that no term and no main header leads to, such as general axioms.
func compareLoose(before, after *termgraph.Graph) []FieldChange {
	c := comparison{subject{Graph: before}, subject{Graph: after}}
	old, current := c.before.looseFacts(), c.after.looseFacts()
	change := FieldChange{Name: "Statements", Old: c.items(c.before, without(old, current)), New: c.items(c.after, without(current, old))}
	if change.Old == nil && change.New == nil {
		return nil
	}
	return []FieldChange{change}
}

func (s subject) looseFacts() []fact {
	var values []termgraph.Value
	for _, id := range s.Loose {
		values = append(values, s.DescribeLoose(id))
	}
	for _, v := range s.Own() {
		for _, id := range v.Headers[min(1, len(v.Headers)):] {
			values = append(values, termgraph.Value{Form: termgraph.Reference, ID: id, Fields: s.Describe(id)})
		}
	}
	var facts []fact
	for _, value := range values {
		if value.Form == termgraph.Reference { // here its fields are the point
			value = termgraph.Value{Form: termgraph.Expression, Parts: []termgraph.Value{{Form: termgraph.Reference, ID: value.ID}}, Fields: value.Fields}
		}
		facts = append(facts, fact{claim: claim{value: s.key(termgraph.Field{}, value)}, source: value})
	}
	slices.SortFunc(facts, func(a, b fact) int { return strings.Compare(a.value, b.value) })
	return facts
}

// IsEmpty reports whether the two graphs mean the same.
func (r Report) IsEmpty() bool { return len(r.Vocabularies)+len(r.Terms) == 0 }

// Breaking counts the terms with a breaking change.
func (r Report) Breaking() int { return r.count(func(e Entry) bool { return e.Breaking }) }

func (r Report) count(wanted func(Entry) bool) int {
	n := 0
	for _, e := range r.Terms {
		if wanted(e) {
			n++
		}
	}
	return n
}

// The sorts of change that a report names.
const (
	deprecated     = "deprecated"
	restored       = "restored"
	reworded       = "reworded"
	linksChanged   = "links changed"
	detailsChanged = "details changed"
)

func allSorts() []string {
	return []string{string(Added), string(Removed), deprecated, restored, reworded, linksChanged, detailsChanged}
}

// sorts names what happened to an entry.
func (e Entry) sorts() []string {
	return slices.DeleteFunc(allSorts(), func(sort string) bool {
		return sort != string(e.Kind) && !slices.ContainsFunc(e.Fields, func(f FieldChange) bool { return f.sort() == sort })
	})
}

func (f FieldChange) sort() string {
	isLink := func(item Item) bool { return item.IRI != "" }
	switch {
	case f.Relation == termgraph.Deprecation && f.New != nil:
		return deprecated
	case f.Relation == termgraph.Deprecation:
		return restored
	case f.Prose:
		return reworded
	case f.Relation.Reverse() != termgraph.Other || slices.ContainsFunc(f.Old, isLink) || slices.ContainsFunc(f.New, isLink):
		return linksChanged
	}
	return detailsChanged
}

func (f FieldChange) heading() string {
	heading := cmp.Or(f.Name, f.Relation.Title())
	if f.Language != "" {
		heading += " (" + f.Language + ")"
	}
	return heading
}

// split gives the texts that were reworded, marked word by word, and the values that only went or came.
func (f FieldChange) split() (marked [][]Span, removed, added []Item) {
	if f.Prose {
		for i := range min(len(f.Old), len(f.New)) {
			marked = append(marked, Words(f.Old[i].Text, f.New[i].Text))
		}
	}
	return marked, f.Old[len(marked):], f.New[len(marked):]
}

// tally counts the terms by sort of change.
func (r Report) tally() map[string]int {
	counts := map[string]int{}
	for _, e := range r.Terms {
		for _, sort := range e.sorts() {
			counts[sort]++
		}
	}
	return counts
}

func (r Report) summary() string {
	switch {
	case r.IsEmpty():
		return "No changes."
	case len(r.Terms) == 0:
		return "No term changed."
	}
	var parts []string
	counts := r.tally()
	for _, sort := range allSorts() {
		if counts[sort] > 0 {
			parts = append(parts, fmt.Sprintf("%s: %d", sort, counts[sort]))
		}
	}
	terms := fmt.Sprintf("%d terms differ", len(r.Terms))
	if len(r.Terms) == 1 {
		terms = "1 term differs"
	}
	return fmt.Sprintf("%s, %d with breaking changes (%s).", terms, r.Breaking(), strings.Join(parts, ", "))
}
