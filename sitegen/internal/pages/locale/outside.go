package locale

import (
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/known"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/dublincore"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
)

// Outside returns the label and the definition of a term that the sources may only mention. They come
// from the imports, from Dublin Core, or from our own short names. Either may be empty.
func (l *Locale) Outside(iri string) (label, definition Text) {
	// Only what has a name is remembered: a thesaurus may be mapped to a million IRIs.
	if !l.Graph.IsImported(iri) && !strings.HasPrefix(iri, "http://purl.org/dc/") && known.Name(iri) == "" {
		return Text{}, Text{}
	}
	texts := l.outside.Get(iri, func() [2]Text {
		if label := l.imported(iri, termgraph.Label); label.Value != "" {
			label.Value, label.Datatype = text.Collapse(label.Value), ""
			return [2]Text{label, l.imported(iri, termgraph.Definition)}
		}
		if label := l.dublinCore(iri, "label", "label"); label.Value != "" {
			return [2]Text{label, l.dublinCore(iri, "comment", "definition")}
		}
		if name := known.Name(iri); name != "" && known.Licence(iri) == "" {
			return [2]Text{l.Say(name)}
		}
		return [2]Text{{Value: known.Licence(iri)}}
	})
	return texts[0], texts[1]
}

func (l *Locale) imported(iri string, relation termgraph.Relation) Text {
	g := l.Graph.Imported
	if g == nil || iri == "" {
		return Text{}
	}
	preference := l.importedPreference()
	best := g.Best(g.Literals(g.RDF.Lookup(iri), relation), preference)
	found := Text{Value: g.RDF.Value(best), Datatype: g.RDF.Value(g.RDF.Datatype(best))}
	if tag := g.RDF.Language(best); !preference[tag].Own() {
		found.Language = tag
	}
	return found
}

var dublinCorePrefixes = rdf.NewPrefixes(
	rdf.Prefix{Name: "dcterms", Namespace: rdf.DCTerms}, rdf.Prefix{Name: "dc", Namespace: rdf.DC},
	rdf.Prefix{Name: "dcmitype", Namespace: rdf.DCMIType}, rdf.Prefix{Name: "dcam", Namespace: rdf.DCAM},
)

// dublinCore reads a text that DCMI states by a property of RDFS, and that our catalogs know by a key.
func (l *Locale) dublinCore(iri, property, key string) Text {
	prefix, name, found := dublinCorePrefixes.Split(iri)
	if !found || strings.Contains(name, "/") {
		return Text{}
	}
	if translated := translation.DublinCore(l.Tag)[prefix.Name+":"+name+" "+key]; translated != "" {
		return Text{Value: translated}
	}
	g := dublincore.Graph()
	if english := g.Value(g.Object(g.Lookup(iri), g.Lookup(rdf.RDFS+property))); english != "" {
		return l.english(english)
	}
	return Text{}
}
