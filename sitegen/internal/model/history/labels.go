package history

import (
	"strings"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// label is the subject's own, or else the one that an import gives it.
func (s subject) label() string {
	label := text.Collapse(s.RDF.Value(s.Best(s.Literals(s.id, termgraph.Label), s.Preference(s.Language))))
	if iri := s.RDF.Value(s.id); label == "" && s.IsImported(iri) {
		return subject{s.Imported, s.Imported.RDF.Lookup(iri)}.label()
	}
	return label
}

// tellingLabel is the label of a subject whose name is a code, such as "C3" or "RO_0002211".
func (s subject) tellingLabel() string { return ifTelling(s.RDF.Value(s.id), s.label()) }

func ifTelling(iri, label string) string {
	letters := func(words string) string {
		return strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) || unicode.IsDigit(r) {
				return unicode.ToLower(r)
			}
			return -1
		}, words)
	}
	name := iri[strings.LastIndexAny(strings.TrimRight(iri, "/#"), "/#:")+1:]
	if !strings.ContainsFunc(name, unicode.IsDigit) || strings.Contains(letters(name), letters(label)) {
		return ""
	}
	return label
}

func withLabel(name, label string) string {
	if label == "" {
		return name
	}
	return name + " (" + label + ")"
}
