package output

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// BenchmarkWrite times 10,000 files of 4 kB, and copying them, which is the floor.
func BenchmarkWrite(b *testing.B) {
	sites := []*testSite{numbered(10_000, strings.Repeat("a", 4000)).site(), numbered(10_000, strings.Repeat("b", 4000)).site()}
	write := func(b *testing.B, dir string, version int) {
		if _, problems, err := Write(b.Context(), dir, sites[version], Options{}); err != nil || problems != nil {
			b.Fatal(problems, err)
		}
	}
	// Nothing is deleted meanwhile, since ext4 is slow to reuse what was just freed.
	root, built := b.TempDir(), 0
	unused := func() string {
		built++
		return filepath.Join(root, strconv.Itoa(built))
	}
	first := unused()
	write(b, first, 0)
	b.Run("fresh", func(b *testing.B) {
		for b.Loop() {
			write(b, unused(), 0)
		}
	})
	b.Run("cp", func(b *testing.B) {
		cp := testkit.Program(b, "cp")
		for b.Loop() {
			command := exec.Command(cp, "-r", first, unused())
			command.Stderr = os.Stderr
			must(b, command.Run())
		}
	})
	b.Run("unchanged", func(b *testing.B) {
		for b.Loop() {
			write(b, first, 0)
		}
	})
	b.Run("changed", func(b *testing.B) {
		for version := 1; b.Loop(); version = 1 - version {
			write(b, first, version)
		}
	})
}
