package textfile

import (
	"bytes"
	"compress/gzip"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func packed(t *testing.T, text string) string {
	t.Helper()
	var archive bytes.Buffer
	w := gzip.NewWriter(&archive)
	if _, err := w.Write([]byte(text)); err != nil || w.Close() != nil {
		t.Fatal("cannot pack", err)
	}
	return archive.String()
}

func TestGzipIsToldByContent(t *testing.T) {
	const text = "one\r\ntwo\r\n"
	for name, content := range map[string]string{
		"a.ttl.gz": packed(t, text), "unnamed": packed(t, text), "unpacked.gz": text,
		"joined.gz": packed(t, text[:3]) + packed(t, text[3:]),
	} {
		path := filepath.Join(t.TempDir(), name)
		testkit.WriteFile(t, path, content)
		fromFile, _ := ReadBytes(path)
		fromStream, _ := ReadStream(name, strings.NewReader(content))
		problems := diag.List{diag.Errorf(diag.Position{File: path, Line: 2}, "syntax", "wrong")}
		AddExcerpts(problems)
		if head := Head(path, 6); string(fromFile) != text || string(fromStream) != text || string(head) != text[:6] ||
			problems[0].Excerpt != "two" {
			t.Errorf("%s gives %q, %q, the head %q and the excerpt %q", name, fromFile, fromStream, head, problems[0].Excerpt)
		}
	}
}

func TestDamagedGzipIsRefused(t *testing.T) {
	whole := packed(t, "some text")
	damaged := map[string]string{strings.Replace(whole, whole[len(whole)-8:], "checksum", 1): "damaged"}
	for end := len(gzipMagic); end < len(whole); end++ {
		damaged[whole[:end]] = "cut short"
	}
	for content, want := range damaged {
		data, problems := ReadStream("a.gz", strings.NewReader(content))
		if data != nil || len(problems) != 1 || !strings.Contains(problems[0].Message, want) {
			t.Errorf("%q gives %q and %v, want %s", content, data, problems, want)
		}
	}
}

func TestGzipKeepsToTheLimitOnSize(t *testing.T) {
	mebibyte := packed(t, strings.Repeat(" ", 1<<20))
	_, problems := ReadStream("a.gz", strings.NewReader(strings.Repeat(mebibyte, MaxSize>>20+1)))
	if len(problems) != 1 || problems[0].Code != "file-too-large" {
		t.Errorf("got %v", problems)
	}
}

func TestUnpackedName(t *testing.T) {
	for name, want := range map[string]string{"a/b.ttl.gz": "a/b.ttl", "B.CSV.GZ": "B.CSV", "a.gz/b": "a.gz/b", "a.tgz": "a.tgz"} {
		if got := UnpackedName(name); got != want {
			t.Errorf("UnpackedName(%q) = %q", name, got)
		}
	}
}
