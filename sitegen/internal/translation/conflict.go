package translation

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/rdf"
)

// rivals reports whether another translation differs from the one that is used, and has as good a
// claim. An outdated one gives way to a current one without a word, unless it is being imported.
func (p placement) rivals(other placement) bool {
	return other.state != Missing && (p.state == other.state || other.file.imported) && gist(p.text) != gist(other.text)
}

// taggedIn returns the vocabulary's own translations of a field into a language.
func (s *Set) taggedIn(f *field, tag string) []rdf.Triple {
	var statements []rdf.Triple
	for _, t := range f.tagged {
		// The first letters spare most tags the parsing; Norwegian has two codes.
		have := s.originals.Graph.RDF.Language(t.O)
		if strings.EqualFold(have[:1], tag[:1]) && lang.Compare(tag, have) != lang.Unrelated && equivalent(tag, have) {
			statements = append(statements, t)
		}
	}
	return statements
}

// check reports the translations of a field that contradict each other, or that fit no text.
func (s *Set) check(l *language, p *placedField) diag.List {
	var problems diag.List
	report := func(problem diag.Problem) {
		if rdf.IsAbsolute(p.subject) {
			problem.Term = p.subject
		}
		problems.Add(problem)
	}
	conflict := func(loser placement, text string, at diag.Position) diag.Problem {
		return diag.Warningf(loser.at, "translation-conflict", "%s has two translations into %s: %s here, and %s at %s, which is used",
			s.originals.context(p.field), l.tag, quote(loser.text), quote(text), at).WithHint("make the two the same, or remove one")
	}
	statements, tagged := s.originals.Graph.RDF, s.taggedIn(p.field, l.tag)
	for i, placements := range p.entries {
		used := p.used(i)
		for _, other := range placements {
			switch {
			case len(tagged) > 0:
				if other.state == Current && !slices.ContainsFunc(tagged, func(t rdf.Triple) bool { return gist(statements.Value(t.O)) == gist(other.text) }) {
					report(conflict(other, statements.Value(tagged[0].O), statements.Position(tagged[0])))
				}
			case other.record != used.record && used.rivals(other):
				problem := conflict(other, used.text, used.at)
				switch {
				case other.state != used.state:
					problem.Hint = "this one is of an earlier wording, and is kept as a comment in the catalog"
				case other.file.imported && !used.file.imported:
					problem.Hint = "this one is kept as a comment in the catalog; to use it instead, import again with --replace"
				case used.file.imported:
					problem.Hint = "this one is kept as a comment in the catalog"
				}
				report(problem)
			}
		}
	}
	for _, r := range p.leftOver {
		if r.text != "" {
			report(diag.Warningf(r.at, "translation-unused", "%s no longer has the text %s", s.originals.context(p.field), quote(r.source)).
				WithHint(`remove the translation; in a catalog, "dcdocs translate extract %s" sets it aside`, l.tag))
		}
	}
	return problems
}
