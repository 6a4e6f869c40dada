package sitegen_test

import (
	"path/filepath"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

const importing = `
-- vocab/v.ttl --
<http://example.org/ns> a owl:Ontology ; owl:imports <http://base.example/ships> .
:Tug a owl:Class ; rdfs:label "Tug"@en, "Remorqueur"@fr ; rdfs:subClassOf <http://base.example/C1> ; <http://base.example/P1> "Tows."@en .
-- lib/ships.ttl --
<http://base.example/ships> a owl:Ontology ; owl:imports <http://base.example/top> .
<http://base.example/C1> a owl:Class ; rdfs:label "vessel"@en, "navire"@fr ; skos:definition "It floats."@en ; rdfs:subClassOf <http://base.example/C0> .
<http://base.example/P1> rdfs:label "gloss"@en ; rdfs:subPropertyOf skos:definition .
-- lib/top.ttl --
<http://base.example/top> a owl:Ontology ; owl:imports <http://base.example/ships> .
<http://base.example/C0> a owl:Class ; rdfs:label "artefact"@en .
`

func catalogOf(ships string) string {
	return `-- vocab/catalog-v001.xml --
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
<uri name="http://base.example/ships" uri="` + ships + `"/><uri name="http://base.example/top" uri="../lib/top.ttl"/></catalog>
`
}

func TestImportsLendAndAreNotPublished(t *testing.T) {
	for name, files := range map[string]string{"key": "-- dcdocs.yaml --\nimports: lib\n", "catalog": catalogOf("../lib/ships.ttl")} {
		t.Run(name, func(t *testing.T) {
			s := buildProject(t, importing+files)
			same(t, s.Names(), "[Tug]")
			parent := s.Term("", "Tug").Values("Subclass of")[0].One("a")
			same(t, parent.Text()+" "+parent.Attribute("href"), "vessel http://base.example/C1")
			holds(t, parent.Attribute("title"), "It floats.")
			same(t, s.Term("fr", "Tug").Field("Sous-classe de"), "navire")
			same(t, treeOf(s, "classes"), "artefact(vessel(Tug))")
			holds(t, s.Read("downloads/terms.csv"), ",Tows.,")
			lacks(t, s.Read("downloads/all.nt"), "vessel", "artefact")
		})
	}
}

func TestBadImportsStopNothing(t *testing.T) {
	for name, c := range map[string]struct{ files, warning string }{
		"a missing folder":           {"-- dcdocs.yaml --\nimports: nowhere\n", "import-unreadable"},
		"a broken file":              {catalogOf("../lib/bad.ttl") + "-- lib/bad.ttl --\n<http://base.example/C1> rdfs:label \"vessel\" ; oops\n", "import-unreadable"},
		"a broken catalog":           {"-- vocab/catalog-v001.xml --\n<catalog><uri\n", "import-unreadable"},
		"a file that is not there":   {catalogOf("../lib/gone.ttl"), ""},
		"a file that is no RDF file": {catalogOf("../lib/key.pem") + "-- lib/key.pem --\n<http://base.example/C1> <http://www.w3.org/2000/01/rdf-schema#label> \"vessel\" .\n", ""},
	} {
		t.Run(name, func(t *testing.T) {
			dir := testkit.Project(t, importing+c.files)
			result, err := sitegen.Build(t.Context(), sitegen.BuildOptions{Input: sitegen.Input{Paths: []string{dir}}, Strict: true})
			same(t, err, nil)
			codes := ""
			for _, p := range result.Problems {
				codes += p.Code
			}
			same(t, codes, c.warning)
			lacks(t, testkit.ReadFile(t, filepath.Join(dir, "public", "index.html")), "vessel")
		})
	}
}

func TestDublinCoreIsNamedInThePagesLanguage(t *testing.T) {
	s := buildTurtle(t, `:A a owl:Class ; rdfs:label "A"@en, "A"@fr ; dcterms:audience "Pilots" .`)
	same(t, s.Term("", "A").Field("Audience")+s.Term("fr", "A").Field("Public"), "PilotsPilots")
}
