package sitegen_test

import (
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/built"
)

// outlineUnder finds the tree that follows a section's heading.
func outlineUnder(s *built.Site, section string) built.Node {
	return built.Node{Node: s.Page("hierarchy.html").One("#section-" + section).NextSibling}.One("ul")
}

func treeOf(s *built.Site, section string) string { return outlineOf(outlineUnder(s, section)) }

func findings(t *testing.T, path string) string {
	t.Helper()
	var out strings.Builder
	if _, err := sitegen.Check(sitegen.CheckOptions{Input: sitegen.Input{Paths: []string{path}}, Stdout: &out}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// Each file of testdata/faults begins with the right result, which its function here asserts.
var faults = map[string]func(*testing.T, *built.Site){
	"agents-expanded-on-every-term.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Term("", "Tug").Field("Contributor"), "First Editor, Second Editor")
		same(t, hrefs(s.Term("", "Tug").Values("Contributor")...), "[https://example.org/first]")
	},
	"annotations-split-expression": func(t *testing.T, s *built.Site) {
		same(t, s.Term("", "Tug").Field("Subclass of"), "has call sign some xsd:string")
	},
	"creator-order.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Page("index.html").Field("Creator"), "Zeta Yard, Alpha Yard, Mu Yard")
		holds(t, s.Page("index.html").Field("Cite as"), "Zeta Yard; Alpha Yard; Mu Yard.")
	},
	"diagram-drops-shared-labels.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Term("", "n310").Field("Broader"), "31 Navigation")
		// One line is not drawn, so a level is added.
		s = buildTurtle(t, testkit.ReadFile(t, "testdata/faults/diagram-drops-shared-labels.ttl")+`ex:n3 skos:prefLabel "Navigation"@en ; skos:broader ex:n310 .`)
		holds(t, strings.Join(s.Term("", "n310").Texts("figure text"), "|"), "31 Navigation", "310 Navigation", "|Navigation")
	},
	"duplicate-label-noise.ttl": func(t *testing.T, _ *built.Site) {
		lacks(t, findings(t, "testdata/faults/duplicate-label-noise.ttl"), "duplicate-label")
	},
	"entry-terms.ttl": func(t *testing.T, s *built.Site) {
		main := s.Page("a-z.html").One("main")
		same(t, main.Texts("h2"), "[D I T]")
		same(t, main.One(".list li").Text(), "dinghies inflatable boats")
		same(t, hrefs(main.One(".list li")), "[terms/ex/c1.html]")
		lacks(t, main.Text(), "inflateable")
	},
	"header-metadata.ttl": func(t *testing.T, s *built.Site) {
		header := s.Page("index.html").One(".header")
		same(t, header.Field("Version")+" "+header.Field("Status"), "2.1 Draft")
		same(t, header.Field("Cite as"), "Zeta Yard (2024). The boat terms. Journal of Hulls 3.")
	},
	"housekeeping-taken-as-terms.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Names(), "[Tug]")
		holds(t, s.Page("terms/ex.html").Text(), "Harbour as Turtle", "Prefix declaration")
		holds(t, strings.Join(hrefs(s.Page("terms/ex/file-ttl.html").One("main")), " "), "ex.html") // the address that it once had
		lacks(t, findings(t, "testdata/faults/housekeeping-taken-as-terms.ttl"), "missing-label")
	},
	"iso-arrays.ttl": func(t *testing.T, s *built.Site) {
		boats := s.Term("", "boats")
		same(t, boats.Field("Divided into"), "boats by power: rowing boats, steamers | boats by use: ferries, trawlers")
		same(t, boats.Field("Narrower")+boats.Field("Referred to by"), "")
	},
	"iso-groups.ttl": func(t *testing.T, s *built.Site) {
		same(t, treeOf(s, "collections"), "Transport(Rail transport, Water transport)")
		same(t, s.Term("", "transport").Field("Subgroups"), "Rail transport, Water transport")
		same(t, s.Term("", "water").Field("Supergroup")+s.Term("", "rail").Field("Supergroup"), "TransportTransport")
	},
	"kinds-of-broader.ttl": func(t *testing.T, s *built.Site) {
		same(t, treeOf(s, "concepts"), "boats(ferries, keels, masts, oars)")
		same(t, s.Term("", "boats").Field("Narrower"), "ferries, keels, masts, oars")
		same(t, s.Term("", "oars").Field("Fitted to")+s.Term("", "keels").Field("Broader (whole)"), "boatsboats")
	},
	"line-break-after-url-lost.ttl": func(t *testing.T, s *built.Site) {
		holds(t, s.Read("index.html"), "</a><br> The first edition")
	},
	"modules-title-and-tree.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Page("index.html").One("h1").Text(), "Port Ontology")
		same(t, treeOf(s, "classes"), "Hull, Line, Vessel(Tug)")
		holds(t, s.Read("hierarchy.html"), `id="section-towing-classes"`)
	},
	"notation-levels-interleaved.ttl": func(t *testing.T, s *built.Site) {
		const order = "1 Sea · 02 Fishing · 001 Trawling · 2 Land · 01 Farming · 002 Dairying"
		same(t, s.Page("index.html").Field("Concepts 6"), order)
		same(t, strings.Join(s.Page("index.html").Texts("#section-concepts h3"), " · "), order)
	},
	"obo-consider.ttl": func(t *testing.T, s *built.Site) {
		old := s.Term("", "http://purl.obolibrary.org/obo/ZZZ_0000001")
		same(t, old.Field("Superseded by")+" "+old.Field("Consider instead"), "steamer tug")
		holds(t, hrefs(old.Values("Consider instead")...)[0], "ZZZ_0000003.html")
		holds(t, old.Text(), "ZZZ:0000001")
	},
	"part-of-tree.ttl": func(t *testing.T, s *built.Site) {
		same(t, treeOf(s, "classes"), "boat(keel)")
		holds(t, s.Page("hierarchy.html").Text(), "keel part")
		same(t, s.Term("", "Boat").Field("Parts"), "keel")
	},
	"pictures.ttl": func(t *testing.T, s *built.Site) {
		same(t, len(s.Term("", "Sail").All("main img")), 0) // on its own, the file names another host
		text := testkit.ReadFile(t, "testdata/faults/pictures.ttl")
		dir := testkit.Folder(t, "-- vocab/v.ttl --\n"+text+"-- static/sail.svg --\n<svg/>\n-- dcdocs.yaml --\nbase_url: https://example.org/site/\n")
		s = buildSite(t, dir)
		for _, name := range []string{"Sail", "Mast"} {
			same(t, s.Term("", name).One("main img").Attribute("src"), "../../assets/sail.svg")
		}
	},
	"same-graph-twice": func(t *testing.T, s *built.Site) {
		same(t, strings.Count(s.Read("downloads/all.nt"), "First Editor"), 1)
		same(t, s.Term("", "Tug").Field("Contributor"), "First Editor")
	},
	"status-iri-deprecated-missed.ttl": func(t *testing.T, s *built.Site) {
		for line := range strings.Lines(s.Read("downloads/terms.csv")) {
			same(t, strings.HasSuffix(strings.TrimSpace(line), "true"), strings.Contains(line, "#oldBerth"))
		}
		same(t, s.Term("", "oldBerth").Field("Status"), "Deprecated")
	},
	"swrl-rules.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Names(), "[Boat LongBoat length]")
		for _, name := range s.Names() {
			rule := s.Term("", name).Values("Rules and axioms")
			holds(t, rule[0].Text(), "Long boats", "Boat(?b) ∧ length(?b, ?n) ∧ greaterThan(?n, 20) → Long boat(?b)")
			lacks(t, strings.Join(rule[0].Texts("a"), " "), "?")
		}
	},
	"typed-notations.ttl": func(t *testing.T, s *built.Site) {
		same(t, treeOf(s, "concepts"), "10 boats, 20 carts, 30 sleds")
		same(t, s.Term("", "sleds").Field("Notation"), "05 (Customs code) | 30 (Harbour code)")
	},
	"unprefixed-predicate-as-field-name.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Term("", "Tug").Field("Short label"), "tug")
		holds(t, strings.Join(hrefs(s.Term("", "Tug").All("dt")...), " "), "https://example.org/registry/profile/toolkit/shortLabel")
	},
	"xkos-notes.ttl": func(t *testing.T, s *built.Site) {
		same(t, s.Term("", "A").Field("Includes"), "Covers the making of hulls.")
		french := strings.Join(s.Term("fr", "A").Texts("dd"), "\n")
		holds(t, french, "Comprend la fabrication des coques.")
		lacks(t, french, "Covers the making", "ExplanatoryNote")
	},
}

func TestFaults(t *testing.T) { checkEach(t, "testdata/faults", faults) }

func TestDiffLabelsCodedNames(t *testing.T) {
	for _, format := range []string{"text", "markdown"} {
		var out strings.Builder
		_, err := sitegen.Diff(sitegen.DiffOptions{
			Old: "testdata/releases/diff-labels.old.ttl", New: "testdata/releases/diff-labels.new.ttl", Format: format, Stdout: &out,
		})
		same(t, err, nil)
		holds(t, out.String(), "tug", "boat", "raft")
		if format == "text" {
			holds(t, out.String(), "- Subclass of: ex:C1 (boat) [breaking]\n", "+ Subclass of: ex:C2 (raft)\n")
		}
	}
}
