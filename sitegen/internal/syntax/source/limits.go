package source

import "fmt"

// Abbreviations (prefixes, bases, entities, contexts) may add this much to a file: a fixed
// allowance, and a multiple of its size. Real files stay below a tenth of it.
const (
	expansionAllowance = 16 << 20
	expansionFactor    = 50
)

// Expand accounts for bytes that an abbreviation adds, and ends a document that inflates.
func (d *Document) Expand(offset, size int) {
	if d.expanded += size; d.expanded-expansionAllowance > expansionFactor*len(d.Text) {
		d.tooInflated(offset)
	}
}

func (d *Document) tooInflated(offset int) {
	d.Fatal(offset, Message{"limit-expansion",
		fmt.Sprintf("entities, prefixes or bases expand the file by more than %d MiB plus %d times its size", expansionAllowance>>20, expansionFactor),
		"check where the file came from; no real vocabulary does this"})
}

// CheckDepth ends a document that nests too deep.
func (d *Document) CheckDepth(offset, depth int) {
	if depth > MaxDepth {
		d.Fatal(offset, Message{"limit-depth", fmt.Sprintf("nesting is deeper than %d levels", MaxDepth),
			"give the inner nodes labels, and state them at the top level"})
	}
}
