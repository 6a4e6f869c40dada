package owl

import (
	"bytes"
	"fmt"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// functionalReader reads the functional syntax. Its methods return false after an error, and the
// reading goes on at the next line that starts an axiom.
type functionalReader struct {
	*ontology
	scanner
	unescaped []byte
}

// IsFunctional reports whether a text starts as the functional syntax does.
func IsFunctional(text []byte) bool {
	s := scanner{text: text}
	s.skipSpace()
	name := s.keyword()
	return string(name) == "Prefix" || string(name) == "Ontology"
}

func startsAxiom(keyword []byte) bool {
	c := grammar[string(keyword)]
	return c != nil && c.is == axiom
}

// bytesPerStatement is how little of the functional syntax a statement takes, in a dense ontology.
const bytesPerStatement = 28

// ReadFunctional adds the statements of a document in the functional syntax to its builder.
func ReadFunctional(d *source.Document) {
	d.Text = textfile.ToLF(d.Text)
	spelling := func(name, namespace string) string { return "Prefix(" + name + ":=<" + namespace + ">)" }
	r := &functionalReader{ontology: newOntology(d, spelling), scanner: scanner{text: d.Text}}
	d.Builder.Expect(len(d.Text) / bytesPerStatement)
	d.Run(r.ontologyDocument)
}

func (r *functionalReader) ontologyDocument() {
	for {
		r.skipSpace()
		offset := r.at
		switch string(r.keyword()) {
		case "Prefix":
			r.prefixDeclaration()
		case "Ontology":
			r.header(offset)
			r.axioms(offset)
			r.finish()
			return
		default:
			r.Fatal(offset, source.Mistake(`expected "Prefix(" or "Ontology("`,
				"prefixes come first, and then all axioms inside Ontology(<https://example.org/name> … )"))
		}
	}
}

func (r *functionalReader) prefixDeclaration() {
	r.skipSpace()
	offset := r.at
	name, isPrefix := bytes.CutSuffix(r.word(), []byte(":"))
	if isPrefix && r.take('=') && r.take('<') {
		start := r.at - 1
		reference, closed := r.fullIRI()
		if closed && r.take(')') {
			r.declarePrefix(offset, string(name), r.Resolve(start, r.Base, r.CheckIRI(start, string(reference))))
			return
		}
	}
	r.Error(offset, source.Mistake("this is not the declaration of a prefix",
		"write Prefix(ex:=<https://example.org/>)"))
	r.at = inLine.Skip(r.text, offset)
}

func (r *functionalReader) header(offset int) {
	var names [2]rdf.ID
	for i := range names {
		r.skipSpace()
		if ahead := r.scanner; r.peek() != '<' && bytes.IndexByte(ahead.word(), ':') < 0 {
			break
		}
		var ok bool
		if names[i], ok = r.iri(); !ok {
			r.skipAxiom()
			break
		}
	}
	r.start(names[0], names[1], r.Line(offset))
}

func (r *functionalReader) axioms(opening int) {
	for !r.take(')') {
		if r.at == len(r.text) {
			r.Error(opening, source.Mistake(`the file ends before "Ontology(" is closed`,
				`check that the file is whole, and ends with ")"`))
			return
		}
		if r.reset(); r.argument(nil, 1) {
			r.add()
		} else if !r.skipAxiom() {
			return
		}
	}
	closing := r.at - 1
	if r.skipSpace(); r.at < len(r.text) {
		text := fmt.Sprintf(`this ")" ends the ontology, but text follows on line %d`, r.Line(r.at))
		r.Error(closing, source.Mistake(text, `remove the ")" if it is one too many; a file holds one ontology`))
	}
}

// skipAxiom moves to the next line that starts an axiom, and reports whether there is one.
func (r *functionalReader) skipAxiom() bool {
	for r.at < len(r.text) {
		r.skipSpace()
		if ahead := r.scanner; startsAxiom(ahead.keyword()) {
			return true
		}
		r.at = inLine.Skip(r.text, r.at)
	}
	return false
}

// argument pushes one node. Its parent is nil at the top of the ontology.
func (r *functionalReader) argument(parent *node, depth int) bool {
	offset := r.at
	if name := r.keyword(); name != nil {
		c := grammar[string(name)]
		switch {
		case c == nil || c.is == facet: // only OWL/XML has a name for a facet with its value
			r.Error(offset, unknown(string(name)))
			return false
		case c.is == axiom && parent != nil:
			r.at = offset
			return r.unclosed(parent)
		case c.is&declarable != 0 && (parent == nil || parent.construct.name != "Declaration"):
			r.Error(offset, source.Mistake(c.name+"(…) stands only in a Declaration", "write the name alone"))
			return false
		}
		return r.construct(r.parent(c, offset), depth)
	}
	leaf, ok := r.terminal()
	r.push(leaf)
	return ok
}

func (r *functionalReader) unclosed(n *node) bool {
	hint := `add the missing ")"`
	if r.at == len(r.text) {
		hint = "check that the file is whole"
	}
	r.Error(n.offset, source.Mistake(`"`+n.construct.name+`(" is not closed`, hint))
	return false
}

func (r *functionalReader) construct(n node, depth int) bool {
	r.CheckDepth(n.offset, depth)
	first := len(r.pending)
	if !r.arguments(&n, depth) {
		return false
	}
	if n.construct.name == "DatatypeRestriction" {
		r.pairFacets(first + 1)
	}
	r.close(n, first)
	if n.is&declarable == 0 {
		return true
	}
	entity := &r.pending[first]
	if !check(r.Document, entity) {
		return false
	}
	*entity = r.leaf(n.is, entity.args[0].term, n.offset)
	return true
}

// arguments pushes the nodes up to a closing bracket, and moves past it.
func (r *functionalReader) arguments(parent *node, depth int) bool {
	for first := len(r.pending); !r.take(')'); {
		switch last := len(r.pending) - 1; {
		case r.at == len(r.text):
			return r.unclosed(parent)
		case parent.construct.name == "HasKey" && last >= first && r.pending[last].is != annotation:
			return r.keys(parent, objectExpression, depth) && r.keys(parent, dataProperty, depth) &&
				(r.take(')') || r.unclosed(parent))
		case !r.argument(parent, depth+1):
			return false
		}
	}
	return true
}

// keys pushes one of the two bracketed lists of HasKey, whose place tells the kind of its properties.
func (r *functionalReader) keys(parent *node, accepts sort, depth int) bool {
	const hint = "write HasKey(:Class (:objectProperty) (:dataProperty)); either list may be empty"
	if !r.take('(') {
		r.Error(r.at, source.Mistake(`expected "(" and a list of properties`, hint))
		return false
	}
	for !r.take(')') {
		if r.at == len(r.text) {
			return r.unclosed(parent)
		}
		if !r.argument(parent, depth+1) {
			return false
		}
		key := &r.pending[len(r.pending)-1]
		if key.is&accepts == 0 {
			r.Error(key.offset, source.Mistake("HasKey needs "+describe(accepts)+" here, not "+key.describe(), hint))
			return false
		}
		key.is &= accepts
	}
	return true
}

// pairFacets joins the nodes from first on, two by two.
func (r *functionalReader) pairFacets(first int) {
	if first >= len(r.pending) {
		return
	}
	loose := r.pending[first:]
	r.pending = r.pending[:first]
	for i := 0; i < len(loose); i += 2 {
		pair, at := loose[i:min(i+2, len(loose))], len(r.pending)
		parent := node{construct: grammar["FacetRestriction"], is: facet, offset: pair[0].offset, line: pair[0].line}
		r.pending = append(r.pending, pair...)
		r.close(parent, at)
	}
}
