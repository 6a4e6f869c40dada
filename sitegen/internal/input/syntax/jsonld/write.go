package jsonld

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/outline"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

const step = 2

var stringEscapes = func() *outline.Escapes {
	escapes := &outline.Escapes{'"': `\"`, '\\': `\\`}
	for c := range ' ' {
		escapes[c] = fmt.Sprintf(`\u%04x`, c)
	}
	escapes['\n'], escapes['\r'], escapes['\t'], escapes['\b'], escapes['\f'] = `\n`, `\r`, `\t`, `\b`, `\f`
	return escapes
}()

type writer struct {
	outline.Output
	*outline.Outline
	graph    *rdf.Graph
	prefixes *rdf.Prefixes
	schemes  map[string]bool // prefixes that are also the scheme of an IRI
	names    outline.Names
}

// Write writes statements as compact JSON-LD whose context has only prefixes. The statements of
// each subject must be adjacent. Every literal is a string, which keeps its lexical form.
func Write(out io.Writer, g *rdf.Graph, triples []rdf.Triple, prefixes *rdf.Prefixes) error {
	w := &writer{Output: outline.NewOutput(out), Outline: outline.New(g, triples, outline.AllLists), graph: g, prefixes: prefixes}
	w.findSchemes(triples)
	return w.Document(w.context, w.body)
}

// findSchemes rules out a prefix such as "geo" beside the IRI geo:48,16, which it would change.
func (w *writer) findSchemes(triples []rdf.Triple) {
	last := "-"
	for _, t := range triples {
		for _, id := range [...]rdf.ID{t.S, t.P, t.O} {
			if w.graph.Kind(id) == rdf.Literal {
				id = w.graph.Datatype(id)
			}
			iri := w.graph.Value(id)
			if iri == "" || strings.HasPrefix(iri, last) {
				continue
			}
			length := rdf.SchemeLength(iri)
			last = iri[:length+1]
			if _, taken := w.prefixes.Namespace(iri[:length]); taken {
				if w.schemes == nil {
					w.schemes = map[string]bool{}
				}
				w.schemes[iri[:length]] = true
			}
		}
	}
}

func (w *writer) context(used []rdf.Prefix) {
	w.Add("{")
	if len(used) == 0 {
		return
	}
	w.NewLine(step)
	w.Add(`"@context": {`)
	for i, prefix := range used {
		w.separate(i, 2*step)
		addString(&w.Output, prefix.Name)
		w.Add(": ")
		addString(&w.Output, prefix.Namespace)
	}
	w.NewLine(step)
	w.Add("},")
}

// body puts a lone node at the top, and any other number in a graph.
func (w *writer) body() {
	var only []rdf.Triple
	count := 0
	for only = range w.Roots() {
		if count++; count > 1 {
			break
		}
	}
	if count == 1 {
		w.members(only, !w.Anonymous(only[0].S), step)
	} else {
		w.NewLine(step)
		w.Add(`"@graph": [`)
		count = 0
		for about := range w.Roots() {
			w.separate(count, 2*step)
			w.node(about, !w.Anonymous(about[0].S), 2*step)
			count++
		}
		w.NewLine(step)
		w.Add("]")
	}
	w.Add("\n}\n")
}

// separate starts the line of an array's or object's item.
func (w *writer) separate(index, indent int) {
	if index > 0 {
		w.Add(",")
	}
	w.NewLine(indent)
}

func (w *writer) node(about []rdf.Triple, named bool, indent int) {
	w.Add("{")
	if len(about) > 0 {
		w.members(about, named, indent+step)
		w.NewLine(indent)
	}
	w.Add("}")
}

func (w *writer) members(about []rdf.Triple, named bool, indent int) {
	count := 0
	if named {
		w.NewLine(indent)
		w.Add(`"@id": `)
		w.reference(about[0].S)
		count++
	}
	sorted := w.Push(about)
	for rest := sorted; len(rest) > 0; count++ {
		var same []rdf.Triple
		same, rest = outline.CutPredicate(rest)
		w.separate(count, indent)
		if same[0].P == w.Type && !slices.ContainsFunc(same, func(t rdf.Triple) bool { return w.graph.Kind(t.O) != rdf.IRI }) {
			w.types(same)
		} else {
			w.property(same, indent)
		}
	}
	w.Pop(sorted)
}

func (w *writer) types(same []rdf.Triple) {
	w.Add(`"@type": `)
	if len(same) == 1 {
		w.reference(same[0].O)
		return
	}
	separator := "["
	for _, t := range same {
		w.Add(separator)
		w.reference(t.O)
		separator = ", "
	}
	w.Add("]")
}

func (w *writer) property(same []rdf.Triple, indent int) {
	w.reference(same[0].P)
	w.Add(": ")
	if len(same) == 1 {
		w.object(same[0].O, indent)
		return
	}
	w.Add("[")
	for i, t := range same {
		w.separate(i, indent+step)
		w.object(t.O, indent+step)
	}
	w.NewLine(indent)
	w.Add("]")
}

func (w *writer) object(id rdf.ID, indent int) {
	switch shape := w.Shape(id); {
	case id == w.Nil:
		w.Add(`{"@list": []}`)
	case shape == outline.Nested:
		w.node(w.About(id), false, indent)
	case shape == outline.List:
		w.Add(`{"@list": [`)
		for i, member := range w.Members(id) {
			w.separate(i, indent+step)
			w.object(member, indent+step)
		}
		w.NewLine(indent)
		w.Add("]}")
	case w.graph.Kind(id) == rdf.Literal:
		w.literal(id)
	default:
		w.Add(`{"@id": `)
		w.reference(id)
		w.Add("}")
	}
}

func (w *writer) literal(id rdf.ID) {
	text, language, datatype := w.graph.Value(id), w.graph.Language(id), w.graph.Datatype(id)
	if language == "" && datatype == rdf.None {
		addString(&w.Output, text)
		return
	}
	w.Add(`{"@value": `)
	addString(&w.Output, text)
	if language != "" {
		w.Add(`, "@language": `)
		addString(&w.Output, language)
	} else {
		w.Add(`, "@type": `)
		w.reference(datatype)
	}
	w.Add("}")
}

func addString(w *outline.Output, text string) {
	w.Add(`"`)
	w.AddEscaped(text, stringEscapes)
	w.Add(`"`)
}

// reference writes the string that names an IRI or a blank node.
func (w *writer) reference(id rdf.ID) {
	w.Add(`"`)
	if w.graph.Kind(id) == rdf.Blank {
		w.Add("_:b")
		w.AddNumber(w.Label(id))
	} else {
		name := w.names.Get(id, w.abbreviate)
		if name.Prefixed {
			w.Add(name.Prefix)
			w.Add(":")
		}
		w.Add(name.Local) // an IRI holds nothing that JSON escapes
	}
	w.Add(`"`)
}

func (w *writer) abbreviate(id rdf.ID) outline.Name {
	iri := rdf.EscapeIRI(w.graph.Value(id))
	prefix, local, found := w.prefixes.Split(iri)
	if !found || local == "" || strings.HasPrefix(local, "//") || !source.IsName(prefix.Name) || prefix.Name == "_" ||
		w.schemes[prefix.Name] || !endsWithDelimiter(prefix.Namespace) || !outline.IsUsable(prefix.Namespace) {
		return outline.Name{Local: iri}
	}
	w.Use(prefix)
	return outline.Name{Prefix: prefix.Name, Local: local, Prefixed: true}
}

// endsWithDelimiter reports whether JSON-LD 1.1 lets a plain term with this IRI act as a prefix.
func endsWithDelimiter(iri string) bool {
	return iri != "" && strings.IndexByte(":/?#[]@", iri[len(iri)-1]) >= 0
}
