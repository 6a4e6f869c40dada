package site

import (
	"io"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/html"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/listing"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/theme"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// addPages adds every page and diagram in every language, and the sitemap.
func (t *table) addPages(s *view.Site, look *theme.Theme) {
	var writers []*html.Writer
	for _, l := range s.Languages {
		writer := html.NewWriter(s, l, look)
		writers = append(writers, writer)
		for path, diagram := range view.Overviews(s, l) {
			t.add(path, func(w io.Writer) error { return writer.WriteDiagram(w, diagram()) })
		}
	}
	var listed []string
	for series := range view.Pages(s) {
		for part := 1; part <= series.Parts; part++ {
			listed = append(listed, series.Path(part))
			t.addPage(s.Languages, writers, &series, part)
		}
	}
	t.addPage(s.Languages, writers, new(view.NotFound()), 1)
	for path, write := range listing.Sitemaps(s, listed) {
		t.add(path, write)
	}
}

func (t *table) addPage(languages []*view.Language, writers []*html.Writer, series *view.Series, part int) {
	for i, l := range languages {
		writer := writers[i]
		t.add(l.Root+series.Path(part), func(w io.Writer) error {
			page, err := series.Page(l, part)
			if err != nil {
				return err
			}
			return writer.Write(w, page)
		})
	}
}
