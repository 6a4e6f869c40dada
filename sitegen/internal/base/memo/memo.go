// Package memo works values out once, on first use.
package memo

import "sync"

// Map computes each key's value once. The zero value is ready for concurrent use.
type Map[K comparable, V any] struct{ cells sync.Map }

type cell[V any] struct {
	once  sync.Once
	value V
}

// Get returns a key's value, and calls compute if no one has yet.
func (m *Map[K, V]) Get(key K, compute func() V) V {
	found, ok := m.cells.Load(key)
	if !ok {
		found, _ = m.cells.LoadOrStore(key, new(cell[V]))
	}
	c := found.(*cell[V])
	c.once.Do(func() { c.value = compute() })
	return c.value
}
