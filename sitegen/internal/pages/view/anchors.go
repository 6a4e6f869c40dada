package view

import (
	"hash/fnv"
	"slices"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

const anchorShardTerms = 250

// FarAnchors says where static/site.js finds the page of a term that this page does not list.
type FarAnchors struct {
	Folder Target
	Shards int
}

func farAnchors(s *Site) FarAnchors {
	far := FarAnchors{Folder: toFile(route.AnchorsDir)}
	hasProfile := len(profile.Of(s.Publication.Graph).Classes) > 0
	terms, further := len(s.Publication.Graph.Terms), len(s.Redirects.Anchors)
	if terms > s.tableSize() || s.current.isLarge() && hasProfile || further > 0 {
		far.Shards = partCount(terms+further/2, anchorShardTerms)
	}
	return far
}

// addFurtherAnchors gives an entry of the specification the anchors that the configuration adds.
func (e *Entry) addFurtherAnchors(r *Reader, term *termgraph.Term) {
	routes := r.edition.routes
	if further := routes.Further(routes.Anchor(term)); further != nil && r.document != "" {
		details := e.Address.details()
		details.Anchors = slices.Concat(details.Anchors, further)
	}
}

// shardOf files a key as the scripts look for it.
func shardOf(key string, count int) int {
	hash := fnv.New32a()
	_, _ = hash.Write([]byte(key))
	return int(hash.Sum32() % uint32(count))
}

// AnchorShards maps both anchors of every term to its page, in pairs. An anchor's hash names its shard.
func AnchorShards(s *Site) (count int, pairsIn func(shard int) [][2]string) {
	count = farAnchors(s).Shards
	keysOf := func(term *termgraph.Term) [2]string { return [2]string{s.Routes.Anchor(term), route.IRIAnchor(term)} }
	members := sync.OnceValue(func() [][]*termgraph.Term {
		shards := make([][]*termgraph.Term, count)
		for _, term := range s.Publication.Graph.Terms {
			for _, key := range keysOf(term) {
				shards[shardOf(key, count)] = append(shards[shardOf(key, count)], term)
			}
		}
		return shards
	})
	others := sync.OnceValue(func() [][][2]string {
		shards := make([][][2]string, count)
		pairs := profileAnchors(s.current)
		for _, further := range s.Redirects.Anchors {
			pairs = append(pairs, [2]string{further.ID, further.To.Link()})
		}
		for _, pair := range pairs {
			shards[shardOf(pair[0], count)] = append(shards[shardOf(pair[0], count)], pair)
		}
		return shards
	})
	return count, func(shard int) [][2]string {
		pairs := append([][2]string{}, others()[shard]...)
		for _, term := range members()[shard] {
			for _, key := range keysOf(term) {
				if shardOf(key, count) == shard {
					pairs = append(pairs, [2]string{key, s.current.pages()[term.Index]})
				}
			}
		}
		return pairs
	}
}
