package site

import (
	"html/template"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// languageName is how a page refers to the language of a tag in the vocabulary.
type languageName struct {
	tag        string // normalized; empty if ill-formed
	text       string
	attributes string // lang, if it is well formed
	hasPages   bool
}

func (s *Site) languageName(tag string) *languageName {
	if name := s.languageNames()[tag]; name != nil {
		return name
	}
	return s.nameLanguage(tag) // of an earlier release
}

func (s *Site) nameLanguages() map[string]*languageName {
	names := map[string]*languageName{}
	for _, tag := range slices.Concat([]string{""}, s.pub.Languages, s.pub.Graph.RDF.Languages()) {
		names[tag] = s.nameLanguage(tag)
	}
	return names
}

func (s *Site) nameLanguage(tag string) *languageName {
	normal, ok := lang.Normalize(tag)
	if !ok {
		return &languageName{text: tag}
	}
	return &languageName{normal, lang.Name(normal), ` lang="` + normal + `"`, slices.Contains(s.pub.Languages, normal)}
}

// otherLanguages lists a subject's labels in all languages, and its text in those that have no
// pages, which would otherwise be shown nowhere.
func (p *page) otherLanguages(subject rdf.ID, fields []arranged) template.HTML {
	type row struct {
		*languageName
		field *termgraph.Field // nil for a label
		value *termgraph.Value // nil for a label from a translation file
		words locale.Text
	}
	rows := make([]row, 0, len(p.site.languages))
	for i := range fields {
		f := &fields[i]
		for j := range f.Values {
			value := &f.Values[j]
			tag := p.Graph.RDF.Language(value.ID)
			if value.Form != termgraph.Text || tag == "" {
				continue
			}
			switch name := p.site.languageName(tag); {
			case f.Relation == termgraph.Label:
				rows = append(rows, row{name, nil, value, locale.Text{Value: p.Graph.RDF.Value(value.ID)}})
			case !name.hasPages && !slices.ContainsFunc(partOf(f.choices, 1, entryValues), func(c locale.Choice) bool { return c.Value == value }):
				rows = append(rows, row{name, &f.Field, value, p.Literal(value.ID)})
			}
		}
	}
	for _, l := range p.site.languages {
		if !l.style().IsTranslated() {
			continue
		}
		if label := l.style().Label(subject); label.Original != "" {
			rows = append(rows, row{languageName: p.site.languageName(l.tag), words: locale.Text{Value: label.Value}})
		}
	}
	if len(rows) == 0 || len(rows) == 1 && rows[0].field == nil && rows[0].words.Value == p.Label(subject).Value {
		return ""
	}
	slices.SortStableFunc(rows, func(a, b row) int { return strings.Compare(a.tag, b.tag) })
	for i, r := range rows {
		if i == 0 || r.text != rows[i-1].text {
			p.Raw("<dt", r.attributes, ">").Escaped(r.text).Raw("</dt>")
		}
		if p.Raw("<dd>"); r.field == nil {
			p.Raw("<bdi", r.attributes, ">").Escaped(text.Collapse(r.words.Value)).Raw("</bdi>")
		} else {
			p.Raw("<small>").Heading(*r.field).Raw("</small> ").Choice(*r.field, locale.Choice{Value: r.value, Text: r.words})
		}
		p.Raw("</dd>")
	}
	return p.Take()
}
