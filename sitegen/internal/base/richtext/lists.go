package richtext

import (
	"regexp"
	"strconv"
	"strings"
)

const maxListDepth = 8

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
// lone bullet must be expected, as it is after a sentence or an empty line.
func (d *draft) listItems(lines []line, expected bool) (items [][]line, length int) {
	first, _, ok := cutMarker(lines[0].text)
	if !ok || first.number > 1 {
		return nil, 0
	}
	start, end := 0, 1
	for i := 1; i < len(lines); i++ {
		l := lines[i]
		if l.text == "" {
			continue
		}
		m, _, marked := cutMarker(l.text)
		deeper := l.indent > lines[start].indent+1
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
	if len(items) == 0 && (first.number == 1 || !expected) {
		return nil, 0
	}
	return append(items, lines[start:end]), end
}

// alignFirstItem indents a first item that followed the literal's opening quotes like the rest.
func alignFirstItem(lines []line) {
	if len(lines) < 2 || lines[0].indent > 0 || !markerPattern.MatchString(lines[0].text) {
		return
	}
	if rest := margin(lines[1:]); rest >= tabWidth {
		lines[0].indent = rest
	}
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
		d.blocks(item, depth+1)
		d.out = append(d.out, "</li>"...)
	}
	d.out = append(d.out, "</"+tag...)
}
