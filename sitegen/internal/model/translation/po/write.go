package po

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

// lineWidth is gettext's, so that its tools and ours change few of each other's lines.
const lineWidth = 79

// Write writes the catalog as UTF-8.
func (f *File) Write(w io.Writer) error {
	out := writer{bufio.NewWriter(w)}
	header := f.Header.message()
	out.message(&header)
	for i := range f.Messages {
		out.line("", "")
		out.message(&f.Messages[i])
	}
	return out.Flush()
}

// writer leaves errors to Flush, which reports the first.
type writer struct{ *bufio.Writer }

func (w writer) line(mark, text string) {
	_, _ = w.WriteString(mark)
	_, _ = w.WriteString(text)
	_ = w.WriteByte('\n')
}

func (w writer) message(m *Message) {
	w.comments("#", m.Comments)
	w.comments("#.", m.Notes)
	w.comments("#:", m.References)
	if len(m.Flags) > 0 {
		w.comments("#,", []string{strings.Join(m.Flags, ", ")})
	}
	mark, previousMark := "", "#| "
	if m.Obsolete {
		mark, previousMark = "#~ ", "#~| "
	}
	if m.PreviousID != "" {
		w.optional(previousMark, "msgctxt", m.PreviousContext)
		w.statement(previousMark, "msgid", m.PreviousID)
		w.optional(previousMark, "msgid_plural", m.PreviousPlural)
	}
	w.optional(mark, "msgctxt", m.Context)
	w.statement(mark, "msgid", m.ID)
	if m.Plural == "" {
		w.statement(mark, "msgstr", m.Text)
		return
	}
	w.statement(mark, "msgid_plural", m.Plural)
	for i, text := range append([]string{m.Text}, m.PluralTexts...) {
		w.statement(mark, fmt.Sprintf("msgstr[%d]", i), text)
	}
}

func (w writer) comments(mark string, comments []string) {
	for _, comment := range comments {
		for line := range strings.SplitSeq(comment, "\n") {
			line = strings.TrimRight(" "+strings.Map(withoutControl, line), " \t")
			if strings.HasSuffix(line, `\`) { // gettext would join the next line to this one
				line += " "
			}
			w.line(mark, line)
		}
	}
}

func withoutControl(r rune) rune {
	if r < ' ' && r != '\t' {
		return ' '
	}
	return r
}

func (w writer) optional(mark, keyword, text string) {
	if text != "" {
		w.statement(mark, keyword, text)
	}
}

func (w writer) statement(mark, keyword, text string) {
	room := lineWidth - len(mark) - len(`""`)
	whole := escape(text)
	if !strings.Contains(strings.TrimSuffix(text, "\n"), "\n") && utf8.RuneCountInString(whole) < room-len(keyword) {
		w.line(mark, keyword+` "`+whole+`"`)
		return
	}
	w.line(mark, keyword+` ""`)
	for line := range strings.Lines(text) {
		line = escape(line)
		start, end, width := 0, 0, 0
		for word := range strings.SplitAfterSeq(line, " ") {
			length := utf8.RuneCountInString(word)
			if width > 0 && length > 0 && width+length > room {
				w.line(mark, `"`+line[start:end]+`"`)
				start, width = end, 0
			}
			end, width = end+len(word), width+length
		}
		w.line(mark, `"`+line[start:]+`"`)
	}
}

func escape(text string) string {
	var escaped strings.Builder
	escaped.Grow(len(text))
	for _, c := range []byte(text) {
		switch {
		case c >= ' ' && c != '"' && c != '\\':
			escaped.WriteByte(c)
		case strings.IndexByte(escapedBytes, c) >= 0:
			escaped.WriteByte('\\')
			escaped.WriteByte(escapeLetters[strings.IndexByte(escapedBytes, c)])
		case c == 0 || c == 4: // gettext ends strings and contexts with these, and refuses them
			escaped.WriteByte(' ')
		default:
			fmt.Fprintf(&escaped, `\%03o`, c)
		}
	}
	return escaped.String()
}
