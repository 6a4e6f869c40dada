package view

import (
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/content"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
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

func pageNamed(pub *publication.Publication, name string) *content.Page {
	if i := slices.IndexFunc(pub.Pages, func(own content.Page) bool { return own.Name == name }); i >= 0 {
		return &pub.Pages[i]
	}
	return nil
}

// contentPages gives the Markdown pages, and a list of them if the masthead has no room.
func contentPages(s *Site) []Series {
	var all []Series
	for i := range s.Publication.Pages {
		if own := &s.Publication.Pages[i]; own.Name != introductionName {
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
		if own := &r.site.Publication.Pages[i]; own.Name != introductionName {
			links = append(links, linkTo(toPage(route.Page(own.Name)), contentTitle(r, own)))
		}
	}
	return links
}

func introduction(r *Reader) *ContentPage {
	own := r.edition.introduction
	if own == nil {
		return nil
	}
	page := contentPage(r, own, 3)
	if own.TitleLine == 0 {
		page.Title = r.Say("Introduction")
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
	ids := headingIDs(r.edition.routes, headings, own.Name == introductionName)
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

// headingIDs keeps a page's headings clear of the site's own ids and, in the specification, of the terms'.
func headingIDs(routes *route.Table, headings []richtext.Heading, inSpecification bool) []string {
	var ids []string
	for _, heading := range headings {
		id := heading.ID
		switch {
		case !inSpecification && id != routes.Landmark("main"):
		case slices.Contains(landmarkNames, strings.TrimRight(id, "_")) || strings.HasPrefix(id, "section-"):
			id = routes.Landmark("heading-" + id)
		default:
			id = routes.Landmark(id)
		}
		ids = append(ids, id)
	}
	return ids
}

// Resolve says where a relative link of the Markdown page named from leads. A link to "other.md"
// leads to that page, "/path" starts from the site's root, and any other from the Markdown page's
// own place or, in the configuration, from the root too.
func (r *Reader) Resolve(destination, from string) Target {
	link, err := url.Parse(destination)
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
		if name := within(from); name[:len(name)-len(extension)] != introductionName {
			target = toPage(route.Page(name[:len(name)-len(extension)]))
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
