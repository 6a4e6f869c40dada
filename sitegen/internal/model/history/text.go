package history

import (
	"bufio"
	"io"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// WriteText prints a report for a terminal. Wording is marked as by "git diff --word-diff".
func (r Report) WriteText(w io.Writer) error {
	out := bufio.NewWriter(w)
	line := func(text string, breaking bool) {
		if breaking {
			text += " [breaking]"
		}
		_, _ = out.WriteString(diag.Printable(text) + "\n") // Flush reports the error
	}
	for _, e := range slices.Concat(r.Vocabularies, r.Terms) {
		name := withLabel(e.Name, ifTelling(e.IRI, e.Label))
		if strings.HasSuffix(e.Name, ":") {
			name = "vocabulary <" + e.IRI + ">"
		}
		line(name+": "+strings.Join(e.sorts(), ", "), e.Breaking)
		for _, f := range e.Fields {
			marked, removed, added := f.split()
			for _, spans := range marked {
				line("  ~ "+f.heading()+": "+markWords(spans, func(text string) string { return text }, "[-", "-]", "{+", "+}"), f.Breaking)
			}
			for _, item := range removed {
				line("  - "+f.heading()+": "+item.Named(), item.Breaking)
			}
			for _, item := range added {
				line("  + "+f.heading()+": "+item.Named(), item.Breaking)
			}
		}
		if len(e.Fields) > 0 {
			line("", false)
		}
	}
	line(r.summary(), false)
	return out.Flush()
}

func markWords(spans []Span, escape func(string) string, beforeDeleted, afterDeleted, beforeInserted, afterInserted string) string {
	var text strings.Builder
	for _, span := range spans {
		switch span.Edit {
		case Kept:
			text.WriteString(escape(span.Text))
		case Deleted:
			text.WriteString(beforeDeleted + escape(span.Text) + afterDeleted)
		case Inserted:
			text.WriteString(beforeInserted + escape(span.Text) + afterInserted)
		}
	}
	return text.String()
}
