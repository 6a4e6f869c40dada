package view

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
)

// Document is one part of the specification or of the print edition.
type Document struct {
	body
	Title        Text
	Description  *Value
	Archived     *Value // the notice on an earlier release
	Header       []Field
	Downloads    []DownloadGroup
	Front, Back  bool // whether this part holds the front matter, and the back matter
	Large        bool // the terms are links to their pages, and there are no Sections
	Numbered     bool // the contents and the entries are numbered as clauses
	IDs          Landmarks
	Contents     []Link
	Index        []IndexRow
	FarAnchors   FarAnchors
	Diagram      *Diagram
	Introduction *ContentPage
	Vocabularies []VocabularyRow
	Key          []Field
	Annotated    bool // the project has annotations
	Sections     []Section
	Bibliography []Reference
}

// Landmarks are the ids of the parts of a document that are not terms.
type Landmarks struct {
	Downloads, Index, Introduction, Scope, Vocabularies, Terms, Key, Annex, Bibliography string
}

// landmarkNames are the ids that a heading of the introduction must not take.
var landmarkNames = []string{
	"main", "downloads", "index", "introduction", "scope", "vocabularies", "terms", "key", "annex", "bibliography",
}

// VocabularyRow is a line of the table of namespaces.
type VocabularyRow struct {
	Prefix, Namespace string
	Title             Link
	Count             int
	Downloads         []Download
}

// Section is the entries of one section that fall in one part of a document.
type Section struct {
	Anchor, Number string
	Title          Text
	Foreign        bool
	Diagram        *Diagram
	Entries        []Entry
}

// newDocument fills what the specification and the print edition have in common.
func newDocument(r *Reader, part, parts int) *Document {
	id := r.edition.routes.Landmark
	d := &Document{Title: siteTitle(r), Front: part == 1, Back: part == parts, IDs: Landmarks{
		id("downloads"), id("index"), id("introduction"), id("scope"), id("vocabularies"),
		id("terms"), id("key"), id("annex"), id("bibliography"),
	}}
	if r.edition.archived {
		d.Archived = new(archiveNotice(r))
	}
	if d.Front {
		d.addFrontMatter(r)
	}
	if d.Back {
		d.Bibliography = references(r)
	}
	return d
}

func (d *Document) addFrontMatter(r *Reader) {
	if main := r.Graph.DescribedBy(r.Graph.MainHeader()); main != nil {
		r = r.inVocabulary(main)
	}
	d.Header, d.Downloads, d.Key, d.Introduction = header(r), documentDownloads(r), keyToFields(r), introduction(r)
	d.Diagram = overview(r, listKey{})
	d.Annotated = !r.edition.archived && len(r.site.Publication.Project.AnnotationFiles) > 0
	if text := description(r); text.Value != "" {
		d.Description = new(prose(r, text))
	}
	for _, v := range r.Graph.Own() {
		row := VocabularyRow{v.Prefix, v.Namespace, linkTo(vocabularyTarget(r, v), vocabularyTitle(r, v)), len(v.Terms), nil}
		if !r.edition.archived {
			row.Downloads = vocabularyDownloads(r.edition, v)
		}
		d.Vocabularies = append(d.Vocabularies, row)
	}
}

func newSection(r *Reader, section *termgraph.Section, terms []*termgraph.Term) Section {
	shown := Section{
		Anchor: r.edition.routes.SectionAnchor(section.ID), Title: sectionTitle(r, section), Foreign: section.Foreign,
		Entries: make([]Entry, len(terms)),
	}
	if len(terms) == len(section.Terms) {
		shown.Diagram = overview(r, listKey{section: section})
	}
	for i, term := range terms {
		shown.Entries[i] = entryOf(r, term)
	}
	return shown
}

func sectionTitle(r *Reader, section *termgraph.Section) Text {
	if section.Configured {
		return r.Translate(translation.SectionSubject(section.ID), "title", section.Title)
	}
	title := r.Say(section.Title)
	if section.Vocabulary != nil {
		title.Value += " (" + section.Vocabulary.Prefix + ")"
	}
	return title
}

// sectionLink leads to where a section starts in the reader's document.
func sectionLink(r *Reader, section *termgraph.Section) Link {
	first := r.edition.partOf[section.Terms[0].Index]
	for _, term := range section.Terms {
		first = min(first, r.edition.partOf[term.Index])
	}
	return linkTo(documentTarget(r, int(first), r.edition.routes.SectionAnchor(section.ID)), sectionTitle(r, section))
}

// openingLinks and closingLinks are the ends of a table of contents, if the document has them.
func (d *Document) openingLinks() []Link {
	if d.Introduction == nil || len(d.Introduction.Content.Blocks) == 0 {
		return nil
	}
	return []Link{linkTo(toAnchor(d.IDs.Introduction), d.Introduction.Title)}
}

func (d *Document) closingLinks(r *Reader) []Link {
	if len(r.edition.bibliography()) == 0 {
		return nil
	}
	return []Link{linkTo(documentTarget(r, len(r.edition.parts), d.IDs.Bibliography), r.Say("Bibliography"))}
}
