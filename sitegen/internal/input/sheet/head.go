package sheet

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// head is what the rows above the header say, and what follows for the table as a whole.
type head struct {
	subject   string // the scheme or ontology; may be empty
	namespace string // for bare names; may be empty
	about     []*table.Row

	isOfConverter bool // it has the layout of SKOS Play's converter, whose habits then hold
}

// aboutWords are the plain keys of rows about the vocabulary.
var aboutWords = map[string]string{
	"title": rdf.DCTerms + "title", "description": rdf.DCTerms + "description", "creator": rdf.DCTerms + "creator",
	"publisher": rdf.DCTerms + "publisher", "license": rdf.DCTerms + "license", "licence": rdf.DCTerms + "license",
	"version": rdf.OWL + "versionInfo",
}

func isPrefixRow(key string) bool { return tablerdf.Fold(key) == "prefix" }

func isSubjectKey(key string) bool {
	word := tablerdf.Fold(key)
	return strings.HasSuffix(word, "uri") || strings.HasSuffix(word, "iri") || strings.HasSuffix(word, "scheme")
}

// readHeads reads the rows above each header. Prefixes hold for a whole workbook, and a namespace
// holds for the later sheets too.
func readHeads(readers []*reader) {
	byFile := map[string]map[string]string{}
	own := make([]map[string]string, len(readers))
	for i, r := range readers {
		own[i] = map[string]string{}
		for j := range r.Above {
			if row := &r.Above[j]; isPrefixRow(row.Cell(0)) {
				r.Declare(own[i], tablerdf.Cell{Row: row, Column: 1}, tablerdf.Cell{Row: row, Column: 2})
			}
		}
		if byFile[r.File] == nil {
			byFile[r.File] = map[string]string{}
		}
		maps.Copy(byFile[r.File], own[i])
	}
	inherited := map[string]string{}
	for i, r := range readers {
		r.Prefixes = tablerdf.Merged(r.Prefixes, byFile[r.File], own[i])
		r.readHead()
		r.namespace = cmp.Or(r.Namespace, r.namespace, r.Prefixes[""], namespaceOf(r.subject),
			inherited[r.File], r.Fallback)
		inherited[r.File] = r.namespace
	}
}

func namespaceOf(iri string) string {
	if iri == "" || strings.ContainsAny(iri[len(iri)-1:], "#/:_") {
		return iri
	}
	if strings.Contains(iri, "#") {
		return strings.TrimSuffix(iri, rdf.LastPart(iri))
	}
	return iri + "#"
}

func (r *reader) readHead() {
	for i := range r.Above {
		row := &r.Above[i]
		key, value := parseHeading(row.Cell(0)), tablerdf.Cell{Row: row, Column: 1}
		word := tablerdf.Fold(key.name)
		switch {
		case value.Text() == "" || isPrefixRow(key.name):
		case key.isPredicate() || aboutWords[word] != "":
			r.about = append(r.about, row)
		case word == "namespace":
			r.namespace = namespaceOf(r.headIRI(value))
		case isSubjectKey(word):
			r.isOfConverter = slices.ContainsFunc(r.Header.Cells, func(cell string) bool {
				return parseHeading(cell).isPredicate()
			})
			if r.isOfConverter && r.Prefixes["schema"] == "" {
				r.Prefixes["schema"] = rdf.SchemaHTTP
			}
			if iri := r.headIRI(value); strings.HasPrefix(word, "class") {
				r.Type = cmp.Or(r.Type, iri)
			} else {
				r.subject = iri
			}
		case row.Number == 1 && len(value.Text()) <= tablerdf.MaxNamespace: // the converter takes B1, whatever A1 says
			r.subject, _ = r.Known(value.Text())
		}
	}
}

func (r *reader) headIRI(c tablerdf.Cell) string {
	iri, found := r.Expand(c, c.Text())
	if !found || len(iri) > tablerdf.MaxNamespace {
		r.Errorf(c, "table-value", "give a whole IRI, such as https://example.org/terms/",
			"%.200q cannot be the vocabulary's IRI", c.Text())
		return ""
	}
	return iri
}

// settleSubject gives rows about the vocabulary something to be about, and notes if that is a scheme.
func (r *reader) settleSubject() {
	if r.subject == "" && len(r.about) > 0 {
		namespace := r.namespace
		if len(r.entries) > 0 {
			namespace = cmp.Or(namespace, strings.TrimSuffix(r.entries[0].iri, rdf.LastPart(r.entries[0].iri)))
		}
		r.subject = strings.TrimSuffix(cmp.Or(namespace, madeUpNamespace), "#")
	}
	if slices.ContainsFunc(r.entries, func(e entry) bool { return e.kind == concept }) {
		r.schemes[r.subject] = true
	}
}

func (r *reader) stateHead() {
	if r.subject == "" {
		return
	}
	subject, isTyped := r.IRI(r.subject), r.terms[r.subject] != nil || r.described[r.subject] && !r.schemes[r.subject]
	for _, row := range r.about {
		key := parseHeading(row.Cell(0))
		read := column{role: otherRole, predicate: aboutWords[tablerdf.Fold(key.name)], language: key.language}
		if key.isPredicate() {
			read = r.readHeading(tablerdf.Cell{Row: row})
		}
		isTyped = isTyped || read.role == typeRole
		for i := 1; i < len(row.Cells) && read.predicate != ""; i++ {
			r.stateCell(subject, nil, read, tablerdf.Cell{Row: row, Column: i})
		}
	}
	switch {
	case isTyped:
	case r.schemes[r.subject]:
		r.Add(&r.Above[0], subject, rdf.Type, r.IRI(rdf.SKOS+"ConceptScheme"))
	case len(r.about) > 0:
		r.Add(&r.Above[0], subject, rdf.Type, r.IRI(rdf.OWL+"Ontology"))
	}
}
