package sitegen_test

import (
	"net/http"
	"net/url"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting/hosttest"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

const hostedProject = `
-- dcdocs.yaml --
base_url: BASE/
language: en
languages: [fr, pt-BR]
vocabularies:
  - {prefix: shoe, namespace: "BASE/shoes/"}
  - {prefix: hat, namespace: "BASE/hats#"}
releases:
  - {version: "1", files: [old.ttl]}
hosting:
  rules: [apache, nginx, netlify]
  paths:
    - {path: id/hats, vocabulary: hat}
    - {path: "urn:example:shoes:", vocabulary: shoe}
-- vocab/clothes.ttl --
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> .
<BASE/shoes/Boot> a rdfs:Class ; rdfs:label "Boot"@en .
<BASE/shoes/boot> a rdfs:Class ; rdfs:label "Small boot"@en .
<BASE/shoes/Été> a rdfs:Class ; rdfs:label "Summer shoe"@en .
<BASE/hats#Cap> a rdfs:Class ; rdfs:label "Cap"@en .
foaf:Person a rdfs:Class ; rdfs:label "Person"@en .
-- old.ttl --
<BASE/shoes/Clog> a <http://www.w3.org/2000/01/rdf-schema#Class> .
`

const (
	browserAccept = "text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8"
	pageType      = "text/html; charset=utf-8"
	turtleType    = "text/turtle; charset=utf-8"
)

// hostAnswers is what every host with rules must answer. In a target, "~" stands for a name's
// suffix. The media type is that of the file that the request ends at.
var hostAnswers = []struct {
	address, accept, language string
	status                    int
	target, mediaType         string
}{
	{"terms/shoe/Boot", "", "", 303, "terms/shoe/Boot.html", pageType},
	{"terms/shoe/Boot", browserAccept, "fr-CA,fr;q=0.9,en;q=0.8", 303, "fr/terms/shoe/Boot.html", pageType},
	{"terms/shoe/Boot", "*/*", "fr;q=0.2, pt;q=0.7, ja", 303, "pt-BR/terms/shoe/Boot.html", pageType},
	{"terms/shoe/Boot", "image/png", "ja, fr;q=0", 303, "terms/shoe/Boot.html", pageType},
	{"terms/shoe/Boot", "text/turtle", "fr", 303, "terms/shoe/Boot.ttl", turtleType},
	{"terms/shoe/Boot", "text/html;q=0.4, application/ld+json;q=0.45", "", 303, "terms/shoe/Boot.jsonld", "application/ld+json"},
	{"terms/shoe/Boot", "text/turtle;q=0.1, application/rdf+xml", "", 303, "downloads/shoe.rdf", "application/rdf+xml"},
	{"terms/shoe/Boot", "application/n-triples, */*", "", 303, "downloads/shoe.nt", "application/n-triples"},
	{"terms/shoe/Boot", "text/html;q=0, */*", "", 303, "terms/shoe/Boot.ttl", turtleType},
	{"terms/shoe/Boot?a=b", "", "", 303, "terms/shoe/Boot.html", pageType},
	{"terms/shoe/boot", "text/turtle", "", 303, "terms/shoe/boot~.ttl", turtleType},
	{"terms/shoe/Clog", "text/turtle", "fr", 303, "fr/terms/shoe/Clog.html", pageType},
	{"terms/shoe", "", "fr", 303, "fr/terms/shoe.html", pageType},
	{"terms/shoe/", "text/turtle", "", 303, "downloads/shoe.ttl", turtleType},
	{"terms/foaf/Person", "application/rdf+xml", "", 303, "downloads/all.rdf", "application/rdf+xml"},

	{"shoes/Boot", browserAccept, "fr", 303, "fr/terms/shoe/Boot.html", pageType},
	{"shoes/boot", browserAccept, "", 303, "terms/shoe/boot~.html", pageType},
	{"shoes/%C3%89t%C3%A9", "text/turtle", "", 303, "terms/shoe/Été.ttl", turtleType},
	{"shoes/Clog", "", "", 303, "terms/shoe/Clog.html", pageType},
	{"shoes/", "application/ld+json", "", 303, "downloads/shoe.jsonld", "application/ld+json"},
	{"shoes", "", "", 303, "terms/shoe.html", pageType},
	{"hats", browserAccept, "pt-PT", 303, "pt-BR/terms/hat.html", pageType},
	{"hats", "text/turtle", "", 303, "downloads/hat.ttl", turtleType},
	{"id/hats/Cap", "", "fr", 303, "fr/terms/hat/Cap.html", pageType},
	{"id/hats", "application/rdf+xml", "", 303, "downloads/hat.rdf", "application/rdf+xml"},
	{"urn:example:shoes:Boot", "", "fr", 303, "fr/terms/shoe/Boot.html", pageType},

	{"", "text/turtle", "fr", 200, "", pageType},
	{"fr/", "", "", 200, "", pageType},
	{"fr", "", "", 301, "fr/", pageType},
	{"terms/shoe/Boot.html", "text/turtle", "fr", 200, "", pageType},
	{"downloads/terms.csv", "", "", 200, "", "text/csv; charset=utf-8"},
	{"terms.json", "", "", 200, "", "application/json"},

	{"terms/shoe/Sandal", "", "", 404, "", pageType},
	{"terms/shoe/BOOT", "", "", 404, "", pageType},
	{"shoes/Cap", "", "", 404, "", pageType},
	{"downloads/", "", "", 404, "", pageType},
	{"nginx.conf", "", "", 404, "", pageType},
	{".htaccess", "", "", 404, "", pageType},
	{"_redirects", "", "", 404, "", pageType},
	{".dcdocs-manifest", "", "", 404, "", pageType},
	{"dcdocs.yaml", "", "", 404, "", pageType},
}

func TestEveryHostGivesTheSameAnswers(t *testing.T) {
	for name, base := range map[string]string{"root": "", "sub-path": "/my/vocabulary"} {
		t.Run(name, func(t *testing.T) {
			options := serveFolder(testkit.Folder(t, strings.ReplaceAll(hostedProject, "BASE", "https://example.org"+base)))
			options.NoWatch = true
			root := filepath.Join(hosttest.Root(t), "www")
			built := filepath.Join(root, filepath.FromSlash(base))
			if result, err := sitegen.Build(t.Context(), sitegen.BuildOptions{Input: options.Input, Output: built}); err != nil {
				t.Fatal(err, result.Problems)
			}
			t.Run("dcdocs", func(t *testing.T) { checkHost(t, strings.TrimSuffix(startServing(t, options), base+"/"), base+"/") })
			t.Run("apache", func(t *testing.T) { checkHost(t, hosttest.Apache(t, root), base+"/") })
			t.Run("nginx", func(t *testing.T) {
				checkHost(t, hosttest.Nginx(t, root, filepath.Join(built, "nginx.conf")), base+"/")
			})
		})
	}
}

func checkHost(t *testing.T, host, base string) {
	suffix := regexp.MustCompile(`~[0-9a-f]+`)
	for _, want := range hostAnswers {
		got := hosttest.Request(t, "GET", host+base+want.address, "Accept", want.accept, "Accept-Language", want.language)
		location, _ := url.PathUnescape(suffix.ReplaceAllString(got.Location, "~"))
		if got.Status != want.status || want.target != "" && location != base+want.target {
			t.Errorf("%v: got %d %s", want, got.Status, got.Location)
			continue
		}
		if got.Status == http.StatusSeeOther && (strings.ReplaceAll(got.Header.Get("Vary"), " ", "") != "Accept,Accept-Language" || got.Header.Get("Access-Control-Allow-Origin") != "*") {
			t.Errorf("%v: the redirect has %v", want, got.Header)
		}
		if got.Location != "" {
			if got = hosttest.Request(t, "GET", host+got.Location); got.Status != http.StatusOK {
				t.Errorf("%v: the target gives %d", want, got.Status)
			}
		}
		isShared := got.Header.Get("Access-Control-Allow-Origin") == "*"
		if got.Header.Get("Content-Type") != want.mediaType || isShared == (want.mediaType == pageType) || got.Header.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%v: the file has %v", want, got.Header)
		}
		if got.Status == http.StatusNotFound && !strings.Contains(got.Body, "Page not found") {
			t.Errorf("%v: got the host's own page for what is missing", want)
		}
	}
	preflight := hosttest.Request(t, "OPTIONS", host+base+"shoes/Boot")
	if preflight.Status != http.StatusNoContent || preflight.Header.Get("Access-Control-Allow-Origin") != "*" ||
		!strings.Contains(preflight.Header.Get("Access-Control-Allow-Headers"), "Accept") {
		t.Errorf("a preflight request gives %+v", preflight)
	}
	if base != "/" {
		if got := hosttest.Request(t, "GET", host+strings.TrimSuffix(base, "/")); got.Location != base {
			t.Errorf("the base path without its slash gives %d %s", got.Status, got.Location)
		}
	}
}
