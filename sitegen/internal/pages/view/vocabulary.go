package view

import (
	"strings"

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
			Terms: termTable(r, partOf(byVocabulary(r.language, v), part, s.tableSize())),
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
		if d.aliases = recordAnchors(s, v); parts > 1 {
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
	var inFull []Field
	for _, f := range fields {
		switch {
		case isMain && isJustHeading(r, f, r.Label(id)):
		case isMain && f.Relation == termgraph.Definition:
			page.Definition = new(markedField(r, f, f.choices))
		default:
			field := firstValues(r, f, r.site.listSize(), Target{})
			// Who made a vocabulary and when is no mere bookkeeping, as it is for one term.
			isNews := f.Relation.Is(termgraph.Agent|termgraph.Date) || f.Relation == termgraph.Version
			field.Folded = field.Folded && (!isNews || r.Graph.RuleOf(f.Field).Display != "") || r.Graph.Traits(f.Field).Has(termgraph.Housekeeping)
			header.Fields = append(header.Fields, field)
			if full := firstValues(r.inDetail(), f, r.site.listSize(), Target{}); described(full) > described(field) {
				full.Folded = true
				inFull = append(inFull, full)
			}
		}
	}
	header.Fields = append(header.Fields, inFull...)
	page.Headers, page.Languages = append(page.Headers, header), append(page.Languages, otherLanguages(r, id, fields))
	page.Concepts = append(page.Concepts, schemeOutline(r, id)...)
}

// described counts the fields that are given about a field's values.
func described(field Field) int {
	count := 0
	for _, value := range field.Values {
		if value.Details != nil {
			count += len(value.Details.Fields)
		}
	}
	return count
}

// termTable lists terms with their summaries. Each row answers to its term's name, so that a hash
// IRI that is redirected to the vocabulary's page arrives at its term.
func termTable(r *Reader, terms []*termgraph.Term) Table {
	table := Table{
		Key: "terms", Title: r.Say("Terms"), Columns: []Text{r.Say("Label"), r.Say("Name"), r.Say("Definition")},
		Rows: make([]Row, len(terms)),
	}
	for i, term := range terms {
		cells := []Value{mention(bareTermLink(r, term)), code(strings.TrimPrefix(r.Graph.Cite(term.IRI), term.Vocabulary.Prefix+":")), words(summary(r, term.ID))}
		table.Rows[i] = Row{Anchor: route.NameAnchor(term), IRI: term.IRI, Cells: cells}
	}
	return table
}
