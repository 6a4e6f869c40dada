// Package dctap reads DCMI's tabular application profiles as SHACL Core.
//
// A shapeID is a node shape, and the rows for one property of it are one property shape. That has
// an IRI, such as Book.title, so that translations and comparisons keep hold of it when rows move.
// Real tables are loose: a cell that cannot be understood is reported, and kept as a note.
package dctap

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// madeUpNamespace holds the shapes of a profile that names none. It does not depend on the file's
// name, so that two states of a table can be compared.
const madeUpNamespace = "https://example.org/profile#"

const sh = rdf.SHACL

// profile is what the tables that are read together share.
type profile struct {
	shapes   map[string]string // IRIs by shapeID
	shapeIDs []string
	owners   map[string]string // for each IRI that was handed out, what it stands for
	repeats  map[string]int    // how often an IRI was wanted after it was taken
	stated   int               // how many shapes there are so far
	rows     map[string]int    // how many property shapes each shape has so far
}

// reader reads one table.
type reader struct {
	*tablerdf.Source
	*profile
	layout
	namespace string
	groups    []*group
}

// group is the rows of one shape in one table.
type group struct {
	id, iri string
	rows    []*table.Row
}

// Read states the profile that some tables give. A row may name a shape of any of them.
func Read(sources []*tablerdf.Source) {
	p := &profile{
		shapes: map[string]string{}, owners: map[string]string{}, repeats: map[string]int{}, rows: map[string]int{},
	}
	var readers []*reader
	for _, source := range sources {
		r := &reader{Source: source, profile: p}
		r.namespace = cmp.Or(r.Namespace, r.Prefixes[""], r.Fallback, madeUpNamespace)
		if r.readHeader() {
			r.groupRows()
			readers = append(readers, r)
		}
	}
	for _, r := range readers {
		r.State(func() {
			for _, g := range r.groups {
				r.stateShape(g)
			}
			if r.namespace == madeUpNamespace {
				r.NameAfterFile(madeUpNamespace, "profile")
			}
		})
	}
}

// groupRows gives each row to its shape. A blank shapeID continues the shape above.
func (r *reader) groupRows() {
	byID, id := map[string]*group{}, "default"
	for i := range r.Rows {
		row := &r.Rows[i]
		named := r.cell(row, shapeID)
		if named.Row == nil { // without the column, labels tell the shapes apart
			named = r.cell(row, shapeLabel)
		}
		if id = cmp.Or(text.Gist(named.Text()), id); byID[id] == nil {
			if r.shapes[id] == "" {
				r.shapes[id], r.shapeIDs = r.claim(r.shapeIRI(id), id), append(r.shapeIDs, id)
			}
			byID[id] = &group{id: id, iri: r.shapes[id]}
			r.groups = append(r.groups, byID[id])
		}
		byID[id].rows = append(byID[id].rows, row)
	}
}

// shapeIRI keeps a shape that is named after a well-known class out of that class's vocabulary.
func (r *reader) shapeIRI(id string) string {
	id = fmt.Sprintf("%.*s", tablerdf.MaxNamespace, id) // each of its rows repeats it
	if iri, known := r.Known(id); known && (!tablerdf.InUsualNamespace(iri) || strings.HasPrefix(iri, r.namespace)) {
		return iri
	}
	return r.namespace + cmp.Or(tablerdf.LocalName(shortName(id)), "shape")
}

func shortName(name string) string {
	if tablerdf.IsPrefixed(name) {
		return cmp.Or(rdf.LastPart(name), name)
	}
	return name
}

// claim returns the wanted IRI for an owner, or a numbered one if another has it.
func (p *profile) claim(wanted, owner string) string {
	iri := wanted
	for p.owners[iri] != "" && p.owners[iri] != owner {
		p.repeats[wanted]++
		iri = fmt.Sprintf("%s-%d", wanted, p.repeats[wanted]+1)
	}
	p.owners[iri] = owner
	return iri
}

func (r *reader) stateShape(g *group) {
	shape := r.IRI(g.iri)
	r.Add(g.rows[0], shape, rdf.Type, r.IRI(sh+"NodeShape"))
	if r.rows[g.iri] == 0 { // and not again for a later table
		r.stated++
		r.Add(g.rows[0], shape, sh+"order", r.Literal(strconv.Itoa(r.stated), rdf.XSD+"integer"))
	}
	r.stateLabels(g)
	var paths []string
	byPath := map[string][]*template{}
	for _, row := range g.rows {
		if len(tablerdf.SplitNames(r.cell(row, propertyID).Text())) == 0 {
			r.stateRemarks(shape, row)
			continue
		}
		t := r.readTemplate(row)
		path := strings.Join(t.path, " ")
		if byPath[path] == nil {
			paths = append(paths, path)
		}
		byPath[path] = append(byPath[path], t)
	}
	for _, path := range paths {
		r.stateProperty(g, byPath[path])
	}
}

// stateLabels gives a shape its first label in each language, and failing one, its shapeID.
func (r *reader) stateLabels(g *group) {
	shape, labels := r.IRI(g.iri), map[string]string{}
	for _, row := range g.rows {
		for _, c := range r.cells(row, shapeLabel) {
			label, language := text.Collapse(c.Text()), cmp.Or(r.columns[c.Column].language, r.Language)
			if first := labels[language]; first == "" {
				labels[language] = label
				r.Add(row, shape, rdf.RDFS+"label", r.Words(label, language))
			} else if label != first {
				r.Warnf(c, "table-repeat", "if a new shape starts here, give it a shapeID",
					"the shape %s has the label %q already", g.id, first)
				r.AddNote(shape, c)
			}
		}
	}
	if len(labels) == 0 {
		r.Add(g.rows[0], shape, rdf.RDFS+"label", r.Words(shortName(g.id), ""))
	}
}

// stateRemarks reads a row without a property, which is about its shape.
func (r *reader) stateRemarks(shape rdf.ID, row *table.Row) {
	reported := false
	for i := range row.Cells {
		c := tablerdf.Cell{Row: row, Column: i}
		switch column := r.column(i); {
		case c.Text() == "" || column.element == shapeID || column.element == shapeLabel:
		case column.element == note:
			r.Add(row, shape, sh+"description", r.Words(c.Text(), column.language))
		default:
			if column.element != extra && !reported {
				reported = true
				r.Warnf(r.cell(row, propertyID), "table-value", "name the property that the row is about",
					"the row has no propertyID, so it is kept as a note on its shape")
			}
			r.AddNote(shape, c)
		}
	}
}
