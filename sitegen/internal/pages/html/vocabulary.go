package html

import (
	"html/template"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// vocabularyPage is the data of vocabulary.html.
type vocabularyPage struct {
	paged
	Prefix, Namespace string
	Foreign           bool
	Headers           []header
	Downloads         []download
	Table             table
	AnchorIndex       string
	AnchorShards      int
	view              *view.VocabularyPage
}

func newVocabularyPage(part paged, v *view.VocabularyPage, downloads []view.Download) *vocabularyPage {
	c := part.context
	return &vocabularyPage{
		paged: part, Prefix: v.Prefix, Namespace: v.Namespace, Foreign: v.Foreign, view: v,
		Headers: each(c, v.Headers, newHeader), Downloads: each(c, downloads, newDownload), Table: newTable(c, &v.Terms),
		AnchorIndex: c.href(v.FarAnchors.Folder), AnchorShards: v.FarAnchors.Shards,
	}
}

func (v *vocabularyPage) Title() template.HTML      { return v.words(v.view.Title) }
func (v *vocabularyPage) Definition() template.HTML { return v.values(v.view.Definition) }
func (v *vocabularyPage) Diagram() template.HTML    { return figure(v.context, v.view.Diagram) }
func (v *vocabularyPage) Concepts() template.HTML   { return outlines(v.context, v.view.Concepts...) }
func (v *vocabularyPage) Terms() template.HTML      { return v.Table.Rows() }

func (v *vocabularyPage) Languages() template.HTML {
	p := v.newPrinter()
	for _, rows := range v.view.Languages {
		printLanguages(p, rows)
	}
	return p.html()
}

// Axioms come in the order of their markup, which does not depend on how the file was laid out.
func (v *vocabularyPage) Axioms() []template.HTML {
	axioms := each(v.context, v.view.Axioms, (*context).value)
	slices.Sort(axioms)
	return axioms
}

// header is one of the subjects that describe a vocabulary.
type header struct {
	fieldList
	at   *context
	view *view.Header
}

func newHeader(c *context, h *view.Header) header { return header{newFieldList(c, h.Fields), c, h} }

func (h *header) Address() template.HTML  { return h.at.value(&h.view.Address) }
func (h *header) Field(key string) *field { return fieldNamed(h.at, h.view.Fields, key) }
