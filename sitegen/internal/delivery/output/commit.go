package output

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strconv"
)

// commit puts the staged files in place. New pages come before the changed ones that link to them,
// and stale ones go last, so that a reader meets no dead link meanwhile.
func (b *build) commit() (Stats, error) {
	stats := Stats{Removed: len(b.removable)}
	for _, f := range b.files {
		stats.Bytes += f.size
		if f.staged {
			stats.Written++
		} else {
			stats.Unchanged++
		}
	}
	if stats.Written == 0 && b.manifestIsCurrent() {
		return stats, nil
	}
	err := b.saveManifest(journalFile, b.entries)
	if err == nil {
		var undone bool
		if undone, err = b.placeArrivals(); err != nil && !undone {
			return Stats{}, unfinished(err)
		}
	}
	if err != nil {
		return Stats{}, errors.Join(err, os.RemoveAll(b.at(workFolder)))
	}
	for _, step := range []func() error{b.replaceChanged, b.removeStale} {
		if err := step(); err != nil {
			return Stats{}, unfinished(err)
		}
	}
	if err := rename(b.at(journalFile), b.at(manifestFile)); err != nil {
		return Stats{}, unfinished(err)
	}
	return stats, os.RemoveAll(b.at(workFolder))
}

func unfinished(err error) error {
	return fmt.Errorf("%w; the site is partly updated, and the next build will complete it", err)
}

func (b *build) manifestIsCurrent() bool {
	next := entry{path: manifestFile}
	return writeManifest(&next.digest, b.entries) == nil && b.disk.holds(next)
}

// placeArrivals moves the obstacles out and the new paths in. Only these renames can need room on
// the disk, so if one fails those before it are undone.
func (b *build) placeArrivals() (undone bool, err error) {
	type move struct{ from, to string }
	var moves []move
	for i, name := range b.obstacles {
		moves = append(moves, move{name, workFolder + "/obstacle-" + strconv.Itoa(i)})
	}
	for _, name := range b.arrivals {
		moves = append(moves, move{stagingFolder + "/" + name, name})
	}
	for i, m := range moves {
		if err := rename(b.at(m.from), b.at(m.to)); err != nil {
			for _, made := range slices.Backward(moves[:i]) {
				if rename(b.at(made.to), b.at(made.from)) != nil {
					return false, err
				}
			}
			return true, err
		}
	}
	return false, nil
}

func (b *build) replaceChanged() error {
	for i, f := range b.files {
		if f.staged && f.present {
			name := b.site.Path(i)
			if err := replace(b.at(stagingFolder+"/"+name), b.at(name)); err != nil {
				return err
			}
		}
	}
	return nil
}

// removeStale removes our stale files, and the folders that this leaves empty. It looks at the
// disk afresh: what went as an obstacle may have a successor that answers to its name.
func (b *build) removeStale() error {
	b.disk.forget()
	folders := map[string]bool{}
	for _, e := range b.stale {
		if found, _ := b.disk.kind(e.path); found == regular && b.removable[e.path] {
			if err := os.Remove(b.at(e.path)); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
		}
		for folder := path.Dir(e.path); folder != "." && !folders[folder]; folder = path.Dir(folder) {
			_, isInput := b.inputAt(folder)
			if found, _ := b.disk.kind(folder); found == directory && !isInput {
				folders[folder] = true
			}
		}
	}
	for _, folder := range slices.Backward(slices.Sorted(maps.Keys(folders))) {
		os.Remove(b.at(folder)) // fails, as it should, unless the folder is empty
	}
	return nil
}
