package view

import (
	"net/url"
	"slices"
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
)

// siteTitle is the configured title, or else the main ontology's. That of several ontologies is their
// folder's name or, if they were named one by one, the first of their titles.
func siteTitle(r *Reader) Text {
	if title := r.site.Publication.Project.Title; title != "" {
		return r.Translate(translation.SiteSubject, "title", title)
	}
	if title := r.Label(r.Graph.MainHeader()); title.Value != "" {
		return title
	}
	ontologies := slices.DeleteFunc(slices.Clone(r.Graph.Own()), func(v *termgraph.Vocabulary) bool { return len(v.Headers) == 0 })
	if name := r.site.Publication.Project.Name; name != "" && len(ontologies) > 1 {
		return Text{Value: name}
	}
	var titles []Text
	for _, v := range r.Graph.Own() {
		subjects := slices.Clone(v.Headers[:min(1, len(v.Headers))])
		for _, term := range v.Terms {
			if term.Kinds.Has(termgraph.ConceptScheme) && len(v.Headers) == 0 {
				subjects = append(subjects, term.ID)
			}
		}
		for _, id := range subjects {
			if title := r.Label(id); title.Value != "" {
				titles = append(titles, title)
			}
		}
	}
	if name := r.site.Publication.Project.Name; titles == nil && name != "" && len(r.Graph.Own()) > 1 {
		return Text{Value: name}
	} else if titles == nil {
		return vocabularyTitle(r, r.Graph.Vocabularies[0])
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

func vocabularyTitle(r *Reader, v *termgraph.Vocabulary) Text {
	for _, header := range v.Headers {
		if title := r.Label(header); title.Value != "" {
			return title
		}
	}
	if address, err := url.Parse(v.Namespace); err == nil && address.Host != "" && len(address.Path) <= 1 {
		return Text{Value: address.Host} // as schema.org is known
	}
	return Text{Value: v.Prefix}
}

// description is the configured one, or else the vocabulary's own.
func description(r *Reader) Text {
	if description := r.site.Publication.Project.Description; description != "" && !r.edition.archived {
		return r.Translate(translation.SiteSubject, "description", description)
	}
	return r.First(r.Graph.MainHeader(), termgraph.Definition)
}
