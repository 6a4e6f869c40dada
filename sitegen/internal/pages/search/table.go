package search

import (
	"math/bits"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"
)

// crowdedBytes is roughly the most that the completions of a prefix take before they are merged.
const crowdedBytes = 16_000

// row is a key with its entries, which are lists[from:to] of its table.
type row struct {
	key      string
	from, to int32
}

// text gives a key less its mark and what follows.
func (r row) text() string { return r.key[:strings.IndexByte(r.key, wholeMark)] }

// table is rows in the order of their keys, each with its entries in ascending order.
type table struct {
	count int // of entries
	rows  []row
	lists []int32
}

// newTable sorts rows, and joins those of the same key.
func newTable(count int, rows []row, lists []int32) *table {
	sortRows(rows, make([]row, len(rows)), 0)
	t := &table{count: count, rows: rows[:0], lists: lists}
	for len(rows) > 0 {
		joined, n := rows[0], 1
		for n < len(rows) && rows[n].key == joined.key {
			n++
		}
		if n > 1 {
			joined.from = int32(len(t.lists))
			for _, r := range rows[:n] {
				t.lists = append(t.lists, t.lists[r.from:r.to]...)
			}
			list := t.lists[joined.from:]
			slices.Sort(list)
			joined.to = joined.from + int32(len(slices.Compact(list)))
		}
		t.rows = append(t.rows, joined)
		rows = rows[n:]
	}
	return t
}

// merger finds the crowded prefixes of a table, walking its rows as a trie.
type merger struct {
	*table
	sizes   []int // sizes[i] is the bytes of rows[:i], as written
	seen    [fieldCount][]uint64
	list    []int32
	encoded []byte
	merged  []row // with their lists in encoded
	crowded rowWriter
}

// encode uses up the table. It writes the lists, and adds for each prefix with too many
// completions a row for each field that lists the entries of them all. It also returns those
// prefixes, written as rows.
func (t *table) encode() (encoded *encodedTable, crowded []byte) {
	m := merger{table: t, sizes: make([]int, len(t.rows)+1), encoded: make([]byte, 0, 4*len(t.lists))}
	for field := range m.seen {
		m.seen[field] = make([]uint64, t.count/64+1)
	}
	ends := make([]int32, len(t.rows)+1)
	previous := ""
	for i, r := range t.rows {
		m.encoded = appendList(m.encoded, t.lists[r.from:r.to])
		ends[i+1] = int32(len(m.encoded))
		m.sizes[i+1] = m.sizes[i] + row{r.key, ends[i], ends[i+1]}.size(previous)
		previous = r.key
	}
	for _, kind := range [...]string{string(addressKey), string(phraseKey), string(wordKey)} {
		from := sort.Search(len(t.rows), func(i int) bool { return t.rows[i].key >= kind })
		m.visit(from, m.endOf(kind, from, len(t.rows)))
	}
	for i := range t.rows {
		t.rows[i].from, t.rows[i].to = ends[i], ends[i+1]
	}
	encoded = &encodedTable{t.rows, m.encoded}
	encoded.insert(m.merged)
	return encoded, m.crowded.literal()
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
		m.list = m.list[:0]
		for i, set := range seen {
			for ; set != 0; set &= set - 1 {
				m.list = append(m.list, int32(i*64+bits.TrailingZeros64(set)))
			}
		}
		clear(seen)
		if len(m.list) > 0 {
			from := len(m.encoded)
			m.encoded = appendList(m.encoded, m.list)
			key := prefix + string([]byte{mergedMark, firstField + byte(field)})
			m.merged = append(m.merged, row{key, int32(from), int32(len(m.encoded))})
		}
	}
	m.crowded.add(prefix)
}
