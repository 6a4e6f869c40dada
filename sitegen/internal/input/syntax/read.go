package syntax

import (
	"cmp"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/jsonld"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/owl"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/rdfxml"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/turtle"
)

// Options say how to read a file. The zero value suits most.
type Options struct {
	Syntax   Syntax            // "" tells it from the content
	Base     string            // for relative IRIs, unless the file states its own
	Contexts map[string]string // the local file for each remote JSON-LD context
	Strict   bool              // holds to the grammar, where otherwise a plain slip is a warning
}

// ReadFile adds a file's statements and prefixes to a builder. It starts exactly one file there,
// even if it fails. After an error the builder holds whatever could be read.
func ReadFile(b *rdf.Builder, path string, o Options) diag.List {
	data, problems := textfile.ReadBytes(path)
	if problems.HasErrors() {
		b.StartFile(path)
		return problems
	}
	return Read(b, path, data, o)
}

// Read is like [ReadFile] for bytes at hand, which it neither changes nor keeps.
func Read(b *rdf.Builder, name string, data []byte, o Options) diag.List {
	b.StartFile(name)
	if stranger, found := recognizeBinary(data); found {
		return stranger.problems(name)
	}
	text, problems := textfile.ToUTF8(name, data, declaredEncoding(data))
	if problems.HasErrors() {
		return problems
	}
	syntax := o.Syntax
	if syntax == "" {
		syntax = detect(name, text, o.Strict)
	} else if actual := detectOWL(text); actual != "" && actual != syntax {
		return mistaken(actual, syntax).problems(name)
	}
	if stranger, found := recognizeText(text); found {
		problems = stranger.problems(name)
		// By the grammar of these syntaxes, an empty file is an empty graph.
		if named, _ := Parse(extensionOf(name)); stranger.code == fileEmpty && o.Strict && cmp.Or(o.Syntax, named).inTurtleFamily() {
			problems[0].Severity = diag.Warning
		}
		return problems
	}
	d := &source.Document{Name: name, Text: text, Base: o.Base, Strict: o.Strict, Builder: b, Problems: problems}
	switch syntax {
	case RDFXML:
		rdfxml.Read(d)
	case OWLFunctional:
		owl.ReadFunctional(d)
	case OWLXML:
		owl.ReadXML(d)
	case JSONLD:
		jsonld.Read(d, o.Contexts)
	case NTriples:
		turtle.Read(d, turtle.NTriples)
	case NQuads:
		turtle.Read(d, turtle.NQuads)
	case TriG:
		turtle.Read(d, turtle.TriG)
	default:
		turtle.Read(d, turtle.Turtle)
	}
	return d.Problems
}
