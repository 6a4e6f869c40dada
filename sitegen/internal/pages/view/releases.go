package view

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/history"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// ReleasesPage lists the releases, the latest first.
type ReleasesPage struct {
	body
	Releases []Release
}

// Release is one release, and how much it changed.
type Release struct {
	Version                 string
	Page, Changes           Target // the first release has no changes
	Latest, Excerpt         bool
	Terms                   int
	Added, Changed, Removed int
	Downloads               []Download
}

// RemovedPage keeps the address of a term that the latest release lacks, and says so.
type RemovedPage struct {
	body
	IRI, PrefixedName string
	Label, Notice     Text
	Definition        Value
	LastRelease       Link
	History           []Change
}

// releasePages gives the pages that a project has once it has earlier releases.
func releasePages(s *Site) []Series {
	if len(s.archived) == 0 {
		return nil
	}
	all := []Series{onePage(route.Releases, releasesPage)}
	for _, old := range s.archived {
		document := route.Release(old.version)
		all = append(all, Series{document, len(old.parts), func(r *Reader, part int) draft {
			return specificationPart(r.inRelease(old).inDocument(document, part))
		}})
	}
	for release := 1; release <= len(s.archived); release++ {
		all = append(all, changesOf(s, release))
	}
	for _, term := range s.Removed {
		all = append(all, onePage(s.Routes.TermPage(term), func(r *Reader) draft { return removedPage(r, term) }))
	}
	return all
}

func releasesLink(r *Reader) Link { return linkTo(toPage(route.Releases), r.Say("Releases")) }

// releaseTarget leads to a frozen specification, or to the current one for the latest release.
func releaseTarget(s *Site, release int) Target {
	if release == len(s.archived) {
		return toPage(route.Specification)
	}
	return toPage(route.Release(s.archived[release].version))
}

func archiveNotice(r *Reader) Value {
	parts := []Value{words(r.Say("This is the earlier release {version}.").Fill("version", r.edition.version)), symbol(" ")}
	if r.site.Publication.Timeline.Releases[slices.Index(r.site.archived, r.edition)].Excerpt {
		parts = append(parts, words(r.Say("It is an excerpt: a term that is missing here may still have been in it.")), symbol(" "))
	}
	return phrase(append(parts, navigation(linkTo(toPage(route.Specification), r.Say("Latest version"))))...)
}

func releasesPage(r *Reader) draft {
	page, timeline := &ReleasesPage{}, r.site.Publication.Timeline
	editions := append(slices.Clip(r.site.archived), r.site.current)
	for i, release := range slices.Backward(timeline.Releases) {
		row := Release{
			Version: release.Version, Page: releaseTarget(r.site, i), Downloads: allDownloads(editions[i]),
			Latest: !editions[i].archived, Excerpt: release.Excerpt,
		}
		for _, v := range release.Graph.Own() {
			row.Terms += len(v.Terms)
		}
		if i > 0 {
			counts := map[history.Kind]int{}
			for _, c := range timeline.Changes(i) {
				counts[c.Kind]++
			}
			row.Changes = toPage(route.ReleaseChanges(release.Version))
			row.Added, row.Changed, row.Removed = counts[history.Added], counts[history.Changed], counts[history.Removed]
		}
		page.Releases = append(page.Releases, row)
	}
	return draft{kind: "releases", title: r.Say("Releases").Value, body: page}
}

func removedPage(now *Reader, term *termgraph.Term) draft {
	archived := now.site.archived
	old := archived[slices.IndexFunc(archived, func(e *edition) bool { return e.graph.TermAt(term.IRI) == term })]
	r := now.inRelease(old).inDocument(route.Release(old.version), 0).inVocabulary(term.Vocabulary)
	return draft{kind: "removed", title: r.Name(term).Value, reader: r, body: &RemovedPage{
		IRI: term.IRI, PrefixedName: term.PrefixedName(), History: historyOf(now, term.IRI),
		Label: r.Name(term), Notice: r.Say("This term has been removed from the vocabulary."),
		Definition:  prose(r, r.First(term.ID, termgraph.Definition)),
		LastRelease: linkTo(termTarget(r, term), r.Say("Its entry in release {version}").Fill("version", old.version)),
	}}
}
