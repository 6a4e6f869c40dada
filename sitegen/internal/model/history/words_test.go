package history

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestWords(t *testing.T) {
	for _, test := range [][3]string{
		{"", "", ""},
		{"Same.", "Same.", "Same."},
		{"", "New.", "{+New.+}"},
		{"The topic of the content of the resource.", "The topic of the resource.", "The topic of the [-content of the -]resource."},
		{"A big red dog.", "A small blue dog.", "A [-big red-]{+small blue+} dog."},
		{"A name, or a title.", "One name, or a label.", "[-A-]{+One+} name, or a [-title-]{+label+}."},
		{"Use terms taken from the best known lists.", "Prefer values that the community agrees on.", "[-Use terms taken from the best known lists-]{+Prefer values that the community agrees on+}."},
		{"In it (here). See more.", "In it. See less.", "In it[- (here)-]. See [-more-]{+less+}."},
		{"情報資源の名前。", "情報資源の題名。", "情報資源の[-名前-]{+題名+}。"},
		{"किताब नई", "किताबें नई", "[-किताब-]{+किताबें+} नई"},
	} {
		if got := markWords(Words(test[0], test[1]), strings.Clone, "[-", "-]", "{+", "+}"); got != test[2] {
			t.Errorf("got %q, want %q", got, test[2])
		}
	}
}

func TestWordsGiveBackBothTexts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"a", "the", "word", " ", " ", ",", "資", "源", "e\u0301", "\xff"}
	text := func(length int) string {
		var text strings.Builder
		for range random.IntN(length) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		return text.String()
	}
	for i := range 2000 {
		length := 30
		if i%500 == 0 {
			length = 20_000 // beyond the table's bound
		}
		before, after := text(length), text(length)
		sides := map[Edit]string{}
		for _, span := range Words(before, after) {
			for _, without := range []Edit{Inserted, Deleted} {
				if span.Edit != without {
					sides[without] += span.Text
				}
			}
		}
		if sides[Inserted] != before || sides[Deleted] != after {
			t.Fatalf("%q and %q came back as %q and %q", before, after, sides[Inserted], sides[Deleted])
		}
	}
}
