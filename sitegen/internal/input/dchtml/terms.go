package dchtml

import (
	"strings"
	"sync"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// term is a term of the known vocabulary.
type term struct {
	iri, namespace, name, label string
	parents                     []string // of a property: the names of those that it refines
	members                     []term   // of a vocabulary encoding scheme, if they are known
	isVocabulary                bool
}

// terms is the known vocabulary, in the order of its IRIs.
type terms struct {
	properties, schemes []term
}

func indexTerms(g *rdf.Graph) terms {
	var index terms
	is := func(id rdf.ID, class string) bool { return g.Has(id, g.Lookup(rdf.Type), g.Lookup(class)) }
	for _, id := range g.Subjects() {
		t := termOf(g, id)
		t.isVocabulary = is(id, rdf.DCAM+"VocabularyEncodingScheme")
		switch {
		case is(id, rdf.RDF+"Property"):
			for _, parent := range g.Match(id, g.Lookup(rdf.RDFS+"subPropertyOf")) {
				t.parents = append(t.parents, termOf(g, parent.O).name)
			}
			index.properties = append(index.properties, t)
		case t.isVocabulary || is(id, rdf.RDFS+"Datatype"):
			for _, mention := range g.Mentions(id) {
				if g.Value(mention.P) == rdf.DCAM+"memberOf" {
					t.members = append(t.members, termOf(g, mention.S))
				}
			}
			index.schemes = append(index.schemes, t)
		}
	}
	return index
}

func termOf(g *rdf.Graph, id rdf.ID) term {
	iri := g.Value(id)
	split := strings.LastIndexAny(iri, "/#") + 1
	return term{iri: iri, namespace: iri[:split], name: iri[split:], label: g.Value(g.Object(id, g.Lookup(rdf.RDFS+"label")))}
}

// find returns the term with a name, in any letter case.
func find(among []term, namespace, name string) (term, bool) {
	for _, t := range among {
		if t.namespace == namespace && strings.EqualFold(t.name, name) {
			return t, true
		}
	}
	return term{}, false
}

// findLoosely returns the term with a name or label, whatever the case, spacing and punctuation.
func findLoosely(among []term, text string) (term, bool) {
	key := lettersAndDigits(text)
	for _, t := range among {
		if key == lettersAndDigits(t.name) || key == lettersAndDigits(t.label) {
			return t, true
		}
	}
	return term{}, false
}

func lettersAndDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}

func namesOf(among []term) []string {
	names := make([]string, len(among))
	for i, t := range among {
		names[i] = t.name
	}
	return names
}

// htmlName returns the term's name in the recommended form.
func (t term) htmlName() string {
	prefix, _ := dcmiPrefixes().Name(t.namespace)
	return strings.ToUpper(prefix) + "." + t.name
}

// dcmiPrefixes returns the usual prefixes of DCMI's namespaces.
var dcmiPrefixes = sync.OnceValue(func() *rdf.Prefixes {
	return rdf.NewPrefixes(
		rdf.Prefix{Name: "dc", Namespace: rdf.DC}, rdf.Prefix{Name: "dcterms", Namespace: rdf.DCTerms},
		rdf.Prefix{Name: "dcmitype", Namespace: rdf.DCMIType}, rdf.Prefix{Name: "dcam", Namespace: rdf.DCAM})
})

func isDCMI(namespace string) bool {
	_, found := dcmiPrefixes().Name(namespace)
	return found
}
