package view

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/search"
)

// searchedRows returns the rows that search finds.
func searchedRows(g *termgraph.Graph) []*profile.Row {
	var rows []*profile.Row
	for _, c := range profile.Of(g).Classes {
		if c.Shapes[0].Scheme(g.RDF) == rdf.None {
			rows = append(rows, c.Rows...)
		}
	}
	return rows
}

// rowEntry names a row's class where a term has its kind, and is found by that name too.
func rowEntry(r *Reader, row *profile.Row) search.Entry {
	told, target, class := tellRow(r, row), rowTarget(r, row), r.Name(row.Class.Term).Value
	title := told.title(r)
	e := search.Entry{
		Page: target.Path + target.Suffix, IRI: r.Graph.RDF.Value(row.Path.Predicate), Name: row.Path.Name,
		Label: title.Value, LabelLanguage: r.site.languageName(title.Language).tag, Kind: class,
		Definitions: []string{class, row.Class.Name + "." + row.Name},
	}
	if name := r.Graph.Abbreviate(e.IRI); name != e.IRI {
		e.PrefixedName = name
	}
	if source := r.site.Languages[0].Reader(); source.Tag != r.Tag {
		e.OtherLabels = []string{rowName(source, row).Value}
	}
	for i, note := range told.notes {
		if e.Definitions = append(e.Definitions, r.Plain(note.Text)); i == 0 {
			e.Summary = r.Summary(note.Text, summaryLength*2/3).Value
		}
	}
	return e
}

// asClass corrects the entry of a shape that stands for someone else's class.
func asClass(r *Reader, term *termgraph.Term, e search.Entry) search.Entry {
	c := profile.Of(r.Graph).ClassFor(term)
	if c == nil || !c.IsBorrowed() {
		return e
	}
	e.OtherLabels = append(e.OtherLabels, e.Name, e.PrefixedName)
	e.IRI, e.Name, e.Kind = r.Graph.RDF.Value(c.Targets[0]), c.Name, r.Say("Class").Value
	if e.PrefixedName = r.Graph.Abbreviate(e.IRI); e.PrefixedName == e.IRI {
		e.PrefixedName = ""
	}
	return e
}
