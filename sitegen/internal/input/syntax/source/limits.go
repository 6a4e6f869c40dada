package source

import "fmt"

const (
	// Abbreviations may add a fixed allowance to a file, and a multiple of its size.
	expansionAllowance = 16 << 20
	expansionFactor    = 10

	// OrdinaryNamespace is the length up to which a namespace or base may be used without limit.
	OrdinaryNamespace = 256
)

// Expand accounts for bytes that an entity or a context adds, and ends a document that inflates.
func (d *Document) Expand(offset, size int) {
	if d.expanded += int64(size); d.expanded > expansionAllowance+expansionFactor*int64(len(d.Text)) {
		d.Fatal(offset, Message{"limit-expansion",
			fmt.Sprintf("entities, prefixes or contexts expand the file by more than %d MiB plus %d times its size", expansionAllowance>>20, expansionFactor),
			"check where the file came from; no real vocabulary does this"})
	}
}

// UseNamespace accounts for one use of a namespace or base.
func (d *Document) UseNamespace(offset int, namespace string) {
	if len(namespace) > OrdinaryNamespace {
		d.Expand(offset, len(namespace))
	}
}

// CheckDepth ends a document that nests too deep.
func (d *Document) CheckDepth(offset, depth int) {
	if depth > MaxDepth {
		d.Fatal(offset, Message{"limit-depth", fmt.Sprintf("nesting is deeper than %d levels", MaxDepth),
			"give the inner nodes labels, and state them at the top level"})
	}
}
