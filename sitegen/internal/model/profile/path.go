package profile

import (
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Step says how a path is made of its parts.
type Step uint8

// The steps. The last four have one part.
const (
	Direct Step = iota // Predicate
	Sequence
	Alternative
	Inverse
	ZeroOrMore
	OneOrMore
	ZeroOrOne
)

var stepNames = map[string]Step{
	"inversePath": Inverse, "zeroOrMorePath": ZeroOrMore, "oneOrMorePath": OneOrMore, "zeroOrOnePath": ZeroOrOne,
}

// Path leads from a node to its values.
type Path struct {
	Step      Step
	Predicate rdf.ID // None unless the step is Direct
	Parts     []*Path
	Key       string // the same for the same path, in any graph
	Name      string // fit for an anchor, but not unique: "title", "inverse-inSeries"

	size int
}

// maxPathSize bounds a path whose parts are shared, which could double with each statement.
const maxPathSize = 100

// path returns nil for one that is ill-formed, circular or too large.
func (r *reader) path(id rdf.ID) *Path {
	path, known := r.paths[id]
	if !known {
		r.paths[id] = nil
		path = r.readPath(id)
		r.paths[id] = path
	}
	return path
}

func (r *reader) readPath(id rdf.ID) *Path {
	if iri := r.Value(id); r.Kind(id) == rdf.IRI && iri != rdf.Nil {
		return &Path{Predicate: id, Key: "<" + iri + ">", Name: LocalName(iri), size: 1}
	}
	path := &Path{Step: Sequence, size: 1}
	members, _ := r.list(id)
	for _, t := range r.About(id) {
		if name := r.names[t.P]; name == "alternativePath" {
			path.Step = Alternative
			members, _ = r.list(t.O)
		} else if stepNames[name] != Direct {
			path.Step, members = stepNames[name], []rdf.ID{t.O}
		}
	}
	var keys, names []string
	for _, member := range members {
		part := r.path(member)
		if part == nil || path.size+part.size > maxPathSize {
			return nil
		}
		path.Parts, path.size = append(path.Parts, part), path.size+part.size
		keys, names = append(keys, part.Key), append(names, part.Name)
	}
	switch {
	case len(members) == 0:
		return nil
	case len(members) == 1 && path.Step <= Alternative:
		return path.Parts[0]
	case path.Step == Inverse:
		names[0] = "inverse-" + names[0]
	}
	path.Key, path.Name = strconv.Itoa(int(path.Step))+"("+strings.Join(keys, " ")+")", strings.Join(names, "-")
	return path
}
