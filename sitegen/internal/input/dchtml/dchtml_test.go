package dchtml

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/dublincore"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

const declarations = `<link rel="schema.DC" href="http://purl.org/dc/elements/1.1/">` +
	`<link rel="schema.DCTERMS" href="http://purl.org/dc/terms/">` + "\n"

func read(page string) (Record, diag.List) {
	return Read("page.html", []byte(page), dublincore.Graph())
}

// summary gives each statement as "property=value@language^^scheme".
func summary(record Record) string {
	short := strings.NewReplacer(rdf.DC, "dc:", rdf.DCTerms, "dcterms:")
	var statements []string
	for _, s := range record.Statements {
		text := s.Property + "=" + s.Value
		if s.Language != "" {
			text += "@" + s.Language
		}
		if s.Scheme.IRI != "" {
			text += "^^" + s.Scheme.IRI
		}
		statements = append(statements, short.Replace(text))
	}
	return strings.Join(statements, " | ")
}

func TestSoundRecords(t *testing.T) {
	for name, c := range map[string]struct{ markup, want string }{
		"any case":          {`<META NAME="dc.DATE" CONTENT="2001"><meta name=DcTerms.ISPARTOF content=a>`, "dc:date=2001 | dcterms:isPartOf=a"},
		"legacy refinement": {`<meta name="DC.Date.Modified" content="2001">`, "dcterms:modified=2001"},
		"bare scheme":       {`<meta name="DC.Date" scheme="w3cdtf" content="2001">`, "dc:date=2001^^dcterms:W3CDTF"},
		"scheme by label":   {`<meta name="DC.Date" scheme="W3C-DTF" content="2001">`, "dc:date=2001^^dcterms:W3CDTF"},
		"type by label":     {`<meta name="DC.type" scheme="DCTERMS.DCMIType" content="Still Image">`, "dc:type=Still Image^^dcterms:DCMIType"},
		"open vocabulary":   {`<meta name="DC.subject" scheme="DCTERMS.MeSH" content="Lung">`, "dc:subject=Lung^^dcterms:MESH"},
		"repeats":           {`<meta name="DC.title" content="b"><meta name="DC.title" content="a">`, "dc:title=b | dc:title=a"},
		"wrapping":          {"<meta name='DC.title' content=' a\n\t&amp;&nbsp;b '>", "dc:title=a &\u00a0b"},
		"languages": {
			`<html lang="de"><meta name="DC.title" content="a"><meta name="DC.title" lang="en" xml:lang="fr" content="b"><link rel="DC.relation" hreflang="ja" href="c">`,
			"dc:title=a | dc:title=b@fr | dc:relation=c@ja",
		},
		"link types":     {`<link rel="copyright DC.rights  DCTERMS.license" href=" urn:a ">`, "dc:rights=urn:a | dcterms:license=urn:a"},
		"own prefix":     {`<meta name="my.dc.title" content="a"><link rel="SCHEMA.My.DC" href="http://purl.org/dc/terms/">`, "dcterms:title=a"},
		"another schema": {`<link rel="schema.X" href="urn:x:"><meta name="X.Aim" scheme="X.List" content="a"><meta name="X.b" scheme="AGIFT" content="c">`, "urn:x:Aim=a^^urn:x:List | urn:x:b=c"},
		"no part of it":  {`<meta name="geo.position" content="1;2"><meta name="twitter:title" content=""><link rel="icon"><meta name="DC.title" content="a">`, "dc:title=a"},
		"hidden markup": {
			`<!-- <meta name="DC.a"> --><script>"<meta name='DC.b'>"</script><template><meta name="DC.c"></template><meta name="DC.title" content="a">`,
			"dc:title=a",
		},
		"XHTML":     {`<title/><script src="a.js"/><meta name="DC.title" content="a"/>`, "dc:title=a"},
		"canonical": {`<link rel="DC.source" href="../a b"><link rel="canonical" href="https://example.org/x/y/">`, "dc:source=https://example.org/x/a%20b"},
		"base":      {`<link rel="canonical" href="https://example.org/x/"><base href="/z/"><link rel="DC.source" href="a">`, "dc:source=https://example.org/z/a"},
	} {
		t.Run(name, func(t *testing.T) {
			record, problems := read(declarations + c.markup)
			if got := summary(record); got != c.want || len(problems) > 0 {
				t.Errorf("got %q and %v, want %q", got, problems, c.want)
			}
		})
	}
}

func TestFaults(t *testing.T) {
	const title = `<meta name="DC.title" content="a">`
	for _, c := range []struct{ markup, problem, hint string }{
		{`<meta name="DC.titel" content="a">`, "error record-term-unknown", "DC.title?"},
		{`<meta name="DCTERMS.titel" content="a">`, "error record-term-unknown", "DCTERMS.title?"},
		{`<meta name="DC.audience" content="a">`, "error record-term-unknown", "DCTERMS.audience?"},
		{`<meta name="DCTERMS.dateIssued" content="a">`, "error record-term-unknown", "DCTERMS.issued?"},
		{`<meta name="DCTERMS.W3CDTF" content="a">`, "error record-term-unknown", "use a name"},
		{`<meta name="DC." content="a">`, "error record-term-unknown", "use a name"},
		{`<meta name="DC.Date.modifed" content="a">`, "warning record-refinement-unknown", "DCTERMS.modified?"},
		{`<meta name="DC.Title.modified" content="a">`, "warning record-refinement-unknown", "plain DC.title"},
		{`<meta name="dc:title" content="a">`, "warning record-name-colon", "dc.title"},
		{`<meta name="DC.title" content=" &nbsp;">`, "error record-value-empty", "content"},
		{`<meta name="DC.date" scheme="W3CDTF">`, "error record-value-empty", "content"},
		{`<link rel="DC.source" href="">`, "error record-value-empty", "href"},
		{`<link rel="DC.source" href="http://[a">`, "error record-value-invalid", "href"},
		{`<meta name="AGLS.Function" content="a"><meta name="AGLS.Mandate" content="a">`, "warning record-prefix-undeclared", "schema.AGLS"},
		{`<meta name="dct.title" content="a">`, "warning record-prefix-undeclared", "schema.dct"},
		{`<meta name="DC.date" scheme="DCTERMS.W3CDFT" content="a">`, "error record-scheme-unknown", "DCTERMS.W3CDTF?"},
		{`<meta name="DC.date" scheme="DC.W3CDTF" content="a">`, "error record-scheme-unknown", "DCTERMS.W3CDTF?"},
		{`<meta name="DC.date" scheme="W3CDFT" content="a">`, "warning record-scheme-unchecked", "DCTERMS.W3CDTF"},
		{`<meta name="DC.date" scheme="W3CDTF" content="2001-02-30">`, "error record-value-invalid", "real date"},
		{`<meta name="DC.identifier" scheme="URI" content="example.org">`, "error record-value-invalid", "https:"},
		{`<meta name="DC.format" scheme="IMT" content="HTML">`, "error record-value-invalid", "text/html"},
		{`<meta name="DC.language" scheme="RFC3066" content="English">`, "error record-value-invalid", "en-GB"},
		{`<meta name="DC.language" scheme="ISO639-2" content="en">`, "error record-value-invalid", "three letters"},
		{`<meta name="DC.type" scheme="DCMIType" content="Article">`, "error record-value-invalid", "Collection, Dataset"},
		{`<meta name="DC.type" scheme="DCMIType" content="Datset">`, "error record-value-invalid", "Dataset?"},
		{`<meta name="DC.type" scheme="DCMIType" content="text">`, "warning record-value-inexact", "Text"},
		{`<meta name="DC.title" lang="en_GB" content="a">`, "error record-language-invalid", "en-GB"},
		{`<link rel="schema.dc" href="urn:x:">` + title, "warning record-prefix-repeated", "first"},
		{`<link rel="schema.X">` + title, "error record-namespace-invalid", "href"},
		{`<link rel="schema.T" href="https://purl.org/dc/terms"><meta name="T.valid" content="a">`, "warning record-namespace-inexact", rdf.DCTerms},
		{`<body>` + title, "warning record-outside-head", "<head>"},
		{`<p>Nothing here`, "warning record-missing", "<meta"},
	} {
		_, problems := read(declarations + c.markup)
		if len(problems) != 1 || fmt.Sprint(problems[0].Severity, " ", problems[0].Code) != c.problem || !strings.Contains(problems[0].Hint, c.hint) {
			t.Errorf("%s\ngot %#v\nwant %s, with %q in its hint", c.markup, problems, c.problem, c.hint)
		}
	}
}

func TestUsualPrefixesAreAssumedOnlyIfUndeclared(t *testing.T) {
	const markup = `<meta name="DC.title" content="a"><meta name="dc.Creator" content="b">`
	record, problems := read(markup)
	if got := summary(record); got != "dc:title=a | dc:creator=b" || len(problems) != 1 || problems[0].Code != "record-prefix-undeclared" {
		t.Errorf("undeclared: got %q and %v", got, problems)
	}
	record, problems = read(markup + `<link rel="schema.DC" href="urn:x:">`)
	if got := summary(record); got != "urn:x:title=a | urn:x:Creator=b" || len(problems) > 0 {
		t.Errorf("declared: got %q and %v", got, problems)
	}
}

func TestPlaces(t *testing.T) {
	const line = `<title>é</title><meta name="DC.title">`
	for _, end := range []string{"\n", "\r\n", "\r"} {
		_, problems := read(strings.TrimSpace(declarations) + end + "<!-- a" + end + "b -->" + end + line + end)
		if len(problems) != 1 || problems[0].String() != "page.html:4:17" || problems[0].Excerpt != line {
			t.Errorf("lines that end in %q: got %#v", end, problems)
		}
	}
}

func TestEncodings(t *testing.T) {
	for _, c := range []struct {
		declaration, title string
		encoding           encoding.Encoding
	}{
		{``, "Köln", unicode.UTF8},
		{`<meta charset="ISO-8859-1">`, "“Köln”", charmap.Windows1252},
		{`<meta http-equiv="Content-Type" content="text/html; charset=koi8-r">`, "Москва", charmap.KOI8R},
		{`<!-- <meta charset="utf-8"> -->` + strings.Repeat(" ", 2000) + `<meta charset=Shift_JIS>`, "表題", japanese.ShiftJIS},
		{`<?xml version="1.0" encoding='iso-8859-2'?>`, "Łódź", charmap.ISO8859_2},
		{`<meta charset="iso-8859-1">`, "Köln", unicode.UTF8BOM},
		{`<meta charset="utf-16">`, "Köln", unicode.UTF8},
		{``, "Köln", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
	} {
		page, err := c.encoding.NewEncoder().String(c.declaration + declarations + `<meta name="DC.title" content="` + c.title + `">`)
		if err != nil {
			t.Fatal(err)
		}
		if record, problems := read(page); summary(record) != "dc:title="+c.title || problems.HasErrors() {
			t.Errorf("%s as %v: got %q and %v", c.title, c.encoding, summary(record), problems)
		}
	}
}

func TestRecommendationsOwnRecord(t *testing.T) {
	_, page, _ := strings.Cut(testkit.ReadFile(t, testkit.Shared(t, "dcmi/pages/dc-in-html-2003.txt")), "... <head")
	record, problems := read("<head" + page)
	var names []string
	for _, s := range record.Statements {
		names = append(names, s.Name)
	}
	want := []string{"DC.title", "DC.creator", "DCTERMS.issued", "DC.identifier", "DCTERMS.replaces", "DCTERMS.abstract", "DC.format", "DC.type"}
	if !slices.Equal(names, want) || len(problems) > 0 {
		t.Errorf("got %v and %v", names, problems)
	}
}

func TestTextCannotSteerTheTerminal(t *testing.T) {
	record, _ := read(declarations + `<meta name="DC.title" content="a&#27;[2Jb">`)
	var text strings.Builder
	if err := record.WriteText(&text); err != nil || text.String() != "DC.title  a\ufffd[2Jb\n" {
		t.Errorf("got %q and %v", &text, err)
	}
}

// FuzzRead holds that whatever the page, its record is written as Turtle that reads back whole.
func FuzzRead(f *testing.F) {
	f.Add(declarations + `<meta name="DC.Date.valid" scheme="W3CDTF" lang="en" content='"a\'><link rel="DC.source" href="a b|{c}">`)
	f.Add(`<link rel="schema.1 schema.a.b" href="urn:x:"><meta name="1.a b<" scheme="a.b.>" lang="?" content="a">`)
	f.Add(`<base href="http://example.org/"><meta name="DC.type" scheme="DCMIType" lang="en" content="Text"><link rel="DC.source" href=":">`)
	f.Fuzz(func(t *testing.T, page string) {
		record, _ := read(page)
		g := record.Graph()
		var turtle strings.Builder
		if err := syntax.Turtle.Write(&turtle, g, g.Triples(), record.RDFPrefixes()); err != nil {
			t.Fatal(err)
		}
		b := rdf.NewBuilder()
		problems := syntax.Read(b, "record.ttl", []byte(turtle.String()), syntax.Options{Syntax: syntax.Turtle, Base: "https://example.org/"})
		if problems.HasErrors() && len(g.Triples()) > 0 || len(b.Statements()) != len(g.Triples()) {
			t.Errorf("%d statements were written as\n%s\nand %d read back, with %v", len(g.Triples()), &turtle, len(b.Statements()), problems)
		}
	})
}

func BenchmarkReadMinifiedPage(b *testing.B) {
	page := strings.TrimSpace(declarations) + strings.Repeat(`<meta name="DC.Date.modified" scheme="W3CDTF" content="2001-07-18">`, 10_000)
	b.SetBytes(int64(len(page)))
	for b.Loop() {
		read(page)
	}
}
