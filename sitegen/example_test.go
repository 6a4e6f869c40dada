package sitegen_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/dcdocs/dcdocs/sitegen"
)

// Start a project, and build its site in a further language.
func ExampleBuild() {
	dir, err := os.MkdirTemp("", "vocabulary")
	if err != nil {
		log.Fatal(err)
	}
	if _, err := sitegen.Init(sitegen.InitOptions{Dir: dir}); err != nil {
		log.Fatal(err)
	}

	result, err := sitegen.Build(context.Background(), sitegen.BuildOptions{
		Input:     sitegen.Input{Paths: []string{dir}},
		Languages: []string{"fr"},
	})
	if err != nil {
		_ = result.Problems.Print(os.Stderr)
		log.Fatal(err)
	}
	fmt.Println(result.Terms, "terms in", result.Languages, "to", filepath.Base(result.Output))
	_ = os.RemoveAll(dir)
	// Output: 5 terms in [en fr] to public
}

// Problems are data: each has a place, a stable code and a hint.
func ExampleProblems() {
	result, err := sitegen.Build(context.Background(), sitegen.BuildOptions{
		Input: sitegen.Input{Paths: []string{"missing.ttl"}},
	})
	if errors.Is(err, sitegen.ErrInput) {
		for _, problem := range result.Problems {
			fmt.Println(problem.File, problem.Severity, problem.Code)
		}
	}
	// Output: missing.ttl error file-missing
}
