package turtle

import (
	"fmt"
	"io"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/outline"
)

var (
	shortEscapes = newEscapes(`\n`, `\t`)
	longEscapes  = newEscapes("", "")
)

func newEscapes(newline, tab string) *outline.Escapes {
	escapes := &outline.Escapes{'"': `\"`, '\\': `\\`, 0x7F: `\u007F`}
	for c := range ' ' {
		escapes[c] = fmt.Sprintf(`\u%04X`, c)
	}
	escapes['\n'], escapes['\t'], escapes['\r'] = newline, tab, `\r`
	return escapes
}

func addString(out *outline.Output, text string) {
	out.Add(`"`)
	out.AddEscaped(text, shortEscapes)
	out.Add(`"`)
}

func addIRIRef(out *outline.Output, iri string) {
	out.Add("<")
	out.Add(rdf.EscapeIRI(iri))
	out.Add(">")
}

// WriteNTriples writes statements as N-Triples, in the given order.
func WriteNTriples(w io.Writer, g *rdf.Graph, triples []rdf.Triple) error {
	out := outline.NewOutput(w)
	labels := map[rdf.ID]int{}
	for _, t := range triples {
		for _, id := range [...]rdf.ID{t.S, t.P, t.O} {
			switch g.Kind(id) {
			case rdf.IRI:
				addIRIRef(&out, g.Value(id))
			case rdf.Blank:
				if labels[id] == 0 {
					labels[id] = len(labels) + 1
				}
				out.Add("_:b")
				out.AddNumber(labels[id])
			case rdf.Literal:
				addLiteral(&out, g, id)
			}
			out.Add(" ")
		}
		out.Add(".")
		out.NewLine(0)
	}
	return out.Flush()
}

func addLiteral(out *outline.Output, g *rdf.Graph, id rdf.ID) {
	addString(out, g.Value(id))
	if language := g.Language(id); language != "" {
		out.Add("@")
		out.Add(language)
	} else if datatype := g.Datatype(id); datatype != rdf.None {
		out.Add("^^")
		addIRIRef(out, g.Value(datatype))
	}
}
