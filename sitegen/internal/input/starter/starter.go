// Package starter writes a new project to a folder.
package starter

import (
	"embed"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

//go:embed files profile table
var files embed.FS

// Small returns a commented project of a few terms.
func Small() fs.FS { return named("files") }

// Profile returns a small Dublin Core profile, as a DCTAP table.
func Profile() fs.FS { return named("profile") }

// Table returns a few concepts, as a table with plain headings.
func Table() fs.FS { return named("table") }

func named(folder string) fs.FS {
	project, _ := fs.Sub(files, folder) // fails only for an ill-formed name
	return project
}

// Write copies a project into dir, and returns the paths written. If any of them exists, it
// writes nothing and reports each.
func Write(dir string, project fs.FS) ([]string, diag.List, error) {
	var paths []string
	var problems diag.List
	err := fs.WalkDir(project, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		path := filepath.Join(dir, filepath.FromSlash(name))
		if !entry.IsDir() {
			paths = append(paths, path)
		}
		if _, err := os.Lstat(path); err != nil {
			return nil
		}
		if info, err := os.Stat(path); err != nil || !entry.IsDir() || !info.IsDir() {
			problems.Add(diag.Errorf(diag.Position{File: path}, "file-exists", "this exists already, so nothing was written").
				WithHint("name a new folder: dcdocs init my-vocabulary"))
		}
		return nil
	})
	if err != nil || problems != nil {
		return nil, problems, err
	}
	if err := os.CopyFS(dir, project); err != nil { // never overwrites
		if !errors.Is(err, fs.ErrExist) {
			for _, path := range paths {
				_ = os.Remove(path) // half a project would block the next attempt
			}
		}
		return nil, nil, err
	}
	return paths, nil, nil
}
