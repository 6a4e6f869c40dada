package diagram

// MaxPerGroup is the most nodes that a group shows.
const MaxPerGroup = 6

// Group is the terms that stand in one relation to the centre.
type Group struct {
	Relation string // in the page's language, such as "Subclass of"
	Nodes    []Node // the first MaxPerGroup are shown
	Total    int    // how many there are in all
}

func (g Group) shown() []Node { return g.Nodes[:min(len(g.Nodes), MaxPerGroup)] }

// Neighbourhood is a term and those next to it.
type Neighbourhood struct {
	Centre Node
	Above  []Group // parents
	Below  []Group // children
	Before []Group // what points at the centre
	After  []Group // what the centre points at
}

const (
	centreHeight  = 34
	captionHeight = 22
	moreHeight    = 20
	panelGap      = 10
	arrowLength   = 30
	stubLength    = 14 // from a shared line to a panel
	spineGap      = 20 // between two columns, for the line from the children

	maxPanelWidth  = 220
	minPanelWidth  = 120 // below which a label is not cut
	maxCentreWidth = 300
)

// panel is a group as drawn: its relation, at the end of an arrow, above its nodes.
type panel struct {
	box
	Group
	columns int
	more    string
}

func (p *panel) rows() int { return (len(p.shown()) + p.columns - 1) / p.columns }

// arrowY is where an arrow meets the side of the panel.
func (p *panel) arrowY() int { return p.y + captionHeight/2 + 3 }

// appendPanels measures the groups that are not empty. In a row they share the width of a phone,
// and one alone puts a long list in two columns if no label would be cut for it.
func appendPanels(panels []panel, groups []Group, s Style, inRow bool) []panel {
	for _, g := range groups {
		if len(g.Nodes) > 0 {
			panels = append(panels, panel{Group: g, columns: 1})
		}
	}
	const room = phoneWidth - 2*margin
	for i := range panels {
		p, limit := &panels[i], maxPanelWidth
		if inRow {
			limit = max(minPanelWidth, (room+panelGap)/len(panels)-panelGap)
		}
		for _, n := range p.shown() {
			p.width = max(p.width, plainFont().boxWidth(n.Label, limit))
		}
		if inRow && len(p.shown()) > 3 && 2*p.width <= limit {
			p.columns, p.width = 2, 2*p.width
		}
		p.width = max(p.width, noteFont().boxWidth(p.Relation, limit))
		p.height = captionHeight + p.rows()*pitch + 2
		if hidden := max(p.Total, len(p.Nodes)) - len(p.shown()); hidden > 0 {
			p.more = s.more(hidden)
			p.width = max(p.width, noteFont().boxWidth(p.more, limit))
			p.height += moreHeight
		}
	}
	return panels
}

// row is panels side by side, above or below the centre.
type row []panel

func (r row) size() (width, height int) {
	for _, p := range r {
		width, height = width+p.width+panelGap, max(height, p.height)
	}
	return max(0, width-panelGap), height
}

// reach is the room that the arrows of a row take.
func (r row) reach() int {
	if len(r) > 1 {
		return arrowLength + stubLength/2
	}
	return len(r) * arrowLength
}

// place centres the row on x = 0, with panels of equal height.
func (r row) place(top int) {
	width, height := r.size()
	x := -width / 2
	for i := range r {
		r[i].x, r[i].y, r[i].height = x, top, height
		x += r[i].width + panelGap
	}
}

// column is panels of equal width one above another, before or after the centre.
type column []panel

func (c column) size() (width, height int) {
	for _, p := range c {
		width, height = max(width, p.width), height+p.height+panelGap
	}
	return width, max(0, height-panelGap)
}

func (c column) place(x, top, width int) {
	for i := range c {
		c[i].x, c[i].y, c[i].width = x, top, width
		top += c[i].height + panelGap
	}
}

// layout places a neighbourhood. The columns stand beside the centre where that is no wider than
// a phone, and otherwise hang below it, side by side.
type layout struct {
	centre        box
	above, below  row
	before, after column
	hanging       bool
	width, height int
}

func (l *layout) arrange() {
	beforeWidth, beforeHeight := l.before.size()
	afterWidth, afterHeight := l.after.size()
	aboveWidth, aboveHeight := l.above.size()
	belowWidth, belowHeight := l.below.size()
	sideHeight := max(beforeHeight, afterHeight)
	half := l.centre.width / 2
	rowHalf := max(aboveWidth, belowWidth, l.centre.width) / 2
	left, right := rowHalf, rowHalf
	if beforeWidth > 0 {
		left = max(left, half+arrowLength+beforeWidth)
	}
	if afterWidth > 0 {
		right = max(right, half+arrowLength+afterWidth)
	}
	l.hanging = sideHeight > 0 && left+right+2*margin > phoneWidth

	l.above.place(margin)
	top := margin + aboveHeight + l.above.reach()
	var bottom int
	l.centre.x = -half
	if l.hanging {
		l.centre.y = top
		top += centreHeight + stubLength
		// The gap between the columns is under the centre only if a line must pass through it.
		gap := 0
		if len(l.below) == 0 {
			gap = (beforeWidth - afterWidth) / 2
		}
		l.before.place(gap-spineGap/2-beforeWidth, top, beforeWidth)
		l.after.place(gap+spineGap/2, top, afterWidth)
		left, right, bottom = rowHalf, rowHalf, top+sideHeight
		if beforeWidth > 0 {
			left, right = max(left, -l.beforeLine()), max(right, l.before[0].right())
		}
		if afterWidth > 0 {
			left, right = max(left, -l.after[0].x), max(right, l.afterLine())
		}
	} else {
		height := max(sideHeight, centreHeight)
		l.centre.y = top + (height-centreHeight)/2
		l.before.place(-half-arrowLength-beforeWidth, top+(height-beforeHeight)/2, beforeWidth)
		l.after.place(half+arrowLength, top+(height-afterHeight)/2, afterWidth)
		bottom = top + height
	}
	l.below.place(bottom + l.below.reach())
	l.width, l.height = left+right+2*margin, bottom+l.below.reach()+belowHeight+margin

	l.centre.x += left + margin
	for _, panels := range l.sides() {
		for i := range panels {
			panels[i].x += left + margin
		}
	}
}

// sides lists the panels in the order in which they are read.
func (l *layout) sides() [4][]panel { return [...][]panel{l.above, l.before, l.after, l.below} }

// beforeLine and afterLine give the x of the line that the arrows of a column share.
func (l *layout) beforeLine() int {
	if l.hanging {
		return min(l.before[0].x, l.centre.x) - stubLength
	}
	return l.before[0].right() + stubLength
}

func (l *layout) afterLine() int {
	if l.hanging {
		return max(l.after[0].right(), l.centre.right()) + stubLength
	}
	return l.after[0].x - stubLength
}

// AppendNeighbourhood appends the diagram of a term and its neighbours, or nothing if it has none.
func AppendNeighbourhood(dst []byte, n Neighbourhood, s Style) []byte {
	var above, below, before, after [3]panel // room for the usual case, off the heap
	l := layout{
		centre: box{width: centreFont().boxWidth(n.Centre.Label, maxCentreWidth-8) + 8, height: centreHeight},
		above:  appendPanels(above[:0], n.Above, s, true),
		below:  appendPanels(below[:0], n.Below, s, true),
		before: appendPanels(before[:0], n.Before, s, false),
		after:  appendPanels(after[:0], n.After, s, false),
	}
	if len(l.above)+len(l.below)+len(l.before)+len(l.after) == 0 {
		return dst
	}
	l.arrange()

	c := canvas{Style: s, out: dst}
	c.open(l.width, l.height)
	c.describe(n.Centre, &l)
	c.arrows(&l)
	c.rect(l.centre, "centre")
	c.text(n.Centre, l.centre, centreFont())
	for _, panels := range l.sides() {
		for i := range panels {
			c.panel(&panels[i])
		}
	}
	c.raw("</svg>")
	return c.out
}
