package lint

import "testing"

func TestFaultsOfShapes(t *testing.T) {
	const prefixes = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix dct: <http://purl.org/dc/terms/> . `
	const row = `:S sh:targetClass :Book ; sh:property [ sh:path :author ; `
	for statements, want := range map[string][]string{
		`:S sh:property [ sh:path dct:titel ] .`: {"misspelt-term: dcterms:titel does not exist (did you mean dcterms:title?)"},
		row + `sh:minCount 2 ; sh:maxCount 1 ] .`: {
			"minimum-above-maximum: v:S has a minimum count for v:author of 2, and a maximum of 1",
		},
		row + "sh:minCount 2 ] .\n:T sh:targetClass :Book ; sh:property [ sh:path :author ; sh:maxCount 1 ] .": {"v.ttl:3"},
		row + `sh:minLength 5 ; sh:maxLength 4 ] .`:                                                            {"minimum length"},
		row + `sh:minExclusive 5 ; sh:maxInclusive 5.0 ] .`:                                                    {"minimum value"},
		row + `sh:qualifiedValueShape [] ; sh:qualifiedMinCount 3 ; sh:qualifiedMaxCount 2 ] .`:                {"minimum count"},
		row + `sh:minInclusive 9 ; sh:maxInclusive 10 ; sh:minCount 1 ; sh:maxCount 1 ] .`:                     nil,
		row + `sh:minCount 2 ; sh:maxCount 1 ; sh:deactivated true ] .`:                                        nil,
		row + `sh:node <http://other.example/Writter> ] . :Writer a sh:NodeShape .`: {
			"missing-shape: <http://other.example/Writter> is no shape, but v:S asks values to fit it (did you mean v:Writer?",
		},
		row + `sh:or ( :Gone [ sh:class :Book ] ) ] .`: {"undefined-term: v:Gone"},
		row + `sh:node :Person ] .`:                    {"missing-shape: v:Person is no shape"},
	} {
		expect(t, checkTurtle(t, prefixes+statements), want...)
	}
}
