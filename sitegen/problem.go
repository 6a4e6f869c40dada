package sitegen

import (
	"errors"
	"fmt"
	"io"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

var (
	// ErrInput means that the input has errors. The Problems returned with it say which.
	ErrInput = errors.New("the input has errors")
	// ErrUsage is wrapped by errors about the options themselves, such as an unknown format.
	ErrUsage = errors.New("wrong usage")
)

// Problem is one thing wrong with the input.
type Problem struct {
	File     string
	Line     int    // from 1; 0 if unknown
	Column   int    // in characters, from 1; 0 if unknown
	Severity string // "error" or "warning"
	Code     string // stable between releases
	Message  string
	Hint     string // what to do about it
	Excerpt  string // the source line
	Term     string // the IRI of the term concerned, if there is one
}

// Problems is a list of problems, sorted by place.
type Problems []Problem

// printLimit keeps the first problem, often the cause of the rest, within reach of the scroll bar.
const printLimit = 50

// Print writes the problems as the command does, and only counts those past the fiftieth.
func (problems Problems) Print(w io.Writer) error {
	list := make(diag.List, len(problems))
	for i, p := range problems {
		list[i] = diag.Problem{
			Position: diag.Position{File: p.File, Line: p.Line, Column: p.Column},
			Severity: diag.Severity(p.Severity), Code: p.Code, Message: p.Message,
			Hint: p.Hint, Excerpt: p.Excerpt, Term: p.Term,
		}
	}
	return diag.WriteText(w, list, printLimit)
}

// conclude ends a verb: it gives the problems in public form, and ErrInput if any is an error.
func conclude(list diag.List) (Problems, error) {
	var problems Problems
	for _, p := range list.Sorted() {
		problems = append(problems, Problem{
			File: p.File, Line: p.Line, Column: p.Column,
			Severity: string(p.Severity), Code: p.Code, Message: p.Message,
			Hint: p.Hint, Excerpt: p.Excerpt, Term: p.Term,
		})
	}
	if list.HasErrors() {
		return problems, ErrInput
	}
	return problems, nil
}

func usageErrorf(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrUsage, fmt.Sprintf(format, args...))
}
