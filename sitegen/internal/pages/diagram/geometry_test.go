package diagram

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

// drawing is a diagram read back from its markup.
type drawing struct {
	Width  int    `xml:"width,attr"`
	Height int    `xml:"height,attr"`
	Title  string `xml:"title"`
	Rects  []struct {
		X      int `xml:"x,attr"`
		Y      int `xml:"y,attr"`
		Width  int `xml:"width,attr"`
		Height int `xml:"height,attr"`
	} `xml:"rect"`
	Paths []struct {
		Data string `xml:"d,attr"`
	} `xml:"path"`
	Links  []wrapped `xml:"a"`
	Groups []wrapped `xml:"g"`
	Texts  []text    `xml:"text"`
}

type wrapped struct {
	Href  string `xml:"href,attr"`
	Title string `xml:"title"`
	Text  text   `xml:"text"`
}

type text struct {
	X       int    `xml:"x,attr"`
	Y       int    `xml:"y,attr"`
	Class   string `xml:"class,attr"`
	Content string `xml:",chardata"`
}

func parse(t *testing.T, svg []byte) (d drawing) {
	t.Helper()
	if err := xml.Unmarshal(svg, &d); err != nil {
		t.Fatalf("%v in %s", err, svg)
	}
	return d
}

func (d drawing) texts() []text {
	all := slices.Clone(d.Texts)
	for _, w := range slices.Concat(d.Links, d.Groups) {
		all = append(all, w.Text)
	}
	return all
}

// shapes gives the frames, the extents of the labels, and the straight parts of the lines.
func (d drawing) shapes() (frames, labels, lines []box) {
	for _, r := range d.Rects {
		frames = append(frames, box{r.X, r.Y, r.Width, r.Height})
	}
	for _, x := range d.texts() {
		f := plainFont()
		if i := slices.Index([]string{"centre", "note"}, x.Class); i >= 0 {
			f = []font{centreFont(), noteFont()}[i]
		}
		width := f.boxWidth(x.Content, 1<<20) - 2*padding
		labels = append(labels, box{x.X - width/2, x.Y - 12, width, 16})
	}
	commands := regexp.MustCompile(`M(-?\d+) (-?\d+)|H(-?\d+)|V(-?\d+)`)
	for _, path := range d.Paths {
		var x, y int
		for _, command := range commands.FindAllStringSubmatch(path.Data, -1) {
			fromX, fromY := x, y
			if n, err := strconv.Atoi(command[1] + command[3]); err == nil {
				x = n
			}
			if n, err := strconv.Atoi(command[2] + command[4]); err == nil {
				y = n
			}
			if command[0][0] != 'M' {
				lines = append(lines, box{min(x, fromX), min(y, fromY), max(x-fromX, fromX-x), max(y-fromY, fromY-y)})
			}
		}
	}
	return frames, labels, lines
}

func overlap(a, b box) bool {
	return a.x < b.right() && b.x < a.right() && a.y < b.bottom() && b.y < a.bottom()
}

func within(a, b box) bool {
	return a.x >= b.x && a.right() <= b.right() && a.y >= b.y && a.bottom() <= b.bottom()
}

// checkGeometry draws a diagram in both directions.
func checkGeometry(t *testing.T, draw func(Style) []byte) {
	t.Helper()
	s := english()
	svg := draw(s)
	if len(svg) == 0 {
		return
	}
	d := parse(t, svg)
	frames, labels, lines := d.shapes()
	expect := func(ok bool, fault string, a, b box) {
		if !ok {
			t.Fatalf("%s: %v, %v in %s", fault, a, b, svg)
		}
	}
	view := box{0, 0, d.Width, d.Height}
	expect(d.Width <= 760 && d.Height <= 1300, "too large", view, view)
	all := slices.Concat(frames, labels, lines)
	for _, b := range all {
		expect(within(b, view), "outside the view", b, view)
	}
	for i, frame := range frames {
		for _, other := range slices.Concat(frames[:i], lines) {
			expect(!overlap(frame, other), "something crosses a frame", frame, other)
		}
	}
	for i, label := range labels {
		for _, other := range slices.Concat(labels[:i], lines) {
			expect(!overlap(label, other), "something crosses a label", label, other)
		}
		for _, frame := range frames {
			expect(!overlap(label, frame) || within(label, frame), "a label overflows", label, frame)
		}
	}

	s.RightToLeft = true
	frames, labels, lines = parse(t, draw(s)).shapes()
	for i, b := range slices.Concat(frames, labels, lines) {
		expect(b == box{d.Width - all[i].right(), all[i].y, all[i].width, all[i].height}, "not mirrored", b, all[i])
	}
}

func nodes() *rapid.Generator[Node] {
	return rapid.Custom(func(t *rapid.T) Node {
		return Node{
			Label: rapid.StringOfN(rapid.RuneFrom([]rune("aeil W語ع\u0301😀")), 1, 45, -1).Draw(t, "label"),
			Href:  rapid.SampledFrom([]string{"", "a.html"}).Draw(t, "href"),
		}
	})
}

func TestNeighbourhoodGeometry(t *testing.T) {
	groups := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Group {
		return Group{
			nodes().Draw(t, "relation").Label,
			rapid.SliceOfN(nodes(), 0, MaxPerGroup+1).Draw(t, "nodes"),
			rapid.IntRange(0, 50_000).Draw(t, "total"),
		}
	}), 0, 3)
	for seed := range 600 {
		side := func(i int) []Group { return groups.Example(4*seed + i) }
		n := Neighbourhood{nodes().Example(seed), side(0), side(1), side(2), side(3)}
		checkGeometry(t, func(s Style) []byte { return AppendNeighbourhood(nil, n, s) })
	}
}

func branches(depth int) *rapid.Generator[[]Branch] {
	if depth == 0 {
		return rapid.Just[[]Branch](nil)
	}
	children := branches(depth - 1)
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Branch {
		return Branch{nodes().Draw(t, "node"), children.Draw(t, "children"), rapid.IntRange(0, 50_000).Draw(t, "total")}
	}), 0, OverviewWidth+1)
}

func TestOverviewGeometry(t *testing.T) {
	for seed := range 200 {
		roots := branches(1 + seed%(OverviewDepth+1)).Example(seed)
		checkGeometry(t, func(s Style) []byte { return AppendOverview(nil, roots, seed%12, s) })
	}
}
