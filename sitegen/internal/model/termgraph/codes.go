package termgraph

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

var (
	oboID = regexp.MustCompile(`^([A-Za-z][A-Za-z0-9]*)_(\d+)$`)
	// leadingCode matches the start of "E21_Person" and "P2i_is_type_of", and the whole of "C10001".
	leadingCode = regexp.MustCompile(`^([A-Za-z]{0,4}\d+(?:\.\d+)*[a-z]?)(?:_\pL|$)`)
)

// Cite returns the short form by which people know an IRI: "RO:0002211" for an OBO id, and otherwise
// what [Graph.Abbreviate] gives.
func (g *Graph) Cite(iri string) string {
	if name, inOBO := strings.CutPrefix(iri, rdf.OBO); inOBO && oboID.MatchString(name) {
		return strings.Replace(name, "_", ":", 1)
	}
	return g.Abbreviate(iri)
}

// Code returns a term's notation, or else the code in its name, or "".
func (g *Graph) Code(term *Term) string {
	if notation := cmp.Or(g.Notation(term), g.RDF.Value(g.Best(g.Literals(term.ID, Notation), g.source))); notation != "" {
		return notation
	}
	if strings.HasPrefix(term.IRI, rdf.OBO) && oboID.MatchString(term.IRI[len(rdf.OBO):]) {
		return g.Cite(term.IRI)
	}
	if match := leadingCode.FindStringSubmatch(term.Name); match != nil {
		return match[1]
	}
	return ""
}

// SourceLabel returns a resource's label in the source language, or "".
func (g *Graph) SourceLabel(id rdf.ID) string {
	return g.RDF.Value(g.Best(g.Literals(id, Label), g.source))
}

// Notation returns the code of a concept or collection, or "". All of one scheme take theirs from
// one datatype, which is the one that most of them have.
func (g *Graph) Notation(term *Term) string { return g.RDF.Value(g.notations()[term.Index]) }

func (g *Graph) chooseNotations() []rdf.ID {
	type family struct {
		vocabulary *Vocabulary
		scheme     rdf.ID
	}
	familyOf := func(term *Term) family {
		if schemes := append(g.Objects(term.ID, InScheme), g.Objects(term.ID, TopConceptOf)...); len(schemes) > 0 {
			return family{scheme: schemes[0]}
		}
		return family{vocabulary: term.Vocabulary}
	}
	datatypeOf := func(literal rdf.ID) string {
		return strings.TrimPrefix(g.RDF.Value(g.RDF.Datatype(literal)), rdf.XSD+"string")
	}
	counts, coded := map[family]map[string]int{}, []*Term{}
	for _, term := range g.Terms {
		if notations := g.Literals(term.ID, Notation); len(notations) > 0 && term.Kinds.Has(Concept|Collection) {
			f := familyOf(term)
			if coded = append(coded, term); counts[f] == nil {
				counts[f] = map[string]int{}
			}
			for _, literal := range notations {
				counts[f][datatypeOf(literal)]++
			}
		}
	}
	usual := map[family]string{}
	for f, byDatatype := range counts {
		usual[f] = slices.MaxFunc(slices.Sorted(maps.Keys(byDatatype)), func(a, b string) int { return byDatatype[a] - byDatatype[b] })
	}
	chosen := make([]rdf.ID, len(g.Terms))
	for _, term := range coded {
		datatype := usual[familyOf(term)]
		notations := slices.DeleteFunc(g.Literals(term.ID, Notation), func(literal rdf.ID) bool { return datatypeOf(literal) != datatype })
		chosen[term.Index] = g.Best(notations, g.source)
	}
	return chosen
}
