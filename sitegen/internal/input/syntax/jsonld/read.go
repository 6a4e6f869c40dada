// Package jsonld reads and writes JSON-LD 1.1.
//
// The reader runs the W3C algorithms for expansion and for conversion to RDF as one walk over the
// JSON, so that each statement keeps its line and no second tree is built. Where those algorithms
// drop data in silence, it warns. It keeps the case of language tags, and the digits of integers.
package jsonld

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

type reader struct {
	*source.Document
	contexts map[string]string
	loaded   map[string]*value
	applied  map[application]*context
	declared map[rdf.Prefix]bool
	warned   map[string]bool
	common   *rdf.Prefixes
}

// Read adds a document's statements to its builder. contexts maps the address of each remote
// context to a local file.
func Read(d *source.Document, contexts map[string]string) {
	d.Text = textfile.ToLF(d.Text)
	r := &reader{
		Document: d, contexts: contexts, loaded: map[string]*value{}, applied: map[application]*context{},
		declared: map[rdf.Prefix]bool{}, warned: map[string]bool{}, common: rdf.NewPrefixes(rdf.CommonPrefixes()...),
	}
	d.Run(func() {
		root := parseJSON(d)
		if root.kind != array && root.kind != object || len(root.items) > 0 && isPlainJSON(root) {
			d.Fatal(root.offset, source.Message{Code: "not-rdf", Text: "this is plain JSON, not JSON-LD: it has no @context, no keyword and no IRI as a key",
				Hint: "look for the vocabulary's JSON-LD or Turtle download, or add a @context"})
		}
		r.element(nil, &context{base: d.Base}, place{free: true, root: root.kind == object}, root)
	})
}

func isPlainJSON(v *value) bool {
	return !keywords[v.key] && rdf.SchemeLength(v.key) == 0 && !slices.ContainsFunc(v.items, func(item value) bool { return !isPlainJSON(&item) })
}

func (r *reader) declare(name, namespace string) {
	if prefix := (rdf.Prefix{Name: name, Namespace: namespace}); !r.declared[prefix] && rdf.IsAbsolute(namespace) {
		r.declared[prefix] = true
		r.Builder.Declare(name, namespace)
	}
}

// resource returns the node or class that a name stands for, or None if it is to be ignored.
func (r *reader) resource(c *context, name string, vocab bool, offset int) rdf.ID {
	iri := r.expand(c, name, vocab, offset)
	switch {
	case looksLikeKeyword(iri):
		r.dropped(offset, source.Quote(name)+" does not stand for an IRI", "give it an IRI")
		return rdf.None
	case isBlank(iri):
		return r.Blank([]byte(iri))
	}
	return r.iri(r.absolute(c, iri, offset), offset)
}

// iri interns an absolute IRI, which may be a prefixed name whose prefix was never defined.
func (r *reader) iri(iri string, offset int) rdf.ID {
	if scheme := iri[:rdf.SchemeLength(iri)]; !strings.HasPrefix(scheme, "http") {
		if namespace, usual := r.common.Namespace(scheme); usual {
			r.warnOnce(offset, source.Message{Code: "prefix-undeclared", Text: "the context does not define " + source.Quote(scheme) + " as a prefix, so its names are taken for whole IRIs",
				Hint: `add "` + scheme + `": "` + namespace + `" to the @context`})
		}
	}
	return r.known(r.CheckIRI(offset, iri))
}

func (r *reader) known(iri string) rdf.ID { return r.Builder.IRI([]byte(iri)) }

func invalid(text string) source.Message {
	return source.Message{Code: "jsonld-invalid", Text: text, Hint: "see https://www.w3.org/TR/json-ld11/#json-ld-grammar"}
}

// invalid ends the reading, since all that follows a faulty context would be misread.
func (r *reader) invalid(v *value, text string) { r.Fatal(v.offset, invalid(text)) }

// require is [reader.has] for a context.
func (r *reader) require(v *value, kinds ...kind) {
	if !slices.Contains(kinds, v.kind) {
		r.invalid(v, wrongKind(v, kinds))
	}
}

// has reports whether a value is of one of some kinds, and an error if it is not.
func (r *reader) has(v *value, kinds ...kind) bool {
	if !slices.Contains(kinds, v.kind) {
		r.Error(v.offset, invalid(wrongKind(v, kinds)))
		return false
	}
	return true
}

func wrongKind(v *value, kinds []kind) string {
	names := [...]string{"null", "a boolean", "a number", "a string", "an array", "an object"}
	var allowed []string
	for _, k := range kinds {
		allowed = append(allowed, names[k])
	}
	subject := "this"
	if v.key != "" {
		subject = source.Quote(v.key)
	}
	return subject + " must be " + strings.Join(allowed, " or ") + ", not " + names[v.kind]
}

// flag reads a boolean setting of a context.
func (r *reader) flag(v *value, preset bool) bool {
	if v == nil {
		return preset
	}
	r.require(v, boolean)
	return v.text == "true"
}

// dropped warns of data that has no place in RDF.
func (r *reader) dropped(offset int, reason, hint string) {
	r.warnOnce(offset, source.Message{Code: "jsonld-dropped", Text: reason + ", and is left out", Hint: hint})
}

func (r *reader) warnOnce(offset int, m source.Message) {
	if !r.warned[m.Text] {
		r.warned[m.Text] = true
		r.Warn(offset, m)
	}
}
