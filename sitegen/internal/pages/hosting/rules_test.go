package hosting

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting/hosttest"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// awkwardNames clash, are illegal on Windows, or mean something in a server's configuration.
var awkwardNames = []string{
	"Book", "book", "BOOK", "été", "%E6%9C%AC", "v1.2", "a/b", "a:b", "a+b", "aux", "index", "print", "Terms", "fr", "x.ttl", ".hidden",
	"$1", "$%7Buri%7D", "a;b,c", "it's", "a%22b%20%5C", "100%25", "(a)*", "a%3Fb", "a%23b",
}

// onEachHost serves a map's site, below its base path, from Apache and from nginx.
func onEachHost(t *testing.T, m *Map, test func(t *testing.T, server string)) {
	root := hosttest.Root(t)
	dir := filepath.Join(root, filepath.FromSlash(m.BasePath()))
	writeSite(t, m, dir)
	t.Run("apache", func(t *testing.T) { test(t, hosttest.Apache(t, root)) })
	t.Run("nginx", func(t *testing.T) { test(t, hosttest.Nginx(t, root, filepath.Join(dir, nginxFile))) })
}

func agree(t *testing.T, m *Map, server, address, accept, language string) {
	t.Helper()
	target, found := m.Redirect(address, accept, language)
	got := hosttest.Request(t, http.MethodGet, server+route.Escape(m.BasePath()+address), "Accept", accept, "Accept-Language", language)
	location, _ := url.PathUnescape(got.Location)
	if found != (got.Status == http.StatusSeeOther) || got.Status >= 500 ||
		found && (location != m.BasePath()+target || strings.ContainsFunc(got.Location, func(r rune) bool { return r <= ' ' || r > '~' })) {
		t.Errorf("%q with %q and %q gives %d %s, want %q", address, accept, language, got.Status, got.Location, target)
	}
}

func TestRulesFindWhatTheTableDoes(t *testing.T) {
	for name, c := range map[string]struct{ base, namespace string }{
		"slash":        {"https://example.org/", "ns/"},
		"hash":         {"https://example.org/", "ns#"},
		"root":         {"https://example.org/", ""},
		"own folder":   {"https://example.org/v/", "terms/ex/"},
		"no delimiter": {"https://example.org/", "id-"},
		"awkward base": {"https://example.org/caf%C3%A9%20$1/", "n$'s;/"},
	} {
		t.Run(name, func(t *testing.T) {
			in := inputOf(t, c.base, c.base+c.namespace, awkwardNames...)
			old := graphOf(t, c.base+c.namespace, "Gone")
			in.Removed, in.Routes = []*termgraph.Term{old.Terms[0]}, route.New(in.Graph, []route.Removed{{Term: old.Terms[0], Graph: old}})
			in.Config.Paths = []project.HostingPath{{Path: "purl", Vocabulary: "ex"}, {Path: "urn:ex:", Vocabulary: "ex"}}
			m := mapOf(t, in)
			addresses := m.exactAddresses()
			for _, prefix := range []string{strings.TrimSuffix(c.namespace, "#"), "purl/", "urn:ex:", "terms/ex/"} {
				for _, name := range append(slices.Clone(awkwardNames), "Gone", "missing", "Book/more", "") {
					name, _ = url.PathUnescape(name)
					addresses = append(addresses, prefix+name)
					if _, found := m.find(prefix + name); !found && prefix == "purl/" && name != "missing" && name != "Book/more" {
						t.Errorf("%s leads nowhere", prefix+name)
					}
				}
			}
			onEachHost(t, m, func(t *testing.T, server string) {
				for _, address := range addresses {
					for _, accept := range []string{"", "text/turtle", "application/rdf+xml"} {
						agree(t, m, server, address, accept, "fr")
					}
				}
			})
		})
	}
}

func TestRulesNegotiateAsTheTableDoes(t *testing.T) {
	in := inputOf(t, "", "http://purl.org/ex/", "Book")
	in.Languages = strings.Fields("en de fr fr-CA nb pt-BR zh-Hans zh-Hant")
	m := mapOf(t, in)
	types := strings.Fields(`text/html application/xhtml+xml text/turtle TEXT/TURTLE text/turtles application/rdf+xml application/n-triples
		application/ld+json application/json image/png text/* application/* */* * $1 %{HTTP_HOST} "`)
	tags := strings.Fields("en en-US de DE-at fr fr-ca fr-CA-x-y fr-cax fry no pt pt-PT zh zh-TW zh-Hant-HK zh-CN ja * x- ../")
	qualities := []string{"", "", ";q=1", ";q=0", ";q=0.0", ";q=0.5", "; q=0.50", ";Q=0.501", ";q=.51", " ;q=0.05", ";q=0.9", ";q=0.899",
		";q=0.001", ";level=1;q=0.3", ";q=0.2;q=0.8", ";q=", ";q=x", ";q=-1", ";faq=0", ";"}
	onEachHost(t, m, func(t *testing.T, server string) {
		random := rand.New(rand.NewPCG(1, 2))
		header := func(names []string) string {
			var items []string
			for range random.IntN(7) {
				items = append(items, names[random.IntN(len(names))]+qualities[random.IntN(len(qualities))])
			}
			return strings.Join(items, []string{",", ", ", " ,,\t"}[random.IntN(3)])
		}
		for range 500 {
			agree(t, m, server, "terms/ex/Book", header(types), "")
			agree(t, m, server, "terms/ex", "", header(tags))
		}
		agree(t, m, server, "terms/ex", "", strings.Repeat("de;q=.1,", 120)+"fr;q=.2,"+strings.Repeat("de;q=.1,", 500)+"nb")
	})
}

func TestRulesTakeManyLanguages(t *testing.T) {
	in := inputOf(t, "", "http://purl.org/ex/", "Book")
	for i := range 250 {
		in.Languages = append(in.Languages, fmt.Sprintf("q%c%c", 'a'+i/26, 'a'+i%26)) // for private use
	}
	m := mapOf(t, in)
	onEachHost(t, m, func(t *testing.T, server string) {
		agree(t, m, server, "terms/ex/Book", "", "fr;q=0.1, *;q=0.2, qjp;q=0.3")
	})
}

func TestApacheRulesWorkInAnyFolder(t *testing.T) {
	root := hosttest.Root(t)
	writeSite(t, mapOf(t, inputOf(t, "", "http://purl.org/ex/", "Book")), filepath.Join(root, "terms", "my site"))
	got := hosttest.Request(t, http.MethodGet, hosttest.Apache(t, root)+"/terms/my%20site/terms/ex/Book", "Accept", "text/turtle")
	if got.Location != "/terms/my%20site/terms/ex/Book.ttl" {
		t.Errorf("got %d %s", got.Status, got.Location)
	}
}
