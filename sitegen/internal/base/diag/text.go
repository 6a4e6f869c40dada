package diag

import (
	"fmt"
	"io"
	"strings"
	"unicode"
)

// excerptWidth is how many characters of a source line are shown; a minified file is one line.
const excerptWidth = 120

// WriteText prints problems for a terminal, each with its source line and hint. With a limit
// above 0 it prints that many, errors before warnings, and counts the rest.
func WriteText(w io.Writer, problems List, limit int) error {
	room := map[Severity]int{Error: len(problems), Warning: len(problems)}
	if limit > 0 {
		room[Error] = limit
		room[Warning] = max(0, limit-problems.Count(Error))
	}
	var text strings.Builder
	hidden := 0
	for _, p := range problems {
		if room[p.Severity] == 0 {
			hidden++
			continue
		}
		room[p.Severity]--
		text.WriteString(Printable(p.Error()) + "\n")
		writeExcerpt(&text, p)
		if p.Hint != "" {
			text.WriteString("  hint: " + Printable(p.Hint) + "\n")
		}
	}
	if hidden > 0 {
		fmt.Fprintf(&text, "and %d more\n", hidden)
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func writeExcerpt(text *strings.Builder, p Problem) {
	if strings.TrimSpace(p.Excerpt) == "" {
		return
	}
	line, column := []rune(p.Excerpt), p.Column
	if skip := min(column, len(line)) - excerptWidth*2/3; skip > 0 && len(line) > excerptWidth {
		line, column = append([]rune{'…'}, line[skip:]...), column-skip+1
	}
	if len(line) > excerptWidth {
		line = append(line[:excerptWidth], '…')
	}
	fmt.Fprintf(text, "%6d | %s\n", p.Line, Printable(string(line)))
	if column > 0 && column <= len(line)+1 {
		fmt.Fprintf(text, "%6s | %*s\n", "", column, "^")
	}
}

// Printable replaces control characters, so that text from a file cannot steer the terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t' || r == '\n' || r == '\r':
			return ' '
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
