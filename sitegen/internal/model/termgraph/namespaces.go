package termgraph

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// namespaceOf finds the namespace that an ontology or scheme describes.
func (s *survey) namespaceOf(header candidate) string {
	stem := strings.TrimRight(header.iri, "#/")
	bare := stem
	if strings.Count(stem, "/") > 2 { // or the "extension" is the end of a host's name
		bare = strings.TrimSuffix(stem, path.Ext(stem))
	}
	if preferred := s.preferredNamespace(header.id); preferred != "" {
		return preferred
	}
	var guesses []string
	if stem != header.iri || strings.HasSuffix(stem, ":") {
		guesses = append(guesses, header.iri)
	}
	guesses = append(guesses, stem+"#", stem+"/", stem+":")
	if id, isOBO := strings.CutPrefix(bare, rdf.OBO); isOBO {
		id, _, _ = strings.Cut(id, "/")
		guesses = append(guesses, s.oboNamespace(id))
	}
	// Of the namespaces that follow from the header's IRI the fullest wins, so that one stray term
	// does not. Where its members lie, or most of its file's terms, may be someone else's, and must
	// be far fuller.
	best, most, inFile := "", 0, s.commonestIn(header.file)
	offer := func(namespace string, margin int) {
		if count := len(s.within(namespace)); namespace != "" && count > margin*most && !strings.HasPrefix(best, namespace) {
			best, most = namespace, count
		}
	}
	const farFuller = 10
	for _, namespace := range append(guesses, bare+"#", bare+"/") {
		offer(namespace, 1)
	}
	offer(commonNamespace(s.membersOf(header.id)), farFuller)
	if best != "" && !header.kinds.Has(ConceptScheme) {
		offer(inFile, farFuller)
	}
	if best != "" {
		return best
	}
	if above, _ := splitIRI(header.iri); header.kinds.Has(ConceptScheme) &&
		slices.ContainsFunc(s.within(above), func(c candidate) bool { return c.kinds.Has(Concept) }) {
		return above
	}
	if stem == header.iri {
		return cmp.Or(inFile, header.iri+"#")
	}
	return cmp.Or(inFile, header.iri)
}

// preferredNamespace returns the namespace that a header declares, if terms lie in it.
func (s *survey) preferredNamespace(header rdf.ID) string {
	declared := strings.TrimSpace(s.RDF.Value(s.object(header, rdf.VANN+"preferredNamespaceUri")))
	if declared == "" {
		return ""
	}
	spellings := []string{declared + "#", declared + "/"}
	if strings.TrimRight(declared, "#/:_") != declared {
		spellings = []string{declared}
	}
	for _, namespace := range spellings {
		if len(s.within(namespace)) > 0 {
			return namespace
		}
	}
	return ""
}

// commonestIn returns the namespace of most of a file's terms, widely borrowed ones aside.
func (s *survey) commonestIn(file uint32) string {
	if len(s.commonestByFile) == 0 {
		byFile := map[uint32][]candidate{file: nil}
		for _, c := range s.candidates {
			if c.kinds&^ConceptScheme != 0 && !isCommonNamespace(c.iri) {
				byFile[c.file] = append(byFile[c.file], c)
			}
		}
		for file, candidates := range byFile {
			s.commonestByFile[file] = commonNamespace(candidates)
		}
	}
	return s.commonestByFile[file]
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
	byFile := map[uint32][]candidate{}
	for _, c := range s.candidates {
		if c.documented && c.kinds&^ConceptScheme != 0 && !filesWithHeader[c.file] {
			byFile[c.file] = append(byFile[c.file], c)
		}
	}
	var namespaces []string
	for _, candidates := range byFile {
		if above := commonAncestor(candidates); above != "" {
			namespaces = append(namespaces, above)
			continue
		}
		counts := map[string]int{}
		for _, c := range candidates {
			namespace, _ := splitIRI(c.iri)
			counts[namespace]++
		}
		most := slices.Max(slices.Collect(maps.Values(counts)))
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
func commonAncestor(candidates []candidate) string {
	distinct, names := map[string]bool{}, map[string]bool{}
	for _, c := range candidates {
		namespace, name := splitIRI(c.iri)
		distinct[namespace], names[name] = true, true
	}
	if len(distinct) < 2 || len(names) > 1 && (len(distinct) < 10 || len(candidates) > 2*len(distinct)) {
		return ""
	}
	namespaces := slices.Sorted(maps.Keys(distinct))
	above := namespaces[0]
	for !strings.HasPrefix(namespaces[len(namespaces)-1], above) {
		if above, _ = splitIRI(above); !strings.Contains(strings.TrimRight(above, "/:"), ":") {
			return "" // no more than a scheme in common
		}
	}
	return above
}

// commonNamespace returns the namespace that best holds some candidates.
func commonNamespace(candidates []candidate) string {
	return cmp.Or(commonAncestor(candidates), commonest(candidates))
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
