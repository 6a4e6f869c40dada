package main

import (
	"errors"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/spf13/cobra"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"dcdocs": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:  "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

func TestEveryCommandHasExamples(t *testing.T) {
	for pending := []*cobra.Command{newRootCommand()}; len(pending) > 0; pending = append(pending[1:], pending[0].Commands()...) {
		if cmd := pending[0]; !strings.Contains(cmd.Example, cmd.CommandPath()) {
			t.Errorf("the help of %q has no example", cmd.CommandPath())
		}
	}
}

// exits runs a program and checks its exit code: "exits 2 dcdocs build --nonsense".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	want, err := strconv.Atoi(args[0])
	ts.Check(err)
	got := 0
	err = ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if got != want {
		ts.Fatalf("exit code %d, want %d", got, want)
	}
}
