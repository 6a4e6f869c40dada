package jsonld

import (
	"bytes"
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

type kind uint8

const (
	null kind = iota
	boolean
	number
	text
	array
	object
)

// value is JSON as it was written: with its place, its members in order, and its numbers exact.
type value struct {
	kind   kind
	offset int    // of the key, for a member of an object
	key    string // for a member of an object
	text   string // a string's value, or a number or boolean as written
	items  []value
}

// get returns an object's last member with a key, or nil.
func (v *value) get(key string) *value {
	if v.kind == object {
		for i := range slices.Backward(v.items) {
			if v.items[i].key == key {
				return &v.items[i]
			}
		}
	}
	return nil
}

// each returns an array's items, or else the value alone.
func (v *value) each() []value {
	if v.kind == array {
		return v.items
	}
	return []value{*v}
}

var (
	spaces      = source.NewByteSet(func(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' })
	inString    = source.NewByteSet(func(c byte) bool { return c >= ' ' && c != '"' && c != '\\' })
	inWord      = source.NewByteSet(func(c byte) bool { return c > ' ' && !strings.ContainsRune(`,:[]{}"/`, rune(c)) })
	numberShape = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$`)
)

// jsonParser builds values. encoding/json gives neither places nor the order of members.
type jsonParser struct {
	*source.Document
	at      int
	pending []value // the items of the arrays and objects that are open
}

// parseJSON reads a document within [source.Document.Run].
func parseJSON(d *source.Document) *value {
	p := &jsonParser{Document: d}
	v := p.value(1)
	if p.next(); p.at < len(p.Text) {
		p.expected("the end of the file", "put several nodes in one array")
	}
	return &v
}

// next skips white space, and returns the byte that follows or 0.
func (p *jsonParser) next() byte {
	for {
		if p.at = spaces.Skip(p.Text, p.at); p.at == len(p.Text) {
			return 0
		}
		closer := "\n"
		switch rest := p.Text[p.at:]; {
		case rest[0] != '/':
			return rest[0]
		case bytes.HasPrefix(rest, []byte("/*")) && bytes.Contains(rest[2:], []byte("*/")):
			closer = "*/"
		case !bytes.HasPrefix(rest, []byte("//")):
			return '/'
		}
		p.Slip(p.at, source.Mistake("JSON has no comments", "remove it"))
		_, after, _ := bytes.Cut(p.Text[p.at+2:], []byte(closer))
		p.at = len(p.Text) - len(after)
	}
}

func (p *jsonParser) expected(what, hint string) {
	if p.at == len(p.Text) {
		p.Fatal(len(bytes.TrimRight(p.Text, " \t\r\n")), source.Mistake("the file ends where "+what+" should be", "check that the file is whole"))
	}
	end := max(p.at+1, inWord.Skip(p.Text, p.at))
	p.Fatal(p.at, source.Mistake("expected "+what+", found "+source.Quote(p.Text[p.at:end]), hint))
}

func (p *jsonParser) value(depth int) value {
	c := p.next()
	v := value{offset: p.at}
	switch c {
	case '"':
		v.kind, v.text = text, p.string()
	case '[':
		v.kind, v.items = array, p.items(']', depth)
	case '{':
		v.kind, v.items = object, p.items('}', depth)
		p.checkKeys(v.items)
	default:
		switch v.text = string(p.Text[p.at:inWord.Skip(p.Text, p.at)]); {
		case v.text == "true" || v.text == "false":
			v.kind = boolean
		case numberShape.MatchString(v.text):
			v.kind = number
		case v.text != "null":
			p.expected("a value", `put text in straight "double quotes"`)
		}
		p.at += len(v.text)
	}
	return v
}

func (p *jsonParser) items(closer byte, depth int) []value {
	p.CheckDepth(p.at, depth)
	p.at++
	start := len(p.pending)
	for p.next() != closer {
		var item value
		if closer == '}' {
			item = p.member(depth + 1)
		} else {
			item = p.value(depth + 1)
		}
		p.pending = append(p.pending, item)
		if c := p.next(); c == closer {
			break
		} else if c != ',' {
			p.expected(`"," or "`+string(closer)+`"`, `add the comma before this; write \" for a quote inside text`)
		}
		comma := p.at
		if p.at++; p.next() == closer {
			p.Slip(comma, source.Mistake("JSON allows no comma after the last item", "remove it"))
		}
	}
	p.at++
	items := slices.Clone(p.pending[start:])
	p.pending = p.pending[:start]
	return items
}

func (p *jsonParser) member(depth int) value {
	if p.next() != '"' {
		p.expected("a key", `put it in straight "double quotes"`)
	}
	offset := p.at
	key := p.string()
	if p.next() != ':' {
		p.expected(`":"`, `a member of an object is "key": value`)
	}
	p.at++
	v := p.value(depth)
	v.offset, v.key = offset, key
	return v
}

// checkKeys warns of repeated keys, of which most other readers drop all but the last.
func (p *jsonParser) checkKeys(members []value) {
	seen := map[string]bool{}
	for _, m := range members {
		if seen[m.key] {
			p.Warn(m.offset, source.Message{Code: "jsonld-duplicate-key", Text: "the key " + source.Quote(m.key) + " is given twice",
				Hint: "give it once, with its values in an array; other readers keep only the last"})
		}
		seen[m.key] = true
	}
}

func (p *jsonParser) string() string {
	start, escaped := p.at, false
	for p.at = inString.Skip(p.Text, p.at+1); p.at+1 < len(p.Text) && p.Text[p.at] == '\\'; {
		p.at, escaped = inString.Skip(p.Text, p.at+2), true
	}
	if p.at == len(p.Text) || p.Text[p.at] != '"' {
		p.Fatal(start, source.Mistake("the text is not closed before a line end or control character", `end it with "; write \n for a line end and \t for a tab`))
	}
	p.at++
	quoted := p.Text[start:p.at]
	if !escaped {
		return string(quoted[1 : len(quoted)-1])
	}
	var unescaped string
	if err := json.Unmarshal(quoted, &unescaped); err != nil {
		p.Error(start, source.Mistake("the text has an escape that JSON lacks", `write \\ for a backslash`))
	}
	// The library puts U+FFFD for half a surrogate pair, and says nothing.
	if made := strings.Count(unescaped, string(utf8.RuneError)); made > 0 &&
		made > bytes.Count(quoted, []byte(string(utf8.RuneError)))+bytes.Count(bytes.ToLower(quoted), []byte(`\ufffd`)) {
		p.Error(start, source.Mistake("the text has half a surrogate pair, which is not a character", "write the character itself"))
	}
	return unescaped
}
