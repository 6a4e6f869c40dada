package site

import (
	"bytes"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/redirect"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// addRedirects adds a file for each old address to the finished table, and never replaces one.
func (s *Site) addRedirects() diag.List {
	problems := slices.Clone(s.Views.Redirects.Problems)
	if rules := s.Views.Publication.Project.Redirects; len(rules) > 0 {
		problems.Add(s.addMoves(rules)...)
	}
	links := s.NewFollower()
	for _, claim := range s.Views.Redirects.Claims {
		if !links.HasAnchor(claim.Page, claim.Fragment) {
			problems.Add(redirect.Unanswered(claim.Rule))
		}
	}
	return problems
}

func (s *Site) addMoves(rules []project.Redirect) (problems diag.List) {
	mover := s.hosting.NewMover(func(yield func(string) bool) {
		for i := 0; i < s.Len() && yield(s.Path(i)); {
			i++
		}
	})
	// Rules for one address outrank patterns.
	isPattern := func(rule project.Redirect) bool { return project.Placeholder.MatchString(rule.From) }
	rules = slices.Concat(slices.DeleteFunc(slices.Clone(rules), isPattern),
		slices.DeleteFunc(slices.Clone(rules), func(rule project.Redirect) bool { return !isPattern(rule) }))
	var added table
	for _, rule := range rules {
		moves, more := s.Views.Redirects.Moves(rule, s.has)
		problems.Add(more...)
		var refused []string
		for _, move := range moves {
			path, ok := mover.Place(move, !rule.NamesTerms() && !rule.Uses("class"))
			if earlier, moved := s.hosting.Moved(move.From); !ok || moved && earlier.To != move.To && !isPattern(rule) {
				refused = append(refused, move.From)
			}
			if path == "" {
				continue
			}
			files := mover.Files(path, move)
			for _, f := range files {
				added.add(f.Path, f.Write)
			}
			if original, _ := s.Find(move.To); files == nil {
				added.add(path, s.files[original].write)
			}
		}
		if refused != nil {
			problems.Add(refusal(rule, refused))
		}
	}
	s.files = append(s.files, added...)
	slices.SortStableFunc(s.files, func(a, b file) int { return strings.Compare(a.path, b.path) })
	s.files = slices.CompactFunc(s.files, func(a, b file) bool { return a.path == b.path }) // the pages' one script
	return problems
}

func refusal(rule project.Redirect, addresses []string) diag.Problem {
	return diag.Warningf(rule.At, redirect.Taken, "no redirect is written for %s", hosting.ListAddresses(addresses)).
		WithHint("the site has that address already, perhaps in another case, or no file can have such a name")
}

// Follower follows links into a site as a browser would. It is not safe for concurrent use.
type Follower struct {
	site     *Site
	pages    map[string]PageAnchors
	landings map[string]string
	far      map[string]bool
}

// NewFollower does no work until it is asked.
func (s *Site) NewFollower() *Follower { return &Follower{site: s, pages: map[string]PageAnchors{}} }

// Follow returns the file that a browser ends at, and whether it still has its fragment there. The
// file is "" if nothing answers.
func (f *Follower) Follow(address string) (file string, keepsFragment bool) {
	m := f.site.hosting
	if move, moved := m.Moved(address); moved {
		return move.To, move.Fragment == ""
	}
	if f.landings == nil {
		f.landings = m.LandingAddresses()
	}
	index := strings.TrimPrefix(strings.TrimSuffix(address, "/")+"/"+route.Specification, "/")
	for _, file := range []string{address, index} {
		if standsFor, isLanding := f.landings[file]; isLanding {
			return m.Redirect(standsFor, "text/html", "")
		}
		if f.site.has(file) {
			return file, true
		}
	}
	return m.Redirect(address, "text/html", "")
}

// HasAnchor reports whether a page has an id, or its script knows where that leads.
func (f *Follower) HasAnchor(page, id string) bool {
	anchors, read := f.pages[page]
	if i, found := f.site.Find(page); found && !read {
		var content bytes.Buffer
		if f.site.Write(i, &content) != nil {
			return true // the theme's fault is reported where the page is written
		}
		anchors = ReadAnchors(content.Bytes())
		f.pages[page] = anchors
	}
	if anchors.IDs[id] || anchors.IDs[strings.ReplaceAll(id, " ", "%20")] || strings.EqualFold(id, "top") {
		return true
	}
	if anchors.hasFar && f.far == nil {
		f.far = map[string]bool{}
		shards, pairsIn := view.AnchorShards(f.site.Views)
		for shard := range shards {
			for _, pair := range pairsIn(shard) {
				f.far[pair[0]] = true
			}
		}
	}
	return anchors.hasFar && f.far[anchors.namespace+id]
}

// PageAnchors are the fragments that a page answers to.
type PageAnchors struct {
	IDs       map[string]bool
	hasFar    bool
	namespace string // precedes an id in the shards of far anchors
}

// ReadAnchors finds the anchors in any HTML.
func ReadAnchors(page []byte) PageAnchors {
	anchors := PageAnchors{IDs: map[string]bool{}}
	for tokens := html.NewTokenizer(bytes.NewReader(page)); tokens.Next() != html.ErrorToken; {
		token := tokens.Token()
		for _, a := range token.Attr {
			switch {
			case a.Val != "" && (a.Key == "id" || a.Key == "name" && token.Data == "a"):
				anchors.IDs[a.Val] = true
			case a.Key == "data-anchors":
				anchors.hasFar = true
			case a.Key == "data-namespace":
				anchors.namespace = a.Val
			}
		}
	}
	return anchors
}
