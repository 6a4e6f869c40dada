package main

import (
	"github.com/spf13/cobra"

	"github.com/dcdocs/dcdocs/sitegen"
)

func newServeCommand() *cobra.Command {
	var options sitegen.ServeOptions
	cmd := &cobra.Command{
		Use:   "serve [FILE|DIR ...]",
		Short: "Preview the site with live reload, or host it",
		Long: `Serve renders the site in memory and writes nothing. With nothing named, it
serves the project in the current folder. When you save a file, the open pages
reload; an error shows over the last good page until it is mended.

The address of a term or a vocabulary, without extension, leads to its page in
the reader's language or to its RDF, as the request asks.

With --no-watch the site is loaded once and served as it would be built, with
compression and security headers, to any host name.`,
		Example: `  dcdocs serve
  dcdocs serve vocabulary.ttl --port 0
  dcdocs serve --no-watch --host 0.0.0.0`,
		RunE: func(cmd *cobra.Command, args []string) error {
			options.Paths, options.Stdout, options.Stderr = args, cmd.OutOrStdout(), cmd.ErrOrStderr()
			problems, err := sitegen.Serve(interruptible(cmd), options)
			return report(cmd, problems, err)
		},
	}
	flags := cmd.Flags()
	configFlag(cmd, &options.Input)
	flags.StringVar(&options.Host, "host", "127.0.0.1", "the address to listen on; 0.0.0.0 is every one")
	flags.IntVar(&options.Port, "port", 8080, "the port to listen on; 0 is any free one")
	flags.BoolVar(&options.NoWatch, "no-watch", false, "load once and serve the public, with no reload script")
	flags.BoolVar(&options.Poll, "poll", false, "look for changes on a timer, for mounts that send no events")
	return cmd
}
