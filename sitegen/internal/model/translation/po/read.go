package po

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
)

// Read parses a catalog in the encoding that it declares. It stops at the first error, and then
// returns nil.
func Read(name string, data []byte) (*File, diag.List) {
	text, problems := textfile.Decode(name, data, declaredCharset(data))
	if problems.HasErrors() {
		return nil, problems
	}
	r := reader{name: name, file: &File{Messages: make([]Message, 0, bytes.Count(text, []byte("\nmsgid ")))}}
	for line := range strings.Lines(string(text)) {
		r.number, r.line = r.number+1, strings.TrimSuffix(line, "\n")
		if r.readLine(strings.TrimSpace(line)); r.fault != nil {
			return nil, append(problems, *r.fault)
		}
	}
	if r.endMessage(); r.fault != nil {
		return nil, append(problems, *r.fault)
	}
	return r.file, problems
}

func declaredCharset(data []byte) string {
	_, rest, _ := bytes.Cut(data, []byte(`"Content-Type:`))
	line, _, _ := bytes.Cut(rest, []byte("\n"))
	_, charset, _ := bytes.Cut(line, []byte("charset="))
	if end := bytes.IndexAny(charset, `\";`); end >= 0 && string(charset[:end]) != "CHARSET" {
		return string(charset[:end])
	}
	return ""
}

// stage is how far a message has come; its keywords have a fixed order.
type stage uint8

const (
	inComments stage = iota
	inContext
	inID
	inPlural
	inText
)

type reader struct {
	name   string
	number int
	line   string
	fault  *diag.Problem

	file    *File
	message Message
	stage   stage
	target  *string // what the strings that are being read belong to
	value   []byte
}

func (r *reader) fail(hint, format string, args ...any) {
	if r.fault == nil {
		problem := diag.Errorf(diag.Position{File: r.name, Line: r.number}, "po-syntax", format, args...).WithHint("%s", hint)
		problem.Excerpt = r.line
		r.fault = &problem
	}
}

func (r *reader) readLine(line string) {
	rest, obsolete := strings.CutPrefix(line, "#~")
	if obsolete {
		if line = strings.TrimSpace(rest); strings.HasPrefix(line, "|") {
			line = "#" + line
		}
	}
	switch {
	case line == "":
	case strings.HasPrefix(line, "#|"):
		r.readPrevious(strings.TrimSpace(line[2:]))
	case line[0] == '#':
		r.readComment(line[1:])
	case strings.HasPrefix(line, "<<<<<<<") || strings.HasPrefix(line, "=======") || strings.HasPrefix(line, ">>>>>>>"):
		r.fail("keep one side of the conflict, and delete the marker lines", "the file has an unresolved merge conflict")
	default:
		r.readStatements(line, obsolete)
	}
}

func (r *reader) readComment(comment string) {
	if r.stage == inText {
		r.endMessage()
	}
	m := &r.message
	switch kind := comment[:min(1, len(comment))]; kind {
	case ".":
		m.Notes = append(m.Notes, strings.TrimSpace(comment[1:]))
	case ":":
		m.References = append(m.References, strings.TrimSpace(comment[1:]))
	case ",":
		for flag := range strings.SplitSeq(comment[1:], ",") {
			if flag = strings.TrimSpace(flag); flag != "" {
				m.Flags = append(m.Flags, flag)
			}
		}
	default:
		m.Comments = append(m.Comments, strings.TrimPrefix(comment, " "))
	}
}

func (r *reader) readPrevious(line string) {
	if r.stage == inText {
		r.endMessage()
	}
	keyword, rest := cutKeyword(line)
	switch {
	case r.stage != inComments:
		r.fail(`move the lines that start with "#|" above msgctxt`, "the previous text stands inside an entry")
	case keyword == "msgctxt":
		r.aim(&r.message.PreviousContext)
	case keyword == "msgid":
		r.aim(&r.message.PreviousID)
	case keyword == "msgid_plural":
		r.aim(&r.message.PreviousPlural)
	case keyword != "" || r.target == nil:
		r.message.Comments = append(r.message.Comments, "| "+line)
		return
	}
	for rest != "" && r.fault == nil {
		rest = r.readString(rest)
	}
}

func cutKeyword(line string) (keyword, rest string) {
	end := strings.IndexAny(line, "\" \t")
	if end < 0 {
		return line, ""
	}
	return line[:end], strings.TrimSpace(line[end:])
}

// readStatements reads keywords and strings, which gettext lets share a line.
func (r *reader) readStatements(line string, obsolete bool) {
	for line != "" && r.fault == nil {
		switch {
		case line[0] == '#':
			r.readComment(line[1:])
			return
		case line[0] != '"':
			var keyword string
			keyword, line = cutKeyword(line)
			r.readKeyword(keyword, obsolete)
		case r.stage == inComments:
			r.fail("put msgid or msgstr before it", "this text belongs to no entry")
		case obsolete != r.message.Obsolete:
			r.fail(`start every line of the entry with "#~", or none`, "the entry is only partly obsolete")
		default:
			line = r.readString(line)
		}
	}
}

func (r *reader) readKeyword(keyword string, obsolete bool) {
	if r.stage == inText && (keyword == "msgctxt" || keyword == "msgid") {
		r.endMessage()
	}
	m := &r.message
	if r.stage == inComments {
		m.Line, m.Obsolete = r.number, obsolete
	}
	switch {
	case keyword == "msgctxt" && r.stage == inComments:
		r.stage = inContext
		r.aim(&m.Context)
	case keyword == "msgid" && r.stage <= inContext:
		r.stage = inID
		r.aim(&m.ID)
	case keyword == "msgid_plural" && r.stage == inID:
		r.stage = inPlural
		r.aim(&m.Plural)
	case keyword == "msgstr" && r.stage == inID, keyword == "msgstr[0]" && r.stage == inPlural:
		r.stage = inText
		r.aim(&m.Text)
	case r.stage == inText && m.Plural != "" && keyword == fmt.Sprintf("msgstr[%d]", len(m.PluralTexts)+1):
		r.aim(nil)
		m.PluralTexts = append(m.PluralTexts, "")
		r.aim(&m.PluralTexts[len(m.PluralTexts)-1])
	case keyword == "msgctxt" || keyword == "msgid" || keyword == "msgid_plural" || strings.HasPrefix(keyword, "msgstr"):
		r.fail("an entry is msgctxt, msgid and msgstr, once each and in that order", "%s is out of place", keyword)
	default:
		r.fail(`put text in straight quotes, and write a quote within it as \"`, "expected msgctxt, msgid, msgstr or text in quotes, but found %.40q", keyword)
	}
}

// aim ends the value that was being read, and starts another.
func (r *reader) aim(target *string) {
	if r.target != nil {
		if !utf8.Valid(r.value) {
			r.fail("write the characters themselves, and save the file as UTF-8", "the escapes before this line do not make UTF-8")
		}
		*r.target = string(r.value)
	}
	r.target, r.value = target, r.value[:0]
}

func (r *reader) endMessage() {
	r.aim(nil)
	m := r.message
	switch {
	case r.stage == inComments: // comments at the end of the file stay with the last entry
		last := &r.file.Header.Comments
		if n := len(r.file.Messages); n > 0 {
			last = &r.file.Messages[n-1].Comments
		}
		*last = append(*last, m.Comments...)
	case r.stage != inText:
		r.fail("the file may have been cut short; an entry ends with msgstr", "the entry that starts on line %d has no msgstr", m.Line)
	case m.ID == "" && m.Context == "" && !m.Obsolete && r.file.Header.Line == 0:
		r.file.Header = headerOf(m)
	default:
		r.file.Messages = append(r.file.Messages, m)
	}
	r.message, r.stage = Message{}, inComments
}

// readString adds the quoted string at the start of a line to the value, and returns the rest.
func (r *reader) readString(line string) string {
	rest, quoted := strings.CutPrefix(line, `"`)
	if !quoted {
		r.fail(`write a quote within the text as \"`, "expected text in quotes")
	}
	for r.fault == nil {
		end := strings.IndexByte(rest, '"')
		if end < 0 {
			r.fail(`end each line of the text with ", and start the next with another`, "the closing quote is missing")
			break
		}
		escape := strings.IndexByte(rest[:end], '\\')
		if escape < 0 {
			r.value = append(r.value, rest[:end]...)
			return strings.TrimSpace(rest[end+1:])
		}
		for ; escape >= 0 && r.fault == nil; escape = indexEscape(rest) {
			r.value = append(r.value, rest[:escape]...)
			rest = r.readEscape(rest[escape+1:])
		}
	}
	return ""
}

// indexEscape finds the next backslash before a string's end.
func indexEscape(text string) int {
	if i := strings.IndexAny(text, `\"`); i >= 0 && text[i] == '\\' {
		return i
	}
	return -1
}

const (
	escapeLetters = `ntrabfv\"'?`
	escapedBytes  = "\n\t\r\a\b\f\v\\\"'?"
)

// readEscape reads what follows a backslash.
func (r *reader) readEscape(text string) string {
	if text == "" {
		return ""
	}
	if i := strings.IndexByte(escapeLetters, text[0]); i >= 0 {
		r.value = append(r.value, escapedBytes[i])
		return text[1:]
	}
	digits, base, most, number := "01234567", 8, 3, text
	if text[0] == 'x' {
		digits, base, most, number = "0123456789abcdefABCDEF", 16, 2, text[1:]
	}
	head := number[:min(most, len(number))]
	length := len(head) - len(strings.TrimLeft(head, digits))
	code, err := strconv.ParseUint(head[:length], base, 8)
	if err != nil {
		r.fail(`write a backslash as \\`, `\%.1s is not an escape`, text)
	}
	r.value = append(r.value, byte(code))
	return number[length:]
}
