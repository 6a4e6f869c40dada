package view

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

func headerValue(r *Reader, relation termgraph.Relation) string {
	if objects := r.Graph.Objects(r.Graph.MainHeader(), relation); len(objects) > 0 {
		return text.Collapse(r.Graph.RDF.Value(objects[0]))
	}
	return ""
}

// agentNames returns the configured names, or else those of the main header's agents.
func agentNames(r *Reader, configured []string, relation termgraph.Relation) []string {
	if len(configured) > 0 {
		return configured
	}
	var names []string
	for _, id := range r.Graph.Objects(r.Graph.MainHeader(), relation) {
		name := r.Label(id).Value
		if r.Graph.RDF.Kind(id) == rdf.Literal {
			name = text.Collapse(r.Graph.RDF.Value(id))
		}
		if name != "" {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// header gives the fields at the top of the specification.
func header(r *Reader) []Field {
	var fields []Field
	if r.edition.archived {
		fields = []Field{
			statedField(r, "version", "Version", address(r.edition.version)),
			statedField(r, "latest", "Latest version", navigation(linkTo(toPage(route.Specification), siteTitle(r)))),
		}
	} else {
		fields = currentHeader(r)
	}
	if len(r.site.archived) > 0 {
		fields = append(fields, statedField(r, "history", "Version history", navigation(releasesLink(r))))
	}
	return fields
}

// currentHeader lets the configuration outrank the vocabulary.
func currentHeader(r *Reader) []Field {
	document, main := r.site.Publication.Project.Document, r.Graph.MainHeader()
	var stated []arranged
	if main != rdf.None {
		stated = describe(r, main)
	}
	of := func(relation termgraph.Relation, configured ...string) Field {
		field := statedField(r, relation.Key(), relation.Title(), addresses(configured...)...)
		if i := slices.IndexFunc(stated, func(f arranged) bool { return f.Relation == relation }); i >= 0 && field.Values == nil {
			for _, choice := range stated[i].choices {
				field.Values = append(field.Values, briefValue(r, stated[i].Field, choice))
			}
		}
		return field
	}
	identifier, status := cmp.Or(document.Identifier, r.Graph.RDF.Value(main)), of(termgraph.Status)
	if document.Status != "" {
		status.Values = []Value{prose(r, r.Translate(translation.SiteSubject, "status", document.Status))}
	}
	return slices.DeleteFunc([]Field{
		of(termgraph.Creator, document.Creators...),
		of(termgraph.Contributor),
		of(termgraph.Publisher, document.Publisher),
		statedField(r, "identifier", "Identifier", addresses(identifier)...),
		of(termgraph.Version, document.Version),
		of(termgraph.Created),
		of(termgraph.Issued, document.Issued),
		of(termgraph.Modified),
		of(termgraph.VersionIRI),
		statedField(r, "latest", "Latest version", addresses(document.Latest)...),
		of(termgraph.PreviousVersion, document.Previous),
		status,
		of(termgraph.License, document.License),
		of(termgraph.Rights),
		of(termgraph.Imports),
		statedField(r, "citeAs", "Cite as", sentence(citeAs(r, identifier))...),
	}, func(field Field) bool { return len(field.Values) == 0 })
}

// addresses gives the configured values that are not empty, each as a link if it is one.
func addresses(configured ...string) []Value {
	var values []Value
	for _, value := range configured {
		if value != "" {
			values = append(values, address(value))
		}
	}
	return values
}

// sentence joins the parts of a citation, each of which may run its own way, into one value or none.
func sentence(parts []string) []Value {
	var joined []Value
	for i, part := range parts {
		if i > 0 {
			joined = append(joined, symbol(". "))
		}
		joined = append(joined, Value{Form: Isolated, Parts: []Value{symbol(part)}})
	}
	if joined == nil {
		return nil
	}
	return []Value{phrase(joined...)}
}

// citeAs gives the creators, title, version, date and identifier, if enough of that is known.
func citeAs(r *Reader, identifier string) []string {
	document := r.site.Publication.Project.Document
	if document.CiteAs != "" {
		return []string{document.CiteAs}
	}
	creators := agentNames(r, document.Creators, termgraph.Creator)
	if len(creators) == 0 && document.Publisher != "" {
		creators = []string{document.Publisher}
	} else if len(creators) == 0 {
		creators = agentNames(r, nil, termgraph.Publisher)
	}
	if len(creators) == 0 || identifier == "" {
		return nil
	}
	version := cmp.Or(document.Version, headerValue(r, termgraph.Version))
	if version != richtext.Summary(version, "", 24) { // a remark, not a number
		version = ""
	}
	date := cmp.Or(document.Issued, headerValue(r, termgraph.Modified), headerValue(r, termgraph.Issued))
	date, _, _ = strings.Cut(date, "T")
	var parts []string
	for _, part := range []string{strings.Join(creators, "; "), siteTitle(r).Value, version, date} {
		if part != "" {
			parts = append(parts, strings.TrimSuffix(part, "."))
		}
	}
	return append(parts, cmp.Or(document.Identifier, headerValue(r, termgraph.VersionIRI), identifier))
}
