package textfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	data, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(text, err)
	}
	return data
}

func codes(problems diag.List) string {
	var all []string
	for _, p := range problems {
		all = append(all, p.Code)
	}
	return strings.Join(all, " ")
}

func TestUnicodeFormsNeedNoGuess(t *testing.T) {
	forms := []encoding.Encoding{
		unicode.UTF8, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	}
	for _, want := range []string{"title: café 😀\nx: y\n", "a", "日本語の文章です。\n二行目も日本語。\n", "Словарь терминов\n"} {
		for _, form := range forms {
			for _, mark := range []string{"", byteOrderMark, byteOrderMark + byteOrderMark} {
				for _, end := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
					data := encoded(t, form, mark+strings.ReplaceAll(want, "\n", end))
					if got, problems := Decode("f", []byte(data), "UTF-16"); string(got) != want || len(problems) > 0 {
						t.Errorf("%q gives %q, %v", data, got, problems)
					}
				}
			}
		}
	}
}

func TestDecode(t *testing.T) {
	for _, c := range []struct{ data, declared, want, codes string }{
		{"a'\r'\n", "", "a'\r'\n", ""},
		{"a\rb\rc\n", "", "a\nb\nc\n", ""},
		{"a '\x00' b\n", "", "a '\x00' b\n", ""},
		{"caf\xE9 \x93x\x94", "ISO-8859-1", "café “x”", ""},
		{"\xB1", "latin2", "ą", ""},
		{encoded(t, japanese.ISO2022JP, "日本"), "ISO-2022-JP", "日本", ""},
		{"\uFEFFcafé", "ISO-8859-1", "café", ""},
		{"café", "ISO-8859-1", "café", "encoding-mismatch"},
		{"caf\xE9", "UTF-8", "café", "encoding-guessed"},
		{"café, l\x92été", "", "café, l’été", "encoding-guessed"},
		{"café", "CHARSET", "café", ""},
		{"caf\xE9", "klingon", "", "encoding-unknown"},
		{"\x82\x20", "Shift_JIS", "", "encoding-invalid"},
		{"\xFF\xFEa\x00b", "", "", "encoding-invalid"},
		{"\xFF\xFE\x00\xD8a\x00", "", "", "encoding-invalid"},
		{"\x89PNG\r\n\x1A\n\x00\x00\x00\rIHDR\x00\x00\x00\x01", "", "", "file-binary"},
	} {
		if got, problems := Decode("f", []byte(c.data), c.declared); string(got) != c.want || codes(problems) != c.codes {
			t.Errorf("%q as %q gives %q, %v", c.data, c.declared, got, problems)
		}
	}
}

func TestCleanTextIsNotCopied(t *testing.T) {
	data := []byte("café\n")
	if got, _ := Decode("f", data, ""); &got[0] != &data[0] {
		t.Error("it was copied")
	}
}

func TestGuessReadsEachCodePage(t *testing.T) {
	samples := map[string][]string{
		"windows-1252": {"café", "Größe", "à côté", "año", "Informação", "Øl på én side", "l’œuvre — “x”", "© 2020", "20 °C", "µm", "É", "ÉTÉ", "Créateur, Übersicht, Título, Språk"},
		"windows-1250": {"Źródło zasobu, część", "Tvůrce předmětu, šířka"},
		"ISO-8859-2":   {"Treść zasobu, są związane"},
		"windows-1254": {"Başlık, kaynağın adı"},
		"windows-1257": {"Išteklių kūrėjas, sąvoka"},
		"macintosh":    {"Créateur de la ressource, à côté", "Größe für Bücher"},
		"IBM850":       {"Créateur de la ressource, à côté", "Größe für Bücher"},
		"windows-1251": {"Название ресурса", "Автор"},
		"KOI8-R":       {"Название ресурса"},
		"IBM866":       {"Название ресурса"},
		"windows-1253": {"Ο τίτλος του πόρου"},
		"windows-1255": {"השם שניתן למשאב"},
		"windows-1256": {"الاسم المعطى للمصدر"},
		"windows-874":  {"ชื่อเรื่องของทรัพยากร"},
		"Shift_JIS":    {"情報資源に与えられた名前", "タイトル"},
		"EUC-JP":       {"情報資源に与えられた名前"},
		"EUC-KR":       {"자원에 부여된 이름"},
		"GB18030":      {"赋予资源的名称"},
		"Big5":         {"賦予資源的名稱"},
	}
	for _, page := range codePages() {
		if len(samples[page.name]) == 0 {
			t.Errorf("no sample of %s", page.name)
		}
		for _, sample := range samples[page.name] {
			want := "# one\nlabel \"" + sample + "\"@xx .\n"
			got, problems := Decode("f", []byte(encoded(t, page.encoding, want)), "")
			if string(got) != want || len(problems) != 1 || !strings.Contains(problems[0].Message, page.name) || problems[0].Line != 2 {
				t.Errorf("%s in %s gives %q, %v", sample, page.name, got, problems)
			}
		}
	}
}

func TestReadRefusesWhatIsNoOrdinaryFile(t *testing.T) {
	dir := t.TempDir()
	huge := filepath.Join(dir, "huge")
	testkit.WriteFile(t, huge, "")
	if err := os.Truncate(huge, MaxSize+1); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{dir: "file-unreadable", os.DevNull: "file-unreadable", huge: "file-too-large", huge + "r": "file-missing"} {
		if _, problems := Read(path); codes(problems) != want {
			t.Errorf("%s gives %v, want %s", path, problems, want)
		}
	}
}

func TestAddExcerpts(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.txt")
	testkit.WriteFile(t, path, encoded(t, charmap.Windows1252, "one\r\ncafé\r\nthree"))
	at := func(file string, line int) diag.Problem {
		return diag.Problem{Position: diag.Position{File: file, Line: line}}
	}
	problems := diag.List{at(path, 3), at(path, 2), at(path, 2), at(path, 0), at(path, 9), at(path+"x", 1), at(path, 1)}
	problems[6].Excerpt = "kept"
	AddExcerpts(problems)
	for i, want := range []string{"three", "café", "café", "", "", "", "kept"} {
		if problems[i].Excerpt != want {
			t.Errorf("problem %d has %q, want %q", i, problems[i].Excerpt, want)
		}
	}
}
