package jsonld

import (
	"math/bits"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// definitionCost is what a definition counts for against the limit on expansion, beside its IRI.
const definitionCost = 32

// container is a set of the keywords that say how a property's values are arranged.
type container uint8

const (
	inList container = 1 << iota
	inSet
	inGraph
	byIndex
	byLanguage
	byID
	byType
)

var containers = map[string]container{
	"@list": inList, "@set": inSet, "@graph": inGraph, "@index": byIndex, "@language": byLanguage, "@id": byID, "@type": byType,
}

// term is a term definition.
type term struct {
	iri         string // or a keyword, a blank node, or ignored
	coercion    string // a datatype, @id, @vocab, @json, @none or ""
	language    string
	index       string // the property that the keys of an index stand for
	scoped      *value
	container   container
	hasLanguage bool
	reverse     bool
	prefix      bool
	protected   bool
}

// definer defines the terms of one local context, each after those that it depends on.
type definer struct {
	*reader
	context   *context
	waiting   map[string]*value // a term that is being defined maps to nil
	protected bool
	from      origin
	depth     int
}

func (r *reader) defineTerms(c *context, local *value, from origin) {
	d := &definer{reader: r, context: c, waiting: map[string]*value{}, protected: r.flag(local.get("@protected"), false), from: from}
	for i := range local.items {
		d.waiting[local.items[i].key] = &local.items[i]
	}
	for _, setting := range [...]string{"@base", "@direction", "@import", "@language", "@propagate", "@protected", "@version", "@vocab"} {
		delete(d.waiting, setting)
	}
	for i := range local.items {
		d.define(local.items[i].key, &local.items[i])
	}
}

// define is the Create Term Definition algorithm. It does nothing for a term that is not waiting.
func (d *definer) define(name string, user *value) {
	definition, waits := d.waiting[name]
	if !waits {
		return
	}
	if definition == nil {
		d.invalid(user, "the term "+source.Quote(name)+" is defined by way of itself")
	}
	d.waiting[name] = nil
	defer delete(d.waiting, name)
	if name == "" || keywords[name] && !isTypeSetting(definition) {
		d.invalid(definition, source.Quote(name)+" cannot be defined as a term")
	}
	if looksLikeKeyword(name) && name != "@type" {
		return
	}
	for _, id := range []*value{definition, definition.get("@id"), definition.get("@reverse")} {
		if id != nil && looksLikeKeyword(id.text) && !keywords[id.text] { // kept for later versions of JSON-LD
			return
		}
	}
	d.depth++
	d.CheckDepth(definition.offset, d.depth)
	previous := d.context.term(name)
	d.context.terms[name] = noTerm
	t := d.read(name, definition)
	d.depth--
	d.Expand(definition.offset, definitionCost+len(t.iri))
	if previous.protected && d.from != propertyScoped {
		if !sameDefinition(*t, *previous) {
			d.invalid(definition, "the term "+source.Quote(name)+" is protected, and cannot be redefined")
		}
		t = previous
	}
	d.context.terms[name] = t
	d.context.protected = d.context.protected || t.protected
	if t.prefix {
		d.declare(name, t.iri)
	}
}

// isTypeSetting reports whether a definition is the only sort that a keyword may have.
func isTypeSetting(definition *value) bool {
	for _, m := range definition.items {
		if m.key != "@protected" && (m.key != "@container" || m.text != "@set") {
			return false
		}
	}
	return definition.key == "@type" && len(definition.items) > 0
}

func sameDefinition(a, b term) bool {
	if a.scoped != nil && b.scoped != nil && canonical(a.scoped) == canonical(b.scoped) {
		a.scoped = b.scoped
	}
	a.protected = b.protected
	return a == b
}

// expandAfterDefining expands a name that may use terms which are still waiting.
func (d *definer) expandAfterDefining(name string, user *value) string {
	if !looksLikeKeyword(name) {
		d.define(name, user)
	}
	if prefix, suffix, found := strings.Cut(name, ":"); found && prefix != "_" && !strings.HasPrefix(suffix, "//") {
		d.define(prefix, user)
	}
	return d.expand(d.context, name, true, user.offset)
}

func (d *definer) read(name string, definition *value) *term {
	t := &term{protected: d.flag(definition.get("@protected"), d.protected)}
	id := definition
	if d.require(definition, text, object, null); definition.kind == object {
		id = definition.get("@id")
	}
	if reverse := definition.get("@reverse"); reverse != nil {
		if id != nil || definition.get("@nest") != nil {
			d.invalid(reverse, "a reverse property takes no @id or @nest")
		}
		d.require(reverse, text)
		id, t.reverse = reverse, true
	}
	t.iri = d.mapping(name, id, definition)
	t.prefix = definition.kind == text && !strings.ContainsAny(name, ":/") && (endsWithDelimiter(t.iri) || isBlank(t.iri))
	for i := range definition.items {
		d.setting(t, name, &definition.items[i])
	}
	if t.container&byType != 0 && t.coercion == "" {
		t.coercion = "@id"
	}
	switch {
	case t.container&byType != 0 && t.coercion != "@id" && t.coercion != "@vocab":
		d.invalid(definition, "a @type container needs the type @id or @vocab")
	case t.reverse && (t.container&^(inSet|byIndex) != 0 || keywords[t.iri]):
		d.invalid(definition, "a reverse property needs an IRI, and no container but @set or @index")
	case t.index != "" && t.container&byIndex == 0:
		d.invalid(definition, "@index needs an @index container")
	}
	return t
}

// mapping returns what a term stands for.
func (d *definer) mapping(name string, id, definition *value) string {
	if id != nil {
		if d.require(id, text, null); id.kind == null {
			return ignored
		}
	}
	// A name that looks like an IRI can only stand for that IRI.
	itself := func() string {
		prefix, suffix, _ := strings.Cut(name, ":")
		if prefix == name || prefix == "" || strings.HasPrefix(suffix, "//") {
			return d.expand(d.context, name, true, definition.offset)
		}
		if d.define(prefix, definition); isIRIOrBlank(d.context.term(prefix).iri) {
			return d.context.term(prefix).iri + suffix
		}
		return name
	}
	var iri string
	if id == nil || id.text == name {
		iri = itself()
	} else if iri = d.expandAfterDefining(id.text, id); iri != ignored && looksLikeIRI(name) && iri != itself() {
		d.invalid(id, "the term "+source.Quote(name)+" looks like an IRI, and cannot stand for another")
	}
	if iri == "@context" || !isIRIOrBlank(iri) && !looksLikeKeyword(iri) {
		d.invalid(definition, "the term "+source.Quote(name)+" does not stand for an IRI")
	}
	return iri
}

func looksLikeIRI(name string) bool {
	return strings.Contains(name, "/") || len(name) > 2 && strings.Contains(name[1:len(name)-1], ":")
}

func (d *definer) setting(t *term, name string, m *value) {
	switch m.key {
	case "@id", "@reverse", "@protected":
	case "@type":
		d.require(m, text)
		switch t.coercion = d.expandAfterDefining(m.text, m); t.coercion {
		case "@id", "@vocab", "@json", "@none":
		default:
			if rdf.SchemeLength(t.coercion) == 0 {
				d.invalid(m, "the type "+source.Quote(m.text)+" is not an IRI, @id, @vocab, @json or @none")
			}
		}
	case "@container":
		t.container = d.container(m)
	case "@index":
		if d.require(m, text); looksLikeKeyword(m.text) {
			d.invalid(m, "@index must name a property")
		}
		t.index = m.text
	case "@context":
		t.scoped = m
	case "@language":
		t.language, t.hasLanguage = d.language(m), true
	case "@direction":
		d.direction(m)
	case "@nest":
		if d.require(m, text); keywords[m.text] && m.text != "@nest" {
			d.invalid(m, "@nest must name a term, or be @nest")
		}
	case "@prefix":
		if t.prefix = d.flag(m, false); strings.ContainsAny(name, ":/") || t.prefix && keywords[t.iri] {
			d.invalid(m, source.Quote(name)+" cannot be a prefix")
		}
		t.prefix = t.prefix && t.iri != ignored
	default:
		d.invalid(m, "a term's definition cannot have "+source.Quote(m.key))
	}
}

func (d *definer) container(m *value) container {
	var set container
	for _, item := range m.each() {
		if containers[item.text] == 0 && item.kind != null {
			d.invalid(&item, source.Quote(item.text)+" is not a container")
		}
		set |= containers[item.text]
	}
	rest := set &^ inSet
	if set == inList|inSet || bits.OnesCount8(uint8(rest)) > 1 && rest != inGraph|byID && rest != inGraph|byIndex {
		d.invalid(m, "these containers do not go together")
	}
	return set
}
