package site

import (
	"cmp"
	"html/template"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// A page describes itself as DCMI recommends for <meta> and <link>, less the scheme and profile
// attributes, which HTML5 has dropped.

func (p *page) meta(name, content string) {
	if content != "" {
		p.Raw(`<meta name="`, name, `" content="`).Escaped(content).Raw(`">`)
	}
}

func (p *page) relation(rel, iri string) {
	if href, safe := richtext.Href(iri); safe {
		p.Raw(`<link rel="`, rel, `" href="`).Escaped(href).Raw(`">`)
	}
}

// sharedRecord gives what is the same for every page of a language.
func (p *page) sharedRecord() template.HTML {
	document := p.site.pub.Project.Document
	p.relation("schema.DC", rdf.DC)
	p.relation("schema.DCTERMS", rdf.DCTerms)
	p.meta("DC.language", p.Tag)
	p.meta("DC.type", "Text")
	p.meta("DC.format", "text/html")
	const mostCreators = 5
	for _, creator := range partOf(p.names(document.Creators, termgraph.Creator), 1, mostCreators) {
		p.meta("DC.creator", creator)
	}
	p.meta("DC.publisher", document.Publisher)
	p.meta("DCTERMS.issued", document.Issued)
	p.relation("DCTERMS.license", cmp.Or(document.License, p.headerValue(termgraph.License)))
	return p.Take()
}

func (p *page) head(l layout, f *frame) template.HTML {
	base, self := p.site.pub.Project.BaseURL, route.Escape(p.path)
	p.Raw(string(f.record))
	p.meta("DC.title", cmp.Or(l.title, f.title))
	p.meta("DC.description", l.description)
	p.meta("description", l.description)
	if l.term != nil {
		p.relation("DCTERMS.subject", l.term.IRI)
	} else if l.vocabulary != nil {
		p.relation("DCTERMS.subject", l.vocabulary.Namespace)
	}
	if p.path == route.NotFound {
		p.meta("robots", "noindex")
		return p.Take()
	}
	if base != "" {
		p.meta("DC.identifier", base+p.lang.root+self)
		p.relation("canonical", base+p.lang.root+self)
	}
	// Search engines take only whole addresses here, so those are given where they are known.
	for _, other := range p.site.languages {
		p.Raw(`<link rel="alternate" hreflang="`, other.tag, `" href="`).Escaped(cmp.Or(base, p.root)).Raw(other.root, self, `">`)
	}
	for _, d := range l.data {
		p.Raw(`<link rel="alternate" type="`, d.MediaType, `" href="`, d.Href, `">`)
	}
	return p.Take()
}
