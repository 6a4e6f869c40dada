package richtext

import (
	"reflect"
	"strings"
	"testing"
)

func TestMarkdown(t *testing.T) {
	o := PageOptions{Term: knownTerm, TopHeading: 2, HeadingIDs: []string{"a", `"b`}, Link: func(to string) string { return "up/" + to }}
	for _, c := range [][2]string{
		{"### A\n##### B\n\n<h3 id=x>C</h3>", `<h2 id="a">A</h2><h3 id="&#34;b">B</h3><h2>C</h2>`},
		{"[[Book]] [[No]] [a](b.md#c) [d](//x.org/) [e](javascript:f)", `<p><a href="../Book.html">Book</a> [[No]] <a href="up/b.md#c">a</a> <a href="https://x.org/">d</a> e</p>`},
		{"![](a.png) ![b](http://x.org/b.png) ![c](//x.org/c)", `<p><img src="up/a.png" alt=""> <a href="http://x.org/b.png">b</a> <a href="https://x.org/c">c</a></p>`},
		{"a | b\n-|-:\n1 | 2", `<table><thead><tr><th>a</th><th class="align-right">b</th></tr></thead><tbody><tr><td>1</td><td class="align-right">2</td></tr></tbody></table>`},
		{"<div onclick=x>a<script>b</script>\n\n```go\n<c> [[Book]]\n```", "<p>a</p><pre><code>&lt;c&gt; [[Book]]\n</code></pre>"},
		{"3. a\n4. b", `<ol start="3"><li>a</li><li>b</li></ol>`},
	} {
		if got := string(Markdown(c[0], o)); got != c[1] {
			t.Errorf("%q\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestBackslashesMakeNoRemoteImage(t *testing.T) {
	if got, want := string(Markdown(`<img src="/\x.org/a">`, PageOptions{})), `<p><img src="/%5Cx.org/a" alt=""></p>`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestHeadings(t *testing.T) {
	got := Headings("## Use *it*!\n#### Use it\n## Use it 1\n## ?\n```\n# no\n```\n概要 [[Book]]\n--")
	want := []Heading{{1, "Use it!", "use-it"}, {2, "Use it", "use-it-1"}, {1, "Use it 1", "use-it-1-1"}, {1, "?", "section"}, {1, "概要 Book", "概要-book"}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestPageLinks(t *testing.T) {
	got := PageLinks("[a](a.md) `[[no]]`\n[[my_term]] ![b][r]\n\n<p>\n<a href='c'>c</a>\n\n[r]: é.png\n\n    [d](no)")
	want := []PageLink{{"a.md", false, 1}, {"my_term", true, 2}, {"%C3%A9.png", false, 2}, {"c", false, 5}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestDensePageIsShownAsItsSource(t *testing.T) {
	dense := strings.Repeat("[a](", MaxPageMarks+1)
	if got := string(Markdown(dense, PageOptions{})); got != "<pre><code>"+dense+"</code></pre>" {
		t.Errorf("got %.80s", got)
	}
	if document, line := ParsePage([]byte(strings.Repeat("| [a](b) |\n", 2*MaxPageMarks))); document == nil {
		t.Errorf("a long table is refused at line %d", line)
	}
}
