// Package oldsite finds the addresses of an earlier site that a new one would not answer, and
// guesses the lines of configuration that would keep them.
package oldsite

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/redirect"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/site"
)

const code = "old-address"

// The keys of the configuration.
const (
	anchorsKey   = "anchors"
	redirectsKey = "redirects"
)

// line is an item of one of those keys.
type line struct{ key, from, to string }

func (l line) String() string {
	if l.to == "" {
		return "{from: " + strconv.Quote(l.from) + "}"
	}
	return "{from: " + strconv.Quote(l.from) + ", to: " + strconv.Quote(l.to) + "}"
}

// loss is an address that would break.
type loss struct {
	address
	guesses [][]line // each would mend it; the likeliest is first
}

// Check reads the folder of an old site, or a list of its addresses. It returns a warning for each
// that would break, and text to print after them.
func Check(source string, s *site.Site) (diag.List, string) {
	addresses, problems := read(source, s.Hosting().BaseURL())
	if len(addresses) == 0 && len(problems) == 0 {
		problems.Add(diag.Errorf(diag.Position{File: source}, "no-input", "there is no page or address in it").
			WithHint("name the folder of the old site, or a text file with an address on each line"))
	}
	losses := findLosses(addresses, s)
	votes := map[line]int{}
	for _, l := range losses {
		for _, guess := range l.guesses {
			for _, each := range guess {
				votes[each]++
			}
		}
	}
	mended, lines := 0, map[line]int{}
	for _, l := range losses {
		var best []line
		if l.guesses != nil {
			mended++
			best = slices.MaxFunc(l.guesses, func(a, b []line) int { return votes[a[0]] - votes[b[0]] })
		}
		for _, each := range best {
			lines[each]++
		}
		problems.Add(l.finding(best))
	}
	return problems, advice(lines, mended, len(losses))
}

// findLosses reports a missing page once. If it would best lead to the specification, its anchors
// are looked for there.
func findLosses(addresses []address, s *site.Site) []loss {
	links, g := s.NewFollower(), newGuesser(s)
	listsTerms := map[string]bool{}
	for _, a := range addresses {
		if file, _ := links.Follow(a.path); file == "" && !listsTerms[a.path] {
			listsTerms[a.path] = g.anchor(a.fragment) != nil
		}
	}
	var losses []loss
	standIns, seen := map[string]string{}, map[[2]string]bool{}
	for _, a := range addresses {
		if seen[[2]string{a.path, a.fragment}] {
			continue
		}
		seen[[2]string{a.path, a.fragment}] = true
		file, keepsFragment := links.Follow(a.path)
		if file == "" {
			if _, reported := standIns[a.path]; !reported {
				guesses, isFront := g.page(a.path, listsTerms[a.path])
				if standIns[a.path] = ""; isFront && !redirect.IsRDF(a.path) {
					standIns[a.path] = route.Specification
				}
				losses = append(losses, loss{address{a.at, a.path, ""}, guesses})
			}
			file, keepsFragment = standIns[a.path], true
		}
		if a.fragment == "" || !keepsFragment || path.Ext(file) != ".html" || links.HasAnchor(file, a.fragment) {
			continue
		}
		lost := loss{address: a}
		if g.isSpecification(file) {
			lost.guesses = g.anchor(a.fragment)
		}
		losses = append(losses, lost)
	}
	return losses
}

func (l loss) finding(mending []line) diag.Problem {
	problem := diag.Warningf(l.at, code, "nothing would answer at %q", l.path).
		WithHint(`if it is cited, say where it leads under "redirects"`)
	if l.fragment != "" {
		problem = diag.Warningf(l.at, code, "%q would miss its anchor", l.path+"#"+l.fragment).
			WithHint(`if it is cited, say where it leads under "anchors", which serve the specification`)
	}
	if mending == nil {
		return problem
	}
	var items []string
	for _, each := range mending {
		items = append(items, each.String())
	}
	return problem.WithHint("add to %q: %s", mending[0].key, strings.Join(items, ", "))
}

// advice prints the lines as YAML, the most useful first.
func advice(lines map[line]int, mended, lost int) string {
	if mended == 0 {
		return ""
	}
	var text strings.Builder
	fmt.Fprintf(&text, "\n# For %s, to mend %d of %d. These are guesses from names, so read them.\n",
		project.ConfigName, mended, lost)
	key := ""
	for _, l := range slices.SortedFunc(maps.Keys(lines), func(a, b line) int {
		return cmp.Or(cmp.Compare(a.key, b.key), lines[b]-lines[a], cmp.Compare(a.String(), b.String()))
	}) {
		if l.key != key {
			key = l.key
			text.WriteString(key + ":\n")
		}
		fmt.Fprintf(&text, "  - %s # %d\n", l, lines[l])
	}
	return text.String()
}
