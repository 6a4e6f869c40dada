package translation

import (
	"io/fs"
	"maps"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation/po"
)

const (
	// interfaceContext is the msgctxt of an interface string in a language's catalog.
	interfaceContext = "interface"
	messagesDir      = project.TemplatesDir + "/messages"
)

// Messages maps the interface's English strings to their translations. One that is absent stays
// in English.
type Messages map[string]string

// wordings holds the interface's catalogs, by language.
type wordings struct {
	theme   map[string]func() []po.Message // parsed when they are first needed
	project map[string][]po.Message
}

func loadWordings(theme fs.FS, p *project.Project) (*wordings, diag.List) {
	w := &wordings{theme: map[string]func() []po.Message{}, project: map[string][]po.Message{}}
	names, _ := fs.Glob(theme, messagesDir+"/*.po") // the pattern is well formed
	for _, name := range names {
		w.theme[strings.TrimSuffix(path.Base(name), ".po")] = sync.OnceValue(func() []po.Message {
			data, _ := fs.ReadFile(theme, name) // tests hold the embedded catalogs to be sound
			if catalog, _ := po.Read(name, data); catalog != nil {
				return catalog.Messages
			}
			return nil
		})
	}
	var problems diag.List
	for _, file := range p.TemplateFiles {
		if filepath.Dir(file) == p.Path(messagesDir) && strings.EqualFold(filepath.Ext(file), ".po") {
			problems.Add(w.readOverride(file)...)
		}
	}
	return w, problems
}

func (w *wordings) readOverride(file string) diag.List {
	tag, ok := lang.Normalize(stem(file))
	if !ok {
		return diag.List{diag.Errorf(diag.Position{File: file}, "translation-language", "%q is not a language tag", stem(file)).
			WithHint("name the file after its language, as in fr.po or pt-BR.po")}
	}
	data, problems := textfile.ReadBytes(file)
	if problems.HasErrors() {
		return problems
	}
	catalog, problems := po.Read(file, data)
	if catalog == nil {
		return problems
	}
	w.project[tag] = append(w.project[tag], catalog.Messages...)
	first := map[string]*po.Message{}
	for i := range catalog.Messages {
		m := &catalog.Messages[i]
		if !isFinished(m) {
			continue
		}
		at := diag.Position{File: file, Line: m.Line}
		problems.Add(checkPlaceholders(at, m.ID, m.Text)...)
		if used := first[m.ID]; used == nil {
			first[m.ID] = m
		} else if used.Text != m.Text {
			problems.Add(diag.Warningf(at, "translation-conflict", "%s has two translations: %s here, and %s at %s:%d, which is used",
				quote(m.ID), quote(m.Text), quote(used.Text), file, used.Line).WithHint("remove one"))
		}
	}
	return problems
}

func isFinished(m *po.Message) bool { return !m.Obsolete && !m.Fuzzy() && trim(m.Text) != "" }

// messages returns the strings that the theme and the project's templates have in a language.
func (w *wordings) messages(tag string) Messages {
	var layers [][]po.Message // the strongest first
	for _, related := range closestFirst(tag, slices.Collect(maps.Keys(w.project))) {
		layers = append(layers, w.project[related])
	}
	for _, related := range closestFirst(tag, slices.Collect(maps.Keys(w.theme))) {
		layers = append(layers, w.theme[related]())
	}
	messages := Messages{}
	for _, m := range slices.Concat(layers...) {
		if messages[m.ID] == "" && isFinished(&m) && keepsPlaceholders(m.ID, m.Text) {
			messages[m.ID] = m.Text
		}
	}
	return messages
}

// english lists the interface's strings, with their notes for the translator.
func (w *wordings) english() []po.Message {
	var listed []po.Message
	if read := w.theme[lang.English]; read != nil {
		listed = read()
	}
	return slices.DeleteFunc(slices.Concat(listed, w.project[lang.English]), func(m po.Message) bool { return m.Obsolete })
}

// Messages returns the interface's strings in a language: the theme's, overridden by the project's
// templates and then by the language's catalog. The caller owns the result.
func (s *Set) Messages(tag string) Messages {
	messages := s.wordings.messages(tag)
	for _, related := range slices.Backward(closestFirst(tag, slices.Collect(maps.Keys(s.languages)))) {
		p := s.languages[related].fields[fieldKey{subject: interfaceContext}]
		if p == nil || related != tag && s.originals.isSourceLanguage(tag) {
			continue
		}
		for i, o := range p.texts {
			if used := p.used(i); used.state == Current && keepsPlaceholders(o.text, used.text) {
				messages[o.text] = used.text
			}
		}
	}
	return messages
}

var placeholderPattern = regexp.MustCompile(`\{[^{}\s]+\}`)

func placeholders(text string) []string {
	found := placeholderPattern.FindAllString(text, -1)
	slices.Sort(found)
	return slices.Compact(found)
}

func keepsPlaceholders(source, text string) bool {
	return slices.Equal(placeholders(source), placeholders(text))
}

func checkPlaceholders(at diag.Position, source, text string) diag.List {
	if keepsPlaceholders(source, text) {
		return nil
	}
	hint := "the English has no placeholder, so remove what stands in braces"
	if wanted := placeholders(source); len(wanted) > 0 {
		hint = "use exactly these, untranslated: " + strings.Join(wanted, " ")
	}
	return diag.List{diag.Warningf(at, "translation-placeholder", "the translation of %s does not have the same placeholders, and is not used", quote(source)).
		WithHint("%s", hint)}
}
