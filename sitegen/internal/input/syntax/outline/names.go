package outline

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// IsUsable reports whether a namespace can be declared, and used as often as need be.
func IsUsable(namespace string) bool {
	return len(namespace) <= source.OrdinaryNamespace && rdf.IsAbsolute(namespace)
}

// Name is an IRI as a syntax writes it.
type Name struct {
	Prefix   string
	Local    string // the whole IRI, if it is not Prefixed
	Prefixed bool
}

// Names remembers how the latest IRIs are written, as predicates and classes keep coming back.
type Names struct {
	ids   [32]rdf.ID
	names [32]Name
}

// Get returns the name of an IRI, from memory or else from find.
func (n *Names) Get(id rdf.ID, find func(rdf.ID) Name) Name {
	i := int(id) % len(n.ids)
	if n.ids[i] != id {
		n.ids[i], n.names[i] = id, find(id)
	}
	return n.names[i]
}
