package sitegen_test

import (
	"errors"
	"path/filepath"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestDublinCorePassesStrictCheck(t *testing.T) {
	problems, err := sitegen.Check(sitegen.CheckOptions{Input: sitegen.Input{Paths: []string{testkit.Root(t)}}, Strict: true})
	if err != nil {
		t.Errorf("%v: %+v", err, problems)
	}
}

func TestDublinCoreNeedsItsWaivers(t *testing.T) {
	files, err := filepath.Glob(filepath.Join(testkit.Root(t), "vocab", "*.ttl"))
	if err != nil {
		t.Fatal(err)
	}
	for strict, want := range map[bool]error{false: nil, true: sitegen.ErrInput} {
		problems, err := sitegen.Check(sitegen.CheckOptions{Input: sitegen.Input{Paths: files}, Strict: strict})
		if !errors.Is(err, want) || len(problems) == 0 {
			t.Errorf("strict %v: %v, with %d problems", strict, err, len(problems))
		}
	}
}
