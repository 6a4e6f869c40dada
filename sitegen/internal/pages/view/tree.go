package view

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// The tree beside each page is one long table of rows, cut into scripts that static/tree.js loads
// as it needs them. The sections come first. The children of any row are adjacent, so a row says
// only where they start and how many they are, and a page names just the rows that lead to it.

const (
	treeShardRows = 400 // as in static/tree.js
	maxTreePath   = 16
)

// treeLayout says where each term's children lie in the table, which is the same in every language.
type treeLayout struct {
	edition   *edition
	forests   []*termgraph.Forest // by section
	sectionOf []int32             // by term
	roots     []span              // by section
	children  []span              // by term
	rows      int
}

type span struct{ start, count int32 }

func newTreeLayout(e *edition) *treeLayout {
	terms := len(e.graph.Terms)
	t := &treeLayout{edition: e, sectionOf: make([]int32, terms), children: make([]span, terms), rows: len(e.sections)}
	reserve := func(count int) span {
		t.rows += count
		return span{int32(t.rows - count), int32(count)}
	}
	for i, section := range e.sections {
		forest := termgraph.NewForest(section.Terms)
		t.forests, t.roots = append(t.forests, forest), append(t.roots, reserve(len(forest.Roots)))
		for _, term := range forest.Order {
			t.sectionOf[term.Index], t.children[term.Index] = int32(i), reserve(len(forest.Children(term)))
		}
	}
	return t
}

func (t *treeLayout) forestOf(term *termgraph.Term) *termgraph.Forest {
	return t.forests[t.sectionOf[term.Index]]
}

// mainSection is the path of a page that is about no term: it opens the largest section.
func (t *treeLayout) mainSection() string {
	largest := 0
	for i, section := range t.edition.sections {
		if !section.Foreign && !isAside(section) && len(section.Terms) > len(t.edition.sections[largest].Terms) {
			largest = i
		}
	}
	return strconv.Itoa(largest)
}

// treeRows is the table in one language's order.
type treeRows struct {
	*treeLayout
	terms []*termgraph.Term // by row; nil for a section
	rowOf []int32           // by term: its row under its main parent
}

func (t *treeLayout) rowsIn(l *locale.Locale) *treeRows {
	r := &treeRows{t, make([]*termgraph.Term, t.rows), make([]int32, len(t.children))}
	for i, forest := range t.forests {
		fill := func(parent *termgraph.Term, at span, terms []*termgraph.Term) {
			for n, term := range l.Siblings(terms) {
				if r.terms[int(at.start)+n] = term; forest.Parent(term) == parent {
					r.rowOf[term.Index] = at.start + int32(n)
				}
			}
		}
		fill(nil, t.roots[i], forest.Roots)
		for _, term := range forest.Order {
			fill(term, t.children[term.Index], forest.Children(term))
		}
	}
	return r
}

// pathTo lists the rows from a term's section down to the term, or the last few if they are many.
func (r *treeRows) pathTo(term *termgraph.Term) string {
	var rows []string
	forest, section := r.forestOf(term), r.sectionOf[term.Index]
	for ; term != nil && len(rows) < maxTreePath; term = forest.Parent(term) {
		rows = append(rows, strconv.Itoa(int(r.rowOf[term.Index])))
	}
	if term == nil {
		rows = append(rows, strconv.Itoa(int(section)))
	}
	slices.Reverse(rows)
	return strings.Join(rows, " ")
}

// TreeRow is a row as static/tree.js reads it.
type TreeRow struct {
	Label      string `json:"t"`
	Page       string `json:"p,omitempty"`
	Language   string `json:"l,omitempty"`
	Start      int32  `json:"s,omitempty"`
	Count      int32  `json:"n,omitempty"`
	Deprecated bool   `json:"d,omitempty"`
}

// TreeShard is a run of the tree's rows.
type TreeShard struct {
	Shard    int       `json:"shard"`
	Sections int       `json:"sections"`
	Rows     []TreeRow `json:"rows"`
}

// TreeShards returns how many shards the tree has in each language.
func TreeShards(s *Site) int { return partCount(s.tree.rows, treeShardRows) }

// NewTreeShard gives one shard of a language's tree.
func NewTreeShard(l *Language, shard int) TreeShard {
	r, table := l.Reader(), l.treeRows()
	var rows []TreeRow
	for i := shard * treeShardRows; i < min((shard+1)*treeShardRows, table.rows); i++ {
		var row TreeRow
		var label Text
		var below span
		if term := table.terms[i]; term == nil {
			label, below = sectionTitle(r, r.edition.sections[i]), table.roots[i]
		} else {
			label, below = r.Name(term), table.children[term.Index]
			label.Value = strings.TrimSpace(r.Notation(term) + " " + label.Value)
			row.Page, row.Deprecated = r.edition.pages()[term.Index], term.Deprecated
		}
		if row.Label, row.Language = label.Value, r.site.languageName(label.Language).tag; below.count > 0 {
			row.Start, row.Count = below.start, below.count
		}
		rows = append(rows, row)
	}
	return TreeShard{shard, len(r.edition.sections), rows}
}
