package output

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// The test runs itself again in namespaces of its own, where it may mount a tiny file system.
func TestFullDiskLeavesTheLastSite(t *testing.T) {
	const variable = "FULL_DISK_DIR"
	dir := os.Getenv(variable)
	if dir == "" {
		child := exec.Command(os.Args[0], "-test.v", "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), variable+"="+t.TempDir())
		child.SysProcAttr = &syscall.SysProcAttr{
			Cloneflags:  syscall.CLONE_NEWUSER | syscall.CLONE_NEWNS,
			UidMappings: []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}},
			GidMappings: []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}},
		}
		out, err := child.CombinedOutput()
		if child.ProcessState == nil || strings.Contains(string(out), "--- SKIP") {
			t.Skipf("needs user namespaces: %v %s", err, out)
		} else if err != nil {
			t.Fatalf("%v\n%s", err, out)
		}
		return
	}
	if err := syscall.Mount("tmpfs", dir, "tmpfs", 0, fmt.Sprintf("size=%d", 50*os.Getpagesize())); err != nil {
		t.Skip(err)
	}
	old := numbered(10, "old")
	publish(t, dir, old, Options{})
	before := snapshot(t, dir)
	// Growing by a page at a time, the site fills the disk at the manifest first, then at a file.
	failures := 0
	for pages := 20; pages < 100; pages++ {
		f := files{"a": "new", "large": strings.Repeat("x", pages*os.Getpagesize())}
		_, _, err := Write(t.Context(), dir, f.site(), Options{})
		if errors.Is(err, syscall.ENOSPC) {
			failures++
		} else {
			must(t, err)
			expect(t, dir, f)
			publish(t, dir, old, Options{})
		}
		expect(t, dir, before)
	}
	if failures == 0 || failures == 80 {
		t.Errorf("%d builds failed", failures)
	}
}
