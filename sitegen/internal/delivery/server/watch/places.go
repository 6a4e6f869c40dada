package watch

import (
	"maps"
	"os"
	"path/filepath"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
)

// maxLinks ends a loop of links.
const maxLinks = 40

// places says where to listen. Only folders are watched, because the watch on a file is lost when
// an editor puts another in its place. Paths are absolute, with no link before their last part.
type places struct {
	trees   map[string]bool // folders in which any file may be an input
	names   map[string]bool // roots, and the links and folders on the way to them
	folders map[string]bool // the trees, and those that hold the names
	here    string          // the working folder, with a separator at its end
}

func plan(roots []string) *places {
	p := &places{trees: map[string]bool{}, names: map[string]bool{}}
	here, _ := os.Getwd()
	here, _ = filepath.EvalSymlinks(here)
	p.here = here + string(filepath.Separator)
	for _, root := range roots {
		p.addTree(p.resolve(here, root, 0))
	}
	p.folders = maps.Clone(p.trees)
	for name := range p.names {
		p.folders[filepath.Dir(name)] = true
	}
	return p
}

// resolve follows a path one part at a time, and notes each part whose replacement would change
// where it leads. It stops at the first that is missing.
func (p *places) resolve(dir, path string, links int) string {
	if filepath.IsAbs(path) {
		volume := filepath.VolumeName(path)
		dir, path = volume+string(filepath.Separator), path[len(volume):]
	}
	for part := range strings.SplitSeq(filepath.ToSlash(path), "/") {
		next := filepath.Join(dir, part)
		info, err := os.Lstat(next)
		if err != nil {
			p.names[next] = true
			return ""
		}
		isLink := info.Mode()&os.ModeSymlink != 0
		if isLink || strings.HasPrefix(next, p.here) {
			p.names[next] = true
		}
		if isLink {
			target, err := os.Readlink(next)
			if links++; err != nil || links > maxLinks {
				return ""
			}
			if next = p.resolve(dir, target, links); next == "" {
				return ""
			}
		}
		dir = next
	}
	p.names[dir] = true
	return dir
}

func (p *places) addTree(dir string) {
	if info, err := os.Stat(dir); err != nil || !info.IsDir() || p.trees[dir] {
		return
	}
	p.trees[dir] = true
	entries, _ := os.ReadDir(dir) // loading reports what cannot be read
	for _, entry := range entries {
		switch name := entry.Name(); {
		case project.IsScratch(name) || name == "node_modules":
		case entry.IsDir():
			p.addTree(filepath.Join(dir, name))
		case entry.Type()&os.ModeSymlink != 0:
			p.addTree(p.resolve(dir, name, 0))
		}
	}
}

func (p *places) concerns(path string) bool {
	return p.names[path] || p.folders[path] || p.trees[filepath.Dir(path)] && !project.IsScratch(filepath.Base(path))
}

// within reports whether all that concerns p concerned other too.
func (p *places) within(other *places) bool {
	for name := range p.names {
		if !other.names[name] {
			return false
		}
	}
	for dir := range p.trees {
		if !other.trees[dir] {
			return false
		}
	}
	return true
}
