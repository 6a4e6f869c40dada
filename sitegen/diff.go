package sitegen

import (
	"cmp"
	"io"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/history"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// DiffOptions say which two states of a vocabulary to compare, and how to print the changes.
type DiffOptions struct {
	Old, New string    // each a file, a folder of files, or a project's folder
	Config   string    // a configuration file by which both are read; may be empty
	Format   string    // "text", "markdown" or "json"; "" is "text"
	FailOn   string    // "breaking" or "any" makes such changes an error
	Stdout   io.Writer // receives the changes; may be nil
}

// Diff prints, term by term, what differs in meaning between two states of a vocabulary. If
// FailOn matches, the changes are still printed, and the error is [ErrInput].
func Diff(options DiffOptions) (Problems, error) {
	write := map[string]func(history.Report, io.Writer) error{
		"text": history.Report.WriteText, "markdown": history.Report.WriteMarkdown, "json": history.Report.WriteJSON,
	}[cmp.Or(options.Format, "text")]
	switch {
	case write == nil:
		return nil, usageErrorf("unknown format %q: use text, markdown or json", options.Format)
	case !slices.Contains([]string{"", "breaking", "any"}, options.FailOn):
		return nil, usageErrorf("cannot fail on %q: use breaking or any", options.FailOn)
	case options.Old == "" || options.New == "":
		return nil, usageErrorf("name both the old and the new file or folder")
	}
	before, problems := readState(options.Old, options.Config)
	after, more := readState(options.New, options.Config)
	if problems.Add(more...); problems.HasErrors() {
		return conclude(problems)
	}
	report := history.Compare(before, after)
	if options.Stdout != nil {
		if err := write(report, options.Stdout); err != nil {
			return nil, err
		}
	}
	switch at := (diag.Position{File: options.New}); {
	case options.FailOn == "breaking" && report.Breaking() > 0:
		problems.Add(diag.Errorf(at, "breaking-change", "there are breaking changes since %s", options.Old).
			WithHint("restore what was lost, or deprecate a term instead of removing it"))
	case options.FailOn == "any" && !report.IsEmpty():
		problems.Add(diag.Errorf(at, "changed", "there are changes since %s", options.Old))
	}
	return conclude(problems)
}

func readState(path, config string) (*termgraph.Graph, diag.List) {
	p, problems := project.Load([]string{path}, config)
	if problems.HasErrors() {
		return nil, problems
	}
	graph, more := publication.ReadGraph(p, p.SourceFiles, nil)
	return graph, append(problems, more...)
}
