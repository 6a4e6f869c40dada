package view

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// IndexRow is one section in the index of terms.
type IndexRow struct {
	Section Link
	Anchor  string // set where the section has no other place on the page
	Count   int
	Terms   []IndexTerm
	More    *Link
}

// IndexTerm is a link in the index. Where the term has no entry on the page, the link answers to
// its anchors.
type IndexTerm struct {
	Link
	Anchor, IRIAnchor string
}

// specificationSeries is the front page: all entries, or an index to the term pages if they are too many.
func specificationSeries(s *Site) Series {
	return onePage(route.Specification, func(r *Reader) draft {
		if s.current.isLarge() {
			return specificationDraft(r, indexOnly(r))
		}
		return specificationPart(r.inDocument(route.Specification, 1))
	})
}

func specificationDraft(r *Reader, d *Document) draft {
	page := draft{
		kind: "specification", description: r.Summary(description(r), 2*summaryLength).Value,
		downloads: allDownloads(r.edition), reader: r, body: d,
	}
	if r.edition.archived {
		page.title, page.crumbs = r.edition.version, []Link{releasesLink(r)}
	}
	return page
}

func specificationContents(r *Reader, d *Document) []Link {
	contents := append(d.openingLinks(),
		linkTo(toAnchor(d.IDs.Vocabularies), r.Say("Namespaces")), linkTo(toAnchor(d.IDs.Key), r.Say("Key to the fields")))
	if !d.Large {
		for _, section := range r.edition.sections {
			contents = append(contents, sectionLink(r, section))
		}
	}
	return append(contents, d.closingLinks(r)...)
}

// specificationPart gives one part of a document of entries: the whole of a small current release,
// or some of an earlier one.
func specificationPart(r *Reader) draft {
	d := newDocument(r, r.part, len(r.edition.parts))
	if d.Front {
		d.Contents = specificationContents(r, d)
	}
	for _, c := range r.edition.parts[r.part-1] {
		section, terms := r.edition.sections[c.section], r.Siblings(c.terms)
		shown := newSection(r, section, terms)
		row := IndexRow{Section: linkTo(toAnchor(shown.Anchor), shown.Title), Count: len(section.Terms)}
		for _, term := range terms {
			row.Terms = append(row.Terms, IndexTerm{Link: bareTermLink(r, term)})
		}
		d.Index, d.Sections = append(d.Index, row), append(d.Sections, shown)
	}
	return specificationDraft(r, d)
}

// indexOnly is the specification of a large vocabulary.
func indexOnly(r *Reader) *Document {
	d := newDocument(r, 1, 1)
	d.Large, d.FarAnchors = true, farAnchors(r.site)
	d.Contents = specificationContents(r, d)
	share := max(1, r.site.listSize()/linksPerEntry/len(r.edition.sections))
	for _, section := range r.edition.sections {
		terms, anchor := r.language.sorted(listKey{section: section}), r.edition.routes.SectionAnchor(section.ID)
		row := IndexRow{Section: linkTo(toAnchor(anchor), sectionTitle(r, section)), Anchor: anchor, Count: len(terms)}
		if r.site.isHuge() {
			row.Section.Target = toPage(route.SectionList(section.ID))
			terms, row.More = partOf(terms, 1, share), more(r, row.Section.Target, len(terms)-share)
		}
		for _, term := range terms {
			row.Terms = append(row.Terms, anchoredTerm(r, term))
		}
		d.Index = append(d.Index, row)
	}
	return d
}

func anchoredTerm(r *Reader, term *termgraph.Term) IndexTerm {
	anchored := IndexTerm{Link: bareTermLink(r, term), Anchor: r.edition.routes.Anchor(term)}
	if whole := route.IRIAnchor(term); whole != anchored.Anchor {
		anchored.IRIAnchor = whole
	}
	return anchored
}
