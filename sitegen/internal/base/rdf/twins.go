package rdf

import "slices"

// DropTwinFiles forgets the statements of each file that holds the same graph as an earlier one, as
// when a release is saved in several syntaxes. Their blank nodes would otherwise all be there twice.
func (b *Builder) DropTwinFiles() {
	if len(b.files) < 2 {
		return
	}
	byFile, withBlanks := make([][]Triple, len(b.files)), make([]bool, len(b.files))
	for start, end := 0, 0; start < len(b.triples); start = end {
		file := b.triples[start].File
		for end < len(b.triples) && b.triples[end].File == file {
			withBlanks[file] = withBlanks[file] || b.Kind(b.triples[end].S) == Blank
			end++
		}
		byFile[file] = b.triples[start:end]
	}
	alone := func(file int) *Graph {
		own := NewBuilder()
		own.Copy(&Graph{dictionary: b.dictionary}, byFile[file])
		return own.Graph()
	}
	twins, firsts := make([]bool, len(b.files)), map[uint64]int{}
	for file, triples := range byFile {
		if !withBlanks[file] {
			continue
		}
		sum := b.checksum(triples)
		if first, seen := firsts[sum]; seen {
			twins[file] = Isomorphic(alone(first), alone(file))
		} else {
			firsts[sum] = file
		}
	}
	b.triples = slices.DeleteFunc(b.triples, func(t Triple) bool { return twins[t.File] })
}

// checksum depends on neither the order of statements, their repeats, nor which blank node is which.
func (b *Builder) checksum(triples []Triple) uint64 {
	named := func(id ID) uint64 {
		if b.Kind(id) == Blank {
			return 0
		}
		return uint64(id)
	}
	sums := make([]uint64, len(triples))
	for i, t := range triples {
		const prime = 0x9E3779B97F4A7C15
		sum := ((named(t.S)*prime+uint64(t.P))*prime + named(t.O)) * prime
		sums[i] = (sum ^ sum>>32) * prime
	}
	slices.Sort(sums)
	total := uint64(0)
	for _, sum := range slices.Compact(sums) {
		total += sum
	}
	return total
}
