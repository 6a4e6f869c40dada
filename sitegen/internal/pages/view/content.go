package view

import (
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/content"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// introductionName is the Markdown page that goes into the specification, not on a page of its own.
const introductionName = "introduction"

// ContentPage is one of the project's Markdown pages.
type ContentPage struct {
	body
	Name    string
	Title   Text
	Opening *Value // of the introduction: the vocabulary's description, after its lead
	Content Markdown
}

// Markdown is text of the project's own. [Reader.Resolve] says where its relative links lead.
type Markdown struct {
	Blocks    []Block
	From      string // the name of its page; empty for a text of the configuration
	Namespace string // where its bare [[names]] are looked for first
}

// Block is a stretch of Markdown that is in one language.
type Block struct {
	Text       Text
	HeadingIDs []string // those of the source, so that they are the same in every language
	TopHeading int
}

// embeddedPages finds the introduction, and the pages that sections have for their text.
func embeddedPages(pub *publication.Publication) map[string]*content.Page {
	embedded := map[string]*content.Page{}
	for i, own := range pub.Pages {
		if own.Name == introductionName || sectionWithText(pub.Sections, own.Name) != nil {
			embedded[own.Name] = &pub.Pages[i]
		}
	}
	return embedded
}

func sectionWithText(sections []*termgraph.Section, name string) *termgraph.Section {
	if i := slices.IndexFunc(sections, func(section *termgraph.Section) bool { return section.Text == name && name != "" }); i >= 0 {
		return sections[i]
	}
	return nil
}

// contentPages gives the Markdown pages, and a list of them if the masthead has no room.
func contentPages(s *Site) []Series {
	var all []Series
	for i := range s.Publication.Pages {
		if own := &s.Publication.Pages[i]; s.current.embedded[own.Name] == nil {
			all = append(all, onePage(route.Page(own.Name), func(r *Reader) draft {
				page := contentPage(r, own, 2)
				return draft{kind: "page", title: page.Title.Value, body: page}
			}))
		}
	}
	if len(all) <= maxPagesInNavigation {
		return all
	}
	return append(all, onePage(route.Pages, func(r *Reader) draft {
		return listDraft(&ListPage{Title: r.Say("Pages"), Groups: []ListGroup{{Pages: contentLinks(r)}}})
	}))
}

func contentTitle(r *Reader, own *content.Page) Text {
	return r.Translate(translation.PageSubject(own.Name), "title", own.Title)
}

func contentLinks(r *Reader) []Link {
	var links []Link
	for i := range r.site.Publication.Pages {
		if own := &r.site.Publication.Pages[i]; r.site.current.embedded[own.Name] == nil {
			links = append(links, linkTo(toPage(route.Page(own.Name)), contentTitle(r, own)))
		}
	}
	return links
}

// introduction is the rest of the description, and then the page of that name, if there is either.
func introduction(r *Reader, rest Text) *ContentPage {
	page, own := &ContentPage{}, r.edition.embedded[introductionName]
	if own != nil && sectionWithText(r.edition.sections, introductionName) == nil {
		page = contentPage(r, own, 3)
	}
	if page.Name == "" || own.TitleLine == 0 {
		page.Title = r.Say("Introduction")
	}
	if rest.Value != "" {
		page.Opening = &Value{Form: Essay, Text: rest, Namespace: r.namespace}
	} else if len(page.Content.Blocks) == 0 {
		return nil
	}
	return page
}

func contentPage(r *Reader, own *content.Page, topHeading int) *ContentPage {
	return &ContentPage{
		Name: own.Name, Title: contentTitle(r, own),
		Content: Markdown{blocksOf(r, own, topHeading), own.Name, r.namespace},
	}
}

// blocksOf gives a page block by block, as each may be translated, outdated or missing. A page with
// no translation at all is one block.
func blocksOf(r *Reader, own *content.Page, topHeading int) []Block {
	var sources, definitions []string
	blocks, untranslated := make([]Block, len(own.Blocks)), true
	for i, block := range own.Blocks {
		text := Text{Value: block.Text}
		if block.Translatable {
			text = r.Translate(translation.PageSubject(own.Name), "text", block.Text)
		} else if strings.HasPrefix(strings.TrimSpace(block.Text), "[") {
			definitions = append(definitions, block.Text)
		}
		blocks[i], sources = Block{Text: text, TopHeading: topHeading}, append(sources, block.Text)
		untranslated = untranslated && text.Original == "" && text.Earlier == ""
	}
	headings := richtext.Headings(content.Join(sources))
	var ids []string
	for _, heading := range headings {
		ids = append(ids, headingID(r.edition, own.Name, heading.ID))
	}
	if untranslated {
		return []Block{{r.Translate("", "", content.Join(sources)), ids, topHeading}}
	}
	for i := range blocks {
		block, count := &blocks[i], min(len(richtext.Headings(sources[i])), len(ids))
		if count > 0 {
			block.TopHeading += headings[0].Level - 1
		}
		block.HeadingIDs, headings, ids = ids[:count], headings[count:], ids[count:]
		// Link definitions go with every block, since any may refer to them.
		for _, part := range []*string{&block.Text.Value, &block.Text.Original, &block.Text.Earlier} {
			if *part != "" {
				*part = content.Join(append([]string{*part}, definitions...))
			}
		}
	}
	return blocks
}

// headingID keeps a page's heading clear of the site's own ids and, in the specification, of those of
// the terms and of other pages.
func headingID(e *edition, page, id string) string {
	switch section := sectionWithText(e.sections, page); {
	case section != nil:
		return e.routes.SectionAnchor(section.ID + "--" + id)
	case page != introductionName && id != e.routes.Landmark("main"):
		return id
	case slices.Contains(landmarkNames, strings.TrimRight(id, "_")) || strings.HasPrefix(id, "section-"):
		return e.routes.Landmark("heading-" + id)
	}
	return e.routes.Landmark(id)
}

// chapterAnchor returns where a link to a section's text leads, or "" if the page is no such text.
func chapterAnchor(e *edition, page, fragment string) string {
	section := sectionWithText(e.sections, page)
	if section == nil {
		return ""
	}
	if fragment == "" {
		return e.routes.SectionAnchor(section.ID)
	}
	for _, block := range e.embedded[page].Blocks {
		if slices.ContainsFunc(richtext.Headings(block.Text), func(h richtext.Heading) bool { return fragment == h.ID || strings.HasPrefix(fragment, h.ID+"-") }) {
			return headingID(e, page, fragment)
		}
	}
	return fragment // a term's, it may be
}

// Resolve says where a relative link of the Markdown page named from leads. A link to "other.md"
// leads to that page, "/path" starts from the site's root, and any other from the Markdown page's
// own place or, in the configuration, from the root too.
func (r *Reader) Resolve(destination, from string) Target {
	link, err := url.Parse(destination)
	if err == nil && link.Path == "" && chapterAnchor(r.edition, from, link.Fragment) != "" {
		return toAnchor(chapterAnchor(r.edition, from, link.Fragment))
	}
	if err != nil || link.Path == "" {
		return Target{Place: Outside, Path: destination}
	}
	within := func(file string) string {
		if path.IsAbs(link.Path) || from == "" {
			return path.Join("/", link.Path)[1:]
		}
		return path.Join("/", path.Dir(file), link.Path)[1:]
	}
	suffix := (&url.URL{RawQuery: link.RawQuery, Fragment: link.Fragment}).String()
	target := toPage(route.Specification)
	switch extension, file := strings.ToLower(path.Ext(link.Path)), within(route.Page(from)); {
	case extension == ".md" || extension == ".markdown":
		name := within(from)
		if name = name[:len(name)-len(extension)]; chapterAnchor(r.edition, name, link.Fragment) != "" {
			suffix = route.Fragment(chapterAnchor(r.edition, name, link.Fragment))
		} else if name != introductionName {
			target = toPage(route.Page(name))
		} else if suffix == "" {
			suffix = route.Fragment(r.edition.routes.Landmark(introductionName))
		}
	case file == "":
	case r.site.hasFile(r.language.Root + file):
		target = toPage(file)
	default:
		target = toFile(file)
	}
	target.Suffix = suffix
	return target
}
