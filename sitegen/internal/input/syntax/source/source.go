// Package source is what the readers of all syntaxes share: the text, the builder that they fill,
// the way from an offset to a line, and one policy on relative IRIs, slips and too many errors.
package source

import (
	"bytes"
	"net/url"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

const (
	// MaxDepth is how deep brackets, elements and JSON values may nest.
	MaxDepth = 1000
	// MaxProblems is how many errors end the reading of a file, and how many warnings are kept.
	MaxProblems = 100
)

// Document is a file that is being read.
type Document struct {
	Name     string
	Text     []byte // UTF-8
	Base     string // may be empty
	Strict   bool   // a slip is an error
	Builder  *rdf.Builder
	Problems diag.List

	errors, warnings int
	warnedOfBase     bool
	cursor, newlines int // the last offset asked about, and the line ends before it
	excerpt          string
	excerptStart     int
	labels           map[string]rdf.ID
	expanded         int64
}

// stop is the panic with which a reader abandons its document.
type stop struct{}

// Run calls a reader, which [Document.Fatal] or one error too many may cut short.
func (d *Document) Run(read func()) {
	defer func() {
		if cause := recover(); cause != nil && cause != (stop{}) {
			panic(cause)
		}
	}()
	read()
}

// Line returns the line of an offset, at a cost that follows the distance from the last one.
func (d *Document) Line(offset int) int {
	if offset >= d.cursor {
		d.newlines += bytes.Count(d.Text[d.cursor:offset], []byte{'\n'})
	} else {
		d.newlines -= bytes.Count(d.Text[offset:d.cursor], []byte{'\n'})
	}
	d.cursor = offset
	return d.newlines + 1
}

// Message is a problem that has no place or severity yet.
type Message struct{ Code, Text, Hint string }

// Mistake describes a breach of the grammar.
func Mistake(text, hint string) Message { return Message{"syntax", text, hint} }

// Error reports an error at an offset.
func (d *Document) Error(offset int, m Message) {
	d.report(offset, diag.Error, m)
	if d.errors++; d.errors == MaxProblems {
		d.Fatal(offset, Message{"too-many-errors", "too many errors; the rest of the file was not read", "mend the first ones, which may cause the others"})
	}
}

// Fatal reports an error after which nothing more can be read. It does not return.
func (d *Document) Fatal(offset int, m Message) {
	d.report(offset, diag.Error, m)
	panic(stop{})
}

// Warn reports a warning at an offset.
func (d *Document) Warn(offset int, m Message) {
	switch d.warnings++; {
	case d.warnings <= MaxProblems:
		d.report(offset, diag.Warning, m)
	case d.warnings == MaxProblems+1:
		d.report(offset, diag.Warning, Message{"too-many-warnings", "too many warnings; those from here on are not listed", "mend the first ones, and run again"})
	}
}

// Slip reports a breach of the grammar whose meaning is certain.
func (d *Document) Slip(offset int, m Message) {
	if d.Strict {
		d.Error(offset, m)
	} else {
		d.Warn(offset, m)
	}
}

func (d *Document) report(offset int, severity diag.Severity, m Message) {
	offset = min(offset, len(d.Text))
	start := bytes.LastIndexByte(d.Text[:offset], '\n') + 1
	// A minified file is one line, which its problems share.
	if d.excerpt == "" || start != d.excerptStart {
		line, _, _ := bytes.Cut(d.Text[start:], []byte{'\n'})
		d.excerpt, d.excerptStart = string(line), start
	}
	d.Problems.Add(diag.Problem{
		Position: diag.Position{File: d.Name, Line: d.Line(offset), Column: utf8.RuneCount(d.Text[start:offset]) + 1},
		Severity: severity, Code: m.Code, Message: m.Text, Hint: m.Hint, Excerpt: d.excerpt,
	})
}

// Blank returns the blank node that has a label in this document.
func (d *Document) Blank(label []byte) rdf.ID {
	id, known := d.labels[string(label)]
	if !known {
		if d.labels == nil {
			d.labels = map[string]rdf.ID{}
		}
		id = d.Builder.Blank()
		d.labels[string(label)] = id
	}
	return id
}

// Resolve makes a reference absolute. With no base, the file's bare name stands in for one, so
// that the result does not depend on where the file lies.
func (d *Document) Resolve(offset int, base, reference string) string {
	if rdf.SchemeLength(reference) > 0 {
		return reference
	}
	if base == "" {
		base = "file:///" + url.PathEscape(filepath.Base(d.Name))
		if !d.warnedOfBase {
			d.warnedOfBase = true
			d.Warn(offset, Message{"iri-relative", "the relative IRI " + Quote(reference) + " has no base, so " + base + " stands in",
				"state the base in the file (@base, xml:base), or give one as an option"})
		}
	}
	d.UseNamespace(offset, base)
	return rdf.Resolve(base, reference)
}

// CheckIRI reports characters that an IRI may not hold, and returns it as a browser would take
// it: trimmed, with the others percent-encoded.
func (d *Document) CheckIRI(offset int, iri string) string {
	i := rdf.IndexForbidden(iri)
	if i < 0 {
		return iri
	}
	mended := rdf.EscapeIRI(strings.Trim(iri, " \t\r\n"))
	d.Slip(offset, Message{"iri-invalid", "the IRI " + Quote(iri) + " may not hold " + Quote(iri[i:i+1]), "write it as " + Quote(mended)})
	return mended
}

// CheckLanguage reports a tag that is not well formed, and returns the one that is meant.
func (d *Document) CheckLanguage(offset int, tag string) string {
	if IsLanguageTag(tag) {
		return tag
	}
	m := Message{"language-invalid", Quote(tag) + " is not a language tag", "write a tag such as en or pt-BR"}
	mended := strings.ReplaceAll(strings.TrimSpace(tag), "_", "-")
	if !IsLanguageTag(mended) {
		d.Error(offset, m)
		return "und"
	}
	m.Hint = "write it as " + mended
	d.Slip(offset, m)
	return mended
}
