package sources

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// validator prints, for each pair of shapes and data, the paths of the results with their severities.
const validator = `
import { readFileSync } from 'node:fs'
import { Parser, Store } from 'n3'
import Validator from 'rdf-validate-shacl'
const parse = text => new Store(new Parser().parse(text))
const name = term => term?.value.replace(/.*[#/]/, '')
const verdicts = []
for (const [shapes, data] of JSON.parse(readFileSync(0, 'utf8'))) {
  const report = await new Validator(parse(shapes)).validate(parse(data))
  verdicts.push([...new Set(report.results.map(r => name(r.path) + ' ' + name(r.severity)))].sort().join(', '))
}
console.log(JSON.stringify(verdicts))`

func validate(t *testing.T, pairs [][2]string) []string {
	t.Helper()
	testkit.Slow(t, "it starts a SHACL validator")
	input, _ := json.Marshal(pairs)
	cmd := exec.Command(testkit.Program(t, "node"), "--input-type=module", "--eval", validator)
	cmd.Dir, cmd.Stdin, cmd.Stderr = filepath.Dir(testkit.NPM(t, "rdf-validate-shacl")), strings.NewReader(string(input)), t.Output()
	output, err := cmd.Output()
	var verdicts []string
	if err != nil || json.Unmarshal(output, &verdicts) != nil || len(verdicts) != len(pairs) {
		t.Fatalf("%v: %s", err, output)
	}
	return verdicts
}

func TestSimpleBookJudgesItsSamplesAsItsOwnSHACLDoes(t *testing.T) {
	dir := testkit.Shared(t, "dctap/simple-book")
	g, problems := readFiles(Options{}, filepath.Join(dir, "simpleBookTAP.csv"))
	expectProblems(t, problems)
	// Their SHACL requires an ISBN, though their table and valid_book_minimal.ttl say that it is optional.
	before, after, _ := strings.Cut(testkit.ReadFile(t, filepath.Join(dir, "shacl.ttl")), "<bookshapeISBN-13> a")
	theirs := before + "<bookshapeISBN-13> a" + strings.Replace(after, "sh:minCount 1 ;", "", 1)
	samples, _ := filepath.Glob(filepath.Join(dir, "SampleData", "*.ttl"))
	var pairs [][2]string
	for _, sample := range samples {
		data := testkit.ReadFile(t, sample)
		pairs = append(pairs, [2]string{turtleOf(g), data}, [2]string{theirs, data})
	}
	verdicts := validate(t, pairs)
	for i, sample := range samples {
		// Theirs also blames the author itself, with no path, for what it finds at dct:creator.
		ours, theirs := verdicts[2*i], strings.TrimSuffix(verdicts[2*i+1], ", undefined Violation")
		if name := filepath.Base(sample); ours != theirs || (ours != "") != strings.HasPrefix(name, "invalid") {
			t.Errorf("%s: ours finds %q, and theirs %q", name, ours, theirs)
		}
	}
	if len(samples) < 16 {
		t.Errorf("only %d samples", len(samples))
	}
}

func TestSeveralRowsForAPropertyCanBeMet(t *testing.T) {
	g, problems := readText(constraintHeader+`Work,rdf:type,IRI,,skos:A skos:B
,dct:creator,IRI BNODE,,,,Person,true
,dct:creator,literal,,,,,true
,dct:subject,IRI,,http://a.org/,IRIstem,,true
,dct:subject,literal,,en,languageTag,,false
,dct:extent,literal,xsd:integer,1,minInclusive,,recommended
,dct:extent,,,9,maxInclusive
Person,rdf:type,,,skos:P
`, inNamespace)
	expectProblems(t, problems)
	const sound = `dcterms:creator "Ann", [ a skos:P, skos:Q ] ; dcterms:subject <http://a.org/x>, "x"@en ; dcterms:extent 9`
	var pairs [][2]string
	var want []string
	for _, c := range [][3]string{
		{"", "", ""},
		{"a skos:P,", "a", "creator Violation"},
		{"<http://a.org/x>,", "", "subject Violation"},
		{"@en", "@fr", "subject Violation"},
		{"9", "10", "extent Violation"},
		{"dcterms:extent 9", "", "extent Warning"},
	} {
		data := testkit.Prelude + ":w a skos:B, skos:C ; " + strings.Replace(sound, c[0], c[1], 1) + " ."
		pairs, want = append(pairs, [2]string{turtleOf(g), data}), append(want, c[2])
	}
	if got := validate(t, pairs); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
