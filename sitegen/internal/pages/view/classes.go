package view

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// A profile is read class by class. Where the class is someone else's, one of its shapes stands for
// it in every list and document, under the class's name; its page is made by classSeries, and each
// shape keeps a page of its own besides.

// addClass completes the entry of a term that stands for a class of the profile.
func (e *Entry) addClass(r *Reader, term *termgraph.Term) {
	p := profile.Of(r.Graph)
	c := p.ClassFor(term)
	if c == nil {
		if s := p.Shape(term.ID); s != nil { // its class has the table
			e.Fields = append(e.Fields, targetField(r, s)...)
		}
		return
	}
	if c.IsBorrowed() {
		e.standFor(r, c)
	}
	if r.document != "" {
		anchors := slices.Clone(r.edition.routes.Classes.Aliases(c))
		for _, id := range r.edition.lostSections {
			if c == p.Classes[0] {
				anchors = append(anchors, r.edition.routes.SectionAnchor(id))
			}
		}
		e.Address.details().Anchors = anchors
		if e.Definition != nil && strings.EqualFold(e.Definition.Plain(), e.Label.Value) {
			e.Definition = nil // it says nothing, and the shape's page has it
		}
	}
	if term.Kinds == termgraph.Shape {
		isUsed := len(p.Users(c)) > 0 // which says it better
		e.drop(func(f Field) bool { return f.Key == termgraph.Type.Key() || isUsed && f.Key == termgraph.UsedBy.Key() })
	}
	e.Fields = append(e.Fields, classFields(r, c)...)
}

func (e *Entry) drop(unwanted func(Field) bool) { e.Fields = slices.DeleteFunc(e.Fields, unwanted) }

// standFor makes a shape's entry that of its class.
func (e *Entry) standFor(r *Reader, c *profile.Class) {
	target := c.Targets[0]
	e.IRI = r.Graph.RDF.Value(target)
	e.Name, e.PrefixedName, e.Address = c.Name, r.Graph.Abbreviate(e.IRI), address(e.IRI)
	if e.PrefixedName == e.IRI {
		e.PrefixedName = c.Name
	}
	e.Code = e.PrefixedName
	if !c.IsNamedByShape() {
		e.OriginalLabel = Text{}
	}
	e.drop(func(f Field) bool {
		return f.Key == termgraph.Label.Key() || f.Key == termgraph.MemberOf.Key() ||
			f.Key == termgraph.TargetClass.Key() && len(c.Targets) == 1
	})
	var notes []Value
	for _, s := range c.Shapes[1:] {
		if text := r.First(s.ID, termgraph.Definition); text.Value != "" {
			notes = append(notes, prose(r, text))
		}
	}
	if text := borrowedDefinition(r, target); e.Definition == nil && text.Value != "" {
		e.Definition = new(statedField(r, "definition", "Definition", prose(r, text)))
	}
	if notes != nil {
		e.Fields = append(e.Fields, statedField(r, "note", "Note", notes...))
	}
}

// classSeries is the pages of the classes that a profile borrows.
func classSeries(s *Site) []Series {
	var all []Series
	for _, c := range profile.Of(s.Publication.Graph).Classes {
		if c.IsBorrowed() {
			all = append(all, onePage(s.Routes.Classes.Page(c), func(r *Reader) draft {
				return classPage(r.inVocabulary(c.Term.Vocabulary), c)
			}))
		}
	}
	return all
}

func classPage(r *Reader, c *profile.Class) draft {
	d := termPage(r, c.Term, 1, 1)
	page := d.body.(*TermPage)
	page.addClass(r, c.Term)
	page.Kinds, d.subject, d.title = []Text{r.Say("Class")}, page.IRI, page.Label.Value
	d.crumbs = []Link{linkTo(toPage(route.Specification).at(page.Anchor), r.Say("Classes"))}
	if d.description == "" {
		d.description = r.Summary(borrowedDefinition(r, c.Targets[0]), summaryLength).Value
	}
	var ids []rdf.ID
	var links []Value
	for _, s := range c.Shapes {
		if term := r.Graph.Term(s.ID); term != nil {
			link := Link{Target: toPage(r.site.Routes.TermPage(term)), Label: term.PrefixedName(), IRI: term.IRI}
			links = append(links, Value{Form: Mention, Link: &link, Short: true})
		}
		ids = append(ids, s.ID)
	}
	page.Fields = append(page.Fields, statedField(r, "shapes", "Shapes", links...))
	if len(c.Shapes) > 1 {
		page.Turtle, d.downloads = "", allDownloads(r.edition)
		if statements := r.Graph.StatementsAbout(ids...); len(statements) <= maxInlineStatements {
			var turtle strings.Builder
			d.err = syntax.Turtle.Write(&turtle, r.Graph.RDF, statements, r.Graph.Prefixes)
			page.Turtle = turtle.String()
		}
	}
	return d
}

// addProfile completes the first part of a term's own page.
func addProfile(r *Reader, term *termgraph.Term, d *draft) {
	p, page := profile.Of(r.Graph), d.body.(*TermPage)
	c, s := p.Class(term.ID), p.Shape(term.ID)
	if folded := p.FoldedInto(term); folded != nil {
		d.term = folded.Term
	}
	switch {
	case c != nil && c.Term == term && !c.IsBorrowed():
		page.addClass(r, term)
		return
	case s == nil || c == nil:
		return
	case c.IsBorrowed():
		page.Label = cmp.Or(r.Label(term.ID), Text{Value: term.Name})
		page.drop(func(f Field) bool { return f.Key == termgraph.Label.Key() && f.Plain() == page.Label.Value })
		d.title = page.Label.Value + " (" + page.PrefixedName + ")"
		page.Fields = append(page.Fields, statedField(r, "shapeOf", "Part of", mention(termLink(r, c.Term))))
	}
	if closed := r.Graph.RDF.Object(s.ID,
		r.Graph.RDF.Lookup(rdf.SHACL+"closed")); r.Graph.RDF.Value(closed) == "false" {
		page.Fields = append(page.Fields, statedField(r, "closed", "Closed", code("false"))) // no rule says that
	}
	page.Fields = append(page.Fields, shapeFields(r, s, c)...)
}
