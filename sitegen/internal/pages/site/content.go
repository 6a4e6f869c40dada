package site

import (
	"html/template"
	"io"
	"net/url"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/content"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/markup"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/theme"
)

// introductionName is the Markdown page that goes into the specification, not on a page of its own.
const introductionName = "introduction"

// pageView is the data of page.html.
type pageView struct {
	words
	Name           string
	Title, Content template.HTML
}

func (s *Site) pageNamed(name string) *content.Page {
	if i := slices.IndexFunc(s.pub.Pages, func(own content.Page) bool { return own.Name == name }); i >= 0 {
		return &s.pub.Pages[i]
	}
	return nil
}

func (s *Site) attachmentPath(file string) string {
	name, _ := filepath.Rel(s.pub.Project.Path(project.ContentDir), file) // it was found there
	return route.Attachment(filepath.ToSlash(name))
}

func (s *Site) addContent() {
	for _, file := range s.pub.Project.AttachedFiles {
		s.add(s.attachmentPath(file), func(w io.Writer) error { return theme.Copy(w, file) })
	}
	count := 0
	for i := range s.pub.Pages {
		if own := &s.pub.Pages[i]; own.Name != introductionName {
			count++
			s.addPage(route.Page(own.Name), func(p *page) (layout, error) {
				title := p.pageTitle(own)
				return p.render(layout{kind: "page", title: title.Value}, pageView{p.words(), own.Name, p.html(title), p.pageContent(own, 2)})
			})
		}
	}
	if count > maxPagesInNavigation {
		s.addPage(route.Pages, func(p *page) (layout, error) {
			for _, l := range p.pageLinks() {
				p.Raw(`<li><a href="`, l.Href, `">`, string(l.Text), "</a></li>")
			}
			view := listView{words: p.words(), Groups: []listGroup{{Items: p.Take()}}, Title: p.words().Say("Pages")}
			return p.render(layout{kind: "list", title: p.Say("Pages").Value}, view)
		})
	}
}

func (p *page) pageTitle(own *content.Page) locale.Text {
	return p.Translate(translation.PageSubject(own.Name), "title", own.Title)
}

func (p *page) pageLinks() []link {
	var links []link
	for i := range p.site.pub.Pages {
		if own := &p.site.pub.Pages[i]; own.Name != introductionName {
			links = append(links, p.linkTo(route.Page(own.Name), p.pageTitle(own)))
		}
	}
	return links
}

func (p *page) introduction() (title, body template.HTML) {
	own := p.edition.introduction
	if own == nil {
		return "", ""
	}
	if own.TitleLine == 0 {
		return p.words().Say("Introduction"), p.pageContent(own, 3)
	}
	return p.html(p.pageTitle(own)), p.pageContent(own, 3)
}

// pageContent renders a page block by block, as each may be translated, outdated or missing.
// Headings take their ids from the source, so that they are the same in every language.
func (p *page) pageContent(own *content.Page, topHeading int) template.HTML {
	var sources, definitions []string
	for _, block := range own.Blocks {
		if sources = append(sources, block.Text); !block.Translatable && strings.HasPrefix(strings.TrimSpace(block.Text), "[") {
			definitions = append(definitions, block.Text)
		}
	}
	headings := richtext.Headings(content.Join(sources))
	ids := p.headingIDs(headings, own.Name == introductionName)
	texts := make([]locale.Text, len(own.Blocks))
	uniform := true
	for i, block := range own.Blocks {
		if texts[i] = (locale.Text{Value: block.Text}); block.Translatable {
			texts[i] = p.Translate(translation.PageSubject(own.Name), "text", block.Text)
		}
		uniform = uniform && texts[i].Original == "" && texts[i].Earlier == ""
	}
	if uniform {
		return p.markdown(p.Translate("", "", content.Join(sources)), own.Name, ids, topHeading).Take()
	}
	for i, text := range texts {
		count, level := min(len(richtext.Headings(sources[i])), len(ids)), topHeading
		if count > 0 {
			level += headings[0].Level - 1
		}
		// Link definitions go with every block, since any may refer to them.
		for _, part := range []*string{&text.Value, &text.Original, &text.Earlier} {
			if *part != "" {
				*part = content.Join(append([]string{*part}, definitions...))
			}
		}
		p.markdown(text, own.Name, ids[:count], level)
		headings, ids = headings[count:], ids[count:]
	}
	return p.Take()
}

// headingIDs keeps a page's headings clear of the site's own ids and, in the specification, of the terms'.
func (p *page) headingIDs(headings []richtext.Heading, introduction bool) []string {
	var ids []string
	for _, heading := range headings {
		id := heading.ID
		switch landmark := p.edition.routes.Landmark; {
		case !introduction && id != landmark("main"):
		case slices.Contains(landmarkNames, strings.TrimRight(id, "_")) || strings.HasPrefix(id, "section-"):
			id = landmark("heading-" + id)
		default:
			id = landmark(id)
		}
		ids = append(ids, id)
	}
	return ids
}

// markdown prints Markdown of the project's own. Its relative links start from the page named from.
func (p *page) markdown(text locale.Text, from string, ids []string, topHeading int) *markup.Printer {
	printText := func(_ *markup.Printer, text locale.Text, class string) {
		options := richtext.PageOptions{
			Term: p.Links().Term, Link: func(destination string) string { return p.resolve(destination, from) },
			TopHeading: topHeading,
		}
		if class == "" {
			class, options.HeadingIDs = "text", ids
		}
		p.Raw(`<div class="`, class, `"`, p.Attributes(text), ">", string(richtext.Markdown(text.Value, options)), "</div>")
	}
	printText(nil, text, "")
	return p.Provenance(text, printText)
}

// resolve turns a relative link of a Markdown page into one that holds from this page. A link to
// "other.md" leads to that page, "/path" starts from the site's root, and any other from the
// Markdown page's own place or, in the configuration, from the root too.
func (p *page) resolve(destination, from string) string {
	address, err := url.Parse(destination)
	if err != nil || address.Path == "" {
		return destination
	}
	suffix := (&url.URL{RawQuery: address.RawQuery, Fragment: address.Fragment}).String()
	target := path.Join("/", path.Dir(route.Page(from)), address.Path)
	if path.IsAbs(address.Path) || from == "" {
		target = path.Join("/", address.Path)
	}
	if extension := strings.ToLower(path.Ext(address.Path)); extension == ".md" || extension == ".markdown" {
		name := path.Join("/", path.Dir(from), address.Path)
		if path.IsAbs(address.Path) {
			name = path.Clean(address.Path)
		}
		if name = name[1 : len(name)-len(extension)]; name != introductionName {
			return p.pageHref(route.Page(name)) + suffix
		} else if suffix == "" {
			suffix = route.Fragment(p.edition.routes.Landmark(introductionName))
		}
		return p.pageHref(route.Specification) + suffix
	}
	if target == "/" {
		target += route.Specification
	}
	if _, translated := p.site.Find(p.lang.root + target[1:]); translated {
		return p.pageHref(target[1:]) + suffix
	}
	return p.fileHref(target[1:]) + suffix
}
