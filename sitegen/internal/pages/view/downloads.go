package view

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// Download is a link to a file of data.
type Download struct {
	Title, MediaType string
	Target           Target
}

// DownloadGroup is one set of statements, in each syntax.
type DownloadGroup struct {
	Title Text
	Files []Download
}

func downloads(formats []syntax.Syntax, path func(extension string) string) []Download {
	files := make([]Download, len(formats))
	for i, format := range formats {
		files[i] = Download{format.Title(), format.MediaType(), toFile(path(string(format)))}
	}
	return files
}

// allDownloads links to every statement of a release.
func allDownloads(e *edition) []Download {
	if !e.archived {
		return downloads(syntax.Writable(), route.All)
	}
	return downloads(syntax.Writable(), func(extension string) string { return route.ReleaseDownload(e.version, extension) })
}

func vocabularyDownloads(e *edition, v *termgraph.Vocabulary) []Download {
	if v.Foreign {
		return allDownloads(e)
	}
	return downloads(syntax.Writable(), func(extension string) string { return e.routes.Download(v, extension) })
}

func documentDownloads(r *Reader) []DownloadGroup {
	groups := []DownloadGroup{{r.Say("All statements"), allDownloads(r.edition)}}
	if r.edition.archived {
		return groups
	}
	if len(r.site.Publication.Translations.Languages()) > 0 {
		groups = append(groups, DownloadGroup{r.Say("With translations"), downloads(syntax.Writable(), route.Multilingual)})
	}
	return append(groups, DownloadGroup{r.Say("List of terms"), []Download{
		{"CSV", "text/csv", toFile(route.TermCSV)},
		{"JSON", "application/json", toFile(route.TermList)},
		{r.Say("JSON-LD context").Value, syntax.JSONLD.MediaType(), toFile(route.Context)},
	}})
}
