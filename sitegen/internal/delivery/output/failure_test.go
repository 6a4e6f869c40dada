package output

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

func TestFailureLeavesTheFolderAsItWas(t *testing.T) {
	root := t.TempDir()
	publish(t, filepath.Join(root, "old"), numbered(10, "old"), Options{})
	before := snapshot(t, root)
	for _, dir := range []string{filepath.Join(root, "old"), filepath.Join(root, "new", "public")} {
		for _, cause := range []error{diag.Errorf(diag.Position{}, "template", "bad"), errors.ErrUnsupported, context.Canceled} {
			ctx, cancel := context.WithCancel(t.Context())
			site := numbered(20, "new").site()
			site.after = func(path string) error {
				if path != "terms/2/8.html" {
					return nil
				}
				if errors.Is(cause, context.Canceled) {
					cancel()
					return nil
				}
				return fmt.Errorf("wrapped: %w", cause)
			}
			_, problems, err := Write(ctx, dir, site, Options{})
			cancel()
			if _, isProblem := errors.AsType[diag.Problem](cause); isProblem && (err != nil || len(problems) != 1) || !isProblem && !errors.Is(err, cause) {
				t.Errorf("%v gives %v, %v", cause, problems, err)
			}
			expect(t, root, before)
		}
	}
}

func TestWaitingForTheLockCanBeCancelled(t *testing.T) {
	dir := t.TempDir()
	held, err := lock(t.Context(), dir)
	must(t, err)
	defer unlock(held, nil)
	ctx, cancel := context.WithTimeout(t.Context(), 2*lockRetry)
	defer cancel()
	if _, _, err := Write(ctx, dir, files{"a": "a"}.site(), Options{}); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func TestFailedArrivalIsUndone(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, files{"a": "old", "b": "old"}, Options{})
	before := snapshot(t, dir)
	site := files{"a/a": "new", "b": "new", "c": "new", "z/z": "new"}.site()
	site.after = func(path string) error {
		if path == "z/z" {
			return os.MkdirAll(filepath.Join(dir, "z", "meanwhile"), 0o777)
		}
		return nil
	}
	if _, _, err := Write(t.Context(), dir, site, Options{}); err == nil {
		t.Error("the build succeeded")
	}
	before["z/meanwhile"] = "(empty)"
	expect(t, dir, before)
}

func generation(name string) files {
	f := numbered(300, strings.Repeat(name, 1000))
	f["a-"+name+"/only"], f["terms/0/"+name] = name, name
	return f
}

func TestNextBuildMendsAKilledOne(t *testing.T) {
	const dirVariable, nameVariable = "KILLED_BUILD_DIR", "KILLED_BUILD_NAME"
	if dir := os.Getenv(dirVariable); dir != "" {
		publish(t, dir, generation(os.Getenv(nameVariable)), Options{})
		return
	}
	dir, want := t.TempDir(), fresh(t, generation("first"))
	// Two builds in a row are killed, each as soon as the path appears: while staging, or committing.
	for _, sign := range []string{stagingFolder + "/terms/1", journalFile, "a-NAME"} {
		publish(t, dir, generation("first"), Options{})
		for _, name := range []string{"second", "third"} {
			child := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
			child.Env = append(os.Environ(), dirVariable+"="+dir, nameVariable+"="+name)
			killWhen(t, child, filepath.Join(dir, strings.ReplaceAll(sign, "NAME", name)))
			whole := []files{generation("first"), generation("second"), generation("third")}
			for path, content := range snapshot(t, dir) {
				if path[0] != '.' && content != "(empty)" && (content == "" || content != whole[0][path] && content != whole[1][path] && content != whole[2][path]) {
					t.Fatalf("%s is half written", path)
				}
			}
		}
		publish(t, dir, generation("first"), Options{})
		expect(t, dir, want)
	}
}

func killWhen(t *testing.T, child *exec.Cmd, path string) {
	t.Helper()
	must(t, child.Start())
	ended := make(chan error, 1)
	go func() { ended <- child.Wait() }()
	for {
		select {
		case err := <-ended:
			must(t, err)
			return
		case <-time.After(50 * time.Microsecond):
			if _, err := os.Lstat(path); err == nil {
				_ = child.Process.Kill() // it may just have ended
				t.Logf("at %s: %v", filepath.Base(path), <-ended)
				return
			}
		}
	}
}

func TestJournalClaimsOnlyWhatArrived(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, files{"a": "a"}, Options{})
	journal := fresh(t, files{"arrived": "ours", "late": "ours"})[manifestFile]
	put(t, dir, files{journalFile: journal, "arrived": "ours", "late": "theirs"})
	publish(t, dir, files{"late": "ours"}, Options{}, "output-foreign")
	publish(t, dir, files{"b": "b"}, Options{})
	expect(t, dir, files{"b": "b", "late": "theirs"})
}
