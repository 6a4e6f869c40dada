package dchtml

import (
	"net/url"
	"regexp"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/valuescheme"
)

// check reports what is wrong with a statement's place, language and value.
func (r *reader) check(e element, s Statement) {
	if e.inBody {
		r.report(e, diag.Warningf(e.Position, "record-outside-head", "%s is in the page's body", s.Name).
			WithHint("move it into <head>, where other software looks for it"))
	}
	if s.Language != "" && !valuescheme.IsLanguageTag(s.Language) {
		r.report(e, diag.Errorf(e.Position, "record-language-invalid", "%q is not a language tag", s.Language).
			WithHint(languageHint))
	}
	switch {
	case s.isEmpty():
		attribute := "content"
		if s.IsLink {
			attribute = "href"
		}
		r.report(e, diag.Errorf(e.Position, "record-value-empty", "%s has no value", s.Name).
			WithHint("fill in its %s attribute, or remove the element", attribute))
	case s.hasBrokenAddress():
		r.report(e, diag.Errorf(e.Position, "record-value-invalid", "%q is not an address", s.Value).
			WithHint(`mend the href, or give text as <meta name="%s" content="...">`, s.Name))
	case s.Scheme.IsVocabulary:
		r.checkMember(e, s)
	}
	if isValid, hint := syntaxOf(s.Scheme.IRI); isValid != nil && !s.isEmpty() && !isValid(s.Value) {
		r.report(e, breaksScheme(e, s).WithHint("%s", hint))
	}
}

func (s Statement) isEmpty() bool { return strings.TrimSpace(s.Value) == "" }

func (s Statement) hasBrokenAddress() bool {
	if !s.IsLink {
		return false
	}
	_, err := url.Parse(s.Value)
	return err != nil
}

func breaksScheme(e element, s Statement) diag.Problem {
	return diag.Errorf(e.Position, "record-value-invalid", "%q is not a value of %s", s.Value, s.Scheme.Name)
}

const languageHint = "write a tag such as en, en-GB or zh-Hant"

var threeLetters = regexp.MustCompile(`^[A-Za-z]{3}$`)

// syntaxOf returns the test of a scheme's values with a hint for those that fail it, or nil.
func syntaxOf(scheme string) (isValid func(string) bool, hint string) {
	switch strings.TrimPrefix(scheme, rdf.DCTerms) {
	case "W3CDTF":
		return valuescheme.IsW3CDTF, "write a real date as 2019, 2019-11 or 2019-11-05, or with a time and zone as 2019-11-05T14:30Z"
	case "URI":
		return valuescheme.IsURI, "start with a scheme such as https: or urn:, and percent-encode spaces and characters outside ASCII"
	case "IMT":
		return valuescheme.IsMediaType, "write a media type such as text/html or application/pdf"
	case "RFC1766", "RFC3066", "RFC4646", "RFC5646":
		return valuescheme.IsLanguageTag, languageHint
	case "ISO639-2", "ISO639-3":
		return threeLetters.MatchString, "write a code of three letters, such as eng; for a tag such as en, the scheme is DCTERMS.RFC5646"
	}
	return nil, ""
}

// checkMember holds a value against its vocabulary, where the members of that are known.
func (r *reader) checkMember(e element, s Statement) {
	scheme, _ := find(r.terms.schemes, rdf.DCTerms, strings.TrimPrefix(s.Scheme.IRI, rdf.DCTerms))
	if len(scheme.members) == 0 {
		return
	}
	for _, member := range scheme.members {
		if s.Value == member.name || s.Value == member.label || s.Value == member.iri {
			return
		}
	}
	if member, found := findLoosely(scheme.members, s.Value); found {
		r.report(e, diag.Warningf(e.Position, "record-value-inexact", "%q is not spelt as in %s", s.Value, s.Scheme.Name).
			WithHint("write %s", member.name))
		return
	}
	problem := breaksScheme(e, s).WithHint("use one of %s", strings.Join(namesOf(scheme.members), ", "))
	if nearest, found := diag.Nearest(s.Value, namesOf(scheme.members)); found {
		problem = problem.WithHint("did you mean %s?", nearest)
	}
	r.report(e, problem)
}
