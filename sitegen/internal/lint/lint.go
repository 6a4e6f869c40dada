// Package lint finds what is wrong with a publication that can be built all the same.
//
// Each rule is a row of one table, and reports warnings under its own code. A rule speaks only
// where the input proves a fault: of another vocabulary's terms it knows nothing, unless that is
// one of the few in standard.go. A fault that is repeated by its nature, such as a misspelt
// predicate, is one finding. Earlier releases are frozen, and so are not checked. The work of
// every rule grows in step with the input.
package lint

import (
	"fmt"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
)

type rule struct {
	code    string
	summary string
	run     func(*checker)
}

var rules = []rule{
	{"undefined-term", "A term of the project's own namespace is used but not defined.", (*checker).undefinedTerms},
	{"misspelt-term", "RDF, RDFS, OWL, SKOS, XSD or Dublin Core has no such term.", (*checker).misspeltTerms},
	{"misspelt-namespace", "A namespace is nearly that of RDF, RDFS, OWL, SKOS, XSD or Dublin Core.", (*checker).misspeltNamespaces},
	{"missing-label", "A term has no label.", (*checker).missingLabels},
	{"missing-definition", "A class, property or datatype has no definition.", (*checker).missingDefinitions},
	{"duplicate-label", "Two terms of one kind and vocabulary have the same label.", (*checker).duplicateLabels},
	{"hierarchy-cycle", "A term is its own ancestor.", (*checker).cycles},
	{"hierarchy-lost", "Every link of a hierarchy has gone since the last release.", (*checker).lostHierarchies},
	{"wrong-kind", "A link joins the wrong kinds of term.", (*checker).wrongKinds},
	{"inverse-mismatch", "A property's domain disagrees with the range of its inverse.", (*checker).inverseMismatches},
	{"rests-on-deprecated", "A current term rests on a deprecated one.", (*checker).deprecatedSupports},
	{"skos-kind-clash", "A resource is more than one of concept, scheme and collection.", (*checker).skosKinds},
	{"skos-label-clash", "One text is more than one of preferred, alternative and hidden label.", (*checker).skosLabels},
	{"skos-preferred-labels", "A resource has two preferred labels in one language.", (*checker).skosPreferredLabels},
	{"skos-related-ancestor", "A concept is related to one of its ancestors.", (*checker).skosRelatedAncestors},
	{"skos-match-clash", "An exact match is also a broader, narrower or related match.", (*checker).skosMatches},
	{"minimum-above-maximum", "A shape has a minimum above its maximum.", (*checker).minimumsAboveMaximums},
	{"missing-shape", "Values must fit a shape that does not exist.", (*checker).missingShapes},
	{"bad-date", "A date is ill-formed, or is no day of the calendar.", (*checker).badDates},
	{"stale-date", "A date of modification is earlier than a date of issue.", (*checker).staleDates},
	{"bad-language-tag", "A language tag is ill-formed.", (*checker).badLanguageTags},
	{"garbled-text", "Text was once read in the wrong encoding.", (*checker).garbledTexts},
	{"relative-link", "A link in a term's text is relative to an unknown site.", (*checker).relativeLinks},
	{"translation-outdated", "A translation was made from an earlier wording.", (*checker).outdatedTranslations},
	{"translation-lost-link", "A translation lacks a link that its source text has.", (*checker).lostLinks},
	{"dead-link", "A link in a page leads nowhere.", (*checker).deadLinks},
}

// Summaries says in a sentence what each code of this package means.
func Summaries() map[string]string {
	summaries := map[string]string{
		unknownWaiver: "A waiver names a code that no warning has.",
		unusedWaiver:  "A waiver matches no finding.",
	}
	for _, r := range rules {
		summaries[r.code] = r.summary
	}
	return summaries
}

// Check runs every rule, and returns the findings together with the problems of earlier stages,
// less those that the project waives. The function says whether the site has a file.
func Check(pub *publication.Publication, earlier diag.List, exists func(path string) bool) diag.List {
	c := &checker{Graph: pub.Graph, pub: pub, exists: exists, standard: newStandard()}
	c.findings.Add(earlier...)
	c.uses, c.entries = c.findUses(), pub.Translations.Entries()
	for _, r := range rules {
		c.code = r.code
		r.run(c)
	}
	kept, unused := applyWaivers(c.findings, pub)
	return append(kept, unused...).Sorted()
}

// checker is one run of the rules.
type checker struct {
	*termgraph.Graph
	pub      *publication.Publication
	exists   func(path string) bool
	standard standard
	uses     []use
	entries  []translation.Entry

	code     string // of the rule that is running
	findings diag.List
	compared int // how many names have been tried as what was meant
}

// mayCompare reports whether some names may be searched for the one that was meant. A project with a great many
// slips gets that hint for the first of them only.
func (c *checker) mayCompare(names int) bool {
	const least, perTerm = 300_000, 20
	c.compared += names
	return c.compared <= least+perTerm*len(c.Terms)
}

// report adds a finding of the running rule. Its message begins with the term that a waiver names.
func (c *checker) report(at diag.Position, term rdf.ID, message, hint string) {
	c.findings.Add(diag.Problem{
		Position: at, Severity: diag.Warning, Code: c.code, Message: message, Hint: hint, Term: c.RDF.Value(term),
	})
}

// reportOn adds a finding on a statement; the message goes on from the name of its subject.
func (c *checker) reportOn(t rdf.Triple, hint, format string, args ...any) {
	owner := c.owner(t.S)
	c.report(c.RDF.Position(t), owner, c.name(owner)+" "+fmt.Sprintf(format, args...), hint)
}

// owner returns the named subject whose description holds a blank node, if one is near.
func (c *checker) owner(id rdf.ID) rdf.ID {
	const maxSteps = 20
	for step := 0; step < maxSteps && c.RDF.Kind(id) == rdf.Blank && len(c.RDF.Mentions(id)) > 0; step++ {
		id = c.RDF.Mentions(id)[0].S
	}
	return id
}

func (c *checker) name(id rdf.ID) string {
	iri := c.RDF.Value(id)
	switch c.RDF.Kind(id) {
	case rdf.Blank:
		return "an unnamed node"
	case rdf.Literal:
		return quote(iri)
	}
	if name := c.Abbreviate(iri); name != iri {
		return name
	}
	return "<" + iri + ">"
}

// ownTerms returns the project's own terms, a vocabulary at a time.
func (c *checker) ownTerms() []*termgraph.Term {
	var terms []*termgraph.Term
	for _, v := range c.Own() {
		terms = append(terms, v.Terms...)
	}
	return terms
}

func (c *checker) isOwn(id rdf.ID) bool {
	return c.Term(id) != nil && !c.Term(id).Vocabulary.Foreign
}
