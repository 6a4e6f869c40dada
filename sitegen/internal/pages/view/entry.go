package view

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// entryValues is how many values of a field an entry lists, where the term's page has the rest.
const entryValues = 100

// headingFields is how many of a term's fields, its label and definition, do not usually go in its list.
const headingFields = 2

// Entry is a term as the specification, the print edition and its own page show it.
type Entry struct {
	IRI, Name, PrefixedName string
	Anchor, IRIAnchor       string // IRIAnchor is empty if it is the same as Anchor
	Page                    Target // the term's own; may be nowhere in an earlier release
	Number                  string // of its clause, in the print edition
	Notation                string
	Code                    string // by which people cite it
	TreePath                string // the rows of the tree that lead to it, in the specification
	Label, OriginalLabel    Text
	Address                 Value // the IRI, as a link if the term is foreign
	Deprecated              bool
	Definition              *Field
	Fields                  []Field
}

// newEntry gives the parts of an entry that need no fields.
func newEntry(r *Reader, term *termgraph.Term) Entry {
	e := Entry{
		IRI: term.IRI, Name: term.Name, PrefixedName: term.PrefixedName(), Anchor: r.edition.routes.Anchor(term),
		Page: latestTarget(r.site, term.IRI), Notation: r.Notation(term), Label: r.Name(term),
		Address: symbol(term.IRI), Deprecated: term.Deprecated, Code: r.Graph.Cite(term.IRI),
	}
	if id := route.IRIAnchor(term); id != e.Anchor {
		e.IRIAnchor = id
	}
	if r.IsTranslated() {
		if label := r.Label(term.ID); label.Original != "" && label.Original != label.Value {
			e.OriginalLabel = Text{Value: label.Original, Language: r.Graph.Language}
		}
	}
	if term.Vocabulary.Foreign {
		e.Address = address(term.IRI)
	}
	return e
}

// entryOf gives a term's entry in a document of many.
func entryOf(r *Reader, term *termgraph.Term) Entry {
	r = r.inVocabulary(term.Vocabulary)
	e, fields := newEntry(r, term), describeBesideShape(r, term)
	e.Fields = make([]Field, 0, max(0, len(fields)-headingFields))
	for _, f := range fields {
		if isJustHeading(r, f, e.Label) || isOwnVocabulary(r, term, f) {
			continue
		}
		limit := entryValues
		if r.edition.archived {
			limit = r.site.listSize()
		}
		e.add(f.Relation, firstValues(r, f, limit, e.Page))
	}
	e.addClass(r, term)
	e.addFurtherAnchors(r, term)
	return e
}

func (e *Entry) add(relation termgraph.Relation, field Field) {
	if relation == termgraph.Definition && e.Definition == nil {
		e.Definition = new(field)
	} else {
		e.Fields = append(e.Fields, field)
	}
}

// isJustHeading reports whether a field is only the label that heads its subject.
func isJustHeading(r *Reader, f arranged, heading Text) bool {
	return f.Relation == termgraph.Label && !slices.ContainsFunc(f.choices, func(c locale.Choice) bool {
		return c.Fields != nil || c.Notes != nil || c.Text.Earlier != "" ||
			text.Collapse(c.Text.Value) != heading.Value && r.Plain(c.Text) != heading.Value
	})
}

// isOwnVocabulary reports whether a field only says that a term is defined by its own vocabulary.
func isOwnVocabulary(r *Reader, term *termgraph.Term, f arranged) bool {
	only := &f.Values[0]
	return f.Relation == termgraph.DefinedBy && len(f.Values) == 1 && only.Notes == nil &&
		(r.Graph.DescribedBy(only.ID) == term.Vocabulary || r.Graph.RDF.Value(only.ID) == term.Vocabulary.Namespace)
}
