package po

import (
	"bytes"
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

const sample = `# About the file.
#
msgid ""
msgstr ""
"Language: fr\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=2; plural=(n > 1);\n"

# A remark.
#. A note.
#: a.ttl:3
#, fuzzy, no-wrap
#| msgctxt "old context"
#| msgid ""
#| "Old\n"
#| "text"
msgctxt "ex:a label"
msgid "Say \"hi\"\t\\"
msgstr "Dites « salut »"

msgid "one"
msgid_plural "many"
msgstr[0] "un"
msgstr[1] "plusieurs"

# Kept.
#, fuzzy
#~| msgid "Went"
#~ msgctxt "ex:b label"
#~ msgid "Gone"
#~ msgstr "Parti"
`

func mustRead(t testing.TB, text string) *File {
	t.Helper()
	file, problems := Read("x.po", []byte(text))
	if len(problems) > 0 {
		t.Fatalf("%v in\n%s", problems, text)
	}
	return file
}

func written(t testing.TB, file *File) string {
	t.Helper()
	var text strings.Builder
	if err := file.Write(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestReadAndWrite(t *testing.T) {
	file := mustRead(t, sample)
	want := []Message{
		{
			Line: 17, Comments: []string{"A remark."}, Notes: []string{"A note."}, References: []string{"a.ttl:3"},
			Flags: []string{"fuzzy", "no-wrap"}, PreviousContext: "old context", PreviousID: "Old\ntext",
			Context: "ex:a label", ID: "Say \"hi\"\t\\", Text: "Dites « salut »",
		},
		{Line: 21, ID: "one", Plural: "many", Text: "un", PluralTexts: []string{"plusieurs"}},
		{Line: 29, Comments: []string{"Kept."}, Flags: []string{"fuzzy"}, PreviousID: "Went", Context: "ex:b label", ID: "Gone", Text: "Parti", Obsolete: true},
	}
	if !reflect.DeepEqual(file.Messages, want) || file.Header.Get("language") != "fr" {
		t.Errorf("read %+v", file)
	}
	if got := written(t, file); got != sample {
		t.Errorf("wrote\n%s", got)
	}
}

func TestForms(t *testing.T) {
	for name, text := range map[string]string{
		"one line":    `msgid "a" msgstr "é" "\"" # why`,
		"escapes":     `msgid "a"` + "\n" + `msgstr "\303\xa9\""`,
		"Windows":     "\uFEFFmsgid \"a\"\r\n  msgstr\t\"é\\\"\" \r\n",
		"Latin-1":     "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=ISO-8859-1\\n\"\nmsgid \"a\"\nmsgstr \"\xe9\\\"\"",
		"placeholder": "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=CHARSET\\n\"\nmsgid \"a\"\nmsgstr \"é\\\"\"",
	} {
		if m := mustRead(t, text).Messages; len(m) != 1 || m[0].ID != "a" || m[0].Text != `é"` {
			t.Errorf("%s: %+v", name, m)
		}
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"msgid \"a\"\nmsgstr \"b":                     "x.po:2: error: the closing quote is missing",
		"msgid \"a\"\nmsgstr \"b\\\"":                 "x.po:2: error: the closing quote is missing",
		"msgid \"a\"\nmsgstr \"say \"b\" now\"":       `x.po:2: error: expected msgctxt, msgid, msgstr or text in quotes, but found "b"`,
		"msgid \"a\"\nmsgstr “b”":                     "x.po:2: error: expected msgctxt",
		"msgid \"a\"\nmsgstr \"C:\\docs\"":            `x.po:2: error: \d is not an escape`,
		"msgid \"a\"\nmsgstr \"\\xff\"":               "x.po:2: error: the escapes before this line do not make UTF-8",
		"msgid \"a\"\n\nmsgid \"b\"\nmsgstr \"\"":     "x.po:3: error: msgid is out of place",
		"msgid \"a\"\nmsgstr \"b\"\nmsgstr \"c\"":     "x.po:3: error: msgstr is out of place",
		"msgid \"a\"\n":                               "x.po:1: error: the entry that starts on line 1 has no msgstr",
		"\"a\"":                                       "x.po:1: error: this text belongs to no entry",
		"msgid \"a\"\nmsgstr \"b\"\n#~ \"c\"":         "x.po:3: error: the entry is only partly obsolete",
		"msgid \"a\"\n<<<<<<< HEAD\nmsgstr \"b\"\n\n": "x.po:2: error: the file has an unresolved merge conflict",
	} {
		file, problems := Read("x.po", []byte(text))
		if file != nil || len(problems) != 1 || !strings.HasPrefix(problems[0].Error(), want) || problems[0].Hint == "" {
			t.Errorf("%q: got %v, want %s", text, problems, want)
		}
	}
}

func TestGettextReadsAwkwardText(t *testing.T) {
	file := mustRead(t, sample)
	awkward := "a\x01 \"b\" \\n\r\n" + strings.Repeat("長い", 90) + strings.Repeat(" word", 60) + " \\"
	file.Messages = []Message{{Comments: []string{`ends in \`}, Notes: []string{"two\nlines"}, Context: "c", ID: awkward, Text: awkward}}
	cat := exec.Command(testkit.Program(t, "msgcat"), "-")
	cat.Stdin = strings.NewReader(written(t, file))
	out, err := cat.Output()
	if err != nil {
		t.Fatal(err)
	}
	if m := mustRead(t, string(out)).Messages[0]; m.Context != "c" || m.ID != awkward || m.Text != awkward || len(m.Notes) != 2 {
		t.Errorf("came back as %+v", m)
	}
}

// FuzzRead holds that a file is either refused with a reason, or keeps its texts when rewritten.
func FuzzRead(f *testing.F) {
	f.Add([]byte(sample))
	f.Add([]byte(`msgid "a" msgstr "\101\x41" # c`))
	f.Fuzz(func(t *testing.T, data []byte) {
		file, problems := Read("x.po", data)
		if (file == nil) != problems.HasErrors() {
			t.Fatalf("file %v beside %v", file, problems)
		}
		if file == nil || bytes.Contains(bytes.ToLower(data), []byte("charset")) {
			return
		}
		again := mustRead(t, written(t, file))
		if len(again.Messages) != len(file.Messages) {
			t.Fatalf("%d messages became %d", len(file.Messages), len(again.Messages))
		}
		plain := strings.NewReplacer("\x00", " ", "\x04", " ").Replace
		for i, m := range file.Messages {
			if n := again.Messages[i]; n.Context != plain(m.Context) || n.ID != plain(m.ID) || n.Text != plain(m.Text) || n.Obsolete != m.Obsolete {
				t.Fatalf("%+v became %+v", m, n)
			}
		}
	})
}
