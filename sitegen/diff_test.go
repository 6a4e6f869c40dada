package sitegen_test

import (
	"errors"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestDiffStopsTheFaultyRelease(t *testing.T) {
	sound, faulty := testkit.Shared(t, "dcmi/official/2020-01-20/dublin_core_terms.ttl"), testkit.Shared(t, "dcmi/official/2020-02-faulty")
	problems, err := sitegen.Diff(sitegen.DiffOptions{Old: sound, New: faulty, FailOn: "breaking"})
	if !errors.Is(err, sitegen.ErrInput) || len(problems) != 1 || problems[0].Code != "breaking-change" {
		t.Errorf("%v: %+v", err, problems)
	}
	if problems, err := sitegen.Diff(sitegen.DiffOptions{Old: faulty, New: sound, FailOn: "breaking"}); err != nil {
		t.Errorf("mending it breaks something: %+v", problems)
	}
}
