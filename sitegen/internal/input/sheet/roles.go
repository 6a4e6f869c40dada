package sheet

import (
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// role is what a column is for.
type role uint8

const (
	unread role = iota
	iriRole
	idRole
	nameRole
	labelRole
	altLabelRole
	notationRole
	definitionRole
	commentRole
	noteRole
	scopeNoteRole
	exampleRole
	statusRole
	typeRole
	parentRole
	narrowerRole
	relatedRole
	domainRole
	rangeRole
	linkRole  // another predicate whose values are terms
	otherRole // a predicate whose values are IRIs or text, as they look
)

// roles gives the plain headings and the predicates of each role. A plain heading stands for the first.
var roles = [...]struct{ headings, predicates string }{
	iriRole:        {"URI, IRI, Concept URI, Concept IRI, Term URI, Term IRI", ""},
	idRole:         {"ID, Identifier", ""},
	nameRole:       {"Name, Local name, Term name", ""},
	labelRole:      {"Label, Preferred label, prefLabel, Preferred term, Term", "rdfs:label skos:prefLabel"},
	altLabelRole:   {"Alternative label, Alternative labels, altLabel, Alt labels, Synonym, Synonyms", "skos:altLabel"},
	notationRole:   {"Notation, Code", "skos:notation"},
	definitionRole: {"Definition, Description", "skos:definition"},
	commentRole:    {"Comment, Comments", "rdfs:comment"},
	noteRole:       {"Note, Notes", "skos:note skos:historyNote skos:changeNote skos:editorialNote skos:hiddenLabel"},
	scopeNoteRole:  {"Scope note, Usage note", "skos:scopeNote"},
	exampleRole:    {"Example, Examples", "skos:example"},
	statusRole:     {"Status", "vs:term_status"},
	typeRole:       {"Type", "rdf:type"},
	parentRole:     {"Broader, Parent, Parents, Broader term", "skos:broader rdfs:subClassOf rdfs:subPropertyOf"},
	narrowerRole:   {"Narrower, Narrower term", "skos:narrower"},
	relatedRole:    {"Related, Related term", "skos:related"},
	domainRole:     {"Domain", "rdfs:domain dcam:domainIncludes schema:domainIncludes"},
	rangeRole:      {"Range", "rdfs:range dcam:rangeIncludes schema:rangeIncludes"},
	linkRole: {"", `skos:member skos:inScheme skos:topConceptOf skos:hasTopConcept owl:inverseOf owl:equivalentClass
		owl:equivalentProperty owl:disjointWith dcterms:isReplacedBy dcterms:replaces dcam:memberOf`},
	otherRole: {},
}

var headings, rolesByHeading, rolesByPredicate = func() ([]string, map[string]role, map[string]role) {
	var all []string
	byHeading, byPredicate := map[string]role{}, map[string]role{}
	for i, row := range roles {
		for _, heading := range tablerdf.Split(row.headings, ",") {
			all, byHeading[tablerdf.Fold(heading)] = append(all, heading), role(i)
		}
		for name := range strings.FieldsSeq(row.predicates) {
			byPredicate[tablerdf.UsualIRI(name)] = role(i)
		}
	}
	return all, byHeading, byPredicate
}()

// predicate returns what a plain heading stands for in a row of some kind.
func (r role) predicate(of kind) string {
	switch {
	case r == labelRole && (of == concept || of == collection):
		return rdf.SKOS + "prefLabel"
	case r == parentRole && of == class:
		return rdf.RDFS + "subClassOf"
	case r == parentRole && of == property:
		return rdf.RDFS + "subPropertyOf"
	}
	first, _, _ := strings.Cut(roles[r].predicates, " ")
	return tablerdf.UsualIRI(first)
}

func (r role) isLink() bool { return typeRole <= r && r <= linkRole }

// isTelling reports whether few tables but a vocabulary's have such a column.
func (r role) isTelling() bool {
	return labelRole <= r && r <= definitionRole || r == scopeNoteRole || r == parentRole
}
