package diag

import (
	"strings"
	"testing"
)

func printed(t *testing.T, problems List, limit int) string {
	t.Helper()
	var out strings.Builder
	if err := WriteText(&out, problems, limit); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTextShowsPlaceExcerptAndHint(t *testing.T) {
	p := Errorf(Position{"a.ttl", 3, 4}, "syntax", "odd \x1b[2J").WithHint("mend it")
	p.Excerpt = "éé\tx"
	want := "a.ttl:3:4: error: odd \uFFFD[2J [syntax]\n     3 | éé x\n       |    ^\n  hint: mend it\n"
	if got := printed(t, List{p}, 0); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestLongLineIsCutAroundTheColumn(t *testing.T) {
	p := Errorf(Position{"a", 1, 501}, "syntax", "odd")
	p.Excerpt = strings.Repeat("a", 500) + "X" + strings.Repeat("b", 500)
	lines := strings.Split(printed(t, List{p}, 0), "\n")
	if excerpt := []rune(lines[1]); len(excerpt) > 140 || excerpt[len(lines[2])-1] != 'X' {
		t.Errorf("the caret misses X:\n%s\n%s", lines[1], lines[2])
	}
}

func TestLimitKeepsErrorsBeforeWarnings(t *testing.T) {
	problems := List{Warningf(Position{}, "w", "one"), Warningf(Position{}, "w", "two"), Errorf(Position{}, "e", "three")}
	if got, want := printed(t, problems, 2), "warning: one [w]\nerror: three [e]\nand 1 more\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNearest(t *testing.T) {
	for word, want := range map[string]string{"titel": "title", "LANGUAGES": "languages", "zebra": "", "x": ""} {
		if got, _ := Nearest(word, []string{"id", "title", "language", "languages"}); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", word, got, want)
		}
	}
}
