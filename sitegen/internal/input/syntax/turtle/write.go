package turtle

import (
	"io"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/outline"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

const (
	step = 4
	// shortList is the number of objects or members that may share a line.
	shortList = 4
)

type writer struct {
	outline.Output
	*outline.Outline
	graph    *rdf.Graph
	prefixes *rdf.Prefixes
	names    outline.Names
}

// Write writes statements as Turtle. Those of each subject must be adjacent.
func Write(out io.Writer, g *rdf.Graph, triples []rdf.Triple, prefixes *rdf.Prefixes) error {
	w := &writer{Output: outline.NewOutput(out), Outline: outline.New(g, triples, outline.AllLists), graph: g, prefixes: prefixes}
	return w.Document(w.directives, w.statements)
}

func (w *writer) directives(used []rdf.Prefix) {
	for _, prefix := range used {
		w.Add("@prefix ")
		w.Add(prefix.Name)
		w.Add(": <")
		w.Add(prefix.Namespace)
		w.Add("> .\n")
	}
	if len(used) > 0 {
		w.Add("\n")
	}
}

func (w *writer) statements() {
	first := true
	for about := range w.Roots() {
		if !first {
			w.NewLine(0)
		}
		first = false
		if subject := about[0].S; w.Anonymous(subject) {
			w.Add("[]")
		} else {
			w.term(subject)
		}
		w.predicateObjectList(about, step)
		w.Add(" .\n")
	}
}

func (w *writer) predicateObjectList(about []rdf.Triple, indent int) {
	sorted := w.Push(about)
	for rest := sorted; len(rest) > 0; {
		var same []rdf.Triple
		same, rest = outline.CutPredicate(rest)
		w.NewLine(indent)
		if same[0].P == w.Type {
			w.Add("a")
		} else {
			w.term(same[0].P)
		}
		w.objectList(same, indent)
		if len(rest) > 0 {
			w.Add(" ;")
		}
	}
	w.Pop(sorted)
}

func (w *writer) objectList(same []rdf.Triple, indent int) {
	for i, t := range same {
		if i > 0 {
			w.Add(",")
		}
		if i == 0 || w.Shape(t.O) != outline.Named || t.P == w.Type && len(same) <= shortList {
			w.Add(" ")
		} else {
			w.NewLine(indent + step)
		}
		w.object(t.O, indent)
	}
}

func (w *writer) object(id rdf.ID, indent int) {
	switch shape := w.Shape(id); {
	case id == w.Nil:
		w.Add("()")
	case shape == outline.Named:
		w.term(id)
	case shape == outline.List:
		w.collection(id, indent)
	case len(w.About(id)) == 0:
		w.Add("[]")
	default:
		w.Add("[")
		w.predicateObjectList(w.About(id), indent+step)
		w.NewLine(indent)
		w.Add("]")
	}
}

func (w *writer) collection(head rdf.ID, indent int) {
	short := true
	for i, member := range w.Members(head) {
		if short = i < shortList && w.Shape(member) == outline.Named; !short {
			break
		}
	}
	separate := func(indent int) {
		if short {
			w.Add(" ")
		} else {
			w.NewLine(indent)
		}
	}
	w.Add("(")
	for _, member := range w.Members(head) {
		separate(indent + step)
		w.object(member, indent+step)
	}
	separate(indent)
	w.Add(")")
}

func (w *writer) term(id rdf.ID) {
	switch w.graph.Kind(id) {
	case rdf.Blank:
		w.Add("_:b")
		w.AddNumber(w.Label(id))
	case rdf.Literal:
		w.literal(id)
	default:
		name := w.names.Get(id, w.abbreviate)
		if name.Prefixed {
			w.Add(name.Prefix)
			w.Add(":")
			w.Add(name.Local)
		} else {
			addIRIRef(&w.Output, name.Local)
		}
	}
}

func (w *writer) abbreviate(id rdf.ID) outline.Name {
	iri := w.graph.Value(id)
	prefix, local, found := w.prefixes.Split(iri)
	if !found || !isPrefix(prefix.Name) || !isPlainLocal(local) || !outline.IsUsable(prefix.Namespace) {
		return outline.Name{Local: iri}
	}
	w.Use(prefix)
	return outline.Name{Prefix: prefix.Name, Local: local, Prefixed: true}
}

// isPrefix also turns down names that are legal but that some readers take for keywords.
func isPrefix(name string) bool {
	return name == "" || source.IsName(name) && name[0] != '_' && name[len(name)-1] != '.' && name != "true" && name != "false"
}

// isPlainLocal reports whether a local name needs no escapes; a whole IRI reads better than those.
func isPlainLocal(local string) bool {
	for i, r := range local {
		if r < utf8.RuneSelf && (letters[r] || digits[r]) {
			continue
		}
		if !source.IsNamePart(r) || i == 0 && !source.IsNameStart(r) {
			return false
		}
	}
	return !strings.HasSuffix(local, ".")
}

func (w *writer) literal(id rdf.ID) {
	text, datatype := w.graph.Value(id), w.graph.Datatype(id)
	switch {
	case datatype != rdf.None && isBare(text, w.graph.Value(datatype)):
		w.Add(text)
		return
	case strings.Contains(text, "\n"):
		w.longString(text)
	default:
		addString(&w.Output, text)
	}
	if language := w.graph.Language(id); language != "" {
		w.Add("@")
		w.Add(language)
	} else if datatype != rdf.None {
		w.Add("^^")
		w.term(datatype)
	}
}

// isBare reports whether a literal reads back the same without its quotes and datatype.
func isBare(text, datatype string) bool {
	switch datatype {
	case xsdBoolean:
		return text == "true" || text == "false"
	case xsdInteger, xsdDecimal, xsdDouble:
		length, scanned := scanNumber([]byte(text))
		return length == len(text) && scanned == datatype
	}
	return false
}

// longString escapes only the quotes that could be taken for its end, or that precede an escape,
// which some readers get wrong.
func (w *writer) longString(text string) {
	w.Add(`"""`)
	for more := true; more; {
		var piece string
		piece, text, more = strings.Cut(text, `"`)
		w.AddEscaped(piece, longEscapes)
		if more && (text == "" || text[0] == '"' || longEscapes[text[0]] != "") {
			w.Add(`\"`)
		} else if more {
			w.Add(`"`)
		}
	}
	w.Add(`"""`)
}
