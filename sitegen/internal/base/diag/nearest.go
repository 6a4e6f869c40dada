package diag

import (
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the candidate that word most likely misspells, if one is close enough to be
// worth suggesting. Case is ignored, and ties go to the earlier candidate.
func Nearest(word string, candidates []string) (string, bool) {
	word = strings.ToLower(word)
	length := utf8.RuneCountInString(word)
	best, bestDistance := "", max(2, length/3)+1
	for _, candidate := range candidates {
		gap := utf8.RuneCountInString(candidate) - length
		if max(gap, -gap) >= bestDistance {
			continue
		}
		if distance := levenshtein.ComputeDistance(word, strings.ToLower(candidate)); distance < min(bestDistance, length) {
			best, bestDistance = candidate, distance
		}
	}
	return best, best != ""
}

// Suggest words a hint for a name that is not among a few choices.
func Suggest(word string, choices []string) string {
	if nearest, found := Nearest(word, choices); found {
		return `did you mean "` + nearest + `"?`
	}
	return "the choices are: " + strings.Join(choices, ", ")
}
