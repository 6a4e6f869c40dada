package search

import (
	"cmp"
	"math/bits"
	"slices"
	"sort"
	"strconv"
	"strings"
	"unicode/utf8"
)

// crowdedBytes is roughly the most that the completions of a prefix take before they are merged.
const crowdedBytes = 16_000

// row is a key with its entries, which are lists[from:to] of its table, in ascending order.
type row struct {
	key      string
	from, to int32
}

// text gives a key less its mark and what follows.
func (r row) text() string { return r.key[:strings.IndexByte(r.key, wholeMark)] }

// table is rows in the order of their keys.
type table struct {
	count int // of entries
	rows  []row
	lists []int32
}

// newTable sorts rows, and joins those of the same key.
func newTable(count int, rows []row, lists []int32) *table {
	slices.SortFunc(rows, func(a, b row) int {
		if order := strings.Compare(a.key, b.key); order != 0 {
			return order
		}
		return cmp.Compare(a.from, b.from)
	})
	t := &table{count: count, rows: rows[:0], lists: lists}
	for len(rows) > 0 {
		joined, n := rows[0], 1
		for n < len(rows) && rows[n].key == joined.key {
			n++
		}
		if n > 1 {
			joined.from = int32(len(t.lists))
			for _, r := range slices.Compact(rows[:n]) {
				t.lists = append(t.lists, t.lists[r.from:r.to]...)
			}
			joined.to = int32(len(t.lists))
		}
		t.rows = append(t.rows, joined)
		rows = rows[n:]
	}
	return t
}

// merger finds the crowded prefixes of a table, walking its rows as a trie.
type merger struct {
	*table
	sizes   []int // sizes[i] estimates the bytes of rows[:i]
	seen    [fieldCount][]uint64
	merged  []row
	crowded rowWriter
}

// mergeCrowded adds, for each prefix with too many completions, a row for each field that lists
// the entries of them all. It returns those prefixes, written as rows.
func (t *table) mergeCrowded() []byte {
	m := merger{table: t, sizes: make([]int, len(t.rows)+1)}
	for field := range m.seen {
		m.seen[field] = make([]uint64, t.count/64+1)
	}
	previous := ""
	for i, r := range t.rows {
		m.sizes[i+1] = m.sizes[i] + len(r.key) - sharedPrefix(previous, r.key) + 6 + min(2*int(r.to-r.from), t.count/6)
		previous = r.key
	}
	for _, kind := range [...]string{string(addressKey), string(phraseKey), string(wordKey)} {
		from := sort.Search(len(t.rows), func(i int) bool { return t.rows[i].key >= kind })
		m.visit(from, m.endOf(kind, from, len(t.rows)))
	}
	t.insert(m.merged)
	return m.crowded.literal()
}

// endOf finds where the rows that have a prefix end, given where they start.
func (t *table) endOf(prefix string, from, limit int) int {
	return from + sort.Search(limit-from, func(i int) bool { return !strings.HasPrefix(t.rows[from+i].key, prefix) })
}

// visit handles rows[from:to], which are all those that have some prefix.
func (m *merger) visit(from, to int) {
	if m.sizes[to]-m.sizes[from] <= crowdedBytes {
		return
	}
	prefix := m.rows[from].text()
	prefix = prefix[:sharedPrefix(prefix, m.rows[to-1].text())]
	from = m.endOf(prefix+string(wholeMark), from, to)
	if len(prefix) > 1 && m.sizes[to]-m.sizes[from] > crowdedBytes {
		m.merge(prefix, m.rows[from:to])
	}
	for from < to {
		key := m.rows[from].key
		_, size := utf8.DecodeRuneInString(key[len(prefix):])
		end := m.endOf(key[:len(prefix)+size], from, to)
		m.visit(from, end)
		from = end
	}
}

func (m *merger) merge(prefix string, completions []row) {
	for _, r := range completions {
		seen := m.seen[r.key[len(r.key)-1]-firstField]
		for _, entry := range m.lists[r.from:r.to] {
			seen[entry/64] |= 1 << (entry % 64)
		}
	}
	for field, seen := range m.seen {
		from := len(m.lists)
		for i, set := range seen {
			for ; set != 0; set &= set - 1 {
				m.lists = append(m.lists, int32(i*64+bits.TrailingZeros64(set)))
			}
		}
		clear(seen)
		if len(m.lists) > from {
			key := prefix + string([]byte{mergedMark, firstField + byte(field)})
			m.merged = append(m.merged, row{key, int32(from), int32(len(m.lists))})
		}
	}
	m.crowded.add(prefix)
}

// insert adds rows that are in order themselves.
func (t *table) insert(rows []row) {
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
func (t *table) cut(n int) (shards [][]byte, directory []byte) {
	// The lists are written first, to learn the sizes.
	var lists []byte
	ends := make([]int32, len(t.rows)+1)
	sizes := make([]int32, len(t.rows))
	remaining, previous := 0, ""
	for i, r := range t.rows {
		lists = appendList(lists, t.lists[r.from:r.to])
		ends[i+1] = int32(len(lists))
		sizes[i] = int32(len(r.key)-sharedPrefix(previous, r.key)+4) + ends[i+1] - ends[i]
		remaining += int(sizes[i])
		previous = r.key
	}

	var starts rowWriter
	for next := 0; len(shards) < n; {
		first, size, target := next, 0, remaining/(n-len(shards))
		shard := rowWriter{out: make([]byte, 0, target+target/8)}
		for ; next < len(t.rows) && (size < target || next == first); next++ {
			shard.add(t.rows[next].key)
			shard.out = append(shard.out, lists[ends[next]:ends[next+1]]...)
			size += int(sizes[next])
		}
		remaining -= size
		shards = append(shards, shard.literal())
		if next > first {
			starts.add(t.start(first))
			starts.out = strconv.AppendInt(starts.out, int64(len(scriptStart)+len(shard.out))/1000+1, 10)
		}
	}
	return shards, starts.literal()
}

// start gives the shortest text that sorts after the row before i, and not after row i.
func (t *table) start(i int) string {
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
