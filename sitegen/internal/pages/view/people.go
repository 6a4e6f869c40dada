package view

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
)

// inStatedOrder gives people as their files name them, with the members of a list in its place.
func inStatedOrder(choices []locale.Choice, literal func(rdf.ID) Text) []locale.Choice {
	slices.SortStableFunc(choices, func(a, b locale.Choice) int { return termgraph.CompareStated(a.Statement, b.Statement) })
	var people []locale.Choice
	for _, choice := range choices {
		if choice.Form != termgraph.List {
			people = append(people, choice)
			continue
		}
		for i := range choice.Parts {
			member := locale.Choice{Value: &choice.Parts[i]}
			if member.Form == termgraph.Text {
				member.Text = literal(member.ID)
			}
			people = append(people, member)
		}
	}
	return people
}

var (
	homePages   = []string{rdf.FOAF + "homepage", rdf.Schema + "url", rdf.SchemaHTTP + "url", rdf.VCard + "hasURL", rdf.FOAF + "page"}
	givenNames  = []string{rdf.FOAF + "givenName", rdf.FOAF + "firstName", rdf.Schema + "givenName", rdf.SchemaHTTP + "givenName"}
	familyNames = []string{rdf.FOAF + "familyName", rdf.FOAF + "lastName", rdf.FOAF + "surname", rdf.Schema + "familyName", rdf.SchemaHTTP + "familyName"}
)

// person gives a person or an organization as a name, linked to their page. It reports false for a
// value that has no name, or is more than one.
func person(r *Reader, choice locale.Choice) (Value, bool) {
	const longestName = 100
	g := r.Graph.RDF
	if choice.Form == termgraph.Text {
		name := Text{Value: text.Collapse(choice.Text.Value), Language: choice.Text.Language}
		if orcid(name.Value) != "" {
			return outside(name.Value, name), true
		}
		isPlain := !strings.ContainsAny(name.Value, "<[&") && !strings.Contains(name.Value, "://") && choice.Text.Original+choice.Text.Earlier == ""
		return words(name), isPlain && utf8.RuneCountInString(name.Value) <= longestName
	}
	if term := r.Graph.Term(choice.ID); term != nil {
		return mention(termLink(r, term)), true
	}
	first := func(predicates []string) string {
		for _, predicate := range predicates {
			if value := g.Value(g.Object(choice.ID, g.Lookup(predicate))); value != "" {
				return strings.TrimSpace(value)
			}
		}
		return ""
	}
	iri, identifier := g.Value(choice.ID), ""
	for _, t := range append([]rdf.Triple{{O: choice.ID}}, g.About(choice.ID)...) {
		if identifier == "" && orcid(g.Value(t.O)) != "" {
			identifier = g.Value(t.O)
		}
	}
	borrowed, _ := r.Outside(iri)
	name := cmp.Or(r.Label(choice.ID), borrowed)
	name.Value = cmp.Or(name.Value, strings.TrimSpace(first(givenNames)+" "+first(familyNames)), orcid(identifier))
	if name.Value == "" && iri != "" {
		name.Value = r.Graph.Cite(iri)
	}
	return outside(cmp.Or(identifier, first(homePages), iri), name), name.Value != ""
}

// orcid gives an ORCID address in the form in which people cite it, or "".
func orcid(iri string) string {
	for _, start := range []string{"https://orcid.org/", "http://orcid.org/"} {
		if id, found := strings.CutPrefix(iri, start); found && id != "" && !strings.ContainsAny(id, " \n") {
			return "ORCID " + strings.TrimSuffix(id, "/")
		}
	}
	return ""
}

// onOneLine lists people once each. Semicolons part them if a name has a comma.
func onOneLine(r *Reader, field *Field) {
	seen := map[string]int{}
	var kept []Value
	for _, value := range field.Values {
		name := value.Plain()
		if i, repeated := seen[name]; repeated && value.Short {
			if kept[i].Link == nil || kept[i].Link.Place == Nowhere {
				kept[i] = value
			}
			continue
		}
		if seen[name], kept = len(kept), append(kept, value); value.Short && strings.Contains(name, ",") {
			field.Separator = r.Semicolon
		}
	}
	field.Values = kept
}
