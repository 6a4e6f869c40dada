package sitegen_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"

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

// Read a term as its French page shows it, and serve the site.
func ExampleLoad() {
	pub, problems, err := sitegen.Load(sitegen.LoadOptions{Input: sitegen.Input{Paths: []string{".."}}}) // Dublin Core
	if err != nil {
		_ = problems.Print(os.Stderr)
		log.Fatal(err)
	}
	fields, err := pub.Fields("dcterms:title", "fr")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(pub.Terms()), "terms;", fields[0].Key, "=", fields[0].Values[0].Text)

	server := httptest.NewServer(pub.Handler())
	defer server.Close()
	if response, err := server.Client().Get(server.URL + "/terms/dcterms/title.ttl"); err == nil {
		defer response.Body.Close()
		fmt.Println(response.Status)
	}
	// Output:
	// 129 terms; label = Titre
	// 200 OK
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

func ExampleConvert() {
	_, err := sitegen.Convert(sitegen.ConvertOptions{
		File:   "-",
		To:     "nt",
		Stdin:  strings.NewReader(`@prefix ex: <http://example.org/> . ex:Boot ex:size 42 .`),
		Stdout: os.Stdout,
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output: <http://example.org/Boot> <http://example.org/size> "42"^^<http://www.w3.org/2001/XMLSchema#integer> .
}

func ExampleCheck() {
	problems, err := sitegen.Check(sitegen.CheckOptions{
		Input: sitegen.Input{Paths: []string{"testdata/cases/missing-labels.ttl"}},
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, problem := range problems {
		if problem.Code == "missing-label" {
			fmt.Println(problem.Line, problem.Message)
		}
	}
	// Output:
	// 9 net:HTTPEndpoint has no label
	// 10 net:baseURL has no label
}
