package output

import (
	"errors"
	"io/fs"

	"golang.org/x/sys/unix"
)

// replace puts one file in the place of another, in one step. It swaps them if it can, because a
// rename over a file makes ext4 and Btrfs start writing to the disk, which is many times slower.
func replace(from, to string) error {
	swap := func() error { return unix.Renameat2(unix.AT_FDCWD, from, unix.AT_FDCWD, to, unix.RENAME_EXCHANGE) }
	if swap() != nil {
		return rename(from, to)
	}
	// If a folder has taken the file's place since the survey, it must go back.
	if err := unix.Unlink(from); err != nil {
		return errors.Join(&fs.PathError{Op: "replace", Path: to, Err: err}, swap())
	}
	return nil
}
