package rdf

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// Prefix abbreviates a namespace.
type Prefix struct {
	Name      string // may be empty, as in Turtle's ":"
	Namespace string
}

// Prefixes maps names to namespaces and back, one to one. The zero value and nil are empty.
type Prefixes struct {
	byName      map[string]string
	byNamespace map[string]string
	shapes      []shape // of the namespaces, longest first, each once
}

// shape is what Split can check of a namespace without hashing it.
type shape struct {
	length int
	last   byte
}

// NewPrefixes binds each prefix in turn, so earlier ones win.
func NewPrefixes(prefixes ...Prefix) *Prefixes {
	p := &Prefixes{}
	for _, prefix := range prefixes {
		p.Bind(prefix.Name, prefix.Namespace)
	}
	return p
}

// Bind adds a prefix, unless its name or namespace is taken. It reports whether it did.
func (p *Prefixes) Bind(name, namespace string) bool {
	_, nameTaken := p.byName[name]
	_, namespaceTaken := p.byNamespace[namespace]
	if nameTaken || namespaceTaken || namespace == "" {
		return false
	}
	if p.byName == nil {
		p.byName, p.byNamespace = map[string]string{}, map[string]string{}
	}
	p.byName[name], p.byNamespace[namespace] = namespace, name
	added := shape{len(namespace), namespace[len(namespace)-1]}
	longestFirst := func(a, b shape) int { return cmp.Or(cmp.Compare(b.length, a.length), cmp.Compare(a.last, b.last)) }
	if i, found := slices.BinarySearchFunc(p.shapes, added, longestFirst); !found {
		p.shapes = slices.Insert(p.shapes, i, added)
	}
	return true
}

// Namespace returns the namespace that a name stands for.
func (p *Prefixes) Namespace(name string) (string, bool) {
	if p == nil {
		return "", false
	}
	namespace, found := p.byName[name]
	return namespace, found
}

// Name returns the name of a namespace.
func (p *Prefixes) Name(namespace string) (string, bool) {
	if p == nil {
		return "", false
	}
	name, found := p.byNamespace[namespace]
	return name, found
}

// Split finds the longest namespace that an IRI starts with. The local part may be empty, or
// hold characters that a syntax does not allow there.
func (p *Prefixes) Split(iri string) (prefix Prefix, local string, found bool) {
	if p == nil {
		return Prefix{}, "", false
	}
	for _, s := range p.shapes {
		length := s.length
		if length > len(iri) || iri[length-1] != s.last {
			continue
		}
		if name, found := p.byNamespace[iri[:length]]; found {
			return Prefix{name, iri[:length]}, iri[length:], true
		}
	}
	return Prefix{}, "", false
}

// Expand turns a prefixed name into its IRI.
func (p *Prefixes) Expand(prefixedName string) (string, bool) {
	name, local, hasColon := strings.Cut(prefixedName, ":")
	namespace, found := p.Namespace(name)
	if !hasColon || !found {
		return "", false
	}
	return namespace + local, true
}

// All returns the prefixes by name.
func (p *Prefixes) All() []Prefix {
	if p == nil {
		return nil
	}
	var all []Prefix
	for _, name := range slices.Sorted(maps.Keys(p.byName)) {
		all = append(all, Prefix{name, p.byName[name]})
	}
	return all
}

// DeclaredPrefixes returns the prefixes of the graph's files; the first declaration wins.
func (g *Graph) DeclaredPrefixes() *Prefixes {
	var declared []Prefix
	for _, file := range g.files {
		declared = append(declared, file.Prefixes...)
	}
	return NewPrefixes(declared...)
}
