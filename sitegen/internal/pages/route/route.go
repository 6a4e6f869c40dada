// Package route names every file and anchor of a site; nothing else builds one.
//
// Paths are file paths with slashes. Those of pages start from a language's root, which
// [Table.LanguageRoot] gives, and all others from the site's root. [Escape] makes a link of one.
// Names come from IRIs alone, never from labels, so they are the same in every language.
package route

import (
	"path"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// Pages that every language has.
const (
	Specification = "index.html"
	Print         = "print.html"
	Alphabet      = "a-z.html"
	Hierarchy     = "hierarchy.html"
	Translations  = "translations.html"
	Pages         = "pages.html"
	Releases      = "releases/index.html"
	NotFound      = "404.html"
)

// Files that the site has once.
const (
	TermList = "terms.json"
	Sitemap  = "sitemap.xml"
	Context  = "downloads/context.jsonld"
	TermCSV  = "downloads/terms.csv"
	NoJekyll = ".nojekyll"
)

// Folders, with their slash.
const (
	TermsDir     = "terms/"
	DownloadsDir = "downloads/"
	AssetsDir    = "assets/"
)

// Page returns the path of one of the project's Markdown pages.
func Page(name string) string {
	parts := strings.Split(name, "/")
	for i, part := range parts {
		if slug, regular := fileName(part); !regular && part != "index" {
			parts[i] = withSuffix(slug, part)
		}
	}
	return "pages/" + strings.Join(parts, "/") + ".html"
}

// Attachment returns the path of a file that lies beside the Markdown pages. The site has it once.
func Attachment(name string) string { return path.Join(path.Dir(Page(name)), path.Base(name)) }

// Part returns the path of the n'th part of a long page; the first is the page itself.
func Part(page string, n int) string {
	if n <= 1 {
		return page
	}
	dot := strings.LastIndexByte(page, '.')
	return page[:dot] + "~p" + strconv.Itoa(n) + page[dot:]
}

// SectionList returns the path of the list of a section's terms, in a large vocabulary.
func SectionList(id string) string { return "sections/" + pathSegment(id) + ".html" }

// Release returns the path of an earlier release's frozen specification.
func Release(version string) string { return releaseDir(version) + Specification }

// ReleaseChanges returns the path of the changes that a release made.
func ReleaseChanges(version string) string { return releaseDir(version) + "changes.html" }

// ReleaseDownload returns the path of an earlier release's statements.
func ReleaseDownload(version, extension string) string { return releaseDir(version) + All(extension) }

func releaseDir(version string) string { return "releases/" + pathSegment(version) + "/" }

// All returns the path of every source statement.
func All(extension string) string { return DownloadsDir + "all." + extension }

// Multilingual returns the path of every source statement and current translation.
func Multilingual(extension string) string { return DownloadsDir + "multilingual." + extension }

// Catalog returns the path of a language's translations as a PO file.
func Catalog(tag string) string { return DownloadsDir + "translations/" + tag + ".po" }

// Asset returns the path of a file of static/.
func Asset(name string) string { return AssetsDir + name }

// SearchDir returns the folder of a language's search index.
func SearchDir(tag string) string { return AssetsDir + "search/" + tag + "/" }

// TreeDir returns the folder of a language's navigation tree.
func TreeDir(tag string) string { return AssetsDir + "tree/" + tag + "/" }

// AnchorsDir is the folder of the scripts that lead from an anchor to a term's page.
const AnchorsDir = AssetsDir + "anchors/"

// Shard returns the name of the n'th script in a folder of generated scripts.
func Shard(n int) string { return strconv.Itoa(n) + ".js" }

// Root returns the relative link from a file to the folder that its path starts from.
func Root(file string) string { return strings.Repeat("../", strings.Count(file, "/")) }

// Table holds the paths and anchors that depend on a term graph.
type Table struct {
	Classes *Classes

	graph   *termgraph.Graph
	folders map[string]string // by namespace
	terms   []place           // by index
	removed map[*termgraph.Term]place
	anchors map[string]bool
	further map[string][]string // by anchor
}

type place struct {
	page   string
	anchor string
}

// Removed is a term of an earlier release, or a record, which keeps its page.
type Removed struct {
	Term  *termgraph.Term
	Graph *termgraph.Graph
}

// New gives every term its path and anchor.
func New(g *termgraph.Graph, removed []Removed) *Table {
	t := &Table{graph: g, terms: make([]place, len(g.Terms)), removed: map[*termgraph.Term]place{}}
	t.nameFolders(removed)
	t.namePages(removed)
	t.nameAnchors()
	t.nameClasses()
	return t
}

// LanguageRoot returns what precedes the path of a page in a language: "" or "fr/".
func (t *Table) LanguageRoot(tag string) string {
	if tag == t.graph.Language {
		return ""
	}
	return tag + "/"
}

// Vocabulary returns a vocabulary's address without extension, which is also its terms' folder.
func (t *Table) Vocabulary(v *termgraph.Vocabulary) string { return TermsDir + t.folders[v.Namespace] }

// VocabularyPage returns the path of a vocabulary's page.
func (t *Table) VocabularyPage(v *termgraph.Vocabulary) string { return t.Vocabulary(v) + ".html" }

// Download returns the path of the statements of one of the project's own vocabularies.
func (t *Table) Download(v *termgraph.Vocabulary, extension string) string {
	return DownloadsDir + t.folders[v.Namespace] + "." + extension
}

func (t *Table) place(term *termgraph.Term) place {
	if term.Index >= 0 && term.Index < len(t.terms) && t.graph.Terms[term.Index] == term {
		return t.terms[term.Index]
	}
	return t.removed[term]
}

// TermPage returns the path of the page of a term, current or removed.
func (t *Table) TermPage(term *termgraph.Term) string { return t.place(term).page }

// Term returns a term's address without extension.
func (t *Table) Term(term *termgraph.Term) string {
	return strings.TrimSuffix(t.TermPage(term), ".html")
}

// TermData returns the path of a term's statements.
func (t *Table) TermData(term *termgraph.Term, extension string) string {
	return t.Term(term) + "." + extension
}

// Anchor returns the id that links to a term's entry use: its name, unless that was taken.
func (t *Table) Anchor(term *termgraph.Term) string { return t.place(term).anchor }

// IRIAnchor returns the id by which a term answers to its whole IRI.
func IRIAnchor(term *termgraph.Term) string { return withoutSpace(term.IRI) }

// Landmark returns the id of a part of a page that is no term, such as "bibliography". Terms have
// first pick, so it differs from name if a term is called that.
func (t *Table) Landmark(name string) string {
	for t.anchors[name] {
		name += "_"
	}
	return name
}

// SectionAnchor returns the id of a section of the specification.
func (t *Table) SectionAnchor(id string) string { return t.Landmark("section-" + id) }

// NameAnchor returns the id by which a term is found on its vocabulary's page.
func NameAnchor(term *termgraph.Term) string { return withoutSpace(term.Name) }
