// Package output writes a site to a folder without ever harming what is there.
//
// A build takes a lock and reads the manifest, which lists the files that the last build wrote.
// Then it works in three steps, and only the last touches the site:
//
//   - The survey (survey.go) looks at the folder: which paths are new, which hold a file, what
//     stands in the way, and which of our files are stale. It follows no symbolic link.
//   - Staging (stage.go) renders every file in parallel. One that equals the file on disk is
//     written nowhere; the others go to a hidden work folder.
//   - The commit (commit.go) renames them into place, a new folder in one go, and removes what
//     is stale.
//
// The new manifest is written to the work folder before the commit and renamed into place after
// it. So if a build is killed in between, the next one knows which files it may have left.
package output

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sort"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// Site is a table of files.
type Site interface {
	Len() int
	// Path gives a slash-separated path. The paths are sorted by their bytes.
	Path(i int) string
	// Write writes a file. It is called from several goroutines, once for each file.
	Write(i int, w io.Writer) error
}

// Options adjusts a build.
type Options struct {
	// Force allows overwriting inputs, and files that no build wrote.
	Force bool
	// Inputs are the input files, and the input folders, that must not be overwritten.
	Inputs []string
	// Progress, if set, is called as files are rendered, never twice at once.
	Progress func(done, total int)
}

// Stats counts the files of a build.
type Stats struct {
	Written, Unchanged, Removed int
	Bytes                       int64 // of the whole site
}

// build is one call of Write.
type build struct {
	Options
	dir      string
	site     Site
	files    []fileState // by the site's index
	disk     tree
	inputs   inputs
	problems diag.List

	stale     []entry         // ours, and no longer in the site; sorted
	removable map[string]bool // those of them that are as we wrote them
	obstacles []string        // what must make way for an arrival
	arrivals  []string        // the new files and folders, less those inside a new folder
}

type fileState struct {
	digest
	listed  bool // in the manifest, and so ours
	present bool // an ordinary file is at its path
	staged  bool // new or changed
}

// Write makes the folder dir hold the site, waiting for any other build that is writing there.
// A refusal, and an error of Site.Write that is a diag.Problem, come as errors in the list. After
// those, a cancellation or a full disk, the folder is as it was.
func Write(ctx context.Context, dir string, site Site, o Options) (Stats, diag.List, error) {
	b := &build{Options: o, dir: filepath.Clean(dir), site: site, files: make([]fileState, site.Len())}
	b.disk.root = b.dir
	if b.checkPaths(); b.problems.HasErrors() {
		return Stats{}, b.problems, nil
	}
	if info, err := os.Stat(b.dir); err == nil && !info.IsDir() {
		b.refuse("", "output-not-folder", "the output is a file, not a folder", "name a folder with -o")
		return Stats{}, b.problems, nil
	}
	stats, err := b.runLocked(ctx)
	if problem, ok := errors.AsType[diag.Problem](err); ok {
		b.problems.Add(problem)
		err = nil
	}
	if err != nil && errors.Is(err, ctx.Err()) {
		err = ctx.Err()
	} else if err != nil {
		err = fmt.Errorf("cannot write the site to %s: %w", b.dir, err)
	}
	return stats, b.problems, err
}

func (b *build) runLocked(ctx context.Context) (Stats, error) {
	made := missingFolders(b.dir)
	held, err := lock(ctx, b.dir)
	if err != nil {
		return Stats{}, err
	}
	stats, err := b.run(ctx)
	if err == nil && !b.problems.HasErrors() {
		made = nil
	}
	unlock(held, made)
	return stats, err
}

func (b *build) run(ctx context.Context) (Stats, error) {
	if err := b.loadManifest(); err != nil {
		return Stats{}, err
	}
	if err := b.survey(); err != nil || b.problems.HasErrors() {
		return Stats{}, err
	}
	err := b.stage(ctx)
	if err == nil {
		b.claim()
		err = ctx.Err()
	}
	if err != nil || b.problems.HasErrors() {
		return Stats{}, errors.Join(err, os.RemoveAll(b.at(workFolder)))
	}
	return b.commit()
}

// missingFolders gives dir and the folders above it that do not exist, deepest first.
func missingFolders(dir string) []string {
	var missing []string
	for ; filepath.Dir(dir) != dir; dir = filepath.Dir(dir) {
		if _, err := os.Lstat(dir); !errors.Is(err, fs.ErrNotExist) {
			break
		}
		missing = append(missing, dir)
	}
	return missing
}

// checkPaths holds the site to its contract, on which all else relies.
func (b *build) checkPaths() {
	previous := ""
	for i := range b.files {
		path := b.site.Path(i)
		if !isSitePath(path) {
			b.problems.Add(diag.Errorf(diag.Position{}, "output-path", "a site cannot have a file named %q", path).
				WithHint("rename the file that it comes from"))
		} else if path <= previous {
			b.problems.Add(diag.Errorf(diag.Position{}, "output-path", "the site lists %q twice or out of order", path))
		}
		previous = path
	}
}

// isSitePath reports whether a path lies inside the folder, and clear of our own files and those
// of version control.
func isSitePath(path string) bool {
	if !fs.ValidPath(path) || path == "." || strings.ContainsFunc(path, func(r rune) bool { return r < ' ' || r == '\\' }) {
		return false
	}
	for name := range strings.SplitSeq(path, "/") {
		if name[0] != '.' {
			continue
		}
		switch strings.ToLower(name) {
		case manifestFile, workFolder, lockFile, ".git", ".hg", ".svn":
			return false
		}
	}
	return filepath.IsLocal(path)
}

// search gives the index of the site's first path that is not before path.
func (b *build) search(path string) (int, bool) {
	return sort.Find(len(b.files), func(i int) int { return strings.Compare(path, b.site.Path(i)) })
}

// at gives the place on disk of a path in the output folder.
func (b *build) at(path string) string { return filepath.Join(b.dir, filepath.FromSlash(path)) }

func (b *build) refuse(path, code, message, hint string) {
	b.problems.Add(diag.Errorf(diag.Position{File: b.at(path)}, code, "%s", message).WithHint("%s", hint))
}
