package history

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// Edit says what became of a span of text.
type Edit uint8

// The edits.
const (
	Kept Edit = iota
	Deleted
	Inserted
)

// Span is a run of text. Without the inserted spans a text reads as before, and without the
// deleted ones as after.
type Span struct {
	Text string
	Edit Edit
}

// maxCells bounds the table that aligns two texts. Past it, all between their common opening and
// ending counts as replaced.
const maxCells = 1 << 21

// hunk is text that was kept, and the edit that follows it.
type hunk struct{ kept, deleted, inserted []string }

// Words compares two texts word by word, or character by character in writing without spaces.
func Words(before, after string) []Span {
	a, b := tokenize(before), tokenize(after)
	head, tail := commonEnds(a, b)
	var spans []Span
	add := func(edit Edit, tokens []string) {
		switch text, last := strings.Join(tokens, ""), len(spans)-1; {
		case text == "":
		case last >= 0 && spans[last].Edit == edit:
			spans[last].Text += text
		default:
			spans = append(spans, Span{text, edit})
		}
	}
	add(Kept, a[:head])
	for _, h := range joinScraps(align(a[head:len(a)-tail], b[head:len(b)-tail])) {
		add(Kept, h.kept)
		start, end := commonEnds(h.deleted, h.inserted) // a scrap at the edge divides nothing
		add(Kept, h.deleted[:start])
		add(Deleted, h.deleted[start:len(h.deleted)-end])
		add(Inserted, h.inserted[start:len(h.inserted)-end])
		add(Kept, h.deleted[len(h.deleted)-end:])
	}
	add(Kept, a[len(a)-tail:])
	return spans
}

// commonEnds counts the tokens with which two texts open alike, and end alike.
func commonEnds(a, b []string) (head, tail int) {
	for head < min(len(a), len(b)) && a[head] == b[head] {
		head++
	}
	for head+tail < min(len(a), len(b)) && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	return head, tail
}

// tokenize cuts text into words and single other characters. A mark stays with its letter.
func tokenize(wording string) []string {
	var tokens []string
	start, inWord := 0, false
	for i, r := range wording {
		letter := (unicode.IsLetter(r) || unicode.IsDigit(r)) && !text.IsUnspaced(r)
		if i > 0 && (unicode.IsMark(r) || letter && inWord) {
			continue
		}
		if i > 0 {
			tokens = append(tokens, wording[start:i])
		}
		start, inWord = i, letter
	}
	if wording != "" {
		tokens = append(tokens, wording[start:])
	}
	return tokens
}

func isWord(token string) bool {
	r, _ := utf8.DecodeRuneInString(token)
	return unicode.IsLetter(r) || unicode.IsDigit(r)
}

// align finds the common subsequence with the most text in it, so that a long word outweighs
// several spaces.
func align(a, b []string) []hunk {
	width := len(b) + 1
	if len(a) == 0 || len(b) == 0 || len(a)+1 > maxCells/width {
		return []hunk{{deleted: a, inserted: b}}
	}
	worth := make([]int, (len(a)+1)*width) // of the best alignment of a[i:] and b[j:]
	for i := len(a) - 1; i >= 0; i-- {
		weight := 1
		if isWord(a[i]) {
			weight = 4 + len(a[i])
		}
		for j := len(b) - 1; j >= 0; j-- {
			if a[i] == b[j] {
				worth[i*width+j] = worth[(i+1)*width+j+1] + weight
			} else {
				worth[i*width+j] = max(worth[(i+1)*width+j], worth[i*width+j+1])
			}
		}
	}
	hunks := []hunk{{}}
	for i, j := 0, 0; i < len(a) || j < len(b); {
		h := &hunks[len(hunks)-1]
		switch same := i < len(a) && j < len(b) && a[i] == b[j]; {
		case same && len(h.deleted)+len(h.inserted) > 0:
			hunks = append(hunks, hunk{})
		case same:
			h.kept, i, j = append(h.kept, a[i]), i+1, j+1
		case j == len(b) || i < len(a) && worth[(i+1)*width+j] >= worth[i*width+j+1]:
			h.deleted, i = append(h.deleted, a[i]), i+1
		default:
			h.inserted, j = append(h.inserted, b[j]), j+1
		}
	}
	return hunks
}

// joinScraps makes one edit of two that only a scrap of kept text divides: a chance "of the" in a
// rewritten sentence helps no reader.
func joinScraps(hunks []hunk) []hunk {
	var joined []hunk
	for _, h := range hunks {
		for last := len(joined) - 1; last >= 0 && isScrap(joined[last], h); last-- {
			previous := joined[last]
			h = hunk{
				kept:     previous.kept,
				deleted:  slices.Concat(previous.deleted, h.kept, h.deleted),
				inserted: slices.Concat(previous.inserted, h.kept, h.inserted),
			}
			joined = joined[:last]
		}
		joined = append(joined, h)
	}
	return joined
}

func isScrap(previous, h hunk) bool {
	const mostWords = 2
	kept, before, after := countWords(h.kept), previous.size(), h.size()
	if len(h.deleted)+len(h.inserted) == 0 {
		return false
	}
	isLoneCharacter := len(h.kept) == 1 && strings.ContainsFunc(h.kept[0], text.IsUnspaced)
	return kept == 0 || isLoneCharacter || kept <= mostWords && kept <= min(before, after) && 3*kept <= before+after
}

func (h hunk) size() int { return max(countWords(h.deleted), countWords(h.inserted)) }

func countWords(tokens []string) int {
	n := 0
	for _, token := range tokens {
		if isWord(token) {
			n++
		}
	}
	return n
}
