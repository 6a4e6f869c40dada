package classmodel

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/graphs"
)

const classes = ":A a owl:Class . :B a owl:Class . :C a owl:Class .\n"

func graphOf(t *testing.T, turtle string) *termgraph.Graph {
	return termgraph.Build(graphs.Turtle(t, turtle), termgraph.Options{})
}

func termsNamed(g *termgraph.Graph, names string) (terms []*termgraph.Term) {
	for name := range strings.FieldsSeq(names) {
		terms = append(terms, g.Find(name, ""))
	}
	return terms
}

// spell gives each row and each line of a picture, sorted. An outside class has a "~".
func spell(g *termgraph.Graph, p *Picture) string {
	if p == nil {
		return "nothing"
	}
	name := func(id rdf.ID) string { return profile.LocalName(g.RDF.Value(id)) }
	class := func(i int) string {
		if p.Classes[i].ID == Anything {
			return "*"
		} else if p.Classes[i].Outside {
			return "~" + name(p.Classes[i].ID)
		}
		return name(p.Classes[i].ID)
	}
	var lines []string
	add := func(parts ...string) {
		lines = append(lines, strings.Join(strings.Fields(strings.Join(parts, " ")), " "))
	}
	for i, c := range p.Classes {
		for _, f := range c.Rows {
			var types []string
			for _, id := range f.Types {
				types = append(types, name(id))
			}
			add(class(i)+"."+name(f.Property), strings.Join(types, "|"), f.Count.String())
		}
	}
	for _, ends := range p.Subclasses {
		add(class(ends.To), "<", class(ends.From))
	}
	for _, arrow := range p.Arrows {
		for _, role := range arrow.Roles {
			inverse := ""
			if role.Inverse != nil {
				inverse = "(" + name(role.Inverse.Property) + ")"
			}
			add(class(arrow.From), name(role.Property), role.CountOfType().String(), inverse, class(arrow.To))
		}
	}
	slices.Sort(lines)
	return strings.Join(lines, "; ")
}

func TestWhatStatementsDraw(t *testing.T) {
	for _, c := range []struct{ about, turtle, want string }{
		{"domains and ranges", `:p rdfs:domain :A ; rdfs:range :B . :q a owl:FunctionalProperty ;
			rdfs:domain :A ; rdfs:range xsd:date . :B rdfs:subClassOf :C, owl:Thing .`, "A p B; A.q date 0..1; B < C"},
		{"unions and includes", `:p rdfs:domain [ owl:unionOf (:A :B) ] ; rdfs:range :C .
			:q a rdf:Property ; <https://schema.org/domainIncludes> :C ;
			<https://schema.org/rangeIncludes> :A, <https://schema.org/Text> .`,
			"A p C; B p C; C q A"},
		{"a subclass within a union", `:p rdfs:domain [ owl:unionOf (:A :B) ] ; rdfs:range :C .
			:B rdfs:subClassOf :A .`, "A p C; B < A"},
		{"no domain", `:p a rdf:Property ; rdfs:range :A . :q a rdf:Property ; rdfs:domain owl:Thing ; rdfs:range :B .
			:r a rdf:Property . :s a owl:AnnotationProperty .`, "* p A; * q B; *.r"},
		{"an inverse pair", `:isPartOf rdfs:domain :B ; rdfs:range :A . :whole a owl:ObjectProperty ;
			owl:inverseOf :isPartOf . :C rdfs:subClassOf :A .`, "A whole (isPartOf) B; C < A"},
		{"a subproperty", `:p rdfs:domain :A ; rdfs:range :B .
			:q rdfs:subPropertyOf :p ; rdfs:range :C .`, "A p B; A q C"},
		{"outside classes", `:p rdfs:domain :A ; rdfs:range <http://other.example/X> .
			:A rdfs:subClassOf <http://other.example/Y> .`, "A < ~Y; A p ~X"},
		{"restrictions", `:p a owl:ObjectProperty . :q a owl:ObjectProperty ; rdfs:range :A .
			:A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :B ],
				[ owl:onProperty :p ; owl:maxCardinality 3 ] .
			:B owl:equivalentClass [ owl:intersectionOf (:C [ owl:onProperty :q ; owl:cardinality 2 ]) ] .
			:C rdfs:subClassOf [ owl:onProperty :q ; owl:maxCardinality 0 ] .`, "A p 1..3 B; B < C; B q 2 A"},
		{"a minimum that no one type must meet", `:p a owl:ObjectProperty .
			:A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom [ owl:unionOf (:B :C) ] ] .`, "A p B; A p C"},
		{"a restriction that need not hold", `:p rdfs:domain :B ; rdfs:range :C . :C rdfs:subClassOf :B .
			:A rdfs:subClassOf [ owl:unionOf (:B [ owl:onProperty :p ; owl:someValuesFrom :C ]) ] .`, "B p C; C < B"},
		{"shapes", `:p rdfs:domain :A ; rdfs:range :C . :S a sh:NodeShape ; sh:targetClass :A ; sh:property
			[ sh:path :p ; sh:node :T ; sh:minCount 1 ], [ sh:path :q ; sh:datatype xsd:string ; sh:maxCount 1 ],
			[ sh:path :r ; sh:minCount 1 ; sh:severity sh:Warning ], [ sh:path :s ; sh:maxCount 0 ] .
			:T a sh:NodeShape ; sh:targetClass :B .`, "A p 1..* B; A.q string 0..1; A.r"},
		{"what is deprecated", `:p rdfs:domain :A ; rdfs:range :B, :Old . :B rdfs:subClassOf :C .
			:Old a owl:Class ; owl:deprecated true ; rdfs:subClassOf :C .
			:q rdfs:domain :A ; rdfs:range :C ; owl:deprecated true .`, "A p B; A p ~Old; B < C; ~Old < C"},
		{"a cycle", `:A rdfs:subClassOf :B . :B rdfs:subClassOf :A, :B .
			:p rdfs:domain [ owl:unionOf (:A :B) ] ; rdfs:range :C .`, "A < B; A p C; B < A"},
		{"mostly numbers", `@prefix x: <http://other.example/> . :p rdfs:domain x:X_0001, x:X_0002 ;
			rdfs:range x:X_0003, x:X_0004 .`, "nothing"},
		{"one line", `:A rdfs:subClassOf :B .`, "nothing"},
	} {
		g := graphOf(t, classes+c.turtle)
		if got := spell(g, Of(g).Overview(g.Own()[0].Terms)); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.about, got, c.want)
		}
	}
}

func TestPicturesOfSomeClasses(t *testing.T) {
	g := graphOf(t, classes+`:D a owl:Class ; rdfs:subClassOf :C . :p rdfs:domain :A ; rdfs:range :B .
		:q rdfs:domain :B ; rdfs:range :C . :r rdfs:domain :A ; rdfs:range :C .`)
	m := Of(g)
	for got, want := range map[*Picture]string{
		m.Around(g.Find("B", "")):     "A p B; B q C",
		m.Around(g.Find("D", "")):     "nothing",
		m.Named(termsNamed(g, "A B")): "A p B; A.r C; B.q C",
		m.Named(termsNamed(g, "q")):   "B q C",
	} {
		if spell(g, got) != want {
			t.Errorf("got %s, want %s", spell(g, got), want)
		}
	}
}

func TestALargeModelIsCutToItsBestConnectedClasses(t *testing.T) {
	turtle := classes
	for i := range 200 {
		turtle += fmt.Sprintf(":K%d a owl:Class ; rdfs:subClassOf :A . :p%d rdfs:domain :K%d ; rdfs:range :K%d .\n",
			i, i, i, 190+i%10)
	}
	g := graphOf(t, turtle)
	p := Of(g).Overview(g.Terms)
	if p.Shown != cutBoxes || len(p.Classes) != cutBoxes || p.Total != 203 {
		t.Errorf("it shows %d of %d classes, in %d boxes", p.Shown, p.Total, len(p.Classes))
	}
	for _, hub := range termsNamed(g, "A K190 K199") {
		if !slices.ContainsFunc(p.Classes, func(c Class) bool { return c.ID == hub.ID }) {
			t.Errorf("%s is left out", hub.Name)
		}
	}
	if around := Of(g).Around(g.Find("K190", "")); around.Shown != 2+maxNeighbours || around.Total != 21 {
		t.Errorf("a hub is shown with %d of %d classes", around.Shown, around.Total)
	}
}
