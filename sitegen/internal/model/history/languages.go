package history

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
)

// plainTag gives "en" for "EN-us".
func plainTag(tag string) string {
	if tag == "" || len(tag) == 2 {
		return strings.ToLower(tag)
	}
	if normal, ok := lang.Normalize(tag); ok {
		return lang.Shorten(normal)
	}
	return strings.ToLower(tag)
}

// languageOf gives a fact's field and language, without its value.
func languageOf(f fact) claim { return claim{slot: f.slot, language: f.language} }

func languagesOf(facts []fact) map[claim]bool {
	used := map[claim]bool{}
	for _, f := range facts {
		used[languageOf(f)] = true
	}
	return used
}

// keepRegions gives text its whole tag back where a field has one text for "en" and another for "en-US".
func keepRegions(facts []fact) []fact {
	isShortened := func(f fact) bool { return len(f.tag) > len(f.language) }
	if !slices.ContainsFunc(facts, isShortened) {
		return facts
	}
	plain := map[claim]bool{}
	for _, f := range facts {
		if !isShortened(f) {
			plain[f.claim], plain[languageOf(f)] = true, true
		}
	}
	for i, f := range facts {
		if tag, ok := lang.Normalize(f.tag); ok && isShortened(f) && plain[languageOf(f)] && !plain[f.claim] {
			facts[i].language = tag
		}
	}
	return facts
}

// retagging holds the languages in which each field lost and gained text.
type retagging struct{ lost, gained map[claim]bool }

// keepsLanguage reports whether a text's new tag only gives its language more or less exactly.
// It does more if another text takes the old tag or gives up the new one.
func (r retagging) keepsLanguage(old, current fact) bool {
	if old.language == current.language || strings.EqualFold(old.tag, current.tag) {
		return true
	}
	if r.gained[languageOf(old)] || r.lost[languageOf(current)] {
		return false
	}
	return old.tag == "" || current.tag == "" || min(lang.Compare(old.tag, current.tag), lang.Compare(current.tag, old.tag)) <= lang.Broader
}
