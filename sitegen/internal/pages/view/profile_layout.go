package view

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// The titles of a profile's further sections.
const (
	supportingTitle = "Supporting classes" // those that have no rows
	valueRulesTitle = "Value rules"
)

// outlineProfile sorts the shapes of the default sections into classes and value rules, whatever
// their namespaces, and leaves out the terms that a class's entry stands for. The ids of the
// sections that go are kept, for an entry to answer to.
func (e *edition) outlineProfile() {
	p := profile.Of(e.graph)
	if len(p.Classes) == 0 {
		return
	}
	kept, at, shapes, lost := withoutShapes(p, e.sections)
	title := "Classes"
	if slices.ContainsFunc(kept, func(s *termgraph.Section) bool {
		return !s.Foreign && len(s.Terms) > 0 && s.Terms[0].Kinds.Has(termgraph.Class)
	}) {
		title = "Shapes" // the vocabulary has classes of its own
	}
	added := []*termgraph.Section{{Title: title}, {Title: supportingTitle}, {Title: valueRulesTitle}}
	for _, term := range shapes {
		section := added[0]
		if c := p.ClassFor(term); c != nil && c.IsValueRule() {
			section = added[2]
		} else if c != nil && title == "Classes" && len(c.Rows)+len(c.Ancestors())+len(c.Rules()) == 0 {
			section = added[1]
		}
		section.Terms = append(section.Terms, term)
	}
	if len(added[0].Terms) == 0 {
		added[0].Terms, added[1].Terms = added[1].Terms, nil
	}
	added = slices.DeleteFunc(added, func(s *termgraph.Section) bool { return len(s.Terms) == 0 })
	for _, section := range added {
		if title == "Shapes" {
			section.Kind = termgraph.Shape // so that the tree has them after the classes
		}
		if section.ID = e.freeSectionID(section.Title); len(lost) > 0 && strings.HasSuffix(lost[0], "shapes") {
			section.ID, lost = lost[0], lost[1:]
		}
	}
	e.sections, e.lostSections = slices.Insert(kept, at, added...), lost
}

// withoutShapes takes the shapes out of sections. It gives the place where the first one was, and
// the ids of the sections that are left empty.
func withoutShapes(p *profile.Profile, sections []*termgraph.Section) (
	kept []*termgraph.Section, at int, shapes []*termgraph.Term, lost []string,
) {
	for _, section := range sections {
		rest := *section
		rest.Terms = nil
		for _, term := range section.Terms {
			switch {
			case p.FoldedInto(term) != nil:
			case section.Configured || section.Foreign || term.Kinds != termgraph.Shape || p.Shape(term.ID) == nil:
				rest.Terms = append(rest.Terms, term)
			default:
				if shapes = append(shapes, term); len(shapes) == 1 {
					at = len(kept)
				}
			}
		}
		if len(rest.Terms) == 0 && rest.Text == "" {
			lost = append(lost, section.ID)
		} else {
			kept = append(kept, &rest)
		}
	}
	slices.SortFunc(shapes, func(a, b *termgraph.Term) int { return a.Index - b.Index })
	return kept, at, shapes, lost
}

// isAside reports whether a section only supports a profile's classes.
func isAside(s *termgraph.Section) bool {
	return !s.Configured && (s.Title == supportingTitle || s.Title == valueRulesTitle)
}

// profileKey explains the columns of a class's table.
func profileKey(r *Reader) []Field {
	if !slices.ContainsFunc(profile.Of(r.Graph).Classes, func(c *profile.Class) bool { return len(c.Rows) > 0 }) {
		return nil
	}
	return []Field{
		statedField(r, "cardinality", "Cardinality",
			words(r.Say("The least and the most values that a property may have; * is any number.")),
			words(r.Say("A record that lacks what is mandatory is invalid. One that lacks what is recommended draws a warning."))),
		statedField(r, "valueType", "Value type",
			words(r.Say("What each value must be. Where dots separate several conditions, all of them hold."))),
	}
}

func (e *edition) freeSectionID(title string) string {
	id := strings.ReplaceAll(strings.ToLower(title), " ", "-")
	for slices.ContainsFunc(e.sections, func(s *termgraph.Section) bool { return s.ID == id }) {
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

// sortName gives the name by which a term's entry is ordered.
func (e *edition) sortName(term *termgraph.Term) string {
	switch c := profile.Of(e.graph).ClassFor(term); {
	case c != nil && c.Position > 0:
		return " " + strconv.Itoa(c.Position) // before any name
	case c != nil && c.IsBorrowed():
		return c.Name
	}
	return term.Name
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
	return slices.DeleteFunc(slices.Clone(g.Terms), func(term *termgraph.Term) bool {
		return p.FoldedInto(term) != nil
	})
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
