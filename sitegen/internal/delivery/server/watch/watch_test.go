package watch

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

const patience = 20 * time.Second

// fixture watches the folder "project", and sends the text of its inputs after each change.
type fixture struct {
	t     *testing.T
	dir   string
	loads chan string
}

func watchProject(t *testing.T, poll bool) *fixture {
	s := &fixture{t, testkit.Folder(t, "-- project/vocab/a.ttl --\na\n"), make(chan string, 1000)}
	w := &Watcher{Paths: []string{s.path(".")}, Poll: poll, OnFallback: func(err error) { t.Error(err) }}
	s.write("dcdocs.yaml", "")
	ctx, stop := context.WithCancel(t.Context())
	go func() {
		defer close(s.loads)
		for p, problems := range w.Changes(ctx) {
			var texts []string
			for _, file := range p.Files() {
				if data, _ := os.ReadFile(file); file != p.ConfigFile {
					texts = append(texts, string(data))
				}
			}
			for _, problem := range problems {
				texts = append(texts, problem.Code)
			}
			s.loads <- strings.Join(strings.Fields(strings.Join(texts, " ")), " ")
		}
	}()
	t.Cleanup(func() {
		stop()
		for range s.loads {
			continue
		}
	})
	s.expect("a")
	return s
}

func (s *fixture) path(name string) string { return filepath.Join(s.dir, "project", name) }
func (s *fixture) write(name, text string) { testkit.WriteFile(s.t, s.path(name), text) }
func (s *fixture) rename(from, to string)  { s.must(os.Rename(s.path(from), s.path(to))) }
func (s *fixture) remove(name string)      { s.must(os.RemoveAll(s.path(name))) }

func (s *fixture) link(target, name string) {
	if err := os.Symlink(filepath.FromSlash(target), s.path(name)); err != nil {
		testkit.Missing(s.t, "symbolic links")
	}
}

func (s *fixture) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

// expect waits for a load. It then lets the watcher come to rest, so that the next change can only
// be noticed by its own events.
func (s *fixture) expect(want string) {
	s.t.Helper()
	for last, limit := "", time.After(patience); last != want; {
		select {
		case last = <-s.loads:
		case <-limit:
			s.t.Fatalf("the last load saw %q, want %q", last, want)
		}
	}
	time.Sleep(5 * quiet)
}

func TestChanges(t *testing.T) {
	for name, script := range map[string]func(*fixture){
		"save by rename": func(s *fixture) {
			for _, text := range []string{"b", "c"} {
				s.write("vocab/.a.ttl.tmp", text)
				s.rename("vocab/.a.ttl.tmp", "vocab/a.ttl")
				s.expect(text)
			}
		},
		"save after a backup": func(s *fixture) {
			s.rename("vocab/a.ttl", "vocab/a.ttl~")
			s.write("vocab/a.ttl", "b")
			s.expect("b")
		},
		"same size and time": func(s *fixture) {
			info, err := os.Stat(s.path("vocab/a.ttl"))
			s.must(err)
			s.write("vocab/a.ttl", "b\n")
			s.must(os.Chtimes(s.path("vocab/a.ttl"), info.ModTime(), info.ModTime()))
			s.expect("b")
		},
		"new and deleted folders": func(s *fixture) {
			s.write("static/deep/er/b.css", "b")
			s.expect("a b")
			s.write("static/deep/er/b.css", "c")
			s.expect("a c")
			s.remove("static")
			s.remove("vocab")
			s.expect("no-input")
			s.write("vocab/d.ttl", "d")
			s.expect("d")
			s.write("vocab/d.ttl", "e")
			s.expect("e")
		},
		"a folder is swapped": func(s *fixture) {
			s.write("vocab/sub/b.ttl", "b")
			s.write("next/sub/b.ttl", "c")
			s.expect("a b")
			s.rename("vocab", "old")
			s.rename("next", "vocab")
			s.expect("c")
			s.write("vocab/sub/b.ttl", "d")
			s.expect("d")
		},
		"linked files and folders": func(s *fixture) {
			s.write("../one/b.ttl", "b")
			s.write("../two/b.ttl", "two")
			s.write("../pages/p.md", "p")
			s.link("one", "../current")
			s.link("../../current/b.ttl", "vocab/b.ttl")
			s.link("../pages", "content")
			s.link(".", "vocab/loop")
			s.expect("a b p")
			s.write("../one/b.ttl", "c")
			s.expect("a c p")
			s.write("../pages/q.md", "q")
			s.expect("a c p q")
			s.link("two", "../next")
			s.rename("../next", "../current")
			s.expect("a two p q")
		},
		"the configuration": func(s *fixture) {
			s.write("dcdocs.yaml", "sources: [../far/away/b.ttl]")
			s.expect("file-missing")
			s.write("../far/away/b.ttl", "b")
			s.expect("b")
			s.write("dcdocs.yaml", "sourcse: x")
			s.expect("config-key")
			s.remove("dcdocs.yaml")
			s.expect("a")
		},
		"a burst": func(s *fixture) {
			for i := range 300 {
				s.write(fmt.Sprintf("vocab/%d/b.ttl", i), "")
				s.write("vocab/a.ttl", fmt.Sprint(i))
			}
			s.expect("299")
		},
		"files that are no input": func(s *fixture) {
			for _, name := range []string{"vocab/.a.ttl.swp", "vocab/4913", "vocab/a.ttl~", "vocab/#a.ttl#", "vocab/notes.md", "public/index.html", "serve.log"} {
				s.write(name, "x")
			}
			select {
			case load := <-s.loads:
				s.t.Errorf("reloaded, and saw %q", load)
			case <-time.After(3 * pollInterval):
			}
		},
	} {
		for mode, poll := range map[string]bool{"events": false, "poll": true} {
			t.Run(name+"/"+mode, func(t *testing.T) {
				t.Parallel()
				script(watchProject(t, poll))
			})
		}
	}
}

func TestAChangeDuringALoadIsNotMissed(t *testing.T) {
	dir := testkit.Folder(t, "-- a.ttl --\n")
	file := filepath.Join(dir, "a.ttl")
	ctx, stop := context.WithTimeout(t.Context(), patience)
	defer stop()
	w := &Watcher{Paths: []string{file}, OnFallback: func(err error) { t.Error(err) }}
	loads := 0
	for range w.Changes(ctx) {
		if loads++; loads == 4 {
			if !w.Settled() {
				t.Error("not settled, though nothing changed")
			}
			return
		}
		testkit.WriteFile(t, file, fmt.Sprint(loads))
		if loads == 3 && w.Settled() {
			t.Error("settled, though the file changed")
		}
	}
	t.Errorf("only %d loads", loads)
}
