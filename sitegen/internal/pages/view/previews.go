package view

import (
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

const (
	previewShardTerms = 200
	previewLength     = 280
)

// Preview is what static/preview.js shows of a term: its prefixed name, its definition, and the language of that if
// it is not the reader's.
type Preview [3]string

// PreviewShards gives the previews of a language by the paths of their pages. A path's hash names its shard.
func PreviewShards(s *Site, l *Language) (count int, previewsIn func(shard int) map[string]Preview) {
	terms := s.Publication.Graph.Terms
	count = partCount(len(terms), previewShardTerms)
	members := sync.OnceValue(func() [][]*termgraph.Term {
		shards := make([][]*termgraph.Term, count)
		for _, term := range terms {
			shard := shardOf(s.current.pages()[term.Index], count)
			shards[shard] = append(shards[shard], term)
		}
		return shards
	})
	return count, func(shard int) map[string]Preview {
		r, previews := l.Reader(), map[string]Preview{}
		for _, term := range members()[shard] {
			if definition := r.First(term.ID, termgraph.Definition); definition.Value != "" {
				previews[s.current.pages()[term.Index]] = Preview{
					term.PrefixedName(), richtext.Shorten(r.Plain(definition), previewLength),
					s.languageName(definition.Language).tag,
				}
			}
		}
		return previews
	}
}
