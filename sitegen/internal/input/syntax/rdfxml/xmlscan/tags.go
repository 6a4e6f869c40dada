package xmlscan

import (
	"fmt"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

var inValue = source.NewByteSet(func(c byte) bool { return c >= ' ' && c != '"' && c != '\'' && c != '&' && c != '<' })

func (s *Scanner) startTag() Kind {
	if s.rooted && len(s.open) == 0 {
		s.fatal("a second root element starts here", "put everything inside one rdf:RDF element")
	}
	s.at++
	s.tags++
	s.rooted, s.Attributes, s.scratch = true, s.Attributes[:0], s.scratch[:0]
	name, shadowed := s.name(), len(s.shadowed)
	for {
		spaced := s.skipSpace()
		if c := s.peek(0); c == '>' || c == '/' && s.peek(1) == '>' {
			break
		}
		if !spaced || s.peek(0) == '<' {
			s.fatal("the tag <"+name.Raw+"> is not closed here", `end it with ">"; in text, write &lt; for "<"`)
		}
		s.attribute()
	}
	s.empty = s.take("/")
	s.at++
	for _, preset := range s.dtd.defaults[name.Raw] {
		s.doc.Expand(s.Offset, len(preset.name)+len(preset.value)+referenceCost)
		if attribute := s.lookUp(preset.name); attribute.tag != s.tags {
			s.addAttribute(attribute, preset.value, s.Offset)
		}
	}
	// Names are resolved last, as a tag's declarations hold for the whole of it.
	for i := range s.Attributes {
		if a := &s.Attributes[i]; a.Name.Prefix != "" {
			a.Name = s.resolve(a.Name, a.Offset)
		}
	}
	s.Name = s.resolve(name, s.Offset)
	s.open = append(s.open, element{s.Name, s.Offset, shadowed})
	s.doc.CheckDepth(s.Offset, len(s.open))
	return Start
}

func (s *Scanner) attribute() {
	offset, name := s.offset(), s.name()
	if s.skipSpace(); !s.take("=") {
		s.fatal("the attribute "+source.Quote(name.Raw)+" has no value", `write name="value"; in text, write &lt; for "<"`)
	}
	s.skipSpace()
	value := s.value()
	if name.tag == s.tags {
		s.doc.Error(offset, source.Mistake("the attribute "+source.Quote(name.Raw)+" is given twice", "keep one"))
		return
	}
	s.addAttribute(name, value, offset)
}

func (s *Scanner) addAttribute(name *Name, value []byte, offset int) {
	switch name.tag = s.tags; {
	case name.Raw == "xmlns":
		s.bind("", string(value))
	case name.Prefix == "xmlns":
		s.bind(name.Local, string(value))
	default:
		s.Attributes = append(s.Attributes, Attribute{name, value, offset})
	}
}

// value reads a quoted attribute value, with references replaced and white space made spaces.
func (s *Scanner) value() []byte {
	quote := s.peek(0)
	if quote != '"' && quote != '\'' {
		s.fatal("the attribute's value is not in quotes", `write name="value", with straight quotes`)
	}
	s.at++
	if end := inValue.Skip(s.input, s.at); end < len(s.input) && s.input[end] == quote {
		value := s.input[s.at:end]
		s.at = end + 1
		return value
	}
	start, level := len(s.scratch), len(s.outer)
	for {
		end := inValue.Skip(s.input, s.at)
		s.scratch, s.at = append(s.scratch, s.input[s.at:end]...), end
		switch c := s.peek(0); {
		case s.at == len(s.input) && len(s.outer) > level:
			s.leaveEntity()
		case s.at == len(s.input) || c == '<':
			s.fatal("the attribute's value is not closed", `end it with its quote; write &lt; for "<"`)
		case c == quote && len(s.outer) == level:
			s.at++
			return slices.Clip(s.scratch[start:])
		case c == '&':
			s.scratch = s.reference(s.scratch)
		case spaces[c]:
			s.scratch, s.at = append(s.scratch, ' '), s.at+1
		default:
			s.scratch, s.at = append(s.scratch, c), s.at+1
		}
	}
}

func (s *Scanner) endTag() Kind {
	if len(s.open) == 0 || len(s.outer) > 0 && s.outer[len(s.outer)-1].depth == len(s.open) {
		s.fatal("this end tag has no start tag", "remove it")
	}
	last, start := s.open[len(s.open)-1], s.at
	s.at += len("</")
	if s.take(last.name.Raw) {
		if s.skipSpace(); s.take(">") {
			return s.closeElement()
		}
	}
	s.at = start
	s.fatal(fmt.Sprintf("expected </%s>, to close the element from line %d", last.name.Raw, s.doc.Line(last.offset)),
		`check the spelling of both tags; an empty element ends with "/>"`)
	return Done
}

func (s *Scanner) closeElement() Kind {
	last := s.open[len(s.open)-1]
	s.Name, s.open = last.name, s.open[:len(s.open)-1]
	for _, old := range slices.Backward(s.shadowed[last.shadowed:]) {
		*old.binding = old.namespace
	}
	s.shadowed = s.shadowed[:last.shadowed]
	return End
}
