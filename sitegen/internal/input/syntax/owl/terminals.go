package owl

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// scanner is a place in a text in the functional syntax. To look ahead, use a copy.
type scanner struct {
	text []byte
	at   int
}

func allBut(excluded string) *source.ByteSet {
	return source.NewByteSet(func(c byte) bool { return strings.IndexByte(excluded, c) < 0 })
}

var (
	spaces   = source.NewByteSet(func(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' })
	letters  = source.NewByteSet(func(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' })
	inLine   = allBut("\n\r")
	inWord   = allBut(" \t\n\r=()<>@^\"#")
	inIRI    = allBut("<>\n")
	inString = allBut(`"\`)
)

func (s *scanner) peek() byte {
	if s.at < len(s.text) {
		return s.text[s.at]
	}
	return 0
}

// skipSpace passes over comments too.
func (s *scanner) skipSpace() {
	for s.at = spaces.Skip(s.text, s.at); s.peek() == '#'; {
		s.at = spaces.Skip(s.text, inLine.Skip(s.text, s.at))
	}
}

// take moves past any space, and past a delimiter if that comes next.
func (s *scanner) take(delimiter byte) bool {
	if c := s.peek(); c <= ' ' || c == '#' {
		s.skipSpace()
	}
	if s.peek() != delimiter {
		return false
	}
	s.at++
	return true
}

func (s *scanner) word() []byte {
	start := s.at
	s.at = inWord.Skip(s.text, start)
	return s.text[start:s.at]
}

// keyword moves past a word and its opening bracket, or else stays and returns nil.
func (s *scanner) keyword() []byte {
	start := s.at
	end := letters.Skip(s.text, start)
	if s.at = end; end > start && s.take('(') {
		return s.text[start:end]
	}
	s.at = start
	return nil
}

// fullIRI reads what follows a "<".
func (s *scanner) fullIRI() (reference []byte, closed bool) {
	start := s.at
	if s.at = inIRI.Skip(s.text, start); s.peek() != '>' {
		return nil, false
	}
	s.at++
	return s.text[start : s.at-1], true
}

// terminal reads a literal, a number, an anonymous individual or an IRI.
func (r *functionalReader) terminal() (node, bool) {
	offset := r.at
	switch c := r.peek(); {
	case c == '"':
		term, ok := r.literal()
		return r.leaf(literal, term, offset), ok
	case digits[c] || c == '_':
		word := r.word()
		if isNumber(word) {
			return r.number(offset, word), true
		}
		if len(word) > len("_:") && bytes.HasPrefix(word, []byte("_:")) {
			return r.leaf(anonymous, r.Blank(word), offset), true
		}
		r.at = offset
	}
	term, ok := r.iri()
	return r.leaf(bareIRI, term, offset), ok
}

func (r *functionalReader) iri() (rdf.ID, bool) {
	offset := r.at
	if r.peek() == '<' {
		r.at++
		reference, closed := r.fullIRI()
		switch {
		case !closed:
			r.Error(offset, source.Mistake("the IRI is not closed", `end it with ">"`))
			return rdf.None, false
		case rdf.SchemeLength(reference) > 0 && rdf.IndexForbidden(reference) < 0:
			return r.Builder.IRI(reference), true
		}
		return r.known(r.Resolve(offset, r.Base, r.CheckIRI(offset, string(reference)))), true
	}
	word := r.word()
	if colon := bytes.IndexByte(word, ':'); colon >= 0 {
		return r.expand(offset, word[:colon], word[colon+1:]), true
	}
	if len(word) == 0 {
		_, size := utf8.DecodeRune(r.text[offset:])
		word = r.text[offset : offset+size]
	}
	m := source.Mistake("expected an IRI, a literal or an expression, not "+source.Quote(word),
		`write a name as prefix:name or <https://example.org/name>, and text in "straight quotes"`)
	switch {
	case r.at == len(r.text):
		m.Hint = "check that the file is whole"
	case grammar[string(word)] != nil:
		m.Hint = `put "(" after it`
	}
	r.Error(offset, m)
	return rdf.None, false
}

func (r *functionalReader) literal() (rdf.ID, bool) {
	text, closed := r.quotedString()
	switch {
	case !closed:
		return rdf.None, false
	case r.take('@'):
		offset, language := r.at, r.word()
		if len(language) == 0 {
			r.CheckLanguage(offset, "")
		}
		return r.tagged(offset, text, language), true
	case !bytes.HasPrefix(r.text[r.at:], []byte("^^")):
		return r.Builder.Literal(text, rdf.None), true
	}
	r.at += len("^^")
	r.skipSpace()
	offset := r.at
	datatype, ok := r.iri()
	if r.Builder.Value(datatype) != rdf.RDF+"PlainLiteral" {
		return r.Builder.Literal(text, datatype), ok
	}
	// This datatype spells a text with its language as "text@en", and one without as "text@".
	if at := bytes.LastIndexByte(text, '@'); at >= 0 && (at == len(text)-1 || source.IsLanguageTag(text[at+1:])) {
		return r.tagged(offset, text[:at], text[at+1:]), true
	}
	return r.Builder.Literal(text, rdf.None), true
}

const quoteHint = `end it with "; inside it, write \" for a quote`

// quotedString returns a text that is good until the next is read.
func (r *functionalReader) quotedString() (text []byte, closed bool) {
	opening := r.at
	r.unescaped = r.unescaped[:0]
	for r.at++; ; {
		start := r.at
		r.at = inString.Skip(r.text, start)
		r.unescaped = append(r.unescaped, r.text[start:r.at]...)
		if r.at == len(r.text) {
			r.Error(opening, source.Mistake("the text is never closed", quoteHint))
			return nil, false
		}
		if r.at++; r.text[r.at-1] == '"' {
			break
		}
		if c := r.peek(); c == '"' || c == '\\' {
			r.unescaped, r.at = append(r.unescaped, c), r.at+1
			continue
		}
		r.Slip(r.at-1, source.Mistake(`a backslash may only stand before " or \`, `write \\ for a backslash`))
		r.unescaped = append(r.unescaped, '\\')
	}
	// A text may span lines, so one that lacks its quote ends where the next begins.
	if r.at < len(r.text) && inWord[r.peek()] && bytes.IndexByte(r.unescaped, '\n') >= 0 {
		r.Error(opening, source.Mistake("the text that starts here seems to lack its closing quote", quoteHint))
		return nil, false
	}
	return r.unescaped, true
}
