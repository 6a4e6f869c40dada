package output

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// kind is what stands at a path.
type kind uint8

const (
	absent kind = iota
	regular
	directory
	special // a symbolic link, a junction, a pipe or a device
)

// tree looks paths up in the listings of their folders, not by asking the system. So a path is
// found only in its exact case, and never by way of a symbolic link or any other alias.
type tree struct {
	root string
	open []*listing // by depth; sorted paths need no more
}

type listing struct {
	folder string
	kinds  map[string]kind   // by name
	folded map[string]string // the names by their folded form; made when first needed
}

func (t *tree) forget() { t.open = nil }

// list gives the listing of a folder, "." for the root. It is empty if there is no such folder.
func (t *tree) list(folder string) (*listing, error) {
	depth := 0
	if folder != "." {
		depth = strings.Count(folder, "/") + 1
	}
	if depth < len(t.open) && t.open[depth].folder == folder {
		return t.open[depth], nil
	}
	found, err := directory, error(nil)
	if depth > 0 {
		found, err = t.kind(folder)
	}
	l := &listing{folder: folder, kinds: map[string]kind{}}
	if found == directory {
		err = l.read(t.at(folder))
	}
	if err != nil {
		return nil, err
	}
	t.open = append(t.open[:depth], l)
	return l, nil
}

func (l *listing) read(dir string) error {
	in, err := os.Open(dir)
	if err != nil {
		return err
	}
	defer in.Close()
	for {
		entries, err := in.ReadDir(1024)
		for _, e := range entries {
			switch e.Type() {
			case 0:
				l.kinds[e.Name()] = regular
			case os.ModeDir:
				l.kinds[e.Name()] = directory
			default:
				l.kinds[e.Name()] = special
			}
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func (t *tree) kind(name string) (kind, error) {
	l, err := t.list(path.Dir(name))
	if err != nil {
		return absent, err
	}
	base := path.Base(name)
	if found := l.kinds[base]; found != absent {
		return found, nil
	}
	// HFS+ lists a name decomposed, however it was written.
	if found := l.kinds[norm.NFD.String(base)]; found != absent && t.exists(name) {
		return found, nil
	}
	return absent, nil
}

// alias gives the path, spelt otherwise, that the file system takes an absent name to mean.
func (t *tree) alias(name string) (string, bool) {
	l, err := t.list(path.Dir(name))
	if err != nil || len(l.kinds) == 0 {
		return "", false
	}
	if l.folded == nil {
		l.folded = make(map[string]string, len(l.kinds))
		for listed := range l.kinds {
			l.folded[text.FoldPath(listed)] = listed
		}
	}
	listed, similar := l.folded[text.FoldPath(path.Base(name))]
	return path.Join(l.folder, listed), similar && t.exists(name)
}

func (t *tree) exists(name string) bool {
	_, err := os.Lstat(t.at(name))
	return err == nil
}

// holds reports whether an entry's file is there, as the entry describes it.
func (t *tree) holds(e entry) bool {
	if found, _ := t.kind(e.path); found != regular {
		return false
	}
	found := t.digest(e.path)
	return found == e.digest || e.size < found.size && found.size <= 2*e.size && t.holdsWithCRLF(e)
}

// holdsWithCRLF reports whether a file differs only as git's core.autocrlf makes it on checkout.
func (t *tree) holdsWithCRLF(e entry) bool {
	data, err := os.ReadFile(t.at(e.path))
	var d digest
	_, _ = d.Write(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")))
	return err == nil && d == e.digest
}

// digest reads a file. One that cannot be read gets a digest that no entry has.
func (t *tree) digest(name string) digest {
	in, err := os.Open(t.at(name))
	if err != nil {
		return digest{size: -1}
	}
	defer in.Close()
	var d digest
	if _, err := io.Copy(&d, in); err != nil {
		return digest{size: -1}
	}
	return d
}

func (t *tree) at(name string) string { return filepath.Join(t.root, filepath.FromSlash(name)) }
