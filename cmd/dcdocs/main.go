// Command dcdocs publishes RDF vocabularies as indexed, multilingual HTML specifications.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/dcdocs/dcdocs/sitegen"
)

const (
	exitDone  = 0
	exitInput = 1
	exitUsage = 2
)

var commands []func() *cobra.Command

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// Once the first signal has asked for a clean stop, a second one ends the process.
	context.AfterFunc(ctx, stop)

	root := newRootCommand()
	started := false
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := cmd.ValidateRequiredFlags()
		started = err == nil
		return err
	}
	cmd, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, sitegen.ErrInput):
		return exitInput // the problems have said it all
	case !started || errors.Is(err, sitegen.ErrUsage):
		fmt.Fprintf(os.Stderr, "dcdocs: %v\nRun '%s --help' for usage.\n", err, cmd.CommandPath())
		return exitUsage
	}
	fmt.Fprintf(os.Stderr, "dcdocs: %v\n", err)
	return exitInput
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "dcdocs",
		Short: "Publish an RDF vocabulary as an indexed, multilingual HTML specification",
		Example: `  dcdocs build vocabulary.ttl    # write a site to public/
  dcdocs init my-vocabulary      # start a project
  dcdocs serve                   # preview it with live reload`,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	for _, newCommand := range commands {
		root.AddCommand(newCommand())
	}
	return root
}

// report prints a verb's problems to standard error, and passes its error on.
func report(cmd *cobra.Command, problems sitegen.Problems, err error) error {
	return errors.Join(err, problems.Print(cmd.ErrOrStderr()))
}

// choiceFlag adds a flag whose values the shell can complete. The verb checks the value.
func choiceFlag(cmd *cobra.Command, value *string, name, preset, usage string, choices ...string) {
	cmd.Flags().StringVar(value, name, preset, usage)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
}
