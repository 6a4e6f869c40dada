package tablerdf

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// Undeclared starts the IRIs that stand in for names whose namespace is not known. No page links to them.
const Undeclared = "urn:undeclared:"

// MaxNamespace bounds the text that many IRIs start with, so that a small table cannot make a huge graph.
const MaxNamespace = 1000

// usualPrefixes need no declaration.
var usualPrefixes = func() map[string]string {
	usual := map[string]string{
		"dct": rdf.DCTerms, "dce": rdf.DC, "dctype": rdf.DCMIType, "sdo": rdf.Schema,
		"bf":      "http://id.loc.gov/ontologies/bibframe/",
		"dcatap":  "http://data.europa.eu/r5r/",
		"doap":    "http://usefulinc.com/ns/doap#",
		"dwc":     "http://rs.tdwg.org/dwc/terms/",
		"edm":     "http://www.europeana.eu/schemas/edm/",
		"edtf":    "http://id.loc.gov/datatypes/edtf/",
		"locn":    "http://www.w3.org/ns/locn#",
		"marcrel": "http://id.loc.gov/vocabulary/relators/",
		"odrl":    "http://www.w3.org/ns/odrl/2/",
		"qb":      "http://purl.org/linked-data/cube#",
		"spdx":    "http://spdx.org/rdf/terms#",
		"wd":      "http://www.wikidata.org/entity/",
		"wdt":     "http://www.wikidata.org/prop/direct/",
	}
	for _, prefix := range rdf.CommonPrefixes() {
		usual[prefix.Name] = cmp.Or(usual[prefix.Name], prefix.Namespace)
	}
	return usual
}()

// IsUsualPrefix reports whether a prefix needs no declaration.
func IsUsualPrefix(name string) bool { return usualPrefixes[name] != "" }

// UsualIRI expands a name that has a usual prefix, and returns any other as it is.
func UsualIRI(name string) string {
	if prefix, local, _ := strings.Cut(name, ":"); IsUsualPrefix(prefix) {
		return usualPrefixes[prefix] + local
	}
	return name
}

// InUsualNamespace reports whether an IRI belongs to a widely used vocabulary.
func InUsualNamespace(iri string) bool {
	namespace := iri[:len(iri)-len(rdf.LastPart(iri))]
	return slices.Contains(slices.Collect(maps.Values(usualPrefixes)), namespace)
}

// WholeIRI returns the IRI that a text spells out, in angle brackets or not.
func WholeIRI(name string) (string, bool) {
	if inner, found := strings.CutPrefix(name, "<"); found {
		inner, closed := strings.CutSuffix(inner, ">")
		return inner, closed && rdf.IsAbsolute(inner)
	}
	scheme, rest, _ := strings.Cut(name, ":")
	isScheme := strings.HasPrefix(rest, "//") || slices.Contains([]string{"urn", "mailto", "tag", "info"}, scheme)
	return name, isScheme && rdf.IsAbsolute(name)
}

// IsPrefixed reports whether a text has the form of a prefixed name.
func IsPrefixed(name string) bool {
	prefix, _, found := strings.Cut(name, ":")
	return found && (prefix == "" || rdf.IsPrefixName(prefix)) && rdf.IndexForbidden(name) < 0
}

// Known returns the IRI of a name that is whole, or has a prefix that is declared or usual.
func (s *Source) Known(name string) (string, bool) {
	if iri, whole := WholeIRI(name); whole {
		return iri, true
	}
	if !IsPrefixed(name) {
		return "", false
	}
	prefix, local, _ := strings.Cut(name, ":")
	if namespace := s.Prefixes[prefix]; namespace != "" {
		return namespace + local, true
	}
	if namespace := usualPrefixes[prefix]; namespace != "" {
		s.imply(prefix, namespace)
		return namespace + local, true
	}
	return "", false
}

// Expand is Known, but makes up a namespace for an unknown prefix, and reports its first use.
// It returns false for a bare name.
func (s *Source) Expand(c Cell, name string) (string, bool) {
	if iri, known := s.Known(name); known {
		return iri, true
	}
	if iri, whole := WholeIRI(rdf.EscapeIRI(name)); whole {
		s.Warnf(c, "iri-invalid", "remove the spaces and other marks",
			"%q is not a valid IRI, and is read as %s", name, iri)
		return iri, true
	}
	prefix, local, _ := strings.Cut(name, ":")
	if !IsPrefixed(name) || prefix == "" {
		return "", false
	}
	if s.implied[prefix] == "" {
		s.imply(prefix, Undeclared+prefix+":")
		s.ReportPrefix(c, name)
	}
	return s.implied[prefix] + local, true
}

// ReportPrefix reports a name whose prefix is unknown.
func (s *Source) ReportPrefix(c Cell, name string) {
	if len(s.Problems) > maxProblems {
		return
	}
	prefix, _, _ := strings.Cut(name, ":")
	choices := slices.Concat(slices.Sorted(maps.Keys(s.Prefixes)), slices.Sorted(maps.Keys(usualPrefixes)))
	hint := "declare " + prefix + ` under "prefixes" in dcdocs.yaml, or in a table with the columns Prefix and Namespace`
	if i := slices.IndexFunc(choices, func(choice string) bool { return IsSlip(prefix, choice) }); i >= 0 {
		hint = fmt.Sprintf("did you mean %q? If not, %s", choices[i], hint)
	}
	s.Warnf(c, "prefix-undeclared", hint, "the prefix of %s is not declared", name)
}

func (s *Source) imply(prefix, namespace string) {
	if s.implied == nil {
		s.implied = map[string]string{}
	}
	s.implied[prefix] = namespace
}

// LocalName makes the end of an IRI from a name, with a hyphen for each run of spaces and marks.
func LocalName(name string) string {
	return strings.Join(strings.FieldsFunc(text.Gist(name), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) && !strings.ContainsRune("._-", r)
	}), "-")
}

// XSDTypes names the datatypes of XML Schema.
var XSDTypes = strings.Fields(`string boolean decimal integer double float date time dateTime dateTimeStamp gYear gMonth
	gDay gYearMonth gMonthDay duration yearMonthDuration dayTimeDuration byte short int long unsignedByte unsignedShort
	unsignedInt unsignedLong positiveInteger nonNegativeInteger negativeInteger nonPositiveInteger hexBinary
	base64Binary anyURI language normalizedString token NMTOKEN Name NCName QName ID IDREF ENTITY NOTATION`)
