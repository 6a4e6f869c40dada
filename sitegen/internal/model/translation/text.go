package translation

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// gist is a text less what does not count as a change of wording: the amount and kind of white
// space, and how accents are encoded.
func gist(text string) string {
	spaced := true
	for _, c := range []byte(text) {
		if c < ' ' || c > '~' || c == ' ' && spaced {
			return norm.NFC.String(strings.Join(strings.FieldsFunc(text, isGap), " "))
		}
		spaced = c == ' '
	}
	return strings.TrimSuffix(text, " ")
}

func isGap(r rune) bool { return r < ' ' || unicode.IsSpace(r) }

// trim drops the white space around a text, and gives "" for one that has nothing else.
func trim(text string) string { return strings.TrimFunc(text, isGap) }

const (
	// minResemblance lies above what two unrelated paragraphs in one language have in common.
	minResemblance = 0.4
	// pairingReach bounds how far apart in their lists two texts may be and still be compared,
	// so that a rewrite of a very long page does not take quadratic time.
	pairingReach = 100
)

// pair returns, for each old text, the index of the new text that it most resembles, or -1. The
// closest pairs are made first, and no new text is given out twice.
func pair(old, current []string) []int {
	type match struct {
		old, current int
		score        float64
	}
	profiles := make([][]uint64, len(current))
	for j, text := range current {
		profiles[j] = trigrams(text)
	}
	var matches []match
	for i, text := range old {
		profile, middle := trigrams(text), i*len(current)/len(old)
		for j := max(0, middle-pairingReach); j < min(len(current), middle+pairingReach); j++ {
			if score := resemblance(profile, profiles[j]); score >= minResemblance {
				matches = append(matches, match{i, j, score})
			}
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return cmp.Compare(b.score, a.score) })
	partners, taken := slices.Repeat([]int{-1}, len(old)), make([]bool, len(current))
	for _, m := range matches {
		if partners[m.old] < 0 && !taken[m.current] {
			partners[m.old], taken[m.current] = m.current, true
		}
	}
	return partners
}

// trigrams returns a text's distinct runs of three characters, sorted. Unlike words, they serve
// scripts that have no spaces.
func trigrams(text string) []uint64 {
	const runeBits = 21
	var runs []uint64
	var run uint64
	for _, r := range text {
		run = (run<<runeBits | uint64(unicode.ToLower(r))) & (1<<(3*runeBits) - 1)
		runs = append(runs, run)
	}
	slices.Sort(runs)
	return slices.Compact(runs)
}

// resemblance is Dice's coefficient: 1 for the same runs, 0 for none in common.
func resemblance(a, b []uint64) float64 {
	shared := 0
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch {
		case a[i] < b[j]:
			i++
		case a[i] > b[j]:
			j++
		default:
			shared, i, j = shared+1, i+1, j+1
		}
	}
	return float64(2*shared) / float64(len(a)+len(b))
}
