package project

import (
	"errors"
	"fmt"
	"net/url"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// configFormat is the newest version of dcdocs.yaml that this program reads.
const configFormat = 1

var (
	colourPattern  = regexp.MustCompile(`^#([0-9a-fA-F]{3}){1,2}$`)
	versionPattern = regexp.MustCompile(`^[0-9A-Za-z]([0-9A-Za-z._-]{0,62}[0-9A-Za-z])?$`)
	idPattern      = regexp.MustCompile(`^[\pL\pN][\pL\pN._-]*$`)
)

// BaseURL checks the address of a site, and ends it in a slash.
func BaseURL(address string) (string, error) {
	parsed, err := url.Parse(address)
	if err != nil || parsed.Host == "" || parsed.Scheme != "http" && parsed.Scheme != "https" ||
		parsed.User != nil || strings.ContainsAny(address, "?#") {
		return "", errors.New("give the site's whole address, such as https://example.org/vocabulary/")
	}
	return strings.TrimSuffix(parsed.String(), "/") + "/", nil
}

func (d *decoder) reject(key, value, hint string) {
	d.problems.Add(diag.Errorf(d.places[key], "config-value", "%s cannot be %q", key, value).WithHint("%s", hint))
}

func item(list string, i int, key string) string {
	return strings.TrimSuffix(fmt.Sprintf("%s[%d].%s", list, i, key), ".")
}

// validate checks the values that need no vocabulary to judge, and puts them in normal form.
func (d *decoder) validate(c *Config) {
	if c.Format > configFormat {
		d.problems = nil // the keys that we do not know are not the user's fault
		d.reject("format", fmt.Sprint(c.Format), "this file is for a newer dcdocs; upgrade to read it")
		return
	}
	d.language("language", &c.Language)
	for i := range c.Languages {
		d.language(item("languages", i, ""), &c.Languages[i])
	}
	if c.BaseURL != "" {
		address, err := BaseURL(c.BaseURL)
		if err != nil {
			d.reject("base_url", c.BaseURL, err.Error())
		}
		c.BaseURL = address
	}
	d.iri("base_iri", c.BaseIRI)
	d.iri("link_base", c.LinkBase)
	d.date("document.issued", c.Document.Issued)
	d.colour("theme.accent", c.Theme.Accent)
	d.colour("theme.accent_dark", c.Theme.AccentDark)
	d.namespaces(c)
	d.tables(c.Tables)
	d.sections(c.Sections)
	d.releases(c)
	d.redirects(c)
	for i, rule := range c.Hosting.Rules {
		d.choice(item("hosting.rules", i, ""), rule, "apache", "nginx", "netlify", "w3id")
	}
	for i, part := range c.Omit {
		d.choice(item("omit", i, ""), part, TermFiles, Snippets, Statements, Diagrams, PrintEdition)
	}
	for i, field := range c.Fields {
		d.choice(item("fields", i, "display"), field.Display, "shown", "folded", "hidden")
	}
}

func (d *decoder) choice(key, value string, choices ...string) {
	if value != "" && !slices.Contains(choices, value) {
		d.reject(key, value, diag.Suggest(value, choices))
	}
}

func (d *decoder) language(key string, tag *string) {
	normal, ok := lang.Normalize(*tag)
	if !ok && *tag != "" {
		d.reject(key, *tag, "use a BCP 47 language tag, such as en, pt-BR or zh-Hans")
	}
	*tag = normal
}

func (d *decoder) iri(key, iri string) {
	if iri != "" && (!rdf.IsAbsolute(iri) || strings.ContainsAny(iri, " <>\"{}|\\^`\n\t")) {
		d.reject(key, iri, "give a whole IRI without angle brackets, such as https://example.org/ns#")
	}
}

func (d *decoder) date(key, date string) {
	for _, layout := range []string{"", "2006", "2006-01", time.DateOnly} {
		if _, err := time.Parse(layout, date); err == nil {
			return
		}
	}
	d.reject(key, date, "write a date as year, month and day: 2020-01-20")
}

func (d *decoder) colour(key, colour string) {
	if _, given := d.places[key]; given && !colourPattern.MatchString(colour) {
		d.reject(key, colour, `write a colour in hexadecimal and in quotes: "#1f5f8b"`)
	}
}

func (d *decoder) prefix(key, name string) {
	if !rdf.IsPrefixName(name) {
		d.reject(key, name, "a prefix starts with a letter, and goes on with letters, digits, - and _")
	}
}

// unique rejects a value that was seen before. Case is ignored, as values become paths.
func (d *decoder) unique(seen map[string]bool, key, value string) {
	if value != "" && seen[strings.ToLower(value)] {
		d.reject(key, value, "an earlier item has the same value")
	}
	seen[strings.ToLower(value)] = true
}

func (d *decoder) namespaces(c *Config) {
	for name, namespace := range c.Prefixes {
		d.prefix("prefixes."+name, name)
		d.iri("prefixes."+name, namespace)
	}
	seen := map[string]bool{}
	for i, v := range c.Vocabularies {
		d.iri(item("vocabularies", i, "namespace"), v.Namespace)
		d.unique(seen, item("vocabularies", i, "namespace"), v.Namespace)
		if v.Prefix != "" {
			d.prefix(item("vocabularies", i, "prefix"), v.Prefix)
			d.unique(seen, item("vocabularies", i, "prefix"), v.Prefix)
		}
	}
}

func (d *decoder) sections(sections []Section) {
	seen, pages := map[string]bool{}, map[string]bool{}
	for i, s := range sections {
		if s.ID != "" && !idPattern.MatchString(s.ID) {
			d.reject(item("sections", i, "id"), s.ID, "use letters, digits, dots and hyphens")
		}
		d.unique(seen, item("sections", i, "id"), s.ID)
		d.choice(item("sections", i, "order"), s.Order, "label", "name", "notation", "source")
		switch bare := (Section{At: s.At, ID: s.ID, Title: s.Title, Chapter: s.Chapter}); {
		case s.Chapter != "" && !reflect.DeepEqual(s, bare):
			d.reject(item("sections", i, "chapter"), s.Chapter, `a chapter has no terms; to open a section with a page, use "text"`)
		case s.Title+s.By+s.Chapter == "" && !d.problems.HasErrors():
			d.problems.Add(diag.Errorf(s.At, "config-value", "%s lacks its title", item("sections", i, "")).WithHint(`add a line "title: ..."`))
		}
		for key, page := range map[string]*string{"text": &sections[i].Text, "chapter": &sections[i].Chapter} {
			if *page = strings.TrimPrefix(*page, ContentDir+"/"); isMarkdown(*page) {
				*page = strings.TrimSuffix(*page, path.Ext(*page))
			}
			d.unique(pages, item("sections", i, key), *page)
		}
	}
}

func (d *decoder) releases(c *Config) {
	seen := map[string]bool{}
	var versions []string
	for i, r := range c.Releases {
		if r.Version != "" && !versionPattern.MatchString(r.Version) {
			d.reject(item("releases", i, "version"), r.Version, "use a date or a version number: 2020-01-20, 1.2")
		}
		d.unique(seen, item("releases", i, "version"), r.Version)
		versions = append(versions, r.Version)
	}
	for i := range c.Translations {
		t := &c.Translations[i]
		d.language(item("translations", i, "language"), &t.Language)
		if t.Release != "" && !slices.Contains(versions, t.Release) {
			d.reject(item("translations", i, "release"), t.Release, "name a version that is listed under releases")
		}
	}
}
