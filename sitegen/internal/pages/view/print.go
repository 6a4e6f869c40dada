package view

import (
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// firstSectionClause is the number, within clause 3, of the first section of terms. As in ISO's
// terminology standards, two subclauses of conventions come before it.
const firstSectionClause = 3

func sectionNumber(section int) string { return "3." + strconv.Itoa(firstSectionClause+section) }

// printSeries is the numbered edition.
func printSeries(s *Site) Series {
	return Series{route.Print, len(s.current.parts), func(r *Reader, part int) draft {
		r = r.inDocument(route.Print, part)
		d := newDocument(r, part, len(r.edition.parts))
		if d.Numbered = true; d.Front {
			d.Contents = printContents(r, d)
		}
		for _, c := range r.edition.parts[part-1] {
			shown := newSection(r, c, c.terms)
			shown.Number = sectionNumber(c.section)
			for i := range shown.Entries {
				shown.Entries[i].Number = shown.Number + "." + strconv.Itoa(c.skipped+i+1)
			}
			d.Sections = append(d.Sections, shown)
		}
		return draft{kind: "print", title: r.Say("Print edition").Value, downloads: allDownloads(r.edition), reader: r, body: d}
	}}
}

func printContents(r *Reader, d *Document) []Link {
	contents := d.openingLinks()
	add := func(number string, link Link) {
		link.Number = number
		contents = append(contents, link)
	}
	add("1", linkTo(toAnchor(d.IDs.Scope), r.Say("Scope")))
	add("2", linkTo(toAnchor(d.IDs.Vocabularies), r.Say("Namespaces")))
	add("3", linkTo(toAnchor(d.IDs.Terms), r.Say("Terms and definitions")))
	add("3.1", linkTo(toAnchor(d.IDs.Terms), r.Say("General")))
	add("3.2", linkTo(toAnchor(d.IDs.Key), r.Say("Key to the fields")))
	for i, section := range r.edition.sections {
		add(sectionNumber(i), sectionLink(r, section))
	}
	add("", linkTo(toAnchor(d.IDs.Annex), r.Say("Annex A (informative): names and URIs")))
	return append(contents, d.closingLinks(r)...)
}
