package termgraph

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// ownVocabularies decides which namespaces are the project's own, and which subjects describe
// them. A declared ontology or scheme is the best evidence; a file without one is judged by where
// its documented terms lie.
func (s *survey) ownVocabularies(configured []rdf.Prefix) []*Vocabulary {
	var own []*Vocabulary
	byNamespace := map[string]*Vocabulary{}
	claim := func(namespace string) *Vocabulary {
		if byNamespace[namespace] == nil {
			byNamespace[namespace] = &Vocabulary{Namespace: namespace}
			own = append(own, byNamespace[namespace])
		}
		return byNamespace[namespace]
	}
	for _, prefix := range configured {
		claim(prefix.Namespace).Prefix = prefix.Name
	}
	detect := len(configured) == 0
	covered := func(namespace string) bool {
		return slices.ContainsFunc(own, func(v *Vocabulary) bool { return strings.HasPrefix(namespace, v.Namespace) })
	}

	filesWithHeader := map[uint32]bool{}
	for _, header := range s.declared {
		if namespace := s.namespaceOf(header); namespace != "#" && (detect || byNamespace[namespace] != nil) {
			v := claim(namespace)
			v.Headers = append(v.Headers, header.id)
		}
		filesWithHeader[header.file] = filesWithHeader[header.file] || !header.kinds.Has(ConceptScheme)
	}
	if detect {
		for _, namespace := range slices.Concat(s.claimedNamespaces(), s.mainNamespaces(filesWithHeader), s.headersOwnNamespaces(own)) {
			if !covered(namespace) {
				claim(namespace)
			}
		}
		if namespace := commonest(s.candidates); len(own) == 0 && namespace != "" {
			claim(namespace)
		}
		slices.SortFunc(own, func(a, b *Vocabulary) int {
			return cmp.Or(len(s.within(b.Namespace))-len(s.within(a.Namespace)), strings.Compare(a.Namespace, b.Namespace))
		})
		own = s.withoutBystanders(own)
	}
	for _, v := range own {
		s.settleHeaders(v)
	}
	return own
}

// headersOwnNamespaces returns where headers have terms besides their vocabulary's: after the "#" of
// an ontology's IRI, and where several schemes of one vocabulary are themselves named.
func (s *survey) headersOwnNamespaces(own []*Vocabulary) []string {
	var namespaces []string
	for _, v := range own {
		for _, id := range v.Headers {
			iri := s.RDF.Value(id)
			if len(s.within(iri+"#")) > 0 {
				namespaces = append(namespaces, iri+"#")
			}
			if above, _ := splitIRI(iri); len(v.Headers) > 1 && s.isNamedScheme(id, v) && !s.isOnlyMappedTo(above) {
				namespaces = append(namespaces, above)
			}
		}
	}
	return namespaces
}

// withoutBystanders drops the vocabularies that are only mapped to, and gives the headers of those
// without terms, such as an alignment's, to the first.
func (s *survey) withoutBystanders(own []*Vocabulary) []*Vocabulary {
	kept := slices.DeleteFunc(slices.Clone(own), func(v *Vocabulary) bool {
		return len(s.within(v.Namespace)) == 0 || s.isOnlyMappedTo(v.Namespace)
	})
	if len(kept) == 0 {
		return own
	}
	for _, v := range own {
		if len(s.within(v.Namespace)) == 0 {
			kept[0].Headers = append(kept[0].Headers, v.Headers...)
		}
	}
	return kept
}

// isOnlyMappedTo reports whether every concept of a namespace is the target of a mapping, and the
// source of none.
func (s *survey) isOnlyMappedTo(namespace string) bool {
	isMapping := func(t rdf.Triple) bool { return s.Is(t.P, Mapping) }
	concepts := 0
	for _, c := range s.within(namespace) {
		if c.kinds.Has(ConceptScheme) {
			continue
		}
		if concepts++; !slices.ContainsFunc(s.RDF.Mentions(c.id), isMapping) || slices.ContainsFunc(s.RDF.About(c.id), isMapping) {
			return false
		}
	}
	return concepts > 0
}

// settleHeaders adds the namespace's own description, typed or not, and picks the main header.
// Where there are several schemes, or an ontology too, a scheme with a name is just a term.
func (s *survey) settleHeaders(v *Vocabulary) {
	stem := strings.TrimRight(v.Namespace, "#/:")
	for _, iri := range []string{v.Namespace, stem, stem + "#", stem + "/"} {
		id := s.RDF.Lookup(iri)
		if len(s.RDF.About(id)) > 0 && s.declaredKinds(id)&^(ConceptScheme|Individual) == 0 && !slices.Contains(v.Headers, id) &&
			!slices.ContainsFunc(s.declared, func(c candidate) bool { return c.id == id }) {
			v.Headers = append(v.Headers, id)
		}
	}
	if len(v.Headers) > 1 {
		v.Headers = slices.DeleteFunc(v.Headers, func(id rdf.ID) bool { return s.isNamedScheme(id, v) })
	}
	weight := func(id rdf.ID) int {
		if strings.TrimRight(s.RDF.Value(id), "#/:") == stem && s.isDocumented(id) {
			return math.MaxInt32
		}
		return len(s.RDF.About(id))
	}
	slices.SortStableFunc(v.Headers, func(a, b rdf.ID) int { return weight(b) - weight(a) })
	for _, id := range v.Headers {
		s.headers[id] = v
	}
}

// isNamedScheme reports whether a header is a concept scheme other than the namespace itself.
func (g *Graph) isNamedScheme(id rdf.ID, v *Vocabulary) bool {
	return g.declaredKinds(id).Has(ConceptScheme) && !g.isA(id, rdf.OWL+"Ontology") &&
		strings.TrimRight(g.RDF.Value(id), "#/:") != strings.TrimRight(v.Namespace, "#/:")
}

// MainHeader returns the subject that speaks for all the project's vocabularies, or None: the only
// header, or the ontology that imports the rest, or the only one that no other imports, or that of
// nearly all the terms.
func (g *Graph) MainHeader() rdf.ID { return g.mainHeader }

func (g *Graph) findMainHeader() rdf.ID {
	var described, leading []rdf.ID
	terms, own := 0, g.Own()
	for _, v := range own {
		terms += len(v.Terms)
		// An ontology that only imports does not speak for its neighbours.
		if len(v.Headers) == 0 || len(own) > 1 && !slices.ContainsFunc(g.RDF.About(v.Headers[0]), g.hasText) {
			continue
		}
		described = append(described, v.Headers[0])
		if g.isA(v.Headers[0], rdf.OWL+"Ontology") && !g.isImportedFromElsewhere(v.Headers[0]) {
			leading = append(leading, v.Headers[0])
		}
	}
	switch importer, reach := g.widestImporter(); {
	case reach*4 >= terms*3 && reach > 0:
		return importer
	case len(described) == 1:
		return described[0]
	case len(leading) == 1:
		return leading[0]
	case len(described) > 0 && slices.Contains(own[0].Headers, described[0]) && len(own[0].Terms)*5 >= terms*4:
		return described[0]
	}
	return rdf.None
}

func (g *Graph) hasText(t rdf.Triple) bool { return g.RDF.Kind(t.O) == rdf.Literal }

func (g *Graph) isImportedFromElsewhere(header rdf.ID) bool {
	return slices.ContainsFunc(g.RDF.Mentions(header), func(t rdf.Triple) bool {
		return g.Meaning(t.P) == Imports && g.headers[t.S] != g.headers[header]
	})
}

// maxImportSteps bounds the following of imports. Its second half is kept for the ontologies that none imports,
// since any other can be the widest only within a loop.
const maxImportSteps = 200_000

// widestImporter returns the header whose imports, near and far, hold most of the project's terms, and
// how many those are with its own.
func (g *Graph) widestImporter() (widest rdf.ID, most int) {
	mostModules, steps := 0, maxImportSteps
	for _, v := range g.Own() {
		for _, header := range v.Headers {
			if steps < 0 || g.isImportedFromElsewhere(header) && steps < maxImportSteps/2 {
				continue
			}
			line, seen, terms, modules := []rdf.ID{header}, map[rdf.ID]bool{header: true}, 0, 0
			for i := 0; i < len(line); i++ {
				if module := g.headers[line[i]]; module != nil && module.Headers[0] == line[i] {
					terms, modules = terms+len(module.Terms), modules+min(i, 1)
				}
				for _, imported := range g.Objects(line[i], Imports) {
					if !seen[imported] {
						seen[imported], line = true, append(line, imported)
					}
				}
			}
			steps -= len(line)
			// What has no terms and imports one module is an alignment or a wrapper, and not the whole.
			isWhole := modules > 1 || modules == 1 && header == v.Headers[0] && len(v.Terms) > 0
			if isWhole && cmp.Or(terms-most, modules-mostModules) > 0 {
				widest, most, mostModules = header, terms, modules
			}
		}
	}
	return widest, most
}
