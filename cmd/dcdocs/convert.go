package main

import (
	"github.com/spf13/cobra"

	"github.com/dcdocs/dcdocs/sitegen"
)

func newConvertCommand() *cobra.Command {
	var options sitegen.ConvertOptions
	cmd := &cobra.Command{
		Use:   "convert FILE --to ttl|nt|rdf|jsonld",
		Short: "Write an RDF file or a table in a syntax of RDF",
		Long: `Convert reads Turtle, N-Triples, RDF/XML, JSON-LD, TriG, N-Quads, OWL functional syntax,
OWL/XML, a DCTAP profile or a spreadsheet of terms, from FILE or, given "-", from standard input.
It holds the input to its grammar, and writes nothing if there is an error.
The output is sorted and keeps the input's prefixes.`,
		Example: `  dcdocs convert vocabulary.owl --to ttl
  dcdocs convert vocabulary.ttl --to jsonld -o vocabulary.jsonld
  dcdocs convert profile.csv --to ttl    # as SHACL
  dcdocs convert - --to nt --base https://example.org/terms/ < vocabulary.ttl`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			options.File, options.Stdin, options.Stdout = args[0], cmd.InOrStdin(), cmd.OutOrStdout()
			problems, err := sitegen.Convert(options)
			return report(cmd, problems, err)
		},
	}
	choiceFlag(cmd, &options.To, "to", "", "the `syntax` to write: ttl, nt, rdf or jsonld", "ttl", "nt", "rdf", "jsonld")
	choiceFlag(cmd, &options.From, "from", "", "the `syntax` to read, if the content should not decide: those, trig, nq, ofn or owx",
		"ttl", "nt", "rdf", "jsonld", "trig", "nq", "ofn", "owx")
	cmd.Flags().StringVar(&options.Base, "base", "", "the `IRI` that relative IRIs resolve against")
	cmd.Flags().StringVar(&options.Config, "config", "", "read the input by the configuration in `FILE`")
	cmd.Flags().StringVarP(&options.Output, "output", "o", "", "write to this `file`, not to standard output")
	cobra.CheckErr(cmd.MarkFlagRequired("to"))
	return cmd
}
