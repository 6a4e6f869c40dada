package project

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/sources"
)

// Config is dcdocs.yaml. Every key is optional, and paths start from the file's folder. A field
// named At holds the place of its mapping in the file.
type Config struct {
	Format       int               `yaml:"format"`
	Title        string            `yaml:"title"`
	Description  string            `yaml:"description"`
	Language     string            `yaml:"language"`
	Languages    []string          `yaml:"languages"`
	BaseURL      string            `yaml:"base_url"` // ends in "/" once loaded
	Output       string            `yaml:"output"`
	Sources      []string          `yaml:"sources"`
	Tables       []sources.Mapping `yaml:"tables"`
	Annotations  []string          `yaml:"annotations"`
	Imports      []string          `yaml:"imports"`
	BaseIRI      string            `yaml:"base_iri"`
	LinkBase     string            `yaml:"link_base"`
	Contexts     map[string]string `yaml:"contexts"`
	Prefixes     map[string]string `yaml:"prefixes"`
	Vocabularies []Vocabulary      `yaml:"vocabularies"`
	Document     Document          `yaml:"document"`
	Sections     []Section         `yaml:"sections"`
	Fields       []Field           `yaml:"fields"`
	ShowCodes    bool              `yaml:"show_codes"`
	RemoteImages bool              `yaml:"remote_images"`
	PageSize     int               `yaml:"page_size"`
	Omit         []string          `yaml:"omit"`
	Translations []Translation     `yaml:"translations"`
	Releases     []Release         `yaml:"releases"`
	Theme        Theme             `yaml:"theme"`
	Hosting      Hosting           `yaml:"hosting"`
	Anchors      []Redirect        `yaml:"anchors"`
	Redirects    []Redirect        `yaml:"redirects"`
	Waivers      []Waiver          `yaml:"waivers"`
}

// The parts of a site that a project may leave out.
const (
	TermFiles    = "term-files"
	Snippets     = "snippets"
	Statements   = "statements"
	Diagrams     = "diagrams"
	PrintEdition = "print"
)

// Omits reports whether a part of the site is left out.
func (c *Config) Omits(part string) bool { return slices.Contains(c.Omit, part) }

// Vocabulary declares a namespace to be the project's own.
type Vocabulary struct {
	At        diag.Position
	Namespace string `yaml:"namespace" required:"true"`
	Prefix    string `yaml:"prefix"`
}

// Document is the specification's header. What is left out comes from the vocabulary's own
// description.
type Document struct {
	Creators   []string `yaml:"creators"`
	Publisher  string   `yaml:"publisher"`
	Identifier string   `yaml:"identifier"`
	Version    string   `yaml:"version"`
	Issued     string   `yaml:"issued"`
	Latest     string   `yaml:"latest"`
	Previous   string   `yaml:"previous"`
	Status     string   `yaml:"status"`
	License    string   `yaml:"license"`
	CiteAs     string   `yaml:"cite_as"`
}

// Section chooses the terms of one part of the specification.
type Section struct {
	At        diag.Position
	ID        string            `yaml:"id"`
	Title     string            `yaml:"title"`
	Namespace string            `yaml:"namespace"` // an IRI or a prefix
	Kinds     []string          `yaml:"kinds"`
	Scheme    string            `yaml:"scheme"`
	Ontology  string            `yaml:"ontology"`
	Under     []string          `yaml:"under"`
	Where     map[string]string `yaml:"where"`
	Terms     []string          `yaml:"terms"`
	By        string            `yaml:"by"`
	Order     string            `yaml:"order"`
	Text      string            `yaml:"text"` // a page's name once loaded, as is Chapter
	Chapter   string            `yaml:"chapter"`
}

// Field says what some predicates mean, and how they are shown.
type Field struct {
	At         diag.Position
	Predicates []string `yaml:"predicates" required:"true"` // or the keys of fields
	Role       string   `yaml:"role"`
	Title      string   `yaml:"title"`
	Before     string   `yaml:"before"`
	Display    string   `yaml:"display"`
}

// Translation says what translation files cannot say about themselves.
type Translation struct {
	At       diag.Position
	Files    []string `yaml:"files" required:"true"` // expanded to files once loaded
	Language string   `yaml:"language"`
	Release  string   `yaml:"release"` // the version that they were translated from
	Prefix   string   `yaml:"prefix"`  // the vocabulary that their bare names belong to
	Credit   string   `yaml:"credit"`
	Origin   string   `yaml:"origin"`
}

// Release is an earlier release. Releases are listed oldest first once loaded.
type Release struct {
	At      diag.Position
	Version string   `yaml:"version" required:"true"` // a date or a version number
	Files   []string `yaml:"files" required:"true"`   // expanded to files once loaded
	Excerpt bool     `yaml:"excerpt"`
}

// Theme adjusts the look without touching a template.
type Theme struct {
	Logo       string `yaml:"logo"` // a file in static/
	Accent     string `yaml:"accent"`
	AccentDark string `yaml:"accent_dark"`
	Links      []Link `yaml:"links"`
	Footer     string `yaml:"footer"` // Markdown
}

// Link is an entry of the site's navigation.
type Link struct {
	At    diag.Position
	Title string `yaml:"title" required:"true"`
	URL   string `yaml:"url" required:"true"`
}

// Hosting configures how addresses resolve.
type Hosting struct {
	Rules []string      `yaml:"rules"` // of "apache", "nginx", "netlify" and "w3id"
	Paths []HostingPath `yaml:"paths"`
}

// HasHostRules reports whether there are rules for the site's own host, which w3id is not.
func (h Hosting) HasHostRules() bool {
	return slices.ContainsFunc(h.Rules, func(host string) bool { return host != "w3id" })
}

// HostingPath maps a further path, under the site's root, onto a vocabulary.
type HostingPath struct {
	At         diag.Position
	Path       string `yaml:"path" required:"true"`
	Vocabulary string `yaml:"vocabulary" required:"true"` // a prefix or a namespace
}

// Waiver accepts a finding.
type Waiver struct {
	At     diag.Position
	Code   string   `yaml:"code" required:"true"`
	Terms  []string `yaml:"terms"` // IRIs or prefixed names; none means every finding of the code
	Reason string   `yaml:"reason" required:"true"`
}
