package classmodel

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// These bounds keep the work linear where many terms share one long list.
const (
	maxAncestors    = 8
	maxAlternatives = 64
	maxRestrictions = 512
)

// gatherer reads features from statements.
type gatherer struct {
	*Model
	features []*Feature
	stated   map[[2]rdf.ID][]*Feature // by owner and property
	placed   map[rdf.ID]bool          // the properties that some class has
	named    map[rdf.ID][]rdf.ID      // the classes of each union that has been read
}

func newGatherer(m *Model) *gatherer {
	return &gatherer{m, nil, map[[2]rdf.ID][]*Feature{}, map[rdf.ID]bool{}, map[rdf.ID][]rdf.ID{}}
}

func (g *gatherer) gather() []*Feature {
	var properties []*termgraph.Term
	for _, term := range g.graph.Terms {
		if term.Kinds.Has(termgraph.Property) {
			properties = append(properties, term)
			g.noteInverse(term.ID)
		}
	}
	g.readShapes()
	for _, property := range properties {
		for _, owner := range g.end(property.ID, domain, valueRange) {
			g.add(g.feature(owner, property.ID))
		}
	}
	for _, term := range g.graph.Terms {
		if g.IsClass(term) {
			g.readRestrictions(term.ID)
		}
	}
	// An annotation that names no domain is about the vocabulary, and no part of its model.
	for _, property := range properties {
		if !g.placed[property.ID] && !property.Kinds.Has(termgraph.AnnotationProperty) {
			g.add(g.feature(Anything, property.ID))
		}
	}
	return slices.DeleteFunc(g.features, func(f *Feature) bool { return f.Count.Bounded && f.Count.Max == 0 })
}

func (g *gatherer) noteInverse(property rdf.ID) {
	for _, inverse := range g.graph.Objects(property, termgraph.Inverse) {
		areFree := g.inverses[property] == rdf.None && g.inverses[inverse] == rdf.None
		if g.graph.RDF.Kind(inverse) == rdf.IRI && inverse != property && areFree {
			g.inverses[property], g.inverses[inverse] = inverse, property
			g.backward[g.backwardOf(property, inverse)] = true
		}
	}
}

var passiveName = regexp.MustCompile(`[/#]is[A-Z_]|(Of|By|In|_of|_by|_in)$`)

// backwardOf picks one of an inverse pair, so that all the pair's arrows point the same way. By custom that is the
// one with a name such as isPartOf or usedBy, or else the one of which less is said.
func (g *gatherer) backwardOf(a, b rdf.ID) rdf.ID {
	if g.graph.RDF.Compare(a, b) > 0 {
		a, b = b, a
	}
	isPassive := func(id rdf.ID) bool { return passiveName.MatchString(g.graph.RDF.Value(id)) }
	if isPassive(a) && !isPassive(b) || isPassive(a) == isPassive(b) && g.graph.Degree(a) < g.graph.Degree(b) {
		return a
	}
	return b
}

// side is the relations that give one end of a property.
type side [2]termgraph.Relation

var (
	domain     = side{termgraph.Domain, termgraph.DomainIncludes}
	valueRange = side{termgraph.Range, termgraph.RangeIncludes}
)

// end gives the classes at one end of a property: its own, or else those that its inverse or a parent implies.
func (g *gatherer) end(property rdf.ID, wanted, opposite side) []rdf.ID {
	classes, isStated := g.statedEnd(property, wanted)
	if !isStated {
		classes, isStated = g.statedEnd(g.inverses[property], opposite)
	}
	if term := g.graph.Term(property); !isStated && term != nil {
		for _, parent := range term.Ancestors(maxAncestors) {
			if classes, isStated = g.statedEnd(parent.ID, wanted); isStated {
				break
			}
		}
	}
	return classes
}

func (g *gatherer) statedEnd(property rdf.ID, s side) (classes []rdf.ID, isStated bool) {
	for _, t := range g.graph.RDF.About(property) {
		if relation := g.graph.Meaning(t.P); relation == s[0] || relation == s[1] {
			isStated = true
			for _, class := range g.classesOf(t.O) {
				if len(classes) < maxAlternatives && !slices.Contains(classes, class) {
					classes = append(classes, class)
				}
			}
		}
	}
	return g.mostGeneral(classes), isStated
}

// mostGeneral leaves out each class that is below another of them, and so has its properties anyway.
func (g *gatherer) mostGeneral(classes []rdf.ID) []rdf.ID {
	for i := len(classes) - 1; i >= 0 && len(classes) > 1; i-- {
		isListed := func(ancestor *termgraph.Term) bool { return slices.Contains(classes, ancestor.ID) }
		term := g.graph.Term(classes[i])
		if term != nil && slices.ContainsFunc(term.Ancestors(maxAncestors), isListed) {
			classes = slices.Delete(classes, i, i+1)
		}
	}
	return classes
}

func (g *gatherer) owl(node rdf.ID, name string) rdf.ID {
	return g.graph.RDF.Object(node, g.graph.RDF.Lookup(rdf.OWL+name))
}

// classesOf gives the named classes that an expression offers, or none if it allows anything.
func (g *gatherer) classesOf(node rdf.ID) []rdf.ID {
	classes, known := g.named[node]
	if known || node == rdf.None {
		return classes
	}
	expression := node
	if base := g.owl(node, "onDatatype"); base != rdf.None && g.graph.RDF.Kind(node) != rdf.IRI {
		expression = base
	}
	g.named[node] = g.boxes(g.graph.Alternatives(expression))
	return g.named[node]
}

// feature gives a property as it is wherever it is used.
func (g *gatherer) feature(owner, property rdf.ID) Feature {
	f := Feature{Owner: owner, Property: property, Types: g.end(property, valueRange, domain)}
	if term := g.graph.Term(property); term != nil {
		f.Literal = term.Kinds.Has(termgraph.DatatypeProperty) && !term.Kinds.Has(termgraph.ObjectProperty)
	}
	if statements := g.graph.RDF; statements.Has(property, statements.Lookup(rdf.Type),
		statements.Lookup(rdf.OWL+"FunctionalProperty")) {
		f.Count = Count{Max: 1, Bounded: true}
	}
	return f
}

// add records a feature, or joins it to one with the same types.
func (g *gatherer) add(f Feature) {
	key := [2]rdf.ID{f.Owner, f.Property}
	g.placed[f.Property] = true
	for _, known := range g.stated[key] {
		if known.Row != nil {
			return
		}
		if slices.Equal(known.Types, f.Types) {
			known.Count = known.Count.and(f.Count)
			return
		}
	}
	g.features, g.stated[key] = append(g.features, &f), append(g.stated[key], &f)
}

// readRestrictions reads those that hold for every member of a class, so not those within a union.
func (g *gatherer) readRestrictions(class rdf.ID) {
	nodes := append(g.graph.Objects(class, termgraph.SubClassOf), g.graph.Objects(class, termgraph.Equivalent)...)
	var untyped []Feature
	for i := 0; i < min(len(nodes), maxRestrictions); i++ {
		if g.graph.RDF.Kind(nodes[i]) != rdf.Blank {
			continue
		}
		members, _ := g.graph.RDF.List(g.owl(nodes[i], "intersectionOf"))
		nodes = append(nodes, members[:min(len(members), maxRestrictions)]...)
		if f, isTyped := g.restriction(class, nodes[i]); isTyped {
			g.add(f)
		} else if f.Property != rdf.None {
			untyped = append(untyped, f)
		}
	}
	for _, f := range untyped {
		g.addCount(f)
	}
}

// addCount applies a count of all a property's values. Its minimum holds for one type only if no other is named.
func (g *gatherer) addCount(f Feature) {
	known := g.stated[[2]rdf.ID{f.Owner, f.Property}]
	if len(known) == 0 {
		g.add(f)
	}
	for _, typed := range known {
		count := f.Count
		if !slices.Equal(typed.Types, f.Types) && (len(known) > 1 || typed.Count.Min > 0) {
			count.Min = 0
		}
		typed.Count = typed.Count.and(count)
	}
}

// restriction gives no property if a node says nothing that a diagram could show.
func (g *gatherer) restriction(class, node rdf.ID) (f Feature, isTyped bool) {
	property := g.owl(node, "onProperty")
	if property == rdf.None || g.graph.RDF.Kind(property) != rdf.IRI {
		return Feature{}, false
	}
	var count Count
	for _, name := range [...]string{
		"cardinality", "minCardinality", "maxCardinality",
		"qualifiedCardinality", "minQualifiedCardinality", "maxQualifiedCardinality",
	} {
		if n, err := strconv.Atoi(strings.TrimSpace(g.graph.RDF.Value(g.owl(node, name)))); err == nil && n >= 0 {
			if !strings.HasPrefix(name, "max") {
				count.Min = n
			}
			if !strings.HasPrefix(name, "min") {
				count.Max, count.Bounded = n, true
			}
		}
	}
	some, qualifier := g.owl(node, "someValuesFrom"), max(g.owl(node, "onClass"), g.owl(node, "onDataRange"))
	if some != rdf.None {
		count.Min = max(1, count.Min)
	}
	filler := max(some, qualifier, g.owl(node, "allValuesFrom"))
	types := g.classesOf(filler)
	if len(types) == 0 && filler != rdf.None && !g.isAnything(filler) {
		count.Max, count.Bounded = 0, false // it limits values of a kind that has no name
	}
	if len(types) == 0 && count == (Count{}) && filler != rdf.None || g.owl(node, "hasValue") != rdf.None {
		return Feature{}, false
	}
	f = g.feature(class, property)
	if f.Count = f.Count.and(count); len(types) > 0 {
		f.Types = types
	}
	return f, len(types) > 0
}
