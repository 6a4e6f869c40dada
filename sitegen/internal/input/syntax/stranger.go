package syntax

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// stranger is a kind of file that people mistake for RDF, or that a failed download leaves.
type stranger struct{ code, what, hint string }

func (s stranger) problems(name string) diag.List {
	return diag.List{diag.Errorf(diag.Position{File: name}, s.code, "%s", s.what).WithHint("%s", s.hint)}
}

func notRDF(what, hint string) stranger {
	return stranger{"not-rdf", "this is " + what + ", not RDF", hint}
}

// mistaken is a file in another syntax than the one that it was said to be in.
func mistaken(actual, said Syntax) stranger {
	return stranger{"not-rdf", "this is " + actual.Title() + ", not " + said.Title(),
		"name the syntax " + string(actual) + ", or let it be told from the content"}
}

func recognizeBinary(data []byte) (stranger, bool) {
	const unpack, export = "unpack it, and name the file inside", "save the vocabulary as plain text, in Turtle or RDF/XML"
	for _, kind := range []struct{ magic, what, hint string }{
		{"\x1F\x8B", "a gzip archive inside another", unpack},
		{"BZh91AY", "a bzip2 archive", unpack},
		{"\xFD7zXZ", "an xz archive", unpack},
		{"\x28\xB5\x2F\xFD", "a Zstandard archive", unpack},
		{"PK\x03\x04", "a ZIP archive or an office document", unpack},
		{"\xD0\xCF\x11\xE0", "an office document", export},
		{`{\rtf`, "a rich text (RTF) document", export},
		{"%PDF-", "a PDF document", "look for the vocabulary's Turtle or RDF/XML download"},
		{"\x00\x05\x16\x07", "a macOS resource fork", "delete it; the vocabulary is the file without \"._\" in its name"},
	} {
		if bytes.HasPrefix(data, []byte(kind.magic)) {
			return notRDF(kind.what, kind.hint), true
		}
	}
	if len(data) > tarMagicAt && bytes.HasPrefix(data[tarMagicAt:], []byte("ustar")) && data[tarMagicAt-1] == 0 {
		return notRDF("a tar archive", unpack), true
	}
	return stranger{}, false
}

const tarMagicAt = 257

var (
	rootElement = regexp.MustCompile(`^(?s:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>|\s)*<(?:[\w.-]+:)?([\w.-]+)(\s[^>]*)?>`)
	htmlStart   = regexp.MustCompile(`(?i)^(?:<\?xml[^>]*>\s*)?<!DOCTYPE\s+html`)
	htmlEnd     = regexp.MustCompile(`(?i)</(html|head|body|title|h1|script)>`)
	otherStart  = regexp.MustCompile(`^(?:#[^\n]*\n\s*)*(?:(Prefix: |Ontology: )|(format-version: )|(HTTP/[\d.]+ \d{3}|\d{3}:? [A-Z][a-z]+))`)
)

const fileEmpty = "file-empty"

// recognizeText names a text that is not RDF.
func recognizeText(text []byte) (stranger, bool) {
	const resave = "open it in Protégé or ROBOT, and save it as Turtle or RDF/XML"
	const download = "the download probably failed, or fetched the page about the file; ask for text/turtle or application/rdf+xml, or use the raw link"
	head := headOf(text)
	switch {
	case len(head) == 0:
		return stranger{fileEmpty, "the file is empty", "check that it was saved or downloaded whole"}, true
	case bytes.HasPrefix(head, []byte("version https://git-lfs.github.com/spec/")):
		return notRDF("a Git LFS pointer", "fetch the real file: git lfs pull"), true
	case head[0] != '<':
		if match := otherStart.FindSubmatch(head); match != nil {
			return []stranger{
				notRDF("OWL Manchester syntax", resave), notRDF("an OBO flat file", resave),
				notRDF("a web server's reply", download),
			}[slices.IndexFunc(match[1:], func(group []byte) bool { return group != nil })], true
		}
		return stranger{}, false
	case htmlStart.Match(head):
		return notRDF("an HTML page", download), true
	}
	root := rootElement.FindSubmatch(head)
	if root == nil {
		return stranger{}, false
	}
	switch name := strings.ToLower(string(root[1])); {
	case name == "html" && len(root[2]) > 0, slices.Contains([]string{"html", "head", "body", "title", "h1", "script", "meta"}, name) && htmlEnd.Match(head):
		return notRDF("an HTML page", download), true
	case name == "schema" && bytes.Contains(root[2], []byte("http://www.w3.org/2001/XMLSchema")):
		return notRDF("an XML Schema", "look for the vocabulary's Turtle or RDF/XML download"), true
	}
	return stranger{}, false
}
