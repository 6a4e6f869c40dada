package turtle

import "github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"

// line reads a statement of N-Triples or N-Quads.
func (p *parser) line() {
	line := p.Line(p.at)
	subject := p.node("a subject")
	p.gap()
	predicate := p.iri("a predicate")
	var object, graph rdf.ID
	if p.gap() == '"' {
		object = p.rdfLiteral()
	} else {
		object = p.node("an object")
	}
	if c := p.gap(); p.dialect == NQuads && (c == '<' || c == '_') {
		graph = p.node("the graph's name")
	}
	if p.gap() != '.' {
		p.expected(`"."`)
	}
	p.at++
	if c := p.gap(); c != '#' && inLine[c] && p.at < len(p.Text) {
		p.expected("the end of the line")
	}
	p.Builder.AddQuad(subject, predicate, object, graph, line)
}

func (p *parser) node(role string) rdf.ID {
	if p.peek(0) == '_' {
		return p.blankNodeLabel()
	}
	return p.iri(role)
}

// gap skips what may stand between two terms, and returns the byte that follows.
func (p *parser) gap() byte {
	if !p.lineBased() {
		return p.space()
	}
	p.at = blanks.Skip(p.Text, p.at)
	return p.peek(0)
}

// HasQuads reports whether text has a line of four terms before anything that only Turtle allows.
// In Turtle, a fourth term is a missing comma and must not pass for the name of a graph.
func HasQuads(text []byte) bool {
	terms := 0
	for i := 0; i < len(text); {
		switch c := text[i]; {
		case c == '.':
			if terms != 3 {
				return terms == 4
			}
			terms, i = 0, i+1
		case !inLine[c] && terms > 0:
			return false
		case spaces[c] || c == '>' || c == '#':
			i = roughEnd(text, i)
		case c == '<' || c == '"':
			terms, i = terms+1, roughEnd(text, i)
		case c == '_':
			terms, i = terms+1, nameBytes.Skip(text, min(i+2, len(text)))
			for i+1 < len(text) && (text[i] >= 0x80 || text[i] == '.' && nameBytes[text[i+1]]) {
				i = nameBytes.Skip(text, i+1)
			}
		case c == '@' && terms == 3:
			i = nameBytes.Skip(text, i+1)
		case c == '^' && terms == 3:
			terms, i = 2, min(i+2, len(text))
		default:
			return false
		}
	}
	return false
}
