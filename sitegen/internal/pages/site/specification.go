package site

import (
	"html/template"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// indexSeparator is no comma, since labels have those.
const indexSeparator = " · "

// documentView is the data of specification.html and print.html.
type documentView struct {
	words
	Title, Description template.HTML
	Archived           template.HTML // the notice on an earlier release
	Header             []field
	Downloads          []downloadGroup
	Front, Back        bool // whether this part holds the front matter, and the back matter
	Large              bool // the terms are links to their pages, and there are no Sections
	Pager              template.HTML
	IDs                landmarks
	Contents           []link
	Index              []indexRow
	AnchorIndex        string // where a script finds the page of a term that has no entry here
	AnchorShards       int
	IntroductionTitle  template.HTML
	Introduction       template.HTML
	Vocabularies       []vocabularyRow
	Key                []field
	Annotated          bool // the project has annotations
	Sections           []sectionView
	Bibliography       []reference
}

// landmarks are the ids of the parts of a document that are not terms.
type landmarks struct{ Downloads, Index, Introduction, Scope, Vocabularies, Terms, Key, Annex, Bibliography string }

type indexRow struct {
	Href         string
	Title, Terms template.HTML
	Count        int
}

type vocabularyRow struct {
	Prefix, Namespace, Href string
	Title                   template.HTML
	Count                   int
	Downloads               []download
}

type sectionView struct {
	ID, Number string
	Title      template.HTML
	Foreign    bool
	Entries    []entry
}

func (s *Site) addSpecification() {
	s.addPage(route.Specification, func(p *page) (layout, error) {
		if s.current.isLarge() {
			return p.indexPage()
		}
		return p.specificationPage(route.Specification, 1, "")
	})
	if !s.isHuge() {
		return
	}
	for _, section := range s.current.sections {
		size := s.listSize()
		s.addParts(route.SectionList(section.ID), partCount(len(section.Terms), size), func(p *page, part int, pager template.HTML) (layout, error) {
			title := p.sectionTitle(section)
			view := listView{words: p.words(), Title: p.html(title), Pager: pager}
			view.Groups = []listGroup{{Items: p.termItems(partOf(p.lang.sorted(listKey{section: section}), part, size))}}
			return p.render(layout{kind: "list", title: title.Value}, view)
		})
	}
}

// isHuge reports whether even the links to all terms are too many for one page.
func (s *Site) isHuge() bool { return len(s.pub.Graph.Terms) > s.listSize() }

func (p *page) sectionTitle(section *termgraph.Section) locale.Text {
	if section.Configured {
		return p.Translate(translation.SectionSubject(section.ID), "title", section.Title)
	}
	title := p.Say(section.Title)
	if section.Vocabulary != nil {
		title.Value += " (" + section.Vocabulary.Prefix + ")"
	}
	return title
}

// newDocument fills what the specification and the print edition have in common.
func (p *page) newDocument(part, parts int, pager template.HTML) *documentView {
	id := p.edition.routes.Landmark
	view := &documentView{
		words: p.words(), Title: p.html(p.siteTitle()), Front: part == 1, Back: part == parts, Pager: pager,
		IDs: landmarks{id("downloads"), id("index"), id("introduction"), id("scope"), id("vocabularies"), id("terms"), id("key"), id("annex"), id("bibliography")},
	}
	if p.edition.archived {
		view.Archived = p.archiveNotice()
	}
	if view.Front {
		view.Header, view.Downloads, view.Key = p.header(), p.documentDownloads(), p.key()
		view.Annotated = !p.edition.archived && len(p.site.pub.Project.AnnotationFiles) > 0
		if description := p.description(); description.Value != "" {
			view.Description = p.Prose(description).Take()
		}
		view.IntroductionTitle, view.Introduction = p.introduction()
		for _, v := range p.Graph.Own() {
			row := vocabularyRow{Prefix: v.Prefix, Namespace: v.Namespace, Href: p.VocabularyHref(v), Title: p.html(p.vocabularyTitle(v)), Count: len(v.Terms)}
			if !p.edition.archived {
				row.Downloads = p.vocabularyDownloads(v)
			}
			view.Vocabularies = append(view.Vocabularies, row)
		}
	}
	if view.Back {
		view.Bibliography = p.references()
	}
	return view
}

// inDocument returns the link to an anchor in one part of the document.
func (p *page) inDocument(part int, anchor string) string {
	if part == p.part || p.document == "" {
		return route.Fragment(anchor)
	}
	return p.pageHref(route.Part(p.document, part)) + route.Fragment(anchor)
}

// sectionHref returns the link to where a section starts in the document.
func (p *page) sectionHref(section *termgraph.Section) string {
	first := p.edition.partOf[section.Terms[0].Index]
	for _, term := range section.Terms {
		first = min(first, p.edition.partOf[term.Index])
	}
	return p.inDocument(int(first), p.edition.routes.SectionAnchor(section.ID))
}

func (p *page) contents(view *documentView) []link {
	var contents []link
	if view.Introduction != "" {
		contents = append(contents, link{route.Fragment(view.IDs.Introduction), view.IntroductionTitle})
	}
	contents = append(contents, link{route.Fragment(view.IDs.Vocabularies), view.Say("Namespaces")}, link{route.Fragment(view.IDs.Key), view.Say("Key to the fields")})
	if !view.Large {
		for _, section := range p.edition.sections {
			contents = append(contents, link{p.sectionHref(section), p.html(p.sectionTitle(section))})
		}
	}
	if len(p.edition.bibliography()) > 0 {
		contents = append(contents, link{p.inDocument(len(p.edition.parts), view.IDs.Bibliography), view.Say("Bibliography")})
	}
	return contents
}

// specificationPage gives one part of a document of entries: the whole of a small current release,
// or some of an earlier one.
func (p *page) specificationPage(document string, part int, pager template.HTML) (layout, error) {
	p.document, p.part = document, part
	view := p.newDocument(part, len(p.edition.parts), pager)
	if view.Front {
		view.Contents = p.contents(view)
	}
	for _, c := range p.edition.parts[part-1] {
		section, terms := p.edition.sections[c.section], p.Siblings(c.terms)
		shown := sectionView{ID: p.edition.routes.SectionAnchor(section.ID), Title: p.html(p.sectionTitle(section)), Foreign: section.Foreign}
		for i, term := range terms {
			if i > 0 {
				p.Raw(indexSeparator)
			}
			p.BareTerm(term, "")
		}
		view.Index = append(view.Index, indexRow{route.Fragment(shown.ID), shown.Title, p.Take(), len(section.Terms)})
		for _, term := range terms {
			shown.Entries = append(shown.Entries, p.entryOf(term))
		}
		view.Sections = append(view.Sections, shown)
	}
	return p.renderSpecification(view)
}

// indexPage is the specification of a large vocabulary: its terms are links to their pages, and
// still answer to their anchors.
func (p *page) indexPage() (layout, error) {
	view := p.newDocument(1, 1, "")
	view.Large = true
	view.Contents = p.contents(view)
	view.AnchorIndex, view.AnchorShards = p.anchorIndex()
	share := max(1, p.site.listSize()/linksPerEntry/len(p.edition.sections))
	for _, section := range p.edition.sections {
		terms := p.lang.sorted(listKey{section: section})
		shown := terms
		if p.site.isHuge() {
			shown = partOf(terms, 1, share)
		}
		p.Raw(`<span id="`).Escaped(p.edition.routes.SectionAnchor(section.ID)).Raw(`"></span>`)
		for i, term := range shown {
			if i > 0 {
				p.Raw(indexSeparator)
			}
			p.anchoredTerm(term)
		}
		href := route.Fragment(p.edition.routes.SectionAnchor(section.ID))
		if p.site.isHuge() {
			if href = p.pageHref(route.SectionList(section.ID)); len(shown) < len(terms) {
				p.Raw(" ").More(href, len(terms)-len(shown))
			}
		}
		links := p.Take()
		view.Index = append(view.Index, indexRow{href, p.html(p.sectionTitle(section)), links, len(terms)})
	}
	return p.renderSpecification(view)
}

// anchoredTerm prints a link to a term that answers to both of the term's anchors.
func (p *page) anchoredTerm(term *termgraph.Term) {
	anchor := p.edition.routes.Anchor(term)
	if whole := route.IRIAnchor(term); whole != anchor {
		p.Raw(`<span id="`).Escaped(whole).Raw(`">`)
		defer p.Raw("</span>")
	}
	p.BareTerm(term, anchor)
}

func (p *page) renderSpecification(view *documentView) (layout, error) {
	l := layout{kind: "specification", description: p.Summary(p.description(), 2*summaryLength).Value, data: p.allDownloads()}
	if p.edition.archived {
		l.title, l.crumbs = p.edition.version, []link{p.linkTo(route.Releases, p.Say("Releases"))}
	}
	return p.render(l, view)
}

// landmarkNames are the ids that a heading of the introduction must not take.
var landmarkNames = []string{"main", "downloads", "index", "introduction", "scope", "vocabularies", "terms", "key", "annex", "bibliography"}
