package watch

import (
	"hash/crc32"
	"io"
	"os"
	"time"
)

// coarsestClock is longer than the tick of any file system's clock. Until a file is that old, it
// can be written again and keep its time, so its content is compared too.
const coarsestClock = 3 * time.Second

// stamps tell whether files have changed, mostly without reading them.
type stamps map[string]stamp

type stamp struct {
	info     os.FileInfo // nil if there is no such file
	seen     time.Time   // when the file was first found to have this time and size
	young    bool
	checksum uint32 // if young
}

func (old stamps) renew(files []string) (now stamps, changed bool) {
	now = make(stamps, len(files))
	for _, file := range files {
		before, known := old[file]
		after := before
		after.info, _ = os.Stat(file)
		if !known || !sameStatus(before.info, after.info) {
			// A file that we saw change is young whatever it says: a mount's clock may be far from ours.
			changed, after.seen = true, time.Now()
			after.young = after.info != nil && after.info.Mode().IsRegular() && (known || time.Since(after.info.ModTime()) < coarsestClock)
		}
		if after.young {
			after.young = time.Since(after.seen) < coarsestClock
			after.checksum = checksum(file)
			changed = changed || after.checksum != before.checksum
		}
		now[file] = after
	}
	return now, changed
}

func sameStatus(a, b os.FileInfo) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return a.ModTime().Equal(b.ModTime()) && a.Size() == b.Size() && a.Mode() == b.Mode() && os.SameFile(a, b)
}

// checksum reads no more than a text file is likely to hold. Loading reports what cannot be read.
func checksum(file string) uint32 {
	const maxBytes = 16 << 20
	sum := crc32.NewIEEE()
	if f, err := os.Open(file); err == nil {
		defer f.Close()
		_, _ = io.CopyN(sum, f, maxBytes)
	}
	return sum.Sum32()
}
