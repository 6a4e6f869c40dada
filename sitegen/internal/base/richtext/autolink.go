package richtext

import "strings"

// maxTermName bounds the search for the end of "[[Name]]", which keeps it linear.
const maxTermName = 300

// appendLinked appends text in which web addresses and the names of known terms become links.
func appendLinked(dst []byte, text string, term func(string) (string, bool)) []byte {
	start := 0
	link := func(from, to int, href, label string) {
		dst = append(AppendEscaped(dst, text[start:from]), `<a href="`...)
		dst = append(AppendEscaped(dst, href), `">`...)
		dst = append(AppendEscaped(dst, label), "</a>"...)
		start = to
	}
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '[':
			name, ok := termAt(text[i:])
			if !ok || term == nil {
				continue
			}
			if href, ok := term(name); ok {
				link(i, i+len("[[]]")+len(name), href, name)
				// Markdown writers put "[[Name]]\(s)" to keep "(s)" from being a destination.
				if strings.HasPrefix(text[start:], `\(`) {
					start++
				}
				i = start - 1
			}
		case ':':
			from := i
			for from > start && isLetter(text[from-1]) {
				from--
			}
			if !strings.HasPrefix(text[i:], "://") && text[from:i] != "mailto" {
				continue
			}
			address := text[from : from+addressLength(text[from:])]
			if href, ok := Href(address); ok {
				link(from, from+len(address), href, address)
			}
			i = max(i, from+len(address)-1)
		}
	}
	return AppendEscaped(dst, text[start:])
}

// termAt gives the name in the "[[Name]]" that begins text.
func termAt(text string) (string, bool) {
	text, ok := strings.CutPrefix(text, "[[")
	if !ok {
		return "", false
	}
	end := strings.IndexAny(text[:min(len(text), maxTermName)], "[]\n")
	if end <= 0 || !strings.HasPrefix(text[end:], "]]") {
		return "", false
	}
	return text[:end], true
}
