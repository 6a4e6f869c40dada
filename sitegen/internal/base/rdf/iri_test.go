package rdf

import "testing"

func TestResolve(t *testing.T) {
	const rfc = "http://a/b/c/d;p?q"
	for _, c := range [][3]string{
		{rfc, "g", "http://a/b/c/g"}, {rfc, "./g/.", "http://a/b/c/g/"}, {rfc, "/g", "http://a/g"},
		{rfc, "//g", "http://g"}, {rfc, "//g/../x", "http://g/x"}, {rfc, "?y", "http://a/b/c/d;p?y"},
		{rfc, "#s", "http://a/b/c/d;p?q#s"}, {rfc, "", rfc}, {rfc, "..", "http://a/b/"},
		{rfc, "../../../g", "http://a/g"}, {rfc, "g?y/../x", "http://a/b/c/g?y/../x"}, {rfc, "..g", "http://a/b/c/..g"},
		{rfc, "HTTP://A/../%7e", "HTTP://A/../%7e"}, {rfc, "café#", "http://a/b/c/café#"},
		{"http://a", "g", "http://a/g"}, {"http://a/b#old", "#", "http://a/b#"},
		{"urn:x:y", "#z", "urn:x:y#z"}, {"file:///a.ttl", "b", "file:///b"}, {"tag:a/b", "../c", "tag:/c"},
	} {
		if got := Resolve(c[0], c[1]); got != c[2] {
			t.Errorf("Resolve(%q, %q) = %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestIsAbsolute(t *testing.T) {
	for iri, want := range map[string]bool{
		"http://e/é#x": true, "urn:a": true, "a+b-1.c:": true,
		"": false, ":a": false, "1a:b": false, "a/b:c": false, "_:b": false, "http://e/a b": false, "http://e/<": false,
	} {
		if IsAbsolute(iri) != want {
			t.Errorf("IsAbsolute(%q) is not %v", iri, want)
		}
	}
}

func TestEscapeIRI(t *testing.T) {
	if got, want := EscapeIRI("http://e/é%20 {\n"), "http://e/é%20%20%7B%0A"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
