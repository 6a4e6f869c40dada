package dctap

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/dublincore"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// template is a row, which DCTAP calls a statement template.
type template struct {
	row  *table.Row
	path []string // several are alternatives
	counts
	severity string
	value
	notes []tablerdf.Cell // extra cells, and those that were not understood
}

// counts say how often a property is given.
type counts struct {
	required, recommended, optional bool // none is set if the table does not say
	single                          bool
}

func (r *reader) readTemplate(row *table.Row) *template {
	t := &template{row: row, notes: r.cells(row, extra)}
	t.path = r.readPath(r.cell(row, propertyID))
	r.readCounts(t)
	if c := r.cell(row, severity); c.Text() != "" {
		levels := []string{"Violation", "Warning", "Info"}
		if level, found := keyword(shortName(c.Text()), levels); found {
			t.severity = sh + level
		} else {
			r.reject(t, c, r.Suggest(c.Text(), levels, "write Violation, Warning or Info"), "is no severity")
		}
	}
	r.readKinds(t)
	r.readDatatypes(t)
	r.readShapes(t)
	r.readConstraint(t)
	return t
}

func keyword(word string, choices []string) (string, bool) {
	i := slices.IndexFunc(choices, func(choice string) bool { return tablerdf.Fold(choice) == tablerdf.Fold(word) })
	if i < 0 {
		return "", false
	}
	return choices[i], true
}

// reject reports a cell, and keeps it as a note.
func (r *reader) reject(t *template, c tablerdf.Cell, hint, fault string) {
	r.Warnf(c, "table-value", hint, "%q %s, so it is kept as a note", c.Text(), fault)
	t.notes = append(t.notes, c)
}

// dublinCoreNames are what a bare name most likely stands for.
var dublinCoreNames = sync.OnceValue(func() []string {
	var names []string
	g := dublincore.Graph()
	for _, t := range g.Triples() {
		if name, found := strings.CutPrefix(g.Value(t.S), rdf.DCTerms); found && g.Value(t.O) == rdf.RDF+"Property" {
			names = append(names, name)
		}
	}
	return names
})

func (r *reader) readPath(c tablerdf.Cell) []string {
	names := tablerdf.SplitNames(c.Text())
	if slices.ContainsFunc(names, func(name string) bool { return !strings.Contains(name, ":") }) {
		names = []string{text.Gist(c.Text())} // words, such as "date of issue"
	}
	if len(names) == 2 && strings.HasSuffix(names[0], ":") {
		names = []string{names[0] + names[1]}
	}
	var path []string
	for _, name := range names {
		if prefix, local, found := strings.Cut(name, ": "); found && tablerdf.IsPrefixed(prefix+":"+local) {
			name = prefix + ":" + local
		}
		iri, found := r.Expand(c, name)
		if !found {
			iri = r.bareName(c, name)
		}
		path = append(path, iri)
	}
	return path
}

// bareName makes an IRI for a name without a prefix. It is right only if the empty prefix is declared.
func (r *reader) bareName(c tablerdf.Cell, name string) string {
	local := cmp.Or(tablerdf.LocalName(name), "unnamed")
	if namespace := r.Prefixes[""]; namespace != "" && !strings.HasPrefix(name, "@") {
		return namespace + local
	}
	if strings.HasPrefix(name, ":") {
		return r.namespace + local
	}
	hint := "put the prefix of its vocabulary before it, as in dct:title"
	if near := r.Suggest(local, dublinCoreNames(), ""); name == "@type" || name == "a" {
		hint = `did you mean "rdf:type"?`
	} else if name == "@id" {
		hint = `a record's own IRI is no property; did you mean "dct:identifier"?`
	} else if near != "" {
		hint = strings.Replace(near, `"`, `"dct:`, 1)
	}
	r.Warnf(c, "table-name", hint, "%q has no prefix, so it names nothing that data could use", name)
	return tablerdf.Undeclared + local
}

func (r *reader) readCounts(t *template) {
	const hint = "write true or false"
	c := r.cell(t.row, mandatory)
	switch truth, known := tablerdf.Truth(c.Text()); {
	case c.Text() == "":
	case known:
		t.required, t.optional = truth, !truth
	case isAny(c, "mandatory", "required", "m"):
		t.required = true
	case isAny(c, "optional", "o"):
		t.optional = true
	case isAny(c, "recommended"):
		t.recommended = true
	default:
		choices := []string{"true", "false", "recommended"}
		r.reject(t, c, r.Suggest(c.Text(), choices, "write true, false or recommended"), "is neither true nor false")
	}
	c = r.cell(t.row, repeatable)
	switch truth, known := tablerdf.Truth(c.Text()); {
	case c.Text() == "" || isAny(c, "repeatable", "r"):
	case known || isAny(c, "notrepeatable", "nonrepeatable", "nr"):
		t.single = !truth
	default:
		r.reject(t, c, r.Suggest(c.Text(), []string{"true", "false"}, hint), "is neither true nor false")
	}
}

func isAny(c tablerdf.Cell, words ...string) bool {
	return slices.Contains(words, tablerdf.Fold(c.Text()))
}

var kindsByWord = map[string]kinds{
	"iri": iriKind, "uri": iriKind, "url": iriKind, "literal": literalKind,
	"bnode": blankKind, "blank": blankKind, "blanknode": blankKind, "nonliteral": resourceKinds,
	"blanknodeoriri": resourceKinds, "iriorliteral": iriKind | literalKind,
	"blanknodeorliteral": blankKind | literalKind,
}

func (r *reader) readKinds(t *template) {
	c := r.cell(t.row, valueNodeType)
	words := strings.NewReplacer("blank node", "bnode", "/", " ", "sh:", "").Replace(strings.ToLower(c.Text()))
	for _, word := range tablerdf.SplitNames(words) {
		kind, known := kindsByWord[tablerdf.Fold(word)]
		if !known {
			hint := r.Suggest(word, []string{"IRI", "literal", "bnode"},
				"write IRI, literal or bnode, or several of them")
			r.reject(t, c, hint, "is no node type")
			t.kinds = 0
			return
		}
		t.kinds |= kind
	}
}

func (r *reader) readDatatypes(t *template) {
	c := r.cell(t.row, valueDataType)
	if c.Text() != "" && t.kinds != 0 && t.kinds&literalKind == 0 {
		r.reject(t, c, "empty this cell, or add literal to valueNodeType",
			"cannot be the datatype of what is no literal")
		return
	}
	for _, name := range tablerdf.SplitNames(c.Text()) {
		iri, found := r.Expand(c, name)
		local, isXSD := strings.CutPrefix(iri, rdf.XSD)
		if !found || isXSD && !slices.Contains(tablerdf.XSDTypes, local) {
			near := r.Suggest(rdf.LastPart(name), tablerdf.XSDTypes, "")
			hint := cmp.Or(strings.Replace(near, `"`, `"xsd:`, 1), "write a datatype such as xsd:string or xsd:date")
			r.reject(t, c, hint, "is no datatype")
			t.datatypes = nil
			return
		}
		t.datatypes = append(t.datatypes, iri)
	}
}

func (r *reader) readShapes(t *template) {
	c := r.cell(t.row, valueShape)
	if c.Text() == "" {
		return
	}
	if t.kinds == literalKind {
		r.reject(t, c, "empty this cell, or add IRI to valueNodeType", "cannot be the shape of a literal")
		return
	}
	for _, part := range r.splitShapes(c.Text(), "\n", "|", ";", ",", " or ", " OR ", " ") {
		iri := r.shapes[part]
		if iri == "" {
			if iri = r.shapeIRI(part); r.owners[iri] == "" {
				hint := r.Suggest(part, r.shapeIDs, "add rows with that shapeID, or empty this cell")
				r.Warnf(c, "table-link", hint, "no shape has the shapeID %q", part)
			}
		}
		t.shapes = append(t.shapes, iri)
	}
}

// splitShapes divides a list no further than it must, since a shapeID may hold spaces.
func (r *reader) splitShapes(list string, separators ...string) []string {
	if id := text.Gist(list); r.shapes[id] != "" || len(separators) == 0 {
		return []string{id}
	}
	var ids []string
	for _, part := range tablerdf.Split(list, separators[0]) {
		ids = append(ids, r.splitShapes(part, separators[1:]...)...)
	}
	return ids
}
