package history

import (
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// WriteMarkdown prints a report for a pull request: the verdict, then what breaks, then the rest.
func (r Report) WriteMarkdown(w io.Writer) error {
	var text strings.Builder
	text.WriteString("## Vocabulary changes\n\n" + r.summary() + "\n")
	harmless := func(kind Kind) []Entry {
		return slices.DeleteFunc(slices.Clone(r.Terms), func(e Entry) bool { return e.Breaking || e.Kind != kind })
	}
	writeSection(&text, "Breaking", slices.DeleteFunc(slices.Clone(r.Terms), func(e Entry) bool { return !e.Breaking }))
	writeSection(&text, "Added", harmless(Added))
	writeSection(&text, "Changed", harmless(Changed))
	writeSection(&text, "No longer described here", harmless(Removed))
	writeSection(&text, "Vocabularies", r.Vocabularies)
	_, err := io.WriteString(w, text.String())
	return err
}

func writeSection(text *strings.Builder, title string, entries []Entry) {
	if len(entries) == 0 {
		return
	}
	text.WriteString("\n### " + title + "\n\n")
	for _, e := range entries {
		text.WriteString("- " + code(e.Name))
		if e.Label != "" {
			text.WriteString(" (" + escapeMarkdown(e.Label) + ")")
		}
		text.WriteString(": " + strings.Join(e.sorts(), ", ") + "\n")
		for _, f := range e.Fields {
			writeField(text, f)
		}
	}
}

func writeField(text *strings.Builder, f FieldChange) {
	heading := escapeMarkdown(f.heading())
	if f.Name != "" {
		heading = code(f.heading())
	}
	line := func(content string) {
		if f.Breaking {
			content += " — **breaking**"
		}
		text.WriteString("  - " + heading + ": " + content + "\n")
	}
	list := func(verb string, items []Item) string {
		var values []string
		for _, item := range items {
			if f.Prose {
				values = append(values, "“"+escapeMarkdown(item.Text)+"”")
			} else {
				values = append(values, withLabel(code(item.Text), escapeMarkdown(item.Label)))
			}
		}
		return verb + " " + strings.Join(values, ", ")
	}
	marked, removed, added := f.split()
	for _, spans := range marked {
		line(markWords(spans, escapeMarkdown, "<del>", "</del>", "<ins>", "</ins>"))
	}
	switch {
	case len(removed) > 0 && len(added) > 0 && removed[0].Breaking != added[0].Breaking:
		f.Breaking = removed[0].Breaking
		line(list("removed", removed))
		f.Breaking = added[0].Breaking
		line(list("added", added))
	case len(removed) > 0 && len(added) > 0:
		line(list("removed", removed) + "; " + list("added", added))
	case len(removed) > 0:
		line(list("removed", removed))
	case len(added) > 0:
		line(list("added", added))
	}
}

var (
	// A forge acts on these even when they are escaped: it would notify "@ann", link "#12" to an
	// issue and draw ":smile:". Only code is left alone.
	forgeReference = regexp.MustCompile(`\B@[\w/-]+|\B#\d+\b|\B:[a-z0-9_+-]+:\B`)
	markdownMark   = regexp.MustCompile("[\\\\`*_\\[\\]<>&~|$]")
	backticks      = regexp.MustCompile("`+")
)

// escapeMarkdown keeps text as text anywhere but at the start of a line.
func escapeMarkdown(text string) string {
	text = diag.Printable(text)
	escaped, done := "", 0
	for _, match := range forgeReference.FindAllStringIndex(text, -1) {
		if match[0] == done && done > 0 { // two spans of code must not touch
			escaped = escaped[:len(escaped)-1] + text[match[0]:match[1]] + "`"
		} else {
			escaped += markdownMark.ReplaceAllString(text[done:match[0]], `\$0`) + code(text[match[0]:match[1]])
		}
		done = match[1]
	}
	return escaped + markdownMark.ReplaceAllString(text[done:], `\$0`)
}

// code fences text with more backticks than it holds.
func code(text string) string {
	text, fence := diag.Printable(text), "`"
	for _, run := range backticks.FindAllString(text, -1) {
		fence = max(fence, run+"`")
	}
	if text == "" || fence != "`" {
		text = " " + text + " "
	}
	return fence + text + fence
}
