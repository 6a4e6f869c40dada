package content

import (
	"math/rand/v2"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestBlocks(t *testing.T) {
	want := []Block{
		{"Two\nlines.", 4, true}, {"Use\n---", 7, true}, {"- a\n\n- b", 9, true}, {"```\nx\n\ny\n```", 12, false},
		{"a | b\n-|-\n1 | 2", 18, true}, {"***", 22, false}, {"    code", 24, false}, {"<!-- note -->", 26, false},
		{"<p>Words</p>", 27, true}, {"[r]: http://x.org/\n[s]: y", 29, false},
	}
	lines := make([]string, 31)
	copy(lines, []string{"---", "title: T", "---"})
	for _, block := range want {
		copy(lines[block.Line-1:], strings.Split(block.Text, "\n"))
	}
	if page, problems := parse("p", "p.md", strings.Join(lines, "\r\n")); problems != nil || !reflect.DeepEqual(page.Blocks, want) {
		t.Errorf("got %+v, %v\nwant %+v", page.Blocks, problems, want)
	}
}

func TestTitle(t *testing.T) {
	for _, c := range []struct {
		source, title string
		line, blocks  int
	}{
		{"", "name", 0, 0},
		{"\n# The *guide* #\nText", "The guide", 2, 1},
		{"<!-- c -->\n\nGuide\n=====", "Guide", 3, 1},
		{"Text\n\n# Late", "name", 0, 2},
		{"## Second level", "name", 0, 1},
		{"---\ntags: [a]\ntitle: \"A: b\"\n---\n# Other", "A: b", 3, 1},
		{"---\ntitle: 1.10\n---\n# 1.10", "1.10", 2, 0},
		{"---\ntitle: >\n  Two\n  lines\n---", "Two lines", 2, 0},
		{"---\ntitle:\n---\n# Heading", "Heading", 4, 0},
		{"---\n---\nText", "name", 0, 1},
		{"---\n\nBetween rules\n\n---", "name", 0, 3},
	} {
		page, problems := parse("name", "name.md", c.source)
		if problems != nil || page.Title != c.title || page.TitleLine != c.line || len(page.Blocks) != c.blocks {
			t.Errorf("%q gives %+v, %v", c.source, page, problems)
		}
	}
}

func TestProblems(t *testing.T) {
	for _, c := range []struct {
		source, code string
		line         int
	}{
		{"---\na: b\ntitle: Use: it\n---", "page-front-matter", 3},
		{"---\ntitle: [a]\n---", "page-front-matter", 2},
		{"---\na: " + strings.Repeat("[", 2*maxFrontMatter) + "\n---", "page-front-matter", 1},
		{"Text\n\n" + strings.Repeat("> ", 2*richtext.MaxPageMarks), "page-too-dense", 3},
	} {
		if _, problems := parse("p", "p.md", c.source); len(problems) != 1 || problems[0].Code != c.code || problems[0].Line != c.line {
			t.Errorf("%.40q gives %v", c.source, problems)
		}
	}
}

func TestLoad(t *testing.T) {
	dir := testkit.Folder(t, "-- guide/v1.2.md --\n\uFEFF# Guide\n-- a.md --\n-- a.markdown --\n")
	pages, problems := Load(dir, []string{filepath.Join(dir, "guide", "v1.2.md"), "a.md", "a.markdown", "gone.md"})
	if len(pages) != 2 || pages[0].File != filepath.Join(dir, "a.markdown") || pages[1].Name != "guide/v1.2" || pages[1].Title != "Guide" {
		t.Errorf("got %+v", pages)
	}
	if len(problems) != 2 || problems[0].Code != "page-duplicate" || problems[1].Code != "file-missing" {
		t.Errorf("got %v", problems)
	}
}

func TestJoinedBlocksRenderAsTheOriginal(t *testing.T) {
	pieces := []string{
		"", "", "text [r]", "  more", "    indented", "\ttab", "## Heading", "---", "===", "- item", "  - inner", "* other", "1. one", "2. two",
		"> quote", ">", "```", "~~~", "a | b", "-|-", "[r]: /x", "'title'", "<div>", "</div>", "<!--", "-->", "<b>", "-",
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		source := "Start.\n\n"
		for range 1 + random.IntN(8) {
			source += pieces[random.IntN(len(pieces))] + "\n"
		}
		source += "End.\n"
		page, _ := parse("p", "p.md", source)
		var texts []string
		for _, block := range page.Blocks {
			texts = append(texts, block.Text)
		}
		shown := func(source string) []string {
			return strings.Fields(string(richtext.Markdown(source, richtext.PageOptions{})))
		}
		if got, want := shown(Join(texts)), shown(source); !reflect.DeepEqual(got, want) {
			t.Fatalf("%q, cut into %q, gives\n%s\nnot\n%s", source, texts, got, want)
		}
	}
}
