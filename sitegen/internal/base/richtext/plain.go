package richtext

import (
	"html"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// anyBase lets relative links be links where only their labels matter.
const anyBase = "https://base.invalid/"

// Plain gives the visible text of a literal on one line. "[[Name]]" gives the name.
func Plain(wording, datatype string) string { return text.Collapse(visibleLines(wording, datatype)) }

// Digests gives what Plain and Summary do, but reads a literal with markup only once. The zero
// value is ready for concurrent use.
type Digests struct{ lines sync.Map }

func (d *Digests) visibleLines(text, datatype string) string {
	if line, ok := unmarkedLine(text, datatype); ok {
		return line
	}
	key := [2]string{text, datatype}
	lines, known := d.lines.Load(key)
	if !known {
		lines = visibleLines(text, datatype)
		d.lines.Store(key, lines)
	}
	return lines.(string)
}

// Plain is the function of that name.
func (d *Digests) Plain(wording, datatype string) string {
	return text.Collapse(d.visibleLines(wording, datatype))
}

// Summary is the function of that name.
func (d *Digests) Summary(text, datatype string, limit int) string {
	return summarize(d.visibleLines(text, datatype), limit)
}

func unmarkedLine(text, datatype string) (string, bool) {
	line, ok := plainLine(text)
	return line, ok && isProse(datatype) && !strings.Contains(line, "[[")
}

// visibleLines gives the visible text of a literal, with a form feed after each block.
func visibleLines(text, datatype string) string {
	if line, ok := unmarkedLine(text, datatype); ok {
		return line
	}
	rendered, _ := AppendLiteral(nil, text, datatype, Links{Base: anyBase, Term: func(name string) (string, bool) {
		// "[[1, 2]]" is a matrix, and "[[:alpha:]]" a regular expression.
		return "", isWordRune(firstRune(name)) && strings.ContainsFunc(name, unicode.IsLetter) && !strings.Contains(name, ",")
	}})
	return visibleText(string(rendered))
}

// visibleText strips the tags from HTML in which "<" and ">" are otherwise escaped.
func visibleText(markup string) string {
	var text strings.Builder
	for markup != "" {
		words, rest, _ := strings.Cut(markup, "<")
		text.WriteString(html.UnescapeString(words))
		var tag string
		tag, markup, _ = strings.Cut(rest, ">")
		if name, _, _ := strings.Cut(strings.TrimPrefix(tag, "/"), " "); name == "br" {
			text.WriteByte(' ')
		} else if elements()[name] >= textRole {
			text.WriteByte('\f')
		}
	}
	return text.String()
}

// Summary gives the first sentence of a literal's visible text, in at most limit characters.
// A longer one is cut at a word and ends in an ellipsis. A limit of 0 is no limit.
func Summary(text, datatype string, limit int) string {
	return summarize(visibleLines(text, datatype), limit)
}

func summarize(lines string, limit int) string {
	first, rest, _ := strings.Cut(strings.TrimLeft(lines, "\f \n"), "\f")
	if !endsSentence(first) || strings.HasSuffix(first, ":") {
		// A heading, or the words that lead into a list, say too little alone.
		first += " " + rest
	}
	return Shorten(firstSentence(text.Collapse(first)), limit)
}

func firstSentence(text string) string {
	depth := 0
	for i, r := range text {
		end := i + utf8.RuneLen(r)
		switch r {
		case '(', '（', '「', '『':
			depth++
		case ')', '）', '」', '』':
			depth = max(0, depth-1)
		case '。', '！', '？', '؟', '।', '۔':
			if depth == 0 {
				return text[:end]
			}
		case '.', '!', '?':
			after, spaced := strings.CutPrefix(text[end:], " ")
			next := firstRune(after)
			if depth == 0 && spaced && !unicode.IsLower(next) && !unicode.IsDigit(next) && (r != '.' || !endsInAbbreviation(text[:i])) {
				return text[:end]
			}
		}
	}
	return text
}

// endsInAbbreviation reports whether a full stop after text may well not end the sentence.
func endsInAbbreviation(text string) bool {
	word := strings.TrimLeft(text[strings.LastIndexByte(text, ' ')+1:], `"'[`)
	length := utf8.RuneCountInString(word)
	switch strings.ToLower(word) {
	case "al", "approx", "bzw", "ca", "cf", "dr", "eg", "ej", "esim", "ex", "f.eks", "fig", "ggf", "ie", "incl",
		"mr", "mrs", "ms", "no", "nr", "prof", "resp", "st", "vgl", "viz", "vol", "vs":
		return true
	}
	ordinal := length <= 2 && unicode.IsDigit(firstRune(word))
	return length == 1 || ordinal || length <= 5 && strings.Contains(word, ".")
}

// Shorten cuts plain text that is longer than limit characters, at a word if it can. A limit of 0 is no limit.
func Shorten(wording string, limit int) string {
	if limit <= 0 || utf8.RuneCountInString(wording) <= limit {
		return wording
	}
	cut, atWord, count := 0, 0, 0
	for i, r := range wording {
		if count++; count > limit {
			break
		}
		// A combining mark stays with its letter.
		if !unicode.Is(unicode.M, r) {
			cut = i
		}
		if r == ' ' || text.IsUnspaced(r) && cut == i {
			atWord = i
		}
	}
	if atWord > cut/3 {
		cut = atWord
	}
	return strings.TrimRight(wording[:cut], " ,;:.(（、，") + "…"
}

// Link is a link in a literal.
type Link struct {
	Text, URL string
	Citation  bool // written in square brackets, as in "[[TGN](https://example.org/tgn)]"
}

// FindLinks gives the links that AppendLiteral makes, in order, less those to terms.
func FindLinks(wording, datatype, base string) []Link {
	if !strings.ContainsAny(wording, ":<]") {
		return nil
	}
	rendered, _ := AppendLiteral(nil, wording, datatype, Links{Base: base})
	var links []Link
	for rest := string(rendered); ; {
		before, link, found := strings.Cut(rest, `<a href="`)
		if !found {
			return links
		}
		link, rest, _ = strings.Cut(link, "</a>")
		href, _, _ := strings.Cut(link, `"`)
		_, label, _ := strings.Cut(link, ">")
		l := Link{Text: text.Collapse(visibleText(label)), URL: html.UnescapeString(href)}
		l.Citation = strings.HasSuffix(before, "[") && strings.HasPrefix(rest, "]")
		links = append(links, l)
	}
}
