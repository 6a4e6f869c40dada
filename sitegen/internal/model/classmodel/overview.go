package classmodel

import (
	"regexp"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// A model is shown whole while it keeps within these.
const (
	maxOwnClasses = 36
	maxBoxes      = 48
	maxLines      = 110
)

// selection is the classes and features that a set of terms brings into a picture.
type selection struct {
	*Model
	classes  []rdf.ID // the set's own first
	own      int
	isOwn    map[rdf.ID]bool // holds every one of classes
	features []*Feature
	links    map[rdf.ID][]rdf.ID // the other end of each line that a class would have
	lines    int
}

// Overview gives the picture of a set of terms, with the outside classes that they lead to, but without what is
// deprecated. It is nil if there would be little to see.
func (m *Model) Overview(terms []*termgraph.Term) *Picture {
	terms = slices.DeleteFunc(slices.Clone(terms), func(term *termgraph.Term) bool { return term.Deprecated })
	s := m.newSelection(terms)
	s.features = slices.DeleteFunc(s.features, func(f *Feature) bool {
		return m.isDeprecated(f.Property) || m.isDeprecated(f.Owner)
	})
	for _, class := range s.classes[:s.own] {
		s.bring(m.parents(class)...)
	}
	for _, f := range s.features {
		s.bring(f.Owner)
		s.bring(m.targets(f)...)
	}
	if s.findLinks(); s.lines > crowdedLines && s.own <= 2*maxOwnClasses {
		s.foldValueClasses()
		s.findLinks()
	}
	p := s.picture()
	hasRows := slices.ContainsFunc(p.Classes, func(c Class) bool { return len(c.Rows) > 0 && c.ID != Anything })
	if lines := len(p.Arrows) + len(p.Subclasses); lines < 2 && (len(p.Classes) < 2 || !hasRows) {
		return nil
	}
	if numbered := slices.DeleteFunc(slices.Clone(p.Classes), m.hasName); 2*len(numbered) > len(p.Classes) {
		return nil
	}
	return p
}

var numberedName = regexp.MustCompile(`\d{4}$`)

// hasName reports whether a class is known by more than a number, such as UBERON_0001062.
func (m *Model) hasName(c Class) bool {
	g, iri := m.graph, m.graph.RDF.Value(c.ID)
	return !numberedName.MatchString(iri) || len(g.Literals(c.ID, termgraph.Label)) > 0 ||
		g.Imported != nil && g.Imported.TermAt(iri) != nil
}

// crowdedLines is how many lines a picture may have before it spares those to classes that it says nothing about.
const crowdedLines = 45

// foldValueClasses takes away the boxes of other people's classes that have neither properties nor relatives here.
// The properties that led to them become rows, with those classes as their types.
func (s *selection) foldValueClasses() {
	needed := map[rdf.ID]bool{}
	for _, f := range s.features {
		needed[f.Owner] = true
	}
	for _, class := range s.classes[:s.own] {
		for _, parent := range s.parents(class) {
			needed[class], needed[parent] = true, true
		}
		needed[class] = needed[class] || s.meant(class) == class || len(s.leadingTo[class]) == 0
	}
	s.classes = slices.DeleteFunc(s.classes, func(class rdf.ID) bool {
		if !needed[class] && s.isOwn[class] {
			s.own--
		}
		if !needed[class] {
			delete(s.isOwn, class)
		}
		return !needed[class]
	})
}

// Named gives the picture of just some classes, and of the ends of some properties. It is nil if there are none.
func (m *Model) Named(terms []*termgraph.Term) *Picture {
	s := m.newSelection(terms)
	for _, term := range terms {
		for _, f := range m.byProperty[term.ID] {
			if s.own == 0 || s.isOwn[f.Owner] || !slices.ContainsFunc(m.byProperty[term.ID], s.ownerIsOwn) {
				s.bring(f.Owner)
				s.bring(m.targets(f)...)
			}
		}
	}
	if len(s.classes) == 0 {
		return nil
	}
	s.features = slices.DeleteFunc(s.features, func(f *Feature) bool {
		return m.isDeprecated(f.Property) && !slices.Contains(terms, m.graph.Term(f.Property))
	})
	s.findLinks()
	return s.picture()
}

func (s *selection) ownerIsOwn(f *Feature) bool { return s.isOwn[f.Owner] }

func (m *Model) newSelection(terms []*termgraph.Term) *selection {
	s := &selection{Model: m, isOwn: map[rdf.ID]bool{}}
	for _, term := range terms {
		if m.IsClass(term) && !s.isOwn[term.ID] {
			s.classes, s.isOwn[term.ID] = append(s.classes, term.ID), true
			s.features = append(s.features, m.owned[term.ID]...)
		}
	}
	s.own = len(s.classes)
	for _, term := range terms {
		for _, f := range m.byProperty[term.ID] {
			if !s.isOwn[f.Owner] {
				s.features = append(s.features, f)
			}
		}
	}
	return s
}

func (s *selection) bring(classes ...rdf.ID) {
	for _, class := range classes {
		if _, known := s.isOwn[class]; !known {
			s.classes, s.isOwn[class] = append(s.classes, class), false
		}
	}
}

func (s *selection) picture() *Picture {
	classes, shown, total := s.classes, 0, s.own
	isCut := s.own > maxOwnClasses || len(classes) > maxBoxes || s.lines > maxLines
	if isCut {
		classes = s.bestConnected()
	}
	sketch := s.newSketch()
	for _, class := range classes {
		term := s.graph.Term(class)
		isOutside := !s.isOwn[class] && class != Anything && (s.own > 0 || term == nil || term.Vocabulary.Foreign)
		if sketch.addClass(class, isOutside); s.isOwn[class] {
			shown++
		}
	}
	for _, class := range classes {
		if sketch.addParents(class); isCut && !slices.ContainsFunc(s.parents(class), sketch.has) {
			sketch.addAncestor(class)
		}
	}
	if sketch.addFeatures(s.features); isCut {
		sketch.abridge()
	}
	if sketch.Shown, sketch.Total = shown, total; shown == total {
		sketch.Shown, sketch.Total = len(classes), len(s.classes)
	}
	return &sketch.Picture
}

// findLinks notes which classes a line would join.
func (s *selection) findLinks() {
	s.links = map[rdf.ID][]rdf.ID{}
	seen := map[[2]rdf.ID]bool{}
	link := func(from rdf.ID, classes []rdf.ID) {
		for _, to := range classes {
			_, hasFrom := s.isOwn[from]
			if _, hasTo := s.isOwn[to]; hasFrom && hasTo && from != to && !seen[[2]rdf.ID{from, to}] {
				seen[[2]rdf.ID{from, to}] = true
				s.links[from], s.links[to] = append(s.links[from], to), append(s.links[to], from)
			}
		}
	}
	for _, class := range s.classes {
		link(class, s.parents(class))
	}
	for _, f := range s.features {
		if !s.isWeb(f) {
			link(f.Owner, s.targets(f))
		}
	}
	s.lines = len(seen)
}
