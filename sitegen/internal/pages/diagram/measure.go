package diagram

import "github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"

// Sizes are in CSS pixels.
const (
	margin     = 4 // leaves room for strokes and focus rings
	paddingX   = 8
	paddingY   = 5
	nameHeight = 17
	lineHeight = 16
	wrapWidth  = 150 // past which a box's name takes another line
	textWidth  = 270 // past which a name is cut short
	typeWidth  = 170
)

// The marks round the parts of a line.
const (
	beforeTypes, betweenTypes = ": ", " | "
	beforeCount, afterCount   = " [", "]"
	beforeInverse             = "("
	afterInverse              = ")"
)

func (d *Diagram) measure() layered.Graph {
	g := layered.Graph{Nodes: make([]layered.Size, len(d.Boxes)), Edges: make([]layered.Edge, len(d.Edges))}
	for i := range d.Boxes {
		head, rows := d.Boxes[i].headSize(), sizeOfLines(d.Boxes[i].Rows)
		if rows.Height > 0 {
			rows.Height += 2 * paddingY
		}
		g.Nodes[i] = layered.Size{Width: max(head.Width, rows.Width) + 2*paddingX, Height: head.Height + rows.Height}
	}
	for i, e := range d.Edges {
		label := sizeOfLines(e.Lines)
		if label.Height > 0 {
			label.Height++ // for the tails of letters, where the line runs below them
		}
		isBranch := e.Kind == Inheritance || e.Kind == Branch
		g.Edges[i] = layered.Edge{From: e.From, To: e.To, Label: label, Branch: isBranch}
	}
	return g
}

// isList reports whether a box's names are each on one line, like rows.
func (b *Box) isList() bool { return b.Caption != "" || len(b.Names) != 1 || b.Names[0].Remark }

// nameLines breaks a box's one name. Its rows may have made room for a longer line.
func (b *Box) nameLines(lines []string) []string {
	if label := b.Names[0].Label; nameFont.width(label) <= wrapWidth {
		return append(lines, label)
	}
	return nameFont.wrap(lines, b.Names[0].Label, min(textWidth, max(wrapWidth, sizeOfLines(b.Rows).Width)))
}

func (b *Box) headSize() layered.Size {
	size := layered.Size{Height: 2 * paddingY}
	add := func(width, height int) { size.Width, size.Height = max(size.Width, width), size.Height+height }
	if b.Caption != "" {
		add(min(textWidth, noteFont.width(b.Caption)), lineHeight)
	}
	if b.isList() {
		for i := range b.Names {
			add(b.Names[i].width(textWidth), nameHeight)
		}
		return size
	}
	for _, line := range b.nameLines(make([]string, 0, 3)) {
		add(min(textWidth, nameFont.width(line)), nameHeight)
	}
	if code := b.Names[0].Code; code != "" {
		add(min(textWidth, noteFont.width(code)), lineHeight)
	}
	return size
}

func sizeOfLines(lines []Line) (size layered.Size) {
	for i := range lines {
		size.Width, size.Height = max(size.Width, lines[i].width()), size.Height+lineHeight
	}
	return size
}

func (n *Name) width(limit int) int {
	width := min(limit, lineFont.width(n.Label))
	if n.Code != "" {
		width += noteFont.width(" ") + min(typeWidth, noteFont.width(n.Code))
	}
	return width
}

func (l *Line) width() int {
	width := l.Name.width(textWidth)
	for i := range l.Types {
		width += lineFont.width(betweenTypes) + l.Types[i].width(typeWidth)
	}
	if l.Count != "" {
		width += noteFont.width(beforeCount+afterCount) + noteFont.width(l.Count)
	}
	if l.Inverse {
		width += lineFont.width(beforeInverse + afterInverse)
	}
	return width
}
