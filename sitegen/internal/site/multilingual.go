package site

import (
	"html/template"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/termgraph"
)

// languageName is how a page refers to the language of a tag in the vocabulary.
type languageName struct {
	tag        string // normalized; empty if ill-formed
	text       string
	attributes string // lang, if it is well formed
	hasPages   bool
}

func (s *Site) languageName(tag string) languageName {
	return s.languageNames.get(tag, func() languageName {
		normal, ok := lang.Normalize(tag)
		if !ok {
			return languageName{text: tag}
		}
		return languageName{normal, lang.Name(normal), ` lang="` + normal + `"`, slices.Contains(s.pub.Languages, normal)}
	})
}

// otherLanguages lists a subject's labels in all languages, and its text in those that have no
// pages, which would otherwise be shown nowhere.
func (p *page) otherLanguages(subject rdf.ID, fields []arranged) template.HTML {
	type row struct {
		tag   string
		field *termgraph.Field // nil for a label
		value *termgraph.Value // nil for a label from a translation file
		text  locale.Text
	}
	var rows []row
	for i := range fields {
		f := &fields[i]
		for j := range f.Values {
			value := &f.Values[j]
			tag := p.Graph.RDF.Language(value.ID)
			switch {
			case value.Form != termgraph.Text || tag == "":
			case f.Relation == termgraph.Label:
				rows = append(rows, row{tag, nil, value, p.Literal(value.ID)})
			case !p.site.languageName(tag).hasPages && !slices.ContainsFunc(partOf(f.choices, 1, entryValues), func(c locale.Choice) bool { return c.Value == value }):
				rows = append(rows, row{tag, &f.Field, value, p.Literal(value.ID)})
			}
		}
	}
	for _, l := range p.site.languages {
		if !l.style().IsTranslated() {
			continue
		}
		if label := l.style().Label(subject); label.Original != "" {
			rows = append(rows, row{tag: l.tag, text: locale.Text{Value: label.Value}})
		}
	}
	if len(rows) == 0 || len(rows) == 1 && rows[0].field == nil && rows[0].text.Value == p.Label(subject).Value {
		return ""
	}
	slices.SortStableFunc(rows, func(a, b row) int { return strings.Compare(strings.ToLower(a.tag), strings.ToLower(b.tag)) })
	for i, r := range rows {
		name := p.site.languageName(r.tag)
		if i == 0 || !strings.EqualFold(r.tag, rows[i-1].tag) {
			p.Raw("<dt", name.attributes, ">").Escaped(name.text).Raw("</dt>")
		}
		if p.Raw("<dd>"); r.field == nil {
			p.Raw("<bdi", name.attributes, ">").Escaped(locale.OneLine(r.text.Value)).Raw("</bdi>")
		} else {
			p.Raw("<small>").Heading(*r.field).Raw("</small> ").Choice(*r.field, locale.Choice{Value: r.value, Text: r.text})
		}
		p.Raw("</dd>")
	}
	return p.Take()
}
