// Package dchtml reads the Dublin Core record in a web page, by DCMI's recommendation of 2003,
// "Expressing Dublin Core in HTML/XHTML meta and link elements".
//
// [Read] decodes the page, lists its <meta> and <link> elements with their places, collects the
// prefixes that they declare, and makes a [Statement] of each element that has a prefixed name.
// It reads generously, as the recommendation asks, and reports what it had to forgive. Which
// terms exist is not written here: it comes from the vocabulary that the caller passes.
package dchtml

import (
	"net/url"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
)

// Record is what a page says about itself.
type Record struct {
	Address    string       // the page's canonical address, if it gives one
	Prefixes   []rdf.Prefix // as declared or assumed, in lower case
	Statements []Statement  // in the page's order
}

// Statement is one property with one value.
type Statement struct {
	Name     string // in the recommended form, "DCTERMS.modified"; as written if not a DCMI term
	Property string // the IRI; empty if the name stands for nothing
	Value    string
	IsLink   bool   // the value is the address of a resource, not text
	Language string // of the text, or of the linked resource
	Scheme   Scheme
	Line     int
}

// Scheme is the encoding scheme of a value. The zero value is no scheme.
type Scheme struct {
	Name         string // like a statement's
	IRI          string
	IsVocabulary bool // the value names a member of a set, as opposed to following a syntax
}

// reader holds what is known while one page is read.
type reader struct {
	terms      terms
	namespaces map[string]string // by prefix in lower case
	undeclared map[string]bool   // prefixes that were reported, likewise
	base       *url.URL          // nil if the page does not say where it is
	record     Record
	problems   diag.List
}

// Read returns the record of the page in data, and what is wrong with it. The known terms are
// those of vocabulary. Even when there are errors, the record holds all that could be read.
func Read(name string, data []byte, vocabulary *rdf.Graph) (Record, diag.List) {
	text, problems := textfile.Decode(name, data, declaredEncoding(data))
	if problems.HasErrors() {
		return Record{}, problems
	}
	r := reader{terms: indexTerms(vocabulary), namespaces: map[string]string{}, undeclared: map[string]bool{}, problems: problems}
	elements := scan(name, string(text))
	r.locate(elements)
	// A prefix may be declared after its use, so the declarations go first.
	for _, e := range elements {
		r.readDeclarations(e)
	}
	for _, e := range elements {
		r.readStatements(e)
	}
	if len(r.record.Statements) == 0 {
		r.problems.Add(diag.Warningf(diag.Position{File: name}, "record-missing", "the page has no Dublin Core record").
			WithHint(`a record is made of elements such as <meta name="DC.title" content="...">`))
	}
	return r.record, r.problems
}

// report adds a problem, with the element's source line.
func (r *reader) report(e element, problem diag.Problem) {
	problem.Excerpt = e.sourceLine
	r.problems.Add(problem)
}

func (r *reader) readStatements(e element) {
	for _, name := range e.names() {
		s, isStatement := r.property(e, name)
		if !isStatement {
			continue
		}
		s.Line = e.Line
		if s.IsLink = e.tag == "link"; s.IsLink {
			s.Value, s.Language = r.address(e), e.value("hreflang")
		} else {
			s.Value, s.Language, s.Scheme = e.value("content"), e.language(), r.scheme(e, s)
		}
		r.check(e, s)
		r.record.Statements = append(r.record.Statements, s)
	}
}
