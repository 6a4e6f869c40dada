package output

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestManifestFormat(t *testing.T) {
	f := files{"a b/é.html": "123456789", "empty": ""}
	dir := filepath.Join(t.TempDir(), "new", "public")
	if stats := publish(t, dir, f, Options{}); stats != (Stats{Written: 2, Bytes: 9}) {
		t.Errorf("got %+v", stats)
	}
	// These are the published check values of CRC-32C and CRC-32.
	f[manifestFile] = "dcdocs-manifest 1\ne3069283cbf43926 9 a b/é.html\n0000000000000000 0 empty\n"
	expect(t, dir, f)
}

func TestUnchangedSiteTouchesNothing(t *testing.T) {
	dir, past := t.TempDir(), time.Unix(1e9, 0)
	f := files{"a/b": "b", "empty": "", "large": strings.Repeat("x", 2*bufferSize+1)}
	publish(t, dir, f, Options{})
	names := []string{".", "a", "a/b", "empty", "large", manifestFile}
	if os.PathSeparator == '\\' {
		names = names[1:] // the lock file comes and goes
	}
	for _, name := range names {
		must(t, os.Chtimes(filepath.Join(dir, name), past, past))
	}
	if stats := publish(t, dir, f, Options{}); stats.Unchanged != 3 || stats.Written != 0 {
		t.Errorf("got %+v", stats)
	}
	for _, name := range names {
		if info, err := os.Stat(filepath.Join(dir, name)); err != nil || !info.ModTime().Equal(past) {
			t.Errorf("%s was touched: %v", name, err)
		}
	}
}

func TestMendsItsOwnFiles(t *testing.T) {
	dir, large := t.TempDir(), strings.Repeat("0123456", bufferSize/2)
	f := files{"gone": "a", "cut": "abc", "edited": "abc", "longer": "abc", "end": large + "a", "short": large, "long": large}
	publish(t, dir, f, Options{})
	must(t, os.Remove(filepath.Join(dir, "gone")))
	put(t, dir, files{"cut": "", "edited": "abd", "longer": "abcd", "end": large + "b", "short": large[:bufferSize], "long": large + "x"})
	if stats := publish(t, dir, f, Options{}); stats.Written != len(f) {
		t.Errorf("got %+v", stats)
	}
	expect(t, dir, f)
}

func TestRemovesOnlyItsOwnUneditedFiles(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, files{".gitignore": "*", "b/theirs": "t", "CNAME": "same"})
	must(t, os.Mkdir(filepath.Join(dir, "void"), 0o777))
	publish(t, dir, files{"a/a/a": "a", "b/b": "b", "edited": "e", "kept": "k", "CNAME": "same"}, Options{})
	put(t, dir, files{"edited": "E"})
	if stats := publish(t, dir, files{"kept": "k"}, Options{}, "output-edited"); stats.Removed != 2 {
		t.Errorf("got %+v", stats)
	}
	publish(t, dir, files{"kept": "k"}, Options{})
	expect(t, dir, files{".gitignore": "*", "b/theirs": "t", "CNAME": "same", "void": "(empty)", "edited": "E", "kept": "k"})
}

func TestOverwritesOthersOnlyByForce(t *testing.T) {
	for _, f := range []files{{"a": "ours", "theirs": "ours"}, {"a": "ours", "theirs/b": "ours"}} {
		dir := t.TempDir()
		put(t, dir, files{"theirs": "t"})
		before := snapshot(t, dir)
		publish(t, dir, f, Options{}, "output-foreign")
		expect(t, dir, before)
		publish(t, dir, f, Options{Force: true})
		expect(t, dir, fresh(t, f))
	}
}

func TestForceDeletesNoFolderOfOthers(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, files{"a/theirs": "t"})
	publish(t, dir, files{"a": "a"}, Options{Force: true}, "output-blocked")
	expect(t, dir, files{"a/theirs": "t"})
	publish(t, filepath.Join(dir, "a", "theirs"), files{"a": "a"}, Options{Force: true}, "output-not-folder")
}

func TestInputsAreSafe(t *testing.T) {
	dir, f := t.TempDir(), files{"downloads/all.ttl": "a", "index.html": "i"}
	publish(t, dir, f, Options{})
	input := filepath.Join(dir, "downloads", "all.ttl")
	for _, name := range []string{input, filepath.Dir(input), dir} {
		publish(t, dir, f, Options{Inputs: []string{name}}, "output-is-input")
	}
	publish(t, dir, f, Options{Inputs: []string{filepath.Dir(dir), dir + "-missing"}})
	publish(t, dir, f, Options{Inputs: []string{input}, Force: true})

	link := filepath.Join(t.TempDir(), "link")
	symlink(t, input, link)
	publish(t, dir, f, Options{Inputs: []string{link}}, "output-is-input")
	publish(t, dir, files{"index.html": "i"}, Options{Inputs: []string{link}, Force: true})
	expect(t, dir, f)
}

func TestLinksLeadNowhere(t *testing.T) {
	dir, outside, old := t.TempDir(), t.TempDir(), files{"a/b": "b", "a/stale": "s", "c": "c"}
	publish(t, dir, old, Options{})
	put(t, outside, files{"b": "b", "stale": "s", "c": "c", "manifest": "m"})
	before := snapshot(t, outside)
	for name, target := range map[string]string{"a": "", "c": "c", workFolder: ""} {
		must(t, os.RemoveAll(filepath.Join(dir, name)))
		symlink(t, filepath.Join(outside, target), filepath.Join(dir, name))
	}
	f := files{"a/b": "new", "c": "new"}
	publish(t, dir, f, Options{}, "output-foreign", "output-foreign")
	publish(t, dir, f, Options{Force: true})
	expect(t, dir, f)
	expect(t, outside, before)

	// The output folder itself may be a link.
	symlink(t, dir, filepath.Join(outside, "public"))
	publish(t, filepath.Join(outside, "public"), old, Options{})
	expect(t, dir, old)
}

func TestBadManifestDeletesNothing(t *testing.T) {
	root := t.TempDir()
	dir := filepath.Join(root, "public")
	theirs := files{"secret": "", "public/.git/HEAD": "", "public/.gitignore": "", "public/notes": "mine"}
	put(t, root, theirs)
	manifest := "dcdocs-manifest 1\r\n"
	for _, name := range []string{"../secret", `..\secret`, filepath.ToSlash(root) + "/secret", ".git/HEAD", ".gitignore", "notes", ".", ""} {
		manifest += "0000000000000000 0 " + name + "\r\n"
	}
	put(t, dir, files{manifestFile: manifest, journalFile: manifest[:len(manifest)-9]})
	publish(t, dir, files{}, Options{}, "output-edited")
	put(t, dir, files{manifestFile: manifest})
	publish(t, dir, files{}, Options{}, "manifest-damaged", "output-edited")
	theirs["public/"+manifestFile] = "dcdocs-manifest 1\n"
	expect(t, root, theirs)
}

func TestLostManifestIsRestored(t *testing.T) {
	dir, f := t.TempDir(), files{"a": "a", "b": "b"}
	put(t, dir, f)
	for _, damage := range []string{"", "\x00\x00", "dcdocs-manifest 1\n" + strings.Repeat("x", 1<<17)} {
		put(t, dir, files{manifestFile: damage})
		publish(t, dir, f, Options{}, "manifest-damaged")
		expect(t, dir, fresh(t, f))
	}
}

func TestNewerManifestIsRefused(t *testing.T) {
	dir, before := t.TempDir(), files{manifestFile: "dcdocs-manifest 2\n", workFolder + "/x": "x"}
	put(t, dir, before)
	publish(t, dir, files{"a": "a"}, Options{Force: true}, "manifest-version")
	expect(t, dir, before)
}

func TestBadPathsAreRefused(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"../a", "/a", "a//b", `a\b`, "a\nb", "", manifestFile, ".Git/config"} {
		publish(t, dir, files{name: "x"}, Options{}, "output-path")
	}
	expect(t, dir, files{})
}

// The names swap between file and folder, and change case; on macOS and Windows that tests aliases.
func TestAnySiteFollowsAnyOther(t *testing.T) {
	dir, random := t.TempDir(), rand.New(rand.NewPCG(1, 2))
	var fill func(f files, prefix string)
	fill = func(f files, prefix string) {
		for _, name := range []string{"a", "a.b", "a0", "é"} {
			if random.IntN(4) == 0 {
				name = strings.ToUpper(name)
			}
			if choice := random.IntN(3); choice == 0 {
				f[prefix+name] = fmt.Sprint(random.IntN(2))
			} else if choice == 1 && strings.Count(prefix, "/") < 2 {
				fill(f, prefix+name+"/")
			}
		}
	}
	for range 100 {
		f := files{}
		fill(f, "")
		publish(t, dir, f, Options{})
		expect(t, dir, f)
	}
}

func numbered(count int, content string) files {
	f := files{}
	for i := range count {
		f[fmt.Sprintf("terms/%d/%d.html", i%3, i)] = content
	}
	return f
}

func TestBuildsAtOnceTakeTurns(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "public")
	var group sync.WaitGroup
	for i := range 4 {
		group.Go(func() {
			if _, problems, err := Write(t.Context(), dir, numbered(100+i, fmt.Sprint(100+i)).site(), Options{}); err != nil || problems != nil {
				t.Error(problems, err)
			}
		})
	}
	group.Wait()
	last := len(snapshot(t, dir)) - 1
	expect(t, dir, fresh(t, numbered(last, fmt.Sprint(last))))
}

func TestProgressCountsEveryFile(t *testing.T) {
	dir, f, last := t.TempDir(), numbered(5*batchSize, "x"), 0
	publish(t, dir, f, Options{Progress: func(done, total int) {
		if done <= last || total != len(f) {
			t.Errorf("%d of %d follows %d", done, total, last)
		}
		last = done
	}})
	if last != len(f) || testkit.ReadFile(t, filepath.Join(dir, "terms/0/0.html")) != "x" {
		t.Errorf("ended at %d", last)
	}
}

func TestFilesNearTheTopGoFirst(t *testing.T) {
	f := numbered(5*batchSize, "x")
	f["zh/print.html"] = "large"
	if site := f.site(); site.Path(int(schedule(site, 2)[0].first)) != "zh/print.html" {
		t.Errorf("the order is %v", schedule(site, 2))
	}
}
