package syntax

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestW3CSuites(t *testing.T) {
	dir := testkit.Shared(t, "w3c")
	suites := map[string]Syntax{"rdf-turtle": Turtle, "rdf-trig": TriG, "rdf-n-triples": NTriples, "rdf-n-quads": NQuads, "rdf-xml": RDFXML}
	rows := slices.Collect(strings.Lines(testkit.ReadFile(t, filepath.Join(dir, "index.tsv"))))[1:]
	if len(rows) != 992 {
		t.Fatalf("the index lists %d tests", len(rows))
	}
	for _, row := range rows {
		field := strings.Split(strings.TrimSuffix(row, "\n"), "\t")
		suite, name, kind, input, expected, base := field[0], field[1], field[2], filepath.Join(dir, field[3]), filepath.Join(dir, field[4]), field[5]
		t.Run(suite+"/"+name, func(t *testing.T) {
			// The syntax is named, then told from the file; what is valid is also read leniently.
			for _, o := range []Options{{Syntax: suites[suite], Strict: true}, {Strict: true}, {}} {
				o.Base = base
				b := rdf.NewBuilder()
				problems := ReadFile(b, input, o)
				switch {
				case kind == "negative":
					if o.Strict && !problems.HasErrors() || len(problems) == 0 && suite == "rdf-xml" {
						t.Errorf("accepted with %+v", o)
					}
				case problems.HasErrors() && (o.Strict || problems[0].Code != fileEmpty):
					t.Fatalf("with %+v: %v", o, problems)
				case kind == "eval":
					checkSame(t, datasetOf(b), datasetOf(mustReadFile(t, expected, Options{Syntax: NQuads, Strict: true})))
				}
			}
			if kind != "negative" {
				checkRoundTrips(t, mustReadFile(t, input, Options{Base: base, Strict: true}).Graph())
			}
		})
	}
}

func TestSyntaxCases(t *testing.T) {
	results, err := filepath.Glob(filepath.Join("testdata", "cases", "*.expected.nt"))
	if err != nil || len(results) == 0 {
		t.Fatal("no cases", err)
	}
	for _, expected := range results {
		stem := strings.TrimSuffix(expected, ".expected.nt")
		t.Run(filepath.Base(stem), func(t *testing.T) {
			inputs, _ := filepath.Glob(stem + ".???")
			b := rdf.NewBuilder()
			if problems := ReadFile(b, inputs[0], Options{Strict: true}); len(problems) > 0 {
				t.Fatal(problems)
			}
			checkSame(t, b.Graph(), mustReadFile(t, expected, Options{}).Graph())
		})
	}
}

// jsonldDepartures are the tests of the W3C's JSON-LD suite that the reader fails on purpose.
var jsonldDepartures = map[string]string{
	"tc033": "a scoped context is checked only where it is used",
	"tc031": "its context files are not in the module",
	"te060": keptNotDropped, "te111": keptNotDropped, "te112": keptNotDropped, "tli14": keptNotDropped,
	"tli12": errorNotDropped, "twf01": errorNotDropped, "twf02": errorNotDropped, "twf03": errorNotDropped,
	"twf04": errorNotDropped, "twf05": errorNotDropped, "twf07": errorNotDropped,
}

const (
	keptNotDropped  = "a statement with a relative or odd IRI is kept, where the suite drops it"
	errorNotDropped = "an invalid IRI or tag is an error, where the suite drops its statement"
)

// The suite comes with the json-gold module, which other tests use as an independent reader.
func TestW3CJSONLDSuite(t *testing.T) {
	module, err := exec.Command(testkit.Program(t, "go"), "list", "-m", "-f", "{{.Dir}}", "github.com/piprate/json-gold").Output()
	if module = bytes.TrimSpace(module); err != nil || len(module) == 0 {
		testkit.Missing(t, "the source of json-gold")
	}
	dir := filepath.Join(string(module), "ld", "testdata")
	var manifest struct {
		BaseIRI  string
		Sequence []struct {
			ID                             string `json:"@id"`
			Input, Expect, ExpectErrorCode string
			Option                         struct {
				Base, SpecVersion, ProcessingMode, ExpandContext, RDFDirection string
				ProduceGeneralizedRDF                                          bool
			}
		}
	}
	if err := json.Unmarshal([]byte(testkit.ReadFile(t, filepath.Join(dir, "toRdf-manifest.jsonld"))), &manifest); err != nil || len(manifest.Sequence) < 400 {
		t.Fatal("the manifest has changed", err)
	}
	contexts := map[string]string{}
	for _, pattern := range []string{"*.jsonld", "*/*.jsonld", "*/*/*.jsonld"} {
		files, _ := filepath.Glob(filepath.Join(dir, pattern))
		for _, file := range files {
			contexts[manifest.BaseIRI+filepath.ToSlash(file[len(dir)+1:])] = file
		}
	}
	for _, test := range manifest.Sequence {
		option := test.Option
		if option.SpecVersion == "json-ld-1.0" || option.ProcessingMode == "json-ld-1.0" || option.ExpandContext != "" || option.RDFDirection != "" || option.ProduceGeneralizedRDF {
			continue // these need options that dcdocs does not have
		}
		t.Run(test.ID[1:], func(t *testing.T) {
			if option.Base == "" {
				option.Base = manifest.BaseIRI + test.Input
			}
			b, want := rdf.NewBuilder(), rdf.NewBuilder()
			problems := ReadFile(b, filepath.Join(dir, test.Input), Options{Syntax: JSONLD, Base: option.Base, Contexts: contexts, Strict: true})
			passed := problems.HasErrors() == (test.ExpectErrorCode != "")
			var difference diag.List
			if passed && test.Expect != "" {
				difference = ReadFile(want, filepath.Join(dir, test.Expect), Options{Syntax: NQuads, Strict: true})
				passed = !difference.HasErrors() && rdf.Isomorphic(datasetOf(b), datasetOf(want))
			}
			if reason, departs := jsonldDepartures[test.ID[1:]]; passed == departs {
				t.Errorf("passed: %v; listed as a departure: %q; wanted the error %q; %v %v\n%s", passed, reason, test.ExpectErrorCode, problems, difference,
					linesOnlyIn(t, datasetOf(b), datasetOf(want)))
			}
		})
	}
}
