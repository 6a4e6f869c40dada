package rdf

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// keyed is a term with eight bytes of its text as a number.
type keyed struct {
	key uint64
	id  ID
}

// sort orders terms as Compare does. It looks at their text eight bytes at a time, each once,
// where comparing would fetch two long and nearly equal IRIs from memory at every step.
func (d *dictionary) sort(ids []ID) {
	terms := make([]keyed, len(ids))
	for i, id := range ids {
		terms[i] = keyed{uint64(d.Kind(id)), id}
	}
	d.sortByKey(terms, 0)
	for i, term := range terms {
		ids[i] = term.id
	}
}

// sortByKey sorts terms, and then each run of equal keys by the bytes from an offset.
func (d *dictionary) sortByKey(terms []keyed, offset int) {
	const shortRun, longText = 8, 256
	slices.SortFunc(terms, func(a, b keyed) int { return cmp.Compare(a.key, b.key) })
	for len(terms) > 0 {
		end := 1
		for end < len(terms) && terms[end].key == terms[0].key {
			end++
		}
		run := terms[:end]
		if terms = terms[end:]; len(run) < shortRun || offset > longText || d.Kind(run[0].id) != IRI {
			slices.SortFunc(run, func(a, b keyed) int { return d.Compare(a.id, b.id) })
			continue
		}
		for i := range run {
			var chunk [8]byte
			text := d.Value(run[i].id)
			copy(chunk[:], text[min(offset, len(text)):])
			run[i].key = binary.BigEndian.Uint64(chunk[:])
		}
		d.sortByKey(run, offset+8)
	}
}
