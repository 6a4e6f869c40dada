package oldsite

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/memo"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/redirect"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/site"
)

// separators may stand between the parts of an address.
const separators = "/#:._-"

// maxParts bounds the work for one address: names are looked for among its last parts.
const maxParts = 16

// guesser turns an address back into the patterns that it may have come from.
type guesser struct {
	languages []string
	terms     map[string][]spelling // by the text of each
	classes   []string
	rows      map[string][]string // by class
	nearClass memo.Map[string, string]
}

// spelling is one way to write a term.
type spelling struct{ placeholder, prefix string }

func newGuesser(s *site.Site) *guesser {
	g := &guesser{
		languages: s.Views.Publication.Languages, terms: map[string][]spelling{}, rows: map[string][]string{},
	}
	terms := s.Views.Redirects.Terms()
	for placeholder := range strings.FieldsSeq("{name} {code} {label} {name:lower} {code:lower} {label:lower}") {
		for _, term := range terms {
			if text, filled := term.Fill(placeholder); filled {
				if way := (spelling{placeholder, term.Prefix}); !slices.Contains(g.terms[text], way) {
					g.terms[text] = append(g.terms[text], way)
				}
			}
		}
	}
	for _, class := range s.Views.Redirects.Classes(false) {
		g.classes, g.rows[class.Class] = append(g.classes, class.Class), []string{}
	}
	for _, row := range s.Views.Redirects.Classes(true) {
		g.rows[row.Class] = append(g.rows[row.Class], row.Name)
	}
	return g
}

func (g *guesser) isSpecification(file string) bool {
	tag, rest, _ := strings.Cut(file, "/")
	return file == route.Specification || rest == route.Specification && slices.Contains(g.languages, tag)
}

// page guesses at an address, and says whether the guess leads to the specification or its download.
func (g *guesser) page(address string, listsTerms bool) (guesses [][]line, isFront bool) {
	if strings.ContainsAny(address, `{}#%<>:"\|?*`) {
		return nil, false
	}
	stem, ending := address, ""
	for _, suffix := range []string{"/" + route.Specification, "/", path.Ext(address)} {
		rest, found := strings.CutSuffix(address, suffix)
		if found && (suffix == "/" || isPage(suffix) || redirect.IsRDF(suffix)) {
			stem, ending = rest, suffix
			break
		}
	}
	stem, ending = g.withLanguage(stem, ending)
	// These name the whole vocabulary, even if a term is called that.
	isWhole := slices.Contains([]string{"index", "ontology"}, path.Base(stem))
	if !isWhole && slices.Contains([]string{"", "ttl", "jsonld"}, redirect.Format(ending)) { // a term has no others
		for _, pattern := range g.patterns(stem) {
			guesses = append(guesses, []line{{redirectsKey, pattern + ending, ""}})
		}
	}
	if guesses == nil && (listsTerms || redirect.IsRDF(address) || strings.HasPrefix(path.Base(address), "index")) {
		return [][]line{{{redirectsKey, stem + ending, ""}}}, true
	}
	return guesses, false
}

// withLanguage puts a placeholder for a language's tag: a first folder, or the end of the stem.
func (g *guesser) withLanguage(stem, ending string) (string, string) {
	for _, tag := range g.languages {
		for _, separator := range []string{"-", ".", "_", "/"} {
			if rest, found := strings.CutSuffix(stem, separator+tag); found {
				return rest, separator + "{lang}" + ending
			}
		}
		if rest, found := strings.CutPrefix(stem, tag+"/"); found {
			return "{lang}/" + rest, ending
		}
	}
	return stem, ending
}

func (g *guesser) anchor(fragment string) (guesses [][]line) {
	if fragment == "" || strings.ContainsAny(fragment, "{}%") {
		return nil
	}
	class, row, isRow := strings.Cut(fragment, ".")
	if guess, isClass := g.row(class, row); isRow && isClass {
		if guess == nil {
			return nil
		}
		return [][]line{guess}
	}
	for _, pattern := range g.patterns(fragment) {
		guesses = append(guesses, []line{{anchorsKey, pattern, ""}})
	}
	if near := g.classFor(fragment); near != "" {
		guesses = append(guesses, []line{{anchorsKey, fragment, near}})
	}
	return guesses
}

// classFor returns the class of a profile whose name is much like a word, or "".
func (g *guesser) classFor(word string) string {
	return g.nearClass.Get(word, func() string {
		near, _ := diag.Nearest(word, g.classes)
		const opening = 3 // "Attribution" is no spelling of "Distribution"
		if !strings.EqualFold(near[:min(opening, len(near))], word[:min(opening, len(word))]) {
			return ""
		}
		return near
	})
}

// row guesses at an anchor such as "Catalogue.haspart".
func (g *guesser) row(class, name string) (guess []line, isClass bool) {
	if g.rows[class] == nil {
		near := g.classFor(class)
		if near == "" {
			return nil, false
		}
		guess, class = []line{{anchorsKey, class, near}}, near
	}
	switch near, found := diag.Nearest(name, g.rows[class]); {
	case !found:
		return nil, true
	case slices.Contains(g.rows[class], name) && name != strings.ToLower(name):
		return append(guess, line{anchorsKey, "{class}.{name}", ""}), true
	case strings.ToLower(near) == name:
		return append(guess, line{anchorsKey, "{class}.{name:lower}", ""}), true
	default:
		return append(guess, line{anchorsKey, "{class}." + name, "{class}." + near}), true
	}
}

// patterns finds the longest end of a text that is a term, and puts placeholders for it and its prefix.
func (g *guesser) patterns(text string) []string {
	starts := []int{0}
	for i, r := range text {
		if strings.ContainsRune(separators, r) {
			starts = append(starts, i+1)
		}
	}
	for _, start := range starts[max(0, len(starts)-maxParts):] {
		before, ways := text[:start], g.terms[text[start:]]
		var withPrefix, plain []string
		for _, way := range ways {
			rest, found := strings.CutSuffix(before[:max(0, start-1)], way.prefix)
			if found && start > 0 && strings.TrimRightFunc(rest, unicode.IsLetter) == rest {
				withPrefix = append(withPrefix, rest+"{prefix}"+before[start-1:]+way.placeholder)
			} else if !slices.Contains(plain, before+way.placeholder) {
				plain = append(plain, before+way.placeholder)
			}
		}
		if withPrefix != nil {
			return withPrefix
		}
		if plain != nil {
			return plain
		}
	}
	return nil
}
