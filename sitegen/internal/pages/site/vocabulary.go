package site

import (
	"html/template"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// vocabularyView is the data of vocabulary.html.
type vocabularyView struct {
	words
	Title             template.HTML
	Prefix, Namespace string
	Foreign           bool
	Definition        template.HTML
	Headers           []headerView
	Languages         template.HTML
	Downloads         []download
	Diagram, Concepts template.HTML
	Terms, Pager      template.HTML // table rows
	Axioms            []template.HTML
	AnchorIndex       string
	AnchorShards      int
}

// headerView is one of the subjects that describe a vocabulary.
type headerView struct {
	Address template.HTML
	Fields  []field
}

func (s *Site) addVocabularies() {
	size := s.tableSize()
	for _, v := range s.pub.Graph.Vocabularies {
		parts := max(partCount(len(v.Terms), size), partCount(len(s.pub.Graph.LooseOf(v)), s.pub.Project.PageSize))
		s.addParts(s.current.routes.VocabularyPage(v), parts, func(p *page, part int, pager template.HTML) (layout, error) {
			return p.vocabularyPage(v, part, pager)
		})
	}
}

func (p *page) vocabularyPage(v *termgraph.Vocabulary, part int, pager template.HTML) (layout, error) {
	p.Near = v
	title := p.vocabularyTitle(v)
	view := vocabularyView{
		words: p.words(), Title: p.html(title), Prefix: v.Prefix, Namespace: v.Namespace, Foreign: v.Foreign,
		Downloads: p.vocabularyDownloads(v), Pager: pager,
		Terms: p.termRows(partOf(p.lang.sorted(listKey{vocabulary: v}), part, p.site.tableSize())),
	}
	for _, id := range partOf(p.Graph.LooseOf(v), part, p.site.pub.Project.PageSize) {
		view.Axioms = append(view.Axioms, p.Value(p.Graph.DescribeLoose(id)).Take())
	}
	slices.Sort(view.Axioms)
	l := layout{kind: "vocabulary", title: title.Value, vocabulary: v, data: view.Downloads}
	if part == 1 {
		if pager != "" {
			view.AnchorIndex, view.AnchorShards = p.anchorIndex()
		}
		if !v.Foreign {
			view.Diagram = p.overview(v, title.Value)
		}
		for i, header := range v.Headers {
			p.describeHeader(&view, header, i == 0)
		}
		if len(v.Headers) > 0 {
			l.description = p.summaryText(v.Headers[0]).Value
		}
	}
	return p.render(l, &view)
}

func (p *page) describeHeader(view *vocabularyView, header rdf.ID, main bool) {
	fields := p.arrange(header)
	shown := headerView{Address: p.Address(p.Graph.RDF.Value(header)).Take()}
	for _, f := range fields {
		switch {
		case main && f.Relation == termgraph.Label && p.isJustHeading(f, p.Label(header)):
		case main && f.Relation == termgraph.Definition:
			view.Definition = p.field(f, f.choices, "").Values
		default:
			shown.Fields = append(shown.Fields, p.field(f, partOf(f.choices, 1, p.site.listSize()), ""))
		}
	}
	view.Headers = append(view.Headers, shown)
	view.Languages += p.otherLanguages(header, fields)
	view.Concepts += p.schemeOutline(header)
}

// termRows lists terms with their summaries. Each row answers to its term's name, so that a hash
// IRI that is redirected to the vocabulary's page arrives at its term.
func (p *page) termRows(terms []*termgraph.Term) template.HTML {
	for _, term := range terms {
		p.Raw(`<tr id="`).Escaped(route.NameAnchor(term)).Raw(`">`)
		p.Raw("<td>").BareTerm(term, "").Raw("</td><td>").Code(term.Name).Raw("</td><td>").Words(p.summaryText(term.ID)).Raw("</td></tr>")
	}
	return p.Take()
}
