package sitegen

import (
	"cmp"
	"fmt"
	"io"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/lint"
	"github.com/dcdocs/dcdocs/sitegen/internal/lint/oldsite"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/site"
)

// CheckOptions say what to check, and how to print the findings.
type CheckOptions struct {
	Input
	Format string    // "text", "json" or "sarif"; "" is "text"
	Strict bool      // warnings too make the result ErrInput
	Stdout io.Writer // receives the findings; may be nil
	// OldSite is the folder of an earlier site, or a file that lists its addresses. Those that the
	// new site would not answer are findings, and as text they end with configuration to mend them.
	OldSite string
}

// Check looks for faults in a project's vocabularies, translations and pages. It returns them all,
// and prints them all to Stdout, less those that the project waives. Faults that would stop a
// build are errors, and the rest are warnings.
func Check(options CheckOptions) (Problems, error) {
	var mending string
	write := map[string]func(io.Writer, diag.List) error{
		"text":  func(w io.Writer, findings diag.List) error { return writeFindings(w, findings, mending) },
		"json":  diag.WriteJSON,
		"sarif": func(w io.Writer, findings diag.List) error { return diag.WriteSARIF(w, findings, lint.Summaries()) },
	}[cmp.Or(options.Format, "text")]
	if write == nil {
		return nil, usageErrorf("unknown format %q: use text, json or sarif", options.Format)
	}
	pub, findings := options.load()
	if pub != nil {
		findings, mending = checkPublication(pub, findings, options.OldSite)
	}
	findings = findings.Sorted()
	textfile.AddExcerpts(findings)
	problems, verdict := conclude(findings)
	if options.Strict && len(findings) > 0 {
		verdict = ErrInput
	}
	if options.Stdout != nil {
		verdict = cmp.Or(write(options.Stdout, findings), verdict)
	}
	return problems, verdict
}

// checkPublication adds what a build would report, and what the rules find, to the problems of loading.
// It also returns the configuration that would keep an old site's addresses.
func checkPublication(pub *publication.Publication, problems diag.List, oldSite string) (_ diag.List, mending string) {
	files, more := site.New(pub)
	if problems.Add(more...); files != nil {
		problems.Add(files.CheckDownloads()...)
	}
	if files != nil && oldSite != "" {
		more, mending = oldsite.Check(oldSite, files)
		problems.Add(more...)
	}
	return lint.Check(pub, problems, func(path string) bool {
		if files == nil {
			return true // without a site, no link can be shown to be dead
		}
		_, found := files.Find(path)
		return found
	}), mending
}

func writeFindings(w io.Writer, findings diag.List, mending string) error {
	if err := diag.WriteText(w, findings, 0); err != nil {
		return err
	}
	count := func(severity diag.Severity) string {
		if n := findings.Count(severity); n != 1 {
			return fmt.Sprintf("%d %ss", n, severity)
		}
		return "1 " + string(severity)
	}
	_, err := fmt.Fprintf(w, "%s, %s\n%s", count(diag.Error), count(diag.Warning), mending)
	return err
}
