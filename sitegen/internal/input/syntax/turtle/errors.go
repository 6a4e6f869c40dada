package turtle

import (
	"bytes"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// abandon is the panic with which the parser leaves a statement that it cannot read.
type abandon struct{}

// fail reports an error and abandons the statement. It does not return.
func (p *parser) fail(offset int, m source.Message) {
	p.Error(offset, m)
	panic(abandon{})
}

func (p *parser) expected(what string) {
	if p.at == len(p.Text) {
		p.fail(p.lastEnd(), source.Mistake("the file ends where "+what+" should be", "check that the file is whole"))
	}
	p.fail(p.at, source.Mistake("expected "+what+", found "+p.found(), p.advice()))
}

// found names what stands at the current offset.
func (p *parser) found() string {
	rest := p.Text[p.at:]
	if !inLine[rest[0]] {
		return "the end of the line"
	}
	_, first := utf8.DecodeRune(rest)
	if i := bytes.IndexFunc(rest[first:], unicode.IsSpace); i >= 0 {
		rest = rest[:first+i]
	}
	return source.Quote(rest)
}

// advice guesses the cause of an error from what stands at the current offset.
func (p *parser) advice() string {
	r, _ := utf8.DecodeRune(p.Text[p.at:])
	switch {
	case p.lineBased():
		return `each line is one statement of whole IRIs, ended by "."; if the file is Turtle or N-Quads, name it .ttl or .nq`
	case strings.ContainsRune("“”„‘’«»", r):
		return `use straight quotes: "text"`
	case r >= utf8.RuneSelf && !unicode.IsPrint(r):
		return "an invisible character stands here; replace it with an ordinary space"
	case r == '/' || r == '?' || r == '&':
		return "a prefixed name cannot hold this; write the whole IRI in angle brackets"
	case r == '"' || r == '\'':
		return `text can only be an object; check the ";" or "," before it, and write \" for a quote inside text`
	case r == '@':
		return `check that the statement before this ends with "."`
	case source.IsNameStart(r):
		return `write a name as prefix:name, an IRI in <angle brackets>, and text in "quotes"`
	}
	return `a statement is subject, predicate, object; "," adds an object, ";" a predicate, and "." ends it`
}

// missingPunctuation reports what follows an object in place of a separator or closer.
func (p *parser) missingPunctuation(closer string) {
	end := p.lastEnd()
	if p.at == len(p.Text) || bytes.IndexByte(p.Text[end:p.at], '\n') < 0 {
		p.expected(`",", ";" or ` + closer)
	}
	p.Error(end, source.Mistake(`expected ",", ";" or `+closer+" at the end of the line",
		`add ";" if the next line goes on about the same subject, and `+closer+" if not"))
	// What is not indented most likely starts a statement, which can be read as it stands.
	if p.depth > 0 || p.Text[p.at-1] != '\n' {
		panic(abandon{})
	}
}

func (p *parser) unclosedString(start, width int) {
	quote := string(p.Text[start : start+width])
	if width > 1 {
		p.fail(start, source.Mistake("the text that starts here is never closed", "end it with "+quote))
	}
	// Back up over a final dot, which then ends the statement.
	if line := bytes.TrimRight(p.Text[start:p.at], " \t"); bytes.HasSuffix(line, []byte(" .")) {
		p.at = start + len(line) - 1
	}
	p.fail(start, source.Mistake("the text is not closed on its line", "end it with "+quote+`; text of several lines goes between """ and """`))
}

// undeclared reports a prefix, once: from here on it counts as declared.
func (p *parser) undeclared(offset int, name string) {
	hint := "declare it: @prefix " + name + ": <…> ."
	common := rdf.CommonPrefixes()
	if i := slices.IndexFunc(common, func(c rdf.Prefix) bool { return c.Name == name }); i >= 0 {
		hint = "declare it: @prefix " + name + ": <" + common[i].Namespace + "> ."
	} else if p.peek(len(name)+1) == '/' {
		hint = "write a whole IRI in angle brackets"
	} else if nearest, found := diag.Nearest(name, slices.Sorted(maps.Keys(p.prefixes))); found && p.prefixes[nearest] != "" {
		hint = "did you mean " + nearest + ":? If not, " + hint
	}
	p.Error(offset, source.Message{Code: "prefix-undeclared", Text: "the prefix " + source.Quote(name+":") + " is not declared", Hint: hint})
	p.prefixes[name] = ""
}

// skipStatement moves past the rest of a statement that has an error.
func (p *parser) skipStatement() {
	if p.lineBased() {
		p.at = inLine.Skip(p.Text, p.at)
		return
	}
	for p.at < len(p.Text) {
		c := p.Text[p.at]
		if c == '}' && p.inGraph {
			p.at++
			p.inGraph, p.graph = false, rdf.None
			return
		}
		p.at = roughEnd(p.Text, p.at)
		// Only a dot that ends its line is trusted: any other may be inside text that lost a quote.
		if next := p.peek(blanks.Skip(p.Text, p.at) - p.at); c == '.' && (!inLine[next] || next == '#') {
			return
		}
	}
}
