package syntax

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// reading is an input with the Turtle that it means, if any, and its problems when read leniently.
type reading struct{ name, text, want, problems string }

var readings = []reading{
	{"several errors", exPrefix + ":a :p :b\n:c :p \"open .\n:d x:p :e .\n:f x:p :g ;\n  :q 1 2 .\n:h :p .\n", "",
		"2:9 error syntax, 3:7 error syntax, 4:4 error prefix-undeclared, 6:8 error syntax, 7:7 error syntax"},
	{"a missing comma is no graph", exPrefix + "<a:s> <a:p> <a:o> <a:o2> .", "", "2:19 error syntax"},
	{"cut short", exPrefix + ":s :p :obj", "", "2:11 error syntax"},
	{"an error in a graph", exPrefix + ":g { :s :p , }\n:s :p ] .\n", "", "2:12 error syntax, 3:7 error syntax"},
	{"quads", "_:a.b <a:p> \"x\"^^<a:t> .\n# c\n<a:s> <a:p> \"x\"@en <a:g> .\n", `[] <a:p> "x"^^<a:t> . <a:s> <a:p> "x"@en .`, ""},
	{"columns count characters", exPrefix + `:éé :p “x” .`, "", "2:8 error syntax"},
	{"slips", "@PREFIX : <http://e/>\n\uFEFF:s :p <http://e/a b>, \"\\d\"@en_GB, \"\\uD83D\\uDE00\" .", `:s :p <http://e/a%20b>, "\\d"@en-GB, "😀" .`,
		"1:1 warning syntax, 1:22 warning syntax, 2:1 warning syntax, 2:8 warning iri-invalid, 2:25 warning syntax, 2:29 warning language-invalid, 2:37 warning syntax"},
	{"no base", "<#a> <p> <> .", "<file:///a%20b.x#a> <file:///p> <file:///a%20b.x> .", "1:1 warning iri-relative"},
	{"CRLF only in text", exPrefix + ":s :p '''a\r\nb''' .\n", `:s :p "a\r\nb" .`, ""},
	{"names like keywords", "PREFIX a: <http://e/> PREFIX base: <http://e/> PREFIX true: <http://e/> base:s a:p true:o, true.", ":s :p :o, true .", ""},

	{"nested entities", `<!DOCTYPE r [<!ENTITY a "http://e/"><!ENTITY b "&a;o"><!ENTITY % p "<!ENTITY c '&#60;e:q>&b;&amp;</e:q>'>">%p;]>` + inRDF(`<e:p rdf:resource="&b;"/>&c;`),
		`:s :p :o ; :q "http://e/o&" .`, ""},
	{"attribute defaults", `<!DOCTYPE r [<!ATTLIST e:p xml:lang (en|fr) "en" x CDATA #IMPLIED>]>` + inRDF(`<e:p>a</e:p><e:p xml:lang="fr">b</e:p>`), `:s :p "a"@en, "b"@fr .`, ""},
	{"attribute normalization", inRDF("<e:p e:q='a\n\tb&#10;\"'/>"), `:s :p [ :q "a  b\n\"" ] .`, ""},
	{"text in pieces", inRDF("<e:p> a<!-- b --><![CDATA[<&>]]>&#xD;&lt;</e:p>"), `:s :p " a<&>\r<" .`, ""},
	{"a prefix bound again", inRDF(`<e:p xmlns:e="http://f/">a</e:p><e:p>b</e:p>`), `:s <http://f/p> "a" ; :p "b" .`, ""},
	{"an XML literal", inRDF(`<e:p rdf:parseType="Literal"><b xmlns="a:h" z='"' e:a="1"><e:i/></b>&amp;<e:i/></e:p>`),
		`:s :p '<b xmlns="a:h" xmlns:e="http://e/" z="&quot;" e:a="1"><e:i></e:i></b>&amp;<e:i xmlns:e="http://e/"></e:i>'^^<` + rdf.RDF + `XMLLiteral> .`, ""},
	{"XML slips", "\n<?xml version='1.0'?>" + inRDF("\n<e:p>a & b&nbsp;</e:p>"), `:s :p "a & b\u00A0" .`, "2:1 warning syntax, 4:8 warning syntax, 4:11 warning entity-undeclared"},
	{"several XML errors", inRDF("\n<e:p>a <b>c</b></e:p>\n<x:p>&y;</x:p>\n<e:p rdf:resource='a:b'>c</e:p>\n<e:p lang='en'/>"), "",
		"3:8 error syntax, 4:1 error prefix-undeclared, 4:6 error entity-undeclared, 5:1 error syntax, 6:6 error syntax"},
	{"tags that do not match", inRDF("\n<e:p>a</e:pp>"), "", "3:7 error syntax"},
	{"an external entity", `<!DOCTYPE r [<!ENTITY x SYSTEM "secret.txt">]>` + inRDF("\n<e:p>&x;</e:p>"), "", "3:6 error entity-external"},
	{"an entity in a loop", `<!DOCTYPE r [<!ENTITY x "&y;"><!ENTITY y "&x;">]>` + inRDF("\n<e:p>&x;</e:p>"), "", "3:6 error syntax"},

	{"JSON values", `{"@context": {"@vocab": "http://e/", "j": {"@type": "@json"}}, "@id": "http://e/s", "j": "x", "p": [9007199254740993, 0.1, 2.0, true]}`,
		`:s :j '"x"'^^<` + rdf.RDF + `JSON> ; :p 9007199254740993, 1.0E-1, 2, true .`, ""},
	{"JSON-LD bases", `{"@context": {"@base": "http://e/", "@vocab": "#"}, "@id": "é", "p": "x"}`, `:é <http://e/#p> "x" .`, ""},
	{"JSON-LD drops nothing in silence", "{\"@id\": \"http://e/a b\",\n\"label\": 1,\n\"rdfs:label\": 2,\n\"rdfs:label\": 3,\n}", `<http://e/a%20b> <rdfs:label> 2, 3 .`,
		"1:2 warning iri-invalid, 2:1 warning jsonld-dropped, 3:1 warning prefix-undeclared, 4:1 warning jsonld-duplicate-key, 4:16 warning syntax"},
	{"several JSON-LD errors", "[{\"@id\": 1},\n{\"a:p\": {\"@value\": \"x\",\n\"@language\": \"e n\"}},\n{\"a:p\": \"\\uD800\"}]", "",
		"1:3 error jsonld-invalid, 3:1 error language-invalid, 4:9 error syntax"},
	{"broken JSON", "{\"@id\": \"a:b\"\n\"a:p\": 1}", "", "2:1 error syntax"},
	{"a remote context", `{"@context": "file:///context.jsonld"}`, "", "1:2 error jsonld-remote-context"},
}

func TestRead(t *testing.T) {
	for _, c := range slices.Concat(readings, owlReadings) {
		t.Run(c.name, func(t *testing.T) {
			g, problems := read(filepath.Join("dir", "a b.x"), c.text, Options{})
			if got := summary(problems); got != c.problems {
				t.Errorf("got  %s\nwant %s\n%v", got, c.problems, problems)
			}
			for _, p := range problems {
				if p.Hint == "" || p.Excerpt != strings.Split(c.text, "\n")[p.Line-1] {
					t.Errorf("%v has the hint %q and the excerpt %q", p, p.Hint, p.Excerpt)
				}
			}
			if c.want != "" {
				checkSame(t, g, mustRead(t, Turtle, owlPrefixes+c.want))
			}
			_, strict := read("a b.x", c.text, Options{Strict: true})
			if strings.Contains(c.problems, "warning syntax") && strings.Contains(summary(strict), "warning syntax") {
				t.Errorf("a strict reading lets a slip pass: %v", strict)
			}
		})
	}
}

func TestStatementsKeepTheirLinesAndFilesTheirPrefixes(t *testing.T) {
	for s, text := range map[Syntax]string{
		Turtle: "@prefix e: <http://e/> .\ne:s\n e:p '''a\nb''',\n [\n e:q 1 ] .",
		RDFXML: inRDF("\n<e:p>a\nb</e:p>\n<e:p rdf:parseType='Resource'>\n<e:q>1</e:q></e:p>"),
		JSONLD: "{\"@context\": {\"e\": \"http://e/\"},\n\"@id\": \"e:s\", \"e:p\": [\n\"a\",\n\n{\n\"e:q\": 1}]}",
	} {
		g := mustRead(t, s, text)
		var lines []uint32
		for _, triple := range g.Triples() {
			lines = append(lines, triple.Line)
		}
		if namespace, _ := g.DeclaredPrefixes().Namespace("e"); fmt.Sprint(lines) != "[3 5 6]" || namespace != "http://e/" {
			t.Errorf("%s: lines %v, namespace %q", s, lines, namespace)
		}
	}
}

func TestFilesAsSaved(t *testing.T) {
	want := mustRead(t, Turtle, exPrefix+":s :p '''café\ncrème'''@fr .")
	utf16 := func(text string) string {
		wide, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(text)
		return wide
	}
	saves := []func(string) string{
		utf16, func(text string) string { return "\uFEFF" + text }, strings.NewReplacer("é", "\xE9", "è", "\xE8").Replace,
		strings.NewReplacer("\n", "\r\n").Replace, strings.NewReplacer("\n", "\r").Replace,
	}
	for _, s := range Writable() {
		for i, save := range saves {
			for _, name := range []string{"a", "a.OWL", "a.ttl", "a.nt", "a.jsonld", "a.trig"} {
				path := filepath.Join(t.TempDir(), name)
				testkit.WriteFile(t, path, save(written(t, s, want)))
				checkSame(t, mustReadFile(t, path, Options{}).Graph(), want)
				if !LooksLikeRDF(path) {
					t.Errorf("%s, saved in way %d, does not look like RDF", s, i)
				}
			}
		}
	}
}

func TestStrangersAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"\uFEFF \n":                                       "empty",
		"<!doctype html>\n<title>404</title>":             "an HTML page",
		"<html>\r\n<head><title>301 Moved</title></head>": "an HTML page",
		"404: Not Found":                                  "a web server's reply",
		"version https://git-lfs.github.com/spec/v1\noid sha256:0\n":                        "Git LFS",
		"Prefix: : <http://e/>\nOntology: <http://e/>":                                      "Manchester",
		"format-version: 1.2\n":                                                             "OBO",
		"\x1F\x8B\x08\x00":                                                                  "gzip",
		`{"message": "Not Found"}`:                                                          "plain JSON",
		`<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>`:                     "root <Error>",
		`<urlset xmlns="http://e/"><url><loc>a</loc></url><url><loc>b</loc></url></urlset>`: "root <urlset>",
	} {
		path := filepath.Join(t.TempDir(), "a.rdf")
		testkit.WriteFile(t, path, text)
		b := rdf.NewBuilder()
		problems := ReadFile(b, path, Options{})
		if len(problems) != 1 || !problems.HasErrors() || !strings.Contains(problems[0].Message, want) || len(b.Graph().Files()) != 1 || LooksLikeRDF(path) {
			t.Errorf("%q gives %v, want %s", text, problems, want)
		}
	}
}

func TestMissingFileIsStillStarted(t *testing.T) {
	b := rdf.NewBuilder()
	if problems := ReadFile(b, filepath.Join(t.TempDir(), "none"), Options{}); !problems.HasErrors() || len(b.Graph().Files()) != 1 {
		t.Errorf("got %v, or did not start one file", problems)
	}
}

func TestContextsComeFromMappedFiles(t *testing.T) {
	dir := testkit.Folder(t, `
-- outer --
{"@context": ["inner", {"p": "e:p"}]}
-- inner --
{"@context": {"e": "http://e/"}}
-- loop --
{"@context": "https://c/loop"}
-- broken --
{"@context": {
`)
	o := Options{Contexts: map[string]string{}}
	for _, name := range []string{"outer", "inner", "loop", "broken"} {
		o.Contexts["https://c/"+name] = filepath.Join(dir, name)
	}
	g, problems := read("a", `{"@context": "http://c/outer", "@id": "e:s", "p": "x"}`, o)
	if checkSame(t, g, mustRead(t, Turtle, exPrefix+`:s :p "x" .`)); len(problems) > 0 {
		t.Error(problems)
	}
	for address, want := range map[string]string{
		"https://c/loop":   "1:2 error jsonld-invalid",
		"https://c/broken": "1:15 error syntax, 1:2 error jsonld-remote-context",
		filepath.ToSlash(filepath.Join(dir, "inner")): "1:2 error jsonld-remote-context",
	} {
		if _, problems := read("~", `{"@context": "`+address+`"}`, o); summary(problems) != want {
			t.Errorf("%s gives %v", address, problems)
		}
	}
}

func TestLimits(t *testing.T) {
	laughs, chain := `<!ENTITY e0 "">`, `"t0": "http://e/"`
	for i := 1; i < 12; i++ {
		laughs += fmt.Sprintf(`<!ENTITY e%d "%s">`, i, strings.Repeat(fmt.Sprintf("&e%d;", i-1), 10))
	}
	for i := 1; i < 5000; i++ {
		chain += fmt.Sprintf(`,"t%d": "t%d:0123456789/"`, i, i-1)
	}
	long := strings.Repeat("x", 100_000)
	for _, c := range []struct{ text, want string }{
		{exPrefix + ":s :p " + strings.Repeat("[ :p ", 100_000), "limit-depth"},
		{exPrefix + ":s :p " + strings.Repeat("(", 100_000), "limit-depth"},
		{inRDF(strings.Repeat("<e:p><e:C>", 100_000)), "limit-depth"},
		{`{"@graph":` + strings.Repeat("[", 100_000), "limit-depth"},
		{"<!DOCTYPE r [" + laughs + "]>" + inRDF("<e:p>&e11;</e:p>"), "limit-expansion"},
		{`<!DOCTYPE r [<!ENTITY x "` + long + `">]>` + inRDF("<e:p e:q='"+strings.Repeat("&x;", 100_000)+"'/>"), "limit-expansion"},
		{"@prefix : <a:" + long + "> . :s :p " + strings.Repeat(":o, ", 100_000), "limit-expansion"},
		{`{"@context": {` + chain + `}}`, "limit-expansion"},
		{inFunctional("SubClassOf(:A " + strings.Repeat("ObjectComplementOf(", 100_000)), "limit-depth"},
		{inOWLXML(strings.Repeat("<Annotation>", 100_000)), "limit-depth"},
		{"Prefix(:=<a:" + long + ">) Ontology(" + strings.Repeat("Import(:o) ", 100_000), "limit-expansion"},
		{declaring("a:"+long+"#", slices.Repeat([]string{"A"}, 1000)...), "limit-expansion"},
		{inFunctional("SameIndividual(" + strings.Repeat("Annotation(:a :b)", 2000) + strings.Repeat(":i ", 2000) + ")"), "limit-expansion"},
		{inFunctional(strings.Repeat("Import()\n", 1000)), "too-many-errors"},
		{exPrefix + strings.Repeat(":s :p .\n", 100_000), "too-many-errors"},
		{exPrefix + strings.Repeat(":s :p <a: b> .\n", 1000), "too-many-warnings"},
	} {
		if _, problems := read("a", c.text, Options{}); len(problems) == 0 || len(problems) > 101 || problems[len(problems)-1].Code != c.want {
			t.Errorf("%.60q gives %.200s, want %s", c.text, summary(problems), c.want)
		}
	}
}

func TestNames(t *testing.T) {
	for s := range facts {
		for _, name := range []string{string(s), s.Title(), s.MediaType()} {
			if got, _ := Parse(name); got != s {
				t.Errorf("Parse(%q) = %q", name, got)
			}
		}
	}
	for path, want := range map[string]bool{"a/B.TTL": true, "a.owl": true, "a.nq": true, "a.ofn": true, "a.owx.GZ": true, "a.gz": false, "a.json": false, "a.md": false, "ttl": false} {
		if HasRDFExtension(path) != want {
			t.Errorf("HasRDFExtension(%q) is not %v", path, want)
		}
	}
}
