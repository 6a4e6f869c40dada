package richtext

import (
	"regexp"
	"strings"
)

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

// appendCode appends lines as they are, less the indentation that they share. A first line
// far to the left of the rest has no say in that: it followed the literal's opening quotes.
func appendCode(dst []byte, lines []line) []byte {
	shared := margin(lines)
	if len(lines) > 1 && shared == 0 && margin(lines[1:]) > tabWidth {
		shared = margin(lines[1:])
	}
	dst = append(dst, "<pre><code>"...)
	for i, l := range lines {
		if i > 0 {
			dst = append(dst, '\n')
		}
		if l.text != "" {
			dst = AppendEscaped(append(dst, strings.Repeat(" ", max(0, l.indent-shared))...), l.text)
		}
	}
	return append(dst, "</code></pre>"...)
}
