package diagram

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const ellipsis = "…"

// font is a size of text in tenths of a pixel, with an allowance for bold. The sizes are those of static/diagram.css.
type font int

const (
	nameFont font = 138
	lineFont font = 120
	noteFont font = 115
)

func (f font) width(text string) int {
	total := 0
	for _, r := range text {
		total += advance(r)
	}
	return (total*int(f) + 999) / 1000
}

// wrap breaks text into a few lines that each fit in width, but for the last, which holds all that is left.
func (f font) wrap(lines []string, text string, width int) []string {
	const most = 3
	for len(lines) < most-1 && f.width(text) > width {
		first, _ := f.fit(text, width)
		end := strings.LastIndexByte(text[:len(first)+1], ' ')
		if last, _ := utf8.DecodeLastRuneInString(first); end <= 0 && isIdeographic(last) {
			end = len(first)
		} else if end <= 0 {
			end = strings.IndexByte(text, ' ') // a long word is kept whole
		}
		if end <= 0 {
			break
		}
		lines, text = append(lines, text[:end]), strings.TrimLeft(text[end:], " ")
	}
	return append(lines, text)
}

func isIdeographic(r rune) bool { return 0x2E80 <= r && r <= 0xD7FF || 0xFF00 <= r && r <= 0xFF60 }

// fit gives text if it fits in width, or else as much as leaves room for an ellipsis.
func (f font) fit(text string, width int) (shown string, cut bool) {
	const ellipsisAdvance = 100
	room, end := width*1000/int(f), 0
	for i, r := range text {
		if room >= ellipsisAdvance {
			end = i
		}
		if room -= advance(r); room < 0 {
			return strings.TrimRight(text[:end], " "), true
		}
	}
	return text, false
}

// asciiAdvances has a digit for each character from the space on: its width in tenths of an em,
// less one. They suit the widest of the usual system fonts.
const asciiAdvances = "2347698233482323" + "6666666666228885" + "9666765772265877" + "5766576966632385" +
	"5555553552252955" + "553435755545258"

// advance estimates the width of a character in hundredths of an em.
func advance(r rune) int {
	switch {
	case r < ' ' || r == 0x7F:
		return 32
	case r < utf8.RuneSelf:
		return int(asciiAdvances[r-' ']-'0'+1)*10 + 2
	case isIdeographic(r):
		return 100
	case unicode.In(r, unicode.Mn, unicode.Cf):
		return 0
	case strings.ContainsRune("æœжмфшщыюљњωصضسشطظ", r):
		return 98
	case strings.ContainsRune("ÆŒЖМФШЩЫЮЉЊ", r):
		return 112
	case r < 0x530 && unicode.IsUpper(r): // Latin, Greek, Cyrillic
		return 80
	case r < 0x530, 0x590 <= r && r <= 0x6FF, 0xE00 <= r && r <= 0xEFF, 0x1E00 <= r && r <= 0x1FFF:
		return 66 // the same in lower case; Hebrew, Arabic, Thai, Lao
	case r > 0xFFFF || unicode.IsSymbol(r):
		return 130
	}
	return 100
}
