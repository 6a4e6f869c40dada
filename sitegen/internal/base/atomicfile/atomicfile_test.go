package atomicfile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func mustWrite(t *testing.T, path, content string) {
	t.Helper()
	if err := Write(path, []byte(content)); err != nil {
		t.Fatal(err)
	}
	if got := testkit.ReadFile(t, path); got != content {
		t.Errorf("the file holds %q, want %q", got, content)
	}
}

func needsUnix(t *testing.T) {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("needs Unix modes and links")
	}
}

func TestLeavesOnlyTheFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, strings.Repeat("n", 250))
	mustWrite(t, path, "the first content")
	mustWrite(t, path, "second")
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestReaderKeepsTheOldContentAndTheFileItsMode(t *testing.T) {
	needsUnix(t)
	path := filepath.Join(t.TempDir(), "fr.po")
	mustWrite(t, path, "old")
	reader, err := os.Open(path)
	if err = errors.Join(err, os.Chmod(path, 0o662)); err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	mustWrite(t, path, "new")
	if seen, _ := io.ReadAll(reader); string(seen) != "old" {
		t.Errorf("the reader saw %q", seen)
	}
	if info, _ := os.Stat(path); info.Mode() != 0o662 {
		t.Errorf("the mode is %v", info.Mode())
	}
}

func TestFollowsLinksEvenToNothing(t *testing.T) {
	needsUnix(t)
	dir := t.TempDir()
	link := filepath.Join(dir, "link")
	if err := errors.Join(os.Symlink("middle", link), os.Symlink("target", filepath.Join(dir, "middle"))); err != nil {
		t.Fatal(err)
	}
	for _, content := range []string{"made", "replaced"} {
		mustWrite(t, link, content)
		if got := testkit.ReadFile(t, filepath.Join(dir, "target")); got != content {
			t.Errorf("the target holds %q, want %q", got, content)
		}
	}
}

func TestErrorNamesTheFile(t *testing.T) {
	dir := t.TempDir()
	for _, path := range []string{dir, filepath.Join(dir, "missing", "fr.po")} {
		if failure, ok := errors.AsType[*fs.PathError](Write(path, nil)); !ok || failure.Path != path {
			t.Errorf("writing %s: %v", path, failure)
		}
	}
}
