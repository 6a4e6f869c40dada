package output

import (
	"os"
	"path"
	"path/filepath"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// inputs are the input files and folders that lie in the output folder, by their folded paths
// there. The output folder itself is ".".
type inputs map[string][]os.FileInfo

// findInputs compares files, not names, so that no link or spelling hides an input.
func findInputs(dir string, names []string) (inputs, error) {
	root, err := os.Stat(dir)
	if err != nil {
		return nil, err
	}
	found := inputs{}
	for _, name := range names {
		name, err := filepath.Abs(name)
		if err == nil {
			name, err = filepath.EvalSymlinks(name)
		}
		if err != nil {
			continue // what is not there cannot be overwritten
		}
		if inside, ok := pathWithin(root, name); ok {
			if info, err := os.Stat(name); err == nil {
				found[text.FoldPath(inside)] = append(found[text.FoldPath(inside)], info)
			}
		}
	}
	return found, nil
}

func pathWithin(root os.FileInfo, name string) (string, bool) {
	for inside := "."; ; name, inside = filepath.Dir(name), path.Join(filepath.Base(name), inside) {
		if info, err := os.Stat(name); err == nil && os.SameFile(info, root) {
			return inside, true
		}
		if filepath.Dir(name) == name {
			return "", false
		}
	}
}

// inputAt gives the input that a path of the output is, or lies in.
func (b *build) inputAt(name string) (string, bool) {
	for ; len(b.inputs) > 0; name = path.Dir(name) {
		if candidates := b.inputs[text.FoldPath(name)]; candidates != nil {
			info, err := os.Stat(b.at(name))
			if err == nil && slices.ContainsFunc(candidates, func(input os.FileInfo) bool { return os.SameFile(input, info) }) {
				return name, true
			}
		}
		if name == "." {
			break
		}
	}
	return "", false
}
