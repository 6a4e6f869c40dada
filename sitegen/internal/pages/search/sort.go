package search

import (
	"slices"
	"strings"
)

// sortRows sorts rows by key, given that their first depth bytes agree; spare is as long as rows.
// It is a radix sort, because keys share long prefixes that comparisons would read again and again.
func sortRows(rows, spare []row, depth int) {
	if len(rows) <= 24 {
		slices.SortFunc(rows, func(a, b row) int { return strings.Compare(a.key[depth:], b.key[depth:]) })
		return
	}
	first := rows[0].key
	shared := len(first)
	for _, r := range rows {
		n := depth
		for n < shared && n < len(r.key) && r.key[n] == first[n] {
			n++
		}
		if shared = n; shared == depth {
			break
		}
	}
	// No key holds a zero byte, so that bucket is for the keys that end here, which are equal.
	bucket := func(r row) byte {
		if shared < len(r.key) {
			return r.key[shared]
		}
		return 0
	}
	var next [256]int32
	for _, r := range rows {
		next[bucket(r)]++
	}
	start := int32(0)
	for b, size := range next {
		next[b], start = start, start+size
	}
	for _, r := range rows {
		b := bucket(r)
		spare[next[b]] = r
		next[b]++
	}
	copy(rows, spare)
	for b := 1; b < len(next); b++ {
		if from, to := next[b-1], next[b]; to-from > 1 {
			sortRows(rows[from:to], spare[from:to], shared+1)
		}
	}
}
