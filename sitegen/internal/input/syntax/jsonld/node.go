package jsonld

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// node adds the statements of a node object, and returns its subject.
func (r *reader) node(f *fields, at place) rdf.ID {
	subject := at.id
	if id := f.get("@id"); id != nil && r.has(id, text) {
		if subject = r.resource(f.context, id.text, false, id.offset); subject == rdf.None {
			return rdf.None
		}
	}
	subject = r.orBlank(subject)
	for _, e := range f.entries {
		switch e.iri {
		case "@id", "@index":
		case "@type":
			for _, class := range e.each() {
				if r.has(&class, text) {
					r.addType(subject, r.resource(f.typeContext, class.text, true, class.offset), at.graph, class.offset)
				}
			}
		case "@graph":
			r.element(nil, e.context, place{free: true, graph: subject}, e.value)
		case "@included":
			for _, included := range r.element(nil, e.context, place{graph: at.graph}, e.value) {
				r.isNode(included, "@included")
			}
		case "@reverse":
			r.reverseMap(subject, e, at.graph)
		default:
			r.property(subject, e, at.graph, false)
		}
	}
	return subject
}

func (r *reader) addType(subject, class, graph rdf.ID, offset int) {
	if class != rdf.None {
		r.Builder.AddQuad(subject, r.known(rdf.Type), class, graph, r.Line(offset))
	}
}

// isNode reports whether a result can be a subject, and an error if it cannot.
func (r *reader) isNode(v result, holder string) bool {
	if v.list || r.Builder.Kind(v.id) == rdf.Literal {
		r.Error(v.offset, invalid(holder+" holds nodes, not values or lists"))
		return false
	}
	return true
}

func (r *reader) reverseMap(subject rdf.ID, e entry, graph rdf.ID) {
	if !r.has(e.value, object) {
		return
	}
	for _, inner := range r.fields(e.context, place{fromMap: true}, e.value).entries {
		if keywords[inner.iri] {
			r.Error(inner.offset, invalid("@reverse holds properties, not "+inner.iri))
		} else {
			r.property(subject, inner, graph, true)
		}
	}
}

func (r *reader) property(subject rdf.ID, e entry, graph rdf.ID, reverse bool) {
	if keywords[e.iri] {
		r.dropped(e.offset, e.iri+" means nothing on a node", "move it to the @context, or to a value")
		return
	}
	t, predicate := e.context.term(e.key), r.iri(e.iri, e.offset)
	for _, v := range r.values(e.context, t, place{key: e.key, graph: graph}, e.value) {
		if reverse == t.reverse {
			r.Builder.AddQuad(subject, predicate, v.id, graph, r.Line(v.offset))
		} else if r.isNode(v, "a reverse property") {
			r.Builder.AddQuad(v.id, predicate, subject, graph, r.Line(v.offset))
		}
	}
}

// values reads a property's values as its container arranges them.
func (r *reader) values(c *context, t *term, at place, v *value) []result {
	var results []result
	switch {
	case t.coercion == "@json":
		results = appendResult(nil, r.jsonLiteral(v), v.offset)
		if t.container&inList != 0 {
			results[0] = r.list(results, at.graph, v.offset)
		}
	case t.container&byLanguage != 0 && v.kind == object:
		results = r.languageMap(c, v)
	case t.container&(byIndex|byID|byType) != 0 && v.kind == object:
		for i := range v.items {
			results = append(results, r.mapEntry(c, t, at, &v.items[i])...)
		}
	case t.container&inList != 0 && v.kind != null:
		if results = r.listItems(c, at, v); v.kind == array || len(results) != 1 || !results[0].list {
			results = []result{r.list(results, at.graph, v.offset)}
		}
	case t.container&^inSet == inGraph:
		for _, item := range v.each() {
			if item.kind != null {
				name := r.Builder.Blank()
				r.element(nil, c, place{key: at.key, free: true, graph: name}, &item)
				results = appendResult(results, name, item.offset)
			}
		}
	default:
		results = r.element(nil, c, at, v)
	}
	return results
}

func (r *reader) languageMap(c *context, v *value) []result {
	var results []result
	for _, m := range v.items {
		tag := ""
		if m.key != "" && r.expand(c, m.key, true, m.offset) != "@none" {
			tag = r.CheckLanguage(m.offset, m.key)
		}
		for _, item := range m.each() {
			if r.has(&item, text, null) && item.kind == text {
				results = appendResult(results, r.plain(item.text, tag), item.offset)
			}
		}
	}
	return results
}

// mapEntry reads the values under one key of an index, id or type map.
func (r *reader) mapEntry(c *context, t *term, at place, m *value) []result {
	inner, keyed := c, r.expand(c, m.key, true, m.offset) != "@none"
	if t.container&(byID|byType) != 0 && c.previous != nil {
		inner = c.previous
	}
	if t.container&byType != 0 {
		inner = r.apply(inner, inner.term(m.key).scoped, embedded)
	}
	if t.container&byID != 0 && keyed {
		at.id = r.resource(c, m.key, false, m.offset)
	}
	at.fromMap, at.ownName = true, t.container&inGraph != 0
	results := r.element(nil, inner, at, m)
	for _, v := range results {
		switch {
		case !keyed:
		case t.container&byType != 0 && r.isNode(v, "a type map"):
			r.addType(v.id, r.resource(c, m.key, true, m.offset), at.graph, m.offset)
		case t.index != "" && r.isNode(v, "an index by "+source.Quote(t.index)):
			predicate, key := r.resource(c, t.index, true, m.offset), r.scalar(c, t.index, &value{kind: text, text: m.key, offset: m.offset})
			if r.Builder.Kind(predicate) == rdf.IRI && key != rdf.None {
				r.Builder.AddQuad(v.id, predicate, key, at.graph, r.Line(m.offset))
			}
		}
	}
	return results
}
