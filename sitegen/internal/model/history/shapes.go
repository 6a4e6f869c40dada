package history

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

func tightening(before, after *termgraph.Graph, iri string) profile.Tightening {
	return profile.Tightens(profile.Of(before), profile.Of(after), iri)
}

// companions gives the constraint that each further parameter belongs to.
var companions = map[string]string{
	rdf.SHACL + "flags": rdf.SHACL + "pattern", rdf.SHACL + "ignoredProperties": rdf.SHACL + "closed",
}

// tightens reports whether a change to a shape may reject data that it took before.
func (c comparison) tightens(d *difference) bool {
	t := tightening(c.before.Graph, c.after.Graph, c.after.RDF.Value(c.after.id))
	switch shape := profile.Of(c.after.Graph).Shape(c.after.id); {
	case shape == nil:
		return false
	case d.relation == termgraph.PropertyShape: // a closed shape forbids what it no longer lists
		return t.Rows || t.Rules[rdf.SHACL+"closed"] && len(d.lost) > 0
	case slices.Contains([]string{"targetNode", "targetSubjectsOf", "targetObjectsOf"}, profile.LocalName(d.predicate)):
		return len(d.gained) > 0
	case shape.Path != nil || d.predicate == rdf.SHACL+"severity" || d.predicate == rdf.SHACL+"deactivated":
		return t.Any()
	case slices.ContainsFunc(d.gained, func(f fact) bool { return !shape.Says(f.source) }):
		return true // it is beyond SHACL Core, so nothing is known of it
	case d.predicate == rdf.SHACL+"and" || d.predicate == rdf.SHACL+"node":
		return t.Any() && len(d.gained) > 0
	}
	return t.Rules[d.predicate] || t.Rules[companions[d.predicate]]
}
