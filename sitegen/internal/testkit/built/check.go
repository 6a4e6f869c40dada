package built

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/dchtml"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/dublincore"
)

const maxPageBytes = 2 << 20

var illegalOnWindows = regexp.MustCompile(`(?i)[<>:"\\|?*\x00-\x1f]|[. ](/|$)|(^|/)(con|prn|aux|nul|com\d|lpt\d)(\.|/|$)|[^/]{200}`)

// Check fails the test for each fault that Faults finds.
func (s *Site) Check() {
	s.t.Helper()
	for i, fault := range s.Faults() {
		if s.t.Error(fault); i == 20 {
			s.t.Fatal("and more")
		}
	}
}

// Faults lists the breaches of what holds for every site: portable paths, no dead link or
// fragment, no id twice, no inline script or request to elsewhere, a sound Dublin Core record on
// each page, and each term in each language.
func (s *Site) Faults() []string {
	c := &checker{Site: s, ids: map[string]map[string]bool{}, links: map[[2]string]string{}}
	folded, terms := map[string]string{}, dublincore.Graph()
	for _, file := range s.Files {
		if other := folded[strings.ToLower(file)]; other != "" || illegalOnWindows.MatchString(file) {
			c.fault(file, "the path is not portable (%s)", other)
		}
		folded[strings.ToLower(file)], c.ids[file] = file, map[string]bool{}
		switch path.Ext(file) {
		case ".html":
			c.page(file)
			head, _, _ := strings.Cut(s.Read(file), "</head>")
			if _, problems := dchtml.Read(file, []byte(head), terms); len(problems) > 0 {
				c.fault(file, "%v", problems[0])
			}
		case ".json", ".jsonld":
			if !json.Valid([]byte(s.Read(file))) {
				c.fault(file, "not JSON")
			}
		}
	}
	c.listings()
	for target, from := range c.links {
		if ids, exists := c.ids[target[0]]; !exists || target[1] != "" && !ids[target[1]] {
			c.fault(from, "dead link to %s#%s", target[0], target[1])
		}
	}
	slices.Sort(c.faults)
	return c.faults
}

type checker struct {
	*Site
	ids    map[string]map[string]bool // by file
	links  map[[2]string]string       // from a file and fragment to a file that links there
	faults []string
}

func (c *checker) fault(file, format string, args ...any) {
	c.faults = append(c.faults, file+": "+fmt.Sprintf(format, args...))
}

func (c *checker) page(file string) {
	if size := len(c.Read(file)); size > maxPageBytes {
		c.fault(file, "%d bytes", size)
	}
	for node := range c.Page(file).Descendants() {
		element := Node{node}
		if node.Type != html.ElementNode {
			continue
		}
		if element.Data == "style" || element.Data == "script" && element.Attribute("src") == "" {
			c.fault(file, "an inline %s", element.Data)
		}
		for _, attribute := range element.Attr {
			switch key, value := attribute.Key, attribute.Val; {
			case key == "id" && c.ids[file][value]:
				c.fault(file, "the id %q twice", value)
			case key == "id":
				c.ids[file][value] = true
			case key == "style" || strings.HasPrefix(key, "on"):
				c.fault(file, "the attribute %s", key)
			case key == "href" || key == "src":
				c.link(file, value, key == "src" || element.Attribute("rel") == "stylesheet")
			}
		}
	}
}

func (c *checker) link(file, href string, loaded bool) {
	address, err := url.Parse(href)
	switch {
	case err != nil || href == "" || slices.Contains([]string{"javascript", "data", "file", "vbscript"}, address.Scheme):
		c.fault(file, "the link %q", href)
	case address.Scheme != "" || address.Host != "":
		if loaded {
			c.fault(file, "a request to %s", href)
		}
	case address.Path == "":
		c.links[[2]string{file, address.Fragment}] = file
	case path.IsAbs(address.Path):
		if path.Base(file) != "404.html" {
			c.fault(file, "the link %q is not relative", href)
		}
	default:
		c.links[[2]string{path.Join(path.Dir(file), address.Path), address.Fragment}] = file
	}
}

func (c *checker) listings() {
	for _, term := range c.Terms {
		stem := strings.TrimSuffix(term.Page, ".html")
		wanted := []string{term.Page}
		if strings.Contains(c.Read(term.Page), `type="text/turtle"`) { // or else the project omits these
			wanted = append(wanted, stem+".ttl", stem+".jsonld")
		}
		for _, language := range c.Languages[1:] {
			wanted = append(wanted, language+"/"+term.Page)
		}
		for _, file := range wanted {
			c.links[[2]string{file}] = "terms.json"
		}
	}
	var sitemap struct {
		Pages []string `xml:"url>loc"`
		Parts []string `xml:"sitemap>loc"`
	}
	if err := xml.Unmarshal([]byte(c.Read("sitemap.xml")), &sitemap); err != nil || len(sitemap.Parts) == 0 && len(sitemap.Pages) < len(c.Terms)*len(c.Languages) {
		c.fault("sitemap.xml", "%d pages; %v", len(sitemap.Pages), err)
	}
	for _, address := range append(sitemap.Pages, sitemap.Parts...) {
		c.link("sitemap.xml", address, false)
	}
}
