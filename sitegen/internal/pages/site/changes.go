package site

import (
	"cmp"
	"html/template"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/history"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// changesView is the data of changes.html.
type changesView struct {
	words
	Title, Pager template.HTML
	Changes      []change
}

// change is what one release did to one term. Its subject is the release in a term's history, and
// the term in a release's changes.
type change struct {
	Subject link
	Kind    string // added, changed, removed or present
	Title   template.HTML
	Badge   template.HTML
	Fields  []field
}

var changeTitles = map[history.Kind]string{
	history.Present: "Present", history.Added: "Added", history.Changed: "Changed", history.Removed: "Removed",
}

// addChanges divides a release's changes by the terms of the two releases, not by the changes
// themselves: to count those would mean comparing every term on every reload.
func (s *Site) addChanges(release int) {
	timeline := s.pub.Timeline
	now := timeline.Releases[release]
	size := 2 * s.pub.Project.PageSize
	terms := now.Graph.Terms
	if before := timeline.Releases[release-1].Graph.Terms; len(before) > len(terms) {
		terms = before
	}
	parts := partCount(len(terms), size)
	s.addParts(route.ReleaseChanges(now.Version), parts, func(p *page, part int, pager template.HTML) (layout, error) {
		title := p.Say("Changes in release {version}").Fill("version", now.Version)
		view := changesView{words: p.words(), Title: p.html(title), Pager: pager}
		for _, c := range timeline.Changes(release) {
			if c.Kind != history.Present && (part == 1 || c.IRI >= terms[(part-1)*size].IRI) && (part == parts || c.IRI < terms[part*size].IRI) {
				view.Changes = append(view.Changes, p.change(c, link{p.latestHref(c.IRI), p.Code(p.nameOf(c)).Take()}))
			}
		}
		slices.SortStableFunc(view.Changes, func(a, b change) int { return cmp.Compare(changeOrder[a.Kind], changeOrder[b.Kind]) })
		return p.render(layout{kind: "changes", title: title.Value, crumbs: []link{p.linkTo(route.Releases, p.Say("Releases"))}}, view)
	})
}

var changeOrder = map[string]int{string(history.Removed): 0, string(history.Added): 1, string(history.Changed): 2}

func (p *page) nameOf(c history.TermChange) string {
	if term := p.site.removed[c.IRI]; term != nil {
		return term.PrefixedName()
	}
	return p.Graph.Abbreviate(c.IRI)
}

// historyOf lists what the releases did to a term, the latest first.
func (p *page) historyOf(iri string) []change {
	var changes []change
	for _, c := range slices.Backward(p.site.pub.Timeline.Of(iri)) {
		href := p.pageHref(p.site.releasePath(c.Release))
		if c.Release < len(p.site.archived) {
			if old := p.site.archived[c.Release]; old.graph.TermAt(iri) != nil {
				term := old.graph.TermAt(iri)
				href = p.pageHref(route.Part(route.Release(old.version), int(old.partOf[term.Index]))) + route.Fragment(old.routes.Anchor(term))
			}
		}
		changes = append(changes, p.change(c, link{href, p.Escaped(p.site.pub.Timeline.Releases[c.Release].Version).Take()}))
	}
	return changes
}

func (p *page) change(c history.TermChange, subject link) change {
	view := change{Subject: subject, Kind: string(c.Kind), Title: p.words().Say(changeTitles[c.Kind])}
	// An excerpt in between leaves it open just when the change was made.
	if releases := p.site.pub.Timeline.Releases; c.Against >= 0 && c.Against < c.Release-1 {
		p.Raw(` <small dir="ltr">`).Escaped(releases[c.Against].Version + " → " + releases[c.Release].Version).Raw("</small>")
	}
	if c.Breaking {
		p.Badge("breaking", p.Say("breaking"))
	}
	view.Badge = p.Take()
	for _, f := range c.Fields {
		if f.Relation == termgraph.Other {
			p.Code(f.Name)
		} else {
			p.Said(f.Relation.Title())
		}
		title := p.Take()
		p.printFieldChange(f)
		view.Fields = append(view.Fields, field{cmp.Or(f.Relation.Key(), f.Name), title, p.Take()})
	}
	return view
}

var editTags = map[history.Edit]string{history.Deleted: "del", history.Inserted: "ins"}

func (p *page) printFieldChange(f history.FieldChange) {
	attributes := p.Attributes(locale.Text{})
	if f.Language != "" {
		attributes = p.site.languageName(f.Language).attributes + ` dir="auto"`
	}
	reworded := 0
	if f.Prose {
		reworded = min(len(f.Old), len(f.New))
	}
	for i := range reworded {
		p.Raw("<dd><div", attributes, ">")
		for _, span := range history.Words(f.Old[i].Text, f.New[i].Text) {
			if tag := editTags[span.Edit]; tag != "" {
				p.Raw("<", tag, ">").Escaped(span.Text).Raw("</", tag, ">")
			} else {
				p.Escaped(span.Text)
			}
		}
		p.Raw("</div></dd>")
	}
	for edit, items := range [][]history.Item{history.Deleted: f.Old[reworded:], history.Inserted: f.New[reworded:]} {
		tag := editTags[history.Edit(edit)]
		for _, item := range partOf(items, 1, entryValues) {
			if p.Raw("<dd><", tag, attributes, ">"); p.latestHref(item.IRI) != "" {
				p.Raw(`<a href="`, p.latestHref(item.IRI), `">`).Escaped(item.Text).Raw("</a>")
			} else {
				p.Escaped(item.Text)
			}
			p.Raw("</", tag, "></dd>")
		}
		if len(items) > entryValues {
			p.Raw("<dd>").More("", len(items)-entryValues).Raw("</dd>")
		}
	}
}
