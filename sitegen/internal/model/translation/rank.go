package translation

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// rank puts first the placement that speaks for a source text. A translation that is current on
// its own word is held back if another record knows better.
func (p *placedField) rank(i int) {
	placements := p.entries[i]
	for j := range placements {
		if placements[j].state != Current {
			continue
		}
		if known, found := p.objection(i, j); found {
			placed := &placements[j]
			placed.state, placed.from = known.state, known.from
			placed.held, placed.disputed = true, !placed.sameText(known.record)
		}
	}
	slices.SortStableFunc(placements, func(a, b placement) int { return b.worth() - a.worth() })
}

// objection finds a record by which placement j of text i is outdated, or still a draft.
func (p *placedField) objection(i, j int) (placement, bool) {
	placed, catalogued := p.entries[i][j], false
	for k, known := range p.entries[i] {
		if known.text == "" || known.held || k == j {
			continue
		}
		catalogued = catalogued || known.file.catalog != nil
		if known.state == Current {
			continue
		}
		if placed.assumed && known.doubts(placed) || k < j && known.marks(placed) && text.Gist(known.source) == p.texts[i].gist {
			return known, true
		}
	}
	if !placed.assumed || catalogued {
		return placement{}, false
	}
	// A catalog remembers the old wording even where it has no entry for the new one.
	for _, r := range slices.Concat(p.leftOver, p.obsolete) {
		known := r.beside(p.texts[i])
		if r.text != "" && known.state != Current && (placed.sameText(r) || len(p.texts) == 1 && !placed.file.imported) {
			return known, true
		}
	}
	return placement{}, false
}

// doubts reports whether an outdated translation or a draft holds back one that has no source
// text. Any file may know the same words to be outdated; only a catalog prevails over other words.
func (p placement) doubts(assumed placement) bool {
	if p.sameText(assumed.record) {
		return p.state == Outdated || p.file.leads()
	}
	return p.file.catalog != nil && p.file.leads() && !assumed.file.replaces
}

// marks reports whether a draft keeps the same words in a later file from being published. To
// import them, with their source text, is how a translator finishes a draft.
func (p placement) marks(later placement) bool {
	return p.draft && p.file.leads() && !later.file.imported && p.sameText(later.record)
}

// leads reports whether a file's marks for review count against other files.
func (f *file) leads() bool { return f.replaces || f.catalog != nil && !f.imported }

func (r *record) sameText(other *record) bool { return text.Gist(r.text) == text.Gist(other.text) }

func (p placement) worth() int {
	worth := 0
	switch {
	case p.state == Current:
		worth = 6
	case p.state == Outdated:
		worth = 4
	case p.text != "":
		worth = 2
	}
	if p.held {
		worth--
	}
	return worth
}
