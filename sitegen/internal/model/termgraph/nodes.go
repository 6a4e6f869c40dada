package termgraph

import "github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"

// A subject that has no entry is described where it is mentioned, or else is loose.

// findLoose lists the subjects that would otherwise be shown nowhere.
func (g *Graph) findLoose() {
	reached := make([]bool, g.RDF.TermCount())
	visit := func(id rdf.ID) bool {
		first := !reached[id]
		reached[id] = true
		return first
	}
	for _, id := range g.RDF.Subjects() {
		if g.hasEntry(id) {
			g.walk(id, visit)
		}
	}
	// Those that nothing mentions come first, so that a chain is entered at its head.
	for _, mentioned := range []bool{false, true} {
		for _, id := range g.RDF.Subjects() {
			if !reached[id] && (mentioned || len(g.RDF.Mentions(id)) == 0) && !g.onlyNames(id) {
				g.Loose = append(g.Loose, id)
				g.walk(id, visit)
			}
		}
	}
}

// hasEntry reports whether a subject is described in a place of its own.
func (g *Graph) hasEntry(id rdf.ID) bool { return g.terms[id] != nil || g.headers[id] != nil }

// maxSharedStatements bounds a resource that is described again wherever it is mentioned.
const maxSharedStatements = 50

// isDescribedInPlace reports whether an object's description belongs to that of its subject. A long
// one that many mention is given once instead, among the loose subjects.
func (g *Graph) isDescribedInPlace(id rdf.ID) bool {
	statements := len(g.RDF.About(id))
	return statements > 0 && !g.hasEntry(id) &&
		(statements <= maxSharedStatements || g.RDF.Kind(id) == rdf.Blank || len(g.RDF.Mentions(id)) == 1)
}

// maxRepeatedStatements bounds the size of a node's description times the number of its mentions.
const maxRepeatedStatements = 5000

// findBulky marks the nodes that are too large for how often they are mentioned, such as a shape
// with a long list of values that many shapes share. Each mention shows the beginning of one, and
// the whole is among the loose subjects.
func (g *Graph) findBulky() {
	g.bulky = map[rdf.ID]bool{}
	for _, id := range g.RDF.Subjects() {
		mentions := len(g.RDF.Mentions(id))
		if mentions < 2 || !g.isDescribedInPlace(id) {
			continue
		}
		room, seen := max(maxSharedStatements, maxRepeatedStatements/mentions), map[rdf.ID]bool{}
		g.walk(id, func(node rdf.ID) bool {
			if seen[node] || room < 0 {
				return false
			}
			seen[node], room = true, room-len(g.RDF.About(node))
			return true
		})
		if room < 0 {
			g.bulky[id] = true
		}
	}
}

// walk visits a subject and the nodes that belong to its description: what it leads to, short of
// other entries, and the axioms about it. It goes on from a node only if visit reports true.
func (g *Graph) walk(subject rdf.ID, visit func(rdf.ID) bool) {
	type step struct {
		node  rdf.ID
		named int // resources passed on the way
	}
	for pending := []step{{subject, 0}}; len(pending) > 0; pending = pending[1:] {
		here := pending[0]
		if !visit(here.node) {
			continue
		}
		for _, t := range g.RDF.About(here.node) {
			next := step{t.O, here.named}
			if g.RDF.Kind(t.O) == rdf.IRI {
				next.named++
			}
			if next.named <= maxNamedDepth && g.isDescribedInPlace(t.O) && !g.bulky[t.O] {
				pending = append(pending, next)
			}
		}
		for _, axiom := range g.reifiers[here.node] {
			pending = append(pending, step{axiom, here.named})
		}
	}
}
