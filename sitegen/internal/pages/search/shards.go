package search

import (
	"strconv"
	"unicode/utf8"
)

// encodedTable is a table whose lists are written out.
type encodedTable struct {
	rows  []row
	lists []byte
}

// size estimates the bytes that a row with an encoded list takes after the row of another key.
func (r row) size(previous string) int {
	return len("10,,,") + len(r.key) - sharedPrefix(previous, r.key) + int(r.to-r.from)
}

// insert adds rows that are in order themselves.
func (t *encodedTable) insert(rows []row) {
	old := len(t.rows)
	t.rows = append(t.rows, rows...)
	for added := len(rows); added > 0; {
		if place := old + added - 1; old > 0 && t.rows[old-1].key > rows[added-1].key {
			old--
			t.rows[place] = t.rows[old]
		} else {
			added--
			t.rows[place] = rows[added]
		}
	}
}

// cut writes the table as n string literals of about equal size, and a directory: for each that
// is not empty, the shortest key that leads to it and its size in kilobytes.
func (t *encodedTable) cut(n int) (shards [][]byte, directory []byte) {
	sizes := make([]int32, len(t.rows))
	remaining, previous := 0, ""
	for i, r := range t.rows {
		sizes[i] = int32(r.size(previous))
		remaining += int(sizes[i])
		previous = r.key
	}

	var starts rowWriter
	for next := 0; len(shards) < n; {
		first, target := next, remaining/(n-len(shards))
		shard := rowWriter{out: make([]byte, 0, target+64)}
		for left := remaining - target; next < len(t.rows) && (remaining > left || next == first); next++ {
			r := t.rows[next]
			shard.add(r.key)
			shard.out = append(shard.out, t.lists[r.from:r.to]...)
			remaining -= int(sizes[next])
		}
		shards = append(shards, shard.literal())
		if next > first {
			starts.add(t.start(first))
			starts.out = strconv.AppendInt(starts.out, int64(len(scriptStart)+len(shard.out))/1000+1, 10)
		}
	}
	return shards, starts.literal()
}

// start gives the shortest text that sorts after the row before i, and not after row i.
func (t *encodedTable) start(i int) string {
	if i == 0 {
		return ""
	}
	key := t.rows[i].key
	shared := sharedPrefix(t.rows[i-1].key, key)
	_, size := utf8.DecodeRuneInString(key[shared:])
	return key[:shared+size]
}

// sharedPrefix gives the length in bytes of the whole characters that a and b start with.
func sharedPrefix(a, b string) int {
	n, limit := 0, min(len(a), len(b))
	for n < limit && a[n] == b[n] {
		n++
	}
	for n < limit && !utf8.RuneStart(a[n]) {
		n--
	}
	return n
}
