package site

import (
	"html/template"
	"io"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/history"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/markup"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// releasesView is the data of releases.html.
type releasesView struct {
	words
	Releases []releaseRow // the latest first
}

type releaseRow struct {
	Version, Href, ChangesHref string
	Latest, Excerpt            bool
	Terms                      int
	Added, Changed, Removed    int
	Downloads                  []download
}

// removedView is the data of removed.html.
type removedView struct {
	words
	IRI, PrefixedName         string
	Label, Notice, Definition template.HTML
	LastRelease               link
	History                   []change
}

func (s *Site) addReleases(removed []*termgraph.Term) {
	if len(s.archived) == 0 {
		return
	}
	s.addPage(route.Releases, (*page).releasesPage)
	for _, old := range s.archived {
		document := route.Release(old.version)
		s.addParts(document, len(old.parts), func(p *page, part int, pager template.HTML) (layout, error) {
			p.visit(old)
			return p.specificationPage(document, part, pager)
		})
		for _, format := range syntax.Writable() {
			s.add(route.ReleaseDownload(old.version, string(format)), func(w io.Writer) error {
				return format.Write(w, old.graph.RDF, old.graph.Statements(), old.graph.Prefixes)
			})
		}
	}
	for release := 1; release < len(s.pub.Timeline.Releases); release++ {
		s.addChanges(release)
	}
	for _, term := range removed {
		s.addPage(s.current.routes.TermPage(term), func(p *page) (layout, error) { return p.removedPage(term) })
	}
}

// visit turns the page to an earlier release.
func (p *page) visit(old *edition) {
	p.edition, p.Style = old, p.lang.archives.get(old, func() *markup.Style { return p.lang.newStyle(old) })
}

// releasePath returns the page of a release: a frozen one, or the specification for the latest.
func (s *Site) releasePath(release int) string {
	if release == len(s.archived) {
		return route.Specification
	}
	return route.Release(s.archived[release].version)
}

func (p *page) archiveNotice() template.HTML {
	p.Words(p.Say("This is the earlier release {version}.").Fill("version", p.edition.version))
	if p.site.pub.Timeline.Releases[slices.Index(p.site.archived, p.edition)].Excerpt {
		p.Raw(" ").Said("It is an excerpt: a term that is missing here may still have been in it.")
	}
	return p.Raw(` <a href="`, p.pageHref(route.Specification), `">`).Said("Latest version").Raw("</a>").Take()
}

func (p *page) releasesPage() (layout, error) {
	view := releasesView{words: p.words()}
	timeline := p.site.pub.Timeline
	for i, release := range slices.Backward(timeline.Releases) {
		row := releaseRow{Version: release.Version, Href: p.pageHref(p.site.releasePath(i)), Latest: i == len(p.site.archived), Excerpt: release.Excerpt}
		for _, v := range release.Graph.Own() {
			row.Terms += len(v.Terms)
		}
		if row.Downloads = p.allDownloads(); !row.Latest {
			row.Downloads = p.downloads(func(extension string) string { return route.ReleaseDownload(release.Version, extension) })
		}
		if i > 0 {
			counts := map[history.Kind]int{}
			for _, c := range timeline.Changes(i) {
				counts[c.Kind]++
			}
			row.ChangesHref = p.pageHref(route.ReleaseChanges(release.Version))
			row.Added, row.Changed, row.Removed = counts[history.Added], counts[history.Changed], counts[history.Removed]
		}
		view.Releases = append(view.Releases, row)
	}
	return p.render(layout{kind: "releases", title: p.Say("Releases").Value}, view)
}

// removedPage keeps the address of a term that the latest release lacks, and says so.
func (p *page) removedPage(term *termgraph.Term) (layout, error) {
	view := removedView{words: p.words(), IRI: term.IRI, PrefixedName: term.PrefixedName(), History: p.historyOf(term.IRI)}
	last := slices.IndexFunc(p.site.archived, func(e *edition) bool { return e.graph.TermAt(term.IRI) == term })
	old := p.site.archived[last]
	p.visit(old)
	p.document, p.Near = route.Release(old.version), term.Vocabulary
	view.Label, view.Notice = p.html(p.Name(term)), p.words().Say("This term has been removed from the vocabulary.")
	view.Definition = p.Prose(p.First(term.ID, termgraph.Definition)).Take()
	view.LastRelease = link{p.TermHref(term), p.html(p.Say("Its entry in release {version}").Fill("version", old.version))}
	return p.render(layout{kind: "removed", title: p.Name(term).Value}, view)
}
