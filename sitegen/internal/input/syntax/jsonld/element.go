package jsonld

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// place is where in the document an element stands.
type place struct {
	key     string // the active property
	graph   rdf.ID
	id      rdf.ID // for a node without an @id: its key in a map
	free    bool   // it is the value of no property
	root    bool   // it is the whole document
	fromMap bool
	ownName bool // it goes in a graph of its own, unless it is one
}

// result is the RDF term that an element comes to.
type result struct {
	id     rdf.ID
	offset int
	list   bool
}

// entry is a member of an object, with its key expanded in the context that holds for it.
type entry struct {
	*value
	iri     string
	context *context
}

// fields is an object with its keys expanded, and its @nest members drawn in.
type fields struct {
	entries     []entry
	offset      int
	context     *context
	typeContext *context // from before the types brought their own
}

func (f *fields) get(keyword string) *value {
	for _, e := range f.entries {
		if e.iri == keyword {
			return e.value
		}
	}
	return nil
}

// besides returns a member that means something and is not one of some keywords, or nil.
func (f *fields) besides(allowed ...string) *value {
	for _, e := range f.entries {
		if !slices.Contains(allowed, e.iri) {
			return e.value
		}
	}
	return nil
}

// element is the Expansion algorithm. It adds the statements inside v, and appends what v itself
// comes to: nothing, one term, or several for an array.
func (r *reader) element(results []result, c *context, at place, v *value) []result {
	switch v.kind {
	case null:
		return results
	case array:
		for i := range v.items {
			results = r.element(results, c, at, &v.items[i])
		}
		return results
	case object:
		return r.object(results, at, r.fields(c, at, v))
	}
	if at.free || at.ownName {
		r.droppedValue(v.offset)
		return results
	}
	return appendResult(results, r.scalar(r.apply(c, c.term(at.key).scoped, propertyScoped), at.key, v), v.offset)
}

func appendResult(results []result, id rdf.ID, offset int) []result {
	if id == rdf.None {
		return results
	}
	return append(results, result{id: id, offset: offset})
}

func (r *reader) droppedValue(offset int) {
	r.dropped(offset, "a value or list belongs to no property", "make it the value of a node's property")
}

func (r *reader) fields(c *context, at place, v *value) *fields {
	scoped := c.term(at.key).scoped
	if c.previous != nil && !at.fromMap && !r.keepsContext(c, v) {
		c = c.previous
	}
	c = r.apply(r.apply(c, scoped, propertyScoped), v.get("@context"), embedded)
	f := &fields{offset: v.offset, typeContext: c, entries: make([]entry, 0, len(v.items))}
	var scopedTypes []string
	for i := range v.items {
		if m := &v.items[i]; m.key == "@type" || c.term(m.key).iri == "@type" {
			for _, class := range m.each() {
				if c.term(class.text).scoped != nil {
					scopedTypes = append(scopedTypes, class.text)
				}
			}
		}
	}
	slices.Sort(scopedTypes)
	for _, class := range scopedTypes {
		c = r.apply(c, f.typeContext.term(class).scoped, typeScoped)
	}
	f.context = c
	r.gather(f, c, v)
	return f
}

// keepsContext reports whether an object is a value or a bare reference, and so no new node.
func (r *reader) keepsContext(c *context, v *value) bool {
	return slices.ContainsFunc(v.items, func(m value) bool {
		key := r.expand(c, m.key, true, m.offset)
		return key == "@value" || key == "@id" && len(v.items) == 1
	})
}

func (r *reader) gather(f *fields, c *context, v *value) {
	for i := range v.items {
		m := &v.items[i]
		switch iri := r.expand(c, m.key, true, m.offset); {
		case iri == "@context", iri == ignored && !looksLikeKeyword(m.key): // the context says to ignore it
		case iri == "@nest":
			for _, nested := range m.each() {
				if nested.get("@value") != nil {
					r.Error(nested.offset, invalid("@nest holds properties, not a @value"))
				} else if r.has(&nested, object) {
					r.gather(f, r.apply(c, c.term(m.key).scoped, propertyScoped), &nested)
				}
			}
		case !keywords[iri] && rdf.SchemeLength(iri) == 0:
			r.dropped(m.offset, "the key "+source.Quote(m.key)+" does not stand for an IRI", "define it in the @context, or as null to ignore it")
		case keywords[iri] && iri != "@type" && iri != "@included" && f.get(iri) != nil:
			r.Error(m.offset, invalid(iri+" is given twice"))
		default:
			f.entries = append(f.entries, entry{m, iri, c})
		}
	}
}

func (r *reader) object(results []result, at place, f *fields) []result {
	if index := f.get("@index"); index != nil {
		r.has(index, text)
	}
	list, set := f.get("@list"), f.get("@set")
	if other := f.besides("@index", "@list", "@set"); (list != nil || set != nil) && other != nil || list != nil && set != nil {
		r.Error(f.offset, invalid("a @list or @set takes no other key but @index"))
		return results
	}
	switch isValue := f.get("@value") != nil; {
	case set != nil:
		return r.element(results, f.context, at, set)
	case (isValue || list != nil) && (at.free || at.ownName):
		if isValue {
			r.valueObject(f)
		}
		r.droppedValue(f.offset)
		return results
	case isValue:
		return appendResult(results, r.valueObject(f), f.offset)
	case list != nil:
		return append(results, r.list(r.listItems(f.context, at, list), at.graph, f.offset))
	case len(f.entries) == 1 && f.entries[0].iri == "@language":
		return results
	case at.root && f.besides("@graph") == nil && len(f.entries) > 0:
		return r.element(results, f.context, place{free: true}, f.get("@graph"))
	case at.ownName && (f.get("@graph") == nil || f.besides("@graph", "@id", "@index") != nil):
		name := r.orBlank(at.id)
		r.node(f, place{graph: name})
		return appendResult(results, name, f.offset)
	}
	return appendResult(results, r.node(f, at), f.offset)
}

func (r *reader) orBlank(id rdf.ID) rdf.ID {
	if id == rdf.None {
		return r.Builder.Blank()
	}
	return id
}

// listItems reads the members of a list, in which an array is a list of its own.
func (r *reader) listItems(c *context, at place, v *value) []result {
	at = place{key: at.key, graph: at.graph}
	if v.kind != array {
		return r.element(nil, c, at, v)
	}
	var members []result
	for i := range v.items {
		if item := &v.items[i]; item.kind == array {
			members = append(members, r.list(r.listItems(c, at, item), at.graph, item.offset))
		} else {
			members = r.element(members, c, at, item)
		}
	}
	return members
}

func (r *reader) list(members []result, graph rdf.ID, offset int) result {
	cells := make([]rdf.ID, len(members)+1)
	for i := range members {
		cells[i] = r.Builder.Blank()
	}
	cells[len(members)] = r.known(rdf.Nil)
	for i, member := range members {
		line := r.Line(member.offset)
		r.Builder.AddQuad(cells[i], r.known(rdf.First), member.id, graph, line)
		r.Builder.AddQuad(cells[i], r.known(rdf.Rest), cells[i+1], graph, line)
	}
	return result{id: cells[0], offset: offset, list: true}
}
