package turtle

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

const (
	xsdBoolean = rdf.XSD + "boolean"
	xsdInteger = rdf.XSD + "integer"
	xsdDecimal = rdf.XSD + "decimal"
	xsdDouble  = rdf.XSD + "double"

	localEscapes = "_~.-!$&'()*+,;=/?#@%"
)

var inString = source.NewByteSet(func(c byte) bool { return c != '"' && c != '\'' && c != '\\' && inLine[c] })

// known interns an IRI that the syntax abbreviates.
func (p *parser) known(iri string) rdf.ID {
	p.iriText = append(p.iriText[:0], iri...)
	return p.Builder.IRI(p.iriText)
}

// iri reads an IRI in either form; role says in an error what it was to be.
func (p *parser) iri(role string) rdf.ID {
	if p.peek(0) == '<' {
		return p.Builder.IRI(p.iriRef())
	}
	if p.lineBased() {
		p.expected(role)
	}
	return p.prefixedName(role)
}

// iriRef returns an absolute IRI, which is good until the next one is read.
func (p *parser) iriRef() []byte {
	if p.peek(0) != '<' {
		p.expected("an IRI in angle brackets")
	}
	start := p.at
	iri := p.Text[start+1:]
	if length := rdf.IndexForbidden(iri); length >= 0 && iri[length] == '>' {
		iri, p.at = iri[:length], start+length+2
	} else {
		iri = p.unusualIRIRef()
	}
	if rdf.SchemeLength(iri) > 0 {
		return iri
	}
	if p.lineBased() {
		p.Error(start, source.Mistake("the IRI "+source.Quote(iri)+" is relative", "write it whole; if the file is Turtle, name it .ttl"))
		return iri
	}
	p.iriText = append(p.iriText[:0], p.Resolve(start, p.base, string(iri))...)
	return p.iriText
}

// unusualIRIRef reads an IRI that has escapes or faults.
func (p *parser) unusualIRIRef() []byte {
	start := p.at
	if p.peek(1) == '<' {
		p.fail(start, source.Mistake("quoted triples (RDF-star) are not supported", "state it with rdf:Statement or owl:Axiom"))
	}
	var iri []byte
	for p.at++; p.peek(0) != '>'; {
		switch c := p.peek(0); {
		case p.at == len(p.Text) || !inLine[c] || c == '<' || c == '"':
			p.fail(start, source.Mistake(`the IRI lacks its closing ">"`, "add it"))
		case c == '\\':
			iri = utf8.AppendRune(iri, p.uchar())
		default:
			iri = append(iri, c)
			p.at++
		}
	}
	p.at++
	return []byte(p.CheckIRI(start, string(iri)))
}

func (p *parser) prefixedName(role string) rdf.ID {
	start := p.at
	colon := p.prefixEnd(start)
	if p.peek(colon-start) != ':' {
		p.expected(role)
	}
	namespace, declared := p.prefixes[string(p.Text[start:colon])]
	if !declared {
		p.undeclared(start, string(p.Text[start:colon]))
	}
	p.UseNamespace(start, namespace)
	p.at = colon + 1
	p.iriText = p.pnLocal(append(p.iriText[:0], namespace...))
	return p.Builder.IRI(p.iriText)
}

// pnLocal appends the local part of a prefixed name to iri.
func (p *parser) pnLocal(iri []byte) []byte {
	if r, _ := utf8.DecodeRune(p.Text[p.at:]); !source.IsNameStart(r) && source.IsNamePart(r) && (r < '0' || r > '9') {
		return iri
	}
	for {
		end := p.nameEnd(p.at)
		// Dots belong to the name if more of it follows them.
		next := end
		for next < len(p.Text) && p.Text[next] == '.' {
			next++
		}
		c := p.peek(next - p.at)
		if c != ':' && c != '%' && c != '\\' {
			iri, p.at = append(iri, p.Text[p.at:end]...), end
			return iri
		}
		iri, p.at = append(iri, p.Text[p.at:next]...), next
		switch {
		case c == ':', c == '%' && hexDigits[p.peek(1)] && hexDigits[p.peek(2)]:
		case c == '\\' && strings.IndexByte(localEscapes, p.peek(1)) >= 0:
			p.at++
		default:
			p.fail(p.at, source.Mistake(source.Quote(string(c))+" does not start an escape that a name may hold", "write the whole IRI in angle brackets"))
		}
		iri = append(iri, p.Text[p.at])
		p.at++
	}
}

func (p *parser) blankNodeLabel() rdf.ID {
	if !p.take("_:") {
		p.expected(`a blank node, such as "_:b1"`)
	}
	if r, size := utf8.DecodeRune(p.Text[p.at:]); size == 0 || !source.IsNameStart(r) && (r < '0' || r > '9') {
		p.expected("the blank node's label")
	}
	start := p.at
	p.at = p.nameEnd(start)
	return p.Blank(p.Text[start:p.at])
}

func (p *parser) rdfLiteral() rdf.ID {
	text := p.quoted()
	switch c := p.gap(); {
	case c == '@':
		start := p.at + 1
		p.at = nameBytes.Skip(p.Text, start)
		tag := p.Text[start:p.at]
		if !source.IsLanguageTag(tag) {
			tag = []byte(p.CheckLanguage(start, string(tag)))
		}
		return p.Builder.Tagged(text, tag)
	case c == '^' && p.take("^^"):
		p.gap()
		return p.Builder.Literal(text, p.iri("a datatype"))
	}
	return p.Builder.Literal(text, rdf.None)
}

// quoted returns a string's value, which is good until the next string is read.
func (p *parser) quoted() []byte {
	start, quote := p.at, p.Text[p.at]
	width := 1
	if p.peek(1) == quote && p.peek(2) == quote && !p.lineBased() {
		width = 3
	}
	p.at += width
	p.text = p.text[:0]
	for run := p.at; ; {
		p.at = inString.Skip(p.Text, p.at)
		switch c := p.peek(0); {
		case c == quote && (width == 1 || p.peek(1) == quote && p.peek(2) == quote):
			text := p.Text[run:p.at]
			if p.at += width; len(p.text) == 0 {
				return text
			}
			p.text = append(p.text, text...)
			return p.text
		case c == '\\':
			p.text = append(p.text, p.Text[run:p.at]...)
			p.text = utf8.AppendRune(p.text, p.echar())
			run = p.at
		case p.at == len(p.Text) || width == 1 && !inLine[c]:
			p.unclosedString(start, width)
		default:
			p.at++
		}
	}
}

// echar reads an escape in a string.
func (p *parser) echar() rune {
	c := p.peek(1)
	if i := strings.IndexByte(`tbnrf"'\`, c); i >= 0 {
		p.at += 2
		return rune("\t\b\n\r\f\"'\\"[i])
	}
	if c|0x20 == 'u' {
		return p.uchar()
	}
	r, _ := utf8.DecodeRune(p.Text[p.at+1:])
	p.Slip(p.at, source.Mistake("a backslash before "+source.Quote(string(r))+" is not an escape", `write \\ for a backslash`))
	p.at++
	return '\\'
}

// uchar reads \uXXXX or \UXXXXXXXX.
func (p *parser) uchar() rune {
	start := p.at
	r, ok := p.codePoint()
	if !ok {
		p.Error(start, source.Mistake(`a backslash here must start \u and four hex digits, or \U and eight`, `write \\ for a backslash in a string, and %5C in an IRI`))
		p.at++
		return utf8.RuneError
	}
	if utf8.ValidRune(r) {
		return r
	}
	// Programs that think in UTF-16 write a character as its two surrogates.
	if low, ok := p.codePoint(); ok && r>>10 == 0xD800>>10 && low>>10 == 0xDC00>>10 {
		r = 0x10000 + r&0x3FF<<10 + low&0x3FF
		p.Slip(start, source.Mistake("a character is written as two surrogates", "write the character itself: "+string(r)))
		return r
	}
	p.Error(start, source.Mistake(string(p.Text[start:p.at])+" is not a character", "write the character itself"))
	return utf8.RuneError
}

func (p *parser) codePoint() (rune, bool) {
	length := 6
	if p.peek(1) == 'U' {
		length = 10
	}
	if p.peek(0) != '\\' || p.peek(1)|0x20 != 'u' || p.at+length > len(p.Text) {
		return 0, false
	}
	value, err := strconv.ParseUint(string(p.Text[p.at+2:p.at+length]), 16, 32)
	if err != nil {
		return 0, false
	}
	p.at += length
	return rune(min(value, utf8.MaxRune+1)), true
}

func (p *parser) numericLiteral() rdf.ID {
	length, datatype := scanNumber(p.Text[p.at:])
	if length == 0 {
		p.expected("an object")
	}
	p.at += length
	return p.Builder.Literal(p.Text[p.at-length:p.at], p.known(datatype))
}

// scanNumber returns the length and datatype of the number that text starts with, or 0.
func scanNumber(text []byte) (length int, datatype string) {
	afterSign := func(i int) int {
		if i < len(text) && (text[i] == '+' || text[i] == '-') {
			return i + 1
		}
		return i
	}
	start := afterSign(0)
	end := digits.Skip(text, start)
	if end > start {
		length, datatype = end, xsdInteger
	}
	if bytes.HasPrefix(text[end:], []byte{'.'}) {
		point := end
		if end = digits.Skip(text, point+1); end > point+1 {
			length, datatype = end, xsdDecimal
		}
	}
	if length > 0 && end < len(text) && text[end]|0x20 == 'e' {
		exponent := afterSign(end + 1)
		if end = digits.Skip(text, exponent); end > exponent {
			return end, xsdDouble
		}
	}
	return length, datatype
}
