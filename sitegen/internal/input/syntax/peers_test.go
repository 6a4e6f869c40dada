package syntax

import (
	"encoding/json"
	"io/fs"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/piprate/json-gold/ld"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

const peerBase = "http://example.org/base"

// readByPeer has another program read a text: json-gold for JSON-LD, and rapper for the rest.
func readByPeer(t *testing.T, s Syntax, text string) *rdf.Graph {
	t.Helper()
	if s == JSONLD {
		return readByJSONGold(t, text)
	}
	parser := map[Syntax]string{Turtle: "turtle", TriG: "turtle", NTriples: "ntriples", RDFXML: "rdfxml"}[s]
	testkit.Slow(t, "it runs rapper on large files")
	rapper := exec.Command(testkit.Program(t, "rapper"), "--quiet", "--ignore-warnings", "--feature", "noNet", "--input", parser, "--output", "ntriples", "-", peerBase)
	var errors strings.Builder
	rapper.Stdin, rapper.Stderr = strings.NewReader(text), &errors
	triples, err := rapper.Output()
	if err != nil {
		t.Fatalf("rapper on %s: %v: %s", s.Title(), err, &errors)
	}
	return mustRead(t, NTriples, string(triples))
}

func readByJSONGold(t *testing.T, text string) *rdf.Graph {
	t.Helper()
	var document any
	if err := json.Unmarshal([]byte(text), &document); err != nil {
		t.Fatal(err)
	}
	options := ld.NewJsonLdOptions(peerBase)
	options.Format, options.DocumentLoader = "application/n-quads", nil
	quads, err := ld.NewJsonLdProcessor().ToRDF(document, options)
	if err != nil {
		t.Fatal(err)
	}
	return mustRead(t, NQuads, quads.(string))
}

// withRapperFaults repeats in our graph the two ways in which rapper misreads a property
// attribute: it collapses spaces, and drops an inherited xml:lang.
func withRapperFaults(ours, theirs *rdf.Graph, source string) *rdf.Graph {
	source = strings.ReplaceAll(source, "\n", " ")
	agreed := map[rdf.Term]bool{}
	for _, t := range theirs.Triples() {
		agreed[theirs.Term(t.O)] = true
	}
	b, ids := rdf.NewBuilder(), make([]rdf.ID, ours.TermCount())
	for id := 1; id < len(ids); id++ {
		term := ours.Term(rdf.ID(id))
		if term.Kind == rdf.Literal && !agreed[term] && strings.Contains(source, `="`+term.Value+`"`) {
			term = rdf.Term{Kind: rdf.Literal, Value: strings.Join(strings.Fields(term.Value), " ")}
		}
		ids[id] = b.Intern(term)
	}
	for _, t := range ours.Triples() {
		b.Add(ids[t.S], ids[t.P], ids[t.O], 1)
	}
	return b.Graph()
}

func realFiles(t *testing.T) []string {
	var files []string
	for _, folder := range []string{"vocabularies", "dcmi", "cases"} {
		err := filepath.WalkDir(testkit.Shared(t, folder), func(path string, _ fs.DirEntry, err error) error {
			if HasRDFExtension(path) {
				files = append(files, path)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if len(files) < 60 {
		t.Fatalf("found only %d files", len(files))
	}
	return files
}

func TestRealFilesAgreeWithOtherReaders(t *testing.T) {
	for _, path := range realFiles(t) {
		t.Run(filepath.Base(filepath.Dir(path))+"/"+filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text := testkit.ReadFile(t, path)
			ours := mustReadFile(t, path, Options{Base: peerBase}).Graph()
			if s := detect(path, []byte(strings.TrimPrefix(text, "\uFEFF")), true); s == RDFXML {
				theirs := readByPeer(t, s, text)
				checkSame(t, withRapperFaults(ours, theirs, text), theirs)
			} else {
				checkSame(t, ours, readByPeer(t, s, text))
			}
			checkRoundTrips(t, ours)
			for _, s := range Writable() {
				t.Run(string(s), func(t *testing.T) { checkSame(t, readByPeer(t, s, written(t, s, ours)), ours) })
			}
			if !LooksLikeRDF(path) {
				t.Error("it does not look like RDF")
			}
		})
	}
}
