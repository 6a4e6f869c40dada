package main

import (
	"github.com/spf13/cobra"

	"github.com/dcdocs/dcdocs/sitegen"
)

func newDiffCommand() *cobra.Command {
	var options sitegen.DiffOptions
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Show what changed between two states of a vocabulary",
		Long: `Diff lists the terms that were added, removed, deprecated or reworded, or whose
links changed, and says which changes can break data or queries. Syntax, order,
wrapping and the names of blank nodes are no changes.

OLD and NEW are each a file, a folder of files, or a project's folder.`,
		Example: `  dcdocs diff old.rdf new.ttl
  dcdocs diff ../main . --format markdown > comment.md
  dcdocs diff released/ vocab/ --fail-on breaking`,
		Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			options.Old, options.New, options.Stdout = args[0], args[1], cmd.OutOrStdout()
			problems, err := sitegen.Diff(options)
			return report(cmd, problems, err)
		},
	}
	choiceFlag(cmd, &options.Format, "format", "text", "how to print the changes: text, markdown or json", "text", "markdown", "json")
	choiceFlag(cmd, &options.FailOn, "fail-on", "", "exit with 1 on these changes: breaking or any", "breaking", "any")
	cmd.Flags().StringVar(&options.Config, "config", "", "read both by the configuration in `FILE`")
	return cmd
}
