// Package turtle reads Turtle and its kin (TriG, N-Triples, N-Quads), and writes Turtle and
// N-Triples.
//
// The reader is a recursive descent over bytes, with no tokens between: its functions bear the
// names of the W3C grammar's rules. After an error it skips to the end of the statement and goes on.
package turtle

import (
	"bytes"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// Dialect is a member of the Turtle family.
type Dialect int

// The dialects. TriG holds all of Turtle, which holds all of N-Triples.
const (
	Turtle Dialect = iota
	TriG
	NTriples
	NQuads
)

type parser struct {
	*source.Document
	dialect   Dialect
	at        int // the offset of the next byte
	end, next int // the bounds of the white space that was skipped last
	depth     int
	base      string
	prefixes  map[string]string
	graph     rdf.ID
	inGraph   bool   // between the braces of TriG
	iriText   []byte // scratch space for an IRI
	text      []byte // scratch space for a string with escapes
}

// Read adds a document's statements to its builder.
func Read(d *source.Document, dialect Dialect) {
	d.Text = unifyLineEnds(d.Text)
	p := &parser{Document: d, dialect: dialect, base: d.Base, prefixes: map[string]string{}}
	d.Run(func() {
		for !p.statements() {
			p.skipStatement()
		}
	})
}

func (p *parser) lineBased() bool { return p.dialect == NTriples || p.dialect == NQuads }

// statements reads to the end of the text, or reports false after an error in the grammar.
func (p *parser) statements() (done bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (abandon{}) {
			panic(cause)
		}
	}()
	for p.depth = 0; ; {
		if p.space(); p.at == len(p.Text) {
			break
		}
		switch {
		case p.Text[p.at] == byteOrderMark[0] && p.take(byteOrderMark):
			p.Slip(p.at-len(byteOrderMark), source.Mistake("a byte-order mark is inside the file", "remove it; it comes of joining files"))
		case p.lineBased():
			p.line()
		default:
			p.statement()
		}
	}
	if p.inGraph {
		p.Error(p.lastEnd(), source.Mistake(`the file ends before the graph's "}"`, "check that the file is whole"))
	}
	return true
}

func (p *parser) statement() {
	c := p.Text[p.at]
	switch {
	case p.inGraph && c == '}':
		p.at++
		p.inGraph, p.graph = false, rdf.None
	case p.inGraph:
		p.triplesOrGraph()
	case c == '@':
		p.directive()
	case p.keyword("PREFIX"):
		p.prefixID()
		p.noDot()
	case p.keyword("BASE"):
		p.baseIRI()
		p.noDot()
	case c == '{':
		p.wrappedGraph(rdf.None)
	case p.keyword("GRAPH"):
		p.wrappedGraph(p.graphLabel())
	default:
		p.triplesOrGraph()
	}
}

func (p *parser) directive() {
	start := p.at
	p.at = letters.Skip(p.Text, start+1)
	word := p.Text[start:p.at]
	lower := bytes.ToLower(word)
	switch string(lower) {
	case "@prefix":
		p.prefixID()
	case "@base":
		p.baseIRI()
	default:
		p.fail(start, source.Mistake(source.Quote(word)+" is not a directive", "write @prefix or @base"))
	}
	if !bytes.Equal(word, lower) {
		p.Slip(start, source.Mistake(source.Quote(word)+" must be in lower case", "write "+string(lower)))
	}
	if p.space() == '.' {
		p.at++
	} else {
		p.Slip(p.lastEnd(), source.Mistake(`the directive lacks its final "."`, `add " ." after the IRI`))
	}
}

func (p *parser) noDot() {
	if p.space() == '.' {
		p.Slip(p.at, source.Mistake(`PREFIX and BASE take no final "."`, "remove it"))
		p.at++
	}
}

func (p *parser) prefixID() {
	p.space()
	name := p.Text[p.at:p.prefixEnd(p.at)]
	if p.at += len(name); !p.take(":") {
		p.expected(`a prefix and its colon, such as "ex:"`)
	}
	p.space()
	namespace := string(p.iriRef())
	p.prefixes[string(name)] = namespace
	p.Builder.Declare(string(name), namespace)
}

func (p *parser) baseIRI() {
	p.space()
	p.base = string(p.iriRef())
}

func (p *parser) graphLabel() rdf.ID {
	switch p.space() {
	case '[':
		p.at++
		p.expect(']')
		return p.Builder.Blank()
	case '_':
		return p.blankNodeLabel()
	}
	return p.iri("the graph's name")
}

// wrappedGraph only opens the graph. The loop over statements reads the rest, and so can go on
// inside it after an error.
func (p *parser) wrappedGraph(label rdf.ID) {
	p.expect('{')
	if p.dialect != TriG {
		p.Error(p.at-1, source.Mistake("Turtle has no graphs in braces", "if the file is TriG, name it .trig"))
	}
	p.inGraph, p.graph = true, label
}

func (p *parser) triplesOrGraph() {
	var subject rdf.ID
	described, nameable := false, true
	switch p.Text[p.at] {
	case '[':
		subject = p.Builder.Blank()
		described = p.blankNodePropertyList(subject)
		nameable = !described
	case '(':
		subject, nameable = p.collection(), false
	case '_':
		subject = p.blankNodeLabel()
	default:
		subject = p.iri("a subject")
	}
	c := p.space()
	if c == '{' && nameable && !p.inGraph {
		p.wrappedGraph(subject)
		return
	}
	if !described || c != '.' && c != '}' {
		p.predicateObjectList(subject)
	}
	p.endOfStatement()
}

func (p *parser) endOfStatement() {
	switch c := p.space(); {
	case c == '.':
		p.at++
	case c == '}' && p.inGraph:
	case p.at == len(p.Text):
		p.Error(p.lastEnd(), source.Mistake(`the file ends before the statement's "."`, "add it, or check that the file is whole"))
	default:
		p.missingPunctuation(`"."`)
	}
}

func (p *parser) predicateObjectList(subject rdf.ID) {
	for {
		p.objectList(subject, p.verb())
		c := p.space()
		if c != ';' {
			return
		}
		for c == ';' {
			p.at++
			c = p.space()
		}
		if c == '.' || c == ']' || c == '}' || p.at == len(p.Text) {
			return
		}
	}
}

func (p *parser) verb() rdf.ID {
	if p.space() == 'a' && p.word("a") {
		return p.known(rdf.Type)
	}
	return p.iri("a predicate")
}

func (p *parser) objectList(subject, predicate rdf.ID) {
	for {
		p.space()
		line := p.Line(p.at)
		p.Builder.AddQuad(subject, predicate, p.object(), p.graph, line)
		if p.space() != ',' {
			return
		}
		p.at++
	}
}

func (p *parser) object() rdf.ID {
	switch c := p.peek(0); {
	case c == '"' || c == '\'':
		return p.rdfLiteral()
	case c == '[':
		node := p.Builder.Blank()
		p.blankNodePropertyList(node)
		return node
	case c == '(':
		return p.collection()
	case c == '_':
		return p.blankNodeLabel()
	case digits[c] || c == '+' || c == '-' || c == '.' && digits[p.peek(1)]:
		return p.numericLiteral()
	case c == 't' && p.word("true"):
		return p.Builder.Literal([]byte("true"), p.known(xsdBoolean))
	case c == 'f' && p.word("false"):
		return p.Builder.Literal([]byte("false"), p.known(xsdBoolean))
	}
	return p.iri("an object")
}

// blankNodePropertyList reports whether there was anything between the brackets.
func (p *parser) blankNodePropertyList(node rdf.ID) bool {
	p.enter()
	described := p.space() != ']'
	if described {
		p.predicateObjectList(node)
	}
	if p.space() != ']' {
		p.missingPunctuation(`"]"`)
	}
	p.leave()
	return described
}

func (p *parser) collection() rdf.ID {
	p.enter()
	head, last, line := rdf.None, rdf.None, 0
	for p.space() != ')' {
		cell := p.Builder.Blank()
		if line = p.Line(p.at); head == rdf.None {
			head = cell
		} else {
			p.Builder.AddQuad(last, p.known(rdf.Rest), cell, p.graph, line)
		}
		p.Builder.AddQuad(cell, p.known(rdf.First), p.object(), p.graph, line)
		last = cell
	}
	p.leave()
	if head == rdf.None {
		return p.known(rdf.Nil)
	}
	p.Builder.AddQuad(last, p.known(rdf.Rest), p.known(rdf.Nil), p.graph, line)
	return head
}

func (p *parser) enter() {
	p.depth++
	p.CheckDepth(p.at, p.depth)
	p.at++
}

func (p *parser) leave() {
	p.depth--
	p.at++
}
