package main

import (
	"github.com/spf13/cobra"

	"github.com/dcdocs/dcdocs/sitegen"
)

func newCheckCommand() *cobra.Command {
	var options sitegen.CheckOptions
	cmd := &cobra.Command{
		Use:   "check [FILE|DIR ...]",
		Short: "Find faults in a vocabulary, its translations and its pages",
		Long: `Check reports undefined and misspelt terms, missing labels, hierarchy cycles,
garbled text, outdated translations, dead links and more, each with its file,
line and code. With nothing named, it checks the project in the current folder.

It exits with 1 on faults that would stop a build, and with --strict on any.
A finding can be waived, with a reason, under "waivers" in dcdocs.yaml.`,
		Example: `  dcdocs check vocabulary.ttl
  dcdocs check --strict
  dcdocs check --old-site docs
  dcdocs check --format sarif > findings.sarif`,
		RunE: func(cmd *cobra.Command, args []string) error {
			options.Paths, options.Stdout = args, cmd.OutOrStdout()
			_, err := sitegen.Check(options) // the problems are its result, and have been printed
			return err
		},
	}
	choiceFlag(cmd, &options.Format, "format", "text", "how to print the findings: text, json or sarif", "text", "json", "sarif")
	cmd.Flags().BoolVar(&options.Strict, "strict", false, "exit with 1 on warnings too")
	cmd.Flags().StringVar(&options.OldSite, "old-site", "",
		"report the addresses that would break, from the folder or list of addresses at `PATH`")
	configFlag(cmd, &options.Input)
	return cmd
}
