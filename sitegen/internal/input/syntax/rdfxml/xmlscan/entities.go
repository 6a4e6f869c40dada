package xmlscan

import (
	"bytes"
	"html"
	"strconv"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// referenceCost is what each use of an entity counts for, so that empty ones are not free.
const referenceCost = 16

type entity struct {
	text     []byte
	external bool
	reading  bool
}

// suspended is an input that waits while an entity is read.
type suspended struct {
	input     []byte
	at        int
	reference int // where the reference starts
	depth     int // of elements, which the entity must leave as it found it
	entity    *entity
}

var predefined = map[string]byte{"lt": '<', "gt": '>', "amp": '&', "quot": '"', "apos": '\''}

// reference reads what starts with "&". A character is appended to text, and an entity becomes
// the input.
func (s *Scanner) reference(text []byte) []byte {
	if s.peek(1) == '#' {
		return s.character(text)
	}
	start, offset := s.at, s.offset()
	name, whole := s.referenceName()
	if !whole {
		s.doc.Slip(offset, source.Mistake(`a bare "&" is not allowed`, "write &amp;"))
		return append(text, '&')
	}
	if c, found := predefined[string(name)]; found {
		return append(text, c)
	}
	reference := s.input[start:s.at]
	switch e := s.dtd.entities[string(name)]; {
	case e == nil:
		return s.undeclaredEntity(text, string(reference), offset)
	case e.external:
		s.doc.Error(offset, source.Message{Code: "entity-external", Text: "the entity " + source.Quote(reference) + " is in another file, which is never read",
			Hint: "put its text in this file"})
	default:
		s.enterEntity(e, start)
	}
	return text
}

// referenceName reads "&name;" or "%name;", or else only the first byte.
func (s *Scanner) referenceName() (name []byte, whole bool) {
	s.at++
	end := nameBytes.Skip(s.input, s.at)
	if end == s.at || end == len(s.input) || s.input[end] != ';' {
		return nil, false
	}
	name, s.at = s.input[s.at:end], end+1
	return name, true
}

func (s *Scanner) undeclaredEntity(text []byte, reference string, offset int) []byte {
	m := source.Message{Code: "entity-undeclared", Text: "the entity " + source.Quote(reference) + " is not declared",
		Hint: "declare it in this file's DOCTYPE; an external DTD is never read"}
	// An entity of HTML is one character. A DTD that was not read could mean anything by the name.
	if meant := html.UnescapeString(reference); utf8.RuneCountInString(meant) == 1 && !s.dtd.partial {
		m.Hint = "XML lacks the entities of HTML; write the character itself"
		s.doc.Slip(offset, m)
		return append(text, meant...)
	}
	s.doc.Error(offset, m)
	s.dtd.declare(reference[1:len(reference)-1], &entity{text: []byte("undeclared:")}) // so that it is reported once
	return append(text, "undeclared:"...)
}

func (s *Scanner) character(text []byte) []byte {
	offset, base := s.offset(), 10
	if s.at += len("&#"); s.take("x") {
		base = 16
	}
	start := s.at
	s.at = nameBytes.Skip(s.input, start)
	code, err := strconv.ParseUint(string(s.input[start:s.at]), base, 31)
	if !s.take(";") || err != nil || code == 0 || !utf8.ValidRune(rune(code)) {
		s.doc.Error(offset, source.Mistake("this does not refer to a character", "write the character itself, or as &#233; or &#xE9;"))
		return text
	}
	length := len(text)
	if text = utf8.AppendRune(text, rune(code)); IndexNonCharacter(text[length:]) >= 0 {
		s.doc.Slip(offset, source.Mistake("XML 1.0 has no such character", "remove it"))
	}
	return text
}

func (s *Scanner) enterEntity(e *entity, reference int) {
	if e.reading {
		s.fatal("an entity refers to itself", "break the loop in the DOCTYPE")
	}
	e.reading = true
	s.outer = append(s.outer, suspended{s.input, s.at, reference, len(s.open), e})
	s.input, s.at = e.text, 0
	s.doc.CheckDepth(s.offset(), len(s.outer))
	s.doc.Expand(s.offset(), len(e.text)+referenceCost)
}

func (s *Scanner) leaveEntity() {
	last := s.outer[len(s.outer)-1]
	if last.depth != len(s.open) {
		s.fatal("an entity opens an element that it does not close", "put both tags in the entity, or neither")
	}
	last.entity.reading = false
	s.input, s.at, s.outer = last.input, last.at, s.outer[:len(s.outer)-1]
}

// entityText reads an entity's quoted value. Only characters are replaced now; other references
// wait until the entity is used.
func (s *Scanner) entityText() []byte {
	start := s.at + 1
	end := start + len(s.quoted())
	var text []byte
	for s.at = start; s.at < end; {
		before, _, found := bytes.Cut(s.input[s.at:end], []byte("&#"))
		if text, s.at = append(text, before...), s.at+len(before); found {
			text = s.character(text)
		}
	}
	s.at = end + 1
	return text
}
