package dctap

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

func (t *template) isAboutType() bool { return len(t.path) == 1 && t.path[0] == rdf.Type }

// variant is the rows that together describe one kind of value for a property.
type variant struct {
	rows []*template
	counts
	value
	severity string
}

// variantsOf joins each row to the one before it where it can.
func variantsOf(rows []*template) []*variant {
	var variants []*variant
	for i, t := range rows {
		if i > 0 {
			last := variants[len(variants)-1]
			if joined, fits := last.join(t.value); fits {
				last.value, last.rows, last.severity = joined, append(last.rows, t), cmp.Or(last.severity, t.severity)
				last.counts = counts{
					last.required || t.required, last.recommended || t.recommended, last.optional && t.optional,
					last.single || t.single,
				}
				continue
			}
		}
		variants = append(variants, &variant{[]*template{t}, t.counts, t.value, t.severity})
	}
	return variants
}

// stateProperty states the rows that a shape has for one property. Rows that differ only in their
// values are one property shape, with alternatives. Otherwise each counts the values that fit it.
func (r *reader) stateProperty(g *group, rows []*template) {
	variants := variantsOf(rows)
	first, isOne := variants[0], true
	var values []value
	for _, v := range variants {
		isOne = isOne && r.agree(first, v)
		values = append(values, v.value)
	}
	switch {
	case rows[0].isAboutType() && !slices.ContainsFunc(values, func(v value) bool { return v.choices == nil }):
		for _, v := range variants {
			r.stateType(g, v, variants)
		}
	case isOne:
		shape := r.stateRow(g, rows, first.severity)
		r.stateCounts(g, shape, first, nil)
		r.stateValues(rows[0].row, shape, values)
	default:
		for _, v := range variants {
			shape := r.stateRow(g, v.rows, v.severity)
			if r.stateCounts(g, shape, v, &v.value); v == first {
				r.stateValues(rows[0].row, shape, values)
			}
		}
	}
}

// agree reports whether a later variant has the counts, severity and label of the first.
func (r *reader) agree(first, v *variant) bool {
	label := r.cell(v.rows[0].row, propertyLabel).Text()
	return v.required == first.required && v.recommended == first.recommended && v.single == first.single &&
		v.severity == first.severity &&
		(label == "" || strings.EqualFold(label, r.cell(first.rows[0].row, propertyLabel).Text()))
}

// stateType reads an rdf:type row, whose classes are the shape's targets. A record may be of other
// classes too, unless the row is not repeatable.
func (r *reader) stateType(g *group, v *variant, all []*variant) {
	row, shape := v.rows[0].row, r.stateRow(g, v.rows, v.severity)
	for _, class := range v.choices {
		r.Add(row, r.IRI(g.iri), sh+"targetClass", class)
	}
	isNeeded := v.required || !v.optional && !v.recommended && len(all) == 1
	switch {
	case isNeeded && len(v.choices) == 1:
		r.Add(row, shape, sh+"hasValue", v.choices[0])
		v.required, v.single = true, v.single && len(all) == 1
		r.stateCounts(g, shape, v, nil)
	case v.single && len(all) == 1:
		v.required = isNeeded
		r.stateCounts(g, shape, v, nil)
		r.stateValue(row, shape, value{choices: v.choices})
	default:
		v.required = isNeeded
		r.stateCounts(g, shape, v, &value{choices: v.choices})
	}
}

// stateRow starts a property shape, with its path and the words of its rows.
func (r *reader) stateRow(g *group, rows []*template, level string) rdf.ID {
	first := rows[0]
	r.rows[g.iri]++
	order := strconv.Itoa(r.rows[g.iri])
	shape := r.IRI(r.claim(r.rowIRI(g, first), g.iri+" "+order))
	r.Add(first.row, shape, rdf.Type, r.IRI(sh+"PropertyShape"))
	r.attach(g, shape, first)
	r.Add(first.row, shape, sh+"order", r.Literal(order, rdf.XSD+"integer"))
	if level != "" {
		r.Add(first.row, shape, sh+"severity", r.IRI(level))
	}
	names := map[string]string{}
	for _, t := range rows {
		for _, c := range r.cells(t.row, propertyLabel) {
			name, language := text.Collapse(c.Text()), cmp.Or(r.columns[c.Column].language, r.Language)
			if names[language] == "" {
				names[language] = name
				r.Add(t.row, shape, sh+"name", r.Words(name, language))
			} else if !strings.EqualFold(name, names[language]) {
				r.AddNote(shape, c)
			}
		}
		for _, c := range r.cells(t.row, note) {
			r.Add(t.row, shape, sh+"description", r.Words(c.Text(), r.columns[c.Column].language))
		}
		for _, c := range t.notes {
			r.AddNote(shape, c)
		}
	}
	if written := r.cell(first.row, propertyID).Text(); len(names) == 0 && !strings.Contains(written, ":") {
		r.Add(first.row, shape, sh+"name", r.Words(written, ""))
	}
	return shape
}

func (r *reader) rowIRI(g *group, t *template) string {
	if t.isAboutType() {
		return g.iri + ".rdf-type" // leaves "type" to Dublin Core's, wherever the two stand
	}
	return g.iri + "." + cmp.Or(tablerdf.LocalName(rdf.LastPart(strings.TrimRight(t.path[0], "/#"))), "property")
}

// attach gives a property shape its path, and its place in a node shape.
func (r *reader) attach(g *group, shape rdf.ID, t *template) {
	var properties []rdf.ID
	for _, iri := range t.path {
		properties = append(properties, r.IRI(iri))
	}
	path := properties[0]
	if len(properties) > 1 {
		path = r.Builder.Blank()
		r.Add(t.row, path, sh+"alternativePath", r.List(t.row, properties))
	}
	r.Add(t.row, r.IRI(g.iri), sh+"property", shape)
	r.Add(t.row, shape, sh+"path", path)
}

// stateCounts counts all the values of a property, or only those that fit one value.
func (r *reader) stateCounts(g *group, shape rdf.ID, v *variant, only *value) {
	row, minimum, maximum := v.rows[0].row, sh+"minCount", sh+"maxCount"
	count := func(shape rdf.ID, predicate, number string) {
		r.Add(row, shape, predicate, r.Literal(number, rdf.XSD+"integer"))
	}
	qualify := func(shape rdf.ID) {
		if only != nil {
			node := r.Builder.Blank()
			r.stateValues(row, node, []value{*only})
			r.Add(row, shape, sh+"qualifiedValueShape", node)
		}
	}
	if qualify(shape); only != nil {
		minimum, maximum = sh+"qualifiedMinCount", sh+"qualifiedMaxCount"
	}
	if v.single {
		count(shape, maximum, "1")
	}
	if v.required {
		count(shape, minimum, "1")
		return
	}
	if only != nil && !v.single {
		count(shape, minimum, "0") // a qualified shape needs a count
	}
	if v.recommended { // apart, so that only a missing value is a mere warning
		advice := r.Builder.Blank()
		r.attach(g, advice, v.rows[0])
		qualify(advice)
		count(advice, minimum, "1")
		r.Add(row, advice, sh+"severity", r.IRI(sh+"Warning"))
	}
}
