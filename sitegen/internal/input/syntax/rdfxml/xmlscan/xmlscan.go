// Package xmlscan reads XML 1.0 with namespaces as a stream of tokens, and checks that it is well
// formed.
//
// It stands in for encoding/xml, which does not read the entities that a DOCTYPE declares, does
// not normalize attributes, and takes twice as long for its tokens as our reader does for the whole
// graph. Text is a slice of the document wherever it can be, and each distinct name is resolved
// once. An entity is read by switching the input to its text. External entities and DTDs are never
// opened.
package xmlscan

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// Kind is a sort of token.
type Kind int

// The kinds. An empty element gives a Start and an End. A run of text may come in several tokens.
const (
	Done Kind = iota
	Start
	End
	Text
	Comment     // the Text is the whole of it, with its delimiters
	Instruction // likewise
)

// Attribute is an attribute other than a namespace declaration.
type Attribute struct {
	Name   *Name
	Value  []byte
	Offset int
}

// Scanner holds the current token, which is good until the next is read.
type Scanner struct {
	Offset     int
	Name       *Name       // of a Start or an End
	Attributes []Attribute // of a Start
	Text       []byte

	doc      *source.Document
	input    []byte // the document, or the text of the entity being read
	at       int
	outer    []suspended
	open     []element
	empty    bool // the current Start closes itself
	rooted   bool
	scratch  []byte
	tags     int // how many start tags have been read
	names    map[string]*Name
	serials  int
	bindings map[string]*string
	shadowed []shadow
	declare  func(prefix, namespace string)
	dtd      dtd
}

type element struct {
	name     *Name
	offset   int
	shadowed int // the length of Scanner.shadowed before its declarations
}

var (
	spaces = source.NewByteSet(func(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' })
	inText = source.NewByteSet(func(c byte) bool { return c != '<' && c != '&' && c != ']' })
	// suspects are the control characters, and the first byte of U+FFFE and U+FFFF.
	suspects = source.NewByteSet(func(c byte) bool { return c < ' ' && !spaces[c] || c == 0xEF })
)

// IndexNonCharacter returns the offset of the first character that XML 1.0 lacks, or -1.
func IndexNonCharacter[Text string | []byte](text Text) int {
	for i := range len(text) {
		if c := text[i]; suspects[c] && (c < ' ' || i+2 < len(text) && text[i+1] == 0xBF && text[i+2] >= 0xBE) {
			return i
		}
	}
	return -1
}

// IsSpace reports whether text is only XML's white space.
func IsSpace(text []byte) bool { return spaces.Skip(text, 0) == len(text) }

// New starts on a document, within [source.Document.Run]: what is not well formed is fatal.
// declare is told of each prefix that takes a new meaning.
func New(d *source.Document, declare func(prefix, namespace string)) *Scanner {
	if bytes.IndexByte(d.Text, '\r') >= 0 {
		d.Text = bytes.ReplaceAll(bytes.ReplaceAll(d.Text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	if i := IndexNonCharacter(d.Text); i >= 0 {
		r, _ := utf8.DecodeRune(d.Text[i:])
		d.Slip(i, source.Mistake(fmt.Sprintf("XML has no character %U", r), "remove it, here and wherever else it stands"))
	}
	xml := XMLNamespace
	return &Scanner{doc: d, declare: declare, input: d.Text, names: map[string]*Name{}, bindings: map[string]*string{"xml": &xml}}
}

// Depth returns the number of elements that are open.
func (s *Scanner) Depth() int { return len(s.open) }

// Next reads a token. Outside the root element it passes over all but that element.
func (s *Scanner) Next() Kind {
	if s.empty {
		s.empty = false
		return s.closeElement()
	}
	for {
		if s.at == len(s.input) && len(s.outer) > 0 {
			s.leaveEntity()
			continue
		}
		if len(s.open) == 0 {
			s.skipSpace()
		}
		s.Offset = s.offset()
		var kind Kind
		switch {
		case s.at == len(s.input):
			return s.done()
		case s.input[s.at] == '<':
			kind = s.markup()
		case len(s.open) == 0:
			s.fatal("text stands outside the root element", "remove it, or put it in a <!-- comment -->")
		case s.input[s.at] == '&':
			if s.scratch = s.reference(s.scratch[:0]); len(s.scratch) == 0 {
				continue
			}
			s.Text, kind = s.scratch, Text
		default:
			kind = s.text()
		}
		if len(s.open) > 0 || kind == End {
			return kind
		}
	}
}

func (s *Scanner) done() Kind {
	if len(s.open) > 0 {
		last := s.open[len(s.open)-1]
		s.doc.Fatal(last.offset, source.Mistake("the file ends before <"+last.name.Raw+"> is closed", "check that the file is whole"))
	}
	if !s.rooted {
		s.fatal("the file has no element", "check that the file is whole")
	}
	return Done
}

func (s *Scanner) text() Kind {
	start := s.at
	for s.at = inText.Skip(s.input, s.at); s.peek(0) == ']'; s.at = inText.Skip(s.input, s.at+1) {
		if s.looksAt("]]>") {
			s.doc.Slip(s.offset(), source.Mistake(`text may not hold "]]>"`, "write ]]&gt;"))
		}
	}
	s.Text = s.input[start:s.at]
	return Text
}

func (s *Scanner) markup() Kind {
	switch s.peek(1) {
	case '/':
		return s.endTag()
	case '?':
		return s.instruction()
	case '!':
	default:
		return s.startTag()
	}
	switch {
	case s.looksAt("<!--"):
		s.comment()
	case len(s.open) > 0 && s.take("<![CDATA["):
		s.Text = s.through("]]>", "the CDATA section")
		return Text
	case !s.rooted && s.take("<!DOCTYPE"):
		s.doctype()
	default:
		s.fatal("this declaration does not belong here", "a DOCTYPE, with its entities, comes before the root element")
	}
	return Comment
}

func (s *Scanner) comment() {
	start, offset := s.at, s.offset()
	s.at += len("<!--")
	if body := s.through("-->", "the comment"); bytes.Contains(body, []byte("--")) || bytes.HasSuffix(body, []byte("-")) {
		s.doc.Slip(offset, source.Mistake(`a comment may not hold "--"`, `write "- -" or "=="`))
	}
	s.Text = s.input[start:s.at]
}

func (s *Scanner) instruction() Kind {
	start, offset := s.at, s.offset()
	s.at += len("<?")
	if target := s.rawName(); bytes.EqualFold(target, []byte("xml")) && offset > 0 {
		s.doc.Slip(offset, source.Mistake("the XML declaration must be the very first thing in the file", "remove what comes before it"))
	}
	s.through("?>", "the processing instruction")
	s.Text = s.input[start:s.at]
	return Instruction
}

// through returns the text before a closer, and moves past both.
func (s *Scanner) through(closer, what string) []byte {
	body, _, found := bytes.Cut(s.input[s.at:], []byte(closer))
	if !found {
		s.fatal(what+" is never closed", "end it with "+closer)
	}
	s.at += len(body) + len(closer)
	return body
}

// offset returns the place in the document: inside an entity, that of the outermost reference.
func (s *Scanner) offset() int {
	if len(s.outer) > 0 {
		return s.outer[0].reference
	}
	return s.at
}

func (s *Scanner) fatal(text, hint string) {
	if s.at == len(s.input) && len(s.outer) == 0 {
		hint = "check that the file is whole"
	}
	s.doc.Fatal(s.offset(), source.Mistake(text, hint))
}

func (s *Scanner) peek(ahead int) byte {
	if s.at+ahead < len(s.input) {
		return s.input[s.at+ahead]
	}
	return 0
}

func (s *Scanner) looksAt(text string) bool {
	return len(s.input)-s.at >= len(text) && string(s.input[s.at:s.at+len(text)]) == text
}

func (s *Scanner) take(text string) bool {
	if !s.looksAt(text) {
		return false
	}
	s.at += len(text)
	return true
}

// skipSpace reports whether there was any.
func (s *Scanner) skipSpace() bool {
	start := s.at
	s.at = spaces.Skip(s.input, start)
	return s.at > start
}
