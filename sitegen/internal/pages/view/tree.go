package view

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// The tree beside each page is one long table of rows, cut into scripts that static/tree.js loads
// as it needs them. The branches come first. The children of any row are adjacent, so a row says
// only where they start and how many they are, and a page names just the rows that lead to it.

const (
	treeShardRows = 400 // as in static/tree.js
	maxTreePath   = 16
)

// treeLayout says where each term's children lie in the table, which is the same in every language.
type treeLayout struct {
	branches []*branch
	forests  []*termgraph.Forest // by branch
	branchOf []int32             // by term; -1 for one that is in none
	children map[treeNode]span
	rows     int
	opening  string // the path of a page that is about no term
}

// treeNode is a term within one branch, or with nil the branch itself. An ancestor may be in several.
type treeNode struct {
	branch int32
	term   *termgraph.Term
}

type span struct{ start, count int32 }

func newTreeLayout(e *edition) *treeLayout {
	t := &treeLayout{
		branches: e.branches, branchOf: slices.Repeat([]int32{-1}, len(e.graph.Terms)), children: map[treeNode]span{},
		rows: len(e.branches), opening: strconv.Itoa(openingBranch(e.branches)),
	}
	for i, b := range e.branches {
		forest := e.graph.Outline(b.Terms)
		t.forests = append(t.forests, forest)
		for _, term := range b.Terms {
			t.branchOf[term.Index] = int32(i)
		}
		t.eachParent(i, func(node treeNode, children []*termgraph.Term) {
			t.children[node], t.rows = span{int32(t.rows), int32(len(children))}, t.rows+len(children)
		})
	}
	return t
}

func (t *treeLayout) eachParent(branch int, visit func(node treeNode, children []*termgraph.Term)) {
	forest := t.forests[branch]
	visit(treeNode{branch: int32(branch)}, forest.Roots)
	for _, term := range forest.Order {
		if children := forest.Children(term); len(children) > 0 {
			visit(treeNode{int32(branch), term}, children)
		}
	}
}

// ancestry lists the main parents of a term, the nearest first, up to a limit.
func (t *treeLayout) ancestry(term *termgraph.Term, limit int) []*termgraph.Term {
	var line []*termgraph.Term
	if branch := t.branchOf[term.Index]; branch >= 0 {
		for above := t.forests[branch].Parent(term); above != nil && len(line) < limit; above = t.forests[branch].Parent(above) {
			line = append(line, above)
		}
	}
	return line
}

// treeRows is the table in one language's order.
type treeRows struct {
	*treeLayout
	nodes  []treeNode // by row
	parent []int32    // by row; -1 for a branch
	rowOf  []int32    // by term: its row in its own branch, under its main parent
}

func (t *treeLayout) rowsIn(r *Reader) *treeRows {
	table := &treeRows{t, make([]treeNode, t.rows), make([]int32, t.rows), make([]int32, len(t.branchOf))}
	for i, b := range t.branches {
		table.nodes[i], table.parent[i] = treeNode{branch: int32(i)}, -1
		mainRows := map[*termgraph.Term]int32{nil: int32(i)}
		t.eachParent(i, func(node treeNode, children []*termgraph.Term) {
			for n, term := range siblings(r, b.Section, children) {
				row := t.children[node].start + int32(n)
				table.nodes[row], table.parent[row] = treeNode{node.branch, term}, mainRows[node.term]
				if t.forests[i].Parent(term) == node.term {
					mainRows[term] = row
				}
			}
		})
		for _, term := range b.Terms {
			table.rowOf[term.Index] = mainRows[term]
		}
	}
	return table
}

// pathTo lists the rows from a term's branch down to the term, or the last few if they are many.
func (t *treeRows) pathTo(term *termgraph.Term) string {
	if t.branchOf[term.Index] < 0 {
		return t.opening
	}
	var rows []string
	for row := t.rowOf[term.Index]; row >= 0 && (len(rows) < maxTreePath || t.parent[row] < 0); row = t.parent[row] {
		rows = append(rows, strconv.Itoa(int(row)))
	}
	slices.Reverse(rows)
	return strings.Join(rows, " ")
}

// pathToSection gives the row of the branch that a section is in.
func (t *treeLayout) pathToSection(section *termgraph.Section) string {
	return strconv.Itoa(slices.IndexFunc(t.branches, func(b *branch) bool {
		return b.Section == section || slices.Contains(b.merged, section)
	}))
}

// nodeLink names a term of an outline, which may be a stand-in.
func nodeLink(r *Reader, term *termgraph.Term) Link {
	switch {
	case term == termgraph.Retired:
		return linkTo(Target{}, r.Say("Deprecated"))
	case term.IsStandIn():
		return outsideLink(r, term.IRI, Text{})
	}
	return termLink(r, term)
}

// partMark tells a part from a kind, where a term is placed under another.
func partMark(r *Reader, term, parent *termgraph.Term) Text {
	if term.IsPartOf(parent) {
		return r.Say("part")
	}
	return Text{}
}

// TreeRow is a row as static/tree.js reads it.
type TreeRow struct {
	Label      string `json:"t"`
	Page       string `json:"p,omitempty"`
	Language   string `json:"l,omitempty"`
	Start      int32  `json:"s,omitempty"`
	Count      int32  `json:"n,omitempty"`
	Deprecated bool   `json:"d,omitempty"`
	Outside    bool   `json:"o,omitempty"`
	Remark     string `json:"r,omitempty"`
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
		node := table.nodes[i]
		var link Link
		var row TreeRow
		if section := table.branches[node.branch].Section; node.term != nil {
			link = nodeLink(r, node.term)
			row.Remark = strings.TrimSpace(link.Name + " " + partMark(r, node.term, table.nodes[table.parent[i]].term).Value)
		} else if link = linkTo(Target{}, sectionTitle(r, section)); len(section.Terms) == 0 {
			link.Target = toPage(route.Specification).at(r.edition.routes.SectionAnchor(section.ID))
		}
		if link.Place == OnPage {
			row.Page = link.Path + link.Suffix
		}
		row.Label, row.Language = strings.TrimSpace(link.Number+" "+link.Label), r.site.languageName(link.Language).tag
		row.Deprecated, row.Outside = link.Deprecated, link.Foreign && !table.branches[node.branch].Foreign
		if below := table.children[node]; below.count > 0 {
			row.Start, row.Count = below.start, below.count
		}
		rows = append(rows, row)
	}
	return TreeShard{shard, len(table.branches), rows}
}
