package route

import (
	"regexp"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/graphs"
)

func tableOf(t *testing.T, turtle string) (*Table, func(name string) *termgraph.Term) {
	g := termgraph.Build(graphs.Turtle(t, turtle), termgraph.Options{})
	return New(g, nil), func(name string) *termgraph.Term { return g.Find(name, "") }
}

func TestPathsArePortableAndTheEarliestTermKeepsThePlainOne(t *testing.T) {
	routes, term := tableOf(t, `:Book a owl:Class . :book a rdf:Property ; dcterms:issued "2001" . :con a owl:Class . :index a owl:Class .
		:a.ttl a owl:Class . :caf%C3%A9 a owl:Class . :a:b a owl:Class .`)
	for name, want := range map[string]string{
		"book": "book", "Book": "Book~[0-9a-f]{6}", "con": "con~[0-9a-f]{6}", "index": "index~[0-9a-f]{6}",
		"a.ttl": "a-ttl~[0-9a-f]{6}", "caf%C3%A9": "café", "example:a:b": "a-b~[0-9a-f]{6}",
	} {
		if got := routes.TermPage(term(name)); !regexp.MustCompile("^terms/example/" + want + `\.html$`).MatchString(got) {
			t.Errorf("%s is at %s", name, got)
		}
	}
}

func TestAddingATermToAClashMovesNoPage(t *testing.T) {
	const two = `:AB a owl:Class . :ab a owl:Class .`
	before, termBefore := tableOf(t, two)
	after, termAfter := tableOf(t, two+":Ab a owl:Class .")
	for _, name := range []string{"AB", "ab"} {
		if was, is := before.TermPage(termBefore(name)), after.TermPage(termAfter(name)); was != is {
			t.Errorf("%s moved to %s", was, is)
		}
	}
}

func TestTermsHaveFirstPickOfAnchors(t *testing.T) {
	routes, term := tableOf(t, `:title a rdf:Property ; rdfs:label "t" . :index a owl:Class ; rdfs:label "i" . dcterms:title a rdf:Property .`)
	for got, want := range map[string]string{
		routes.Anchor(term("example:title")): "title", routes.Anchor(term("dcterms:title")): "dcterms:title",
		routes.Landmark("index"): "index_", routes.Landmark("key"): "key", routes.SectionAnchor("a"): "section-a",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestPathsAndLinks(t *testing.T) {
	routes, _ := tableOf(t, `:a a owl:Class .`)
	for _, c := range [][2]string{
		{Part("a.b/c.html", 1), "a.b/c.html"}, {Part("a.b/c.html", 12), "a.b/c~p12.html"}, {Root("fr/terms/a.html"), "../../"},
		{Escape(`terms/é &"#.html`), "terms/%C3%A9%20%26%22%23.html"}, {Fragment("http://a/b#c d"), "#http://a/b%23c%20d"},
		{Page("guide/index"), "pages/guide/index.html"}, {Release("1.0"), "releases/1.0/index.html"},
		{routes.LanguageRoot("en"), ""}, {routes.LanguageRoot("pt-BR"), "pt-BR/"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
