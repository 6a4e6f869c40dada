package source

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Quote shows a piece of a file in a message, cut short if it is long.
func Quote[Text string | []byte](text Text) string {
	const limit = 100
	if len(text) <= limit {
		return strconv.Quote(string(text))
	}
	return strconv.Quote(strings.ToValidUTF8(string(text[:limit]), "") + "…")
}

// IsLanguageTag reports whether a tag has the form that every syntax can write.
func IsLanguageTag[Text string | []byte](tag Text) bool {
	const longest = 255 // as an inherited tag is looked up for each literal
	length, first := 0, true
	for i := range len(tag) {
		switch c := tag[i]; {
		case c == '-' && length > 0:
			length, first = 0, false
		case c|0x20 >= 'a' && c|0x20 <= 'z', !first && c >= '0' && c <= '9':
			length++
		default:
			return false
		}
	}
	return length > 0 && len(tag) <= longest
}

// IsNameStart reports whether a name may start with r. XML and Turtle agree on this, colons apart.
func IsNameStart(r rune) bool {
	if r < utf8.RuneSelf {
		return r|0x20 >= 'a' && r|0x20 <= 'z' || r == '_'
	}
	return r >= 0xC0 && r <= 0x2FF && r != 0xD7 && r != 0xF7 || r >= 0x370 && r <= 0x1FFF && r != 0x37E ||
		r == 0x200C || r == 0x200D || r >= 0x2070 && r <= 0x218F || r >= 0x2C00 && r <= 0x2FEF ||
		r >= 0x3001 && r <= 0xD7FF || r >= 0xF900 && r <= 0xFDCF || r >= 0xFDF0 && r <= 0xFFFD ||
		r >= 0x10000 && r <= 0xEFFFF
}

// IsNamePart reports whether a name may go on with r. In Turtle it may not end with the dot.
func IsNamePart(r rune) bool {
	return IsNameStart(r) || r >= '0' && r <= '9' || r == '-' || r == '.' || r == 0xB7 ||
		r >= 0x300 && r <= 0x36F || r == 0x203F || r == 0x2040
}

// IsName reports whether text is a name without a colon: XML's NCName.
func IsName(text string) bool {
	for i, r := range text {
		if !IsNamePart(r) || i == 0 && !IsNameStart(r) {
			return false
		}
	}
	return text != ""
}

// ByteSet answers in one step whether a byte is in a set.
type ByteSet [256]bool

// NewByteSet returns the set of the bytes that pass a test.
func NewByteSet(has func(c byte) bool) *ByteSet {
	var set ByteSet
	for c := range set {
		set[c] = has(byte(c))
	}
	return &set
}

// Skip returns the offset of the first byte, at or after start, that is not in the set.
func (set *ByteSet) Skip(text []byte, start int) int {
	for i, c := range text[start:] {
		if !set[c] {
			return start + i
		}
	}
	return len(text)
}
