//go:build unix

package output

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"golang.org/x/sys/unix"
)

// tryLock locks the folder, or gives nil if another build has. A file system that has no locks
// does not stop the build.
func tryLock(dir string) (*os.File, error) {
	held, err := os.Open(dir)
	if err != nil {
		return nil, err
	}
	if err := unix.Flock(int(held.Fd()), unix.LOCK_EX|unix.LOCK_NB); !errors.Is(err, unix.EWOULDBLOCK) {
		locked, lockedErr := held.Stat()
		named, namedErr := os.Stat(dir)
		if lockedErr == nil && namedErr == nil && os.SameFile(locked, named) {
			return held, nil
		}
	}
	return nil, held.Close()
}

// unlock removes the empty folders first, lest it take them from the next build.
func unlock(held *os.File, empty []string) {
	removeEmpty(empty)
	held.Close()
}

// folder and file are bare descriptors. An os.File costs five more system calls to open, and a
// whole path is resolved anew each time; for small files that is much of the work.
type (
	folder int
	file   int
)

func openFolder(path string) (folder, error) {
	fd, err := retry(func() (int, error) { return unix.Open(path, unix.O_RDONLY|unix.O_DIRECTORY|unix.O_CLOEXEC, 0) })
	return folder(fd), err
}

func (d folder) close() { unix.Close(int(d)) }

func (d folder) create(name string) (file, error) {
	return d.openWith(name, unix.O_WRONLY|unix.O_CREAT|unix.O_EXCL)
}

func (d folder) open(name string) (file, error) {
	return d.openWith(name, unix.O_RDONLY|unix.O_NOFOLLOW|unix.O_NONBLOCK)
}

func (d folder) openWith(name string, flags int) (file, error) {
	fd, err := retry(func() (int, error) { return unix.Openat(int(d), name, flags|unix.O_CLOEXEC, 0o666) })
	return file(fd), err
}

func (f file) Write(data []byte) (int, error) {
	for done := 0; done < len(data); {
		n, err := retry(func() (int, error) { return unix.Write(int(f), data[done:]) })
		if err != nil {
			return done, err
		}
		if n == 0 {
			return done, io.ErrShortWrite
		}
		done += n
	}
	return len(data), nil
}

func (f file) ReadAt(data []byte, offset int64) (int, error) {
	for done := 0; done < len(data); {
		n, err := retry(func() (int, error) { return unix.Pread(int(f), data[done:], offset+int64(done)) })
		if err != nil {
			return done, err
		}
		if n == 0 {
			return done, io.EOF
		}
		done += n
	}
	return len(data), nil
}

func (f file) Close() error { return unix.Close(int(f)) }

// rename spares the look at the target that os.Rename takes.
func rename(from, to string) error {
	if _, err := retry(func() (int, error) { return 0, unix.Rename(from, to) }); err != nil {
		return &fs.PathError{Op: "replace", Path: to, Err: err}
	}
	return nil
}

func retry(call func() (int, error)) (int, error) {
	for {
		if n, err := call(); !errors.Is(err, unix.EINTR) {
			return n, err
		}
	}
}
