package termgraph

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/rdf"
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
		if namespace := s.namespaceOf(header); detect || byNamespace[namespace] != nil {
			v := claim(namespace)
			v.Headers = append(v.Headers, header.id)
		}
		filesWithHeader[header.file] = filesWithHeader[header.file] || !header.kinds.Has(ConceptScheme)
	}
	if detect {
		for _, namespace := range slices.Concat(s.claimedNamespaces(), s.mainNamespaces(filesWithHeader)) {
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
	}
	for _, v := range own {
		s.settleHeaders(v)
	}
	return own
}

// namespaceOf finds the namespace that an ontology or scheme describes.
func (s *survey) namespaceOf(header candidate) string {
	stem := strings.TrimRight(header.iri, "#/")
	bare := strings.TrimSuffix(stem, path.Ext(stem))
	guesses := []string{strings.TrimSpace(s.RDF.Value(s.object(header.id, rdf.VANN+"preferredNamespaceUri")))}
	if guesses[0] != "" && !strings.ContainsAny(guesses[0][len(guesses[0])-1:], "#/:_") {
		guesses = []string{guesses[0] + "#", guesses[0] + "/"}
	}
	if stem != header.iri || strings.HasSuffix(stem, ":") {
		guesses = append(guesses, header.iri)
	}
	guesses = append(guesses, stem+"#", stem+"/", stem+":")
	if id, isOBO := strings.CutPrefix(bare, rdf.OBO); isOBO {
		id, _, _ = strings.Cut(id, "/")
		guesses = append(guesses, s.oboNamespace(id))
	}
	guesses = append(guesses, commonest(s.membersOf(header.id)), bare+"#", bare+"/")
	for _, namespace := range guesses {
		if namespace != "" && len(s.within(namespace)) > 0 {
			return namespace
		}
	}
	if above, _ := splitIRI(header.iri); header.kinds.Has(ConceptScheme) &&
		slices.ContainsFunc(s.within(above), func(c candidate) bool { return c.kinds.Has(Concept) }) {
		return above
	}
	inFile := slices.DeleteFunc(slices.Clone(s.candidates), func(c candidate) bool {
		return c.file != header.file || c.id == header.id || c.kinds == 0 || isCommonNamespace(c.iri)
	})
	if stem == header.iri {
		return cmp.Or(commonest(inFile), header.iri+"#")
	}
	return cmp.Or(commonest(inFile), header.iri)
}

// oboNamespace finds an OBO ontology's share of the namespace that they all use: "iao" has
// "IAO_", but "ncbitaxon" has "NCBITaxon_".
func (s *survey) oboNamespace(id string) string {
	for _, c := range s.within(rdf.OBO) {
		if space, _, found := strings.Cut(c.iri[len(rdf.OBO):], "_"); found && strings.EqualFold(space, id) {
			return rdf.OBO + space + "_"
		}
	}
	return ""
}

// membersOf returns the subjects that a header defines, or holds as a scheme.
func (s *survey) membersOf(header rdf.ID) []candidate {
	var members []candidate
	add := func(id rdf.ID) {
		if s.RDF.Kind(id) == rdf.IRI && id != header {
			members = append(members, candidate{iri: s.RDF.Value(id)})
		}
	}
	for _, t := range s.RDF.Mentions(header) {
		if relation := s.Meaning(t.P); relation == DefinedBy || relation == InScheme || relation == TopConceptOf {
			add(t.S)
		}
	}
	for _, top := range s.Objects(header, TopConcepts) {
		add(top)
	}
	return members
}

// claimedNamespaces returns further namespaces in which a header has several members.
func (s *survey) claimedNamespaces() []string {
	counts := map[string]int{}
	for _, header := range s.declared {
		for _, member := range s.membersOf(header.id) {
			if _, _, shared := commonPrefixes.Split(member.iri); !shared && len(s.RDF.About(s.RDF.Lookup(member.iri))) > 0 {
				namespace, _ := splitIRI(member.iri)
				counts[namespace]++
			}
		}
	}
	maps.DeleteFunc(counts, func(_ string, count int) bool { return count < 2 })
	return slices.Sorted(maps.Keys(counts))
}

// mainNamespaces returns, for each file that declares no ontology, the namespace with the most
// documented terms, and those that have at least a fifth as many and are not widely used ones.
func (s *survey) mainNamespaces(filesWithHeader map[uint32]bool) []string {
	byFile := map[uint32]map[string]int{}
	for _, c := range s.candidates {
		if c.documented && c.kinds&^ConceptScheme != 0 && !filesWithHeader[c.file] {
			if byFile[c.file] == nil {
				byFile[c.file] = map[string]int{}
			}
			namespace, _ := splitIRI(c.iri)
			byFile[c.file][namespace]++
		}
	}
	var namespaces []string
	for _, counts := range byFile {
		most := slices.Max(slices.Collect(maps.Values(counts)))
		if above := commonAncestor(counts); above != "" {
			namespaces = append(namespaces, above)
			continue
		}
		for namespace, count := range counts {
			if count == most && len(counts) == 1 || count*5 >= most && !isCommonNamespace(namespace) || count == most && most >= 10 {
				namespaces = append(namespaces, namespace)
			}
		}
	}
	slices.Sort(namespaces)
	return namespaces
}

// commonAncestor finds the one vocabulary in IRIs such as ".../123#concept", where each term seems
// to have a namespace of its own. It returns "" for terms that do share theirs.
func commonAncestor(counts map[string]int) string {
	namespaces, terms := slices.Sorted(maps.Keys(counts)), 0
	for _, count := range counts {
		terms += count
	}
	if len(namespaces) < 10 || terms > 2*len(namespaces) {
		return ""
	}
	above := namespaces[0]
	for !strings.HasPrefix(namespaces[len(namespaces)-1], above) {
		if above, _ = splitIRI(above); !strings.Contains(strings.TrimRight(above, "/:"), ":") {
			return "" // no more than a scheme in common
		}
	}
	return above
}

// commonest returns the namespace that most candidates lie in, counting those of a kind, and the
// documented, for more.
func commonest(candidates []candidate) string {
	scores, best := map[string]int{}, ""
	for _, c := range candidates {
		namespace, _ := splitIRI(c.iri)
		scores[namespace]++
		if c.kinds != 0 {
			scores[namespace] += 100
		}
		if c.documented {
			scores[namespace] += 1000
		}
	}
	for _, namespace := range slices.Sorted(maps.Keys(scores)) {
		if scores[namespace] > scores[best] {
			best = namespace
		}
	}
	return best
}

var commonPrefixes = rdf.NewPrefixes(rdf.CommonPrefixes()...)

// isCommonNamespace reports whether an IRI lies in a namespace that many vocabularies borrow from.
// OBO's is not one: it is where its ontologies keep their own terms.
func isCommonNamespace(iri string) bool {
	prefix, _, found := commonPrefixes.Split(iri)
	return found && prefix.Namespace != rdf.OBO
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
	slices.SortStableFunc(v.Headers, func(a, b rdf.ID) int { return len(s.RDF.About(b)) - len(s.RDF.About(a)) })
	for _, id := range v.Headers {
		s.headers[id] = v
	}
}

// isNamedScheme reports whether a header is a concept scheme other than the namespace itself.
func (g *Graph) isNamedScheme(id rdf.ID, v *Vocabulary) bool {
	return g.declaredKinds(id).Has(ConceptScheme) && !g.isA(id, rdf.OWL+"Ontology") &&
		strings.TrimRight(g.RDF.Value(id), "#/:") != strings.TrimRight(v.Namespace, "#/:")
}
