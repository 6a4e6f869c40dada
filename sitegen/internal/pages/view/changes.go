package view

import (
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/known"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/history"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// ChangesPage lists what one release changed.
type ChangesPage struct {
	body
	Title   Text
	Changes []Change
}

// Change is what one release did to one term. Its subject is the release in a term's history, and
// the term in a release's changes.
type Change struct {
	Subject Link
	Kind    history.Kind
	Title   Text
	Between string // the two versions, if an excerpt between them leaves it open when the change was made
	Mark    Text   // set if it is breaking
	Fields  []Field
}

var changeTitles = map[history.Kind]string{
	history.Present: "Present", history.Added: "Added", history.Changed: "Changed", history.Removed: "Removed",
}

var changeOrder = map[history.Kind]int{history.Removed: 0, history.Added: 1, history.Changed: 2}

// changesOf divides a release's changes by the terms of the two releases, not by the changes
// themselves: to count those would mean comparing every term on every reload.
func changesOf(s *Site, release int) Series {
	timeline := s.Publication.Timeline
	version, terms := timeline.Releases[release].Version, timeline.Releases[release].Graph.Terms
	if before := timeline.Releases[release-1].Graph.Terms; len(before) > len(terms) {
		terms = before
	}
	size := 2 * s.pageSize()
	parts := partCount(len(terms), size)
	return Series{route.ReleaseChanges(version), parts, func(r *Reader, part int) draft {
		page := &ChangesPage{Title: r.Say("Changes in release {version}").Fill("version", version)}
		for _, c := range timeline.Changes(release) {
			isInPart := (part == 1 || c.IRI >= terms[(part-1)*size].IRI) && (part == parts || c.IRI < terms[part*size].IRI)
			if c.Kind != history.Present && isInPart {
				page.Changes = append(page.Changes, changeOf(r, c, changedTerm(r, c.IRI)))
			}
		}
		slices.SortStableFunc(page.Changes, func(a, b Change) int { return changeOrder[a.Kind] - changeOrder[b.Kind] })
		return draft{kind: "changes", title: page.Title.Value, crumbs: []Link{releasesLink(r)}, body: page}
	}}
}

func changedTerm(r *Reader, iri string) Link {
	link := Link{Target: latestTarget(r.site, iri), Label: r.Graph.Cite(iri), IRI: iri, Form: Code}
	if term := r.Graph.TermAt(iri); term != nil && known.Words(iri) == "" {
		link.Label, link.Form = link.Label+" "+r.Name(term).Value, Words
	}
	if term := r.site.removedAt[iri]; term != nil {
		link.Label = term.PrefixedName()
	}
	return link
}

// historyOf lists what the releases did to a term, the latest first.
func historyOf(r *Reader, iri string) []Change {
	var changes []Change
	timeline := r.site.Publication.Timeline
	for _, c := range slices.Backward(timeline.Of(iri)) {
		release := Link{Target: releaseTarget(r.site, c.Release), Label: timeline.Releases[c.Release].Version, Form: Symbol}
		if c.Release < len(r.site.archived) {
			old := r.site.archived[c.Release]
			if term := old.graph.TermAt(iri); term != nil {
				release.Target = toPage(route.Part(route.Release(old.version), int(old.partOf[term.Index]))).at(old.routes.Anchor(term))
			}
		}
		changes = append(changes, changeOf(r, c, release))
	}
	return changes
}

func changeOf(r *Reader, c history.TermChange, subject Link) Change {
	change := Change{Subject: subject, Kind: c.Kind, Title: r.Say(changeTitles[c.Kind])}
	if releases := r.site.Publication.Timeline.Releases; c.Against >= 0 && c.Against < c.Release-1 {
		change.Between = releases[c.Against].Version + " → " + releases[c.Release].Version
	}
	if c.Breaking {
		change.Mark = r.Say("breaking")
	}
	for _, f := range c.Fields {
		field := Field{Key: cmp.Or(f.Relation.Key(), f.Name), Title: code(f.Name), Values: editsOf(r, f)}
		changed := termgraph.Field{Relation: f.Relation, Predicate: r.Graph.RDF.Lookup(f.Predicate)}
		traits, display := f.Relation.Traits()|r.Graph.Meanings.Of(f.Predicate).Traits, r.Graph.RuleOf(changed).Display
		switch label, _ := r.Outside(f.Predicate); {
		case display == termgraph.Hidden:
			continue
		case f.Relation != termgraph.Other || changed.Predicate != rdf.None:
			field.Title = heading(r, changed)
		case label.Value != "" || known.Words(f.Predicate) != "": // no statement has it any longer
			field.Title = words(cmp.Or(label, Text{Value: known.Capitalized(known.Words(f.Predicate))}))
		}
		isBookkeeping := traits.Has(termgraph.Editorial) && f.Relation != termgraph.Deprecation && !f.Breaking
		field.Folded = display == termgraph.Folded || display == "" && isBookkeeping
		change.Fields = append(change.Fields, field)
	}
	return change
}

var editForms = map[history.Edit]Form{history.Kept: Phrase, history.Deleted: Deleted, history.Inserted: Inserted}

func editsOf(r *Reader, f history.FieldChange) []Value {
	var values []Value
	language, reworded := Text{Language: f.Language}, 0
	if f.Prose {
		reworded = min(len(f.Old), len(f.New))
	}
	for i := range reworded {
		values = append(values, Value{Form: Reworded, Text: language, Parts: rewording(r.site, f.Old[i].Text, f.New[i].Text)})
	}
	add := func(form Form, items []history.Item) {
		for _, item := range partOf(items, 1, entryValues) {
			link := Link{Target: latestTarget(r.site, item.IRI), Label: item.Named(), IRI: item.IRI, Form: Symbol}
			values = append(values, Value{Form: form, Text: language, Parts: []Value{navigation(link)}})
		}
		if rest := more(r, Target{}, len(items)-entryValues); rest != nil {
			values = append(values, mention(*rest))
		}
	}
	add(Deleted, f.Old[reworded:])
	add(Inserted, f.New[reworded:])
	return values
}

// rewording marks the words that changed, which is the same on the pages of every language.
func rewording(s *Site, before, after string) []Value {
	return s.rewordings.Get([2]string{before, after}, func() []Value {
		var parts []Value
		for _, span := range history.Words(before, after) {
			parts = append(parts, Value{Form: editForms[span.Edit], Parts: []Value{symbol(span.Text)}})
		}
		return parts
	})
}
