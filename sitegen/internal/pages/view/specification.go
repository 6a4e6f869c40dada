package view

import (
	"slices"
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// IndexRow is one section in the index of terms.
type IndexRow struct {
	Section Link
	Anchors []string // of the sections that have no other place on the page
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
	if !r.edition.archived {
		page.aliases = recordAnchors(r.site, nil)
	} else {
		page.title, page.crumbs = r.edition.version, []Link{releasesLink(r)}
	}
	return page
}

func specificationContents(r *Reader, d *Document) []Link {
	contents := append(d.openingLinks(),
		linkTo(toAnchor(d.IDs.Vocabularies), r.Say("Namespaces")), linkTo(toAnchor(d.IDs.Key), r.Say("Key to the fields")))
	d.Numbered = r.edition.hasChapters()
	for i, section := range r.edition.sections {
		link := sectionLink(r, section)
		if d.Numbered {
			link.Number = strconv.Itoa(i + 1)
		}
		if !d.Large || d.Numbered || section.Text != "" {
			contents = append(contents, link)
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
	if !r.edition.archived && r.site.Redirects.Anchors != nil {
		d.FarAnchors = farAnchors(r.site) // for those that lead to no entry
	}
	isHere := func(term *termgraph.Term) bool { return int(r.edition.partOf[term.Index]) == r.part }
	here := func(section *termgraph.Section) []*termgraph.Term {
		return slices.DeleteFunc(slices.Clone(inReadingOrder(r, section)), func(term *termgraph.Term) bool { return !isHere(term) })
	}
	for _, c := range r.edition.parts[r.part-1] {
		d.addSection(r, c, here(r.edition.sections[c.section]))
	}
	for _, b := range r.edition.branches {
		row := IndexRow{Section: linkTo(sectionLink(r, b.first()).Target, sectionTitle(r, b.Section)), Count: len(b.Terms)}
		for _, term := range here(b.Section) {
			row.Terms = append(row.Terms, IndexTerm{Link: termLink(r, term)})
		}
		if row.Terms != nil {
			d.Index = append(d.Index, row)
		}
	}
	return specificationDraft(r, d)
}

func (d *Document) addSection(r *Reader, c chunk, terms []*termgraph.Term) {
	shown := newSection(r, c, terms)
	if r.edition.hasChapters() {
		shown.Number = strconv.Itoa(c.section + 1)
	}
	if !r.edition.archived {
		shown.TreePath = r.site.tree.pathToSection(r.edition.sections[c.section])
		for i, term := range terms {
			shown.Entries[i].TreePath = r.language.treeRows().pathTo(term)
		}
	}
	d.Sections = append(d.Sections, shown)
}

// indexOnly is the specification of a large vocabulary.
func indexOnly(r *Reader) *Document {
	d := newDocument(r, 1, 1)
	d.Large, d.FarAnchors = true, farAnchors(r.site)
	d.Contents = specificationContents(r, d)
	for i, section := range r.edition.sections {
		if section.Text != "" {
			d.addSection(r, chunk{section: i}, nil)
		}
	}
	share := max(1, r.site.listSize()/linksPerEntry/len(r.edition.branches))
	for _, b := range r.edition.branches {
		terms, anchor := inReadingOrder(r, b.Section), r.edition.routes.SectionAnchor(b.ID)
		row := IndexRow{Section: linkTo(toAnchor(anchor), sectionTitle(r, b.Section)), Anchors: b.aliases(r.edition), Count: len(terms)}
		if len(terms) == 0 {
			continue
		}
		if b.Text == "" {
			row.Anchors = append(row.Anchors, anchor)
		}
		if r.site.isHuge() {
			row.Section.Target = toPage(route.SectionList(b.ID))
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
	anchored := IndexTerm{Link: termLink(r, term), Anchor: r.edition.routes.Anchor(term)}
	if whole := route.IRIAnchor(term); whole != anchored.Anchor {
		anchored.IRIAnchor = whole
	}
	return anchored
}
