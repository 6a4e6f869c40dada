package site

import (
	"html/template"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/markup"
)

// language holds what the pages of one language share.
type language struct {
	site *Site
	tag  string
	root string // "" or "fr/"
	name string // in its own script

	style    func() *markup.Style
	alphabet func() []*termgraph.Term
	letters  func() []letter
	treeRows func() *treeRows

	said      memo[string, template.HTML]
	frames    memo[string, *frame] // by the way to the site's root
	archives  memo[*edition, *markup.Style]
	lists     memo[listKey, []*termgraph.Term]
	outlines  memo[*termgraph.Section, []outlineRow]
	inherited memo[inheritedKey, []inheritedGroup]
	long      memo[*termgraph.Term, []arranged] // of the terms whose fields take several pages
}

func (s *Site) newLanguage(tag string) *language {
	l := &language{site: s, tag: tag, root: s.current.routes.LanguageRoot(tag), name: lang.Name(tag)}
	l.style = sync.OnceValue(func() *markup.Style { return l.newStyle(s.current) })
	l.alphabet = sync.OnceValue(func() []*termgraph.Term { return l.style().Alphabetical(s.pub.Graph.Terms) })
	l.letters = sync.OnceValue(l.findLetters)
	l.treeRows = sync.OnceValue(func() *treeRows { return s.tree.rowsIn(l.style().Locale) })
	return l
}

func (l *language) newStyle(e *edition) *markup.Style {
	return markup.NewStyle(locale.New(l.tag, e.graph, l.site.pub.Translations, e.archived), l.site.pub.Project.LinkBase)
}

// listKey names a long list of terms: a section's or a vocabulary's.
type listKey struct {
	section    *termgraph.Section
	vocabulary *termgraph.Vocabulary
}

// sorted returns a list in the language's order, which its pages need not each work out.
func (l *language) sorted(key listKey) []*termgraph.Term {
	return l.lists.get(key, func() []*termgraph.Term {
		if key.section != nil {
			return l.style().Siblings(key.section.Terms)
		}
		return l.style().Siblings(key.vocabulary.Terms)
	})
}

// memo computes each value once, on first use. The zero value is ready for concurrent use.
type memo[K comparable, V any] struct{ cells sync.Map }

type cell[V any] struct {
	once  sync.Once
	value V
}

func (m *memo[K, V]) get(key K, compute func() V) V {
	found, ok := m.cells.Load(key)
	if !ok {
		found, _ = m.cells.LoadOrStore(key, new(cell[V]))
	}
	c := found.(*cell[V])
	c.once.Do(func() { c.value = compute() })
	return c.value
}
