package search

import (
	"cmp"
	"strconv"
	"unicode/utf8"
)

// What a result shows is cut to these sizes in bytes, which bounds a shard of records.
const (
	maxLabelBytes   = 120
	maxSummaryBytes = 160
)

const bitmapMark = '!'

// digit writes a number below 64 as a character that a string literal holds as it is.
func digit(n int) byte {
	if n += '>'; n >= '\\' {
		n++
	}
	return byte(n)
}

// appendNumber writes five bits to a digit, lowest first; the sixth says that more follow.
func appendNumber(dst []byte, n int32) []byte {
	for ; n >= 32; n >>= 5 {
		dst = append(dst, digit(int(32|n&31)))
	}
	return append(dst, digit(int(n)))
}

// appendList writes ascending numbers as the gaps between them, where a gap of 0 announces the
// length of a run of gaps of 1; or, if that is shorter, as a bitmap of six to a digit.
func appendList(dst []byte, list []int32) []byte {
	start := len(dst)
	previous := int32(-1)
	for i := 0; i < len(list); {
		run := int32(0)
		for i+int(run) < len(list) && list[i+int(run)] == previous+run+1 {
			run++
		}
		if run > 2 {
			dst = appendNumber(appendNumber(dst, 0), run)
			i += int(run)
		} else {
			dst = appendNumber(dst, list[i]-previous)
			i++
		}
		previous = list[i-1]
	}
	size := int(previous)/6 + 1
	if len(dst)-start <= 1+size {
		return dst
	}
	dst[start] = bitmapMark
	bitmap := dst[start+1 : start+1+size]
	clear(bitmap)
	for _, n := range list {
		bitmap[n/6] |= 1 << (n % 6)
	}
	for i, set := range bitmap {
		bitmap[i] = digit(int(set))
	}
	return dst[:start+1+size]
}

// rowWriter writes rows as one string literal, with commas between: the number of characters
// that a key shares with the one before, the rest of the key, and a value. Keys and values are
// made of letters, digits and a few marks, none of which needs escaping.
type rowWriter struct {
	out      []byte
	previous string
}

// add starts a row. The caller appends its value, if it has one, to out.
func (w *rowWriter) add(key string) {
	opening := byte(',')
	if len(w.out) == 0 {
		opening = '"'
	}
	shared := sharedPrefix(w.previous, key)
	w.out = strconv.AppendInt(append(w.out, opening), int64(utf8.RuneCountInString(key[:shared])), 10)
	w.out = append(append(append(w.out, ','), key[shared:]...), ',')
	w.previous = key
}

// literal ends the rows.
func (w *rowWriter) literal() []byte {
	if len(w.out) == 0 {
		return []byte(`""`)
	}
	return append(w.out, '"')
}

// appendRecord writes what a result shows; Result in the script names the fields.
func appendRecord(dst []byte, e Entry) []byte {
	dst = append(dst, '[')
	for i, field := range [...]string{
		e.Page,
		shorten(cmp.Or(e.Label, e.Name, e.IRI), maxLabelBytes),
		e.LabelLanguage,
		shorten(cmp.Or(e.PrefixedName, e.Name), maxLabelBytes),
		e.Kind,
		shorten(e.Summary, maxSummaryBytes),
	} {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = appendString(dst, field)
	}
	if e.Deprecated {
		dst = append(dst, ",1"...)
	}
	return append(dst, ']')
}

func shorten(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	for limit > 0 && !utf8.RuneStart(text[limit]) {
		limit--
	}
	return text[:limit] + "…"
}

// appendString writes a string literal that is safe even inside a script element.
func appendString(dst []byte, text string) []byte {
	const hex = "0123456789abcdef"
	dst = append(dst, '"')
	for _, r := range text {
		switch {
		case r > '\\' && r < utf8.RuneSelf:
			dst = append(dst, byte(r))
		case r == '"', r == '\\':
			dst = append(dst, '\\', byte(r))
		case r < ' ', r == '<', r == '\u2028', r == '\u2029':
			dst = append(dst, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}

func appendArray(dst []byte, values []string) []byte {
	dst = append(dst, '[')
	for i, value := range values {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = append(dst, value...)
	}
	return append(dst, ']')
}
