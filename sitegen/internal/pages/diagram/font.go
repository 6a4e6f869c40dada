package diagram

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const ellipsis = "…"

// font is a kind of text, with the class that selects it in static/diagram.css.
type font struct {
	class string
	size  int // in tenths of a pixel, with an allowance for bold
}

func plainFont() font  { return font{"", 130} }
func centreFont() font { return font{"centre", 150} }
func noteFont() font   { return font{"note", 115} }

// boxWidth gives the width of a box, no more than limit, that holds text between its paddings.
// It is even, so that its middle is a whole pixel.
func (f font) boxWidth(text string, limit int) int {
	total := 0
	for _, r := range text {
		total += advance(r)
	}
	return min((total*f.size+999)/1000+2*padding+1, limit) &^ 1
}

// fit gives text if it fits in width, or else as much as leaves room for an ellipsis.
func (f font) fit(text string, width int) (shown string, cut bool) {
	const ellipsisAdvance = 100
	room, end := width*1000/f.size, 0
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
	case 0x2E80 <= r && r <= 0xD7FF, 0xFF00 <= r && r <= 0xFF60: // Chinese, Japanese, Korean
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
