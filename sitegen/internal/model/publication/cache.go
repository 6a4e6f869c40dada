package publication

import (
	"fmt"
	"hash/maphash"
	"maps"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/sources"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// Cache keeps the graphs of the last load, and no older ones. It serves one load at a time.
type Cache struct {
	seed              maphash.Seed
	previous, current map[uint64]cached
}

type cached struct {
	graph    *termgraph.Graph
	problems diag.List
}

// NewCache returns an empty cache.
func NewCache() *Cache { return &Cache{seed: maphash.MakeSeed()} }

func (c *Cache) begin() {
	if c != nil {
		c.previous, c.current = c.current, map[uint64]cached{}
	}
}

func (c *Cache) graph(p *project.Project, files, annotations []string) (*termgraph.Graph, diag.List) {
	if c == nil {
		return ReadGraph(p, files, annotations)
	}
	key := c.fingerprint(p, files, annotations)
	entry, found := c.previous[key]
	delete(c.previous, key)
	if !found {
		entry.graph, entry.problems = ReadGraph(p, files, annotations)
	}
	// A file that changed while it was read must not be remembered under its old content.
	if found || key == c.fingerprint(p, files, annotations) {
		c.current[key] = entry
	}
	return entry.graph, slices.Clone(entry.problems)
}

// fingerprint goes by content: a file's time can miss two saves in quick succession, and hashing
// costs a small part of parsing.
func (c *Cache) fingerprint(p *project.Project, files, annotations []string) uint64 {
	var hash maphash.Hash
	hash.SetSeed(c.seed)
	how := p.ReadOptions()
	_, _ = fmt.Fprintln(&hash, graphOptions(p), how, p.ImportFiles, files, annotations)
	contexts := slices.Sorted(maps.Values(p.Contexts))
	for _, file := range slices.Concat(files, annotations, p.Importable(), contexts, how.PrefixTables, sources.PrefixTables(files)) {
		data, problems := textfile.ReadBytes(file)
		_, _ = fmt.Fprintln(&hash, len(data), problems)
		_, _ = hash.Write(data)
	}
	return hash.Sum64()
}
