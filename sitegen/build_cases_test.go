package sitegen_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/built"
)

// Each file of testdata/cases begins with the right result, which its function here asserts.
var cases = map[string]func(*testing.T, *built.Site){
	"agents-in-metadata.ttl": func(t *testing.T, s *built.Site) {
		header := s.Page("index.html").One(".header")
		same(t, header.Field("Creator"), "Team A, Team B, Team C, http://id.example.org/0099")
		same(t, hrefs(header.Values("Creator")...), "[http://id.example.org/0042b7x http://id.example.org/0099]")
		same(t, header.Field("Publisher"), "Example Press")
		same(t, s.Names(), "[Map]")
		lacks(t, s.Read("index.html")+s.Read("terms/maps.html"), "_:")
		lacks(t, s.Read("downloads/all.ttl"), "<http://id.example.org/>")
	},
	"all-annotations.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Page("index.html").One("#X_0001").Text(), "kiln clay:X_0001 Definition An oven that hardens clay. "+
			"URI http://example.org/clay/X_0001 Comment May burn wood or gas. Often built of brick. Found in most workshops. "+
			"Scope note Includes pit kilns. Not for bread ovens. Type of term Class "+
			"Firing range 600 to 1400 degrees Editorial details Change note Narrowed in the second edition.")
	},
	"case-only-names.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Names(), "[LOAN Loan loan]")
		same(t, s.Terms[0].Page, "terms/lib/LOAN.html")
		same(t, hrefs(s.Term("", "loan").Values("Range")...), []string{filepath.Base(s.Terms[1].Page)})
		same(t, hrefs(s.Page("index.html").One("#loan").Values("Range")...), "[#Loan]")
	},
	"hash-and-slash.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Terms, "[{http://example.org/hash#Shelf Shelf [class] terms/hash/Shelf.html} {http://example.org/slash/Crate Crate [class] terms/slash/Crate.html}]")
		same(t, hrefs(s.Page("index.html").One("#Crate").Values("See also")...), "[#Shelf]")
		same(t, len(s.Page("index.html").All(".foreign")), 0)
	},
	"hierarchy-cycles.ttl": func(t *testing.T, s *built.Site) {
		outlines := s.Page("hierarchy.html").All(".outline")
		same(t, outlineOf(outlines[0].One("ul")), "Egg(Hen(Egg)), Mirror")
		same(t, outlineOf(outlines[2].One("ul")), "Night(Dawn(Sunrise), Dusk(Day(Night)))")
		same(t, s.Term("", "Egg").Field("Subclass of")+s.Term("", "Hen").Field("Subclass of"), "HenEgg")
	},
	"imports-offline.ttl": func(t *testing.T, s *built.Site) {
		same(t, hrefs(s.Page("index.html").Values("Imports")...), "[http://example.org/absent/units.owl http://example.org/absent/vessels]")
		same(t, hrefs(s.Term("", "Kayak").Values("Subclass of")...), "[http://example.org/absent/vessels#Vessel]")
	},
	"markup-in-text.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Page("index.html").One("h1").Text(), "Salt & <Pepper>")
		recipe, step := s.Term("", "Recipe").One(".lead"), s.Term("", "step")
		same(t, recipe.Texts("p"), "[How to make a dish. It names:]")
		same(t, recipe.Texts("li"), "[the ingredients the steps]")
		same(t, step.Field("Definition"), "Holds when a < b && c > d; a tin is 2*3*4, see pan_size_cm.")
		same(t, step.Field("Example"), `<http://example.org/soup> :step '<step n="1">Stir</step>' .`)
		same(t, step.Values("Note")[0].Texts("em"), "[ordered]")
	},
	"missing-labels.ttl": func(t *testing.T, s *built.Site) {
		index := s.Page("index.html")
		same(t, index.Texts("h1"), "[net]")
		same(t, index.Texts(".entry h3"), "[HTTPEndpoint baseURL]")
		same(t, index.One("#baseURL").Field("Range"), "xsd:anyURI")
		same(t, index.One("#HTTPEndpoint").Field("Subclass of"), "http://other.example.org/ns#WebThing")
	},
	"partial-translations.ttl": func(t *testing.T, s *built.Site) {
		english, german := s.Page("index.html"), s.Page("de/index.html")
		same(t, english.Texts("#section-concepts h3"), "[chisel Hobel Laser saw]")
		same(t, german.Texts("#section-concepts h3"), "[chisel Hobel Laser Säge]")
		lacks(t, german.One("#c1").Text(), "saw", "Cuts wood")
		same(t, german.One("#c2 h3 span").Attribute("lang")+english.One("#c3 h3 span").Attribute("lang"), "ende")
		same(t, len(german.All("#c4 h3 span")), 0)
		same(t, s.Term("", "c1").Field("Deutsch"), "Säge")
	},
	"rdfs-only-includes.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Names(), "[Maker Zine madeBy swappedWith town]")
		index := s.Page("index.html")
		same(t, index.Texts("h1"), "[Zine terms]")
		same(t, index.One("#madeBy").Field("Domain")+index.One("#madeBy").Field("Range includes"), "ZineMaker")
		same(t, index.One("#Maker").Field("Included in the domain of"), "swapped with, town")
		same(t, index.One("#Maker").Field("Included in the range of"), "made by, swapped with")
	},
	"rdfxml-nested-nodes.rdf": func(t *testing.T, s *built.Site) {
		same(t, s.Names(), "[Shelter Tent sleeps]")
		tent := s.Term("", "http://example.org/camp#Tent")
		same(t, tent.Field("Definition")+tent.Field("Subclass of"), "A shelter of cloth.Shelter")
	},
	"restrictions.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Term("", "Bicycle").Field("Subclass of"), "finish value matt | part exactly 2 Wheel | part only (Wheel or Frame)")
		same(t, s.Term("", "Wreck").Field("Equivalent to"), "Bicycle and not (part some Frame)")
		same(t, s.Term("", "gears").Field("Range"), "xsd:integer[>= 1, < 31]")
		same(t, s.Term("", "Frame").Field("Referred to by"), "Part: Bicycle, Wreck")
		same(t, len(s.Terms), 8)
	},
	"rtl-and-collation.ttl": func(t *testing.T, s *built.Site) {
		arabic := s.Page("ar/index.html")
		fallback := arabic.One("#c4 h3 span")
		same(t, arabic.One("html").Attribute("dir")+fallback.Attribute("lang")+fallback.Attribute("dir"), "rtlenltr")
		same(t, s.Page("de/a-z.html").Texts(".list li"), "[Apfel Kraut Laden Öl Zink Zucker]")
		same(t, s.Page("de/a-z.html").Texts("main h2"), "[A K L O Z]")
		same(t, s.Page("sv/a-z.html").Texts(".list li"), "[Butik olja socker zink äpple ört]")
		same(t, s.Page("sv/a-z.html").Texts("main h2"), "[B O S Z Ä Ö]")
	},
	"several-vocabularies.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Page("index.html").Texts("#vocabularies .whole"), "[g k]")
		same(t, outlineOf(s.Page("terms/g.html").One(".outline ul")), "mint(spearmint)")
		same(t, outlineOf(s.Page("terms/k.html").One(".outline ul")), "mint, salt")
		same(t, s.Page("fr/terms/k.html").One("h1").Text()+s.Page("fr/terms/g.html").One("h1 span").Attribute("lang"), "Cuisineen")
		lacks(t, s.Read("downloads/k.ttl"), "spearmint")
	},
	"skos-ordering.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Term("", "any").Field("Narrower"), "2 small, 9 medium, 10 large")
		same(t, outlineOf(s.Term("", "scheme").One(".outline ul")), "any size(2 small, 9 medium, 10 large)")
		same(t, s.Term("", "bySales").Field("Members, in order"), "2 small, 10 large, 9 medium")
		tree := s.Read("assets/tree/en/0.js")
		if strings.Index(tree, "2 small") > strings.Index(tree, "9 medium") || strings.Index(tree, "9 medium") > strings.Index(tree, "10 large") {
			t.Errorf("the tree has another order: %s", tree)
		}
	},
	"union-domain.ttl": func(t *testing.T, s *built.Site) {
		index := s.Page("index.html")
		same(t, index.One("#berth").Field("Domain"), "Ferry or Barge")
		same(t, hrefs(index.One("#berth").Values("Domain")...), "[#Ferry #Barge]")
		same(t, index.One("#ramp").Field("Domain"), "Barge | and Ferry")
		same(t, index.One("#Ferry").Field("Domain of")+"; "+index.One("#Barge").Field("Domain of"), "berth, ramp; berth, ramp")
	},
}

func TestCases(t *testing.T) { checkEach(t, "testdata/cases", cases) }

func checkEach(t *testing.T, dir string, cases map[string]func(*testing.T, *built.Site)) {
	t.Helper()
	files, err := os.ReadDir(dir)
	if err != nil || len(files) != len(cases) {
		t.Fatalf("%d files for %d cases; %v", len(files), len(cases), err)
	}
	for name, check := range cases {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			check(t, buildSite(t, filepath.Join(dir, name)))
		})
	}
}
