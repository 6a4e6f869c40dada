package dchtml

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// property starts the statement that a name makes. It reports false for a name that is no part
// of the record, such as "viewport" or "stylesheet".
func (r *reader) property(e element, name string) (Statement, bool) {
	if _, declares := declaredPrefix(name); declares || e.tag == "base" {
		return Statement{}, false
	}
	namespace, local, prefixed := r.split(e, r.withDot(e, name))
	switch {
	case !prefixed:
		return Statement{}, false
	case namespace == "":
		return Statement{Name: name}, true
	case !isDCMI(namespace):
		return Statement{Name: name, Property: namespace + escapeAddress(local)}, true
	}
	local, refinement, isRefined := strings.Cut(local, ".")
	t, found := find(r.terms.properties, namespace, local)
	if !found {
		r.report(e, diag.Errorf(e.Position, "record-term-unknown", "%s is not a Dublin Core property", name).
			WithHint("%s", suggest(r.terms.properties, namespace, local)))
		return Statement{Name: name}, true
	}
	if isRefined {
		t = r.refine(e, t, refinement)
	}
	return Statement{Name: t.htmlName(), Property: t.iri}, true
}

// withDot mends "dc:title", a habit from XML that would otherwise be passed over in silence.
func (r *reader) withDot(e element, name string) string {
	prefix, local, hasColon := strings.Cut(name, ":")
	_, isUsual := dcmiPrefixes().Namespace(strings.ToLower(prefix))
	if !hasColon || !isUsual && !isDCMI(r.namespaces[strings.ToLower(prefix)]) {
		return name
	}
	r.report(e, diag.Warningf(e.Position, "record-name-colon", "%s has a colon after its prefix", name).
		WithHint("write %s.%s", prefix, local))
	return prefix + "." + local
}

// refine reads the last part of a legacy name such as "DC.Date.modified". One that DCMI does not
// define leaves the broader property, which still holds.
func (r *reader) refine(e element, broader term, name string) term {
	var refinements []term
	for _, t := range r.terms.properties {
		if slices.Contains(t.parents, broader.name) {
			refinements = append(refinements, t)
		}
	}
	if t, found := find(refinements, rdf.DCTerms, name); found {
		return t
	}
	problem := diag.Warningf(e.Position, "record-refinement-unknown", "%q is not a refinement of %s, and is ignored", name, broader.htmlName()).
		WithHint("write plain %s, or a property of another schema", broader.htmlName())
	if nearest, found := diag.Nearest(name, namesOf(refinements)); found {
		problem = problem.WithHint("did you mean DCTERMS.%s?", nearest)
	}
	r.report(e, problem)
	return broader
}

// scheme reads the scheme of a statement's element.
func (r *reader) scheme(e element, s Statement) Scheme {
	name := e.value("scheme")
	if name == "" {
		return Scheme{}
	}
	namespace, local, prefixed := r.split(e, r.withDot(e, name))
	if !prefixed {
		return r.bareScheme(e, s, name)
	}
	if namespace == "" {
		return Scheme{Name: name}
	}
	if !isDCMI(namespace) {
		return Scheme{Name: name, IRI: namespace + escapeAddress(local)}
	}
	t, found := find(r.terms.schemes, namespace, local)
	if !found {
		r.report(e, diag.Errorf(e.Position, "record-scheme-unknown", "%s is not a Dublin Core encoding scheme", name).
			WithHint("%s", suggest(r.terms.schemes, namespace, local)))
		return Scheme{Name: name}
	}
	return t.asScheme()
}

// bareScheme reads a scheme without a prefix: DCMI's in the legacy form, or someone else's.
func (r *reader) bareScheme(e element, s Statement, name string) Scheme {
	if t, found := findLoosely(r.terms.schemes, strings.TrimPrefix(name, rdf.DCTerms)); found {
		return t.asScheme()
	}
	// Other schemas have their own conventions, so only Dublin Core's properties are held to it.
	if _, _, isDublinCore := dcmiPrefixes().Split(s.Property); isDublinCore {
		hint := "give a scheme from elsewhere a prefix, and declare that"
		// Any short acronym is near to another.
		if nearest, found := diag.Nearest(name, namesOf(r.terms.schemes)); found && len(name) > 4 {
			hint += "; DCMI's nearest is DCTERMS." + nearest
		}
		r.report(e, diag.Warningf(e.Position, "record-scheme-unchecked", "%s is not a Dublin Core encoding scheme, so the value is not checked", name).
			WithHint("%s", hint))
	}
	return Scheme{Name: name}
}

func (t term) asScheme() Scheme {
	return Scheme{Name: t.htmlName(), IRI: t.iri, IsVocabulary: t.isVocabulary}
}

// suggest returns a hint for a name that the namespace lacks. The right term may be in another
// namespace, or the name may be its label.
func suggest(among []term, namespace, name string) string {
	t, found := findLoosely(among, name)
	if !found {
		nearest, _ := diag.Nearest(name, namesOf(among))
		t, found = findLoosely(among, nearest)
	}
	if !found {
		return "use a name from DCMI Metadata Terms, or the declared prefix of another schema"
	}
	if namesake, found := find(among, namespace, t.name); found {
		t = namesake
	}
	return "did you mean " + t.htmlName() + "?"
}
