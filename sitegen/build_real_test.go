package sitegen_test

import (
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/built"
)

// published gives, for each real vocabulary, its prefix and how many terms lie in its namespace.
var published = map[string]struct {
	prefix string
	terms  int
}{
	"activitystreams2.owl": {"as", 124}, "cidoc-crm-7.1.3.rdf": {"cidoc-crm", 385}, "dcat-ap-3.0.1-shacl.ttl": {"dcat-ap", 33},
	"dcat3.jsonld": {"dcat", 52}, "dcat3.ttl": {"dcat", 52}, "doap.rdf": {"doap", 56}, "foaf.rdf": {"foaf", 75},
	"gnd-geographic-area-code.rdf": {"gnd-gac", 357}, "hcrt.ttl": {"hcrt", 27}, "iao.owl": {"iao", 283}, "locn.nt": {"locn", 17},
	"om-2.0.rdf": {"om", 2508}, "openwemi.ttl": {"openwemi", 20}, "org.ttl": {"org", 45}, "pizza.owl": {"pizza", 112},
	"prov-o.ttl": {"prov", 95}, "schemaorg-30.0.ttl": {"schema", 2987}, "skos.rdf": {"skos", 32}, "sosa.ttl": {"sosa", 36}, "ssn.ttl": {"ssn", 21},
}

func readGraph(t *testing.T, paths ...string) *rdf.Graph {
	t.Helper()
	b := rdf.NewBuilder()
	for _, path := range paths {
		if problems := syntax.ReadFile(b, path, syntax.Options{}); problems.HasErrors() {
			t.Fatal(problems)
		}
	}
	return b.Graph()
}

func TestPublishedVocabularies(t *testing.T) {
	for name, want := range published {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if want.terms > 50 {
				testkit.Slow(t, "it reads a large site back")
			}
			source := testkit.Shared(t, "vocabularies/"+name)
			s := buildSite(t, source)
			own := slices.DeleteFunc(slices.Clone(s.Terms), func(term built.Term) bool { return !strings.HasPrefix(term.Page, "terms/"+want.prefix+"/") })
			same(t, len(own), want.terms)
			same(t, s.Page("index.html").Texts("#vocabularies .whole"), []string{want.prefix})
			g := readGraph(t, source)
			checkDownloads(t, s, g, "all", want.prefix, "multilingual")
			checkEverythingShows(t, s, g)
		})
	}
}

func TestOfficialReleases(t *testing.T) {
	for release, terms := range map[string]int{"2003-03-24": 85, "2005-06-13": 95, "2008-01-14": 124, "2010-10-11": 127, "2012-06-14": 127, "2020-01-20": 129, "2020-02-faulty": 98} {
		t.Run(release, func(t *testing.T) {
			t.Parallel()
			files, _ := filepath.Glob(filepath.Join(testkit.Shared(t, "dcmi/official/"+release), "d*"))
			s := buildSite(t, files...)
			same(t, len(s.Terms), terms)
			g := readGraph(t, files...)
			checkDownloads(t, s, g, "all")
			checkEverythingShows(t, s, g)
		})
	}
}

// checkDownloads relies on our readers, which package syntax holds against rapper on these files.
func checkDownloads(t *testing.T, s *built.Site, want *rdf.Graph, names ...string) {
	t.Helper()
	for _, name := range names {
		for _, format := range syntax.Writable() {
			if file := "downloads/" + name + "." + string(format); !rdf.Isomorphic(readGraph(t, s.Path(file)), want) {
				t.Errorf("%s is not the source's graph", file)
			}
		}
	}
}

func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, text)
}

// checkEverythingShows requires each literal and link of each term on the term's page in some
// language, not counting the Turtle there.
func checkEverythingShows(t *testing.T, s *built.Site, g *rdf.Graph) {
	t.Helper()
	pageOf, files := map[string]string{}, map[string]bool{}
	for _, file := range s.Files {
		files[file] = true
	}
	for _, term := range s.Terms {
		pageOf[term.IRI] = term.Page
	}
	for _, term := range s.Terms {
		var text, links strings.Builder
		pages := []string{term.Page}
		for n := 2; files[route.Part(term.Page, n)]; n++ {
			pages = append(pages, route.Part(term.Page, n))
		}
		for _, language := range s.Languages[1:] {
			pages = append(pages, language+"/"+term.Page)
		}
		for _, page := range pages {
			main := s.Page(page).One("main")
			for child := range main.ChildNodes() {
				if node := (built.Node{Node: child}); child.Data != "pre" && node.Attribute("class") != "snippets" {
					text.WriteString(letters(node.Text()))
					links.WriteString(strings.Join(hrefs(node), " ") + " ")
				}
			}
		}
		for _, statement := range g.About(g.Lookup(term.IRI)) {
			object, shown := g.Term(statement.O), true
			switch href, _ := richtext.Href(object.Value); {
			case object.Kind == rdf.Literal:
				shown = strings.Contains(text.String(), letters(object.Value)) || strings.Contains(text.String(), letters(richtext.Plain(object.Value, object.Datatype)))
			case object.Kind == rdf.Blank || g.Value(statement.P) == rdf.Type && pageOf[object.Value] == "":
			case pageOf[object.Value] != "":
				shown = strings.Contains(links.String(), url.PathEscape(filepath.Base(pageOf[object.Value]))) || g.Value(statement.P) == rdf.Type
			case len(g.About(statement.O)) == 0:
				shown = strings.Contains(links.String(), href)
			}
			if !shown {
				t.Errorf("%s does not show %s %.200q", term.Page, g.Value(statement.P), object.Value)
			}
		}
	}
}

func TestFilesAsSavedGiveTheSameSite(t *testing.T) {
	files := map[string]string{
		"dcdocs.yaml":       "title: Café\ndescription: |\n  Crème\n  brûlée\n",
		"vocab/v.ttl":       testkit.Prelude + ":a a owl:Class ; rdfs:comment \"\"\"Déjà\nvu, à côté\"\"\"@fr .\n",
		"content/guide.md":  "# Été\n\nUn thé\nà côté.\n",
		"static/custom.css": "p::after { content: \"é à côté\" }\n",
	}
	utf16 := func(text string) string {
		encoded := []byte{0xff, 0xfe}
		for _, r := range text {
			encoded = append(encoded, byte(r), byte(r>>8))
		}
		return string(encoded)
	}
	latin1 := func(text string) string {
		var encoded []byte
		for _, r := range text {
			encoded = append(encoded, byte(r))
		}
		return string(encoded)
	}
	output := t.TempDir()
	for i, save := range []func(string) string{
		strings.Clone, utf16, latin1, func(text string) string { return "\ufeff" + text },
		strings.NewReplacer("\n", "\r\n").Replace, strings.NewReplacer("\n", "\r").Replace,
	} {
		dir := t.TempDir()
		for name, text := range files {
			testkit.WriteFile(t, filepath.Join(dir, name), save(text))
		}
		result, err := sitegen.Build(t.Context(), sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}, Output: output})
		if guessed := len(result.Problems) > 0; err != nil || i > 0 && result.Written > 0 || guessed != (i == 2) {
			t.Errorf("form %d: %d files differ; %v %+v", i, result.Written, err, result.Problems)
		}
	}
}
