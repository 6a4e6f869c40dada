package site

import (
	"bytes"
	"html/template"
	"io"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// download is a link to a file of data.
type download struct{ Title, MediaType, Href string }

// downloadGroup is one set of statements, in each syntax.
type downloadGroup struct {
	Title template.HTML
	Files []download
}

// maxSharedStatements bounds the downloads that are kept in memory, to be written more than once.
const maxSharedStatements = 100_000

func (s *Site) addDownloads() {
	g := s.pub.Graph
	statements, multilingual := sync.OnceValue(g.Statements), sync.OnceValue(s.withTranslations)
	for _, format := range syntax.Writable() {
		extension := string(format)
		// With one vocabulary and no translation files, three downloads are the same.
		writeAll := func(w io.Writer) error { return format.Write(w, g.RDF, statements(), g.Prefixes) }
		if len(g.RDF.Triples()) <= maxSharedStatements {
			writeAll = once(writeAll)
		}
		s.add(route.All(extension), writeAll)
		s.add(route.Multilingual(extension), func(w io.Writer) error {
			if translated := multilingual(); translated != nil {
				return format.Write(w, translated, translated.Triples(), g.Prefixes)
			}
			return writeAll(w)
		})
		for _, v := range g.Own() {
			s.add(s.current.routes.Download(v, extension), func(w io.Writer) error {
				if len(g.Own()) == 1 {
					return writeAll(w)
				}
				return format.Write(w, g.RDF, g.StatementsOf(v), g.Prefixes)
			})
		}
	}
	s.add(route.TermList, s.writeTermList)
	s.add(route.TermCSV, s.writeTermTable)
	s.add(route.Context, s.writeContext)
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
func (s *Site) withTranslations() *rdf.Graph {
	translations := s.pub.Translations.Statements()
	if len(translations) == 0 {
		return nil
	}
	b := rdf.NewBuilder()
	b.Copy(s.pub.Graph.RDF, s.pub.Graph.Statements())
	for _, t := range translations {
		b.Add(b.IRI([]byte(t.Subject)), b.IRI([]byte(t.Predicate)), b.Tagged([]byte(t.Text), []byte(t.Language)), 0)
	}
	return b.Graph()
}

// CheckDownloads warns of the statements that the RDF/XML downloads must leave out.
func (s *Site) CheckDownloads() diag.List {
	return syntax.CheckRDFXML(s.pub.Graph.RDF, s.pub.Graph.Statements())
}

func (p *page) download(format syntax.Syntax, path string) download {
	return download{format.Title(), format.MediaType(), p.fileHref(path)}
}

func (p *page) downloads(path func(extension string) string) []download {
	var files []download
	for _, format := range syntax.Writable() {
		files = append(files, p.download(format, path(string(format))))
	}
	return files
}

func (p *page) allDownloads() []download {
	if p.edition.archived {
		return p.downloads(func(extension string) string { return route.ReleaseDownload(p.edition.version, extension) })
	}
	return p.downloads(route.All)
}

func (p *page) vocabularyDownloads(v *termgraph.Vocabulary) []download {
	if v.Foreign {
		return p.allDownloads()
	}
	return p.downloads(func(extension string) string { return p.edition.routes.Download(v, extension) })
}

func (p *page) documentDownloads() []downloadGroup {
	say := p.words().Say
	groups := []downloadGroup{{say("All statements"), p.allDownloads()}}
	if p.edition.archived {
		return groups
	}
	if len(p.site.pub.Translations.Languages()) > 0 {
		groups = append(groups, downloadGroup{say("With translations"), p.downloads(route.Multilingual)})
	}
	return append(groups, downloadGroup{say("List of terms"), []download{
		{"CSV", "text/csv", p.fileHref(route.TermCSV)},
		{"JSON", "application/json", p.fileHref(route.TermList)},
		{p.Say("JSON-LD context").Value, syntax.JSONLD.MediaType(), p.fileHref(route.Context)},
	}})
}
