package sitegen_test

import (
	"errors"
	"net/http/httptest"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestLoadGivesWhatTheSiteShows(t *testing.T) {
	dir := testkit.Project(t, `-- vocab/v.ttl --
:Boot a owl:Class ; rdfs:label "Boot"@en, "Botte"@fr ; rdfs:comment "A *tall* shoe."@en ;
  rdfs:subClassOf :Shoe, [ a owl:Restriction ; owl:onProperty :part ; owl:someValuesFrom :Shoe ] .
:Shoe a owl:Class ; rdfs:label "Shoe"@en, "Chaussure"@fr ; owl:deprecated true . :part a owl:ObjectProperty .
`)
	input := sitegen.Input{Paths: []string{dir}}
	pub, _, err := sitegen.Load(sitegen.LoadOptions{Input: input})
	if err != nil {
		t.Fatal(err)
	}
	same(t, pub.Languages(), "[en fr]")
	same(t, pub.Terms()[1], "{http://example.org/ns#Shoe Shoe example:Shoe [class] true terms/example/Shoe.html}")
	fields, _ := pub.Fields("example:Boot", "FR")
	same(t, fields[1], "{definition Définition [{A tall shoe. en }]}")
	same(t, fields[3].Values[0], "{Chaussure  http://example.org/ns#Shoe}")
	holds(t, fields[3].Values[1].Text, "part ", " Chaussure")

	response := httptest.NewRecorder()
	pub.Handler().ServeHTTP(response, httptest.NewRequest("GET", "/fr/terms/example/Boot.html", nil))
	same(t, response.Body.String(), buildOnce(t, sitegen.BuildOptions{Input: input}).Read("fr/terms/example/Boot.html"))

	for _, wrong := range [][2]string{{"Clog", "en"}, {"Boot", "de"}} {
		if _, err := pub.Fields(wrong[0], wrong[1]); !errors.Is(err, sitegen.ErrUsage) {
			t.Errorf("%q gave %v", wrong, err)
		}
	}
}

func TestLoadReportsErrors(t *testing.T) {
	for _, archive := range []string{"-- vocab/v.ttl --\n:a :b\n", oneTerm + "-- templates/term.html --\n{{if}}\n"} {
		pub, problems, err := sitegen.Load(sitegen.LoadOptions{Input: sitegen.Input{Paths: []string{testkit.Project(t, archive)}}})
		if pub != nil || len(problems) == 0 || !errors.Is(err, sitegen.ErrInput) {
			t.Errorf("got %v, %v, %v", pub, problems, err)
		}
	}
}
