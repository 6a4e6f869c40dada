package outline

import (
	"io"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

const (
	chunkSize = 64 << 10
	// holdSize is the size up to which a body is kept rather than written a second time.
	holdSize = 1 << 20
)

// Output gathers text and passes it on in large pieces.
type Output struct {
	Buffer []byte

	w          io.Writer
	borrowed   *[]byte
	err        error
	rehearsing bool // the body is being written to learn its prefixes
	overflowed bool // and has proved too large to keep
	used       []rdf.Prefix
	usedNames  map[string]bool
}

// buffers keeps those of finished documents, since a site writes several small ones for each term.
var buffers = sync.Pool{New: func() any { return new(make([]byte, 0, 2*chunkSize)) }}

// NewOutput returns an empty output.
func NewOutput(w io.Writer) Output {
	borrowed := buffers.Get().(*[]byte)
	return Output{w: w, Buffer: *borrowed, borrowed: borrowed}
}

// Add appends text.
func (o *Output) Add(text string) { o.Buffer = append(o.Buffer, text...) }

// AddNumber appends a number.
func (o *Output) AddNumber(n int) { o.Buffer = strconv.AppendInt(o.Buffer, int64(n), 10) }

// Escapes holds the replacement of each byte that needs one.
type Escapes [256]string

// AddEscaped appends text, with replacements.
func (o *Output) AddEscaped(text string, escapes *Escapes) {
	if o.rehearsing && o.overflowed {
		return
	}
	start := 0
	for i := range len(text) {
		if escape := escapes[text[i]]; escape != "" {
			o.Buffer = append(append(o.Buffer, text[start:i]...), escape...)
			start = i + 1
		}
	}
	o.Add(text[start:])
}

// NewLine starts a line with some spaces. It is also where a full buffer is passed on.
func (o *Output) NewLine(indent int) {
	switch {
	case len(o.Buffer) < chunkSize:
	case !o.rehearsing:
		_ = o.Flush() // the error is kept for the last call
	case o.overflowed || len(o.Buffer) > holdSize:
		o.Buffer, o.overflowed = o.Buffer[:0], true
	}
	o.Buffer = append(o.Buffer, '\n')
	for range indent {
		o.Buffer = append(o.Buffer, ' ')
	}
}

// Flush passes the text on, and returns the first error so far.
func (o *Output) Flush() error {
	o.write(o.Buffer)
	o.Buffer = o.Buffer[:0]
	return o.err
}

func (o *Output) write(text []byte) {
	if o.err == nil && len(text) > 0 {
		_, o.err = o.w.Write(text)
	}
}

// Use notes that the body uses a prefix.
func (o *Output) Use(prefix rdf.Prefix) {
	const few = 16 // so many are searched faster than a map is made
	if slices.Contains(o.used[:min(few, len(o.used))], prefix) || o.usedNames[prefix.Name] {
		return
	}
	if o.used == nil {
		o.used = make([]rdf.Prefix, 0, few/2)
	}
	if o.used = append(o.used, prefix); len(o.used) > few {
		if o.usedNames == nil {
			o.usedNames = map[string]bool{}
		}
		o.usedNames[prefix.Name] = true
	}
}

// Document writes a head that declares, by name, the prefixes that the body uses, and then the
// body. The body is rehearsed to find them. A small one is kept, and a large one is run again. It is
// the last use of the output.
func (o *Output) Document(head func(used []rdf.Prefix), body func()) error {
	defer buffers.Put(o.borrowed)
	o.rehearsing = true
	body()
	o.rehearsing = false
	kept := o.Buffer
	if o.Buffer = kept[len(kept):]; o.overflowed {
		o.Buffer = kept[:0]
	}
	used := slices.Clone(o.used)
	slices.SortFunc(used, func(a, b rdf.Prefix) int { return strings.Compare(a.Name, b.Name) })
	head(used)
	switch {
	case o.overflowed:
		body()
	case len(kept) < chunkSize: // a small file takes one write
		o.Buffer = append(o.Buffer, kept...)
	default:
		o.write(o.Buffer)
		o.Buffer = kept
	}
	return o.Flush()
}
