// Package termgraph turns statements into vocabularies and terms, linked both ways. It knows no
// HTML.
//
// [Build] decides which subjects are terms, which namespaces are the project's own, and how the
// terms hang together. It keeps little beyond the statements: [Graph.Describe] works out a term's
// fields when they are asked for, so memory follows the input and a preview pays for one page.
// What a predicate means is one table, [Meanings], which a project may extend. A predicate that is
// not there is still a field, under its own name. A graph never changes once it is built.
package termgraph

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/memo"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Graph is a set of vocabularies.
type Graph struct {
	RDF          *rdf.Graph
	Vocabularies []*Vocabulary // the project's own first, the main one leading
	Terms        []*Term       // by IRI
	Prefixes     *rdf.Prefixes // every vocabulary has one, and none is empty
	Language     string        // the source language
	Meanings     *Meanings
	Imported     *Graph // lends labels, definitions and ancestors; may be nil

	// Loose holds the subjects that no term or vocabulary leads to, such as general axioms.
	Loose []rdf.ID
	// Records holds the subjects of the project's namespaces that only serve another, such as a prefix
	// declaration or a note. They are no terms and have no index, but their addresses must lead somewhere.
	Records []*Term

	structural
	annotationFiles int
	meanings        []Meaning
	meaningAt       []uint32 // by ID: its place in meanings
	terms           []*Term  // by ID
	headers         map[rdf.ID]*Vocabulary
	backlinks       map[rdf.ID][]backlink
	mainHeader      rdf.ID
	bulky           map[rdf.ID]bool
	reifiers        map[rdf.ID][]rdf.ID
	byName          func() map[string]*Term
	shares          func() map[*Vocabulary]share
	predicates      map[rdf.ID]bool
	derived         memo.Map[reflect.Type, any]
	source          lang.Preference
	notations       func() []rdf.ID      // by term
	rules           map[string]FieldRule // by predicate or key
	namespaces      map[string]string    // by prefix, for the names in the configuration
}

// Vocabulary is the terms of one namespace.
type Vocabulary struct {
	Namespace string
	Prefix    string
	Headers   []rdf.ID // the ontologies or schemes that describe it, the fullest first; may be none
	Terms     []*Term  // by IRI
	Foreign   bool     // someone else's, some of whose terms the input describes
}

// Term is a class, property, concept or other named thing that gets an entry.
type Term struct {
	ID         rdf.ID
	Index      int // in Graph.Terms
	IRI        string
	Name       string // the end of the IRI, as written
	Vocabulary *Vocabulary
	Kinds      Kinds
	Deprecated bool
	Parents    []*Term // superclasses, superproperties and broader concepts, but never the term itself
	Children   []*Term
	Wholes     []*Term // that it is a part of
}

// PrefixedName returns a name such as "dcterms:title".
func (t *Term) PrefixedName() string {
	return t.Vocabulary.Prefix + ":" + t.IRI[len(t.Vocabulary.Namespace):]
}

// Options override what Build would detect.
type Options struct {
	Language     string
	Vocabularies []rdf.Prefix // if any, the only ones that are the project's own; names may be empty
	Prefixes     []rdf.Prefix
	Fields       []FieldRule // extend the table of meanings
	Imported     *Graph
	// AnnotationFiles says how many of the last files read are annotations. Their statements show
	// among a term's fields, but make no term and are no part of any vocabulary's source.
	AnnotationFiles int
}

// Build makes the term graph of a set of statements.
func Build(statements *rdf.Graph, options Options) *Graph {
	g := &Graph{
		RDF: statements, structural: lookUp(statements),
		annotationFiles: options.AnnotationFiles,
		terms:           make([]*Term, statements.TermCount()),
		headers:         map[rdf.ID]*Vocabulary{},
		backlinks:       map[rdf.ID][]backlink{},
	}
	g.reifiers, g.predicates = g.findReifiers(), g.findPredicates()
	g.Imported = options.Imported
	g.setRoles(options)
	survey := g.survey()
	own := survey.ownVocabularies(options.Vocabularies)
	g.admitTerms(survey, own)
	g.choosePrefixes(options.Prefixes)
	g.link()
	g.mainHeader = g.findMainHeader()
	if g.Language = options.Language; g.Language == "" {
		g.Language = g.detectLanguage()
	}
	g.source = g.Preference(g.Language)
	g.byName = sync.OnceValue(g.indexNames)
	g.notations = sync.OnceValue(g.chooseNotations)
	g.shares = sync.OnceValue(g.shareOut)
	return g
}

// Term returns the term with an ID, or nil.
func (g *Graph) Term(id rdf.ID) *Term { return g.terms[id] }

// TermAt returns the term with an IRI, or nil.
func (g *Graph) TermAt(iri string) *Term { return g.terms[g.RDF.Lookup(iri)] }

// Find returns the term that an IRI, a prefixed name or a bare name stands for, or nil. A bare
// name is looked for in the namespace near, which may be empty, and then in each vocabulary in turn.
func (g *Graph) Find(name, near string) *Term {
	if iri, ok := g.Prefixes.Expand(name); ok && g.TermAt(iri) != nil {
		return g.TermAt(iri)
	}
	if term := g.TermAt(name); term != nil {
		return term
	}
	if term := g.TermAt(near + name); term != nil {
		return term
	}
	return cmp.Or(g.byName()[name], g.TermAt(rdf.OBO+strings.Replace(name, ":", "_", 1)))
}

func (g *Graph) indexNames() map[string]*Term {
	index := make(map[string]*Term, len(g.Terms))
	for _, v := range slices.Backward(g.Vocabularies) {
		for _, term := range v.Terms {
			index[term.Name] = term
		}
	}
	return index
}

// Own returns the project's own vocabularies.
func (g *Graph) Own() []*Vocabulary {
	end := slices.IndexFunc(g.Vocabularies, func(v *Vocabulary) bool { return v.Foreign })
	if end < 0 {
		end = len(g.Vocabularies)
	}
	return g.Vocabularies[:end:end]
}

// VocabularyNamed returns the vocabulary with a prefix or a namespace, or nil.
func (g *Graph) VocabularyNamed(name string) *Vocabulary {
	for _, v := range g.Vocabularies {
		if v.Prefix == strings.TrimSuffix(name, ":") || v.Namespace == name {
			return v
		}
	}
	return nil
}

// DescribedBy returns the vocabulary of which a subject is a header, or nil.
func (g *Graph) DescribedBy(id rdf.ID) *Vocabulary { return g.headers[id] }

// Abbreviate returns an IRI's prefixed name, or the IRI where that would not read well.
func (g *Graph) Abbreviate(iri string) string {
	if term := g.TermAt(iri); term != nil {
		return term.PrefixedName()
	}
	prefix, local, found := g.Prefixes.Split(iri)
	if !found || local == "" || strings.ContainsAny(local, "/#?") {
		return iri
	}
	return prefix.Name + ":" + local
}

// IsAnnotation reports whether a statement comes from an annotations file.
func (g *Graph) IsAnnotation(t rdf.Triple) bool {
	return int(t.File) >= len(g.RDF.Files())-g.annotationFiles
}

// IsAnnotated reports whether a value is stated by an annotations file.
func (g *Graph) IsAnnotated(value Value) bool {
	return value.Statement.S != rdf.None && g.IsAnnotation(value.Statement)
}

// Position returns the first place where a subject is described.
func (g *Graph) Position(subject rdf.ID) diag.Position {
	about := g.RDF.About(subject)
	if len(about) == 0 {
		return diag.Position{}
	}
	return g.RDF.Position(firstStated(about))
}

func firstStated(statements []rdf.Triple) rdf.Triple {
	first := statements[0]
	for _, t := range statements {
		if t.File < first.File || t.File == first.File && t.Line < first.Line {
			first = t
		}
	}
	return first
}

// Issued returns the date on which a term was issued or created, as written, or "". Paths depend
// on it, so it reads no further predicates.
func (g *Graph) Issued(term *Term) string {
	return g.RDF.Value(cmp.Or(g.object(term.ID, rdf.DCTerms+"issued"), g.object(term.ID, rdf.DCTerms+"created")))
}

// Objects returns the objects of a subject's statements whose predicates mean a relation.
func (g *Graph) Objects(subject rdf.ID, relation Relation) []rdf.ID {
	var objects []rdf.ID
	for _, t := range g.RDF.About(subject) {
		if g.Meaning(t.P) == relation {
			objects = append(objects, t.O)
		}
	}
	return objects
}
