package lint

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/content"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// relativeLinks gives one finding, since one setting mends them all.
func (c *checker) relativeLinks() {
	if c.pub.Project.LinkBase != "" {
		return
	}
	const site = "https://base.invalid"
	var links use
	var target string
	for _, term := range c.ownTerms() {
		for _, t := range c.RDF.About(term.ID) {
			if c.RDF.Kind(t.O) != rdf.Literal {
				continue
			}
			for _, link := range richtext.FindLinks(c.RDF.Value(t.O), c.RDF.Value(c.RDF.Datatype(t.O)), site+"/") {
				address, isRelative := strings.CutPrefix(link.URL, site)
				if !isRelative || strings.HasPrefix(address, "/#") || isServedFromItsSite(term.IRI) {
					continue
				}
				if links.count++; links.count == 1 || isEarlier(t, links.first) {
					links.first, target = t, address
				}
			}
		}
	}
	if links.count > 0 {
		message := fmt.Sprintf("links in the terms' text are relative to no stated site: %d of them, the first to %s", links.count, quote(target))
		c.report(c.RDF.Position(links.first), rdf.None, message, "write whole addresses, or set link_base in the configuration")
	}
}

// isServedFromItsSite reports whether an IRI is other than a permanent address that redirects.
func isServedFromItsSite(iri string) bool {
	address, err := url.Parse(iri)
	return err == nil && address.Host != "" && !slices.Contains([]string{"purl.org", "w3id.org", "purl.obolibrary.org"}, address.Host)
}

// introduction is the page that is part of the specification, and shares its anchors.
const introduction = "introduction"

func (c *checker) deadLinks() {
	anchors := map[string][]string{} // by page
	for _, page := range c.pub.Pages {
		anchors[page.Name] = nil
		for _, heading := range richtext.Headings(sourceOf(page)) {
			anchors[page.Name] = append(anchors[page.Name], heading.ID)
		}
	}
	for _, page := range c.pub.Pages {
		for _, link := range richtext.PageLinks(sourceOf(page)) {
			at := diag.Position{File: page.File, Line: link.Line}
			if link.Term {
				c.checkTermLink(at, link.Destination)
			} else if fault, hint := c.faultOfLink(page.Name, link.Destination, anchors); fault != "" {
				c.report(at, rdf.None, fmt.Sprintf("the link to %s is dead: %s", quote(link.Destination), fault), hint)
			}
		}
	}
}

// sourceOf joins a page's blocks so that each is on the line that it has in the file.
func sourceOf(page content.Page) string {
	var source strings.Builder
	line := 1
	for _, block := range page.Blocks {
		gap := max(0, block.Line-line)
		source.WriteString(strings.Repeat("\n", gap) + block.Text)
		line += gap + strings.Count(block.Text, "\n")
	}
	return source.String()
}

func (c *checker) checkTermLink(at diag.Position, name string) {
	if c.Find(name, "") != nil {
		return
	}
	hint := "write a term's name, prefixed name or IRI; put brackets that are no link in backticks"
	if c.mayCompare(len(c.Terms)) {
		names := make([]string, len(c.Terms))
		for i, term := range c.Terms {
			if names[i] = term.Name; strings.Contains(name, ":") {
				names[i] = term.PrefixedName()
			}
		}
		if near, found := diag.Nearest(name, names); found {
			hint = "did you mean [[" + near + "]]?"
		}
	}
	c.report(at, rdf.None, "the link to [["+name+"]] is dead: there is no such term", hint)
}

// faultOfLink follows a link from a page, and says what is wrong with it, if anything.
func (c *checker) faultOfLink(from, destination string, anchors map[string][]string) (fault, hint string) {
	address, err := url.Parse(destination)
	if err != nil || address.Scheme != "" || address.Host != "" {
		return "", "" // nothing is fetched
	}
	page, extension := from, path.Ext(address.Path)
	switch {
	case strings.EqualFold(extension, ".md") || strings.EqualFold(extension, ".markdown"):
		page = follow(from, strings.TrimSuffix(address.Path, extension))
	case address.Path != "":
		if file := follow(route.Page(from), address.Path); c.exists(cmp.Or(file, route.Specification)) || c.exists(path.Join(file, route.Specification)) {
			return "", ""
		}
		return "the site has no such file", `link to a page as "name.md", to a file of static/ as "/assets/NAME", and to a term as [[name]]`
	}
	ids, isPage := anchors[page]
	if !isPage {
		hint = "a link to a page starts from its own page's folder"
		if c.mayCompare(len(anchors)) {
			if near, found := diag.Nearest(page, slices.Sorted(maps.Keys(anchors))); found {
				hint = "did you mean the page " + near + ".md?"
			}
		}
		return "there is no such page", hint
	}
	if address.Fragment == "" || address.Fragment == "top" || slices.Contains(ids, address.Fragment) {
		return "", ""
	}
	near, isNear := diag.Nearest(address.Fragment, ids)
	switch {
	case page == introduction && (!isNear || c.Find(address.Fragment, "") != nil):
		return "", ""
	case isNear:
		return "the page has no such heading", fmt.Sprintf("did you mean %q?", "#"+near)
	}
	return "the page has no such heading", `a heading's anchor is its text in small letters, with "-" for a space; link to a term as [[name]]`
}

// follow resolves a path from a file. Like a browser, it cannot climb above the root.
func follow(from, target string) string {
	if !path.IsAbs(target) {
		target = path.Join("/", path.Dir(from), target)
	}
	return path.Clean(target)[1:]
}
