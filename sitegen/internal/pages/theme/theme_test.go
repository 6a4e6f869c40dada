package theme

import (
	"html/template"
	"io/fs"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/dcdocs/dcdocs"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

type speaker struct{}

func (speaker) Say(english string) template.HTML     { return template.HTML("<i>" + english + "</i>") }
func (speaker) Caption(english string) template.HTML { return template.HTML(english + ": ") }
func (speaker) Word(english string) string           { return english + `"` }

type inner struct{ Text string }

func (i *inner) Title() template.HTML { return i.Bold() + "!" }
func (i *inner) Bold() template.HTML {
	return template.HTML("<b>" + template.HTMLEscapeString(i.Text) + "</b>")
}

type sample struct {
	speaker
	*inner
	Markup template.HTML
	Count  int
	Flag   bool
	Items  []inner
}

func loadOne(t *testing.T, source string) *templates {
	dir := testkit.Folder(t, "-- t.html --\n"+source+"\n-- part.html --\n<b title=\"{{.Text}}\">{{$.Text}}</b>\n")
	loaded, problems := loadTemplates(map[string]file{"t.html": {origin: dir + "/t.html"}, "part.html": {origin: dir + "/part.html"}})
	if problems != nil {
		t.Fatal(problems)
	}
	return loaded
}

// The two may spell a character differently ("+" or "&#43;"), but must agree on what is markup.
func TestShortcutsPrintWhatTheLibraryDoes(t *testing.T) {
	canonical := strings.NewReplacer("&#43;", "+", "&#39;", "'")
	texts := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "/", "#", "<", ">", `"`, "'", "&", "+", " ", "é", "%", "?", "javascript:", "</title>"}), 0, 4)
	for source, hasShortcut := range map[string]bool{
		`<title>{{.Text}}</title><p class="{{.Text}}">{{.Text}}{{.Markup}}{{.Count}}</p>`:                                     true,
		`<a href="{{.Text}}">x</a><a href="#{{.Text}}">y</a><a href="a/{{.Text}}?q={{.Text}}">z</a>`:                          true,
		`{{if .Flag}}a{{else if .Count}}b{{else}}c{{end}}{{with .Text}}{{.}}{{$.Count}}{{else}}none{{end}}`:                   true,
		`{{range .Items}}{{template "part.html" .}}{{$.Say "x"}}{{else}}<p title="{{.Word "y"}}">{{.Caption "z"}}</p>{{end}}`: true,
		`{{range .Items}}{{with .Bold}}{{.}}{{end}}{{.Title}}{{end}}`:                                                         true,
		`<script>let a = {{.Text}}</script>`:                                                                                  false, `<p style="color: {{.Text}}">`: false, `<p title={{.Text}}>`: false,
		`<p title="{{.Markup}}">`: false, `{{len .Items}}`: false, `{{$x := .Text}}{{$x}}`: false, `{{.Text | printf "%q"}}`: false,
	} {
		loaded := loadOne(t, source)
		if got := loaded.shortcut("t.html", &sample{}) != nil; got != hasShortcut {
			t.Errorf("%s: has a shortcut: %v", source, got)
		}
		for seed := range 200 {
			text := strings.Join(texts.Example(seed), "")
			data := &sample{inner: &inner{text}, Markup: "<hr>", Count: seed % 3, Flag: seed%4 == 0, Items: []inner{{text}, {"b"}}[:seed%3]}
			var want strings.Builder
			if err := loaded.minified.ExecuteTemplate(&want, "t.html", data); err != nil {
				t.Fatal(err)
			}
			if got, err := loaded.Append([]byte("kept"), "t.html", data); err != nil || canonical.Replace(string(got)) != "kept"+canonical.Replace(want.String()) {
				t.Fatalf("%s with %q:\n got %s, %v\nwant %s", source, text, got, err, want.String())
			}
		}
	}
}

func TestShortcutGivesUpAtANilPointer(t *testing.T) {
	loaded := loadOne(t, "<p>\n{{.Text}}</p>")
	if quick := loaded.shortcut("t.html", &sample{}); quick(&run{}, reflect.ValueOf(&sample{})) {
		t.Error("the shortcut went on")
	}
	if _, err := loaded.Append(nil, "t.html", &sample{}); err == nil || !strings.Contains(err.Error(), "t.html:2") {
		t.Errorf("got %v", err)
	}
}

func TestAccentIsMadeLegible(t *testing.T) {
	if got := legible("#800000", lightSurface, 0); got != "#800000" {
		t.Errorf("a legible colour became %s", got)
	}
	for _, hex := range []string{"#fc0", "#ffffff", "#000", "#777777"} {
		light, dark := parseColour(legible(hex, lightSurface, 0)), parseColour(legible(hex, darkSurface, 255))
		if contrast(light, lightSurface) < 4.5 || contrast(dark, darkSurface) < 4.5 {
			t.Errorf("%s became %v and %v", hex, light, dark)
		}
	}
	stylesheet, problems := file{origin: "static/site.css", embedded: true}.text()
	if problems != nil || !strings.Contains(string(stylesheet), "--surface: #f4f2ec") || !strings.Contains(string(stylesheet), "--surface: #20252b") {
		t.Error("the stylesheet's surfaces are not those that accents are held against")
	}
}

// One call of a function would cost every page of that template its shortcut.
func TestOwnTemplatesCallNoFunction(t *testing.T) {
	call := regexp.MustCompile(`\{\{-? *(?:(?:else )?if |with |range )?(?:and|or|not|eq|ne|lt|le|gt|ge|len|index|slice|print\w*) |\{\{[^}"]*[(|]`)
	names, _ := fs.Glob(dcdocs.Theme(), "templates/*.html")
	for _, name := range names {
		if text, _ := fs.ReadFile(dcdocs.Theme(), name); call.Match(text) {
			t.Errorf("%s has %s", name, call.Find(text))
		}
	}
	if len(names) == 0 {
		t.Error("no templates")
	}
}
