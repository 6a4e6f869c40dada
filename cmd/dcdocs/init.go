package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dcdocs/dcdocs/sitegen"
)

func newInitCommand() *cobra.Command {
	var options sitegen.InitOptions
	cmd := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Start a project",
		Long: `Init writes a small, commented project to a folder, by default the current one.
It never overwrites: if any of the files exists, it writes nothing.`,
		Example: `  dcdocs init my-vocabulary
  dcdocs init --table my-terms      # kept in a spreadsheet
  dcdocs init --profile my-profile  # which properties your records use, as a DCTAP table
  dcdocs init --dcmi dublin-core    # DCMI Metadata Terms, with its translations`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			options.Dir = strings.Join(args, "")
			result, err := sitegen.Init(options)
			if err = report(cmd, result.Problems, err); err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s\nPreview it with: %s\n",
				strings.Join(result.Files, "\n"), strings.TrimSpace("dcdocs serve "+options.Dir))
			return err
		},
	}
	cmd.Flags().BoolVar(&options.DublinCore, "dcmi", false, "write the Dublin Core project")
	cmd.Flags().BoolVar(&options.Profile, "profile", false, "write an application profile, as a table")
	cmd.Flags().BoolVar(&options.Table, "table", false, "write a vocabulary as a table")
	return cmd
}
