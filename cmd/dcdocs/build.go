package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/dcdocs/dcdocs/sitegen"
)

func newBuildCommand() *cobra.Command {
	var options sitegen.BuildOptions
	cmd := &cobra.Command{
		Use:   "build [FILE|DIR ...]",
		Short: "Write the site of a vocabulary",
		Long: `Build writes the specification, a page for each term in each language, and the
downloads. With files named it needs no configuration. With none, it builds the
project in the current folder. If the input has errors, nothing is written.`,
		Example: `  dcdocs build                          # the project in this folder, to public/
  dcdocs build pizza.owl -o site        # one file, with no configuration
  dcdocs build --lang fr,de --base-url https://example.org/terms/`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			options.Paths = paths
			meter := &progressMeter{out: cmd.ErrOrStderr(), start: time.Now()}
			if term.IsTerminal(int(os.Stderr.Fd())) {
				options.Progress = meter.update
			}
			result, err := sitegen.Build(interruptible(cmd), options)
			meter.clear()
			if err = report(cmd, result.Problems, err); err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "Built %s in %s to %s: %s written, %d unchanged, %d removed; %.1f MB in %s\n",
				counted(result.Terms, "term"), counted(len(result.Languages), "language"), result.Output,
				counted(result.Written, "file"), result.Unchanged, result.Removed,
				float64(result.Bytes)/1e6, time.Since(meter.start).Round(time.Millisecond))
			return err
		},
	}
	flags := cmd.Flags()
	flags.StringVarP(&options.Output, "output", "o", "", "write the site to `DIR` (default public)")
	configFlag(cmd, &options.Input)
	flags.StringSliceVar(&options.Languages, "lang", nil, "make pages in these `TAGS` only, besides the source language")
	flags.StringVar(&options.BaseURL, "base-url", "", "the `URL` at which the site will be published")
	flags.BoolVar(&options.Strict, "strict", false, "treat warnings as errors")
	flags.BoolVar(&options.Force, "force", false, "overwrite inputs, and files that dcdocs did not write")
	return cmd
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// progressMeter keeps one line of a terminal up to date, once a build has run for a second.
type progressMeter struct {
	out          io.Writer
	start, shown time.Time
}

func (m *progressMeter) update(done, total int) {
	if now := time.Now(); now.Sub(m.start) > time.Second && now.Sub(m.shown) > 100*time.Millisecond {
		m.shown = now
		_, _ = fmt.Fprintf(m.out, "\rWriting %d of %d files (%d%%)", done, total, 100*done/total)
	}
}

func (m *progressMeter) clear() {
	if !m.shown.IsZero() {
		_, _ = fmt.Fprintf(m.out, "\r%60s\r", "")
	}
}
