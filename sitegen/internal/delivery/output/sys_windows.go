package output

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"golang.org/x/sys/windows"
)

// tryLock opens the lock file for this process alone, or gives nil if another build has.
func tryLock(dir string) (*os.File, error) {
	path := filepath.Join(dir, lockFile)
	name, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return nil, err
	}
	var handle windows.Handle
	err = persist(func() (err error) {
		handle, err = windows.CreateFile(name, windows.GENERIC_WRITE, 0, nil, windows.OPEN_ALWAYS,
			windows.FILE_FLAG_DELETE_ON_CLOSE|windows.FILE_FLAG_OPEN_REPARSE_POINT, 0)
		return err
	})
	if errors.Is(err, windows.ERROR_SHARING_VIOLATION) {
		return nil, nil
	}
	if err != nil {
		return nil, &fs.PathError{Op: "lock", Path: path, Err: err}
	}
	return os.NewFile(uintptr(handle), path), nil
}

// unlock lets go first, since the lock file keeps its folder from being removed.
func unlock(held *os.File, empty []string) {
	held.Close()
	removeEmpty(empty)
}

type (
	folder string
	file   = *os.File
)

func openFolder(path string) (folder, error) {
	_, err := os.Stat(path)
	return folder(path), err
}

func (folder) close() {}

func (d folder) create(name string) (file, error) {
	return os.OpenFile(filepath.Join(string(d), name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

func (d folder) open(name string) (file, error) { return os.Open(filepath.Join(string(d), name)) }

func rename(from, to string) error { return persist(func() error { return os.Rename(from, to) }) }

// persist tries again for about a second, since virus scanners and indexers hold new files open
// for a moment.
func persist(call func() error) error {
	for wait := time.Millisecond; ; wait *= 2 {
		err := call()
		held := errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_ACCESS_DENIED)
		if !held || wait > time.Second/2 {
			return err
		}
		time.Sleep(wait)
	}
}
