package owl

import (
	"maps"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// ontology is what both readers fill: the prefixes, the axiom at hand and the entities so far.
type ontology struct {
	*source.Document
	tree
	id       rdf.ID
	prefixes map[string]string
	spelling func(name, namespace string) string // of a prefix's declaration, for hints
	roles    []role                              // by ID
	used     []node                              // the first use of each entity that was not declared before it
	recent   [256]rdf.ID                         // IRIs of the mapping, which would otherwise be hashed for each statement
	scratch  []byte
}

// role is the kinds of entity that an IRI has been met as, and those of them that were declared.
type role struct{ met, declared uint8 }

func newOntology(d *source.Document, spelling func(name, namespace string) string) *ontology {
	return &ontology{
		Document: d, spelling: spelling,
		prefixes: map[string]string{"rdf": rdf.RDF, "rdfs": rdf.RDFS, "xsd": rdf.XSD, "owl": rdf.OWL},
	}
}

// start states the ontology itself. Its name and version may be None.
func (o *ontology) start(name, version rdf.ID, line int) {
	if o.id = name; name == rdf.None {
		o.id = o.Builder.Blank()
	}
	o.state(o.id, rdf.Type, o.known(owl+"Ontology"), line)
	if version != rdf.None {
		o.state(o.id, owl+"versionIRI", version, line)
	}
}

// add writes the tree that was just read: an axiom, an import or an annotation of the ontology.
func (o *ontology) add() {
	switch n := &o.pending[0]; {
	case n.is&(axiom|annotation) == 0:
		o.Error(n.offset, source.Mistake("expected an axiom, not "+n.describe(),
			"put it inside an axiom, such as Declaration or SubClassOf"))
	case !check(o.Document, n):
	case n.is == annotation:
		o.annotate(o.id, o.pending[:1])
	default:
		o.write(n)
	}
}

// finish declares the entities that were only used. An axiom tells what kind of thing it is about,
// and its statements alone would not.
func (o *ontology) finish() {
	for _, n := range o.used {
		name := o.Builder.Value(n.term)
		builtIn := slices.ContainsFunc([]string{rdf.RDF, rdf.RDFS, rdf.XSD, rdf.OWL}, func(namespace string) bool {
			return strings.HasPrefix(name, namespace)
		})
		if !builtIn && o.role(n.term).declared&uint8(n.is) == 0 {
			o.state(n.term, rdf.Type, o.known(kindOf(n.is).rdfType), n.line)
		}
	}
}

func (o *ontology) role(term rdf.ID) *role {
	if missing := int(term) + 1 - len(o.roles); missing > 0 {
		o.roles = append(o.roles, make([]role, missing)...)
	}
	return &o.roles[term]
}

func (o *ontology) use(term rdf.ID, is sort, line int) {
	if r := o.role(term); r.met&uint8(is) == 0 {
		r.met |= uint8(is)
		o.used = append(o.used, node{term: term, is: is, line: line})
	}
}

func (o *ontology) leaf(is sort, term rdf.ID, offset int) node {
	return node{is: is, term: term, offset: offset, line: o.Line(offset)}
}

func (o *ontology) parent(c *construct, offset int) node {
	return node{construct: c, is: c.is, offset: offset, line: o.Line(offset)}
}

// known interns an IRI that needs no check, and is not empty.
func (o *ontology) known(name string) rdf.ID {
	slot := &o.recent[uint8(len(name))*13+name[len(name)-1]+name[len(name)*7/8]]
	if o.Builder.Value(*slot) != name {
		*slot = o.Builder.IRI([]byte(name))
	}
	return *slot
}

func (o *ontology) declarePrefix(offset int, name, namespace string) {
	if name != "" && !source.IsName(name) {
		o.Error(offset, source.Mistake(source.Quote(name)+" cannot be the name of a prefix",
			"start it with a letter, and leave out colons and spaces"))
		return
	}
	if earlier := o.prefixes[name]; earlier != "" && earlier != namespace {
		o.Slip(offset, source.Mistake("the prefix "+source.Quote(name+":")+" already stands for "+source.Quote(earlier),
			"give one of them another name; the later one holds from here on"))
	}
	o.prefixes[name] = namespace
	o.Builder.Declare(name, namespace)
}

// expand interns an abbreviated IRI.
func (o *ontology) expand(offset int, prefix, local []byte) rdf.ID {
	namespace, found := o.prefixes[string(prefix)]
	if !found {
		o.undeclared(offset, string(prefix), string(local))
	}
	o.UseNamespace(offset, namespace)
	o.scratch = append(append(o.scratch[:0], namespace...), local...)
	if rdf.IndexForbidden(local) >= 0 {
		return o.Builder.IRI([]byte(o.CheckIRI(offset, string(o.scratch))))
	}
	return o.Builder.IRI(o.scratch)
}

// undeclared reports a prefix, once: from here on it counts as declared.
func (o *ontology) undeclared(offset int, name, local string) {
	hint := "declare it: " + o.spelling(name, "…")
	common := rdf.CommonPrefixes()
	if i := slices.IndexFunc(common, func(p rdf.Prefix) bool { return p.Name == name }); i >= 0 {
		hint = "declare it: " + o.spelling(name, common[i].Namespace)
	} else if strings.HasPrefix(local, "//") {
		hint = "write it as a whole IRI, not as an abbreviated one"
	} else if near, found := diag.Nearest(name, slices.Sorted(maps.Keys(o.prefixes))); found && o.prefixes[near] != "" {
		hint = "did you mean " + near + ":? If not, " + hint
	}
	o.Error(offset, source.Message{
		Code: "prefix-undeclared", Text: "the prefix " + source.Quote(name+":") + " is not declared", Hint: hint,
	})
	o.prefixes[name] = ""
}

// tagged interns a literal whose language may be empty.
func (o *ontology) tagged(offset int, text, language []byte) rdf.ID {
	switch {
	case len(language) == 0:
		return o.Builder.Literal(text, rdf.None)
	case !source.IsLanguageTag(language):
		language = []byte(o.CheckLanguage(offset, string(language)))
	}
	return o.Builder.Tagged(text, language)
}

func (o *ontology) number(offset int, text []byte) node {
	return o.leaf(number, o.Builder.Literal(text, o.known(rdf.XSD+"nonNegativeInteger")), offset)
}

var digits = source.NewByteSet(func(c byte) bool { return c >= '0' && c <= '9' })

func isNumber(text []byte) bool { return len(text) > 0 && digits.Skip(text, 0) == len(text) }
