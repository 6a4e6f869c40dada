package view

import (
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/memo"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// Language holds what the pages of one language share. Each part is worked out on first use.
type Language struct {
	Tag  string
	Root string // "" or "fr/"
	Name string // in its own script

	// Reader stands in the current release, outside any document.
	Reader func() *Reader
	Frame  func() *Frame

	alphabet func() []*termgraph.Term
	letters  func() []letter
	treeRows func() *treeRows

	archives  memo.Map[*edition, *locale.Locale]
	lists     memo.Map[listKey, []*termgraph.Term]
	outlines  memo.Map[*termgraph.Section, []placedTerm]
	rowNames  memo.Map[rowKey, Text]
	inherited memo.Map[*termgraph.Term, *Inherited]
	long      memo.Map[*termgraph.Term, []arranged] // of the terms whose fields take several pages
}

func newLanguage(s *Site, tag string) *Language {
	l := &Language{Tag: tag, Root: s.Routes.LanguageRoot(tag), Name: lang.Name(tag)}
	l.Reader = sync.OnceValue(func() *Reader {
		return &Reader{Locale: newLocale(s, tag, s.current), site: s, language: l, edition: s.current}
	})
	l.Frame = sync.OnceValue(func() *Frame { return newFrame(l.Reader()) })
	l.alphabet = sync.OnceValue(func() []*termgraph.Term { return l.Reader().Alphabetical(listedTerms(s.Publication.Graph)) })
	l.letters = sync.OnceValue(func() []letter { return findLetters(l.Reader()) })
	l.treeRows = sync.OnceValue(func() *treeRows { return s.tree.rowsIn(l.Reader().Locale) })
	return l
}

func newLocale(s *Site, tag string, e *edition) *locale.Locale {
	return locale.New(tag, s.Publication, e.graph)
}

// listKey names a long list of terms: a section's or a vocabulary's.
type listKey struct {
	section    *termgraph.Section
	vocabulary *termgraph.Vocabulary
}

// sorted returns a list in the language's order, which its pages need not each work out.
func (l *Language) sorted(key listKey) []*termgraph.Term {
	return l.lists.Get(key, func() []*termgraph.Term {
		if key.section != nil {
			return l.Reader().Siblings(key.section.Terms)
		}
		return l.Reader().Siblings(key.vocabulary.Terms)
	})
}
