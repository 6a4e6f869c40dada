package history

import (
	"fmt"
	"testing"
)

func TestOnlyATighterShapeBreaks(t *testing.T) {
	const (
		row   = `:S sh:targetClass :A ; sh:property [ sh:path :p ; %s ] .`
		named = `:S sh:targetClass :A ; sh:property :row . :row sh:path :p ; %s .`
		node  = `:S sh:targetClass :A ; sh:property [ sh:path :p ; sh:minCount 1 ] ; %s .`
	)
	for _, test := range []struct{ frame, loose, tight string }{
		{row, ``, `sh:minCount 1`},
		{named, `sh:maxCount 2`, `sh:maxCount 1`},
		{row, `sh:minCount 1 ; sh:severity sh:Warning`, `sh:minCount 1`},
		{row, `sh:minCount 1 ; sh:deactivated true`, `sh:minCount 1`},
		{row, `sh:minCount 1`, `sh:hasValue :x`},
		{row, `sh:in (:x :y)`, `sh:in (:y)`},
		{row, `sh:languageIn ("en" "fr")`, `sh:languageIn ("en")`},
		{row, `sh:nodeKind sh:IRIOrLiteral`, `sh:nodeKind sh:IRI`},
		{row, `sh:nodeKind sh:Literal`, `sh:datatype xsd:date`},
		{row + ` :Sub rdfs:subClassOf :Super .`, `sh:class :Super`, `sh:class :Sub`},
		{row, `sh:minInclusive 9`, `sh:minInclusive 10.5`},
		{row, `sh:maxInclusive 9`, `sh:maxExclusive 9`},
		{row, `sh:maxInclusive "2021-01-01"^^xsd:date`, `sh:maxInclusive "2020-01-01"^^xsd:date`},
		{row, `sh:maxLength 9`, `sh:maxLength 8`},
		{row, `sh:uniqueLang false`, `sh:uniqueLang true`},
		{row, `sh:lessThanOrEquals :q`, `sh:lessThan :q`},
		{row, `sh:or ([ sh:class :A ] [ sh:class :B ])`, `sh:class :A`},
		{row, `sh:or ([ sh:class :A ] [ sh:class :B ] [ sh:class :C ])`, `sh:or ([ sh:class :B ] [ sh:class :A ])`},
		{row, `sh:not [ sh:in (:x) ]`, `sh:not [ sh:in (:x :y) ]`},
		{row, `sh:node [ sh:property [ sh:path :q ; sh:minCount 1 ] ]`, `sh:node [ sh:property [ sh:path :q ; sh:minCount 2 ] ]`},
		{row + ` :V sh:class :B .`, ``, `sh:node :V`},
		{row, `sh:qualifiedValueShape [ sh:class :B ] ; sh:qualifiedMaxCount 2`, `sh:qualifiedValueShape [ sh:class :B ] ; sh:qualifiedMaxCount 1`},
		{node, `sh:closed false`, `sh:closed true`},
		{node, `sh:closed true ; sh:ignoredProperties (:q)`, `sh:closed true`},
		{node, `sh:closed true ; sh:property [ sh:path :q ; sh:datatype xsd:int ]`, `sh:closed true`},
		{node, `sh:deactivated true`, ``},
		{node, ``, `sh:targetSubjectsOf :p`},
		{node, ``, `sh:sparql [ sh:select "S" ]`},
		{node, ``, `sh:property [ sh:path :q ; sh:minCount 1 ]`},
		{`:S sh:property [ sh:path :p ; sh:node :V ] . :V sh:in (%s) .`, `:x :y`, `:x`},
	} {
		loose, tight := graphOf(t, fmt.Sprintf(test.frame, test.loose)), graphOf(t, fmt.Sprintf(test.frame, test.tight))
		if report := Compare(loose, tight); report.Breaking() == 0 {
			t.Errorf("%q to %q does not break:\n%s", test.loose, test.tight, textOf(t, report))
		}
		if report := Compare(tight, loose); report.IsEmpty() || report.Breaking() > 0 {
			t.Errorf("%q to %q breaks, or is no change:\n%s", test.tight, test.loose, textOf(t, report))
		}
	}
}

func TestAShapeIsJudgedWithItsClass(t *testing.T) {
	const before = `:S sh:targetClass :A ; sh:property [ sh:path :p ; sh:minCount 1 ] . `
	for after, want := range map[string]bool{
		before + `:T sh:targetClass :A ; sh:property [ sh:path :q ; sh:minCount 1 ] .`:                          true,
		before + `:T sh:targetClass :A ; sh:property [ sh:path :q ; sh:minCount 1 ; sh:severity sh:Warning ] .`: false,
		before + `:S sh:property [ sh:path :q ; sh:maxCount 1 ; sh:datatype xsd:date ] .`:                       false,
		before + `:T sh:targetClass :New ; sh:property [ sh:path :q ; sh:minCount 1 ] .`:                        false,
		`:S sh:targetClass :A . :T sh:targetClass :A ; sh:property [ sh:path :p ; sh:minCount 1 ] .`:            false,
	} {
		if report := Compare(graphOf(t, before), graphOf(t, after)); report.Breaking() > 0 != want {
			t.Errorf("to %s, want breaking = %t:\n%s", after, want, textOf(t, report))
		}
	}
}
