package site

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

func (p *page) headerValue(relation termgraph.Relation) string {
	if objects := p.Graph.Objects(p.Graph.MainHeader(), relation); len(objects) > 0 {
		return text.Collapse(p.Graph.RDF.Value(objects[0]))
	}
	return ""
}

// names returns the configured names, or else those of the main header's agents.
func (p *page) names(configured []string, relation termgraph.Relation) []string {
	if len(configured) > 0 {
		return configured
	}
	var names []string
	for _, id := range p.Graph.Objects(p.Graph.MainHeader(), relation) {
		name := p.Label(id).Value
		if p.Graph.RDF.Kind(id) == rdf.Literal {
			name = text.Collapse(p.Graph.RDF.Value(id))
		}
		if name != "" {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// siteTitle is the configured title, or else the vocabularies'.
func (p *page) siteTitle() locale.Text {
	if title := p.site.pub.Project.Title; title != "" {
		return p.Translate(translation.SiteSubject, "title", title)
	}
	if title := p.Label(p.Graph.MainHeader()); title.Value != "" {
		return title
	}
	var titles []locale.Text
	for _, v := range p.Graph.Own() {
		subjects := slices.Clone(v.Headers[:min(1, len(v.Headers))])
		for _, term := range v.Terms {
			if term.Kinds.Has(termgraph.ConceptScheme) && len(v.Headers) == 0 {
				subjects = append(subjects, term.ID)
			}
		}
		for _, id := range subjects {
			if title := p.Label(id); title.Value != "" {
				titles = append(titles, title)
			}
		}
	}
	if titles == nil {
		return p.vocabularyTitle(p.Graph.Vocabularies[0])
	}
	const most = 3
	joined := titles[0]
	for _, next := range titles[1:min(len(titles), most)] {
		if joined.Value += " · " + next.Value; next.Language != joined.Language {
			joined.Language = ""
		}
	}
	if len(titles) > most {
		joined.Value += " (+" + strconv.Itoa(len(titles)-most) + ")"
	}
	return joined
}

func (p *page) vocabularyTitle(v *termgraph.Vocabulary) locale.Text {
	for _, header := range v.Headers {
		if title := p.Label(header); title.Value != "" {
			return title
		}
	}
	if address, err := url.Parse(v.Namespace); err == nil && address.Host != "" && len(address.Path) <= 1 {
		return locale.Text{Value: address.Host} // as schema.org is known
	}
	return locale.Text{Value: v.Prefix}
}

// description is the configured one, or else the vocabulary's own.
func (p *page) description() locale.Text {
	if description := p.site.pub.Project.Description; description != "" && !p.edition.archived {
		return p.Translate(translation.SiteSubject, "description", description)
	}
	return p.First(p.Graph.MainHeader(), termgraph.Definition)
}

// headerBuilder fills the document's header, where the configuration outranks the vocabulary.
type headerBuilder struct {
	*page
	stated []arranged
	fields []field
}

// printed adds a row of what was just printed.
func (h *headerBuilder) printed(key, title string) {
	values := "<dd>" + h.Take() + "</dd>"
	h.fields = append(h.fields, field{key, h.words().Say(title), values})
}

func (h *headerBuilder) row(key, title, value string) {
	if value != "" {
		h.Address(value)
		h.printed(key, title)
	}
}

func (h *headerBuilder) relation(relation termgraph.Relation, configured ...string) {
	if configured = slices.DeleteFunc(slices.Clone(configured), func(value string) bool { return value == "" }); len(configured) > 0 {
		for i, value := range configured {
			if i > 0 {
				h.Raw("</dd><dd>")
			}
			h.Address(value)
		}
		h.printed(relation.Key(), relation.Title())
		return
	}
	if i := slices.IndexFunc(h.stated, func(f arranged) bool { return f.Relation == relation }); i >= 0 {
		for n, choice := range h.stated[i].choices {
			if n > 0 {
				h.Raw("</dd><dd>")
			}
			h.Brief(h.stated[i].Field, choice)
		}
		h.printed(relation.Key(), relation.Title())
	}
}

// header gives the fields at the top of the specification.
func (p *page) header() []field {
	h := &headerBuilder{page: p}
	if main := p.Graph.MainHeader(); main != rdf.None {
		p.Near, h.stated = p.Graph.DescribedBy(main), p.arrange(main)
	}
	if p.edition.archived {
		h.row("version", "Version", p.edition.version)
		h.link(route.Specification, p.siteTitle())
		h.printed("latest", "Latest version")
	} else {
		h.configured()
	}
	if len(p.site.archived) > 0 {
		h.link(route.Releases, p.Say("Releases"))
		h.printed("history", "Version history")
	}
	return h.fields
}

func (h *headerBuilder) link(path string, text locale.Text) {
	h.Raw(`<a href="`, h.pageHref(path), `">`).Words(text).Raw("</a>")
}

func (h *headerBuilder) configured() {
	document := h.site.pub.Project.Document
	identifier := cmp.Or(document.Identifier, h.Graph.RDF.Value(h.Graph.MainHeader()))
	h.relation(termgraph.Creator, document.Creators...)
	h.relation(termgraph.Contributor)
	h.relation(termgraph.Publisher, document.Publisher)
	h.row("identifier", "Identifier", identifier)
	h.relation(termgraph.Version, document.Version)
	h.relation(termgraph.Created)
	h.relation(termgraph.Issued, document.Issued)
	h.relation(termgraph.Modified)
	h.relation(termgraph.VersionIRI)
	h.row("latest", "Latest version", document.Latest)
	h.relation(termgraph.PreviousVersion, document.Previous)
	if document.Status != "" {
		h.Prose(h.Translate(translation.SiteSubject, "status", document.Status))
		h.printed(termgraph.Status.Key(), termgraph.Status.Title())
	} else {
		h.relation(termgraph.Status)
	}
	h.relation(termgraph.License, document.License)
	h.relation(termgraph.Rights)
	h.relation(termgraph.Imports)
	if parts := h.citation(identifier); len(parts) > 0 {
		for i, part := range parts {
			if h.Raw("<bdi>").Escaped(part).Raw("</bdi>"); i < len(parts)-1 {
				h.Raw(". ")
			}
		}
		h.printed("citeAs", "Cite as")
	}
}

// citation gives the creators, title, version, date and identifier, if enough of that is known.
func (p *page) citation(identifier string) []string {
	document := p.site.pub.Project.Document
	if document.CiteAs != "" {
		return []string{document.CiteAs}
	}
	creators := p.names(document.Creators, termgraph.Creator)
	if len(creators) == 0 && document.Publisher != "" {
		creators = []string{document.Publisher}
	} else if len(creators) == 0 {
		creators = p.names(nil, termgraph.Publisher)
	}
	if len(creators) == 0 || identifier == "" {
		return nil
	}
	version := cmp.Or(document.Version, p.headerValue(termgraph.Version))
	if version != richtext.Summary(version, "", 24) { // a remark, not a number
		version = ""
	}
	date, _, _ := strings.Cut(cmp.Or(document.Issued, p.headerValue(termgraph.Modified), p.headerValue(termgraph.Issued)), "T")
	var parts []string
	for _, part := range []string{strings.Join(creators, "; "), p.siteTitle().Value, version, date} {
		if part != "" {
			parts = append(parts, strings.TrimSuffix(part, "."))
		}
	}
	return append(parts, cmp.Or(document.Identifier, p.headerValue(termgraph.VersionIRI), identifier))
}
