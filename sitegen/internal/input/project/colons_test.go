package project

import (
	"reflect"
	"testing"
)

func TestColonsWithinBraces(t *testing.T) {
	for plain, quoted := range map[string]string{
		`waivers: [{code: a, terms: [lib:Gone, urn:x:1, ex:007, http://x.org/a:b], reason: "a:b"}]`: `waivers: [{code: a, terms: ["lib:Gone", "urn:x:1", "ex:007", "http://x.org/a:b"], reason: "a:b"}]`,
		`sections: [{title: A, where: {ex:status: testing, ex:kind: ex:Boat}}]`:                     `sections: [{title: A, where: {"ex:status": testing, "ex:kind": "ex:Boat"}}]`,
		`waivers: [{code:a, reason:b}]`: `waivers: [{code: a, reason: b}]`,
	} {
		got, d := decodeConfig("", []byte(plain))
		want, _ := decodeConfig("", []byte(quoted))
		if len(d.problems) > 0 || !reflect.DeepEqual(got, want) {
			t.Errorf("%s gives %+v and %v", plain, got, d.problems)
		}
	}
}
