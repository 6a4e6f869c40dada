package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// term is what one or more rows are about.
type term struct {
	iri            string
	kind           kind
	isTyped        bool
	hasLabelColumn bool    // otherwise its name is its label
	table          *reader // the first that has it
}

// index finds the terms of all the tables that are read together.
type index struct {
	terms      map[string]*term
	byWord     map[word][]*term
	words      []string        // for hints
	namespaces map[string]bool // those that terms are in
	schemes    map[string]bool // the subjects that have concepts
	described  map[string]bool // the subjects of the RDF files that were read before
}

// word is something that a link may call a term. Lower ranks are tried first.
type word struct {
	rank int
	text string
}

const (
	byName = iota
	byNotation
	byLabel
	inAnyCase
)

// maxNamesakes bounds the terms among which a link may choose.
const maxNamesakes = 16

func (x *index) term(iri string, table *reader) *term {
	if x.terms[iri] == nil {
		x.terms[iri] = &term{iri: iri, table: table}
		x.namespaces[strings.TrimSuffix(iri, rdf.LastPart(iri))] = true
	}
	return x.terms[iri]
}

func inOneCase(word string) string { return strings.ToLower(norm.NFKC.String(word)) }

func (x *index) add(t *term, rank int, written string) {
	written = text.Gist(written)
	for _, w := range []word{{rank, written}, {inAnyCase, inOneCase(written)}} {
		if namesakes := x.byWord[w]; len(namesakes) <= maxNamesakes && !slices.Contains(namesakes, t) {
			if x.byWord[w] = append(namesakes, t); w.rank == inAnyCase && namesakes == nil {
				x.words = append(x.words, written)
			}
		}
	}
}

func (r *reader) addWords(e entry, name tablerdf.Cell) {
	if _, isIRI := r.Known(name.Text()); isIRI {
		r.add(e.term, byName, rdf.LastPart(e.iri))
	}
	for i, rank := range []int{byName, byName, byName, byNotation, byLabel} {
		for _, c := range r.cells(e.row, naming[i]) {
			r.add(e.term, rank, c.Text())
		}
	}
}

func (x *index) find(name string) []*term {
	name = text.Gist(name)
	for rank := range inAnyCase {
		if found := x.byWord[word{rank, name}]; found != nil {
			return found
		}
	}
	return x.byWord[word{inAnyCase, inOneCase(name)}]
}

// splitLinks divides a list no further than it must, since a label may hold a comma.
func (r *reader) splitLinks(c column, list string) []string {
	if c.separator != "" {
		return tablerdf.Split(list, c.separator)
	}
	return r.splitAt(list, "\n", "|", ";", ",")
}

func (r *reader) splitAt(list string, separators ...string) []string {
	if r.find(list) != nil {
		return []string{list}
	}
	if len(separators) == 0 {
		names := strings.Fields(list)
		if !slices.ContainsFunc(names, func(name string) bool { return !tablerdf.IsPrefixed(name) }) {
			return names
		}
		return []string{tablerdf.Unquote(list)}
	}
	parts := tablerdf.Split(list, separators[0])
	if _, whole := tablerdf.WholeIRI(list); whole && len(parts) > 1 && !tablerdf.IsPrefixed(parts[1]) {
		return []string{list} // an IRI may hold the separator
	}
	var names []string
	for _, part := range parts {
		names = append(names, r.splitAt(part, separators[1:]...)...)
	}
	return names
}

// links returns the terms that a cell names. If any is not found, the cell is kept as a note too.
func (r *reader) links(subject rdf.ID, from *term, column column, c tablerdf.Cell) []rdf.ID {
	var targets []rdf.ID
	names := r.splitLinks(column, c.Text())
	for _, name := range names {
		if iri := r.follow(c, name, from, column.role); iri != "" {
			targets = append(targets, r.IRI(iri))
		}
	}
	if len(targets) < len(names) {
		r.AddNote(subject, c)
	}
	return targets
}

// follow returns the IRI that a link names. It reports a link to no term, and then may return "".
func (r *reader) follow(c tablerdf.Cell, name string, from *term, as role) string {
	if as == typeRole && typesByWord[tablerdf.Fold(name)] != "" {
		return typesByWord[tablerdf.Fold(name)]
	}
	iri, known := r.Known(name)
	if known {
		namespace := strings.TrimSuffix(iri, rdf.LastPart(iri))
		if r.terms[iri] == nil && r.namespaces[namespace] && !r.described[iri] && !tablerdf.InUsualNamespace(iri) &&
			iri != r.subject {
			hint := r.Suggest(rdf.LastPart(iri), r.words, "add a row for it, or correct the name")
			r.Warnf(c, "table-link", hint, "no row has the term %s", name)
		}
		return iri
	}
	switch found := r.choose(r.find(name), from, as); {
	case len(found) == 1:
		return found[0].iri
	case len(found) > 1:
		hint := fmt.Sprintf("write the name of one, such as %q or %q",
			rdf.LastPart(found[0].iri), rdf.LastPart(found[1].iri))
		r.Warnf(c, "table-link", hint, "several terms are called %q, so the link is kept as a note", name)
		return ""
	}
	if iri = r.namespace + localName(name); r.described[iri] {
		return iri
	}
	if iri, found := r.Expand(c, name); found {
		return iri
	}
	if as == rangeRole && rangesByWord[tablerdf.Fold(name)] != "" {
		return rangesByWord[tablerdf.Fold(name)]
	}
	hint := "add a row for it, or write its IRI"
	if as == typeRole {
		hint = r.Suggest(name, TypeWords, "write concept, class or property, or the name of a class")
	}
	hint = r.Suggest(name, r.words, hint)
	r.Warnf(c, "table-link", hint, "no term is called %q, so the link is kept as a note", name)
	return ""
}

// choose narrows namesakes to those of the right kind, and then to those of the same table.
func (r *reader) choose(namesakes []*term, from *term, as role) []*term {
	if len(namesakes) > maxNamesakes {
		return namesakes
	}
	from = cmp.Or(from, &term{})
	wanted := from.kind
	if as == typeRole || as == domainRole || as == rangeRole {
		wanted = class
		namesakes = slices.DeleteFunc(slices.Clone(namesakes), func(t *term) bool { return t.kind == property })
	}
	for _, isUnlikely := range []func(*term) bool{
		func(t *term) bool { return t == from },
		func(t *term) bool { return t.kind != wanted },
		func(t *term) bool { return t.table != r },
	} {
		if len(namesakes) <= 1 {
			break
		}
		if likely := slices.DeleteFunc(slices.Clone(namesakes), isUnlikely); len(likely) > 0 {
			namesakes = likely
		}
	}
	return namesakes
}
