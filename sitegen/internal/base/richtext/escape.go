package richtext

import (
	"html"
	"regexp"
	"strings"
	"unicode/utf8"
)

// AppendEscaped appends text so that it stays text in an element or a double-quoted attribute.
// Characters that HTML forbids, and bytes that are not UTF-8, become U+FFFD.
func AppendEscaped(dst []byte, text string) []byte {
	start := 0
	for i := 0; i < len(text); {
		c := text[i]
		if needsNoEscape[c] {
			i++
			continue
		}
		replacement, size := "\uFFFD", 1
		switch c {
		case '&':
			replacement = "&amp;"
		case '<':
			replacement = "&lt;"
		case '>':
			replacement = "&gt;"
		case '"':
			replacement = "&#34;"
		case '\f', '\v':
			replacement = " "
		default:
			var r rune
			if r, size = utf8.DecodeRuneInString(text[i:]); size > 1 && !forbidden(r) {
				i += size
				continue
			}
		}
		dst = append(append(dst, text[start:i]...), replacement...)
		i += size
		start = i
	}
	return append(dst, text[start:]...)
}

var needsNoEscape = func() (table [256]bool) {
	for c := range byte(0x7F) {
		table[c] = c >= ' ' && !strings.ContainsRune(`&<>"`, rune(c)) || c == '\t' || c == '\n' || c == '\r'
	}
	return table
}()

// forbidden reports whether a character outside ASCII is a control or a noncharacter.
func forbidden(r rune) bool {
	return r < 0xA0 || r >= 0xFDD0 && r <= 0xFDEF || r&0xFFFE == 0xFFFE
}

var characterReference = regexp.MustCompile(`&#?[0-9A-Za-z]{1,32};`)

// decodeReferences reads "&amp;" and "&#x2014;". Unlike a browser it wants the whole name and
// its semicolon, so that "?a=1&copy=2" and "&notes;" stay as they are.
func decodeReferences(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	return characterReference.ReplaceAllStringFunc(text, func(reference string) string {
		if decoded := html.UnescapeString(reference); !strings.HasSuffix(decoded, ";") || decoded == ";" {
			return decoded
		}
		return reference
	})
}
