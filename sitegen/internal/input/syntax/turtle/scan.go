package turtle

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

const byteOrderMark = "\uFEFF"

var (
	letters   = source.NewByteSet(func(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' })
	digits    = source.NewByteSet(func(c byte) bool { return c >= '0' && c <= '9' })
	hexDigits = source.NewByteSet(func(c byte) bool { return digits[c] || c|0x20 >= 'a' && c|0x20 <= 'f' })
	// nameBytes may stand anywhere in a name but first.
	nameBytes = source.NewByteSet(func(c byte) bool { return letters[c] || digits[c] || c == '_' || c == '-' })
	blanks    = source.NewByteSet(func(c byte) bool { return c == ' ' || c == '\t' })
	inLine    = source.NewByteSet(func(c byte) bool { return c != '\n' && c != '\r' })
	spaces    = source.NewByteSet(func(c byte) bool { return blanks[c] || !inLine[c] })
)

// peek returns a byte ahead, or 0 past the end.
func (p *parser) peek(ahead int) byte {
	if p.at+ahead < len(p.Text) {
		return p.Text[p.at+ahead]
	}
	return 0
}

// space skips white space and comments, and returns the byte that follows.
func (p *parser) space() byte {
	if c := p.peek(0); c > '#' {
		return c
	}
	start := p.at
	for p.at = spaces.Skip(p.Text, p.at); p.peek(0) == '#'; {
		p.at = spaces.Skip(p.Text, inLine.Skip(p.Text, p.at))
	}
	if p.at > start {
		p.end, p.next = start, p.at
	}
	return p.peek(0)
}

// lastEnd returns the offset after the last token, where something that is missing belongs.
func (p *parser) lastEnd() int {
	if p.next == p.at {
		return p.end
	}
	return p.at
}

func (p *parser) take(text string) bool {
	if len(p.Text)-p.at < len(text) || string(p.Text[p.at:p.at+len(text)]) != text {
		return false
	}
	p.at += len(text)
	return true
}

func (p *parser) expect(c byte) {
	if p.space() != c {
		p.expected(`"` + string(c) + `"`)
	}
	p.at++
}

// word takes a bare word, unless it is only the start of a name.
func (p *parser) word(word string) bool {
	end := p.prefixEnd(p.at)
	return end-p.at == len(word) && p.peek(len(word)) != ':' && p.take(word)
}

// keyword is like word, in any case.
func (p *parser) keyword(word string) bool {
	if p.peek(0)&^0x20 != word[0] {
		return false
	}
	end := p.prefixEnd(p.at)
	if !strings.EqualFold(string(p.Text[p.at:end]), word) || p.peek(end-p.at) == ':' {
		return false
	}
	p.at = end
	return true
}

// prefixEnd returns the end of the PN_PREFIX at start, which may be empty.
func (p *parser) prefixEnd(start int) int {
	if start == len(p.Text) {
		return start
	}
	if !letters[p.Text[start]] {
		if r, _ := utf8.DecodeRune(p.Text[start:]); r == '_' || !source.IsNameStart(r) {
			return start
		}
	}
	return p.nameEnd(start)
}

// nameEnd returns the end of a run of name characters, less any dots at its end.
func (p *parser) nameEnd(start int) int {
	end := start
	for {
		if end = nameBytes.Skip(p.Text, end); end == len(p.Text) || p.Text[end] == ':' {
			break
		}
		r, size := utf8.DecodeRune(p.Text[end:])
		if !source.IsNamePart(r) {
			break
		}
		end += size
	}
	for end > start && p.Text[end-1] == '.' {
		end--
	}
	return end
}

// stringEnd returns the offset after the string that starts at start. A short string that is not
// closed ends with its line. This is the rough reading that serves to skip text.
func stringEnd(text []byte, start int) int {
	quote, long := text[start:start+1], false
	if triple := text[start:min(start+3, len(text))]; bytes.Count(triple, quote) == 3 {
		quote, long = triple, true
	}
	for i := start + len(quote); i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == quote[0] && bytes.HasPrefix(text[i:], quote):
			return i + len(quote)
		case !long && !inLine[c]:
			return i
		}
	}
	return len(text)
}

var inBrackets = source.NewByteSet(func(c byte) bool { return c != '>' && inLine[c] })

// roughEnd returns the offset after the string, IRI, comment, escape or else the byte at start.
func roughEnd(text []byte, start int) int {
	switch text[start] {
	case '"', '\'':
		return stringEnd(text, start)
	case '<':
		return inBrackets.Skip(text, start)
	case '#':
		return inLine.Skip(text, start)
	case '\\':
		return min(start+2, len(text))
	}
	return start + 1
}

// unifyLineEnds turns into LF each kind of line end that occurs outside the long strings. A kind
// that occurs only inside them is the author's text, not the work of an editor.
func unifyLineEnds(text []byte) []byte {
	if bytes.IndexByte(text, '\r') < 0 {
		return text
	}
	kinds := [...][]byte{[]byte("\r\r\n"), []byte("\r\n"), []byte("\r")}
	var used [len(kinds)]bool
	for i := 0; i < len(text); {
		if text[i] != '\r' {
			i = roughEnd(text, i)
			continue
		}
		kind := slices.IndexFunc(kinds[:], func(kind []byte) bool { return bytes.HasPrefix(text[i:], kind) })
		used[kind], i = true, i+len(kinds[kind])
	}
	for i, kind := range kinds {
		if used[i] {
			text = bytes.ReplaceAll(text, kind, []byte("\n"))
		}
	}
	return text
}
