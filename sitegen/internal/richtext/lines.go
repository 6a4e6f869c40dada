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
	// maxIndent keeps a run of tabs from growing into four times as many spaces without end.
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
		if l.text != "" || len(lines) > 0 {
			lines = append(lines, l)
		}
	}
	return lines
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

// The lines that give away a snippet of Turtle, SPARQL, JSON or XML.
const (
	nodePattern = `(?:(?:[A-Za-z_][\w.-]*)?:[\w#-]+|<[^<>\s]*>|\?\w+)`
	verbPattern = `(?:a\s+` + nodePattern + `|` + nodePattern + `(?:\s*$|\s+(?:` + nodePattern + `|["'\[(\d]|true|false)))`
)

var (
	codeLine = regexp.MustCompile(`^(?:` + strings.Join([]string{
		`@(?:prefix|base)\s`, `(?:PREFIX|BASE)\s.*<`, `<[?!]`, `"[^"]+"\s*:\s*[\["{\dtfn]`, `[\[\](){}][\[\](){}\s;,.]*$`,
		`(?:` + nodePattern + `|\[\])\s+` + verbPattern,
		`(?:a|` + nodePattern + `)\s+(?:` + nodePattern + `|["'\[(\d].*|true|false)\s*[;,.]$`,
	}, "|") + `)`)
	loneNode = regexp.MustCompile(`^` + nodePattern + `$`)
	tagLine  = regexp.MustCompile(`^</?([A-Za-z][\w.-]*(?::[\w.-]+)?)(?:/?>|\s+[\w:.-]+=|$)`)
)

func (d *draft) isCode(l line) bool {
	if strings.HasSuffix(l.text, "{") || strings.HasSuffix(l.text, " [") {
		return true
	}
	if tag := tagLine.FindStringSubmatch(l.text); tag != nil {
		return !d.tags[strings.ToLower(tag[1])] && strings.ContainsRune(`>"'`, lastRune(l.text))
	}
	// Most prose is spared the large expression.
	word, _, _ := strings.Cut(l.text, " ")
	suspect := strings.ContainsAny(word, `:<?@"[](){}`) || word == "a" || word == "PREFIX" || word == "BASE"
	return suspect && codeLine.MatchString(l.text)
}

// snippetLength gives the number of lines of code at the start of lines. A line alone is too
// little to go by.
func (d *draft) snippetLength(lines []line) int {
	if len(lines) < 2 || !d.isCode(lines[0]) && (!loneNode.MatchString(lines[0].text) || !d.isCode(lines[1])) {
		return 0
	}
	length := 1
	for i := 1; i < len(lines); i++ {
		l, previous := lines[i], lines[length-1].text
		if l.text == "" {
			continue
		}
		goesOn := i == length && (l.indent > lines[0].indent || strings.ContainsRune(";,{[(", lastRune(previous)) ||
			strings.HasSuffix(l.text, ">") && strings.Contains(l.text, "</") && len(d.tags) == 0)
		if !goesOn && !d.isCode(l) && !loneNode.MatchString(l.text) && !strings.HasPrefix(l.text, "#") {
			break
		}
		length = i + 1
	}
	if length == 1 {
		return 0
	}
	return length
}

// appendCode appends lines as they are, less the indentation that they share. The first line
// has no say in that if it has none, since it may have followed the literal's opening quotes.
func appendCode(dst []byte, lines []line) []byte {
	margin := maxIndent
	for i, l := range lines {
		if l.text != "" && (i > 0 || l.indent > 0) {
			margin = min(margin, l.indent)
		}
	}
	if len(lines) > 0 && lines[0].indent == 0 && margin <= tabWidth {
		margin = 0
	}
	dst = append(dst, "<pre><code>"...)
	for i, l := range lines {
		if i > 0 {
			dst = append(dst, '\n')
		}
		if l.text != "" {
			dst = AppendEscaped(append(dst, strings.Repeat(" ", max(0, min(l.indent, maxIndent)-margin))...), l.text)
		}
	}
	return append(dst, "</code></pre>"...)
}
