package richtext

import (
	"regexp"
	"strings"
	"unicode"
)

// line is a line of a literal.
type line struct {
	indent int    // in columns
	text   string // without white space at either end
	broken bool   // ends in two spaces, which is Markdown's line break
}

const (
	tabWidth = 4
	// maxIndent bounds how many indented stretches a line can lie in, and so how often it is read.
	maxIndent = 400
)

// splitLines gives the lines from the first with text to the last.
func splitLines(text string) []line {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	var lines []line
	for raw := range strings.SplitSeq(strings.TrimRightFunc(text, unicode.IsSpace), "\n") {
		l := line{text: strings.TrimSpace(raw), broken: strings.HasSuffix(raw, "  ")}
		for _, c := range raw[:len(raw)-len(strings.TrimLeft(raw, " \t"))] {
			if l.indent++; c == '\t' {
				l.indent += tabWidth - 1
			}
		}
		l.indent = min(l.indent, maxIndent)
		if l.text != "" || len(lines) > 0 {
			lines = append(lines, l)
		}
	}
	return lines
}

// margin gives the indentation that the lines share.
func margin(lines []line) int {
	least := maxIndent
	for _, l := range lines {
		if l.text != "" {
			least = min(least, l.indent)
		}
	}
	return least
}

var writtenNewlines = regexp.MustCompile(`(?:\\n)+`)

// expandNewlines reads a backslash and "n" as a line break where it can hardly be anything else,
// as in schema.org's comments. "C:\new", "\nu" and "the character \n" stay.
func expandNewlines(text string) string {
	if !strings.Contains(text, `\n`) {
		return text
	}
	var expanded strings.Builder
	start := 0
	for _, match := range writtenNewlines.FindAllStringIndex(text, -1) {
		before, count, after := text[:match[0]], (match[1]-match[0])/len(`\n`), text[match[1]:]
		if breaksLine(before, count, after) {
			expanded.WriteString(before[start:] + strings.Repeat("\n", count))
			start = match[1]
		}
	}
	return expanded.String() + text[start:]
}

func breaksLine(before string, count int, after string) bool {
	next := firstRune(after)
	switch {
	case before == "" || strings.ContainsRune("\\\"'`[", lastRune(before)) && !unicode.IsUpper(next) && next != '*':
		return false
	case strings.HasPrefix(after, "* "), strings.HasPrefix(after, "- "):
		return true
	case endsSentence(strings.TrimRight(before, " ")) && (count > 1 || lastRune(before) != ':'):
		return count > 1 || !unicode.IsLower(next)
	}
	return count > 1 && (unicode.IsLetter(next) || next == '*' || next == '\n' || lastRune(before) != ' ' && after != "")
}

func endsSentence(text string) bool {
	return strings.ContainsRune(".:!?。：！？؟", lastRune(strings.TrimRight(text, `)"”’`)))
}
