package site

import (
	"html/template"
	"io"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// translationsView is the data of translations.html.
type translationsView struct {
	words
	Authority template.HTML
	Languages []coverageRow
}

type coverageRow struct {
	Tag, Name, Direction, Href    string
	Source                        bool
	Translated, Outdated, Missing int
	Total, Percent                int
	Credit                        template.HTML
	ModelTranslated               bool
	Catalog                       string // the link to its PO file, if it has translation files
}

func (s *Site) addTranslations() {
	withFiles := s.pub.Translations.Languages()
	for _, l := range s.languages {
		if slices.Contains(withFiles, l.tag) {
			s.add(route.Catalog(l.tag), func(w io.Writer) error { return s.pub.Translations.WritePO(w, l.tag) })
		}
	}
	s.addPage(route.Translations, func(p *page) (layout, error) {
		view := translationsView{words: p.words(), Authority: p.authority()}
		for i, l := range s.languages {
			row := coverageRow{Tag: l.tag, Name: l.name, Direction: l.style().Direction, Href: p.root + l.root + route.Specification, Source: i == 0}
			if !row.Source {
				coverage := s.pub.Translations.Coverage(l.tag)
				row.Translated, row.Outdated, row.Missing = coverage.Translated, coverage.Outdated, coverage.Missing
				row.Total = row.Translated + row.Outdated + row.Missing
				row.Percent = 100 * row.Translated / max(1, row.Total)
				row.Credit, row.ModelTranslated = p.credit(l.tag)
			}
			if slices.Contains(withFiles, l.tag) {
				row.Catalog = p.fileHref(route.Catalog(l.tag))
			}
			view.Languages = append(view.Languages, row)
		}
		return p.render(layout{kind: "translations", title: p.Say("Translations").Value}, view)
	})
}

func (p *page) authority() template.HTML {
	return p.html(p.Say("The source language, {language}, is authoritative.").Fill("language", lang.NameIn(p.Graph.Language, p.Tag)))
}

// credit says who translated a language and where the translation comes from.
func (p *page) credit(tag string) (credit template.HTML, modelTranslated bool) {
	var said []string
	for _, c := range p.site.pub.Translations.Catalog(tag).Credits() {
		modelTranslated = modelTranslated || c.Machine
		for _, text := range []string{c.Credit, c.Origin} {
			if text != "" && !slices.Contains(said, text) {
				if said = append(said, text); len(said) > 1 {
					p.Raw(" · ")
				}
				p.Raw("<bdi>").Link(text, locale.Text{Value: text}).Raw("</bdi>")
			}
		}
	}
	return p.Take(), modelTranslated
}

// describeTranslation fills in the notice on the pages of a language that has translation files.
func (p *page) describeTranslation(view *frameView) {
	if view.Translated = p.IsTranslated(); view.Translated {
		view.Authority = p.authority()
		view.Credit, view.ModelTranslated = p.credit(p.Tag)
	}
}
