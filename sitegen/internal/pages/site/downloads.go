package site

import (
	"bytes"
	"io"
	"slices"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/listing"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// maxSharedStatements bounds the downloads that are kept in memory, to be written more than once.
const maxSharedStatements = 100_000

func (t *table) addDownloads(s *view.Site) {
	pub, g := s.Publication, s.Publication.Graph
	t.addSources(pub, s.Routes)
	for _, term := range slices.Concat(g.Terms, g.Records) {
		for _, format := range s.TermSyntaxes() {
			t.add(s.Routes.TermData(term, string(format)), func(w io.Writer) error {
				return format.Write(w, g.RDF, g.StatementsAbout(term.ID), g.Prefixes)
			})
		}
	}
	for _, old := range pub.Timeline.Releases[:len(pub.Timeline.Releases)-1] {
		for _, format := range syntax.Writable() {
			t.add(route.ReleaseDownload(old.Version, string(format)), func(w io.Writer) error {
				return format.Write(w, old.Graph.RDF, old.Graph.Statements(), old.Graph.Prefixes)
			})
		}
	}
	for _, tag := range pub.Translations.Languages() {
		if slices.Contains(pub.Languages, tag) {
			t.add(route.Catalog(tag), func(w io.Writer) error { return pub.Translations.WritePO(w, tag) })
		}
	}
	t.add(route.TermList, func(w io.Writer) error { return listing.WriteJSON(w, s) })
	t.add(route.TermCSV, func(w io.Writer) error { return listing.WriteCSV(w, s) })
	t.add(route.Context, func(w io.Writer) error { return listing.WriteContext(w, s) })
}

// addSources adds the current release in each syntax: whole, translated, and by vocabulary.
func (t *table) addSources(pub *publication.Publication, routes *route.Table) {
	g := pub.Graph
	statements := sync.OnceValue(g.Statements)
	multilingual := sync.OnceValue(func() *rdf.Graph { return withTranslations(pub) })
	for _, format := range syntax.Writable() {
		extension := string(format)
		// With one vocabulary and no translation files, three downloads are the same.
		writeAll := func(w io.Writer) error { return format.Write(w, g.RDF, statements(), g.Prefixes) }
		if len(g.RDF.Triples()) <= maxSharedStatements {
			writeAll = once(writeAll)
		}
		t.add(route.All(extension), writeAll)
		t.add(route.Multilingual(extension), func(w io.Writer) error {
			if translated := multilingual(); translated != nil {
				return format.Write(w, translated, translated.Triples(), g.Prefixes)
			}
			return writeAll(w)
		})
		for _, v := range g.Own() {
			t.add(routes.Download(v, extension), func(w io.Writer) error {
				if len(g.Own()) == 1 {
					return writeAll(w)
				}
				return format.Write(w, g.RDF, g.StatementsOf(v), g.Prefixes)
			})
		}
	}
}

// once makes a file the first time that it is written, and repeats the bytes after that.
func once(write func(io.Writer) error) func(io.Writer) error {
	content := sync.OnceValues(func() (chunks, error) {
		var kept chunks
		err := write(&kept)
		return kept, err
	})
	return func(w io.Writer) error {
		data, err := content()
		for i := 0; i < len(data) && err == nil; i++ {
			_, err = w.Write(data[i])
		}
		return err
	}
}

// chunks keeps what is written to it without the copying of a buffer that grows.
type chunks [][]byte

func (c *chunks) Write(data []byte) (int, error) {
	*c = append(*c, bytes.Clone(data))
	return len(data), nil
}

// withTranslations returns the source statements and their current translations, or nil if there
// are none.
func withTranslations(pub *publication.Publication) *rdf.Graph {
	translations := pub.Translations.Statements()
	if len(translations) == 0 {
		return nil
	}
	b := rdf.NewBuilder()
	b.Copy(pub.Graph.RDF, pub.Graph.Statements())
	for _, t := range translations {
		b.Add(b.IRI([]byte(t.Subject)), b.IRI([]byte(t.Predicate)), b.Tagged([]byte(t.Text), []byte(t.Language)), 0)
	}
	return b.Graph()
}
