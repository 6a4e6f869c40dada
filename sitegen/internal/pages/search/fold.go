package search

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Everything in this file has a twin in static/search.js, and a test holds the two together.

const (
	// wordBreak stands between the words of folded text.
	wordBreak = '-'

	// Letters beyond the Basic Multilingual Plane fold into the private use area, so that Go
	// and JavaScript agree on the length and the order of keys.
	privateUseStart, privateUseSize = 0xE000, 0x1900

	maxWordLength = 40
)

// folder reduces text to what a search compares. It reuses its buffers, so each result is
// valid until the next call.
type folder struct {
	letters []byte
	folded  []byte
}

// fold gives the words of a text with one wordBreak between each two, less case, accents, vowel
// marks, and differences of width, kana and alef. A run of an unspaced script is one word.
func (f *folder) fold(text string) []byte {
	if !isASCII(text) {
		text = f.normalize(text)
	}
	out := f.folded[:0]
	previous := separator
	for _, r := range text {
		kind := classify(r)
		if kind != separator {
			if kind != previous && len(out) > 0 {
				out = append(out, wordBreak)
			}
			if 'A' <= r && r <= 'Z' {
				r += 'a' - 'A'
			} else if r > 0xFFFF {
				r = privateUseStart + r%privateUseSize
			}
			out = utf8.AppendRune(out, r)
		}
		previous = kind
	}
	f.folded = out
	return out
}

// normalize takes letters apart to drop their accents, then puts together what remains, since
// the voicing of kana and the parts of Hangul do make different words.
func (f *folder) normalize(text string) string {
	f.letters = f.letters[:0]
	for _, r := range norm.NFKD.String(text) {
		if !isIgnored(r) {
			f.letters = appendPlain(f.letters, r)
		}
	}
	return string(norm.NFC.Bytes(f.letters))
}

// isIgnored reports accents, Hebrew and Arabic vowel marks, the tatweel and invisible controls.
func isIgnored(r rune) bool {
	switch {
	case r < 0x300:
		return r == 0xAD
	case r <= 0x36F, r == 0x640, 0x200C <= r && r <= 0x200F, 0xFE00 <= r && r <= 0xFE0F, 0xE0100 <= r && r <= 0xE01EF:
		return true
	}
	return 0x591 <= r && r <= 0x6ED && unicode.Is(unicode.Mn, r)
}

// appendPlain appends the form of a letter that stands for all its variants.
func appendPlain(dst []byte, r rune) []byte {
	switch {
	case r < utf8.RuneSelf:
		return append(dst, byte(r))
	case 'ァ' <= r && r <= 'ヶ':
		return utf8.AppendRune(dst, r-'ァ'+'ぁ')
	case 0x660 <= r && r <= 0x669, 0x6F0 <= r && r <= 0x6F9: // Arabic and Persian digits
		return append(dst, '0'+byte(r%16))
	case 0x3000 <= r && r <= 0x9FFF: // no case
		return utf8.AppendRune(dst, r)
	}
	r = unicode.ToLower(r)
	if plain := plainLetter(r); plain != "" {
		return append(dst, plain...)
	}
	return utf8.AppendRune(dst, r)
}

// plainLetter knows the variants that Unicode does not decompose.
func plainLetter(r rune) string {
	switch r {
	case 'ß':
		return "ss"
	case 'æ':
		return "ae"
	case 'œ':
		return "oe"
	case 'þ':
		return "th"
	case 'ø':
		return "o"
	case 'đ', 'ð':
		return "d"
	case 'ħ':
		return "h"
	case 'ı':
		return "i"
	case 'ł':
		return "l"
	case 'ς':
		return "σ"
	case '\u0671': // alef wasla: alef
		return "\u0627"
	case '\u0629': // teh marbuta: heh
		return "\u0647"
	case '\u0649', '\u06CC': // alef maksura, Persian yeh: yeh
		return "\u064A"
	case '\u06A9': // keheh: kaf
		return "\u0643"
	}
	return ""
}

type class int

const (
	separator class = iota
	spaced
	unspaced
)

func classify(r rune) class {
	switch {
	case 'a' <= r|0x20 && r|0x20 <= 'z', '0' <= r && r <= '9':
		return spaced
	case r < utf8.RuneSelf, !unicode.IsLetter(r) && !unicode.IsMark(r) && !unicode.IsNumber(r):
		return separator
	case isIndexedInPairs(r):
		return unspaced
	}
	return spaced
}

// isIndexedInPairs reports the letters of unspaced scripts, and of Korean, whose words take endings
// without a space. The ranges are coarse, since static/search.js must have the same.
func isIndexedInPairs(r rune) bool {
	return 0xE00 <= r && r <= 0xEFF || 0x1000 <= r && r <= 0x109F || 0x1780 <= r && r <= 0x17FF ||
		0x3000 <= r && r <= 0x9FFF || r >= 0xAC00
}

// withoutArticle drops the Arabic article from a folded word, with a particle joined to it,
// provided that two letters remain. It does so again if the stem itself starts like the article,
// as "electronic" does, so that such a word is the same with the article and without.
func withoutArticle(word []byte) []byte {
	if word[0] < utf8.RuneSelf {
		return word
	}
	for _, article := range [...]string{"ال", "وال", "بال", "كال", "فال", "لل"} {
		if n := len(article); len(word) > n && string(word[:n]) == article && utf8.RuneCount(word[n:]) >= 2 {
			return withoutArticle(word[n:])
		}
	}
	return word
}

// appendPhrase appends folded text less its articles, which is the form that a query takes.
func appendPhrase(dst, folded []byte) []byte {
	for len(folded) > 0 {
		end := bytes.IndexByte(folded, wordBreak)
		if end < 0 {
			return append(dst, withoutArticle(folded)...)
		}
		dst = append(append(dst, withoutArticle(folded[:end])...), wordBreak)
		folded = folded[end+1:]
	}
	return dst
}

// appendFingerprint tells apart texts that fold alike, so that the very spelling typed comes first.
func appendFingerprint(dst []byte, text string) []byte {
	const prime = 262139 // the largest that three digits hold
	sum := 0
	for _, r := range norm.NFC.String(text) {
		sum = (sum*131 + int(r)) % prime
	}
	return append(dst, digit(sum>>12), digit(sum>>6&63), digit(sum&63))
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// truncate keeps the first n characters.
func truncate(text []byte, n int) []byte {
	if len(text) <= n {
		return text
	}
	end := 0
	for ; n > 0 && end < len(text); n-- {
		_, size := utf8.DecodeRune(text[end:])
		end += size
	}
	return text[:end]
}
