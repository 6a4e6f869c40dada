package textfile

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// AddExcerpts gives each problem that lacks one the source line that its position names. Each
// file is read once; one that cannot be read leaves its problems as they are.
func AddExcerpts(problems diag.List) {
	byFile := map[string][]*diag.Problem{}
	for i := range problems {
		if p := &problems[i]; p.Excerpt == "" && p.File != "" && p.Line > 0 {
			byFile[p.File] = append(byFile[p.File], p)
		}
	}
	for file, waiting := range byFile {
		text, _ := Read(file)
		slices.SortFunc(waiting, func(a, b *diag.Problem) int { return cmp.Compare(a.Line, b.Line) })
		number := 0
		for line := range bytes.Lines(text) {
			if number++; len(waiting) == 0 {
				break
			}
			if waiting[0].Line != number {
				continue
			}
			excerpt := string(bytes.TrimSuffix(line, []byte{'\n'}))
			for len(waiting) > 0 && waiting[0].Line == number {
				waiting[0].Excerpt, waiting = excerpt, waiting[1:]
			}
		}
	}
}
