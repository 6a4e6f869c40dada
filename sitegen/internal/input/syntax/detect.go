package syntax

import (
	"bytes"
	"regexp"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/owl"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/turtle"
)

// headSize is how much of a file is looked at to tell what it is.
const headSize = 16 << 10

var (
	// A start tag differs from an IRI by its attributes; a bare <name> is left to the extension.
	xmlStart  = regexp.MustCompile(`^(<\?|<!|<[\pL_][\pL\pN_.:-]*\s+[\pL_][\pL\pN_.:-]*\s*=|<rdf:RDF\b)`)
	jsonStart = regexp.MustCompile(`^(\[\s*)*(\{\s*["']|\{\s*\}\s*[,\]]|\{\s*\}\s*$)|^\[\s*\]\s*$`)
	// turtleStart matches a directive, or a subject and a predicate that are written whole.
	turtleStart = regexp.MustCompile(`^(\s*#[^\n\r]*[\n\r])*\s*((?i:@?prefix)\s+[^\s:]*:\s*<|(?i:@?base)\s*<|(<[^\s<>]*:[^\s<>]*>|_:\S+)\s*(<[^\s<>]*:[^\s<>]*>|a\s|\{))`)
	declaration = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']`)
)

func headOf(text []byte) []byte {
	text = bytes.TrimLeft(text, " \t\r\n")
	return text[:min(len(text), headSize)]
}

// declaredEncoding returns the encoding that an XML declaration names, or "".
func declaredEncoding(data []byte) string {
	if match := declaration.FindSubmatch(data[:min(len(data), 256)]); match != nil {
		return string(match[1])
	}
	return ""
}

// detect tells a text's syntax. Content cannot tell a fault in one of the Turtle family from the
// grammar of a wider one, so there a strict reading goes by the extension, and any other takes
// the widest.
func detect(name string, text []byte, strict bool) Syntax {
	if syntax := detectOWL(text); syntax != "" {
		return syntax
	}
	head := headOf(text)
	named, _ := Parse(extensionOf(name))
	switch {
	case named == OWLXML && xmlStart.Match(head) && !bytes.Contains(head, []byte("RDF")):
		return OWLXML
	case xmlStart.Match(head), named == RDFXML && bytes.HasPrefix(head, []byte("<")) && bytes.Contains(head, []byte("</")) && !turtleStart.Match(head):
		return RDFXML
	case named == TriG && jsonStart.Match(head) && !bytes.Contains(head, []byte(`"@`)): // "{}" is TriG too
		return TriG
	case jsonStart.Match(head), named == JSONLD && !turtleStart.Match(head):
		return JSONLD
	case named == OWLFunctional && !turtleStart.Match(head):
		return OWLFunctional
	case strict && named.inTurtleFamily():
		return named
	case turtle.HasQuads(text):
		return NQuads
	}
	return TriG
}

// detectOWL returns the syntax of OWL that a text is in, or "".
func detectOWL(text []byte) Syntax {
	if owl.IsFunctional(text) {
		return OWLFunctional
	}
	head := headOf(text)
	if !bytes.HasPrefix(head, []byte("<")) {
		return ""
	}
	is, settled := owl.IsXML(head)
	if !settled && xmlStart.Match(head) { // a long comment or DOCTYPE comes first
		is, _ = owl.IsXML(text)
	}
	if is {
		return OWLXML
	}
	return ""
}

// LooksLikeRDF reports whether an ordinary file starts as one of the syntaxes does.
func LooksLikeRDF(path string) bool {
	data := textfile.Head(path, headSize)
	text, problems := textfile.ToUTF8(path, data, "")
	if problems.HasErrors() && len(data) == headSize { // the cut may have split a pair of surrogates
		text, _ = textfile.ToUTF8(path, data[:headSize-2], "")
	}
	head := headOf(text)
	if _, stranger := recognizeText(head); stranger {
		return false
	}
	switch {
	case detectOWL(head) != "":
		return true
	case xmlStart.Match(head):
		return bytes.Contains(head, []byte(rdf.RDF)) && !bytes.Contains(head, []byte("<svg")) && !bytes.Contains(head, []byte("<xsl:"))
	case jsonStart.Match(head):
		return bytes.Contains(head, []byte(`"@context"`)) || bytes.Contains(head, []byte(`"@id"`)) || bytes.Contains(head, []byte(`"@graph"`))
	}
	return turtleStart.Match(head)
}
