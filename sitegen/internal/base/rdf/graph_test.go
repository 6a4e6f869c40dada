package rdf

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// build reads statements of three words, separated by commas. A word is a blank node (_a), a
// literal ('text, 'text@en, 'text^datatype), or an IRI in which rdf: and xsd: are expanded.
func build(statements string) *Graph {
	b, blanks := NewBuilder(), map[string]ID{}
	term := func(word string) ID {
		word = strings.NewReplacer("rdf:", RDF, "xsd:", XSD).Replace(word)
		switch word[0] {
		case '_':
			if blanks[word] == None {
				blanks[word] = b.Blank()
			}
			return blanks[word]
		case '\'':
			text, language, _ := strings.Cut(word[1:], "@")
			text, datatype, _ := strings.Cut(text, "^")
			return b.Intern(Term{Kind: Literal, Value: text, Language: language, Datatype: datatype})
		}
		return b.IRI([]byte(word))
	}
	for i, statement := range strings.Split(statements, ",") {
		words := strings.Fields(statement)
		b.Add(term(words[0]), term(words[1]), term(words[2]), i+1)
	}
	return b.Graph()
}

func lines(triples []Triple) (numbers []uint32) {
	for _, t := range triples {
		numbers = append(numbers, t.Line)
	}
	return numbers
}

func TestInterningKeepsTermsApart(t *testing.T) {
	terms := []Term{
		{Kind: IRI, Value: "a"}, {Kind: Literal, Value: "a"}, {Kind: Literal, Value: "a", Language: "en"},
		{Kind: Literal, Value: "a", Language: "EN"}, {Kind: Literal, Value: "a", Datatype: "a"},
		{Kind: Literal}, {Kind: Literal, Value: strings.Repeat("long", arenaSize)},
	}
	for i := range 20_000 {
		terms = append(terms, Term{Kind: IRI, Value: fmt.Sprint("http://e/", i)})
	}
	b := NewBuilder()
	for range 2 {
		for i, term := range terms {
			if id := b.Intern(term); id != ID(i+1) || b.Term(id) != term {
				t.Fatalf("term %d has the ID %d, which is %.50v", i, id, b.Term(id))
			}
		}
	}
	if b.Lookup("a") != 1 || b.Lookup("") != None || b.Lookup("http://e/19999") != ID(len(terms)) {
		t.Error("Lookup does not find IRIs, and only those")
	}
}

func TestGraphSortsAndKeepsTheFirstOfRepeats(t *testing.T) {
	g := build("_x p o, b q _x, b q 'z, b q 'a@en, b q o, b p o, a p o, b p o")
	if got, want := lines(g.Triples()), []uint32{7, 6, 5, 3, 4, 2, 1}; !slices.Equal(got, want) {
		t.Errorf("got lines %v, want %v", got, want)
	}
	if got, want := lines(g.Mentions(g.Lookup("o"))), []uint32{7, 6, 5, 1}; !slices.Equal(got, want) {
		t.Errorf("got mentions %v, want %v", got, want)
	}
}

func TestSubjectsSortAsCompareDoes(t *testing.T) {
	random, b := rand.New(rand.NewPCG(1, 1)), NewBuilder()
	p := b.IRI([]byte("p"))
	for range 5000 {
		iri := []byte(strings.Repeat("http://e/", []int{0, 1, 3, 40}[random.IntN(4)]))
		for range random.IntN(12) {
			iri = append(iri, "a\x00\xC3"[random.IntN(3)])
		}
		b.Add(b.IRI(iri), p, p, 1)
		b.Add(b.Blank(), p, p, 1)
	}
	if g := b.Graph(); !slices.IsSortedFunc(g.Subjects(), g.Compare) || len(g.Subjects()) != len(g.Triples()) {
		t.Error("the subjects are out of order, or some are lost")
	}
}

func TestMatchFindsEachPredicate(t *testing.T) {
	for _, count := range []int{3, 100} { // a long description is searched in another way
		var statements []string
		for i := range count {
			statements = append(statements, fmt.Sprintf("s p%d y, s p%[1]d x", i))
		}
		g := build(strings.Join(statements, ","))
		s, x := g.Lookup("s"), g.Lookup("x")
		for i := range count {
			if p := g.Lookup(fmt.Sprint("p", i)); len(g.Match(s, p)) != 2 || g.Object(s, p) != x || !g.Has(s, p, x) || g.Has(s, p, s) {
				t.Errorf("p%d of %d is not matched", i, count)
			}
		}
		if len(g.Match(s, x))+len(g.Match(s, None))+len(g.About(x)) > 0 {
			t.Error("what is absent is matched")
		}
	}
}

func TestList(t *testing.T) {
	for statements, want := range map[string]int{
		"h rdf:first a, h rdf:rest _b, _b rdf:first b, _b rdf:rest rdf:nil":                            2,
		"h rdf:first a, h rdf:rest _b, _b rdf:first b, _b rdf:rest _c, _c rdf:first c, _c rdf:rest _b": 0,
		"h rdf:first a, h rdf:first b, h rdf:rest rdf:nil":                                             0,
		"h rdf:first a, h rdf:rest _b":                                                                 0,
	} {
		g := build(statements)
		if members, proper := g.List(g.Lookup("h")); len(members) != want || proper != (want > 0) {
			t.Errorf("%s: got %v, %v", statements, members, proper)
		}
	}
}

func TestCopyKeepsBlankNodesShared(t *testing.T) {
	g, b := build("s p _a, _a p 'x@en, _a q '1^xsd:integer"), NewBuilder()
	b.StartFile("copy.ttl")
	b.Copy(g, g.Triples())
	if copied := b.Graph(); !Isomorphic(copied, g) || copied.Position(copied.Triples()[2]).String() != "copy.ttl:3" {
		t.Errorf("got %v", copied.Triples())
	}
}

func TestPrefixes(t *testing.T) {
	b := NewBuilder()
	for _, p := range []Prefix{{"e", "http://e/"}, {"deep", "http://e/a/"}, {"hash", "http://e/a#"}, {"e", "http://late/"}, {"again", "http://e/"}} {
		b.Declare(p.Name, p.Namespace)
	}
	prefixes := b.Graph().DeclaredPrefixes()
	for iri, want := range map[string]string{"http://e/a/b": "deep:b", "http://e/a#": "hash:", "http://e/ab": "e:ab", "http://late/x": ":", "h": ":"} {
		prefix, local, found := prefixes.Split(iri)
		if expanded, _ := prefixes.Expand(want); prefix.Name+":"+local != want || found != (expanded == iri) {
			t.Errorf("%s is split as %s:%s, want %s", iri, prefix.Name, local, want)
		}
	}
	if all := prefixes.All(); len(all) != 3 || all[0].Name != "deep" {
		t.Errorf("got %v", all)
	}
	if _, _, found := (*Prefixes)(nil).Split("http://e/"); found {
		t.Error("no prefixes split an IRI")
	}
}
