// Command release makes the archives of a release: a static binary for each platform, with the
// licence, and a file of checksums. The same source and Go version give the same bytes.
//
//	go run ./sitegen/internal/tools/release -version v1.0.0
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

const allPlatforms = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"

// epoch stands for every file's time; zip can say nothing earlier.
var epoch = time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)

type member struct {
	name string
	mode fs.FileMode
	data []byte
}

func main() {
	log.SetFlags(0)
	version := flag.String("version", "", "the release's `version`, such as v1.0.0")
	dir := flag.String("o", "dist", "the `folder` to write")
	platforms := flag.String("platforms", allPlatforms, "what to build for")
	flag.Parse()
	if !regexp.MustCompile(`^[0-9A-Za-z][0-9A-Za-z.+-]*$`).MatchString(*version) {
		log.Fatal("give a version: -version v1.0.0")
	}
	if err := release(*version, *dir, strings.Split(*platforms, ",")); err != nil {
		log.Fatal(err)
	}
}

func release(version, dir string, platforms []string) error {
	documents, err := readDocuments()
	if err = errors.Join(err, os.MkdirAll(dir, 0o755)); err != nil {
		return err
	}
	var checksums bytes.Buffer
	for _, platform := range platforms {
		system, processor, _ := strings.Cut(platform, "/")
		binary, err := compile(version, system, processor)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		name, pack := fmt.Sprintf("dcdocs_%s_%s_%s", version, system, processor), tarball
		if system == "windows" {
			name, pack = name+".zip", zipped
		} else {
			name += ".tar.gz"
		}
		archive, err := pack(append([]member{binary}, documents...))
		if err = errors.Join(err, os.WriteFile(filepath.Join(dir, name), archive, 0o644)); err != nil {
			return err
		}
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(dir, name))
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), checksums.Bytes(), 0o644)
}

// readDocuments gathers our own notices, and the licences of the libraries that the binary holds.
func readDocuments() ([]member, error) {
	var documents []member
	for _, name := range []string{"README.md", "LICENSE", "NOTICE", "dcdocs.schema.json"} {
		data, err := os.ReadFile(name)
		if err != nil {
			return nil, fmt.Errorf("run this in the root of the checkout: %w", err)
		}
		documents = append(documents, member{name, 0o644, data})
	}
	modules, err := exec.Command("go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", "./cmd/dcdocs").Output()
	if err != nil {
		return nil, fmt.Errorf("listing the libraries: %w", err)
	}
	var licences bytes.Buffer
	seen := map[string]bool{}
	for line := range strings.Lines(string(modules)) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		if module == "" || seen[module] {
			continue
		}
		seen[module] = true
		files, _ := filepath.Glob(filepath.Join(dir, "[Ll][Ii][Cc][Ee][Nn]*"))
		for _, file := range files {
			text, err := os.ReadFile(file)
			if err != nil {
				return nil, err
			}
			fmt.Fprintf(&licences, "== %s ==\n\n%s\n", module, text)
		}
	}
	return append(documents, member{"THIRD-PARTY-LICENSES", 0o644, licences.Bytes()}), nil
}

func compile(version, system, processor string) (member, error) {
	scratch, err := os.MkdirTemp("", "dcdocs-release")
	if err != nil {
		return member{}, err
	}
	defer os.RemoveAll(scratch)
	binary := member{name: "dcdocs", mode: 0o755}
	if system == "windows" {
		binary.name += ".exe"
	}
	path := filepath.Join(scratch, binary.name)
	build := exec.Command("go", "build", "-trimpath", "-buildvcs=false", "-ldflags", "-s -w -X main.release="+version, "-o", path, "./cmd/dcdocs")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
	if err := build.Run(); err != nil {
		return member{}, err
	}
	binary.data, err = os.ReadFile(path)
	return binary, err
}

func tarball(members []member) ([]byte, error) {
	var archive bytes.Buffer
	compressed := gzip.NewWriter(&archive)
	w := tar.NewWriter(compressed)
	for _, m := range members {
		if err := w.WriteHeader(&tar.Header{Name: m.name, Mode: int64(m.mode), Size: int64(len(m.data)), ModTime: epoch}); err != nil {
			return nil, err
		}
		if _, err := w.Write(m.data); err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.Close(), compressed.Close())
	return archive.Bytes(), err
}

func zipped(members []member) ([]byte, error) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, m := range members {
		file, err := w.CreateHeader(&zip.FileHeader{Name: m.name, Method: zip.Deflate, Modified: epoch})
		if err != nil {
			return nil, err
		}
		if _, err := file.Write(m.data); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return archive.Bytes(), err
}
