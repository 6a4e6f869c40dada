package richtext

import (
	"bytes"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

var (
	safeElement = regexp.MustCompile(`^(a|abbr|b|bdi|blockquote|br|caption|cite|code|d[dlt]|del|div|em|hr|i|ins|kbd|li|mark|` +
		`[ou]l|p|pre|q|s|samp|small|span|strong|su[bp]|table|tbody|t[dhr]|thead|u|var)$`)
	safeAttribute = regexp.MustCompile(`^(href|title|lang|dir|start|colspan|rowspan)$`)
	safeAddress   = regexp.MustCompile(`^(?i:https?://|ftps?://|(mailto|urn|tel|doi|geo|hdl|info|ark|tag):|\.\./Book)[!#-;=?-\[\]_a-z~]*$`)
	pageOnly      = regexp.MustCompile(`^(h[1-6]|img|src|alt|width|height|class)$`)
)

// outline gives the tags of HTML in order, and checks that each is safe.
func outline(t *testing.T, source, markup string, isPage bool) []string {
	t.Helper()
	var tags []string
	for tokens := html.NewTokenizer(strings.NewReader(markup)); tokens.Next() != html.ErrorToken; {
		token := tokens.Token()
		if token.Type == html.TextToken {
			continue
		}
		safe := safeElement.MatchString(token.Data) || isPage && pageOnly.MatchString(token.Data)
		for _, a := range token.Attr {
			local := isPage && !regexp.MustCompile(`^(//|[A-Za-z][A-Za-z\d+.-]*:)|[\\\s]`).MatchString(a.Val)
			safe = safe && (safeAttribute.MatchString(a.Key) || isPage && pageOnly.MatchString(a.Key)) &&
				(a.Key != "href" || local || safeAddress.MatchString(a.Val)) && (a.Key != "src" || local)
		}
		if !safe {
			t.Fatalf("%q gives %s", source, token)
		}
		if token.Type == html.EndTagToken {
			token.Data = "/" + token.Data
		}
		tags = append(tags, token.Data)
	}
	return tags
}

// checkSound requires safe HTML that a browser has no need to repair.
func checkSound(t *testing.T, source, markup string, isPage bool) {
	t.Helper()
	if !utf8.ValidString(markup) || strings.ContainsFunc(markup, func(r rune) bool { return unicode.IsControl(r) && !strings.ContainsRune("\t\n\r", r) }) {
		t.Fatalf("%q gives forbidden characters: %q", source, markup)
	}
	nodes, err := html.ParseFragment(strings.NewReader(markup), &html.Node{Type: html.ElementNode, Data: "div", DataAtom: atom.Div})
	var again bytes.Buffer
	for i := 0; i < len(nodes) && err == nil; i++ {
		err = html.Render(&again, nodes[i])
	}
	if err != nil || !slices.Equal(outline(t, source, markup, isPage), outline(t, source, again.String(), isPage)) {
		t.Fatalf("%q gives\n%s\nwhich is read as\n%s (%v)", source, markup, &again, err)
	}
}

func checkEveryReading(t *testing.T, text string) {
	t.Helper()
	for _, datatype := range []string{"", rdf.RDF + "HTML", rdf.RDF + "XMLLiteral", rdf.XSD + "anyURI"} {
		markup, block := render(text, datatype)
		if !block {
			markup = "<p>" + markup + "</p>"
		}
		checkSound(t, text, markup, false)
		if summary := Summary(text, datatype, 20); utf8.RuneCountInString(summary) > 20 || strings.Contains(summary, "\n") {
			t.Fatalf("%q has the summary %q", text, summary)
		}
	}
	page := string(Markdown(text, PageOptions{Term: knownTerm}))
	checkSound(t, text, page, true)
	for _, link := range PageLinks(text) {
		if link.Line < 1 || link.Line > strings.Count(text, "\n")+1 {
			t.Fatalf("%q has the link %v", text, link)
		}
	}
}

func pieces() []string {
	all := []string{
		"a", "word ", " ", "\n", "\n\n", "\n    ", "\n- ", "\n1. ", "\n2. ", "\n# ", "\n> ", `\n\n`, "\\", "*", "**", "_", "`", "\n```\n",
		"[", "]", "](", ")", "![", "[[Book]]", "](/x)", "http://x.org/é", "javascript:x", "&lt;", "&#0;", "&#x80;", "&", "\"", "<", ">", "\x01", "\xff",
		"語", ".", ":a :b :c ;", "{", "\n|a|b|\n|-|-|\n", "<!--", "-->", "<![CDATA[", "]]>", `<a href="x y">`, `<a href="javascript:x">`,
		`<img src="//x.org/a" onerror="x">`, `<img src=a alt=b>`, `<p id=a lang=fr>`, `<div dir=rtl>`, "<br/>", "<hr>",
	}
	for name := range strings.FieldsSeq("a b p ul ol li dl dt dd table thead tr th td caption pre code h2 div blockquote rt script svg textarea iframe video") {
		all = append(all, "<"+name+">", "</"+name+">")
	}
	return all
}

func jumbles(count int) []string {
	random, all := rand.New(rand.NewPCG(1, 2)), pieces()
	texts := make([]string, count)
	for i := range texts {
		for range 1 + random.IntN(20) {
			texts[i] += all[random.IntN(len(all))]
		}
	}
	return texts
}

func TestAnyTextGivesSoundHTML(t *testing.T) {
	for _, text := range jumbles(2000) {
		checkEveryReading(t, text)
	}
}

func FuzzText(f *testing.F) {
	for _, text := range jumbles(40) {
		f.Add(text)
	}
	f.Fuzz(checkEveryReading)
}

func TestOutputStaysInStepWithInput(t *testing.T) {
	text := `<p><a href="http://x.org/` + strings.Repeat("a", 5000) + `">` + strings.Repeat("<p>x", 5000)
	if got, _ := render(text, rdf.RDF+"HTML"); len(got) > 3*len(text) {
		t.Errorf("%d bytes give %d", len(text), len(got))
	}
	if got := Plain(strings.Repeat("<b>", 5000)+"deep", rdf.RDF+"HTML"); got != "deep" {
		t.Errorf("deep nesting gives %.40q", got)
	}
}

func TestPublishedLiteralsKeepTheirWords(t *testing.T) {
	rapper := testkit.Program(t, "rapper")
	literal := regexp.MustCompile(`(?m)^\S+ \S+ (".*")(?:@\S+)? \.$`)
	markup := regexp.MustCompile(`\\n|</?(?:a|br|code|li|p|ul)\b[^>]*>|\]\([^ ]+\)|&\w+;|&#\w+;`)
	for name, syntax := range map[string]string{
		"vocabularies/schemaorg-30.0.ttl": "turtle", "vocabularies/locn.nt": "turtle", "vocabularies/prov-o.ttl": "turtle",
		"vocabularies/iao.owl": "rdfxml", "vocabularies/cidoc-crm-7.1.3.rdf": "rdfxml", "cases/markup-in-text.ttl": "turtle",
	} {
		triples, err := exec.Command(rapper, "-q", "-i", syntax, testkit.Shared(t, name)).Output()
		matches := literal.FindAllSubmatch(triples, -1)
		if len(matches) == 0 {
			t.Fatalf("%s has no literals: %v", name, err)
		}
		for _, match := range matches {
			text, err := strconv.Unquote(string(match[1]))
			if err != nil {
				t.Fatal(err)
			}
			rest := Plain(text, "")
			for _, word := range strings.FieldsFunc(markup.ReplaceAllString(text, " "), func(r rune) bool { return !unicode.IsLetter(r) }) {
				var found bool
				if _, rest, found = strings.Cut(rest, word); !found {
					t.Errorf("%s: %q is lost from %q", name, word, text)
					break
				}
			}
		}
	}
}

// BenchmarkRepetition shows that ten times the input takes about ten times as long.
func BenchmarkRepetition(b *testing.B) {
	for _, unit := range []string{
		"[a](", "](", "*a ", "`a ", "[[", "<b>", "<b></b>x</b>", "<a href=", "a://", "&a", `.\n`, "- ", "\n- a", "1. a\n  b\n",
		"```a\n", ":a :b :c ;\n", "> ", "<![CDATA[", "<table>x<tr>", "# a\n", strings.Repeat("[a](", 400) + "\n\n",
	} {
		for _, size := range []int{50_000, 500_000} {
			text := strings.Repeat(unit, size/len(unit))
			b.Run(strconv.Quote(unit[:min(12, len(unit))])+"/"+strconv.Itoa(size), func(b *testing.B) {
				for b.Loop() {
					render(text, "")
					render(text, rdf.RDF+"XMLLiteral")
					render(text, rdf.RDF+"HTML")
					Headings(text)
				}
			})
		}
	}
}
