package html

import (
	"html/template"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// document is the data of specification.html and print.html.
type document struct {
	paged
	Header             []field
	Downloads          []downloadGroup
	Front, Back, Large bool
	Numbered           bool
	Pictures           []item
	IDs                view.Landmarks
	Contents           []link
	Index              []indexRow
	AnchorIndex        string
	AnchorShards       int
	Vocabularies       []vocabularyRow
	Key                []field
	Annotated          bool
	Sections           []section
	Bibliography       []reference
	view               *view.Document
}

func newDocument(part paged, d *view.Document) *document {
	c := part.context
	data := &document{
		paged: part, Front: d.Front, Back: d.Back, Large: d.Large, IDs: d.IDs, Annotated: d.Annotated, view: d,
		Numbered: d.Numbered, Pictures: each(c, d.Pictures, newItem),
		Header: each(c, d.Header, newField), Downloads: each(c, d.Downloads, newDownloadGroup),
		Contents: each(c, d.Contents, newLink), Index: each(c, d.Index, newIndexRow),
		AnchorIndex: c.href(d.FarAnchors.Folder), AnchorShards: d.FarAnchors.Shards,
		Vocabularies: each(c, d.Vocabularies, newVocabularyRow), Key: each(c, d.Key, newField),
		Sections: each(c, d.Sections, newSection), Bibliography: each(c, d.Bibliography, newReference),
	}
	for i := range data.Contents {
		data.Contents[i].numbered = d.Numbered
	}
	return data
}

func (d *document) Title() template.HTML       { return d.words(d.view.Title) }
func (d *document) Description() template.HTML { return d.value(d.view.Description) }
func (d *document) Archived() template.HTML    { return d.value(d.view.Archived) }
func (d *document) Diagram() template.HTML     { return figure(d.context, d.view.Diagram) }
func (d *document) Field(key string) *field    { return fieldNamed(d.context, d.view.Header, key) }

func (d *document) IntroductionTitle() template.HTML {
	if d.view.Introduction == nil {
		return ""
	}
	return d.words(d.view.Introduction.Title)
}

func (d *document) Introduction() template.HTML {
	if d.view.Introduction == nil {
		return ""
	}
	introduction := markdown(d.context, &d.view.Introduction.Content)
	if opening := d.view.Introduction.Opening; opening != nil {
		return `<div class="text">` + d.value(opening) + "</div>" + introduction
	}
	return introduction
}

// titled gives a part of a page its title.
type titled struct {
	at    *context
	title view.Text
}

func (t *titled) Title() template.HTML { return t.at.words(t.title) }

func titledBy(c *context, l *view.Link) titled {
	return titled{c, view.Text{Value: l.Label, Language: l.Language}}
}

type downloadGroup struct {
	titled
	Files []download
}

func newDownloadGroup(c *context, g *view.DownloadGroup) downloadGroup {
	return downloadGroup{titled{c, g.Title}, each(c, g.Files, newDownload)}
}

type indexRow struct {
	titled
	Href  string
	Count int
	view  *view.IndexRow
}

func newIndexRow(c *context, r *view.IndexRow) indexRow {
	return indexRow{titledBy(c, &r.Section), c.href(r.Section.Target), r.Count, r}
}

func (r *indexRow) Terms() template.HTML {
	p := r.at.newPrinter().anchors(r.view.Anchors)
	for i := range r.view.Terms {
		if i > 0 {
			p.raw(" · ") // no comma, since labels have those
		}
		if term := &r.view.Terms[i]; term.IRIAnchor == "" {
			p.mention(&term.Link, term.Anchor)
		} else {
			p.raw(`<span id="`).escaped(term.IRIAnchor).raw(`">`).mention(&term.Link, term.Anchor).raw("</span>")
		}
	}
	if r.view.More != nil {
		p.raw(" ").mention(r.view.More, "")
	}
	return p.html()
}

type vocabularyRow struct {
	titled
	Prefix, Namespace, Href string
	Count                   int
	Downloads               []download
}

func newVocabularyRow(c *context, r *view.VocabularyRow) vocabularyRow {
	return vocabularyRow{titledBy(c, &r.Title), r.Prefix, r.Namespace, c.href(r.Title.Target), r.Count, each(c, r.Downloads, newDownload)}
}

type section struct {
	titled
	ID, Number string
	Foreign    bool
	TreePath   string
	Entries    []entry
	view       *view.Section
}

func (s *section) Text() template.HTML { return markdown(s.at, &s.view.Text) }

func newSection(c *context, s *view.Section) section {
	return section{titled{c, s.Title}, s.Anchor, s.Number, s.Foreign, s.TreePath, each(c, s.Entries, newEntry), s}
}

func (s *section) Diagram() template.HTML { return figure(s.at, s.view.Diagram) }

type reference struct {
	Name string
	at   *context
	view *view.Reference
}

func newReference(c *context, r *view.Reference) reference { return reference{r.Name, c, r} }

func (r *reference) Addresses() template.HTML { return r.at.values(&r.view.Addresses) }
func (r *reference) CitedBy() template.HTML   { return r.at.newPrinter().terms(&r.view.CitedBy).html() }
