package history

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// difference is the facts of one field and language that only one side has.
type difference struct {
	slot
	language     string
	lost, gained []fact
}

// comparison is one subject in two releases.
type comparison struct{ before, after subject }

// compare returns the changes to a subject, in the order of its fields.
func compare(before, after subject) []FieldChange {
	c := comparison{before, after}
	old, current := before.facts(), after.facts()
	lost, gained := without(old, current), without(current, old)
	lost, gained = c.cancelRestated(lost, gained)

	var changes []FieldChange
	if was, is := before.isDeprecated(), after.isDeprecated(); was != is {
		change := FieldChange{Relation: termgraph.Deprecation, New: []Item{{Text: "true"}}}
		if was {
			change.Old, change.New = change.New, nil
		}
		changes = append(changes, change)
	}
	for _, d := range c.group(lost, gained) {
		if !c.isDerived(d) {
			changes = append(changes, c.describe(d))
		}
	}
	return changes
}

// isDerived reports whether a difference only echoes something else: a kind that no statement of
// type has changed, or the flag behind a term's deprecation.
func (c comparison) isDerived(d *difference) bool {
	return d.within == "" && (d.relation == termgraph.Deprecation && c.after.Term(c.after.id) != nil ||
		d.relation == termgraph.Type && slices.Equal(c.before.statedTypes(), c.after.statedTypes()))
}

// without returns, once each, the subject's own facts that the other side has in no form.
func without(facts, others []fact) []fact {
	known := make(map[claim]bool, len(others))
	for _, f := range others {
		known[f.claim] = true
	}
	var rest []fact
	for _, f := range facts {
		if !known[f.claim] && !f.indirect {
			known[f.claim], rest = true, append(rest, f)
		}
	}
	return rest
}

// cancelRestated drops the pairs that differ only in how exactly their language is given, or in
// their heading: a comment serves as the definition only until a definition joins it.
func (c comparison) cancelRestated(lost, gained []fact) ([]fact, []fact) {
	if len(lost) == 0 || len(gained) == 0 {
		return lost, gained
	}
	byValue := map[string][]int{}
	for i, f := range gained {
		byValue[f.value] = append(byValue[f.value], i)
	}
	cancelled, tags := make([]bool, len(gained)), retagging{languagesOf(lost), languagesOf(gained)}
	lost = slices.DeleteFunc(lost, func(old fact) bool {
		for _, i := range byValue[old.value] {
			if !cancelled[i] && c.isSameField(old, gained[i]) && tags.keepsLanguage(old, gained[i]) {
				cancelled[i] = true
				return true
			}
		}
		return false
	})
	var rest []fact
	for i, f := range gained {
		if !cancelled[i] {
			rest = append(rest, f)
		}
	}
	return lost, rest
}

func (c comparison) isSameField(old, current fact) bool {
	predicate := c.before.RDF.Value(old.source.Statement.P)
	samePredicate := predicate != "" && old.within == current.within &&
		inTerms(predicate) == inTerms(c.after.RDF.Value(current.source.Statement.P))
	return old.slot == current.slot || samePredicate
}

// inTerms gives a Dublin Core element's namesake in the terms namespace.
func inTerms(iri string) string {
	if name, found := strings.CutPrefix(iri, rdf.DC); found {
		return rdf.DCTerms + name
	}
	return iri
}

// group sorts facts by field and language.
func (c comparison) group(lost, gained []fact) []*difference {
	var all []*difference
	index := map[claim]*difference{}
	at := func(place slot, language string) *difference {
		key := claim{slot: place, language: language}
		if index[key] == nil {
			index[key] = &difference{slot: place, language: language}
			all = append(all, index[key])
		}
		return index[key]
	}
	for _, f := range lost {
		d := at(f.slot, f.language)
		d.lost = append(d.lost, f)
	}
	for _, f := range gained {
		d := at(f.slot, f.language)
		d.gained = append(d.gained, f)
	}
	// Text that was reworded as it gained or lost its tag is still one text.
	all = slices.DeleteFunc(all, func(d *difference) bool {
		if d.language != "" || slices.ContainsFunc(slices.Concat(d.lost, d.gained), func(f fact) bool { return !f.prose }) {
			return false
		}
		if tagged := index[claim{slot: d.slot, language: plainTag(c.after.Language)}]; tagged != nil && tagged.lost == nil && d.gained == nil {
			tagged.lost = d.lost
			return true
		}
		if tagged := index[claim{slot: d.slot, language: plainTag(c.before.Language)}]; tagged != nil && tagged.gained == nil && d.lost == nil {
			tagged.gained = d.gained
			return true
		}
		return false
	})
	slices.SortFunc(all, func(a, b *difference) int {
		// Other is 0, so that one less wraps round to last.
		return cmp.Or(cmp.Compare(a.within, b.within), cmp.Compare(a.relation-1, b.relation-1),
			cmp.Compare(a.predicate, b.predicate), cmp.Compare(a.language, b.language))
	})
	return all
}

func (c comparison) describe(d *difference) FieldChange {
	change := FieldChange{Relation: d.relation, Language: d.language, Prose: true, Breaking: d.within == "" && c.breaks(c.substantive(d))}
	if d.predicate != "" || d.within != "" {
		var names []string
		for key := range strings.FieldsSeq(d.within + fieldKey(d.slot)) {
			names = append(names, c.abbreviate(key))
		}
		change.Relation, change.Name = termgraph.Other, strings.Join(names, "/")
		if d.within == "" {
			change.Predicate = d.predicate
		}
	}
	for _, f := range slices.Concat(d.lost, d.gained) {
		change.Prose = change.Prose && f.prose
	}
	if change.Prose && len(d.lost)*len(d.gained) > 1 {
		d.lost, d.gained = pair(d.lost, d.gained)
	}
	change.Old, change.New = c.items(c.before, d.lost), c.items(c.after, d.gained)
	c.blame(&change, d)
	for i := range min(len(change.Old), len(change.New)) {
		if text.Gist(change.Old[i].Text) == text.Gist(change.New[i].Text) && change.Old[i].IRI == change.New[i].IRI { // the change lies in what plain text does not show
			change.Old[i].Text, change.New[i].Text = c.verbatim(c.before, d.lost[i]), c.verbatim(c.after, d.gained[i])
		}
	}
	return change
}

func (c comparison) items(s subject, facts []fact) []Item {
	var items []Item
	for _, f := range facts {
		wording := s.RDF.Value(f.source.ID)
		switch {
		case f.prose:
			items = append(items, Item{Text: richtext.Plain(wording, s.RDF.Value(s.RDF.Datatype(f.source.ID)))})
		case f.source.Form == termgraph.Text:
			items = append(items, Item{Text: text.Gist(wording)})
		case f.source.Form == termgraph.Reference:
			items = append(items, Item{Text: c.abbreviate(wording), IRI: wording, Label: subject{s.Graph, f.source.ID}.tellingLabel()})
		default:
			items = append(items, Item{Text: c.spell(s, f.source)})
		}
	}
	return items
}

var runOfSpaces = regexp.MustCompile(`  +`)

// verbatim shows a value with its markup, or its datatype and white space.
func (c comparison) verbatim(s subject, f fact) string {
	wording := s.RDF.Value(f.source.ID)
	switch {
	case f.prose:
		return text.Gist(wording)
	case f.source.Form != termgraph.Text:
		wording = c.spell(s, f.source)
	case !norm.NFC.IsNormalString(wording):
		wording = strconv.QuoteToASCII(wording)
	case wording != text.Gist(wording):
		wording = strconv.Quote(wording)
	}
	if f.tag != "" {
		wording += "@" + f.tag
	} else if datatype := s.RDF.Datatype(f.source.ID); datatype != rdf.None {
		wording += "^^" + c.abbreviate(s.RDF.Value(datatype))
	}
	// HTML and Markdown would show a run of spaces as one.
	return runOfSpaces.ReplaceAllStringFunc(wording, func(run string) string { return strings.Repeat("␣", len(run)) })
}

func (c comparison) spell(s subject, value termgraph.Value) string {
	return s.Spell(value, func(id rdf.ID) string {
		return withLabel(c.abbreviate(s.RDF.Value(id)), subject{s.Graph, id}.tellingLabel())
	})
}

// abbreviate prefers the later prefixes, so that one IRI has one name on both sides.
func (c comparison) abbreviate(iri string) string {
	if name := c.after.Abbreviate(iri); name != iri {
		return name
	}
	return c.before.Abbreviate(iri)
}

// pair orders texts so that the most alike share an index. Those left over come last.
func pair(lost, gained []fact) (old, current []fact) {
	values := func(facts []fact) []string {
		texts := make([]string, len(facts))
		for i, f := range facts {
			texts[i] = f.value
		}
		return texts
	}
	for _, match := range text.Pair(values(lost), values(gained), 0) {
		old, current = append(old, lost[match.Old]), append(current, gained[match.New])
	}
	return append(old, without(lost, old)...), append(current, without(gained, current)...)
}
