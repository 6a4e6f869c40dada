package richtext

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

const (
	// wrapWidth is more than anyone wraps text at. In a literal with a longer line, a line break
	// after a sentence was meant.
	wrapWidth = 130
	// lineBreak stands for <br> until the marks of a paragraph have been read.
	lineBreak = "\u2028"
)

// draft turns a literal in prose into HTML, which the printer then checks.
type draft struct {
	out      []byte
	tags     map[string]bool // the HTML elements that are markup in this literal
	headings bool            // a line that starts with "#" and a space is one
	width    int             // of the longest line, in characters
}

func draftProse(text string, headings bool) string {
	text = expandNewlines(text)
	d := draft{headings: headings, tags: markupTags(text), out: make([]byte, 0, len(text)+len(text)/4+32)}
	if d.tags["pre"] {
		text = fencePreformatted(text)
	}
	lines := splitLines(text)
	for _, l := range lines {
		d.width = max(d.width, utf8.RuneCountInString(l.text))
	}
	alignFirstItem(lines)
	d.blocks(lines, 0)
	if len(d.tags) > 0 {
		return clean(string(d.out))
	}
	return string(d.out)
}

// blocks writes paragraphs, lists and code. Depth counts the lists around them.
func (d *draft) blocks(lines []line, depth int) {
	start := 0 // of the paragraph under way
	for i := 0; i < len(lines); {
		length, write := d.blockAt(lines, i, depth)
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

// blockAt gives the number of lines, from line i on, that are no part of a paragraph, and a
// function that writes them.
func (d *draft) blockAt(lines []line, i, depth int) (int, func()) {
	rest := lines[i:]
	if rest[0].text == "" {
		return 1, func() {}
	}
	if length := fenceLength(rest); length > 0 {
		return length, func() { d.out = appendCode(d.out, rest[1:length-1]) }
	}
	if d.headings && atxHeading.MatchString(rest[0].text) {
		match := atxHeading.FindStringSubmatch(rest[0].text)
		return 1, func() {
			tag := "h" + strconv.Itoa(len(match[1])) + ">"
			d.out = append(d.out, "<"+tag...)
			d.inline([]byte(match[2]))
			d.out = append(d.out, "</"+tag...)
		}
	}
	expected := i > 0 && (depth > 0 || lines[i-1].text == "" || endsSentence(lines[i-1].text))
	if items, length := d.listItems(rest, expected); length > 0 && depth < maxListDepth {
		return length, func() { d.list(items, depth) }
	}
	length := d.snippetLength(rest)
	return length, func() { d.out = appendCode(d.out, rest[:length]) }
}

var fence = regexp.MustCompile("^```+ ?[\\w+#-]*$")

// fenceLength gives the number of lines of the fenced code that begins lines, or 0.
func fenceLength(lines []line) int {
	if !fence.MatchString(lines[0].text) {
		return 0
	}
	for i, l := range lines[1:] {
		if strings.HasPrefix(l.text, "```") {
			if strings.Trim(l.text, "`") != "" {
				break
			}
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
	case text.RunsOn(above.text, below.text):
		return ""
	}
	return " "
}

// endsEarly reports whether a line ends because its writer wanted it to, not for lack of room.
func (d *draft) endsEarly(l line) bool {
	endsInAddress := strings.Contains(l.text[strings.LastIndexByte(l.text, ' ')+1:], "://")
	return (endsSentence(l.text) || endsInAddress && d.width > wrapWidth) && (d.width > wrapWidth || utf8.RuneCountInString(l.text) < d.width/2)
}
