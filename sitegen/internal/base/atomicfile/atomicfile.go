// Package atomicfile replaces a file so that a reader, or whoever looks after a crash, finds
// either the old content or the new, never a part. It is for files that hold people's work,
// such as a translation catalog, and so it waits for the disk.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// maxLinks is how many symbolic links are followed before the chain counts as a loop.
const maxLinks = 40

// Write makes data the content of the file at path, in a folder that must exist. A file that is
// there keeps its mode, and a symbolic link stays one: its target is replaced. A device or a pipe
// cannot be replaced, and is written to.
func Write(path string, data []byte) error {
	old, err := os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if old != nil && !old.Mode().IsRegular() {
		return os.WriteFile(path, data, 0o666)
	}
	target, err := follow(path)
	if err == nil {
		err = replace(target, old, data)
	}
	if err == nil {
		return nil
	}
	// The caller knows nothing of the temporary file that the error may name.
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "write", Path: path, Err: err}
}

// follow gives the file that path leads to, which need not exist. It never cleans a path, since
// "link/.." is not ".".
func follow(path string) (string, error) {
	for range maxLinks {
		if info, err := os.Lstat(path); err != nil || info.Mode()&fs.ModeSymlink == 0 {
			return path, nil
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(path)
			target = dir + target
		}
		path = target
	}
	return "", errors.New("too many symbolic links")
}

func replace(path string, old fs.FileInfo, data []byte) error {
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = old.Mode().Perm()
	}
	dir, _ := filepath.Split(path)
	file, err := os.OpenFile(dir+".dcdocs-"+rand.Text()+".tmp", os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if old != nil {
		// This undoes the umask. It fails only where the file system has no modes to keep.
		_ = file.Chmod(mode)
	}
	if _, err = file.Write(data); err == nil {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		os.Remove(file.Name())
	}
	return err
}
