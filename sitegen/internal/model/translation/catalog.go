package translation

import (
	"maps"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// State says whether a translation may be published.
type State uint8

// The states of an entry.
const (
	Missing  State = iota // no translation, or only a draft
	Current               // made from the source text as it stands
	Outdated              // made from an earlier wording
)

// Catalog is the translations that serve the readers of one language.
type Catalog struct {
	languages []*language // the closest first
}

// Catalog returns the translations for a language, with those of related languages behind them.
func (s *Set) Catalog(tag string) *Catalog {
	c := &Catalog{}
	source := s.originals.Graph.Language
	for _, related := range closestFirst(tag, slices.Collect(maps.Keys(s.languages))) {
		// A reader of the source language is better served by the source than by another variety.
		if related != source && lang.Compare(tag, related) < lang.Compare(tag, source) {
			c.languages = append(c.languages, s.languages[related])
		}
	}
	return c
}

// Empty reports whether Lookup finds nothing, whatever it is asked.
func (c *Catalog) Empty() bool {
	return !slices.ContainsFunc(c.languages, func(l *language) bool { return l.usable })
}

// Lookup returns the translation of a source text, which is the old one if the state is Outdated
// and empty if it is Missing. It knows only the files, not the vocabulary's own tagged literals.
func (c *Catalog) Lookup(subject, field, source string) (wording string, state State) {
	for _, l := range c.languages {
		p := l.fields[fieldKey{subject, field}]
		if p == nil {
			continue
		}
		i := slices.IndexFunc(p.texts, func(o original) bool { return o.text == source })
		if i < 0 {
			i = p.index(text.Gist(source))
		}
		if i < 0 {
			continue
		}
		switch used := p.used(i); {
		case used.state == Current:
			return used.text, Current
		case used.state == Outdated && state == Missing:
			wording, state = used.text, Outdated
		}
	}
	return wording, state
}
