package sitegen

import (
	"bytes"
	"cmp"
	"io"
	"os"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/atomicfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/sources"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
)

// ConvertOptions say what [Convert] reads and writes.
type ConvertOptions struct {
	File   string    // the input; "-" is Stdin
	From   string    // ttl, nt, rdf, jsonld, trig, nq, ofn or owx; "" tells it from the content
	To     string    // ttl, nt, rdf or jsonld
	Base   string    // for relative IRIs, unless the input states its own
	Config string    // a configuration file, for its tables, prefixes, language and contexts
	Output string    // the file to write; "" or "-" is Stdout
	Stdin  io.Reader // needed only if it is the input
	Stdout io.Writer // needed only if it is the output
}

// Convert writes an RDF file or a table in a syntax of RDF. It holds the input to its grammar, and
// writes nothing if that has errors. Named graphs are merged, and RDF/XML leaves out a statement that
// it cannot express; both give warnings.
func Convert(options ConvertOptions) (Problems, error) {
	from, to, err := options.syntaxes()
	if err == nil {
		err = options.check()
	}
	if err != nil {
		return nil, err
	}
	var how sources.Options
	var list diag.List
	if options.Config != "" {
		var p *project.Project
		if p, list = project.Load(options.paths(), options.Config); list.HasErrors() {
			return conclude(list)
		}
		how = p.ReadOptions()
	}
	how.Syntax, how.Base, how.Strict, how.Found = from, cmp.Or(options.Base, how.Base), true, nil
	builder := rdf.NewBuilder()
	if list.Add(options.read(builder, how)...); list.HasErrors() {
		return conclude(list)
	}
	statements := builder.Statements()
	if i := slices.IndexFunc(statements, func(t rdf.Triple) bool { return t.Context != rdf.None }); i >= 0 {
		list.Add(diag.Warningf(diag.Position{File: options.inputName(), Line: int(statements[i].Line)}, "graphs-merged", "named graphs are merged into one, and their names are lost").
			WithHint("keep the original if it matters which graph a statement is in"))
	}
	g := builder.Graph()
	if to == syntax.RDFXML {
		list.Add(syntax.CheckRDFXML(g, g.Triples())...)
	}
	if options.File != "-" {
		textfile.AddExcerpts(list)
	}
	problems, _ := conclude(list) // there are only warnings by now
	return problems, options.write(g, to)
}

func (o ConvertOptions) syntaxes() (from, to syntax.Syntax, err error) {
	from, known := syntax.Parse(o.From)
	if !known && o.From != "" {
		return "", "", usageErrorf("cannot read the syntax %q; choose ttl, nt, rdf, jsonld, trig, nq, ofn or owx", o.From)
	}
	if to, _ = syntax.Parse(o.To); !slices.Contains(syntax.Writable(), to) {
		return "", "", usageErrorf("cannot write the syntax %q; choose ttl, nt, rdf or jsonld", o.To)
	}
	return from, to, nil
}

func (o ConvertOptions) check() error {
	switch {
	case o.File == "" || o.File == "-" && o.Stdin == nil:
		return usageErrorf("there is no input")
	case !o.writesFile() && o.Stdout == nil:
		return usageErrorf("there is no output")
	case o.Base != "" && !rdf.IsAbsolute(o.Base):
		return usageErrorf("the base %q is not an absolute IRI, such as https://example.org/terms/", o.Base)
	case o.File == "-" || !o.writesFile():
		return nil
	}
	input, inputErr := os.Stat(o.File)
	output, outputErr := os.Stat(o.Output)
	if inputErr == nil && outputErr == nil && os.SameFile(input, output) {
		return usageErrorf("%s is the input, and would lose its comments and layout; write to another file", o.Output)
	}
	return nil
}

func (o ConvertOptions) writesFile() bool { return o.Output != "" && o.Output != "-" }

func (o ConvertOptions) paths() []string {
	if o.File == "-" {
		return nil
	}
	return []string{o.File}
}

func (o ConvertOptions) inputName() string {
	if o.File == "-" {
		return "stdin"
	}
	return o.File
}

func (o ConvertOptions) read(builder *rdf.Builder, how sources.Options) diag.List {
	if o.File != "-" {
		return sources.ReadFiles(builder, []string{o.File}, how)
	}
	data, list := textfile.ReadStream(o.inputName(), o.Stdin)
	if list.HasErrors() {
		return list
	}
	return sources.Read(builder, o.inputName(), data, how)
}

func (o ConvertOptions) write(g *rdf.Graph, to syntax.Syntax) error {
	prefixes := g.DeclaredPrefixes()
	for _, common := range rdf.CommonPrefixes() {
		prefixes.Bind(common.Name, common.Namespace)
	}
	if !o.writesFile() {
		return to.Write(o.Stdout, g, g.Triples(), prefixes)
	}
	var text bytes.Buffer
	if err := to.Write(&text, g, g.Triples(), prefixes); err != nil {
		return err
	}
	return atomicfile.Write(o.Output, text.Bytes())
}
