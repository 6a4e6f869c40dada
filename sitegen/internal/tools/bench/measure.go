package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// job is a command to measure. It is given a path at which nothing exists, for its output.
type job func(output string) []string

// cost is what a job took: the medians of its runs, and the output of the last.
type cost struct {
	seconds, processorSeconds, peakMB, outputMB float64
	files                                       int
	output                                      string
}

// measure runs the jobs in turn, so that a drift of the machine falls on all alike. Outputs are
// kept until the row ends, since to delete many files slows the file system for a while after.
func (b *bench) measure(runs int, jobs ...job) []cost {
	costs := make([]cost, len(jobs))
	seconds, peaks := make([][]float64, len(jobs)), make([][]float64, len(jobs))
	processor := make([][]float64, len(jobs))
	for range runs {
		for i, j := range jobs {
			if costs[i].outputMB > 1000 {
				check(os.RemoveAll(costs[i].output))
			}
			costs[i].output = filepath.Join(must(os.MkdirTemp(b.dir, "run")), "out")
			elapsed, busy, peak := b.run(j(costs[i].output))
			processor[i] = append(processor[i], busy)
			seconds[i], peaks[i] = append(seconds[i], elapsed), append(peaks[i], peak)
			costs[i].files, costs[i].outputMB = weigh(costs[i].output)
		}
	}
	for i := range costs {
		costs[i].seconds, costs[i].peakMB = median(seconds[i]), median(peaks[i])
		costs[i].processorSeconds = median(processor[i])
	}
	return costs
}

// run goes through GNU time because a child of this process would start with its peak memory.
func (b *bench) run(command []string) (seconds, processorSeconds, peakMB float64) {
	check(exec.Command("sync").Run())
	report := filepath.Join(b.dir, "peak")
	cmd := exec.Command("time", append([]string{"-f", "%M", "-o", report}, command...)...)
	var complaints bytes.Buffer
	cmd.Stderr = &complaints
	start := time.Now()
	if err := cmd.Run(); err != nil {
		log.Fatalf("%q: %v\n%s", command, err, &complaints)
	}
	seconds = time.Since(start).Seconds()
	processorSeconds = (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds()
	peakKiB := must(strconv.ParseFloat(strings.TrimSpace(string(must(os.ReadFile(report)))), 64))
	return seconds, processorSeconds, peakKiB * 1024 / 1e6
}

func weigh(dir string) (files int, megabytes float64) {
	_ = filepath.WalkDir(dir, func(_ string, entry fs.DirEntry, err error) error { // some jobs write nothing
		if err == nil && !entry.IsDir() {
			files, megabytes = files+1, megabytes+float64(must(entry.Info()).Size())/1e6
		}
		return err
	})
	return files, megabytes
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

func printRatio(work, unit string, ours, baseline float64, against string) {
	fmt.Printf("%-44s %9.2f %-2s  %9.2f %-2s %-16s ratio %5.2f\n", work, ours, unit, baseline, unit, against, ours/baseline)
}

func printFigure(work, unit string, figure float64) {
	fmt.Printf("%-44s %9.2f %s\n", work, figure, unit)
}
