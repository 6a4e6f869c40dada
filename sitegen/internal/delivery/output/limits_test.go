package output

import (
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
)

func TestLimits(t *testing.T) {
	if got := CheckLimits(project.Hosting{}, 20_001, 2e9); len(got) != 1 || !strings.Contains(got[0].Message, "GB; it has 20001 files") {
		t.Errorf("past both limits: %v", got)
	}
	if got := append(CheckLimits(project.Hosting{}, 20_000, 1e9), CheckLimits(project.Hosting{Rules: []string{"nginx"}}, 1e6, 2e9)...); len(got) > 0 {
		t.Error(got)
	}
}
