package diagram

import "strconv"

// An overview shows at most OverviewDepth levels, and OverviewWidth children of any branch.
const (
	OverviewDepth = 3
	OverviewWidth = 8
)

const (
	maxOverviewRows = 22
	maxTwigWidth    = 204
	twigHeight      = 24
	levelGap        = 28
)

// Branch is a term with the terms under it, the most important first.
type Branch struct {
	Node
	Children []Branch
	Total    int // how many children there are in all
}

// twig is a branch as drawn. The roots are the children of a twig at level -1, which is not.
type twig struct {
	*Branch
	box
	level int
	shown []*twig
	note  string // says how many children are not shown
	noteY int
}

func (t *twig) hidden() int { return max(t.Total, len(t.Children)) - len(t.shown) }

// grow shows one more child if the rows that are left allow it, and returns that child.
func (t *twig) grow(rows *int) *twig {
	if len(t.shown) >= min(len(t.Children), OverviewWidth) {
		return nil
	}
	// A first child shares its parent's row, but needs another for "and 40 more"; the last child
	// takes that row over.
	cost := 1
	if t.hidden() == 1 {
		cost = 0
	}
	if cost > *rows {
		return nil
	}
	*rows -= cost
	child := &twig{Branch: &t.Children[len(t.shown)], level: t.level + 1}
	t.shown = append(t.shown, child)
	return child
}

// prune chooses what to show, level by level. The branches of a level take turns, so that the
// first does not use up the rows.
func prune(top *twig) {
	rows := maxOverviewRows - 1
	level := []*twig{top}
	for range OverviewDepth {
		var next []*twig
		for range OverviewWidth {
			for _, t := range level {
				if child := t.grow(&rows); child != nil {
					next = append(next, child)
				}
			}
		}
		level = next
	}
}

// tree is the layout of an overview: a column for each level, a row for each leaf.
type tree struct {
	Style
	widths [OverviewDepth]int
	bottom int
}

// stack gives rows to the leaves under t, and centres t on its children.
func (tr *tree) stack(t *twig) {
	if len(t.shown) == 0 {
		t.y = tr.nextRow()
		if t.hidden() > 0 {
			t.note = "+" + strconv.Itoa(t.hidden())
		}
		return
	}
	width := &tr.widths[t.level+1]
	for _, child := range t.shown {
		tr.stack(child)
		*width = max(*width, plainFont().boxWidth(child.Label, maxTwigWidth))
	}
	last := t.shown[len(t.shown)-1].y
	if t.hidden() > 0 {
		t.note, t.noteY = tr.more(t.hidden()), tr.nextRow()
		*width = max(*width, noteFont().boxWidth(t.note, maxTwigWidth))
		last = t.noteY
	}
	t.y = (t.shown[0].y + last) / 2
}

func (tr *tree) nextRow() int {
	tr.bottom += pitch
	return tr.bottom - pitch
}

// spread puts the children of t in their column at x, and returns how far they all reach.
func (tr *tree) spread(t *twig, x int) (right int) {
	for _, child := range t.shown {
		child.x, child.width, child.height = x, tr.widths[child.level], twigHeight
		right = max(right, child.right(), tr.spread(child, child.right()+levelGap))
	}
	if len(t.shown) == 0 && t.note != "" {
		return t.noteBox().right()
	}
	return right
}

// noteBox is below the children of t, or next to t if none is shown.
func (t *twig) noteBox() box {
	if len(t.shown) == 0 {
		return box{t.right() - padding/2, t.y, noteFont().boxWidth(t.note, maxTwigWidth), twigHeight}
	}
	first := t.shown[0]
	return box{first.x, t.noteY, noteFont().boxWidth(t.note, first.width), twigHeight}
}

// AppendOverview appends the diagram of a hierarchy that has total roots, or nothing if roots is
// empty. It shows as much as stays readable, and counts the rest.
func AppendOverview(dst []byte, roots []Branch, total int, s Style) []byte {
	if len(roots) == 0 {
		return dst
	}
	top := &twig{Branch: &Branch{Children: roots, Total: total}, level: -1}
	prune(top)
	tr := tree{Style: s, bottom: margin}
	tr.stack(top)
	right := tr.spread(top, margin)

	c := canvas{Style: s, out: dst}
	c.open(right+margin, tr.bottom-pitch+twigHeight+margin)
	c.raw("<desc>")
	c.describeChildren(top)
	c.raw(".</desc>")
	c.twig(top)
	c.raw("</svg>")
	return c.out
}

// describeChildren reads out a hierarchy: "Work (Book (+3), Film, and 4 more), Agent".
func (c *canvas) describeChildren(t *twig) {
	for i, child := range t.shown {
		c.item(i, child.Label)
		if len(child.shown) > 0 || child.note != "" {
			c.raw(" (")
			c.describeChildren(child)
			c.raw(")")
		}
	}
	if t.note != "" {
		c.item(len(t.shown), t.note)
	}
}

func (c *canvas) twig(t *twig) {
	if t.level >= 0 {
		c.rect(t.box, "")
		c.text(t.Node, t.box, plainFont())
		c.fork(t)
	}
	for _, child := range t.shown {
		c.twig(child)
	}
	if t.note != "" {
		c.text(Node{Label: t.note}, t.noteBox(), noteFont())
	}
}

// fork joins t to its children.
func (c *canvas) fork(t *twig) {
	if len(t.shown) == 0 {
		return
	}
	x, last := t.right()+levelGap/2, 0
	c.raw(`<path d="`)
	c.move(t.right(), t.centreY())
	c.across(x)
	for _, child := range t.shown {
		last = child.centreY()
		c.move(x, last)
		c.across(child.x)
	}
	if t.note != "" {
		last = t.noteBox().centreY()
		c.move(x, last)
		c.across(t.noteBox().x)
	}
	c.move(x, t.shown[0].centreY())
	c.down(last)
	c.raw(`"/>`)
}
