package jsonld

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// context is an active context. It holds only the terms that it adds to its parent's, so a small
// scoped context beside a large one costs little.
type context struct {
	terms     map[string]*term
	parent    *context
	previous  *context // what nested nodes go back to, if this one does not propagate
	depth     int
	base      string
	vocab     string
	language  string
	protected bool // some term is
}

// noTerm stands for a key that has no definition.
var noTerm = &term{}

func (c *context) term(name string) *term {
	for ; c != nil; c = c.parent {
		if t, found := c.terms[name]; found {
			return t
		}
	}
	return noTerm
}

// origin is what brings a context into force.
type origin uint8

const (
	embedded       origin = iota
	propertyScoped        // it may redefine protected terms
	typeScoped            // it does not propagate
)

// application is a context applied to another, whose result is worked out once.
type application struct {
	active *context
	local  *value
	url    string // in place of local, since each node of an array may name the same URL
	origin origin
}

// apply is the Context Processing algorithm.
func (r *reader) apply(active *context, local *value, from origin) *context {
	if local == nil {
		return active
	}
	key := application{active: active, local: local, origin: from}
	if local.kind == text {
		key.local, key.url = nil, local.text
	}
	if result, known := r.applied[key]; known {
		return result
	}
	result := *active
	result.terms, result.parent, result.depth = map[string]*term{}, active, active.depth+1
	r.CheckDepth(local.offset, result.depth)
	propagate := from != typeScoped
	if flag := local.get("@propagate"); flag != nil {
		propagate = flag.text == "true"
	}
	r.merge(&result, local, from, nil)
	if !propagate && result.previous == nil {
		result.previous = active
	}
	r.applied[key] = &result
	return &result
}

// merge adds a local context to one being built. chain is the remote contexts that led to it.
func (r *reader) merge(c *context, local *value, from origin, chain []string) {
	for _, item := range local.each() {
		r.Expand(item.offset, definitionCost)
		switch item.kind {
		case null:
			if c.protected && from != propertyScoped {
				r.invalid(&item, "a null context may not clear protected terms")
			}
			*c = context{terms: map[string]*term{}, base: r.Base, depth: c.depth}
		case text:
			url := r.contextURL(item.text, chain)
			if slices.Contains(chain, url) {
				r.invalid(&item, "the context "+source.Quote(url)+" includes itself")
			}
			r.merge(c, r.load(url, item.offset), from, append(slices.Clip(chain), url))
		case object:
			r.mergeObject(c, &item, from, chain)
		default:
			r.invalid(&item, "a context must be an object, a URL or null")
		}
	}
}

func (r *reader) contextURL(reference string, chain []string) string {
	base := r.Base
	if len(chain) > 0 {
		base = chain[len(chain)-1]
	}
	if base == "" {
		return reference
	}
	return rdf.Resolve(base, reference)
}

func (r *reader) mergeObject(c *context, local *value, from origin, chain []string) {
	if url := local.get("@import"); url != nil {
		r.require(url, text)
		imported := r.load(r.contextURL(url.text, chain), url.offset)
		if imported.kind != object || imported.get("@import") != nil {
			r.invalid(url, "an imported context must be one object, with no @import of its own")
		}
		local = &value{kind: object, items: slices.Concat(imported.items, local.items)}
	}
	if version := local.get("@version"); version != nil && (version.kind != number || version.text != "1.1") {
		r.invalid(version, "@version must be the number 1.1")
	}
	if base := local.get("@base"); base != nil && len(chain) == 0 {
		if r.require(base, text, null); base.kind == null {
			c.base = ""
		} else {
			c.base = r.Resolve(base.offset, c.base, r.CheckIRI(base.offset, base.text))
		}
	}
	if vocab := local.get("@vocab"); vocab != nil {
		if r.require(vocab, text, null); vocab.kind == null {
			c.vocab = ""
		} else {
			c.vocab = r.absolute(c, r.expand(c, vocab.text, true, vocab.offset), vocab.offset)
		}
	}
	if language := local.get("@language"); language != nil {
		c.language = r.language(language)
	}
	r.direction(local.get("@direction"))
	r.flag(local.get("@propagate"), true)
	r.defineTerms(c, local, from)
}

// expand is the IRI Expansion algorithm, but for the base, which [reader.absolute] applies. A
// term that is defined as nothing, and an unknown keyword, give ignored.
func (r *reader) expand(c *context, name string, vocab bool, offset int) string {
	if looksLikeKeyword(name) {
		if keywords[name] {
			return name
		}
		return ignored
	}
	if t := c.term(name); t != noTerm && (vocab || keywords[t.iri]) {
		r.UseNamespace(offset, t.iri)
		return t.iri
	}
	if prefix, suffix, found := strings.Cut(name, ":"); found && prefix != "" {
		if prefix == "_" || strings.HasPrefix(suffix, "//") {
			return name
		}
		if t := c.term(prefix); t.prefix {
			r.UseNamespace(offset, t.iri)
			return t.iri + suffix
		}
		if rdf.SchemeLength(name) > 0 {
			return name
		}
	}
	if !vocab {
		return name
	}
	r.UseNamespace(offset, c.vocab)
	return c.vocab + name
}

// absolute resolves what [reader.expand] has left relative.
func (r *reader) absolute(c *context, iri string, offset int) string {
	if isBlank(iri) {
		return iri
	}
	return r.Resolve(offset, c.base, r.CheckIRI(offset, iri))
}

// ignored is the expansion of a name that means nothing. No name expands to it otherwise.
const ignored = "@ignored"

var keywords = map[string]bool{
	"@base": true, "@container": true, "@context": true, "@direction": true, "@graph": true, "@id": true,
	"@import": true, "@included": true, "@index": true, "@json": true, "@language": true, "@list": true,
	"@nest": true, "@none": true, "@prefix": true, "@propagate": true, "@protected": true, "@reverse": true,
	"@set": true, "@type": true, "@value": true, "@version": true, "@vocab": true,
}

func looksLikeKeyword(name string) bool {
	return len(name) > 1 && name[0] == '@' && !strings.ContainsFunc(name[1:], func(r rune) bool { return r|0x20 < 'a' || r|0x20 > 'z' })
}

func isBlank(name string) bool { return strings.HasPrefix(name, "_:") }

func isIRIOrBlank(name string) bool { return rdf.SchemeLength(name) > 0 || isBlank(name) }
