package hosting

import (
	"strings"
	"testing"
)

func TestFormat(t *testing.T) {
	for accept, want := range map[string]string{
		"":    "html",
		"*/*": "html",
		"text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8": "html",
		"image/png":                                                "html",
		"TEXT/Turtle ; charset=utf-8":                              "ttl",
		"*/*, text/turtle":                                         "ttl",
		"application/rdf+xml, text/html":                           "rdf",
		"text/html;q=0.5, text/turtle;q=0.51":                      "ttl",
		"text/html;q=0.5, text/turtle;q=0.500":                     "html",
		"text/html;q=0.09, text/turtle; Q=.1":                      "ttl",
		"text/html;q=0.999, text/turtle;q=1.0":                     "ttl",
		"text/turtle;q=0":                                          "html",
		"text/html;q=0, */*":                                       "ttl",
		"text/*;q=0.1, */*":                                        "rdf",
		"application/*, */*":                                       "rdf",
		"text/plain, application/n-triples;q=0.001":                "nt",
		`application/ld+json;profile="a b";q=0.9, text/html;q=0.8`: "jsonld",
		"text/turtles, application/json":                           "jsonld",
		strings.Repeat(" ", maxHeaderBytes) + "text/turtle":        "html",
	} {
		if got := formatChoice().best(accept).value; got != want {
			t.Errorf("%q gives %s, want %s", accept, got, want)
		}
	}
}

func TestLanguage(t *testing.T) {
	const many = "en de fr fr-CA nb pt-BR sr-Latn zh-Hans zh-Hant"
	for _, c := range []struct{ tags, header, want string }{
		{many, "", "en"},
		{many, "ja", "en"},
		{many, "fr, de", "fr"},
		{many, "fr;q=0.8, de;q=0.9", "de"},
		{many, "ja, de-AT;q=0.7, en;q=0.3", "de"},
		{many, "FR-ca", "fr-CA"},
		{many, "fr-BE", "fr"},
		{many, "fry", "en"},
		{many, "pt", "pt-BR"},
		{many, "pt-PT", "pt-BR"},
		{many, "no", "nb"},
		{many, "sr", "sr-Latn"},
		{many, "zh-CN", "zh-Hans"},
		{many, "zh-TW, zh;q=0.9", "zh-Hant"},
		{many, "zh-Hant-HK", "zh-Hant"},
		{many, "fr;q=0", "en"},
		{many, "en;q=0, *", "de"},
		{many, "*, fr;q=0.5", "en"},
		{"en zh-CN zh-TW", "zh-HK", "zh-TW"},
		{"en zh-CN zh-TW", "zh-Hans", "zh-CN"},
		{"en zh", "zh-TW", "zh"},
		{"de en-GB", "en-US", "en-GB"},
	} {
		if got := languageChoice(strings.Fields(c.tags)).best(c.header).value; got != c.want {
			t.Errorf("of %s, %q gives %s, want %s", c.tags, c.header, got, c.want)
		}
	}
}
