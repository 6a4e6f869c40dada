package view

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/search"
)

// valueRulesTitle heads the shapes that only say what a value must be.
const valueRulesTitle = "Value rules"

// outlineProfile gathers the shapes of the default sections into classes and value rules, whatever
// their namespaces, and leaves out the terms that a class's entry stands for. The ids of the
// sections that go are kept, for an entry to answer to.
func (e *edition) outlineProfile() {
	p := profile.Of(e.graph)
	if len(p.Classes) == 0 {
		return
	}
	classes, rules := &termgraph.Section{Title: "Classes"}, &termgraph.Section{Title: valueRulesTitle}
	var kept []*termgraph.Section
	var lost []string
	for _, section := range e.sections {
		rest := *section
		rest.Terms = nil
		for _, term := range section.Terms {
			switch c := p.ClassFor(term); {
			case p.FoldedInto(term) != nil:
			case section.Configured || section.Foreign || term.Kinds != termgraph.Shape || p.Shape(term.ID) == nil:
				rest.Terms = append(rest.Terms, term)
				if term.Kinds.Has(termgraph.Class) && !section.Foreign {
					classes.Title = "Shapes" // the vocabulary has classes of its own
				}
			case c != nil && c.IsValueRule():
				rules.Terms = append(rules.Terms, term)
			default:
				classes.Terms = append(classes.Terms, term)
			}
		}
		switch {
		case len(rest.Terms) == 0:
			lost = append(lost, section.ID)
		case !slices.Contains(kept, classes) && len(classes.Terms)+len(rules.Terms) > 0:
			kept = append(kept, classes, rules, &rest)
		default:
			kept = append(kept, &rest)
		}
	}
	if !slices.Contains(kept, classes) {
		kept = append(kept, classes, rules)
	}
	e.sections = slices.DeleteFunc(kept, func(s *termgraph.Section) bool { return len(s.Terms) == 0 })
	for _, section := range e.sections {
		if section != classes && section != rules {
			continue
		}
		slices.SortFunc(section.Terms, func(a, b *termgraph.Term) int { return a.Index - b.Index })
		if section.ID = e.freeSectionID(section.Title, lost); len(lost) > 0 && strings.HasSuffix(lost[0], "shapes") {
			section.ID, lost = lost[0], lost[1:]
		}
	}
	e.lostSections = map[*termgraph.Term][]string{}
	for _, id := range lost {
		first := p.Classes[0].Term
		e.lostSections[first] = append(e.lostSections[first], e.routes.SectionAnchor(id))
	}
}

func (e *edition) freeSectionID(title string, lost []string) string {
	id := strings.ReplaceAll(strings.ToLower(title), " ", "-")
	for slices.Contains(lost, id) || slices.ContainsFunc(e.sections, func(s *termgraph.Section) bool { return s.ID == id }) {
		id += "-2"
	}
	return id
}

// placeFolded puts each term that a class's entry stands for in the part that has that entry.
func (e *edition) placeFolded() {
	for _, c := range profile.Of(e.graph).Classes {
		for _, term := range c.Folded {
			e.partOf[term.Index] = e.partOf[c.Term.Index]
		}
	}
}

// weighClass estimates the bytes that a class's table adds to the entry of its term.
func (e *edition) weighClass(term *termgraph.Term) int {
	const perRow = 700
	if c := profile.Of(e.graph).ClassFor(term); c != nil {
		return perRow * len(c.Rows)
	}
	return 0
}

// pageOf returns the page that links to a term lead to.
func (e *edition) pageOf(term *termgraph.Term) string {
	if c := profile.Of(e.graph).ClassFor(term); c != nil {
		return e.routes.Classes.Page(c)
	}
	return e.routes.TermPage(term)
}

// listedTerms returns the terms that have entries.
func listedTerms(g *termgraph.Graph) []*termgraph.Term {
	p := profile.Of(g)
	if len(p.Classes) == 0 {
		return g.Terms
	}
	return slices.DeleteFunc(slices.Clone(g.Terms), func(term *termgraph.Term) bool { return p.FoldedInto(term) != nil })
}

// profileAnchors pairs each anchor of a profile that is no term's with where it leads.
func profileAnchors(e *edition) [][2]string {
	var pairs [][2]string
	for _, c := range profile.Of(e.graph).Classes {
		page := e.pages()[c.Term.Index]
		for _, id := range e.routes.Classes.Aliases(c) {
			pairs = append(pairs, [2]string{id, page})
		}
		for _, row := range c.Rows {
			for _, id := range e.routes.Classes.Row(c, row.Path) {
				pairs = append(pairs, [2]string{id, page + route.Fragment(id)})
			}
		}
	}
	return pairs
}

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
