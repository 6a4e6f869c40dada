package site

import (
	"html/template"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// entryValues is how many values of a field an entry lists, where the term's page has the rest.
const entryValues = 100

// entry is a term as the specification, the print edition and its own page show it.
type entry struct {
	words
	IRI, Name, PrefixedName string
	Anchor, IRIAnchor       string // IRIAnchor is empty if it is the same as Anchor
	Href                    string // the term's own page; may be empty in an earlier release
	Number                  string // in the print edition
	Label, OriginalLabel    template.HTML
	Address                 template.HTML // the IRI, as a link if the term is foreign
	Deprecated              bool
	Definition              template.HTML // <dd> elements
	Fields                  []field
}

// field is a heading and its values, as <dd> elements.
type field struct {
	Key           string
	Title, Values template.HTML
}

// arranged is a field with its values chosen and ordered for the page's language.
type arranged struct {
	termgraph.Field
	choices []locale.Choice
}

func (p *page) arrange(subject rdf.ID) []arranged {
	fields := p.Graph.Describe(subject)
	all := make([]arranged, len(fields))
	for i, f := range fields {
		all[i] = arranged{f, p.Arrange(subject, f)}
	}
	return all
}

// newEntry gives the parts of an entry that need no fields.
func (p *page) newEntry(term *termgraph.Term) entry {
	p.Near = term.Vocabulary
	e := entry{
		words: p.words(), IRI: term.IRI, Name: term.Name, PrefixedName: term.PrefixedName(),
		Anchor: p.edition.routes.Anchor(term), Href: p.latestHref(term.IRI), Deprecated: term.Deprecated,
	}
	if id := route.IRIAnchor(term); id != e.Anchor {
		e.IRIAnchor = id
	}
	if notation := p.Notation(term); notation != "" {
		p.Raw(`<span class="notation">`).Escaped(notation).Raw("</span> ")
	}
	e.Label = p.html(p.Name(term))
	if p.IsTranslated() {
		if label := p.Label(term.ID); label.Original != "" && label.Original != label.Value {
			e.OriginalLabel = p.html(locale.Text{Value: label.Original, Language: p.Graph.Language})
		}
	}
	if term.Vocabulary.Foreign {
		e.Address = p.Address(term.IRI).Take()
	} else {
		e.Address = p.Escaped(term.IRI).Take()
	}
	return e
}

// entryOf gives a term's entry in a document of many.
func (p *page) entryOf(term *termgraph.Term) entry {
	e := p.newEntry(term)
	for _, f := range p.arrange(term.ID) {
		if p.saysNothingNew(term, f) || f.Relation == termgraph.DefinedBy && p.isOwnVocabulary(term, f) {
			continue
		}
		limit := entryValues
		if p.edition.archived || f.Relation == termgraph.PropertyShape {
			limit = p.site.listSize()
		}
		e.add(p.field(f, partOf(f.choices, 1, limit), e.Href))
	}
	return e
}

func (e *entry) add(f field) {
	if f.Key == termgraph.Definition.Key() {
		e.Definition = f.Values
	} else {
		e.Fields = append(e.Fields, f)
	}
}

// saysNothingNew reports whether a field is only the label that heads the entry.
func (p *page) saysNothingNew(term *termgraph.Term, f arranged) bool {
	return f.Relation == termgraph.Label && p.isJustHeading(f, p.Name(term))
}

func (p *page) isJustHeading(f arranged, heading locale.Text) bool {
	return !slices.ContainsFunc(f.choices, func(c locale.Choice) bool {
		return c.Fields != nil || c.Notes != nil || c.Text.Earlier != "" || text.Collapse(c.Text.Value) != heading.Value && p.Plain(c.Text) != heading.Value
	})
}

func (p *page) isOwnVocabulary(term *termgraph.Term, f arranged) bool {
	only := f.Values[0]
	return len(f.Values) == 1 && only.Notes == nil &&
		(p.Graph.DescribedBy(only.ID) == term.Vocabulary || p.Graph.RDF.Value(only.ID) == term.Vocabulary.Namespace)
}

// field prints some of a field's values. If they are its first and there are more, a link to
// rest follows them.
func (p *page) field(f arranged, shown []locale.Choice, rest string) field {
	p.Heading(f.Field)
	if f.Relation == termgraph.Example && !slices.ContainsFunc(f.Values, func(v termgraph.Value) bool { return !p.Graph.IsAnnotated(v) }) {
		p.Badge("annotation", p.Say("not normative"))
	}
	view := field{Key: p.Graph.Key(f.Field), Title: p.Take()}
	p.Values(f.Field, shown)
	if len(shown) > 0 && len(shown) < len(f.choices) && &shown[0] == &f.choices[0] {
		p.Raw("<dd>").More(rest, len(f.choices)-len(shown)).Raw("</dd>")
	}
	view.Values = p.Take()
	return view
}
