// Package redirect works out what the keys "anchors" and "redirects" stand for.
//
// A rule's "from" is filled in once for each [Subject] that its placeholders speak of: each term,
// each class or row of a profile, each language. It leads to that subject unless "to" says
// otherwise. Anchors become ids of the specification, and addresses become files of the site.
package redirect

import (
	"net/url"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// The codes of the warnings.
const (
	Dead  = "redirect-dead"
	Taken = "redirect-taken"
)

// Place is where a link arrives.
type Place struct {
	Anchor   string // on the specification; empty if it has no entry there
	Page     string // that tells of it in full, from a language's root
	Fragment string // on that page
}

// Link returns the place as a link from a language's root.
func (p Place) Link() string {
	if p.Fragment == "" {
		return route.Escape(p.Page)
	}
	return route.Escape(p.Page) + route.Fragment(p.Fragment)
}

// Anchor is a further anchor of the specification.
type Anchor struct {
	ID string
	To Place
}

// Claim is a rule's word that a page has an id. Only the finished page can bear it out.
type Claim struct {
	Rule           project.Redirect
	Page, Fragment string
}

// Plan holds the further anchors of a site, and finds its redirects.
type Plan struct {
	Anchors  []Anchor
	Claims   []Claim
	Problems diag.List // of the anchors

	pub     *publication.Publication
	routes  *route.Table
	removed []*termgraph.Term
	places  func() map[string]Place // by each anchor of a term, a class or a row
	// givenNames holds the anchors that were added one by one, by the anchor that they lead to.
	givenNames map[string][]string
	given      map[string]bool // each "from" of the anchors
}

// New adds the configured anchors to the routes. With none, it does no work.
func New(pub *publication.Publication, routes *route.Table, removed []*termgraph.Term) *Plan {
	p := &Plan{pub: pub, routes: routes, removed: removed, givenNames: map[string][]string{}, given: map[string]bool{}}
	for _, rule := range pub.Project.Anchors {
		p.given[rule.From] = true
	}
	p.places = sync.OnceValue(p.findPlaces)
	// Rules for one anchor go first: they outrank patterns, and {class} takes the names that they give.
	for _, patterns := range []bool{false, true} {
		for _, rule := range pub.Project.Anchors {
			if project.Placeholder.MatchString(rule.From) == patterns {
				p.Problems.Add(p.addAnchors(rule, patterns)...)
			}
		}
	}
	return p
}

func (p *Plan) addAnchors(rule project.Redirect, isPattern bool) diag.List {
	subjects, problems := p.subjectsOf(rule)
	used := false
	for _, s := range subjects {
		id, filled := s.Fill(rule.From)
		to, found := s.Place, true
		if rule.To != "" {
			name, _ := s.target(rule.To)
			name = strings.TrimPrefix(name, "#")
			// One further anchor does not lead to another, so there can be no circle.
			if to, found = p.Find(name); !found && !isPattern && !p.given[name] {
				to, found = Place{Page: route.Specification, Fragment: name}, true
				p.Claims = append(p.Claims, Claim{rule, to.Page, name})
			}
		}
		if !filled || !found {
			continue
		}
		if used = true; p.routes.AddAnchor(id, to.Anchor) {
			p.Anchors = append(p.Anchors, Anchor{id, to})
			if !isPattern {
				p.givenNames[to.Anchor] = append(p.givenNames[to.Anchor], id)
			}
		} else if !isPattern && p.places()[id] != to {
			problems.Add(diag.Warningf(rule.At, Taken, "the anchor %q already leads elsewhere", id).
				WithHint("remove the line: a term's own anchors, and earlier lines, come first"))
		}
	}
	if !used && problems == nil {
		problems.Add(Unanswered(rule))
	}
	return problems
}

// Unanswered warns of a rule that leads nowhere.
func Unanswered(rule project.Redirect) diag.Problem {
	if rule.To == "" {
		return diag.Warningf(rule.At, Dead, "the site has nothing for %q to lead to", rule.From).
			WithHint(`check that the terms have what the placeholders ask for, or say where it leads with "to"`)
	}
	return diag.Warningf(rule.At, Dead, "%q cannot lead to %q", rule.From, rule.To).
		WithHint("name a term or an anchor of the specification; a redirect may name a file of the site, " +
			"which for a data file is one such as downloads/all.ttl")
}

// Find returns the place of a term, a class or a row, by its anchor or any of a term's names.
func (p *Plan) Find(name string) (Place, bool) {
	name = strings.TrimPrefix(name, "#")
	if place, found := p.places()[name]; found {
		return place, true
	}
	if term := p.pub.Graph.Find(name, ""); term != nil {
		return p.places()[p.routes.Anchor(term)], true
	}
	return Place{}, false
}

func (p *Plan) findPlaces() map[string]Place {
	places := map[string]Place{}
	for _, term := range p.pub.Graph.Terms {
		places[p.routes.Anchor(term)] = Place{Anchor: p.routes.Anchor(term), Page: p.routes.TermPage(term)}
	}
	for _, c := range profile.Of(p.pub.Graph).Classes {
		class := Place{Anchor: p.routes.Anchor(c.Term), Page: p.routes.Classes.Page(c)}
		places[class.Anchor] = class
		for _, id := range p.routes.Classes.Aliases(c) {
			places[id] = class
		}
		for _, row := range c.Rows {
			ids := p.routes.Classes.Row(c, row.Path)
			for _, id := range ids {
				places[id] = Place{ids[0], class.Page, ids[0]}
			}
		}
	}
	return places
}

// Decoded undoes percent-encoding, where the text has any.
func Decoded(text string) string {
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}
