package diagram

import (
	"bytes"
	"slices"
	"strings"
	"testing"
)

func expectParts(t *testing.T, svg []byte, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !bytes.Contains(svg, []byte(part)) {
			t.Errorf("no %s in %s", part, svg)
		}
	}
}

func TestNeighbourhoodIsReadOut(t *testing.T) {
	n := typical()
	n.Below = []Group{{Relation: "Empty"}, group("Subproperties", "A,B,C,D,E,F,G", 46)}
	expectParts(t, AppendNeighbourhood([]byte("<p>"), n, english()), "<p><svg ", "<title>Related terms</title>",
		"<desc>Creator. Subproperty of: dc:creator, Contributor. Domain: Resource. Range: Agent. "+
			"Subproperties: A, B, C, D, E, F, and 40 more.</desc>", ">and 40 more</text>", `class="external">Resource<`)
}

func TestOverviewIsReadOut(t *testing.T) {
	roots := []Branch{branch("Work", 42, branch("Book", 3), branch("Film", 0)), branch("Agent", 0)}
	expectParts(t, AppendOverview(nil, roots, 7, english()),
		"<desc>Work (Book (+3), Film, and 40 more), Agent, and 5 more.</desc>", ">and 40 more</text>", ">+3</text>")
}

func TestNothingToDraw(t *testing.T) {
	alone := Neighbourhood{Centre: link("Alone"), Above: []Group{{Relation: "Empty"}}}
	if got := AppendOverview(AppendNeighbourhood(nil, alone, english()), nil, 0, english()); len(got) > 0 {
		t.Errorf("drew %s", got)
	}
}

func TestTextStaysText(t *testing.T) {
	const text = `"><b>&`
	n := Node{Label: text, Href: text, Language: text}
	s := Style{Title: text, More: func(int) string { return text }}
	for _, svg := range [][]byte{
		AppendNeighbourhood(nil, Neighbourhood{Centre: n, After: []Group{{text, []Node{n}, 2}}}, s),
		AppendOverview(nil, []Branch{{Node: n}}, 2, s),
	} {
		d := parse(t, svg)
		if d.Title != text || d.Links[0].Href != text || d.Links[0].Text.Content != text || bytes.Contains(svg, []byte("<b>")) {
			t.Errorf("text was changed or let loose: %s", svg)
		}
	}
}

func TestLongLabelKeepsItsWholeInATitle(t *testing.T) {
	label := strings.Repeat("語", 40)
	d := parse(t, AppendOverview(nil, leaves(label), 1, english()))
	if got := d.Links[0]; got.Title != label || got.Text.Content != strings.Repeat("語", 13)+ellipsis {
		t.Errorf("got %+v", got)
	}
}

func TestSidesAreWhereTheyAreSaidToBe(t *testing.T) {
	n := typical()
	n.Below = []Group{group("Subproperties", "Author", 1)}
	texts := parse(t, AppendNeighbourhood(nil, n, english())).texts()
	at := func(label string) text {
		return texts[slices.IndexFunc(texts, func(x text) bool { return x.Content == label })]
	}
	centre := at("Creator")
	if at("Contributor").Y >= centre.Y || at("Author").Y <= centre.Y || at("Resource").X >= centre.X || at("Agent").X <= centre.X {
		t.Errorf("misplaced: %+v", texts)
	}
}

func TestUsualDiagramsAreSmall(t *testing.T) {
	if size := len(AppendNeighbourhood(nil, typical(), english())); size > 2000 {
		t.Errorf("%d bytes", size)
	}
	for _, n := range []Neighbourhood{typical(), crowded()} {
		if width := parse(t, AppendNeighbourhood(nil, n, english())).Width; width > phoneWidth {
			t.Errorf("%s is %d wide", n.Centre.Label, width)
		}
	}
}

func BenchmarkNeighbourhood(b *testing.B) {
	for name, n := range map[string]Neighbourhood{"typical": typical(), "crowded": crowded()} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			var svg []byte
			for s := english(); b.Loop(); {
				svg = AppendNeighbourhood(svg[:0], n, s)
			}
			b.ReportMetric(float64(len(svg)), "svg-bytes")
		})
	}
}
