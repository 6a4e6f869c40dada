package richtext

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	// wrapWidth is more than anyone wraps text at. In a literal with a longer line, a line break
	// after a sentence was meant.
	wrapWidth    = 130
	maxListDepth = 8
	// lineBreak stands for <br> until the marks of a paragraph have been read.
	lineBreak = "\u2028"
)

// draft turns a literal in prose into HTML, which the printer then checks.
type draft struct {
	out   []byte
	tags  map[string]bool // the HTML elements that are markup in this literal
	width int             // of the longest line, in characters
}

func draftProse(text string) string {
	text = expandNewlines(text)
	d := draft{tags: markupTags(text), out: make([]byte, 0, len(text)+len(text)/4+32)}
	if d.tags["pre"] {
		text = fencePreformatted(text)
	}
	lines := splitLines(text)
	for _, l := range lines {
		d.width = max(d.width, utf8.RuneCountInString(l.text))
	}
	d.blocks(lines, 0)
	if len(d.tags) > 0 {
		return clean(string(d.out))
	}
	return string(d.out)
}

// blocks writes paragraphs, lists and code. Depth counts the lists around them.
func (d *draft) blocks(lines []line, depth int) {
	start := 0 // of the paragraph under way
	unclosed := false
	for i := 0; i < len(lines); {
		rest := lines[i:]
		length, write := 0, func() {}
		if rest[0].text == "" {
			length = 1
		} else if !unclosed && fence.MatchString(rest[0].text) {
			length = fenceLength(rest)
			unclosed = length == 0
			write = func() { d.out = appendCode(d.out, rest[1:length-1]) }
		} else if items := d.listItems(rest, i == start || strings.HasSuffix(lines[i-1].text, ":"), depth); items != nil {
			for _, item := range items {
				length += len(item)
			}
			write = func() { d.list(items, depth) }
		} else {
			length = d.snippetLength(rest)
			write = func() { d.out = appendCode(d.out, rest[:length]) }
		}
		if length == 0 {
			i++
			continue
		}
		d.paragraph(lines[start:i])
		write()
		i += length
		start = i
	}
	d.paragraph(lines[start:])
}

var fence = regexp.MustCompile("^```+ ?[\\w+#-]*$")

// fenceLength gives the number of lines of fenced code, or 0 if the fence is not closed.
func fenceLength(lines []line) int {
	for i, l := range lines[1:] {
		if strings.HasPrefix(l.text, "```") && strings.Trim(l.text, "`") == "" {
			return i + 2
		}
	}
	return 0
}

func (d *draft) paragraph(lines []line) {
	if len(lines) == 0 {
		return
	}
	var text []byte
	for i, l := range lines {
		if i > 0 {
			text = append(text, d.joint(lines[i-1], l)...)
		}
		text = append(text, l.text...)
	}
	d.out = append(d.out, "<p>"...)
	d.inline(text)
	d.out = append(d.out, "</p>"...)
}

// joint gives what stands between two lines of a paragraph.
func (d *draft) joint(above, below line) string {
	switch {
	case len(d.tags) == 0 && (above.broken && endsSentence(above.text) || d.endsEarly(above)):
		return lineBreak + " "
	case isUnspaced(lastRune(above.text)) && isUnspaced(firstRune(below.text)):
		return ""
	}
	return " "
}

// endsEarly reports whether a line ends because its writer wanted it to, not for lack of room.
func (d *draft) endsEarly(l line) bool {
	return endsSentence(l.text) && (d.width > wrapWidth || utf8.RuneCountInString(l.text) < d.width/2)
}

// marker is the bullet or number that begins an item.
type marker struct {
	sign   rune // the bullet, or what follows the number
	number int  // 0 for a bullet
}

var markerPattern = regexp.MustCompile(`^(?:[-*+•]|([1-9]\d{0,2})[.)])[ \t]+`)

func cutMarker(text string) (m marker, rest string, ok bool) {
	match := markerPattern.FindStringSubmatch(text)
	if match == nil {
		return marker{}, text, false
	}
	m.sign = lastRune(strings.TrimSpace(match[0]))
	m.number, _ = strconv.Atoi(match[1])
	return m, text[len(match[0]):], true
}

// listItems gives the lines of each item of the list that begins lines, if one does. A number or
// a dash may begin a line by chance, so a numbered list must count from 1 to at least 2, and a
// lone dash must be expected: after a colon or an empty line.
func (d *draft) listItems(lines []line, expected bool, depth int) [][]line {
	first, _, ok := cutMarker(lines[0].text)
	if !ok || first.number > 1 || depth == maxListDepth {
		return nil
	}
	var items [][]line
	start, end := 0, 1
	for i := 1; i < len(lines); i++ {
		l := lines[i]
		if l.text == "" {
			continue
		}
		m, _, marked := cutMarker(l.text)
		// A list that follows the opening quotes has a first line with no indentation.
		deeper := l.indent > lines[start].indent+1 && (len(d.out) > 0 || start > 0 || l.indent <= tabWidth)
		next := marked && !deeper && m.sign == first.sign && (m.number <= 1 || m.number == len(items)+2)
		wrapped := !marked && i == end && !d.endsEarly(lines[i-1]) && d.width <= wrapWidth && !d.isCode(l)
		if !next && !deeper && !wrapped {
			break
		}
		if next {
			items, start = append(items, lines[start:i]), i
		}
		end = i + 1
	}
	alone := len(d.out) == 0 && end == len(lines) && expected
	if len(items) == 0 && (first.number == 1 || alone || !expected && first.sign != '*' && depth == 0) {
		return nil
	}
	return append(items, lines[start:end])
}

func (d *draft) list(items [][]line, depth int) {
	tag := "ul>"
	if first, _, _ := cutMarker(items[0][0].text); first.number > 0 {
		tag = "ol>"
	}
	d.out = append(d.out, "<"+tag...)
	for _, item := range items {
		_, item[0].text, _ = cutMarker(item[0].text)
		item[0].indent += len("- ")
		d.out = append(d.out, "<li>"...)
		// In "- - 5" the second dash is a minus sign.
		if _, _, again := cutMarker(item[0].text); again {
			d.blocks(item, maxListDepth)
		} else {
			d.blocks(item, depth+1)
		}
		d.out = append(d.out, "</li>"...)
	}
	d.out = append(d.out, "</"+tag...)
}
