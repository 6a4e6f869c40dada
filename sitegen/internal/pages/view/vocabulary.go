package view

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// VocabularyPage describes a namespace, and lists its terms.
type VocabularyPage struct {
	body
	Title             Text
	Prefix, Namespace string
	Foreign           bool
	Definition        *Field
	Headers           []Header
	Languages         [][]InLanguage // for each header
	Diagram           *Diagram
	Concepts          []Outline
	Terms             Table
	Axioms            []Value
	FarAnchors        FarAnchors
}

// Header is one of the subjects that describe a vocabulary.
type Header struct {
	Address Value
	Fields  []Field
}

// vocabularySeries is the page of a vocabulary.
func vocabularySeries(s *Site, v *termgraph.Vocabulary) Series {
	loose := s.Publication.Graph.LooseOf(v)
	parts := max(partCount(len(v.Terms), s.tableSize()), partCount(len(loose), s.pageSize()))
	return Series{s.Routes.VocabularyPage(v), parts, func(r *Reader, part int) draft {
		r = r.inVocabulary(v)
		page := &VocabularyPage{
			Title: vocabularyTitle(r, v), Prefix: v.Prefix, Namespace: v.Namespace, Foreign: v.Foreign,
			Terms: termTable(r, partOf(r.language.sorted(listKey{vocabulary: v}), part, s.tableSize())),
		}
		for _, id := range partOf(loose, part, s.pageSize()) {
			page.Axioms = append(page.Axioms, partValue(r, new(r.Graph.DescribeLoose(id))))
		}
		d := draft{
			kind: "vocabulary", title: page.Title.Value, subject: v.Namespace,
			downloads: vocabularyDownloads(r.edition, v), body: page,
		}
		if part > 1 {
			return d
		}
		if parts > 1 {
			page.FarAnchors = farAnchors(s)
		}
		page.Diagram = overview(r, listKey{vocabulary: v})
		for i, header := range v.Headers {
			page.addHeader(r, header, i == 0)
		}
		if len(v.Headers) > 0 {
			d.description = summary(r, v.Headers[0]).Value
		}
		return d
	}}
}

func (page *VocabularyPage) addHeader(r *Reader, id rdf.ID, isMain bool) {
	fields, header := describe(r, id), Header{Address: address(r.Graph.RDF.Value(id))}
	for _, f := range fields {
		switch {
		case isMain && isJustHeading(r, f, r.Label(id)):
		case isMain && f.Relation == termgraph.Definition:
			page.Definition = new(markedField(r, f, f.choices))
		default:
			header.Fields = append(header.Fields, firstValues(r, f, r.site.listSize(), Target{}))
		}
	}
	page.Headers, page.Languages = append(page.Headers, header), append(page.Languages, otherLanguages(r, id, fields))
	page.Concepts = append(page.Concepts, schemeOutline(r, id)...)
}

// termTable lists terms with their summaries. Each row answers to its term's name, so that a hash
// IRI that is redirected to the vocabulary's page arrives at its term.
func termTable(r *Reader, terms []*termgraph.Term) Table {
	table := Table{
		Key: "terms", Title: r.Say("Terms"), Columns: []Text{r.Say("Label"), r.Say("Name"), r.Say("Definition")},
		Rows: make([]Row, len(terms)),
	}
	for i, term := range terms {
		cells := []Value{mention(bareTermLink(r, term)), code(term.Name), words(summary(r, term.ID))}
		table.Rows[i] = Row{Anchor: route.NameAnchor(term), IRI: term.IRI, Cells: cells}
	}
	return table
}
