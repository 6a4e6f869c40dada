// Package diag holds problems as data. Every stage reports what is wrong with its input as a
// [List] and carries on as far as it can, so that one run shows many problems; only the caller
// at the top decides how to print them and whether they are fatal.
package diag

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
)

// Severity says whether a problem stops the work.
type Severity string

// The severities. An error stops the work; a warning does so only in strict mode.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// Position is a place in a file. Lines and columns count from 1, columns in characters;
// 0 means unknown.
type Position struct {
	File   string
	Line   int
	Column int
}

// String gives "file:line:column", less the parts that are unknown.
func (p Position) String() string {
	switch {
	case p.Line == 0:
		return p.File
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", p.File, p.Line)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Problem is one thing wrong with the input.
type Problem struct {
	Position
	Severity Severity
	Code     string // stable, in kebab case; programs and waivers match on it
	Message  string
	Hint     string // what to do about it
	Excerpt  string // the source line that Position names
	Term     string // the IRI of the term concerned, if there is one
}

// Errorf makes an error.
func Errorf(at Position, code, format string, args ...any) Problem {
	return Problem{Position: at, Severity: Error, Code: code, Message: fmt.Sprintf(format, args...)}
}

// Warningf makes a warning.
func Warningf(at Position, code, format string, args ...any) Problem {
	return Problem{Position: at, Severity: Warning, Code: code, Message: fmt.Sprintf(format, args...)}
}

// Unreadable describes a failure to open or read a file.
func Unreadable(file string, err error) Problem {
	if errors.Is(err, fs.ErrNotExist) {
		return Errorf(Position{File: file}, "file-missing", "no such file or folder").
			WithHint("check the spelling, and the folder that the path starts from")
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return Errorf(Position{File: file}, "file-unreadable", "cannot read the file: %v", err).
		WithHint("check that it is an ordinary file that you may read")
}

// WithHint returns the problem with advice on how to mend it.
func (p Problem) WithHint(format string, args ...any) Problem {
	p.Hint = fmt.Sprintf(format, args...)
	return p
}

// Error gives the problem's first line, so that a problem can travel as an error.
func (p Problem) Error() string {
	text := fmt.Sprintf("%s: %s [%s]", p.Severity, p.Message, p.Code)
	if p.File == "" {
		return text
	}
	return p.String() + ": " + text
}

// List collects problems. The zero value is ready to use.
type List []Problem

// Add appends problems.
func (l *List) Add(problems ...Problem) { *l = append(*l, problems...) }

// Count gives the number of problems of one severity.
func (l List) Count(severity Severity) int {
	n := 0
	for _, p := range l {
		if p.Severity == severity {
			n++
		}
	}
	return n
}

// HasErrors reports whether any problem is an error.
func (l List) HasErrors() bool { return l.Count(Error) > 0 }

// Sorted returns the problems by place, without repeats.
func (l List) Sorted() List {
	return slices.Compact(slices.SortedStableFunc(slices.Values(l), func(a, b Problem) int {
		return cmp.Or(
			cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column),
			cmp.Compare(a.Code, b.Code), cmp.Compare(a.Message, b.Message))
	}))
}
