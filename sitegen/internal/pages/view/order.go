package view

import (
	"cmp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// siblings orders some of a section's terms, and the stand-ins of its outline among them.
func siblings(r *Reader, section *termgraph.Section, terms []*termgraph.Term) []*termgraph.Term {
	compare := r.Compare
	switch {
	case section.IsOrdered():
		places := r.edition.places()
		compare = func(a, b *termgraph.Term) int { return cmp.Compare(places[a.Index], places[b.Index]) }
	case section.Order == termgraph.ByLabel:
		compare = r.CompareLabels
	}
	band := func(term *termgraph.Term) int {
		switch {
		case term == termgraph.Retired:
			return 3
		case term.IsStandIn():
			return 0
		case term.ID == section.Value:
			return 1
		}
		return 2
	}
	sorted := slices.Clone(terms)
	slices.SortStableFunc(sorted, func(a, b *termgraph.Term) int {
		if order := band(a) - band(b); order != 0 {
			return order
		}
		if a.IsStandIn() {
			return cmp.Or(cmp.Compare(nodeLink(r, a).Label, nodeLink(r, b).Label), cmp.Compare(a.IRI, b.IRI))
		}
		return compare(a, b)
	})
	return sorted
}

// inReadingOrder lists a section as its index does, with the deprecated terms last. Concepts that have
// notations go as in the tree, since the codes of different levels need not sort together.
func inReadingOrder(r *Reader, section *termgraph.Section) []*termgraph.Term {
	return r.language.sections.Get(section, func() []*termgraph.Term {
		terms := siblings(r, section, section.Terms)
		if section.Order == "" && slices.ContainsFunc(terms, func(term *termgraph.Term) bool { return r.Graph.Notation(term) != "" }) {
			terms = inTreeOrder(r, section)
		}
		slices.SortStableFunc(terms, func(a, b *termgraph.Term) int {
			if a.Deprecated == b.Deprecated {
				return 0
			} else if a.Deprecated {
				return 1
			}
			return -1
		})
		return terms
	})
}

func inTreeOrder(r *Reader, section *termgraph.Section) []*termgraph.Term {
	forest, ordered := termgraph.NewForest(section.Terms), make([]*termgraph.Term, 0, len(section.Terms))
	pending := siblings(r, section, forest.Roots)
	for slices.Reverse(pending); len(pending) > 0; {
		term := pending[len(pending)-1]
		ordered, pending = append(ordered, term), pending[:len(pending)-1]
		for _, child := range slices.Backward(siblings(r, section, forest.Children(term))) {
			if forest.Parent(child) == term {
				pending = append(pending, child)
			}
		}
	}
	return ordered
}

// byVocabulary returns a vocabulary's terms in the language's order, which its pages need not each work out.
func byVocabulary(l *Language, v *termgraph.Vocabulary) []*termgraph.Term {
	return l.vocabularies.Get(v, func() []*termgraph.Term {
		if r := l.Reader(); len(v.Terms) > r.site.tableSize() { // deprecating a term must not move its anchor to another part
			return r.Siblings(v.Terms)
		}
		return inReadingOrder(l.Reader(), &termgraph.Section{Terms: v.Terms})
	})
}
