package tablerdf

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// Fold reduces a heading or a keyword to its letters and digits, in lower case.
func Fold(word string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKC.String(word))
}

// IsSlip reports whether a word is so near a right one that it can hardly be meant as another.
func IsSlip(word, right string) bool {
	word, right = Fold(word), Fold(right)
	room := 1
	if len(right) >= 8 {
		room = 2
	}
	if gap := len(word) - len(right); max(gap, -gap) > room {
		return false
	}
	distance := levenshtein.ComputeDistance(word, right)
	letters := func(s string) []byte { return slices.Sorted(slices.Values([]byte(s))) }
	swapped := distance == 2 && slices.Equal(letters(word), letters(right))
	return distance <= room || swapped
}

var languageSuffix = regexp.MustCompile(`^(.*?\S)\s*(?:@\s*([\w-]+)|[(\[]\s*@?([\w-]+)\s*[)\]])$`)

var wideMarks = strings.NewReplacer("（", "(", "）", ")", "＠", "@")

// CutLanguage parts "Label (fr)" or "label@fr" into a heading and a tag, which is empty if there is none.
func CutLanguage(heading string) (name, tag string) {
	if match := languageSuffix.FindStringSubmatch(wideMarks.Replace(heading)); match != nil {
		if tag, valid := lang.Normalize(match[2] + match[3]); valid {
			return match[1], tag
		}
	}
	return heading, ""
}

// Truth reads yes or no as people write them, and as spreadsheets do in the commonest languages.
func Truth(word string) (truth, known bool) {
	const (
		yes = "true t yes y 1 1.0 x ✓ ✔ ☑ oui vrai ja wahr waar sí si sì sim verdadero verdadeiro vero kyllä tosi " +
			"sann sant sand tak prawda да истина はい 是 نعم"
		no = "false f no n 0 0.0 - – ✗ ✘ ☐ non faux nein falsch nee onwaar não falso ei epätosi nei nej usann falskt " +
			"falsk nie fałsz нет ложь いいえ 否 لا"
	)
	word = strings.ToLower(norm.NFKC.String(word))
	truth = slices.Contains(strings.Fields(yes), word)
	return truth, truth || slices.Contains(strings.Fields(no), word)
}

// SplitNames parts a list of names or keywords, which hold no spaces, however it is punctuated.
func SplitNames(cell string) []string {
	names := strings.FieldsFunc(cell, func(r rune) bool { return text.IsSpace(r) || strings.ContainsRune(",;|", r) })
	if len(names) < 3 {
		return names
	}
	return slices.DeleteFunc(names, func(name string) bool { return strings.EqualFold(name, "or") })
}

// SplitAtFirst parts a list at the first of some separators that divides it.
func SplitAtFirst(cell string, separators ...string) []string {
	for _, separator := range separators {
		if values := Split(cell, separator); len(values) != 1 || values[0] != cell {
			return values
		}
	}
	return []string{cell}
}

// Split parts a list at a separator, except within quotes, backticks or brackets that are closed.
// Values are trimmed, and empty ones dropped.
func Split(cell, separator string) []string {
	var values []string
	add := func(value string) {
		if value = strings.TrimFunc(value, text.IsSpace); value != "" {
			values = append(values, value)
		}
	}
	const opening, closing = "\"`(", "\"`)"
	var unclosed [len(opening)]bool // spares a second search to the end of the cell
	start := 0
	for i := 0; i < len(cell); i++ {
		if strings.HasPrefix(cell[i:], separator) {
			add(cell[start:i])
			start = i + len(separator)
			i = start - 1
			continue
		}
		isInches := cell[i] == '"' && i > start && cell[i-1] != ' '
		if mark := strings.IndexByte(opening, cell[i]); mark >= 0 && !unclosed[mark] && !isInches {
			length := strings.IndexByte(cell[i+1:], closing[mark])
			unclosed[mark], i = length < 0, i+length+1
		}
	}
	add(cell[start:])
	return values
}

// Unquote removes the quotes around a whole value.
func Unquote(value string) string {
	for _, pair := range [][2]string{{`"`, `"`}, {"“", "”"}} {
		inner, opened := strings.CutPrefix(value, pair[0])
		if inner, closed := strings.CutSuffix(inner, pair[1]); opened && closed && !strings.Contains(inner, pair[1]) {
			return inner
		}
	}
	return value
}
