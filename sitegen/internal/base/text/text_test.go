package text

import (
	"fmt"
	"testing"
)

func TestCollapseKeepsNoBreakSpacesAndGistDoesNot(t *testing.T) {
	for _, c := range []struct{ in, collapsed, gist string }{
		{"a b", "a b", "a b"},
		{" a\t\r\n b  c ", "a b c", "a b c"},
		{"mot\u00a0:  e\u0301", "mot\u00a0: e\u0301", "mot : é"},
		{"\u3000語\u3000", "\u3000語\u3000", "語"},
		{" \n", "", ""},
	} {
		if collapsed, gist := Collapse(c.in), Gist(c.in); collapsed != c.collapsed || gist != c.gist {
			t.Errorf("%q gives %q and %q", c.in, collapsed, gist)
		}
	}
}

func TestLinesRunOnOnlyWithinUnspacedWriting(t *testing.T) {
	for lines, want := range map[[2]string]bool{
		{"資源の", "名前"}: true, {"です。", "これ"}: true, {"ชื่อของ", "ทรัพยากร"}: true, {"ຊື່", "ຂອງ"}: true,
		{"자원의", "이름"}: false, {"name", "名前"}: false, {"a", "b"}: false, {"", "名"}: false,
	} {
		if RunsOn(lines[0], lines[1]) != want {
			t.Errorf("%q: want %v", lines, want)
		}
	}
}

func TestFoldPath(t *testing.T) {
	for _, pair := range [][2]string{{"A/Book", "a/book"}, {"café", "CAFE\u0301"}, {"ıd", "ID"}, {"ΟΔΟΣ", "οδος"}} {
		if FoldPath(pair[0]) != FoldPath(pair[1]) {
			t.Errorf("%q differ", pair)
		}
	}
	if FoldPath("cafe") == FoldPath("café") {
		t.Error("an accent was dropped")
	}
}

func TestPairMakesTheClosestPairsFirst(t *testing.T) {
	old := []string{"Something else altogether.", "A name given to a book.", "The date of a loan."}
	current := []string{"The date of a loan!", "A name given to the resource."}
	if got := fmt.Sprint(Pair(old, current, Resembling)); got != "[{2 0} {1 1}]" {
		t.Error(got)
	}
	if got := fmt.Sprint(Pair(old[:1], current[:1], Resembling), Pair(old[:1], current[:1], 0)); got != "[] [{0 0}]" {
		t.Error(got)
	}
}
