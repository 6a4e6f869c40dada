package xmlscan

import "slices"

// dtd holds what the internal subset of a DOCTYPE says about the document's content.
type dtd struct {
	entities map[string]*entity // the name of a parameter entity starts with "%"
	defaults map[string][]preset
	partial  bool // some of it is in another file
}

// preset is the default value of an attribute.
type preset struct{ name, value []byte }

// declare keeps the first declaration of a name, as XML says.
func (d *dtd) declare(name string, e *entity) {
	if d.entities == nil {
		d.entities = map[string]*entity{}
	}
	if d.entities[name] == nil {
		d.entities[name] = e
	}
}

func (s *Scanner) doctype() {
	s.skipSpace()
	s.rawName()
	s.skipSpace()
	if s.dtd.partial = s.looksAt("SYSTEM") || s.looksAt("PUBLIC"); s.skipDeclaration() == '[' {
		s.internalSubset()
		s.skipSpace()
		s.endDeclaration()
	}
}

func (s *Scanner) internalSubset() {
	for {
		switch s.skipSpace(); {
		case s.at == len(s.input) && len(s.outer) > 0:
			s.leaveEntity()
		case len(s.outer) == 0 && s.take("]"):
			return
		case s.looksAt("<!--"):
			s.comment()
		case s.looksAt("<?"):
			s.instruction()
		case s.take("<!ENTITY"):
			s.entityDecl()
		case s.take("<!ATTLIST"):
			s.attlistDecl()
		case s.take("<!ELEMENT") || s.take("<!NOTATION"):
			s.skipDeclaration()
		case s.looksAt("%"):
			s.parameterReference()
		default:
			s.fatal(`expected a declaration, or the DOCTYPE's "]>"`, `declare an entity as <!ENTITY name "text">`)
		}
	}
}

func (s *Scanner) parameterReference() {
	start := s.at
	name, whole := s.referenceName()
	if !whole {
		s.fatal("expected the name of a parameter entity", "write %name;")
	}
	if e := s.dtd.entities["%"+string(name)]; e != nil && !e.external {
		s.enterEntity(e, start)
	} else {
		s.dtd.partial = true
	}
}

func (s *Scanner) entityDecl() {
	name := ""
	if s.skipSpace(); s.take("%") {
		name = "%"
		s.skipSpace()
	}
	name += string(s.rawName())
	if s.skipSpace(); s.looksAt("SYSTEM") || s.looksAt("PUBLIC") {
		s.dtd.declare(name, &entity{external: true})
		s.skipDeclaration()
		return
	}
	s.dtd.declare(name, &entity{text: s.entityText()})
	s.skipSpace()
	s.endDeclaration()
}

// attlistDecl keeps the defaults, which are part of the data. Types are passed over.
func (s *Scanner) attlistDecl() {
	s.skipSpace()
	element := string(s.rawName())
	for s.skipSpace(); !s.take(">"); s.skipSpace() {
		name := s.rawName()
		if s.skipSpace(); !s.looksAt("(") {
			s.rawName()
			s.skipSpace()
		}
		if s.looksAt("(") {
			s.through(")", "the list of values")
			s.skipSpace()
		}
		if s.take("#REQUIRED") || s.take("#IMPLIED") {
			continue
		}
		s.take("#FIXED")
		s.skipSpace()
		if s.dtd.defaults == nil {
			s.dtd.defaults = map[string][]preset{}
		}
		s.dtd.defaults[element] = append(s.dtd.defaults[element], preset{name, slices.Clone(s.value())})
	}
}

// skipDeclaration moves past the next ">" or "[" that is not in quotes, and returns it.
func (s *Scanner) skipDeclaration() byte {
	for s.at < len(s.input) {
		switch c := s.input[s.at]; c {
		case '"', '\'':
			s.quoted()
		case '>', '[':
			s.at++
			return c
		default:
			s.at++
		}
	}
	s.endDeclaration()
	return 0
}

func (s *Scanner) endDeclaration() {
	if !s.take(">") {
		s.fatal("the declaration is not closed here", `end it with ">"`)
	}
}

func (s *Scanner) quoted() []byte {
	quote := s.peek(0)
	if quote != '"' && quote != '\'' {
		s.fatal("expected text in quotes", `declare an entity as <!ENTITY name "text">`)
	}
	s.at++
	return s.through(string(quote), "the quoted text")
}
