package redirect

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// Subject is one thing that a rule speaks of, with the values of the placeholders.
type Subject struct {
	Name, Prefix, Code, Label, Class, Lang string
	Place                                  Place // zero unless it is a term, a class or a row

	className  string // today's, where Class may be an earlier one
	term       *termgraph.Term
	vocabulary *termgraph.Vocabulary
}

// Fill replaces a pattern's placeholders. It reports false if the subject lacks one of the values.
func (s Subject) Fill(pattern string) (text string, filled bool) {
	filled = true
	text = project.Placeholder.ReplaceAllStringFunc(pattern, func(placeholder string) string {
		key, lower := strings.CutSuffix(strings.Trim(placeholder, "{}"), ":lower")
		value := map[string]string{
			"name": s.Name, "prefix": s.Prefix, "code": s.Code, "label": s.Label, "class": s.Class, "lang": s.Lang,
		}[key]
		if filled = filled && value != ""; lower {
			return strings.ToLower(value)
		}
		return value
	})
	return text, filled
}

// target fills in a rule's "to".
func (s Subject) target(pattern string) (string, bool) {
	s.Class = s.className
	return s.Fill(pattern)
}

func (p *Plan) subjectsOf(rule project.Redirect) ([]Subject, diag.List) {
	g := p.pub.Graph
	only := g.VocabularyNamed(rule.Vocabulary)
	if rule.Vocabulary == "" {
		only = nil
	} else if only == nil {
		var prefixes []string
		for _, v := range g.Vocabularies {
			prefixes = append(prefixes, v.Prefix)
		}
		return nil, diag.List{diag.Errorf(rule.At, "config-value", "no vocabulary has the prefix or namespace %q",
			rule.Vocabulary).WithHint("%s", diag.Suggest(rule.Vocabulary, prefixes))}
	}
	var subjects []Subject
	switch {
	case rule.Uses("class"):
		subjects = p.Classes(rule.NamesTerms())
	case rule.NamesTerms():
		subjects = p.Terms()
	case rule.Uses("prefix"):
		for _, v := range g.Vocabularies {
			subjects = append(subjects, Subject{Prefix: v.Prefix, vocabulary: v})
		}
	default:
		subjects = []Subject{{vocabulary: only}}
	}
	if only != nil {
		subjects = slices.DeleteFunc(subjects, func(s Subject) bool { return s.vocabulary.Namespace != only.Namespace })
	}
	if !rule.Uses("lang") {
		return subjects, nil
	}
	var inEach []Subject
	for _, tag := range p.pub.Languages {
		for _, s := range subjects {
			s.Lang = tag
			inEach = append(inEach, s)
		}
	}
	return inEach, nil
}

// Terms lists the terms in their order of right to an address: by vocabulary, and removed ones last.
func (p *Plan) Terms() []Subject {
	g := p.pub.Graph
	subjects := make([]Subject, 0, len(g.Terms)+len(p.removed))
	named := func(term *termgraph.Term, place Place) Subject {
		v := term.Vocabulary
		return Subject{Name: Decoded(term.Name), Prefix: v.Prefix, Place: place, term: term, vocabulary: v}
	}
	for _, v := range g.Vocabularies {
		for _, term := range v.Terms {
			s := named(term, p.places()[p.routes.Anchor(term)])
			s.Code, s.Label = g.Code(term), strings.Join(strings.Fields(g.SourceLabel(term.ID)), "")
			subjects = append(subjects, s)
		}
	}
	for _, term := range p.removed {
		subjects = append(subjects, named(term, Place{Page: p.routes.TermPage(term)}))
	}
	return subjects
}

// Classes lists a profile's classes, or their rows, under each name that a class has been given.
func (p *Plan) Classes(rows bool) []Subject {
	var subjects []Subject
	for _, c := range profile.Of(p.pub.Graph).Classes {
		anchor := p.routes.Anchor(c.Term)
		for _, name := range append([]string{c.Name}, p.givenNames[anchor]...) {
			s := Subject{Class: name, className: c.Name, Place: p.places()[anchor], vocabulary: c.Term.Vocabulary}
			if !rows {
				subjects = append(subjects, s)
				continue
			}
			for _, row := range c.Rows {
				s.Name, s.Place = row.Name, p.places()[p.routes.Classes.Row(c, row.Path)[0]]
				subjects = append(subjects, s)
			}
		}
	}
	return subjects
}
