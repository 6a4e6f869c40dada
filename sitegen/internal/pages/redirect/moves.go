package redirect

import (
	"path"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// downloads gives the extension of the site's downloads for each that RDF is published under.
var downloads = map[string]string{
	".ttl": "ttl", ".n3": "ttl", ".nt": "nt", ".jsonld": "jsonld", ".json": "jsonld",
	".rdf": "rdf", ".rdfs": "rdf", ".owl": "rdf", ".xml": "rdf",
}

// IsRDF reports whether an address has an extension that RDF is published under.
func IsRDF(address string) bool { return Format(address) != "" }

// Format returns the extension of the downloads that can stand for an address, or "".
func Format(address string) string { return downloads[strings.ToLower(path.Ext(address))] }

// Moves lists the addresses that a rule stands for. The function says whether the site has a file.
func (p *Plan) Moves(rule project.Redirect, has func(string) bool) ([]hosting.Move, diag.List) {
	subjects, problems := p.subjectsOf(rule)
	var moves []hosting.Move
	for _, s := range subjects {
		from, filled := s.Fill(rule.From)
		to := p.destination(rule, s, has)
		isPage := path.Ext(to.Page) == ".html"
		if !filled || !has(to.Page) || hosting.IsPrivate(to.Page) || isPage && IsRDF(rule.From) {
			continue
		}
		if to.Anchor == "" && to.Fragment != "" && isPage && moves == nil {
			p.Claims = append(p.Claims, Claim{rule, to.Page, to.Fragment})
		}
		if translated := p.routes.LanguageRoot(s.Lang) + to.Page; s.Lang != "" && has(translated) {
			to.Page = translated
		}
		moves = append(moves, hosting.Move{From: from, To: to.Page, Fragment: to.Fragment})
	}
	if moves == nil && problems == nil {
		problems.Add(Unanswered(rule))
	}
	return moves, problems
}

func (p *Plan) destination(rule project.Redirect, s Subject, has func(string) bool) Place {
	format := Format(rule.From)
	switch {
	case rule.To != "":
		to, _ := s.target(rule.To)
		return p.named(to, format, has)
	case s.term != nil && format != "":
		return Place{Page: p.routes.TermData(s.term, format)}
	case s.Place.Page != "":
		return s.Place
	case s.vocabulary != nil && format != "":
		return Place{Page: p.routes.Download(s.vocabulary, format)}
	case s.vocabulary != nil:
		return Place{Page: p.routes.VocabularyPage(s.vocabulary)}
	case format != "":
		return Place{Page: route.All(format)}
	}
	return Place{Page: route.Specification}
}

// named reads a rule's "to": a file of the site, or else a term or an anchor.
func (p *Plan) named(to, format string, has func(string) bool) Place {
	file, fragment, _ := strings.Cut(strings.TrimPrefix(to, "/"), "#")
	if file = Decoded(file); has(file) {
		return Place{Page: file, Fragment: Decoded(fragment)}
	}
	if term := p.pub.Graph.Find(to, ""); term != nil && format != "" {
		return Place{Page: p.routes.TermData(term, format)}
	}
	if place, found := p.Find(to); found {
		return place
	}
	if file == "" || strings.HasSuffix(file, "/") {
		return Place{Page: file + route.Specification, Fragment: Decoded(fragment)}
	}
	return Place{}
}
