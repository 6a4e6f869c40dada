package server

import (
	"container/list"
	"strings"
	"sync"
)

// entryOverhead is roughly what an entry costs beside its bodies.
const entryOverhead = 512

// cache keeps the files that were used last, up to a number of bytes.
type cache struct {
	mutex  sync.Mutex
	room   int
	byKey  map[key]*list.Element
	recent list.List // of entry, the last used first
}

type entry struct {
	key  key
	file *file
}

func (e entry) cost() int {
	return entryOverhead + len(e.key.path) + len(e.file.plain.body) + len(e.file.gzipped.body)
}

func newCache(bytes int) *cache { return &cache{room: bytes, byKey: map[key]*list.Element{}} }

func (c *cache) get(k key) *file {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	element := c.byKey[k]
	if element == nil {
		return nil
	}
	c.recent.MoveToFront(element)
	return element.Value.(entry).file
}

// put adds a file that is not in the cache.
func (c *cache) put(k key, f *file) {
	k.path = strings.Clone(k.path) // or it would keep a whole request line alive
	c.mutex.Lock()
	defer c.mutex.Unlock()
	added := entry{k, f}
	c.byKey[k] = c.recent.PushFront(added)
	for c.room -= added.cost(); c.room < 0; {
		oldest := c.recent.Remove(c.recent.Back()).(entry)
		delete(c.byKey, oldest.key)
		c.room += oldest.cost()
	}
}
