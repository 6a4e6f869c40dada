package site

import (
	"html/template"
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// firstSectionClause is the number, within clause 3, of the first section of terms. As in ISO's
// terminology standards, two subclauses of conventions come before it.
const firstSectionClause = 3

func sectionNumber(section int) string { return "3." + strconv.Itoa(firstSectionClause+section) }

func (s *Site) addPrint() {
	s.addParts(route.Print, len(s.current.parts), (*page).printPage)
}

func (p *page) printPage(part int, pager template.HTML) (layout, error) {
	p.document, p.part = route.Print, part
	view := p.newDocument(part, len(p.edition.parts), pager)
	if view.Front {
		view.Contents = p.printContents(view)
	}
	for _, c := range p.edition.parts[part-1] {
		section := p.edition.sections[c.section]
		shown := sectionView{
			ID: p.edition.routes.SectionAnchor(section.ID), Number: sectionNumber(c.section),
			Title: p.html(p.sectionTitle(section)), Foreign: section.Foreign,
		}
		for i, term := range c.terms {
			shown.Entries = append(shown.Entries, p.clause(term, shown.Number+"."+strconv.Itoa(c.skipped+i+1)))
		}
		view.Sections = append(view.Sections, shown)
	}
	return p.render(layout{kind: "print", title: p.Say("Print edition").Value, data: p.allDownloads()}, view)
}

func (p *page) clause(term *termgraph.Term, number string) entry {
	e := p.entryOf(term)
	e.Number = number
	return e
}

func (p *page) printContents(view *documentView) []link {
	var contents []link
	add := func(href, number string, title template.HTML) {
		contents = append(contents, link{href, p.Raw(`<span class="number">`, number, "</span> ", string(title)).Take()})
	}
	if view.Introduction != "" {
		add(route.Fragment(view.IDs.Introduction), "", view.IntroductionTitle)
	}
	add(route.Fragment(view.IDs.Scope), "1", view.Say("Scope"))
	add(route.Fragment(view.IDs.Vocabularies), "2", view.Say("Namespaces"))
	add(route.Fragment(view.IDs.Terms), "3", view.Say("Terms and definitions"))
	add(route.Fragment(view.IDs.Terms), "3.1", view.Say("General"))
	add(route.Fragment(view.IDs.Key), "3.2", view.Say("Key to the fields"))
	for i, section := range p.edition.sections {
		add(p.sectionHref(section), sectionNumber(i), p.html(p.sectionTitle(section)))
	}
	add(route.Fragment(view.IDs.Annex), "", view.Say("Annex A (informative): names and URIs"))
	if len(p.edition.bibliography()) > 0 {
		add(p.inDocument(len(p.edition.parts), view.IDs.Bibliography), "", view.Say("Bibliography"))
	}
	return contents
}
