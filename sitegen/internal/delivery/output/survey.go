package output

import (
	"io/fs"
	"os"
	"path"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

const forceHint = "build into another folder with -o, or overwrite it with --force"

// survey plans the commit, and refuses what can be refused before anything is rendered.
func (b *build) survey() (err error) {
	defer b.disk.forget()
	if b.inputs, err = findInputs(b.dir, b.Inputs); err != nil {
		return err
	}
	if b.protectInputs(); b.problems.HasErrors() {
		return nil
	}
	if err := b.surveyStale(); err != nil {
		return err
	}
	return b.surveyFolder("", 0, len(b.files))
}

func (b *build) protectInputs() {
	refused := map[string]bool{}
	for i := 0; i < len(b.files) && len(b.inputs) > 0 && !b.Force; i++ {
		if input, ok := b.inputAt(b.site.Path(i)); ok && !refused[input] {
			refused[input] = true
			b.refuse(input, "output-is-input", "this is an input, and the site's "+b.site.Path(i)+" would be written there", forceHint)
		}
	}
}

// surveyStale finds the stale files that may go: those that are still as we wrote them.
func (b *build) surveyStale() error {
	b.removable = map[string]bool{}
	for _, e := range b.stale {
		found, err := b.disk.kind(e.path)
		if err != nil {
			return err
		}
		if _, isInput := b.inputAt(e.path); found != regular || isInput || path.Base(e.path) == ".gitignore" {
			continue
		}
		if b.disk.holds(e) {
			b.removable[e.path] = true
			continue
		}
		b.problems.Add(diag.Warningf(diag.Position{File: b.at(e.path)}, "output-edited",
			"this file is no longer part of the site, but is kept because it has been changed").
			WithHint("delete it if you do not need it"))
	}
	return nil
}

// surveyFolder looks at an existing folder, whose files are those of the site from first to end.
func (b *build) surveyFolder(prefix string, first, end int) error {
	for i := first; i < end; {
		name, wanted, next := b.site.Path(i), regular, i+1
		if slash := strings.IndexByte(name[len(prefix):], '/'); slash >= 0 {
			name, wanted = name[:len(prefix)+slash], directory
			next, _ = b.search(name + string('/'+1))
		}
		found, err := b.disk.kind(name)
		switch {
		case err != nil:
		case found != wanted:
			err = b.surveyArrival(name, found)
		case found == directory:
			err = b.surveyFolder(name+"/", i, next)
		default:
			b.files[i].present = true
		}
		if err != nil {
			return err
		}
		i = next
	}
	return nil
}

// surveyArrival plans for a new file or folder, and for whatever stands in its way.
func (b *build) surveyArrival(name string, found kind) (err error) {
	b.arrivals = append(b.arrivals, name)
	if found == absent {
		var aliased bool
		if name, aliased = b.disk.alias(name); !aliased {
			return nil
		}
		if found, err = b.disk.kind(name); err != nil {
			return err
		}
	}
	b.obstacles = append(b.obstacles, name)
	switch {
	case found == directory:
		return b.surveyObstructingFolder(name)
	case b.Force || b.removable[name]:
	case found == special:
		b.refuse(name, "output-foreign", "the site needs this path, but a link or a special file is there", forceHint)
	default:
		b.refuseForeign(name)
	}
	return nil
}

// surveyObstructingFolder refuses to remove a folder with others' files, even by force: that would
// be to delete them, not to overwrite them.
func (b *build) surveyObstructingFolder(folder string) error {
	return fs.WalkDir(os.DirFS(b.dir), folder, func(name string, e fs.DirEntry, err error) error {
		if err != nil || e.IsDir() || b.removable[name] {
			return err
		}
		b.refuse(folder, "output-blocked", "the site needs this path, but the folder there holds "+name+", which is not ours to delete",
			"move the folder away, or build into another with -o")
		return fs.SkipAll
	})
}

func (b *build) refuseForeign(name string) {
	b.refuse(name, "output-foreign", "the site would overwrite this file, which is not from an earlier build", forceHint)
}

// claim decides, once the content is known, about files that the manifest does not list. One that
// is already right needs no overwriting, but stays its owner's, so that no later build deletes
// it; unless most of the site is like that, and so is a build that has lost its manifest.
func (b *build) claim() {
	alike := 0
	for _, f := range b.files {
		if !f.listed && !f.staged {
			alike++
		}
	}
	for i := range b.files {
		switch f := &b.files[i]; {
		case f.listed:
		case b.Force || !f.present || !f.staged && alike > len(b.files)/2:
			f.listed = true
		case f.staged:
			b.refuseForeign(b.site.Path(i))
		}
	}
}
