package text

import (
	"cmp"
	"slices"
	"unicode"
)

// Resembling lies above what two unrelated paragraphs in one language have in common.
const Resembling = 0.4

// pairingReach bounds how far apart in their lists two texts may be and still be compared, so that
// a rewrite of a very long page does not take quadratic time.
const pairingReach = 100

// Match says which old text became which new one, by their indexes.
type Match struct{ Old, New int }

// Pair matches old texts with the new ones that they most resemble, the closest pairs first. No text
// is in two pairs, nor in one whose resemblance, from 0 to 1, is below the least given.
func Pair(old, current []string, least float64) []Match {
	type candidate struct {
		Match
		score float64
	}
	profiles := make([][]uint64, len(current))
	for j, text := range current {
		profiles[j] = trigrams(text)
	}
	var candidates []candidate
	for i, text := range old {
		profile, middle := trigrams(text), i*len(current)/len(old)
		for j := max(0, middle-pairingReach); j < min(len(current), middle+pairingReach); j++ {
			if score := resemblance(profile, profiles[j]); score >= least {
				candidates = append(candidates, candidate{Match{i, j}, score})
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
	var matches []Match
	oldTaken, newTaken := make([]bool, len(old)), make([]bool, len(current))
	for _, c := range candidates {
		if !oldTaken[c.Old] && !newTaken[c.New] {
			matches, oldTaken[c.Old], newTaken[c.New] = append(matches, c.Match), true, true
		}
	}
	return matches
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
