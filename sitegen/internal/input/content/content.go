// Package content reads the project's own Markdown pages. It cuts each into its top-level blocks,
// the units that a translator works on, so that a change to one paragraph leaves the translations
// of the others current. Join puts blocks together again, in any language, for richtext to render.
package content

import (
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
)

// Page is a Markdown file.
type Page struct {
	Name        string // the slash-separated path under the content folder, less its extension
	File, Title string // the title is plain text
	TitleLine   int    // 0 if the title is only the page's name
	Blocks      []Block
}

// Block is a paragraph, a heading, a whole list, a table or the like, as Markdown source.
type Block struct {
	Text         string
	Line         int
	Translatable bool // false for code, link definitions and whatever else has no words
}

// Load reads pages, and gives them sorted by name. Each file is a path that leads into dir, or
// else is relative to it.
func Load(dir string, files []string) ([]Page, diag.List) {
	var pages []Page
	var problems diag.List
	owners := map[string]string{}
	for _, file := range slices.Sorted(slices.Values(files)) {
		inside, err := filepath.Rel(dir, file)
		if err != nil || !filepath.IsLocal(inside) {
			inside, file = file, filepath.Join(dir, file)
		}
		name := filepath.ToSlash(inside)
		name = strings.TrimSuffix(name, path.Ext(name))
		if owner, taken := owners[name]; taken {
			problems.Add(diag.Errorf(diag.Position{File: file}, "page-duplicate", "%s is also the page %q", owner, name).
				WithHint("rename or remove one of the two"))
			continue
		}
		owners[name] = file
		source, found := textfile.Read(file)
		if problems.Add(found...); found.HasErrors() {
			continue
		}
		page, found := parse(name, file, string(source))
		if problems.Add(found...); !found.HasErrors() {
			pages = append(pages, page)
		}
	}
	slices.SortFunc(pages, func(a, b Page) int { return strings.Compare(a.Name, b.Name) })
	return pages, problems
}

func parse(name, file, source string) (Page, diag.List) {
	page := Page{Name: name, File: file}
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(source), "\n")
	if problems := page.readFrontMatter(lines); len(problems) > 0 {
		return page, problems
	}
	if problems := page.readBlocks(lines); len(problems) > 0 {
		return page, problems
	}
	if page.Title == "" {
		page.Title, page.TitleLine = name, 0
	}
	return page, nil
}

// Join makes a page's source from the texts of its blocks, or from their translations.
func Join(texts []string) string {
	var source strings.Builder
	for i, text := range texts {
		if i > 0 {
			source.WriteByte('\n')
		}
		source.WriteString(strings.Trim(text, "\n") + "\n")
	}
	return source.String()
}
