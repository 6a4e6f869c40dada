package history

import (
	"fmt"
	"testing"
)

func TestWhatBreaks(t *testing.T) {
	const (
		scheme  = `:s a skos:ConceptScheme . `
		ordered = `:o a skos:OrderedCollection ; `
		rangeOf = `:p rdfs:range %s .`
		shape   = `:A sh:property [ sh:path :p ; %s ] .`
		natural = `[ a rdfs:Datatype ; owl:onDatatype xsd:int ; owl:withRestrictions ([ xsd:minInclusive 0 ]) ]`
	)
	// Each frame is filled in two ways, which must differ, and is compared forwards and backwards.
	for _, test := range []struct {
		frame, a, b         string
		forwards, backwards bool
	}{
		{ordered + `skos:memberList (%s) .`, `:x :y`, `:x`, true, false},
		{ordered + `skos:memberList (%s) .`, `:x`, ``, true, false},
		{ordered + `skos:memberList (%s) .`, `:x`, `:y`, true, true},
		{ordered + `skos:memberList (%s) .`, `:x :y`, `:y :x`, false, false},
		{ordered + `%s .`, `skos:memberList (:x)`, ``, true, false},
		{ordered + `%s .`, `skos:member :x`, ``, true, false},
		{ordered + `skos:memberList (:x) ; %s .`, `skos:member :x`, ``, false, false},

		{scheme + `:x skos:topConceptOf :s . %s`, `:x skos:inScheme :s .`, ``, false, false},
		{scheme + `:s skos:hasTopConcept :x . %s`, `:x skos:inScheme :s .`, ``, false, false},
		{scheme + `:x skos:topConceptOf :other . %s`, `:x skos:inScheme :s .`, ``, true, false},
		{scheme + `:x skos:inScheme :s . %s`, `:s skos:hasTopConcept :x .`, ``, false, false},
		{scheme + `%s`, `:x skos:topConceptOf :s .`, ``, true, false},
		{scheme + `%s`, `:s skos:hasTopConcept :x .`, ``, true, false},

		{shape, `sh:pattern "^a b$"`, `sh:pattern "^a  b$"`, true, true},
		{shape, `sh:in ("a b"@en)`, `sh:in ("a  b"@en)`, true, true},
		{shape, `sh:hasValue "*a*"@en`, `sh:hasValue "a"@en`, true, true},
		{`:A %s .`, `sh:hasValue "a"@en`, `sh:hasValue "a"@en-US`, true, true},
		{`:A rdfs:subClassOf [ owl:onProperty :p ; owl:hasValue %s ] .`, `"a b"@en`, `"a  b"@en`, true, true},
		{`:x skos:notation %s .`, `"a"@en`, `" a"@en`, true, true},

		{shape, `sh:name "Nmae"`, `sh:name "Name"`, false, false},
		{shape, `sh:description "D" ; sh:message "M" ; sh:order 1 ; :hint "H"@en`, ``, false, false},
		{shape, `sh:or ([ sh:class :A ; sh:name "a" ])`, `sh:or ([ sh:class :A ; sh:name "b" ])`, false, false},
		{shape, `sh:name "Nmae" ; sh:minCount 1`, `sh:name "Name" ; sh:minCount 2`, true, false},
		{`:A sh:property <urn:shape> . <urn:shape> sh:path :p ; sh:name %s .`, `"a"`, `"b"`, false, false},
		{`:A sh:sparql [ sh:select "S" ; sh:message %s ] .`, `"a"`, `"b"`, false, false},
		{`:A owl:equivalentClass [ owl:onProperty :p ; owl:someValuesFrom :B ; rdfs:comment %s ] .`, `"a"`, `"b"`, false, false},
		{rangeOf, `[ owl:complementOf :A ; rdfs:label "a" ]`, `[ owl:complementOf :A ]`, false, false},

		{rangeOf, `xsd:positiveInteger`, `xsd:integer`, false, true},
		{rangeOf, `xsd:unsignedByte`, `owl:real`, false, true},
		{rangeOf, `xsd:language`, `xsd:string`, false, true},
		{rangeOf, `xsd:dateTimeStamp`, `[ owl:unionOf (xsd:date xsd:dateTime) ]`, false, true},
		{rangeOf, `xsd:integer`, `xsd:double`, true, true},
		{rangeOf, `xsd:date`, `xsd:dateTime`, true, true},
		{rangeOf, `rdf:HTML`, `rdfs:Literal`, false, true},
		{rangeOf, natural, `xsd:integer`, false, true},
		{rangeOf, `[ owl:unionOf (xsd:long ` + natural + `) ]`, `xsd:integer`, false, true},
		{rangeOf, `[ owl:unionOf (xsd:long [ owl:complementOf :A ]) ]`, `xsd:integer`, true, true},
		{rangeOf, `[ a rdfs:Datatype ; owl:oneOf ("a") ]`, `rdfs:Literal`, false, true},
		{`:T a rdfs:Datatype . ` + rangeOf, `:T`, `rdfs:Literal`, false, true},
		{`:T a rdfs:Datatype ; owl:equivalentClass ` + natural + ` . ` + rangeOf, `:T`, `xsd:decimal`, false, true},
		{rangeOf, `:A`, `rdfs:Literal`, true, true},
	} {
		check := func(from, to string, want bool) {
			t.Helper()
			from, to = fmt.Sprintf(test.frame, from), fmt.Sprintf(test.frame, to)
			if report := Compare(graphOf(t, cast+from), graphOf(t, cast+to)); report.IsEmpty() || report.Breaking() > 0 != want {
				t.Errorf("from %s to %s, want breaking = %t:\n%s", from, to, want, textOf(t, report))
			}
		}
		check(test.a, test.b, test.forwards)
		check(test.b, test.a, test.backwards)
	}
}
