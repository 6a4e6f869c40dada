package site

import (
	"hash/fnv"
	"io"
	"slices"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/search"
)

const anchorShardTerms = 250

func (s *Site) addAssets() {
	for _, name := range s.theme.StaticNames() {
		s.add(route.Asset(name), func(w io.Writer) error { return s.theme.WriteStatic(w, name) })
	}
	for _, l := range s.languages {
		for shard := range partCount(s.tree.rows, treeShardRows) {
			s.add(route.TreeDir(l.tag)+route.Shard(shard), func(w io.Writer) error { return l.writeTreeShard(w, shard) })
		}
		order := sync.OnceValue(l.searchOrder)
		index := search.New(len(s.pub.Graph.Terms), func(i int) search.Entry { return l.searchEntry(order()[i]) })
		for _, name := range index.Files() {
			s.add(route.SearchDir(l.tag)+name, func(w io.Writer) error { return index.Write(name, w) })
		}
	}
	s.addAnchorShards()
	// GitHub Pages would otherwise leave out every term whose name starts with "_".
	s.add(route.NoJekyll, func(io.Writer) error { return nil })
}

// searchOrder breaks ties between results: by vocabulary, and then from A to Z.
func (l *language) searchOrder() []*termgraph.Term {
	var order []*termgraph.Term
	for _, v := range l.site.pub.Graph.Vocabularies {
		order = append(order, l.sorted(listKey{vocabulary: v})...)
	}
	return order
}

func (l *language) searchEntry(term *termgraph.Term) search.Entry {
	style := l.style()
	name, definition := style.Name(term), style.First(term.ID, termgraph.Definition)
	e := search.Entry{
		Page: l.site.current.pages()[term.Index], IRI: term.IRI, Name: term.Name, PrefixedName: term.PrefixedName(),
		Label: name.Value, LabelLanguage: l.site.languageName(name.Language).tag, Deprecated: term.Deprecated,
		Kind:    style.Say(term.Kinds.Specific().First().Title).Value,
		Summary: style.Summary(definition, summaryLength*2/3).Value,
	}
	for _, relation := range []termgraph.Relation{termgraph.Label, termgraph.AltLabel, termgraph.HiddenLabel, termgraph.Notation} {
		for _, wording := range style.Searchable(term.ID, relation) {
			if label := text.Collapse(wording.Value); label != e.Label && !slices.Contains(e.OtherLabels, label) {
				e.OtherLabels = append(e.OtherLabels, label)
			}
		}
	}
	for _, text := range style.Searchable(term.ID, termgraph.Definition) {
		e.Definitions = append(e.Definitions, style.Plain(text))
	}
	if len(e.Definitions) == 0 && definition.Value != "" {
		e.Definitions = []string{style.Plain(definition)}
	}
	return e
}

// anchorIndex says where static/site.js finds the page of a term that this page does not list.
func (p *page) anchorIndex() (dir string, shards int) {
	return p.fileHref(route.AnchorsDir), p.site.anchorShards()
}

func (s *Site) anchorShards() int {
	if len(s.pub.Graph.Terms) <= s.tableSize() {
		return 0
	}
	return partCount(len(s.pub.Graph.Terms), anchorShardTerms)
}

// addAnchorShards maps both anchors of every term to its page. An anchor's hash names its shard.
func (s *Site) addAnchorShards() {
	count := s.anchorShards()
	keysOf := func(term *termgraph.Term) [2]string {
		return [2]string{s.current.routes.Anchor(term), route.IRIAnchor(term)}
	}
	shardOf := func(key string) int {
		hash := fnv.New32a()
		_, _ = hash.Write([]byte(key))
		return int(hash.Sum32() % uint32(count))
	}
	members := sync.OnceValue(func() [][]*termgraph.Term {
		shards := make([][]*termgraph.Term, count)
		for _, term := range s.pub.Graph.Terms {
			for _, key := range keysOf(term) {
				shards[shardOf(key)] = append(shards[shardOf(key)], term)
			}
		}
		return shards
	})
	for shard := range count {
		s.add(route.AnchorsDir+route.Shard(shard), func(w io.Writer) error {
			pairs := [][2]string{}
			for _, term := range members()[shard] {
				for _, key := range keysOf(term) {
					if shardOf(key) == shard {
						pairs = append(pairs, [2]string{key, s.current.pages()[term.Index]})
					}
				}
			}
			return writeScript(w, "dcdocsAnchors", pairs)
		})
	}
}
