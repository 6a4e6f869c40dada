package view

import (
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// branch is one tree of terms, and one row of the index. It is a section, or all the modules' sections
// of one kind: a model does not stop at the edge of a module.
type branch struct {
	*termgraph.Section
	merged []*termgraph.Section
}

func branchesOf(sections []*termgraph.Section) []*branch {
	var branches []*branch
	byKind, taken := map[termgraph.Kinds]*branch{}, map[string]bool{}
	for _, section := range sections {
		taken[section.ID] = true
	}
	for _, section := range sections {
		if section.Kind == 0 || section.Vocabulary == nil {
			branches = append(branches, &branch{Section: section})
			continue
		}
		if byKind[section.Kind] == nil {
			id := section.Kind.First().Slug
			for taken[id] {
				id = "all-" + id
			}
			byKind[section.Kind] = &branch{Section: &termgraph.Section{ID: id, Title: section.Title, Kind: section.Kind}}
			branches = append(branches, byKind[section.Kind])
		}
		b := byKind[section.Kind]
		b.Terms, b.merged = append(b.Terms, section.Terms...), append(b.merged, section)
	}
	place := func(b *branch) int {
		if b.Foreign {
			return int(termgraph.Resource) + 1
		}
		return int(b.Kind)
	}
	slices.SortStableFunc(branches, func(a, b *branch) int { return cmp.Compare(place(a), place(b)) })
	return branches
}

// first returns the section at which a branch starts in a document.
func (b *branch) first() *termgraph.Section {
	if b.merged != nil {
		return b.merged[0]
	}
	return b.Section
}

// aliases lists the anchors of the sections that a branch merges, which it answers to where they have
// no place of their own.
func (b *branch) aliases(e *edition) []string {
	var anchors []string
	for _, section := range b.merged {
		anchors = append(anchors, e.routes.SectionAnchor(section.ID))
	}
	if len(e.lostSections) > 0 && slices.Contains(b.Terms, profile.Of(e.graph).Classes[0].Term) {
		for _, id := range e.lostSections {
			anchors = append(anchors, e.routes.SectionAnchor(id))
		}
	}
	return anchors
}

// openingBranch is where the tree opens on a page that is about no term: at the classes, unless they
// are a mere handful beside the rest, and then at the largest branch.
func openingBranch(branches []*branch) int {
	largest, classiest, mostClasses := 0, 0, 0
	for i, b := range branches {
		if b.Foreign || isAside(b.Section) {
			continue
		}
		classes := 0
		for _, term := range b.Terms {
			if term.Kinds.Has(termgraph.Class) && !term.Deprecated {
				classes++
			}
		}
		if classes > mostClasses {
			classiest, mostClasses = i, classes
		}
		if len(b.Terms) > len(branches[largest].Terms) {
			largest = i
		}
	}
	const handful = 20
	if mostClasses > 0 && mostClasses*handful >= len(branches[largest].Terms) {
		return classiest
	}
	return largest
}
