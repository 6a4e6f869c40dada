package view

import (
	"slices"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/search"
)

// SearchIndex returns the index of a language. It reads no term until a file of it is written.
func SearchIndex(s *Site, l *Language) *search.Index {
	// This order breaks ties between results: by vocabulary, and then from A to Z.
	order := sync.OnceValue(func() []*termgraph.Term {
		var terms []*termgraph.Term
		for _, v := range s.Publication.Graph.Vocabularies {
			terms = append(terms, byVocabulary(l, v)...)
		}
		return terms
	})
	terms, rows := len(s.Publication.Graph.Terms), searchedRows(s.Publication.Graph)
	return search.New(terms+len(rows), func(i int) search.Entry {
		if i >= terms {
			return rowEntry(l.Reader(), rows[i-terms])
		}
		return asClass(l.Reader(), order()[i], searchEntry(l.Reader(), order()[i]))
	})
}

var searchedNames = []termgraph.Relation{termgraph.Label, termgraph.AltLabel, termgraph.HiddenLabel, termgraph.Notation}

func searchEntry(r *Reader, term *termgraph.Term) search.Entry {
	name, definition := r.Name(term), r.First(term.ID, termgraph.Definition)
	e := search.Entry{
		Page: r.edition.pages()[term.Index], IRI: term.IRI, Name: term.Name, PrefixedName: term.PrefixedName(),
		Label: name.Value, LabelLanguage: r.site.languageName(name.Language).tag, Deprecated: term.Deprecated,
		Kind:    r.Say(term.Kinds.Specific().First().Title).Value,
		Summary: r.Summary(definition, summaryLength*2/3).Value,
	}
	for _, relation := range searchedNames {
		for _, other := range r.Searchable(term.ID, relation) {
			if label := text.Collapse(other.Value); label != e.Label && !slices.Contains(e.OtherLabels, label) {
				e.OtherLabels = append(e.OtherLabels, label)
			}
		}
	}
	if code := r.Graph.Cite(term.IRI); !strings.EqualFold(code, e.PrefixedName) {
		e.OtherLabels = append(e.OtherLabels, code)
	}
	for _, wording := range r.Searchable(term.ID, termgraph.Definition) {
		e.Definitions = append(e.Definitions, r.Plain(wording))
	}
	if len(e.Definitions) == 0 && definition.Value != "" {
		e.Definitions = []string{r.Plain(definition)}
	}
	return e
}
