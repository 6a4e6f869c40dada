package site

import (
	"encoding/json"
	"io"
	"path/filepath"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/theme"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// addAssets adds the static files, those beside the Markdown pages, and the data of the scripts.
func (t *table) addAssets(s *view.Site, look *theme.Theme) {
	for _, name := range look.StaticNames() {
		t.add(route.Asset(name), func(w io.Writer) error { return look.WriteStatic(w, name) })
	}
	for _, file := range s.Publication.Project.AttachedFiles {
		t.add(attachmentPath(s.Publication.Project, file), func(w io.Writer) error { return theme.Copy(w, file) })
	}
	for _, l := range s.Languages {
		for shard := range view.TreeShards(s) {
			t.add(route.TreeDir(l.Tag)+route.Shard(shard), func(w io.Writer) error {
				return writeScript(w, "dcdocsTree", view.NewTreeShard(l, shard))
			})
		}
		index := view.SearchIndex(s, l)
		for _, name := range index.Files() {
			t.add(route.SearchDir(l.Tag)+name, func(w io.Writer) error { return index.Write(name, w) })
		}
	}
	shards, pairsIn := view.AnchorShards(s)
	for shard := range shards {
		t.add(route.AnchorsDir+route.Shard(shard), func(w io.Writer) error { return writeScript(w, "dcdocsAnchors", pairsIn(shard)) })
	}
	// GitHub Pages would otherwise leave out every term whose name starts with "_".
	t.add(route.NoJekyll, func(io.Writer) error { return nil })
}

func attachmentPath(p *project.Project, file string) string {
	name, _ := filepath.Rel(p.Path(project.ContentDir), file) // it was found there
	return route.Attachment(filepath.ToSlash(name))
}

// writeScript writes data as a call, since a page opened from a file may load scripts but not JSON.
func writeScript[T any](w io.Writer, function string, data T) error {
	encoded, err := json.Marshal(data)
	if err == nil {
		_, err = w.Write(slices.Concat([]byte(function+"("), encoded, []byte(")\n")))
	}
	return err
}
