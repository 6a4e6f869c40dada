package lint

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// alphabets gives the code page that a language was usually kept in, and its small letters beyond ASCII.
var alphabets = []struct {
	languages string
	page      *charmap.Charmap
	letters   string
}{
	{"fr", charmap.Windows1252, "àâæçéèêëîïôœùûüÿ"},
	{"de", charmap.Windows1252, "äöüßéàè"},
	{"da no nb nn", charmap.Windows1252, "æøåéèêóòôà"},
	{"sv fi", charmap.Windows1252, "åäöéàšž"},
	{"es gl eu", charmap.Windows1252, "áéíñóúü"},
	{"ca", charmap.Windows1252, "àçéèíïóòúü"},
	{"it", charmap.Windows1252, "àéèìîóòù"},
	{"pt", charmap.Windows1252, "áàâãçéêíóôõúü"},
	{"nl", charmap.Windows1252, "áéèêëíïóöúü"},
	{"is fo", charmap.Windows1252, "áæðéíóöøþúý"},
	{"pl", charmap.Windows1250, "ąćęłńóśźż"},
	{"cs", charmap.Windows1250, "áčďéěíňóřšťúůýž"},
	{"sk", charmap.Windows1250, "áäčďéíĺľňóôŕšťúýž"},
	{"hu", charmap.Windows1250, "áéíóöőúüű"},
	{"hr sl bs", charmap.Windows1250, "čćđšž"},
	{"ro", charmap.Windows1250, "ăâîşţ"},
	{"tr", charmap.Windows1254, "âçğıîöşûü"},
	{"lt", charmap.Windows1257, "ąčęėįšųūž"},
	{"lv", charmap.Windows1257, "āčēģīķļņšūž"},
	{"ru uk be bg mk sr", charmap.Windows1251, ""},
	{"el", charmap.Windows1253, ""},
	{"he", charmap.Windows1255, ""},
	{"ar fa", charmap.Windows1256, ""},
}

// alphabet is what a language looks like when it is read in the wrong code page.
type alphabet struct {
	page    *charmap.Charmap
	letters string
	misread map[rune]rune // from a character that the language lacks to the letter with the same byte
}

// garbleFinder holds the alphabets by language.
type garbleFinder map[string]alphabet

func newGarbleFinder() garbleFinder {
	finder := garbleFinder{}
	for _, row := range alphabets {
		a := alphabet{page: row.page, letters: row.letters + strings.ToUpper(row.letters), misread: map[rune]rune{}}
		for _, wrongPage := range []*charmap.Charmap{charmap.Windows1252, charmap.Windows1250, charmap.Windows1257} {
			for _, letter := range a.letters {
				b, _ := row.page.EncodeRune(letter)
				if seen := wrongPage.DecodeByte(b); b >= utf8.RuneSelf && !strings.ContainsRune(a.letters, seen) && a.misread[seen] == 0 {
					a.misread[seen] = letter
				}
			}
		}
		for language := range strings.FieldsSeq(row.languages) {
			finder[language] = a
		}
	}
	return finder
}

// find returns the first garbled word of a text, or "", and what it was, or "" if that is lost.
func (f garbleFinder) find(text, tag string) (garbled, meant string) {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return "", ""
	}
	language, _, _ := strings.Cut(strings.ToLower(tag), "-")
	// A no-break space is no gap here: it is half of a misread "à".
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r <= ' ' }) {
		if meant := undoDoubleEncoding(word); meant != "" {
			return word, meant
		}
		if strings.ContainsFunc(word, func(r rune) bool { return r == utf8.RuneError || r >= 0x80 && r <= 0x9F }) {
			return word, ""
		}
		for part := range strings.FieldsFuncSeq(word, func(r rune) bool { return r < utf8.RuneSelf && !unicode.IsLetter(r) }) {
			if meant := f[language].undo(part); meant != "" {
				return part, meant
			}
		}
	}
	return "", ""
}

// undoDoubleEncoding mends UTF-8 that was read as a code page, as in "cafÃ©". A capital before a
// quotation mark can pass for that by chance, so the result must look like a word too.
func undoDoubleEncoding(word string) string {
	if isCapitals(word) {
		return ""
	}
	for _, page := range []*charmap.Charmap{charmap.Windows1252, charmap.Windows1250, charmap.Windows1251} {
		data, ok := encode(word, page)
		if !ok || !utf8.Valid(data) || string(data) == word {
			continue
		}
		meant := string(data)
		isLatin := func(r rune) bool { return r >= 0xA0 && r <= 0x17F || r >= 0x2010 && r <= 0x2122 }
		plain, likely, others := 0, 0, 0
		for _, r := range meant {
			switch {
			case r < utf8.RuneSelf && unicode.IsLetter(r):
				plain++
			case isLatin(r) && (page != charmap.Windows1251 || plain > 0):
				likely++
			case r >= utf8.RuneSelf:
				others++
			}
		}
		if others == 0 || plain == 0 && others > 2 || others > 1 && page != charmap.Windows1251 || likely > 0 && page == charmap.Windows1252 {
			return meant
		}
	}
	return ""
}

// isCapitals reports whether a word is in Latin capitals, with at most some punctuation after it.
func isCapitals(word string) bool {
	word = strings.TrimRight(word, `”“’‘»«…,.;:!?)"`)
	return strings.ContainsFunc(word, func(r rune) bool { return r < utf8.RuneSelf }) &&
		!strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsUpper(r) })
}

// encode passes on the bytes that a page leaves undefined, as the programs that garble text do.
func encode(word string, page *charmap.Charmap) ([]byte, bool) {
	var data []byte
	for _, r := range word {
		b, ok := page.EncodeRune(r)
		if r >= 0x80 && r <= 0x9F {
			b, ok = byte(r), true
		}
		if !ok {
			return nil, false
		}
		data = append(data, b)
	}
	return data, true
}

// undo mends a word that was read in another code page than its language's, or returns "".
func (a alphabet) undo(word string) string {
	if a.page == nil {
		return ""
	}
	if a.letters == "" {
		return a.undoScript(word)
	}
	letters, mended := []rune(word), false
	for i, r := range letters {
		isInside := i > 0 && i < len(letters)-1
		switch meant := a.misread[r]; {
		case meant != 0 && (unicode.IsLetter(r) || isInside && !unicode.IsPunct(r)):
			// A foreign name is spelled as it is, but none has these Slovak letters.
			if unicode.IsUpper(letters[0]) && !strings.ContainsAny(word, "ŕĺŔĹ") && unicode.IsLetter(r) {
				return ""
			}
			letters[i], mended = meant, true
		case r >= utf8.RuneSelf && unicode.IsLetter(r) && !strings.ContainsRune(a.letters, r):
			return "" // a word of some other language
		}
	}
	if !mended {
		return ""
	}
	return string(letters)
}

// undoScript mends a word of another script that was read as Western letters: "Íàçâàíèå".
func (a alphabet) undoScript(word string) string {
	const minLetters = 4
	data, ok := encode(word, charmap.Windows1252)
	if !ok || len(data) < minLetters || strings.ContainsFunc(word, func(r rune) bool { return r < 0xC0 }) {
		return ""
	}
	var meant strings.Builder
	for _, b := range data {
		meant.WriteRune(a.page.DecodeByte(b))
	}
	return meant.String()
}

func (c *checker) garbledTexts() {
	finder := newGarbleFinder()
	for _, t := range c.RDF.Triples() {
		if c.RDF.Kind(t.O) != rdf.Literal {
			continue
		}
		if garbled, meant := finder.find(c.RDF.Value(t.O), c.RDF.Language(t.O)); garbled != "" {
			c.reportOn(t, garbleHint(meant), "has garbled text: %s", quote(garbled))
		}
	}
	for _, e := range c.entries {
		if garbled, meant := finder.find(e.Text, e.Language); garbled != "" {
			c.reportEntry(e, garbleHint(meant), "has garbled text: %s", quote(garbled))
		}
	}
	for _, page := range c.pub.Pages {
		for _, block := range page.Blocks {
			for i, line := range strings.Split(block.Text, "\n") {
				if garbled, meant := finder.find(line, c.Language); garbled != "" && block.Translatable {
					c.report(diag.Position{File: page.File, Line: block.Line + i}, rdf.None, "the page has garbled text: "+quote(garbled), garbleHint(meant))
				}
			}
		}
	}
}

func garbleHint(meant string) string {
	if meant == "" {
		return "a character was lost when the text was read in the wrong encoding: type it again"
	}
	return "did you mean " + quote(meant) + "? The text was once read in the wrong encoding"
}
