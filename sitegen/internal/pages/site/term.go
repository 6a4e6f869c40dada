package site

import (
	"bytes"
	"html/template"
	"io"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/snippet"
)

const (
	summaryLength = 160
	// maxInlineStatements keeps a term's Turtle off its page when it would outweigh the rest.
	maxInlineStatements = 400
	maxInlineLanguages  = 12
	maxCrumbs           = 6
)

// termView is the data of term.html.
type termView struct {
	entry
	Kinds         template.HTML
	Foreign       bool
	Annotated     bool // an annotations file says something about it
	Pager         template.HTML
	Diagram       template.HTML
	HasProperties bool // of its own, or inherited
	Properties    []propertyTable
	Inherited     []inheritedGroup
	Concepts      template.HTML // a scheme's hierarchy
	Snippets      []snippet.Snippet
	Languages     template.HTML // <dt> and <dd> elements
	History       []change
	Turtle        string
	Downloads     []download
}

// termSyntaxes are those in which each term's statements are published.
var termSyntaxes = []syntax.Syntax{syntax.Turtle, syntax.JSONLD}

func (s *Site) addTerms() {
	g, routes, size := s.pub.Graph, s.current.routes, s.pub.Project.PageSize
	s.files = slices.Grow(s.files, len(g.Terms)*(len(s.languages)+len(termSyntaxes))+1024)
	for _, term := range g.Terms {
		parts := s.termParts(term, size)
		s.addParts(routes.TermPage(term), parts, func(p *page, part int, pager template.HTML) (layout, error) {
			return p.termPage(term, part, pager)
		})
		for _, format := range termSyntaxes {
			s.add(routes.TermData(term, string(format)), func(w io.Writer) error {
				return format.Write(w, g.RDF, g.StatementsAbout(term.ID), g.Prefixes)
			})
		}
	}
}

// termParts gives the number of pages that a term's longest list of links takes.
func (s *Site) termParts(term *termgraph.Term, size int) int {
	if s.pub.Graph.Degree(term.ID) <= size {
		return 1
	}
	longest := 0
	for _, f := range s.pub.Graph.Describe(term.ID) {
		if isPaged(f) {
			longest = max(longest, len(f.Values))
		} else if f.Relation == termgraph.OrderedMembers {
			longest = max(longest, len(f.Values[0].Parts))
		}
	}
	return partCount(longest, size)
}

// isPaged reports whether a field has as many values in every language, as its pages must.
func isPaged(f termgraph.Field) bool {
	return f.Relation != termgraph.OrderedMembers && f.Relation != termgraph.PropertyShape &&
		!slices.ContainsFunc(f.Values, func(v termgraph.Value) bool { return v.Form == termgraph.Text })
}

func (p *page) termPage(term *termgraph.Term, part int, pager template.HTML) (layout, error) {
	view := termView{entry: p.newEntry(term), Foreign: term.Vocabulary.Foreign, Pager: pager}
	var fields []arranged
	if pager == "" {
		fields = p.arrange(term.ID)
	} else {
		fields = p.lang.long.get(term, func() []arranged { return p.arrange(term.ID) })
	}
	p.fillFields(&view, term, fields, part)
	for _, format := range termSyntaxes {
		view.Downloads = append(view.Downloads, p.download(format, p.edition.routes.TermData(term, string(format))))
	}
	if part == 1 {
		view.Diagram, view.Inherited = p.neighbourhood(term, fields), p.inheritedProperties(term)
		view.Snippets, view.Languages, view.History = p.site.snippets().For(term), p.otherLanguages(term.ID, fields), p.historyOf(term.IRI)
		if term.Kinds.Has(termgraph.ConceptScheme) {
			view.Concepts = p.schemeOutline(term.ID)
		}
		if statements := p.inlineStatements(term); len(statements) <= maxInlineStatements {
			turtle := bytes.NewBuffer(p.scratch[:0])
			if err := syntax.Turtle.Write(turtle, p.Graph.RDF, statements, p.Graph.Prefixes); err != nil {
				return layout{}, err
			}
			view.Turtle = turtle.String()
		}
	}
	view.HasProperties = len(view.Properties)+len(view.Inherited) > 0
	title := p.Name(term).Value
	if p.IsAmbiguous(term) {
		title += " (" + view.PrefixedName + ")"
	}
	return p.render(layout{
		kind: "term", title: title, description: p.summaryText(term.ID).Value,
		term: term, crumbs: p.crumbsOf(term), data: view.Downloads,
	}, &view)
}

// inlineStatements chooses the Turtle on a term's page. With many languages it leaves out the text
// of those that have their own pages, or every page would repeat them all.
func (p *page) inlineStatements(term *termgraph.Term) []rdf.Triple {
	statements := p.Graph.StatementsAbout(term.ID)
	if len(p.site.languages) <= maxInlineLanguages {
		return statements
	}
	return slices.DeleteFunc(statements, func(t rdf.Triple) bool {
		tag := p.Graph.RDF.Language(t.O)
		if tag == "" || t.S != term.ID {
			return false
		}
		name := p.site.languageName(tag)
		return name.hasPages && name.tag != p.Tag && name.tag != p.Graph.Language
	})
}

func (p *page) fillFields(view *termView, term *termgraph.Term, fields []arranged, part int) {
	size, next := p.site.pub.Project.PageSize, ""
	if view.Pager != "" {
		next = p.pageHref(route.Part(p.edition.routes.TermPage(term), 2))
	}
	for _, f := range fields {
		view.Annotated = view.Annotated || slices.ContainsFunc(f.Values[:min(len(f.Values), size)], p.Graph.IsAnnotated)
		shown := f.choices
		if isPaged(f.Field) || f.Relation == termgraph.OrderedMembers && len(f.Values) == 1 {
			shown = partOf(f.choices, part, size)
		} else if part > 1 {
			shown = nil
		}
		switch {
		case f.Relation == termgraph.Type:
			for i, choice := range f.choices {
				if i > 0 {
					p.Comma()
				}
				p.Said(choice.Word)
			}
			view.Kinds = p.Take()
		case len(shown) == 0 || p.saysNothingNew(term, f):
		case (f.Relation == termgraph.DomainOf || f.Relation == termgraph.DomainIncludedBy) && p.allTerms(shown):
			view.Properties = append(view.Properties, p.propertyTable(f.Relation, shown))
		default:
			view.add(p.field(f, shown, next))
		}
	}
}

func (p *page) allTerms(choices []locale.Choice) bool {
	return !slices.ContainsFunc(choices, func(c locale.Choice) bool { return p.Graph.Term(c.ID) == nil })
}

// summaryText gives the first sentence of a subject's definition.
func (p *page) summaryText(subject rdf.ID) locale.Text {
	return p.Summary(p.First(subject, termgraph.Definition), summaryLength)
}

// crumbsOf leads from a term's vocabulary down through its nearest ancestors.
func (p *page) crumbsOf(term *termgraph.Term) []link {
	var crumbs []link
	forest := p.site.tree.forestOf(term)
	for above := forest.Parent(term); above != nil; above = forest.Parent(above) {
		if len(crumbs) == maxCrumbs {
			crumbs = append(crumbs, link{Text: "…"})
			break
		}
		crumbs = append(crumbs, link{p.TermHref(above), p.html(p.Name(above))})
	}
	if len(p.Graph.Own()) > 1 || term.Vocabulary.Foreign {
		p.Code(term.Vocabulary.Prefix)
	} else {
		p.Said("Terms") // its name would repeat the site's
	}
	crumbs = append(crumbs, link{p.VocabularyHref(term.Vocabulary), p.Take()})
	slices.Reverse(crumbs)
	return crumbs
}
