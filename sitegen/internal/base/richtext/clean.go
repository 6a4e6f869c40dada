package richtext

import (
	"regexp"
	"strings"
	"sync"

	"github.com/microcosm-cc/bluemonday"
	"golang.org/x/net/html"
)

// role is the way in which the printer treats an element.
type role int

const (
	inlineRole   role = iota // printed as it is
	linkRole                 // printed with its address checked
	mediaRole                // would make a request, so it is printed as a link
	textRole                 // a block of inline content
	headingRole              // in a literal, a paragraph
	listRole                 // a list, a table, a quotation or a rule
	divisionRole             // only parts what is before it from what is after
)

// elements are all that survive cleaning. Of any other only the text is left, and of a script or
// a style sheet not even that.
var elements = sync.OnceValue(func() map[string]role {
	roles := map[string]role{}
	for r, names := range map[role]string{
		inlineRole:  "abbr b bdi br cite code del em i ins kbd mark q rt s samp small span strong sub sup tt u var",
		linkRole:    "a",
		mediaRole:   "audio embed iframe img source video",
		textRole:    "p pre",
		headingRole: "h1 h2 h3 h4 h5 h6",
		listRole:    "blockquote dl hr ol table ul",
		divisionRole: "address article aside caption center dd details div dt figcaption figure footer header li " +
			"main nav section summary tbody td tfoot th thead tr",
	} {
		for name := range strings.FieldsSeq(names) {
			roles[name] = r
		}
	}
	return roles
})

var policy = sync.OnceValue(func() *bluemonday.Policy {
	p := bluemonday.NewPolicy()
	for name, r := range elements() {
		p.AllowNoAttrs().OnElements(name)
		if r == mediaRole {
			p.AllowAttrs("src", "alt", "title").OnElements(name)
		}
	}
	size := regexp.MustCompile(`^[1-9]\d{0,2}$`)
	p.AllowAttrs("href", "title").OnElements("a")
	p.AllowAttrs("class").Matching(regexp.MustCompile("^" + diagramClass + "$")).OnElements("code")
	p.AllowAttrs("title").OnElements("abbr")
	p.AllowAttrs("lang").Matching(regexp.MustCompile(`^[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*$`)).Globally()
	p.AllowAttrs("dir").Matching(regexp.MustCompile(`^(ltr|rtl|auto)$`)).Globally()
	p.AllowAttrs("start").Matching(regexp.MustCompile(`^\d{1,9}$`)).OnElements("ol")
	p.AllowAttrs("colspan", "rowspan").Matching(size).OnElements("td", "th")
	p.AllowAttrs("align").Matching(regexp.MustCompile(`^(center|right)$`)).OnElements("td", "th")
	p.AllowAttrs("width", "height").Matching(size).OnElements("img")
	p.SkipElementsContent("rp")
	p.AllowElementsContent("object", "noscript", "frame", "frameset")
	return p
})

// clean strips HTML of all elements and attributes but the harmless ones. It leaves addresses
// and nesting to the printer.
func clean(source string) string { return policy().Sanitize(source) }

var (
	xmlTag        = regexp.MustCompile(`<(/?)(?:[A-Za-z_][\w.-]*:)?([A-Za-z_][\w.-]*)([^<>]*)>`)
	characterData = regexp.MustCompile(`(?s)<!\[CDATA\[.*?\]\]>`)
)

// isXHTML reports whether an XML literal is text for people, not data such as a geometry.
func isXHTML(source string) bool {
	first := xmlTag.FindStringSubmatch(characterData.ReplaceAllString(source, ""))
	if first == nil || strings.Contains(source, "http://www.w3.org/1999/xhtml") {
		return true
	}
	_, known := elements()[first[2]]
	return known || first[2] == "html" || first[2] == "body"
}

// xhtmlToHTML rewrites what an HTML parser would misread: CDATA, prefixes and "<b/>".
func xhtmlToHTML(source string) string {
	source = characterData.ReplaceAllStringFunc(source, func(section string) string {
		return html.EscapeString(section[len("<![CDATA[") : len(section)-len("]]>")])
	})
	return xmlTag.ReplaceAllStringFunc(source, func(tag string) string {
		parts := xmlTag.FindStringSubmatch(tag)
		attributes, empty := strings.CutSuffix(strings.ReplaceAll(parts[3], " xml:lang=", " lang="), "/")
		tag = "<" + parts[1] + parts[2] + attributes + ">"
		if empty && parts[2] != "br" {
			tag += "</" + parts[2] + ">"
		}
		return tag
	})
}
