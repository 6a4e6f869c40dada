package known

import "testing"

func TestNames(t *testing.T) {
	for iri, want := range map[string]string{
		"http://xmlns.com/foaf/0.1/mbox": "Email", "http://xmlns.com/foaf/0.1/isPrimaryTopicOf": "Is primary topic of",
		"http://purl.obolibrary.org/obo/IAO_0000117": "Term editor", "http://purl.obolibrary.org/obo/GO_0000001": "",
		"https://creativecommons.org/licenses/by/4.0/deed.en_US": "CC BY 4.0", "http://creativecommons.org/licenses/by-nc-sa/3.0/de/": "CC BY-NC-SA 3.0 DE",
		"https://creativecommons.org/publicdomain/zero/1.0/": "CC0 1.0", "https://opensource.org/licenses/MIT": "MIT",
		"https://example.org/creativecommons.org/licenses/by/4.0/": "", "https://example.org/shortLabel": "", "": "",
	} {
		if got := Name(iri); got != want {
			t.Errorf("%s is called %q, want %q", iri, got, want)
		}
	}
}

func TestWords(t *testing.T) {
	for name, want := range map[string]string{
		"shortLabel": "short label", "hasURLPattern": "has URL pattern", "created_by": "created by",
		"FormalOrganization": "formal organization", "iso3166Code": "iso3166 code", "größeInMetern": "größe in metern",
		"P123": "", "RO_0001900": "", "": "",
	} {
		if got := Words("https://example.org/" + name); got != want {
			t.Errorf("%s reads %q, want %q", name, got, want)
		}
	}
}
