package dchtml

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// declaredPrefix returns the prefix in a link type such as "schema.DC".
func declaredPrefix(linkType string) (string, bool) {
	word, prefix, _ := strings.Cut(linkType, ".")
	return prefix, prefix != "" && strings.EqualFold(word, "schema")
}

func (r *reader) readDeclarations(e element) {
	if e.tag != "link" {
		return
	}
	for _, linkType := range e.names() {
		if prefix, declares := declaredPrefix(linkType); declares {
			r.declare(e, prefix)
		}
	}
}

func (r *reader) declare(e element, prefix string) {
	namespace := r.address(e)
	if !isAbsolute(namespace) {
		r.report(e, diag.Errorf(e.Position, "record-namespace-invalid", "the prefix %s is declared without a full address", prefix).
			WithHint("give the namespace in href, as in %q", rdf.DC))
		return
	}
	if meant := meantNamespace(namespace); meant != namespace {
		r.report(e, diag.Warningf(e.Position, "record-namespace-inexact", "%s is not DCMI's namespace, but is read as if it were", namespace).
			WithHint("write exactly %s", meant))
		namespace = meant
	}
	switch earlier, declared := r.namespaces[strings.ToLower(prefix)]; {
	case !declared:
		r.bind(prefix, namespace)
	case earlier != namespace:
		r.report(e, diag.Warningf(e.Position, "record-prefix-repeated", "the prefix %s already stands for %s", prefix, earlier).
			WithHint("the first declaration counts; remove this one, or give it another prefix"))
	}
}

func (r *reader) bind(prefix, namespace string) {
	prefix = strings.ToLower(prefix)
	r.namespaces[prefix] = namespace
	r.record.Prefixes = append(r.record.Prefixes, rdf.Prefix{Name: prefix, Namespace: namespace})
}

// meantNamespace returns the DCMI namespace that an address is a variant or forerunner of, and
// any other address unchanged.
func meantNamespace(address string) string {
	essence := func(address string) string {
		_, rest, _ := strings.Cut(strings.ToLower(address), "://")
		return strings.TrimRight(strings.TrimPrefix(rest, "www."), "/#")
	}
	for _, prefix := range dcmiPrefixes().All() {
		if essence(address) == essence(prefix.Namespace) {
			return prefix.Namespace
		}
	}
	forerunners := []string{"purl.org/dc/elements/1.0", "purl.org/metadata/dublin_core", "purl.org/metadata/dublin_core_elements"}
	if slices.Contains(forerunners, essence(address)) {
		return rdf.DC
	}
	return address
}

// split parts a name into its namespace and the rest. The namespace is empty if the prefix is
// undeclared and cannot be guessed. It reports false if the name has no prefix.
func (r *reader) split(e element, name string) (namespace, local string, prefixed bool) {
	// Any string may be a prefix, even one with dots, so the longest that is declared counts.
	for dot := strings.LastIndex(name[:min(len(name), maxPrefixLength)], "."); dot > 0; dot = strings.LastIndex(name[:dot], ".") {
		if namespace, declared := r.namespaces[strings.ToLower(name[:dot])]; declared {
			return namespace, name[dot+1:], true
		}
	}
	prefix, local, _ := strings.Cut(name, ".")
	if prefix == name || prefix == "" {
		return "", name, false
	}
	namespace, isUsual := dcmiPrefixes().Namespace(strings.ToLower(prefix))
	if !isUsual && !r.looksLikeMetadata(prefix, local) {
		return "", name, false
	}
	r.reportUndeclared(e, prefix, namespace)
	if isUsual {
		r.bind(prefix, namespace)
	}
	return namespace, local, true
}

// maxPrefixLength bounds the search for a prefix in a name that is full of dots.
const maxPrefixLength = 256

// looksLikeMetadata tells "AGLS.Function" and "dct.title", which want a declaration, from names
// that merely hold a dot, such as "geo.position".
func (r *reader) looksLikeMetadata(prefix, local string) bool {
	_, isProperty := find(r.terms.properties, rdf.DCTerms, local)
	_, isScheme := find(r.terms.schemes, rdf.DCTerms, local)
	return isProperty || isScheme || prefix != strings.ToLower(prefix)
}

func (r *reader) reportUndeclared(e element, prefix, assumed string) {
	if r.undeclared[strings.ToLower(prefix)] {
		return
	}
	r.undeclared[strings.ToLower(prefix)] = true
	problem := diag.Warningf(e.Position, "record-prefix-undeclared", "the prefix %s is not declared", prefix)
	if assumed == "" {
		r.report(e, problem.WithHint(`its names mean nothing until you add <link rel="schema.%s" href="..."> with its namespace`, prefix))
		return
	}
	r.report(e, problem.WithHint(`add <link rel="schema.%s" href="%s">`, prefix, assumed))
}
