package translation

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// Several files may translate one source text. Suppose that the catalog has "Titre" as outdated, and an
// old table with no source column also has "Titre". Taken alone the table's would count as current,
// but the catalog knows that those words were made from another wording. So the table's is "held":
// it takes the state of the record that objects to it.

// rank orders the translations of source text i, and puts first the one to publish.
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

// objection looks for another record which shows that translation j of text i is outdated, or is
// still a draft.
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

// doubts reports whether this outdated translation or draft holds back one that came with no source
// text. If the words are the same, any file's knowledge that they are outdated counts. If they differ,
// only a catalog is trusted over the other file.
func (p placement) doubts(assumed placement) bool {
	if p.sameText(assumed.record) {
		return p.state == Outdated || p.file.leads()
	}
	return p.file.catalog != nil && p.file.leads() && !assumed.file.replaces
}

// marks reports whether this draft keeps the same words in a later file from being published. It does
// not while that file is being imported, since that is how a translator finishes a draft.
func (p placement) marks(later placement) bool {
	return p.draft && p.file.leads() && !later.file.imported && p.sameText(later.record)
}

// leads reports whether a file's drafts count against other files. They do for the project's own
// catalogs, and for a file that is imported with --replace.
func (f *file) leads() bool { return f.replaces || f.catalog != nil && !f.imported }

func (r *record) sameText(other *record) bool { return text.Gist(r.text) == text.Gist(other.text) }

// worth puts current translations before outdated ones and those before drafts. Among equals, one
// that is held comes last.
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
