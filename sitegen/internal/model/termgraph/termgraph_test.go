package termgraph

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/graphs"
)

const ns = "http://example.org/ns#"

func build(t *testing.T, turtle string, rules ...FieldRule) *Graph {
	t.Helper()
	return Build(graphs.Turtle(t, turtle), Options{Fields: rules})
}

// described spells a term's fields as "key: value, value".
func described(g *Graph, name string) string {
	var lines []string
	for _, field := range g.Describe(g.Find(name, "").ID) {
		var values []string
		for _, value := range field.Values {
			values = append(values, g.Spell(value, func(id rdf.ID) string { return strings.TrimPrefix(g.RDF.Value(id), ns) }))
		}
		lines = append(lines, g.Key(field)+": "+strings.Join(values, ", "))
	}
	return strings.Join(lines, "; ")
}

func names(terms []*Term) string {
	var all []string
	for _, term := range terms {
		all = append(all, term.Name)
	}
	return strings.Join(all, " ")
}

func expect(t *testing.T, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("\n got %v\nwant %v", got, want)
	}
}

func TestALinkStatedFromBothEndsIsOneValue(t *testing.T) {
	g := build(t, `:a a skos:Concept ; skos:narrower :b . :b a skos:Concept ; skos:broader :a, :b .`)
	expect(t, described(g, "a"), "type: Concept; narrower: b")
	expect(t, names(g.Find("b", "").Parents), "a")
	expect(t, names(g.Find("a", "").Children), "b")
}

func TestACommentIsTheDefinitionOnlyWhereThereIsNone(t *testing.T) {
	g := build(t, `:a a owl:Class ; dcterms:description "d" ; rdfs:comment "c" ; dcterms:title "T" .
		:b a owl:Class ; rdfs:comment "c" ; skos:definition "s" ; rdfs:label "L" ; dcterms:title "T" .`)
	expect(t, described(g, "a"), `label: "T"; definition: "c"; comment: "d"; type: Class`)
	expect(t, described(g, "b"), `label: "L"; title: "T"; definition: "s"; comment: "c"; type: Class`)
}

func TestKindsFollowFromStatementsAndUse(t *testing.T) {
	g := build(t, `:p rdfs:domain :C . :C rdfs:label "C" . :c skos:broader :d . :d rdfs:label "d" . :i a :C . :r rdfs:label "r" .
		:t a owl:TransitiveProperty, owl:ObjectProperty .`)
	for name, want := range map[string]string{
		"p": "[property]", "C": "[class]", "c": "[concept]", "d": "[concept]", "i": "[individual]", "r": "[resource]", "t": "[object-property property]",
	} {
		expect(t, g.Find(name, "").Kinds.Keys(), want)
	}
}

func TestExpressionsReadAsInManchesterSyntax(t *testing.T) {
	g := build(t, `:A a owl:Class . :B a owl:Class . :p a owl:ObjectProperty . :C a owl:Class ; owl:equivalentClass [ owl:intersectionOf (
		:A [ owl:onProperty :p ; owl:allValuesFrom [ owl:unionOf (:B [ owl:complementOf :A ]) ] ]
		[ owl:onProperty :p ; owl:maxQualifiedCardinality 2 ; owl:onClass :B ] ) ] .`)
	expect(t, described(g, "C"), "type: Class; equivalent: A and (p only (B or not A)) and (p max 2 B)")
	expect(t, names(g.Find("C", "").Parents), "A")
	expect(t, described(g, "B"), "type: Class; usedBy: C")
}

func TestEachWayToDeprecate(t *testing.T) {
	g := build(t, `:a owl:deprecated true . :b a owl:DeprecatedClass . :c dcterms:isReplacedBy :live . :d a owl:Class .
		:e <http://www.w3.org/2003/06/sw-vocab-status/ns#term_status> "Archaic" .
		:live a owl:Class ; owl:deprecated false ; dcterms:replaces :d, :live .`)
	for _, term := range g.Terms {
		expect(t, fmt.Sprint(term.Name, " ", term.Deprecated), fmt.Sprint(term.Name, " ", term.Name != "live"))
	}
}

func TestAForestReachesALoop(t *testing.T) {
	g := build(t, `:a rdfs:subClassOf :b . :b rdfs:subClassOf :c . :c rdfs:subClassOf :b . :d a owl:Class . :e rdfs:subClassOf :a, :d .`)
	forest := NewForest(g.Terms)
	expect(t, names(forest.Roots), "d b")
	expect(t, len(forest.Order), len(g.Terms))
	expect(t, forest.Parent(g.Find("e", "")).Name, "d")
	expect(t, names(g.Find("e", "").Ancestors(3)), "a d b")
}

func TestAProjectCanExtendTheTable(t *testing.T) {
	const turtle = `:a a skos:Concept ; <urn:x:under> :b ; <urn:x:gloss> "g" ; rdfs:comment "c" . :b a skos:Concept .`
	role := func(predicate, role string) FieldRule { return FieldRule{Predicates: []string{predicate}, Role: role} }
	g := build(t, turtle, role("urn:x:under", "broader"), role("urn:x:gloss", "definition"), role("rdfs:comment", "editorialNote"))
	expect(t, described(g, "a"), `definition: "g"; type: Concept; broader: b; editorialNote: "c"`)
	expect(t, names(g.Find("a", "").Parents), "b")
	expect(t, g.Meanings.Of("urn:x:under").Traits.Has(Upward), true)
	expect(t, g.Meanings.Predicates(Comment)[0], rdf.DCTerms+"description")
	expect(t, names(build(t, turtle).Find("a", "").Parents), "") // the standard table is as it was
}

func TestTheTableIsConsistent(t *testing.T) {
	keys, owners := map[string]bool{}, map[string]Relation{}
	for _, relation := range Relations() {
		if relation.Key() == "" || relation.Title() == "" || keys[relation.Key()] {
			t.Errorf("relation %d has the key %q and the title %q", relation, relation.Key(), relation.Title())
		}
		keys[relation.Key()] = true
		expect(t, fmt.Sprint(relation.Key(), relation.Is(TwoEnded)), fmt.Sprint(relation.Key(), relation.Reverse().Reverse() == relation))
		for _, iri := range StandardMeanings().Predicates(relation) {
			if !rdf.IsAbsolute(iri) || owners[iri] != Other {
				t.Errorf("%s has the predicate %q", relation.Key(), iri)
			}
			owners[iri] = relation
		}
	}
}

func TestMembersOfASetAreLinkedByItsKind(t *testing.T) {
	g := build(t, `:a a owl:NamedIndividual . :b a owl:NamedIndividual . :C a owl:Class . :D a owl:Class .
		[] a owl:AllDifferent ; owl:distinctMembers (:a :b) . [] a owl:AllDisjointClasses ; owl:members (:C :D) .`)
	expect(t, described(g, "a"), "type: Individual; differentFrom: b")
	expect(t, described(g, "D"), "type: Class; disjointWith: C")
}

func TestEachFacetHasItsSign(t *testing.T) {
	g := build(t, `:p rdfs:range [ owl:onDatatype :n ; owl:withRestrictions
		([ xsd:minExclusive 1 ] [ xsd:minInclusive 2 ] [ xsd:maxInclusive 3 ] [ xsd:maxExclusive 4 ]) ] .`)
	expect(t, described(g, "p"), `type: Property; range: n[> "1", >= "2", <= "3", < "4"]`)
}

func TestASectionTakesForeignTermsOnlyIfItNamesThem(t *testing.T) {
	g := build(t, `:A a owl:Class ; rdfs:label "A" . dcterms:Agent a owl:Class .`)
	for namespace, want := range map[string]string{"": "A", "dcterms": "Agent"} {
		sections, _ := g.Sections([]SectionRule{{Title: "Classes", Namespace: namespace, Kinds: []string{"class"}}})
		expect(t, names(sections[0].Terms), want)
	}
}
