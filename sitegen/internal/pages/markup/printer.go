// Package markup prints the values of fields as HTML: links, text in its language, expressions and
// nested descriptions. They nest without bound and are most of a site's bytes, which is why they are
// made here and not in templates. Every string that comes from a vocabulary is escaped on its way in.
package markup

import (
	"html/template"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// Linker says where things are, as seen from the page being printed. Its links are ready for an
// attribute; an empty one means that there is nowhere to go.
type Linker interface {
	TermHref(*termgraph.Term) string
	VocabularyHref(*termgraph.Vocabulary) string
}

// Style is what the printers of one language share.
type Style struct {
	*locale.Locale
	linkBase   string
	attributes map[string]string // by language tag
	comma      string
	// Colon goes between a caption and its value.
	Colon string
}

// NewStyle prepares to print in a locale. Relative links in literals resolve against linkBase or,
// if that is empty, against the vocabulary's namespace.
func NewStyle(l *locale.Locale, linkBase string) *Style {
	s := &Style{Locale: l, linkBase: linkBase, attributes: map[string]string{}, comma: ", ", Colon: ": "}
	for _, tag := range append(l.Graph.RDF.Languages(), l.Graph.Language, lang.English, l.Tag) {
		s.attributes[tag] = ` dir="auto"`
		if normal, ok := lang.Normalize(tag); ok {
			s.attributes[tag] = ` lang="` + normal + `"`
			if direction := lang.Direction(normal); direction == "rtl" || l.Direction == "rtl" {
				s.attributes[tag] += ` dir="` + direction + `"`
			}
		}
	}
	if l.Direction == "rtl" {
		s.attributes[""] = ` dir="auto"`
	}
	switch primary, _, _ := strings.Cut(l.Tag, "-"); primary {
	case "ar", "fa", "ur":
		s.comma = "، "
	case "ja", "zh":
		s.comma, s.Colon = "、", "："
	case "fr":
		s.Colon = "\u00a0: "
	}
	return s
}

// Printer collects HTML for one page, a fragment at a time.
type Printer struct {
	*Style
	Linker
	// Near is the vocabulary whose text is being printed, for its relative links and [[names]].
	Near *termgraph.Vocabulary
	buf  []byte
}

// Take returns what was printed since the last call.
func (p *Printer) Take() template.HTML {
	html := template.HTML(p.buf)
	p.buf = p.buf[:0]
	return html
}

// Raw prints markup of the caller's own.
func (p *Printer) Raw(parts ...string) *Printer {
	for _, part := range parts {
		p.buf = append(p.buf, part...)
	}
	return p
}

// Append prints through a function that escapes what it appends.
func (p *Printer) Append(appendHTML func(dst []byte) []byte) *Printer {
	p.buf = appendHTML(p.buf)
	return p
}

// Escaped prints text.
func (p *Printer) Escaped(text string) *Printer {
	p.buf = richtext.AppendEscaped(p.buf, text)
	return p
}

// Comma separates two items of a list.
func (p *Printer) Comma() *Printer { return p.Raw(p.comma) }

// Attributes returns the lang and dir attributes that a text needs on this page, if any.
func (s *Style) Attributes(text locale.Text) string {
	if text.Language == "" && s.Direction == "ltr" {
		return ""
	}
	return s.attributes[text.Language]
}

// Words prints text as it stands, marked with its language if that is not the page's.
func (p *Printer) Words(text locale.Text) *Printer {
	if attributes := p.Attributes(text); attributes != "" {
		return p.Raw("<span", attributes, ">").Escaped(text.Value).Raw("</span>")
	}
	return p.Escaped(text.Value)
}

// Said prints a string of the interface.
func (p *Printer) Said(english string) *Printer { return p.Words(p.Say(english)) }

// Code prints an IRI, a name or a notation.
func (p *Printer) Code(text string) *Printer { return p.Raw("<code>").Escaped(text).Raw("</code>") }

// Badge prints a string of the interface as a small mark after something.
func (p *Printer) Badge(class string, text locale.Text) *Printer {
	return p.Raw(`&nbsp;<small class="badge `, class, `"`, p.Attributes(text), ">").Escaped(text.Value).Raw("</small>")
}

// Term prints a link to a term. Where two terms have one label, its prefixed name follows.
func (p *Printer) Term(term *termgraph.Term) *Printer {
	p.BareTerm(term, "")
	if p.IsAmbiguous(term) {
		p.Raw(` <code class="name">`).Escaped(term.PrefixedName()).Raw("</code>")
	}
	return p
}

// BareTerm prints a link to a term, with an id unless that is empty.
func (p *Printer) BareTerm(term *termgraph.Term, id string) *Printer {
	name := p.Name(term)
	p.Raw(`<a href="`, p.TermHref(term), `"`, p.Attributes(name))
	if id != "" {
		p.Raw(` id="`).Escaped(id).Raw(`"`)
	}
	p.Raw(">")
	if notation := p.Notation(term); notation != "" {
		p.Raw(`<span class="notation">`).Escaped(notation).Raw("</span> ")
	}
	p.Escaped(name.Value).Raw("</a>")
	if term.Deprecated {
		p.Badge("deprecated", p.Say("deprecated"))
	}
	return p
}

// Terms prints links to terms, separated by commas.
func (p *Printer) Terms(terms []*termgraph.Term) *Printer {
	for i, term := range terms {
		if i > 0 {
			p.Comma()
		}
		p.Term(term)
	}
	return p
}

// Link prints a link to an outside address, or only its text if the address is not safe to follow.
func (p *Printer) Link(iri string, text locale.Text) *Printer {
	href, safe := richtext.Href(iri)
	if !safe {
		return p.Words(text)
	}
	return p.Raw(`<a href="`).Escaped(href).Raw(`"`, p.Attributes(text), ">").Escaped(text.Value).Raw("</a>")
}

// Address prints an IRI in full, as a link if it is one.
func (p *Printer) Address(iri string) *Printer { return p.Link(iri, locale.Text{Value: iri}) }

// More prints a link to the rest of a list that was cut short; href may be empty.
func (p *Printer) More(href string, n int) *Printer {
	text := p.Say("and {n} more").Count(n)
	if href == "" {
		return p.Words(text)
	}
	return p.Raw(`<a class="more" href="`, href, `"`, p.Attributes(text), ">").Escaped(text.Value).Raw("</a>")
}

// Prose prints text with its paragraphs, lists and links. Beneath it go the translation of an
// earlier wording, and the source text for readers who ask to see it.
func (p *Printer) Prose(text locale.Text) *Printer {
	p.prose(text, "")
	return p.Provenance(text, (*Printer).prose)
}

// Provenance prints what goes beneath a translated text, by a function that prints one text.
func (p *Printer) Provenance(text locale.Text, printText func(p *Printer, text locale.Text, class string)) *Printer {
	if text.Original != "" && text.Original != text.Value {
		printText(p, locale.Text{Value: text.Original, Datatype: text.Datatype, Language: p.Graph.Language}, "original")
	}
	if text.Earlier != "" {
		p.Raw(`<div class="outdated"><small>`).Said("Translation of an earlier wording").Raw("</small>")
		printText(p, locale.Text{Value: text.Earlier, Datatype: text.Datatype}, "earlier")
		p.Raw("</div>")
	}
	return p
}

// Links says where the links in a literal lead.
func (p *Printer) Links() richtext.Links {
	links := richtext.Links{Base: p.linkBase, Term: p.findTerm}
	if links.Base == "" && p.Near != nil {
		links.Base = p.Near.Namespace
	}
	return links
}

func (p *Printer) findTerm(name string) (string, bool) {
	near := ""
	if p.Near != nil {
		near = p.Near.Namespace
	}
	if term := p.Graph.Find(name, near); term != nil {
		return p.TermHref(term), true
	}
	return "", false
}

func (p *Printer) prose(text locale.Text, class string) {
	wrapped := p.open(text, class)
	p.buf, _ = richtext.AppendLiteral(p.buf, text.Value, text.Datatype, p.Links())
	if wrapped {
		p.Raw("</div>")
	}
}

// verbatim prints text in which no character is markup.
func (p *Printer) verbatim(text locale.Text, class string) {
	wrapped := p.open(text, class)
	if value := strings.TrimSpace(text.Value); strings.Contains(value, "\n") && text.Datatype != "" {
		p.Raw("<pre>").Escaped(value).Raw("</pre>")
	} else {
		p.Escaped(value)
	}
	if wrapped {
		p.Raw("</div>")
	}
}

// open starts a block for text that needs a class or a language, and reports whether it did.
func (p *Printer) open(text locale.Text, class string) bool {
	attributes := p.Attributes(text)
	if class != "" {
		attributes += ` class="` + class + `"`
	}
	if attributes != "" {
		p.Raw("<div", attributes, ">")
	}
	return attributes != ""
}

// isMarkedUp reports whether text of a datatype may hold markup and links.
func isMarkedUp(datatype string) bool {
	switch datatype {
	case "", rdf.XSD + "string", rdf.XSD + "anyURI", rdf.RDF + "HTML", rdf.RDF + "XMLLiteral", rdf.RDF + "PlainLiteral", rdf.RDFS + "Literal":
		return true
	}
	return false
}
