package main

import (
	"github.com/spf13/cobra"

	"github.com/dcdocs/dcdocs/sitegen"
)

func newInspectCommand() *cobra.Command {
	var options sitegen.InspectOptions
	cmd := &cobra.Command{
		Use:   "inspect PAGE.html",
		Short: "Print and check the Dublin Core record in a web page",
		Long: `Inspect prints the Dublin Core record in a page's <meta> and <link> elements, and
reports unknown terms, empty values, undeclared prefixes and values that break
their scheme. It exits with 1 if the record has errors.

The page is a file, or standard input if it is "-". Nothing is fetched.`,
		Example: `  dcdocs inspect public/index.html
  dcdocs inspect page.html --format ttl > record.ttl
  curl -s https://example.org/ | dcdocs inspect - --format json`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			options.Page, options.Stdin, options.Stdout = args[0], cmd.InOrStdin(), cmd.OutOrStdout()
			problems, err := sitegen.Inspect(options)
			return report(cmd, problems, err)
		},
	}
	choiceFlag(cmd, &options.Format, "format", "text", "how to print the record: text, json or ttl", "text", "json", "ttl")
	return cmd
}
