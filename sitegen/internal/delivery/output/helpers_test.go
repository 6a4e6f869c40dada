package output

import (
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// files maps paths to contents.
type files map[string]string

type testSite struct {
	paths []string
	files files
	after func(path string) error // runs once a file's content is written
}

func (f files) site() *testSite { return &testSite{paths: slices.Sorted(maps.Keys(f)), files: f} }

func (s *testSite) Len() int          { return len(s.paths) }
func (s *testSite) Path(i int) string { return s.paths[i] }

// Write ignores the writer's errors, as a careless site might.
func (s *testSite) Write(i int, w io.Writer) error {
	_, _ = io.WriteString(w, s.files[s.paths[i]])
	if s.after != nil {
		return s.after(s.paths[i])
	}
	return nil
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// publish builds, and requires problems with just these codes.
func publish(t testing.TB, dir string, f files, o Options, codes ...string) Stats {
	t.Helper()
	stats, problems, err := Write(t.Context(), dir, f.site(), o)
	must(t, err)
	if !slices.EqualFunc(problems, codes, func(p diag.Problem, code string) bool { return p.Code == code }) {
		t.Fatalf("got the problems %v, want %v", problems, codes)
	}
	return stats
}

func put(t testing.TB, dir string, f files) {
	t.Helper()
	for name, content := range f {
		testkit.WriteFile(t, filepath.Join(dir, name), content)
	}
}

func symlink(t *testing.T, target, link string) {
	t.Helper()
	if err := os.Symlink(target, link); err != nil {
		t.Skipf("needs symbolic links: %v", err)
	}
}

// snapshot gives all that is in a folder, links and empty folders too.
func snapshot(t testing.TB, dir string) files {
	t.Helper()
	found := files{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, e fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
		case e.Type().IsRegular():
			found[name] = testkit.ReadFile(t, filepath.Join(dir, name))
		case !e.IsDir():
			found[name] = "(link)"
		default:
			if entries, _ := os.ReadDir(filepath.Join(dir, name)); len(entries) == 0 {
				found[name] = "(empty)"
			}
		}
		return err
	}))
	return found
}

// expect requires that a folder holds just these files. The manifest counts only if it is given.
func expect(t testing.TB, dir string, want files) {
	t.Helper()
	got := snapshot(t, dir)
	if _, ok := want[manifestFile]; !ok {
		delete(got, manifestFile)
	}
	if !maps.Equal(got, want) {
		t.Fatalf("the folder holds\n%.600q\nnot\n%.600q", got, want)
	}
}

// fresh gives what a build into an empty folder leaves.
func fresh(t testing.TB, f files) files {
	t.Helper()
	dir := t.TempDir()
	publish(t, dir, f, Options{})
	return snapshot(t, dir)
}
