// Package text holds the rules for plain strings that every stage must agree on: white space,
// scripts without spaces, file names, the order of numbers, and which text was reworded into which.
package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Collapse trims text and reduces each run of white space to one space. No-break spaces stay.
func Collapse(s string) string {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c == ' ' && (i == 0 || i == len(s)-1 || s[i+1] == ' ') {
			return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return r <= ' ' }), " ")
		}
	}
	return s
}

// Gist is Collapse for comparing wordings: it also ignores the kind of each space, and how accents
// are encoded.
func Gist(s string) string {
	if isASCII(s) {
		return Collapse(s)
	}
	return Collapse(norm.NFC.String(strings.Map(func(r rune) rune {
		if IsSpace(r) {
			return ' '
		}
		return r
	}, s)))
}

// IsSpace reports whether a character is white space of any kind, or a control character.
func IsSpace(r rune) bool { return r < ' ' || unicode.IsSpace(r) }

// IsUnspaced reports whether a character belongs to writing that puts no space between words:
// Chinese and Japanese with their punctuation, Thai, Lao, Khmer and Burmese.
func IsUnspaced(r rune) bool {
	const firstThai = 0x0E00
	isPunctuationOrKana, isFullWidth := 0x3000 <= r && r <= 0x30FF, 0xFF01 <= r && r <= 0xFF9F
	return r >= firstThai && (isPunctuationOrKana || isFullWidth ||
		unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar))
}

// RunsOn reports whether two lines join without a space, as they do within unspaced writing.
func RunsOn(above, below string) bool {
	last, _ := utf8.DecodeLastRuneInString(above)
	first, _ := utf8.DecodeRuneInString(below)
	return IsUnspaced(last) && IsUnspaced(first)
}

// FoldPath gives two paths the same key if some file system takes them for one.
func FoldPath(path string) string {
	if isASCII(path) {
		return strings.ToLower(path)
	}
	// Windows compares in upper case, which makes a dotless "ı" the same as "i".
	return norm.NFC.String(cases.Fold().String(strings.ToUpper(path)))
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
