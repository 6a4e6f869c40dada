package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// use is where an IRI first serves as a predicate, an object or a datatype.
type use struct {
	id     rdf.ID
	first  rdf.Triple
	count  int
	asTerm bool // somewhere it must be a term, and cannot be a web page or a file
}

func (c *checker) findUses() []use {
	uses := make([]use, c.RDF.TermCount())
	note := func(id rdf.ID, t rdf.Triple, asTerm bool) {
		if c.RDF.Kind(id) != rdf.IRI {
			return
		}
		u := &uses[id]
		if u.count == 0 || isEarlier(t, u.first) {
			u.first = t
		}
		u.id, u.count, u.asTerm = id, u.count+1, u.asTerm || asTerm
	}
	for _, t := range c.RDF.Triples() {
		note(t.P, t, true)
		note(t.O, t, c.Is(t.P, termgraph.LeadsToTerm))
		note(c.RDF.Datatype(t.O), t, true)
	}
	return slices.DeleteFunc(uses, func(u use) bool { return u.count == 0 })
}

func (c *checker) undefinedTerms() {
	own, names := &rdf.Prefixes{}, map[string][]string{}
	for _, v := range c.Own() {
		own.Bind(v.Prefix, v.Namespace)
		for _, term := range v.Terms {
			names[v.Namespace] = append(names[v.Namespace], term.IRI[len(v.Namespace):])
		}
	}
	for _, u := range c.uses {
		iri := c.RDF.Value(u.id)
		prefix, name, found := own.Split(iri)
		// Below a namespace lie other namespaces, and beside its terms lie documents.
		if !found || name == "" || strings.ContainsAny(name, "/#?") || !u.asTerm && !c.couldBeTerm(u, name) ||
			c.isDescribed(u.id) || c.standard.has(iri) {
			continue
		}
		hint := "define it, or remove the reference"
		if c.mayCompare(len(names[prefix.Namespace])) {
			near, _ := diag.Nearest(name, names[prefix.Namespace])
			if meant := c.fitting(u, c.Find(name, ""), c.TermAt(prefix.Namespace+near)); meant != nil {
				hint = fmt.Sprintf("did you mean %s? If not, %s", meant.PrefixedName(), hint)
			}
		}
		message := fmt.Sprintf("%s is not defined, but %s refers to it%s", c.name(u.id), c.name(c.owner(u.first.S)), times(u.count))
		c.report(c.RDF.Position(u.first), u.id, message, hint)
	}
}

// fitting returns the first of some terms, which may be nil, that is of a kind to stand where an IRI is used.
func (c *checker) fitting(u use, candidates ...*termgraph.Term) *termgraph.Term {
	wanted := termgraph.Property
	if u.first.P != u.id {
		wanted = c.MeaningOf(u.first.P).Ends.Object
	}
	for _, term := range candidates {
		if term != nil && (wanted == 0 || term.Kinds.Has(wanted)) {
			return term
		}
	}
	return nil
}

func (c *checker) couldBeTerm(u use, name string) bool {
	return !strings.Contains(name, ".") && c.Term(c.owner(u.first.S)) != nil && !c.Is(u.first.P, termgraph.Provenance)
}

func (c *checker) isDescribed(id rdf.ID) bool {
	return slices.ContainsFunc(c.RDF.About(id), func(t rdf.Triple) bool { return !c.IsAnnotation(t) })
}

func (c *checker) misspeltTerms() {
	for _, u := range c.uses {
		iri := c.RDF.Value(u.id)
		prefix, name, found := c.standard.prefixes.Split(iri)
		if !found || name == "" || c.standard.has(iri) || !u.asTerm && strings.ContainsAny(name, "/#?.") {
			continue
		}
		if v := c.VocabularyNamed(prefix.Namespace); v != nil && !v.Foreign {
			continue // the input is that vocabulary, and has the last word on it
		}
		hint := "that vocabulary is closed: put a term of your own in your own namespace"
		if near := c.standard.nearest(prefix, name); near != "" {
			hint = "did you mean " + near + "?"
		}
		c.report(c.RDF.Position(u.first), u.id, fmt.Sprintf("%s:%s does not exist%s", prefix.Name, name, times(u.count)), hint)
	}
}

func (c *checker) misspeltNamespaces() {
	type slip struct{ written, meant string }
	var slips []slip
	firstUse := map[slip]use{}
	for _, u := range c.uses {
		iri := c.RDF.Value(u.id)
		if _, _, isStandard := c.standard.prefixes.Split(iri); isStandard || !u.asTerm || c.isOwn(u.id) {
			continue
		}
		written, meant := c.namespaceMeant(iri)
		if meant == "" {
			continue
		}
		key := slip{written, meant}
		earlier, seen := firstUse[key]
		if !seen {
			slips = append(slips, key)
		} else if isEarlier(earlier.first, u.first) {
			u.first = earlier.first
		}
		u.count += earlier.count
		firstUse[key] = u
	}
	for _, s := range slips {
		u := firstUse[s]
		name, _ := c.standard.prefixes.Name(s.meant)
		c.report(c.RDF.Position(u.first), rdf.None, fmt.Sprintf("<%s> is not the namespace of %s%s", s.written, name, times(u.count)),
			fmt.Sprintf("did you mean <%s>? An IRI must match to the letter", s.meant))
	}
}

// namespaceMeant finds the standard namespace that has an IRI's name, if the IRI's own namespace
// is nearly that one, or is declared under its prefix on the same site.
func (c *checker) namespaceMeant(iri string) (written, meant string) {
	cut := strings.LastIndexAny(iri, "#/") + 1
	written, name := iri[:cut], iri[cut:]
	const maxDistance = 3
	best := maxDistance + 1
	for _, namespace := range c.standard.namespaces {
		stem := namespace[:len(namespace)-1]
		if rest, found := strings.CutPrefix(iri, stem); found && c.standard.has(namespace+rest) {
			return stem, namespace // the final "#" or "/" was left out
		}
		if !c.standard.has(namespace + name) {
			continue
		}
		distance := levenshtein.ComputeDistance(bareAddress(written), bareAddress(namespace))
		if usual, _ := c.standard.prefixes.Name(namespace); isOnStandardSite(written) && c.isDeclared(rdf.Prefix{Name: usual, Namespace: written}) {
			distance = min(distance, maxDistance)
		}
		if distance < best {
			best, meant = distance, namespace
		}
	}
	return written, meant
}

func (c *checker) isDeclared(prefix rdf.Prefix) bool {
	return slices.ContainsFunc(c.RDF.Files(), func(file rdf.File) bool { return slices.Contains(file.Prefixes, prefix) })
}

func bareAddress(namespace string) string {
	address := strings.ToLower(namespace)
	for _, start := range []string{"https://", "http://", "www."} {
		address = strings.TrimPrefix(address, start)
	}
	return strings.TrimRight(address, "#/")
}

func isOnStandardSite(namespace string) bool {
	host, _, _ := strings.Cut(bareAddress(namespace), "/")
	return host == "w3.org" || host == "purl.org" || host == "dublincore.org"
}
