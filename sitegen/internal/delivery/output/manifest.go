package output

import (
	"bufio"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"iter"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

const (
	manifestFile    = ".dcdocs-manifest"
	manifestHeader  = "dcdocs-manifest "
	manifestVersion = 1

	workFolder    = ".dcdocs-work"
	stagingFolder = workFolder + "/site"
	journalFile   = workFolder + "/manifest" // the next manifest, during the commit
)

// digest tells one content from another, unless someone forges it. Processors compute both sums
// many times faster than a cryptographic hash.
type digest struct {
	size             int64
	castagnoli, ieee uint32
}

func (d *digest) Write(data []byte) (int, error) {
	d.size += int64(len(data))
	d.castagnoli = crc32.Update(d.castagnoli, crc32.MakeTable(crc32.Castagnoli), data)
	d.ieee = crc32.Update(d.ieee, crc32.IEEETable, data)
	return len(data), nil
}

// entry is a line of a manifest.
type entry struct {
	path string
	digest
}

func writeManifest(w io.Writer, entries iter.Seq[entry]) error {
	const hex = "0123456789abcdef"
	out := bufio.NewWriterSize(w, 64<<10)
	fmt.Fprintf(out, "%s%d\n", manifestHeader, manifestVersion)
	var line []byte
	for e := range entries {
		line = line[:0]
		for sum, shift := uint64(e.castagnoli)<<32|uint64(e.ieee), 60; shift >= 0; shift -= 4 {
			line = append(line, hex[sum>>shift&15])
		}
		line = strconv.AppendInt(append(line, ' '), e.size, 10)
		line = append(append(append(line, ' '), e.path...), '\n')
		if _, err := out.Write(line); err != nil {
			return err
		}
	}
	return out.Flush()
}

func (b *build) saveManifest(path string, entries iter.Seq[entry]) error {
	if err := os.MkdirAll(b.at(workFolder), 0o777); err != nil {
		return err
	}
	out, err := os.OpenFile(b.at(path), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	return errors.Join(writeManifest(out, entries), out.Close())
}

func parseEntry(line string) (entry, bool) {
	sumText, rest, _ := strings.Cut(line, " ")
	sizeText, path, _ := strings.Cut(rest, " ")
	sum, sumErr := strconv.ParseUint(sumText, 16, 64)
	size, sizeErr := strconv.ParseUint(sizeText, 10, 63)
	ok := sumErr == nil && sizeErr == nil && len(sumText) == 16 && isSitePath(path)
	return entry{path, digest{int64(size), uint32(sum >> 32), uint32(sum)}}, ok
}

// readManifest visits the sound entries of a manifest, if there is one, and gives the number of
// its first damaged line, or 0.
func (b *build) readManifest(path string, visit func(entry)) (damaged int, err error) {
	if kind, err := b.disk.kind(path); err != nil || kind == absent {
		return 0, err
	} else if kind != regular {
		return 1, nil
	}
	in, err := os.Open(b.at(path))
	if err != nil {
		return 0, err
	}
	defer in.Close()
	lines := bufio.NewScanner(in)
	lines.Scan()
	versionText, headed := strings.CutPrefix(lines.Text(), manifestHeader)
	version, _ := strconv.Atoi(versionText)
	if !headed || version < 1 {
		return 1, nil
	}
	if version > manifestVersion {
		return 0, diag.Errorf(diag.Position{File: b.at(path), Line: 1}, "manifest-version",
			"a newer dcdocs wrote this folder: its manifest has version %d, and this one reads version %d", version, manifestVersion).
			WithHint("upgrade dcdocs, or build into an empty folder")
	}
	number := 2
	for ; lines.Scan(); number++ {
		if e, ok := parseEntry(lines.Text()); ok {
			visit(e)
		} else if damaged == 0 {
			damaged = number
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return number, nil
	}
	return damaged, lines.Err()
}

// loadManifest learns which files are ours, and clears away what a killed build left.
func (b *build) loadManifest() error {
	if kind, _ := b.disk.kind(manifestFile); kind == directory {
		return diag.Errorf(diag.Position{File: b.at(manifestFile)}, "output-blocked", "a folder stands where the manifest belongs").
			WithHint("move the folder away")
	}
	if err := b.adoptJournal(); err != nil {
		return err
	}
	next := 0 // the entries mostly come in the site's order
	damaged, err := b.readManifest(manifestFile, func(e entry) {
		found := next < len(b.files) && b.site.Path(next) == e.path
		if !found {
			next, found = b.search(e.path)
		}
		if !found {
			b.stale = append(b.stale, e)
			return
		}
		b.files[next].listed = true
		next++
	})
	if err != nil {
		return err
	}
	if damaged > 0 {
		b.problems.Add(diag.Warningf(diag.Position{File: b.at(manifestFile), Line: damaged}, "manifest-damaged",
			"the manifest is damaged, so some files of the last build may count as someone else's").
			WithHint("a successful build writes it anew; remove any stale files by hand"))
	}
	slices.SortStableFunc(b.stale, func(x, y entry) int { return strings.Compare(x.path, y.path) })
	b.stale = slices.CompactFunc(b.stale, func(x, y entry) bool { return x.path == y.path })
	return os.RemoveAll(b.at(workFolder))
}

// adoptJournal adds to the manifest the files that an unfinished commit had put in place.
func (b *build) adoptJournal() error {
	if kind, err := b.disk.kind(journalFile); err != nil || kind != regular {
		return err
	}
	entries := map[string]entry{}
	if _, err := b.readManifest(manifestFile, func(e entry) { entries[e.path] = e }); err != nil {
		return err
	}
	if _, err := b.readManifest(journalFile, func(e entry) {
		if entries[e.path] != e && b.disk.holds(e) {
			entries[e.path] = e
		}
	}); err != nil {
		return err
	}
	const merged = workFolder + "/merged"
	if err := os.RemoveAll(b.at(merged)); err != nil {
		return err
	}
	sorted := slices.SortedFunc(maps.Values(entries), func(x, y entry) int { return strings.Compare(x.path, y.path) })
	if err := b.saveManifest(merged, slices.Values(sorted)); err != nil {
		return err
	}
	b.disk.forget()
	return rename(b.at(merged), b.at(manifestFile))
}

// entries yields the lines of the next manifest.
func (b *build) entries(yield func(entry) bool) {
	for i, f := range b.files {
		if f.listed && !yield(entry{b.site.Path(i), f.digest}) {
			return
		}
	}
}
