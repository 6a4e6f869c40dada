package translation

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Entry is a translation from a file.
type Entry struct {
	At                       diag.Position
	Language, Subject, Field string
	Source                   string // as it stands today
	Text                     string
	State                    State // Missing for a draft
}

// Entries returns the translation that the files give for each entry, sorted by place. Interface
// strings are not among them, nor are translations that another has displaced.
func (s *Set) Entries() []Entry {
	var entries []Entry
	for _, l := range s.languages {
		for _, p := range l.fields {
			for i, o := range p.texts {
				if used := p.used(i); used.record != nil && used.text != "" && p.subject != interfaceContext {
					entries = append(entries, Entry{used.at, l.tag, p.subject, p.key, o.text, used.text, used.state})
				}
			}
		}
	}
	slices.SortFunc(entries, func(a, b Entry) int {
		if order := cmp.Or(strings.Compare(a.At.File, b.At.File), a.At.Line-b.At.Line); order != 0 {
			return order
		}
		return slices.Compare([]string{a.Language, a.Subject, a.Field, a.Source}, []string{b.Language, b.Subject, b.Field, b.Source})
	})
	return entries
}

// Statement is a translation as RDF.
type Statement struct{ Subject, Predicate, Text, Language string }

// Statements returns the current translations of the sources' statements, sorted. A field that the
// vocabulary itself has in a language is left to the vocabulary.
func (s *Set) Statements() []Statement {
	g := s.originals.Graph
	var statements []Statement
	for _, l := range s.languages {
		for _, p := range l.fields {
			if slices.ContainsFunc(s.taggedIn(p.field, l.tag), func(t rdf.Triple) bool { return !g.IsAnnotation(t) }) {
				continue
			}
			for i, o := range p.texts {
				for _, t := range o.statements {
					subject := g.RDF.Value(t.S) // that of a row is its property shape, which may have no IRI
					if used := p.used(i); used.state == Current && subject != "" && !g.IsAnnotation(t) && g.RDF.Has(t.S, t.P, t.O) {
						predicate := strings.Replace(g.RDF.Value(t.P), rdf.SKOSXL, rdf.SKOS, 1)
						statements = append(statements, Statement{subject, predicate, used.text, l.tag})
					}
				}
			}
		}
	}
	slices.SortFunc(statements, func(a, b Statement) int {
		return slices.Compare([]string{a.Subject, a.Predicate, a.Language, a.Text}, []string{b.Subject, b.Predicate, b.Language, b.Text})
	})
	return slices.Compact(statements)
}
