package richtext

import (
	"reflect"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

func knownTerm(name string) (string, bool) { return "../" + name + ".html", name == "Book" }

func render(text, datatype string) (string, bool) {
	out, block := AppendLiteral([]byte("<p>kept"), text, datatype, Links{Base: "http://v.example/ns/a#", Term: knownTerm})
	return strings.TrimPrefix(string(out), "<p>kept"), block
}

func checkRendering(t *testing.T, datatype string, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		got, block := render(c[0], datatype)
		if got != c[1] {
			t.Errorf("%q\n got %s\nwant %s", c[0], got, c[1])
		}
		if nodes := parse(c[1]); block != (len(nodes) > 0 && isBlock(nodes[0])) {
			t.Errorf("%q: block is %v", c[0], block)
		}
	}
}

func TestPlainTextLosesNothing(t *testing.T) {
	for _, text := range []string{
		"", "a < b && c > d", "2*3*4", "2 * 3 * 4", "pan_size_cm", "_:b0 and x_ y", "__init__", "*.ttl or *.rdf",
		"a* and b*", "/* note */", "[a-z]*[0-9]*", "長さ*幅*高さ", `<step n="1">Stir</step>`, "<step><b>x</b></step>",
		"the <p> element", "the <br> tag", "<a>x</a>", "<script>alert(1)</script>", `<b onclick="x">y</b>`, "<!-- x -->",
		`C:\new\*.txt`, `\\server\n1`, `\nu \alpha\_`, `ends in \`, `the character \n`, `split at "\n\n"`, `or \n\n here`,
		"1984. A year", "1. Introduction", "# x", "---", "***", "> 5", "- 5", "+ 5", "| a | b |", "~~x~~", "```",
		"a[i](x)", "[0-9](a|b)", "[1]: x", "[[Unknown]]", "[[1, 2]]", "[x](javascript:alert(1))", "``one'' and ``two''",
		"`one' and `two'", "it`s and that`s", "R&D; AT&T", "a=1&copy=2", "&notes;", "javascript://x/%0Aalert(1)",
	} {
		checkRendering(t, "", [][2]string{{text, string(AppendEscaped(nil, text))}})
		if got := Plain(text, ""); got != text && text != "[[Unknown]]" {
			t.Errorf("Plain(%q) = %q", text, got)
		}
	}
}

func TestInlineMarkup(t *testing.T) {
	checkRendering(t, rdf.RDF+"langString", [][2]string{
		{"A **dish**, _not_ *a* `x<*y*>` ```z```.", "A <strong>dish</strong>, <em>not</em> <em>a</em> <code>x&lt;*y*&gt;</code> <code>z</code>."},
		{"これは**重要**です", "これは<strong>重要</strong>です"},
		{"A [[Book]]\\(s), `[[Book]]`", `A <a href="../Book.html">Book</a>(s), <code>[[Book]]</code>`},
		{"See [[TGN](http://x.org/t)].", `See [<a href="http://x.org/t">TGN</a>].`},
		{"[a](/b#c) [d](e.html 'f')", `<a href="http://v.example/b#c">a</a> <a href="http://v.example/ns/e.html" title="f">d</a>`},
		{"![a cat](http://x.org/é.png)", `<a href="http://x.org/%C3%A9.png">a cat</a>`},
		{"<http://x/y.>", `&lt;<a href="http://x/y.">http://x/y.</a>&gt;`},
		{"(at http://x/a_(b)?c&d).", `(at <a href="http://x/a_(b)?c&amp;d">http://x/a_(b)?c&amp;d</a>).`},
		{"http://x/aを見る。", `<a href="http://x/a">http://x/a</a>を見る。`},
		{"mailto:a@x.org, please", `<a href="mailto:a@x.org">mailto:a@x.org</a>, please`},
		{`a<br/>b <a href="/d">http://x/y</a></a> <code>&lt;i&gt;</code>`, `a<br>b <a href="http://v.example/d">http://x/y</a> <code>&lt;i&gt;</code>`},
		{`<a href="javascript:alert(1)">x</a> <b>[[Book]]</b>`, `x <b><a href="../Book.html">Book</a></b>`},
		{"Smith &amp; Varzi&#x2014;\x00\u0085\uFFFE\xff.", "Smith &amp; Varzi—\uFFFD\uFFFD\uFFFD\uFFFD."},
	})
}

func TestBlocks(t *testing.T) {
	checkRendering(t, "", [][2]string{
		{"ชื่อที่ให้แก่\n\tทรัพยากร", "ชื่อที่ให้แก่ทรัพยากร"},
		{"\n\t\tAn indented,\n\t\twrapped comment.\n\t", "An indented, wrapped comment."},
		{"One.\r\n\r\n        Two\r\n        lines.", "<p>One.</p><p>Two lines.</p>"},
		{"founded in\n1984. A year\n- or so - later", "founded in 1984. A year - or so - later"},
		{"Title\n---\n# x", "Title --- # x"},
		{"折り返された\n  文章", "折り返された文章"},
		{"Short.\nThen a line that is a good deal longer", "Short.<br> Then a line that is a good deal longer"},
		{"It names:\n\n- this,\n  wrapped\n- that\n  * inner\n\nEnd.", "<p>It names:</p><ul><li>this, wrapped</li><li>that<ul><li>inner</li></ul></li></ul><p>End.</p>"},
		{"- a\n      - b\n      - c", "<ul><li>a</li><li>b</li><li>c</li></ul>"},
		{"Steps:\n1. mix\n2. bake", "<p>Steps:</p><ol><li>mix</li><li>bake</li></ol>"},
		{`Lend.\n\nRelated:\n\n* [[Book]]`, `<p>Lend.</p><p>Related:</p><ul><li><a href="../Book.html">Book</a></li></ul>`},
		{"One of:<ul>\n<li>a\n\n<li>b</ul>", "<p>One of:</p><ul><li>a</li><li>b</li></ul>"},
		{"So:\n```ttl\n*a*\n\n  b\n```", "<p>So:</p><pre><code>*a*\n\n  b</code></pre>"},
		{"<pre>a\n  &lt;b</pre>", "<pre><code>a\n  &lt;b</code></pre>"},
		{"Such as:\n  :a a :B ;\n    :c 1 .\n\n  :d :e :f .\nThat is all.", "<p>Such as:</p><pre><code>:a a :B ;\n  :c 1 .\n\n:d :e :f .</code></pre><p>That is all.</p>"},
		{"<list>\n  <b>*x*</b>\n</list>", "<pre><code>&lt;list&gt;\n  &lt;b&gt;*x*&lt;/b&gt;\n&lt;/list&gt;</code></pre>"},
		{"dc:title is a name ;\ndc:date is a day .", "dc:title is a name ; dc:date is a day ."},
	})
}

func TestHTMLIsCleaned(t *testing.T) {
	checkRendering(t, rdf.RDF+"HTML", [][2]string{
		{"<p>Steps are <em>ordered</em> *.</p>", "Steps are <em>ordered</em> *."},
		{`<h1 id="a" class="b" style="c" onclick="d">T</h1>x<script>y</script><style>z</style>`, "<p><strong>T</strong></p><p>x</p>"},
		{`<img src="a.png" alt="A" onerror="x"><img src="data:image/png,x" alt="B">`, `<a href="http://v.example/ns/a.png">A</a>B`},
		{`<iframe src="//x.org/"></iframe>`, `<a href="http://x.org/">//x.org/</a>`},
		{"<a href=' java\tscript:x'>a</a>", "a (java\tscript:x)"},
		{`<form action="x"><input value="y">z</form></div></td><svg onload="x"></svg>`, "z"},
		{"<b><p>a</p><p>b</p>", "<b>a<br> b</b>"},
		{"<ul>a<li>b</ul><li>c", "<ul><li>a</li><li>b</li></ul><p>c</p>"},
		{"<dl><dd>a<dt>b</dl>", "<dl><dt></dt><dd>a</dd><dt>b</dt><dd></dd></dl>"},
		{`<table><tr><th>a<td lang="fr">b`, `<table><tbody><tr><th>a</th><td lang="fr">b</td></tr></tbody></table>`},
	})
	checkRendering(t, rdf.RDF+"XMLLiteral", [][2]string{
		{`<h:p xmlns:h="http://www.w3.org/1999/xhtml"><h:script/><h:b/>a <![CDATA[<i>]]></h:p>`, "a &lt;i&gt;"},
		{"<gml:Point>1 2</gml:Point>", "&lt;gml:Point&gt;1 2&lt;/gml:Point&gt;"},
	})
}

func TestOtherDatatypesHaveNoMarkup(t *testing.T) {
	checkRendering(t, rdf.RDF+"JSON", [][2]string{{"[\n  1 *a*\n]", "<pre><code>[\n  1 *a*\n]</code></pre>"}, {"*a* http://x/", "*a* http://x/"}})
	checkRendering(t, rdf.XSD+"anyURI", [][2]string{{"urn:a:b", `<a href="urn:a:b">urn:a:b</a>`}, {"data:,x", "data:,x"}})
}

func TestRelativeLinkWithoutBaseStaysText(t *testing.T) {
	for _, base := range []string{"", "urn:x:y", "file:///a/b", "../a"} {
		if got, _ := AppendLiteral(nil, "[a](b.html)", "", Links{Base: base}); string(got) != "a (b.html)" {
			t.Errorf("with the base %q: %s", base, got)
		}
	}
}

func TestHref(t *testing.T) {
	for iri, want := range map[string]string{
		"http://x.org/a#b": "http://x.org/a#b", "HTTPS://x.org:8080": "HTTPS://x.org:8080", "urn:isbn:1": "urn:isbn:1",
		"http://x.org/é \"<[%41%4]#a#b": "http://x.org/%C3%A9%20%22%3C%5B%41%254%5D#a%23b",
		"http://bücher.example/":        "http://xn--bcher-kva.example/", "http://[2001:db8::1]:80/": "http://[2001:db8::1]:80/",
		"javascript:x": "", "JavaScript:x": "", " javascript:x": "", "java\nscript:x": "", "data:,x": "", "file:///x": "",
		"": "", "a/b": "", "//x.org": "", "http:a": "", "http://": "", "http://a b/": "", "http://x:y/": "", "http://a@b/": "",
	} {
		if got, ok := Href(iri); got != want || ok != (want != "") {
			t.Errorf("Href(%q) = %q, %v; want %q", iri, got, ok, want)
		}
	}
}

func TestSummary(t *testing.T) {
	for _, c := range []struct {
		text  string
		limit int
		want  string
	}{
		{"A  *fine*\n [[Book]]. It is [long](/x).", 80, "A fine Book."},
		{"A name, e.g. Dr. J. Smith (or so. Maybe). Next.", 80, "A name, e.g. Dr. J. Smith (or so. Maybe)."},
		{"Uses:\n- a\n- b", 80, "Uses: a b"},
		{"One, two, three words", 13, "One, two…"},
		{"Exactly ten", 11, "Exactly ten"},
		{"資源の名前。次の文。", 80, "資源の名前。"},
		{"RDF 資源に与えられた名前", 8, "RDF 資源に…"},
		{"e\u0301e\u0301e\u0301", 4, "e\u0301…"},
	} {
		if got := Summary(c.text, "", c.limit); got != c.want {
			t.Errorf("Summary(%q, %d) = %q, want %q", c.text, c.limit, got, c.want)
		}
	}
}

func TestFindLinks(t *testing.T) {
	got := FindLinks("[[ISO *1*](http://x/?a&b)], [[Book]], [r](/r), `http://no/` http://y/.", "", "http://v.example/")
	want := []Link{{"ISO 1", "http://x/?a&b", true}, {"r", "http://v.example/r", false}, {"http://y/", "http://y/", false}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func BenchmarkLiteral(b *testing.B) {
	for _, c := range [][2]string{
		{"plain", "An entity responsible for making contributions to the resource, such as a person or a service."},
		{"term", "The number of pages in a [[Book]], as at http://example.org/pages."},
		{"wrapped", "An entity responsible for making\n\tcontributions to the resource, such\n\tas a person or a service."},
		{"markdown", `The act of *lending*.\n\nRelated:\n\n* [[Book]]: see [this](http://example.org/).`},
		{"html", `A motel.<br/><br/>See also the <a href="/docs/hotels.html">guide</a>.`},
	} {
		b.Run(c[0], func(b *testing.B) {
			b.ReportAllocs()
			var out []byte
			for b.Loop() {
				out, _ = AppendLiteral(out[:0], c[1], "", Links{Base: "http://example.org/"})
			}
		})
	}
}
