package translation

import (
	"io/fs"
	"path"
	"strings"

	"github.com/dcdocs/dcdocs"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/memo"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation/po"
)

var dublinCoreCatalogs memo.Map[string, map[string]string]

// DublinCore returns the program's own translations of the Dublin Core terms into a language, by
// contexts such as "dcterms:title label". It is nil if there are none. Callers must not change it.
func DublinCore(tag string) map[string]string {
	return dublinCoreCatalogs.Get(tag, func() map[string]string { return readDublinCore(tag) })
}

func readDublinCore(tag string) map[string]string {
	files, _ := fs.Glob(dcdocs.DublinCore(), project.TranslationsDir+"/*.po") // the pattern is well formed
	var tags []string
	for _, file := range files {
		tags = append(tags, strings.TrimSuffix(path.Base(file), ".po"))
	}
	if tags = closestFirst(tag, tags); len(tags) == 0 {
		return nil
	}
	name, texts := project.TranslationsDir+"/"+tags[0]+".po", map[string]string{}
	data, _ := fs.ReadFile(dcdocs.DublinCore(), name) // tests hold the embedded catalogs to be sound
	catalog, _ := po.Read(name, data)
	for _, m := range catalog.Messages {
		if isFinished(&m) {
			texts[m.Context] = m.Text
		}
	}
	return texts
}
