package lint

import (
	"fmt"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// quote gives text on one line, cut short if it is long.
func quote(wording string) string {
	const limit = 60
	line := []rune(text.Gist(wording))
	if len(line) > limit {
		line = append(line[:limit-1], '…')
	}
	return `"` + string(line) + `"`
}

// names lists the first few of some terms, and counts the rest.
func (c *checker) names(ids []rdf.ID, joint string) string {
	const limit = 5
	var names []string
	for _, id := range ids[:min(limit, len(ids))] {
		names = append(names, c.name(id))
	}
	if len(ids) > limit {
		return fmt.Sprintf("%s and %d more", strings.Join(names, joint), len(ids)-limit)
	}
	return strings.Join(names, joint)
}

// times says how often a fault occurs, if more than once.
func times(count int) string {
	if count < 2 {
		return ""
	}
	return fmt.Sprintf(" (used %d times)", count)
}

func isEarlier(a, b rdf.Triple) bool { return a.File < b.File || a.File == b.File && a.Line < b.Line }
