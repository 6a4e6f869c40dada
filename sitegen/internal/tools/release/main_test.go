package main

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"debug/elf"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func run(t *testing.T, dir, program string, arguments ...string) string {
	t.Helper()
	cmd := exec.Command(program, arguments...)
	cmd.Dir = dir
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", program, arguments, err, output)
	}
	return string(output)
}

// publishElsewhere uses an installed binary in a folder that has nothing of the checkout.
func publishElsewhere(t *testing.T, binary string) {
	dir := testkit.Folder(t, "-- one.ttl --\n<http://example.org/ns#A> a <http://www.w3.org/2002/07/owl#Class> .\n")
	run(t, dir, binary, "build", "one.ttl")
	run(t, dir, binary, "init", "--dcmi", "dc")
	run(t, dir, binary, "build", "dc", "--lang", "fr", "--strict")
	for file, want := range map[string]string{
		"public/terms/example/A.html": "http://example.org/ns#A", "public/assets/site.css": "--accent",
		"dc/public/fr/terms/dcterms/title.html": "<h1>Titre</h1>",
	} {
		if !strings.Contains(testkit.ReadFile(t, filepath.Join(dir, file)), want) {
			t.Errorf("%s lacks %q", file, want)
		}
	}
}

func TestInstallFromAClone(t *testing.T) {
	testkit.Slow(t, "it compiles the program anew")
	git, root, clone, bin := testkit.Program(t, "git"), testkit.Root(t), t.TempDir(), t.TempDir()
	if _, err := os.Stat(filepath.Join(root, ".git")); err != nil {
		testkit.Missing(t, "a git checkout")
	}
	run(t, clone, git, "clone", "--quiet", root, ".")
	t.Setenv("GOBIN", bin)
	run(t, clone, testkit.Program(t, "go"), "install", "./cmd/dcdocs")
	if err := os.RemoveAll(clone); err != nil {
		t.Fatal(err)
	}
	publishElsewhere(t, filepath.Join(bin, "dcdocs"))
}

func TestInstallFromTheArchive(t *testing.T) {
	testkit.Slow(t, "it compiles the program anew")
	tar, dist, unpacked := testkit.Program(t, "tar"), t.TempDir(), t.TempDir()
	t.Chdir(testkit.Root(t))
	if err := release("v0.0.0-test", dist, []string{runtime.GOOS + "/" + runtime.GOARCH}); err != nil {
		t.Fatal(err)
	}
	sum, name, _ := strings.Cut(strings.TrimSpace(testkit.ReadFile(t, filepath.Join(dist, "SHA256SUMS"))), "  ")
	if got := fmt.Sprintf("%x", sha256.Sum256([]byte(testkit.ReadFile(t, filepath.Join(dist, name))))); got != sum {
		t.Errorf("the checksum is %s, not %s", got, sum)
	}
	run(t, unpacked, tar, "-xf", filepath.Join(dist, name))
	binary := filepath.Join(unpacked, "dcdocs")
	if got := run(t, unpacked, binary, "version"); !strings.HasPrefix(got, "dcdocs v0.0.0-test ") {
		t.Errorf("the version is %q", got)
	}
	if file, err := elf.Open(binary); err == nil {
		defer file.Close()
		if file.Section(".interp") != nil {
			t.Error("the binary is not static")
		}
	}
	if !strings.Contains(testkit.ReadFile(t, filepath.Join(unpacked, "THIRD-PARTY-LICENSES")), "github.com/yuin/goldmark") {
		t.Error("a library's licence is missing")
	}
	publishElsewhere(t, binary)
}

func TestZipHoldsItsMembers(t *testing.T) {
	archive, err := zipped([]member{{"dcdocs.exe", 0o755, []byte("program")}})
	if err != nil {
		t.Fatal(err)
	}
	files, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	if data, err := fs.ReadFile(files, "dcdocs.exe"); string(data) != "program" {
		t.Errorf("read %q, %v", data, err)
	}
}
