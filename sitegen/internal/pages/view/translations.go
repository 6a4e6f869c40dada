package view

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// TranslationsPage says how much of the vocabulary each language has.
type TranslationsPage struct {
	body
	Authority Text
	Languages []Coverage
}

// Coverage is one language's share of the texts.
type Coverage struct {
	Tag, Name, Direction          string
	Root                          string // of its pages
	Source                        bool
	Translated, Outdated, Missing int
	Total, Percent                int
	Credit                        Credit
	Catalog                       Target // its PO file, if it has translation files
}

// Credit says who translated a language and where the translation comes from.
type Credit struct {
	Names           Value
	ModelTranslated bool
}

// translationsSeries is the page of coverage by language.
func translationsSeries(s *Site) Series {
	return onePage(route.Translations, func(r *Reader) draft {
		page, translations := &TranslationsPage{Authority: authority(r)}, s.Publication.Translations
		for i, l := range s.Languages {
			row := Coverage{Tag: l.Tag, Name: l.Name, Direction: lang.Direction(l.Tag), Root: l.Root, Source: i == 0}
			if !row.Source {
				coverage := translations.Coverage(l.Tag)
				row.Translated, row.Outdated, row.Missing = coverage.Translated, coverage.Outdated, coverage.Missing
				row.Total = row.Translated + row.Outdated + row.Missing
				row.Percent, row.Credit = 100*row.Translated/max(1, row.Total), creditOf(r, l.Tag)
			}
			if slices.Contains(translations.Languages(), l.Tag) {
				row.Catalog = toFile(route.Catalog(l.Tag))
			}
			page.Languages = append(page.Languages, row)
		}
		return draft{kind: "translations", title: r.Say("Translations").Value, body: page}
	})
}

func authority(r *Reader) Text {
	return r.Say("The source language, {language}, is authoritative.").Fill("language", lang.NameIn(r.Graph.Language, r.Tag))
}

func creditOf(r *Reader, tag string) Credit {
	var credit Credit
	var said []string
	var parts []Value
	for _, c := range r.site.Publication.Translations.Catalog(tag).Credits() {
		credit.ModelTranslated = credit.ModelTranslated || c.Machine
		for _, name := range []string{c.Credit, c.Origin} {
			if name == "" || slices.Contains(said, name) {
				continue
			}
			if said = append(said, name); len(said) > 1 {
				parts = append(parts, symbol(" · "))
			}
			parts = append(parts, Value{Form: Isolated, Parts: []Value{address(name)}})
		}
	}
	credit.Names = phrase(parts...)
	return credit
}
