// Package po reads and writes gettext catalogs. It keeps all that people and their tools put in
// one (comments, flags, previous and obsolete messages, plural forms), so that a catalog can be
// rewritten without loss. It knows nothing of vocabularies.
package po

import (
	"slices"
	"strings"
)

// File is a catalog.
type File struct {
	Header   Header
	Messages []Message
}

// Message is one entry.
type Message struct {
	Line       int      // of its first keyword
	Comments   []string // the translator's
	Notes      []string // for the translator
	References []string
	Flags      []string

	// What a fuzzy message was translated from.
	PreviousContext, PreviousID, PreviousPlural string

	Context, ID, Text string
	Plural            string
	PluralTexts       []string // those after Text
	Obsolete          bool
}

// FuzzyFlag marks a translation that needs review.
const FuzzyFlag = "fuzzy"

// Fuzzy reports whether the translation needs review.
func (m *Message) Fuzzy() bool { return slices.Contains(m.Flags, FuzzyFlag) }

// Header is the entry that describes the catalog.
type Header struct {
	Line     int // 0 if the file has none
	Comments []string
	Fields   []Field
}

// Field is a line of the header. One that has no colon is all Name.
type Field struct{ Name, Value string }

func (h *Header) index(name string) int {
	return slices.IndexFunc(h.Fields, func(f Field) bool { return strings.EqualFold(f.Name, name) })
}

// Get returns a field's value, or "".
func (h *Header) Get(name string) string {
	if i := h.index(name); i >= 0 {
		return h.Fields[i].Value
	}
	return ""
}

// Set changes a field where it stands, or adds it.
func (h *Header) Set(name, value string) {
	value = strings.Join(strings.FieldsFunc(value, isLineEnd), " ")
	if i := h.index(name); i >= 0 {
		h.Fields[i].Value = value
	} else {
		h.Fields = append(h.Fields, Field{name, value})
	}
}

func isLineEnd(r rune) bool { return r == '\n' || r == '\r' }

func headerOf(m Message) Header {
	header := Header{Line: m.Line, Comments: m.Comments}
	for line := range strings.Lines(m.Text) {
		if name, value, _ := strings.Cut(line, ":"); strings.TrimSpace(name) != "" {
			header.Fields = append(header.Fields, Field{strings.TrimSpace(name), strings.TrimSpace(value)})
		}
	}
	return header
}

func (h *Header) message() Message {
	var text strings.Builder
	for _, field := range h.Fields {
		text.WriteString(field.Name + ": " + field.Value + "\n")
	}
	return Message{Comments: h.Comments, Text: text.String()}
}
