package view

import (
	"cmp"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// record is a page's description of itself, named as DCMI recommends for <meta> and <link>.
type record []Metadata

func (r *record) text(name, text string) {
	if text != "" {
		*r = append(*r, Metadata{Name: name, Text: text})
	}
}

func (r *record) address(name, iri string) {
	if target := toOutside(iri); target.Place != Nowhere {
		*r = append(*r, Metadata{Name: name, Address: target.Path})
	}
}

// sharedRecord gives what is the same for every page of a language.
func sharedRecord(r *Reader) []Metadata {
	const mostCreators = 5
	document := r.site.Publication.Project.Document
	var all record
	all.address("schema.DC", rdf.DC)
	all.address("schema.DCTERMS", rdf.DCTerms)
	all.text("DC.language", r.Tag)
	all.text("DC.type", "Text")
	all.text("DC.format", "text/html")
	for _, creator := range partOf(newMasthead(r).names(document.Creators, termgraph.Creator), 1, mostCreators) {
		all.text("DC.creator", creator)
	}
	all.text("DC.publisher", document.Publisher)
	all.text("DCTERMS.issued", document.Issued)
	all.address("DCTERMS.license", cmp.Or(document.License, statedIRI(r.Graph, termgraph.License)))
	return all
}

func pageRecord(r *Reader, page *Page, d *draft) []Metadata {
	all := make(record, 0, 6)
	all.text("DC.title", cmp.Or(d.title, r.language.Frame().Title.Value))
	all.text("DC.description", d.description)
	all.text("description", d.description)
	all.address("DCTERMS.subject", d.subject)
	if base := r.site.Publication.Project.BaseURL; page.Unplaced {
		all.text("robots", "noindex")
	} else if base != "" {
		self := base + r.language.Root + route.Escape(page.Path)
		all.text("DC.identifier", self)
		all.address("canonical", self)
	}
	return all
}
