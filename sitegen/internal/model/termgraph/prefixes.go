package termgraph

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// choosePrefixes names every vocabulary. The configuration's word comes first, then the
// vocabulary's own preference, its files' declarations, common use, and last a name made from the
// namespace.
func (g *Graph) choosePrefixes(configured []rdf.Prefix) {
	var offers []rdf.Prefix
	for _, v := range g.Vocabularies {
		offers = append(offers, rdf.Prefix{Name: v.Prefix, Namespace: v.Namespace})
	}
	offers = append(offers, configured...)
	for _, v := range g.Vocabularies {
		for _, header := range v.Headers {
			name := g.RDF.Value(g.object(header, rdf.VANN+"preferredNamespacePrefix"))
			offers = append(offers, rdf.Prefix{Name: strings.TrimSuffix(strings.TrimSpace(name), ":"), Namespace: v.Namespace})
		}
	}
	for _, file := range g.RDF.Files() {
		offers = append(offers, file.Prefixes...)
	}
	g.Prefixes = &rdf.Prefixes{}
	for _, offer := range append(offers, rdf.CommonPrefixes()...) {
		if rdf.IsPrefixName(offer.Name) {
			g.Prefixes.Bind(offer.Name, offer.Namespace)
		}
	}
	taken := map[string]int{}
	for _, v := range g.Vocabularies {
		if v.Prefix, _ = g.Prefixes.Name(v.Namespace); v.Prefix != "" {
			continue
		}
		stem := prefixFrom(v.Namespace)
		for v.Prefix = stem; !g.Prefixes.Bind(v.Prefix, v.Namespace); v.Prefix = stem + strconv.Itoa(taken[stem]+1) {
			taken[stem]++
		}
	}
}

// prefixFrom takes the last part of a namespace that says something: not a version, and not a
// word that every vocabulary might use.
func prefixFrom(namespace string) string {
	parts := strings.FieldsFunc(strings.ToLower(namespace), func(r rune) bool { return strings.ContainsRune("/#:?", r) })
	generic := []string{"ns", "core", "def", "id", "latest", "ontology", "releases", "resource", "schema", "terms", "voc", "vocab", "vocabulary", "www"}
	for i := len(parts) - 1; i > 0; i-- {
		words := []string{strings.TrimSuffix(parts[i], path.Ext(parts[i]))}
		if i == 1 && strings.Contains(namespace, "//") { // a host: its name, not its domain
			words = strings.Split(words[0], ".")
			slices.Reverse(words)
		}
		for _, word := range words {
			word = strings.Trim(word, "_-")
			isVersion := strings.Trim(word, "v0123456789.") == ""
			if rdf.IsPrefixName(word) && len(word) <= 32 && !isVersion && !slices.Contains(generic, word) {
				return word
			}
		}
	}
	return "vocab"
}
