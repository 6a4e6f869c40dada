package profile

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// operand is what a parameter of SHACL takes.
type operand uint8

const (
	anyValue operand = iota
	anIRI
	aLiteral
	aMinimum
	aMaximum
	aList
	aShape
	shapeList
	aSwitch
	aNodeKind
)

var parameters = map[string]struct {
	kind  Kind
	takes operand
}{
	"class": {OfClass, anIRI}, "datatype": {Datatype, anIRI}, "nodeKind": {NodeKind, aNodeKind},
	"minCount": {MinCount, aMinimum}, "maxCount": {MaxCount, aMaximum},
	"minInclusive": {MinInclusive, aLiteral}, "minExclusive": {MinExclusive, aLiteral},
	"maxInclusive": {MaxInclusive, aLiteral}, "maxExclusive": {MaxExclusive, aLiteral},
	"minLength": {MinLength, aMinimum}, "maxLength": {MaxLength, aMaximum}, "pattern": {Pattern, aLiteral},
	"languageIn": {LanguageIn, aList}, "uniqueLang": {UniqueLang, aSwitch},
	"equals": {Equals, anIRI}, "disjoint": {Disjoint, anIRI},
	"lessThan": {LessThan, anIRI}, "lessThanOrEquals": {LessThanOrEquals, anIRI},
	"not": {Not, aShape}, "and": {And, shapeList}, "or": {Or, shapeList}, "xone": {Xone, shapeList},
	"node": {Node, aShape}, "property": {Property, aShape}, "qualifiedValueShape": {Qualified, aShape},
	"closed": {Closed, aSwitch}, "hasValue": {HasValue, anyValue}, "in": {In, aList}, "sparql": {Query, anyValue},
}

var nodeKinds = map[string]Nodes{
	"IRI": IRIs, "BlankNode": BlankNodes, "Literal": Literals,
	"BlankNodeOrIRI": BlankNodes | IRIs, "BlankNodeOrLiteral": BlankNodes | Literals, "IRIOrLiteral": IRIs | Literals,
}

// reader reads the shapes of a graph.
type reader struct {
	*rdf.Graph
	profile *Profile
	names   map[rdf.ID]string // of the graph's IRIs within SHACL
	lists   map[rdf.ID][]rdf.ID
	paths   map[rdf.ID]*Path
}

func (p *Profile) readShapes() {
	r := reader{p.Graph.RDF, p, map[rdf.ID]string{}, map[rdf.ID][]rdf.ID{}, map[rdf.ID]*Path{}}
	var marks []rdf.ID // a subject is a shape if it has one of these as a predicate or a type
	for _, name := range strings.Fields(`NodeShape PropertyShape path targetClass targetNode targetSubjectsOf
		targetObjectsOf`) {
		marks = append(marks, r.Lookup(rdf.SHACL+name))
	}
	for name := range parameters {
		marks = append(marks, r.Lookup(rdf.SHACL+name))
	}
	if marks = slices.DeleteFunc(marks, func(id rdf.ID) bool { return id == rdf.None }); len(marks) == 0 {
		return
	}
	for id := range rdf.ID(r.TermCount()) {
		if name, found := strings.CutPrefix(r.Value(id), rdf.SHACL); found && r.Kind(id) == rdf.IRI {
			r.names[id] = name
		}
	}
	isA := r.Lookup(rdf.Type)
	for _, t := range r.Triples() {
		if r.names[t.P] != "" && slices.Contains(marks, t.P) || t.P == isA && slices.Contains(marks, t.O) {
			r.shape(t.S)
		}
	}
	for i := 0; i < len(p.Shapes); i++ { // reading one may add those that it refers to
		r.read(p.Shapes[i])
	}
}

// shape returns the shape with an ID, whose constraints may be yet to read.
func (r *reader) shape(id rdf.ID) *Shape {
	if s := r.profile.shapes[id]; s != nil {
		return s
	}
	s := &Shape{ID: id, Named: r.Kind(id) == rdf.IRI, said: map[[2]rdf.ID]bool{}}
	if path := r.object(id, "path"); path != rdf.None {
		s.Path = r.path(path)
	}
	switch severity := r.object(id, "severity"); {
	case r.isTrue(r.object(id, "deactivated")):
		s.Severity = Deactivated
	case r.names[severity] == "Info":
		s.Severity = Info
	case severity != rdf.None && r.names[severity] != "Violation":
		s.Severity = Warning
	}
	r.profile.shapes[id], r.profile.Shapes = s, append(r.profile.Shapes, s)
	return s
}

func (r *reader) object(subject rdf.ID, name string) rdf.ID {
	return r.Object(subject, r.Lookup(rdf.SHACL+name))
}

func (r *reader) isTrue(id rdf.ID) bool { return r.Value(id) == "true" || r.Value(id) == "1" }

func (r *reader) count(id rdf.ID) (int, bool) {
	n, err := strconv.Atoi(strings.TrimSpace(r.Value(id)))
	return n, err == nil && 0 <= n && n <= Unbounded
}

// list reads a list once, however many shapes share it.
func (r *reader) list(head rdf.ID) ([]rdf.ID, bool) {
	if members, known := r.lists[head]; known {
		return members, true
	}
	members, ok := r.List(head)
	if ok {
		r.lists[head] = members
	}
	return members, ok
}

func (r *reader) read(s *Shape) {
	about := r.About(s.ID)
	for i, t := range about {
		name, statement := r.names[t.P], [2]rdf.ID{t.P, t.O}
		if _, isParameter := parameters[name]; isParameter {
			s.said[statement] = r.readConstraint(s, t)
		} else if name != "" {
			s.said[statement] = r.readSetting(s, name, t.O, i > 0 && about[i-1].P == t.P)
		} else if r.Value(t.P) == rdf.Type {
			s.said[statement] = r.names[t.O] == "NodeShape" || r.names[t.O] == "PropertyShape"
		}
	}
	if term := r.profile.Graph.Term(s.ID); term != nil && r.isClass(s.ID) && !slices.Contains(s.Targets, s.ID) {
		s.Targets = append(s.Targets, s.ID)
	}
	slices.SortStableFunc(s.Constraints, func(a, b Constraint) int { return int(a.Kind) - int(b.Kind) })
}

// isClass reports whether a shape is a class too, and so its own target.
func (r *reader) isClass(id rdf.ID) bool {
	isA := r.Lookup(rdf.Type)
	return slices.ContainsFunc(r.Match(id, isA), func(t rdf.Triple) bool {
		return r.Value(t.O) == rdf.RDFS+"Class" || r.Value(t.O) == rdf.OWL+"Class"
	})
}

// readSetting reads a statement that is no constraint of its own, and reports whether it could.
func (r *reader) readSetting(s *Shape, name string, value rdf.ID, isSecond bool) bool {
	targets := map[string]*[]rdf.ID{
		"targetClass": &s.Targets, "targetSubjectsOf": &s.SubjectsOf, "targetObjectsOf": &s.ObjectsOf,
	}
	switch {
	case name == "targetNode":
		s.TargetNodes = append(s.TargetNodes, value)
		return true
	case targets[name] != nil && r.Kind(value) == rdf.IRI:
		*targets[name] = append(*targets[name], value)
		return true
	case isSecond || s.Path == nil && (name == "group" || name == "defaultValue"):
		return false
	}
	switch name {
	case "group":
		s.Group = value
	case "defaultValue":
		s.Default = value
	case "order":
		s.Order, s.HasOrder = orderOf(r.Graph, s.ID)
		return s.HasOrder
	case "path":
		return s.Path != nil
	case "severity":
		return r.names[value] != ""
	case "flags":
		return r.object(s.ID, "pattern") != rdf.None
	case "ignoredProperties":
		_, ok := r.list(value)
		return ok
	case "qualifiedMinCount", "qualifiedMaxCount":
		_, ok := r.count(value)
		return ok && r.object(s.ID, "qualifiedValueShape") != rdf.None
	case "deactivated", "qualifiedValueShapesDisjoint":
	default:
		return false
	}
	return true
}

func orderOf(g *rdf.Graph, subject rdf.ID) (float64, bool) {
	order, err := strconv.ParseFloat(strings.TrimSpace(g.Value(g.Object(subject, g.Lookup(rdf.SHACL+"order")))), 64)
	if err != nil || math.IsNaN(order) {
		return 0, false
	}
	return order, true
}

// readConstraint reports false for an ill-formed one, which it leaves out.
func (r *reader) readConstraint(s *Shape, t rdf.Triple) bool {
	parameter := parameters[r.names[t.P]]
	c := Constraint{Kind: parameter.kind, Severity: s.Severity, Max: Unbounded, From: s, Statement: t}
	ok := true
	switch kind := r.Kind(t.O); parameter.takes {
	case anyValue, anIRI, aLiteral:
		c.Value = t.O
		ok = parameter.takes == anyValue || parameter.takes == anIRI && kind == rdf.IRI ||
			parameter.takes == aLiteral && kind == rdf.Literal
	case aMinimum:
		c.Min, ok = r.count(t.O)
	case aMaximum:
		c.Max, ok = r.count(t.O)
	case aNodeKind:
		c.Nodes, ok = nodeKinds[r.names[t.O]]
	case aList:
		c.Values, ok = r.list(t.O)
	case aSwitch:
		if !r.isTrue(t.O) {
			return r.Value(t.O) == "false" || r.Value(t.O) == "0"
		}
	case aShape, shapeList:
		members := []rdf.ID{t.O}
		if parameter.takes == shapeList {
			members, ok = r.list(t.O)
		}
		if !ok || slices.ContainsFunc(members, func(id rdf.ID) bool { return r.Kind(id) == rdf.Literal }) {
			return false
		}
		for _, id := range members {
			c.Shapes = append(c.Shapes, r.shape(id))
		}
	}
	if !ok || c.Kind == Property && c.Shapes[0].Path == nil {
		return false
	}
	r.addCompanions(&c, s.ID)
	s.Constraints = append(s.Constraints, c)
	return c.Kind != Query // its text is shown as it stands
}

// addCompanions reads the further parameters of the constraints that have some.
func (r *reader) addCompanions(c *Constraint, shape rdf.ID) {
	switch c.Kind {
	case Pattern:
		c.Flags = r.Value(r.object(shape, "flags"))
	case Closed:
		c.Values, _ = r.list(r.object(shape, "ignoredProperties"))
	case Qualified:
		if n, ok := r.count(r.object(shape, "qualifiedMinCount")); ok {
			c.Min = n
		}
		if n, ok := r.count(r.object(shape, "qualifiedMaxCount")); ok {
			c.Max = n
		}
		c.Apart = r.isTrue(r.object(shape, "qualifiedValueShapesDisjoint"))
	}
}
