package search

import (
	"fmt"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/browser"
)

func phrase(text string) string {
	var f folder
	return string(appendPhrase(nil, f.fold(text)))
}

func TestFold(t *testing.T) {
	for text, want := range map[string]string{
		"  Date, created! ": "date-created", "Créateur": "createur", "STRAẞE": "strasse", "İstanbul ılık": "istanbul-ilik",
		"ΟΔΌΣ οδός": "οδοσ-οδοσ", "Łódź": "lodz", "co\u00adoperate": "cooperate", "ＸＭＬ文書": "xml-文書",
		"ﾃﾞｰﾀ・データ": "でーた-でーた", "バス パス": "ばす-ぱす", "제목": "제목", "शीर्षक": "शीर्षक",
		"اَلْعُنْوَانُ": "عنوان", "إسـم": "اسم", "لغة": "لغه", "٢٠٢٠": "2020", "الإلكتروني": "كتروني", "إلكتروني": "كتروني",
	} {
		if got := phrase(text); got != want {
			t.Errorf("%q folds to %q, want %q", text, got, want)
		}
	}
}

func TestScriptFoldsAlike(t *testing.T) {
	// Every character that Go knows, alone and within a word; then mixtures of the awkward ones.
	var texts []string
	for r := range unicode.MaxRune {
		if unicode.In(r, unicode.L, unicode.M, unicode.N, unicode.P, unicode.S, unicode.Z, unicode.Cc, unicode.Cf) {
			texts = append(texts, fmt.Sprintf("%c a%cb", r, r))
		}
	}
	mixture := rapid.StringOf(rapid.RuneFrom([]rune("aZ9 -ßΣİéカｶﾞ\u3099ー漢𠮷한\u1112\u1161الوبكأةـ\u064e\u0301\u200dกำ😀")))
	for seed := range 5000 {
		texts = append(texts, mixture.Example(seed))
	}

	// The functions are private to the script, so it is made to return what they give.
	body, ok := strings.CutSuffix(strings.TrimSpace(script(t)), "})();")
	if !ok {
		t.Fatal("the script does not end by calling a function")
	}
	got := browser.Eval[[]string](browser.Open(t), t,
		body+"return "+quote(t, texts)+`.map((text) => fold(text).join("-") + " " + fingerprint(text)) })()`)
	for i, text := range texts {
		if want := phrase(text) + " " + string(appendFingerprint(nil, text)); got[i] != want {
			t.Errorf("%+q: the script gives %+q, Go %+q", text, got[i], want)
		}
	}
}
