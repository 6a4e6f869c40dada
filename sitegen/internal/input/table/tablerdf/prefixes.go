package tablerdf

import (
	"maps"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

func prefixColumns(cells []string) (prefix, namespace int) {
	find := func(headings ...string) int {
		return slices.IndexFunc(cells, func(cell string) bool { return slices.Contains(headings, Fold(cell)) })
	}
	namespace = find("namespace", "namespaces", "namespaceuri", "namespaceiri", "ns")
	if namespace < 0 && len(cells) <= 3 {
		namespace = find("uri", "iri", "url")
	}
	return find("prefix", "prefixes"), namespace
}

// IsPrefixHeader reports whether a row heads a table of prefixes.
func IsPrefixHeader(cells []string) bool {
	prefix, namespace := prefixColumns(cells)
	return prefix >= 0 && namespace >= 0
}

// ReadPrefixes returns what a table of prefixes declares.
func (s *Source) ReadPrefixes() map[string]string {
	declared := map[string]string{}
	prefix, namespace := prefixColumns(s.Header.Cells)
	for i := range s.Rows {
		s.Declare(declared, Cell{&s.Rows[i], prefix}, Cell{&s.Rows[i], namespace})
	}
	return declared
}

// Declare adds the prefix and namespace of two cells to those that one table declares.
func (s *Source) Declare(declared map[string]string, prefix, namespace Cell) {
	name, iri := strings.TrimSuffix(prefix.Text(), ":"), strings.Trim(namespace.Text(), "<>")
	switch {
	case name == "" && iri == "":
	case name != "" && !rdf.IsPrefixName(name):
		s.Warnf(prefix, "table-value", "a prefix starts with a letter, and goes on with letters, digits, - and _",
			"%q cannot be a prefix", name)
	case !rdf.IsAbsolute(iri) || len(iri) > MaxNamespace:
		s.Warnf(namespace, "table-value", "give a whole IRI, such as https://example.org/terms/",
			"%q cannot be a namespace", iri)
	case declared[name] != "" && declared[name] != iri:
		s.Warnf(prefix, "table-repeat", "remove one of the two rows",
			"the prefix %q is declared already, as %s, which is used", name, declared[name])
	default:
		declared[name] = iri
	}
}

// Merged returns the prefixes of several tables in a new map. Later ones win.
func Merged(tables ...map[string]string) map[string]string {
	merged := map[string]string{}
	for _, prefixes := range tables {
		maps.Copy(merged, prefixes)
	}
	return merged
}
