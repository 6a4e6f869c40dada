package sitegen_test

import (
	"fmt"
	"html"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// fact is a statement with its IRIs abbreviated and its text on one line.
type fact struct{ subject, predicate, object string }

type factSet map[fact]bool

const (
	dcmiSite        = "https://www.dublincore.org"
	legacyNamespace = "urn:x-dcdocs:legacy:"
)

func factIRI(iri string) string {
	prefixes := rdf.NewPrefixes(append(rdf.CommonPrefixes(), rdf.Prefix{Name: "legacy", Namespace: legacyNamespace})...)
	if prefix, local, found := prefixes.Split(iri); found {
		return prefix.Name + ":" + local
	}
	return iri
}

// factText also makes a link that is relative to DCMI's site absolute.
func factText(text, language string) string {
	text = strings.ReplaceAll(strings.Join(strings.Fields(text), " "), "](/", "]("+dcmiSite+"/")
	return `"` + text + `"@` + strings.ToLower(language)
}

func readFacts(t *testing.T, pattern string) factSet {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file matches %s: %v", pattern, err)
	}
	b := rdf.NewBuilder()
	for _, path := range paths {
		if problems := syntax.ReadFile(b, path, syntax.Options{}); problems.HasErrors() {
			t.Fatal(problems)
		}
	}
	g, facts := b.Graph(), factSet{}
	for _, triple := range g.Triples() {
		object := g.Term(triple.O)
		value := factIRI(object.Value)
		switch {
		case object.Language != "":
			value = factText(object.Value, object.Language)
		case object.Datatype != "":
			value = object.Value + "^^" + factIRI(object.Datatype)
		}
		facts[fact{factIRI(g.Value(triple.S)), factIRI(g.Value(triple.P)), value}] = true
	}
	return facts
}

func shippedFacts(t *testing.T, folder string) factSet {
	t.Helper()
	return readFacts(t, filepath.Join(testkit.Root(t), folder, "*.ttl"))
}

func officialFacts(t *testing.T, release string) factSet {
	t.Helper()
	return readFacts(t, filepath.Join(testkit.Shared(t, "dcmi/official/"+release), "*"))
}

// subjects returns the subjects of a predicate.
func (facts factSet) subjects(predicate string) map[string]bool {
	subjects := map[string]bool{}
	for f := range facts {
		if f.predicate == predicate {
			subjects[f.subject] = true
		}
	}
	return subjects
}

// drop removes the facts that match, and insists on how many those are.
func (facts factSet) drop(t *testing.T, count int, what string, matches func(fact) bool) {
	t.Helper()
	before := len(facts)
	maps.DeleteFunc(facts, func(f fact, _ bool) bool { return matches(f) })
	if dropped := before - len(facts); dropped != count {
		t.Errorf("%s: %d statements, want %d", what, dropped, count)
	}
}

func factsWith(predicate string) func(fact) bool {
	return func(f fact) bool { return f.predicate == predicate }
}

func compareFacts(t *testing.T, ours, theirs factSet) {
	t.Helper()
	var differences []string
	for side, pair := range map[string][2]factSet{"only ours": {ours, theirs}, "only DCMI's": {theirs, ours}} {
		for f := range pair[0] {
			if !pair[1][f] {
				differences = append(differences, fmt.Sprint(side, ": ", f))
			}
		}
	}
	if slices.Sort(differences); len(differences) > 0 {
		t.Error(strings.Join(differences, "\n"))
	}
}

func TestVocabularyMatchesOfficialRDF(t *testing.T) {
	ours, official := shippedFacts(t, "vocab"), officialFacts(t, "2020-01-20")
	official.drop(t, 4, "the stale date of each schema", func(f fact) bool {
		return f.predicate == "dcterms:modified" && f.object == "2012-06-14^^xsd:date"
	})
	const specifications = dcmiSite + "/specifications/dublin-core/"
	for _, term := range []string{"dcam:memberOf", "dcam:VocabularyEncodingScheme"} {
		delete(official, fact{term, "rdfs:seeAlso", specifications + "2007/06/04/abstract-model/"})
		official[fact{term, "rdfs:seeAlso", specifications + "abstract-model/2007-06-04/"}] = true
	}
	compareFacts(t, ours, official)
}

func TestVocabularyMatchesPage(t *testing.T) {
	ours := shippedFacts(t, "vocab")
	page := pageFacts(t, testkit.ReadFile(t, testkit.Shared(t, "dcmi/pages/2020-01-20.html")))
	// The page has none of these.
	ours.drop(t, 129, "dates of issue", factsWith("dcterms:issued"))
	ours.drop(t, 129, "namespaces of terms", factsWith("rdfs:isDefinedBy"))
	ours.drop(t, 4, "titles of namespaces", factsWith("dcterms:title"))
	ours.drop(t, 4, "publishers of namespaces", factsWith("dcterms:publisher"))
	compareFacts(t, ours, page)
}

// pageFacts reads the tables of terms in the specification of 2020.
func pageFacts(t *testing.T, page string) factSet {
	t.Helper()
	texts := map[string]string{"Label": "rdfs:label", "Definition": "rdfs:comment", "Comment": "dcterms:description", "Note": "skos:note"}
	kinds := map[string]string{
		"Property": "rdf:Property", "Class": "rdfs:Class", "Datatype": "rdfs:Datatype",
		"Vocabulary Encoding Scheme": "dcam:VocabularyEncodingScheme",
	}
	links := map[string]string{
		"Subproperty of": "rdfs:subPropertyOf", "Subclass of": "rdfs:subClassOf", "Instance Of": "rdf:type",
		"Has Domain": "rdfs:domain", "Domain Includes": "dcam:domainIncludes", "Member Of:": "dcam:memberOf",
		"Has Range": "rdfs:range", "Range Includes": "dcam:rangeIncludes", "See": "rdfs:seeAlso",
		"Equivalent Property": "owl:equivalentProperty",
	}
	row := regexp.MustCompile(`(?s)<td class="field-name">\s*(.*?)\s*</td>\s*<td>\s*(.*?)\s*</td>`)
	anchor, tag := regexp.MustCompile(`<a href="(.*?)">(.*?)</a>`), regexp.MustCompile(`<[^>]*>`)
	address := regexp.MustCompile(`https?://[^\s)]+`)

	_, tables, _ := strings.Cut(page, `id="section-2"`)
	facts, term := factSet{}, ""
	for _, cells := range row.FindAllStringSubmatch(tables, -1) {
		switch field, value := cells[1], cells[2]; {
		case field == "URI":
			term = factIRI(value)
		case field == "Type of Term":
			facts[fact{term, "rdf:type", kinds[value]}] = true
		case texts[field] != "":
			facts[fact{term, texts[field], factText(html.UnescapeString(anchor.ReplaceAllString(value, "[$2]($1)")), "en")}] = true
		case links[field] != "":
			for _, iri := range address.FindAllString(tag.ReplaceAllString(value, " "), -1) {
				facts[fact{term, links[field], factIRI(iri)}] = true
			}
		default:
			t.Errorf("%s has the unknown field %q", term, field)
		}
	}
	return facts
}

// releaseFacts returns a shipped release, and what DCMI's RDF says of the same terms. Dates lose
// their datatype, as they had none then.
func releaseFacts(t *testing.T, release string, termCount int) (ours, official factSet) {
	t.Helper()
	ours = factSet{}
	for f := range shippedFacts(t, "vocab/releases/"+release) {
		f.object = strings.TrimSuffix(f.object, "^^xsd:date")
		ours[f] = true
	}
	terms, namespaces := ours.subjects("rdf:type"), ours.subjects("dcterms:title")
	if len(terms) != termCount {
		t.Errorf("%d terms, want %d", len(terms), termCount)
	}
	official = officialFacts(t, release)
	maps.DeleteFunc(official, func(f fact, _ bool) bool { return !terms[f.subject] && !namespaces[f.subject] })
	return ours, official
}

func TestRelease2010MatchesOfficialRDF(t *testing.T) {
	ours, official := releaseFacts(t, "2010-10-11", 33)
	compareFacts(t, ours, official)
}

func TestRelease2008MatchesOfficialRDF(t *testing.T) {
	ours, official := releaseFacts(t, "2008-01-14", 15)
	official.drop(t, 15, "links to versions", factsWith("dcterms:hasVersion"))
	official.drop(t, 1, "the link from dc:language to its RFC", factsWith("rdfs:seeAlso"))
	official.drop(t, 1, "an address for comments", func(f fact) bool { return f.subject == "dc:" && f.predicate == "rdfs:comment" })
	compareFacts(t, ours, official)
}

func TestRelease2005MatchesOfficialRDF(t *testing.T) {
	ours, official := releaseFacts(t, "2005-06-13", 64)
	terms, everything := ours.subjects("rdf:type"), officialFacts(t, "2005-06-13")

	// DCMI's RDF says what a scheme qualifies through its class, and has one link for the hierarchy.
	for f := range maps.Clone(official) {
		for class := range everything {
			if f.predicate == "rdf:type" && class.subject == f.object && class.predicate == "dcterms:references" {
				official[fact{f.subject, "legacy:qualifies", class.object}] = true
			}
		}
		if f.predicate == "dc:type" {
			delete(official, f)
			official[fact{f.subject, "legacy:typeOfTerm", f.object}] = true
		}
		if f.predicate == "rdfs:subClassOf" {
			official[fact{f.subject, "legacy:narrowerThan", f.object}] = true
			official[fact{f.object, "legacy:broaderThan", f.subject}] = true
		}
	}
	official.drop(t, 34, "classes of schemes and of types", func(f fact) bool {
		return f.predicate == "rdf:type" && strings.HasPrefix(f.object, "dcterms:")
	})
	official.drop(t, 64, "links to versions", factsWith("dcterms:hasVersion"))
	official.drop(t, 41, "dates of modification", factsWith("dcterms:modified"))
	official.drop(t, 1, "a comment that the page lacks", func(f fact) bool {
		return f.subject == "dcterms:DCMIType" && f.predicate == "dc:description"
	})

	ours.drop(t, 8, "labels of fields and values", func(f fact) bool { return !terms[f.subject] && f.predicate == "rdfs:label" })
	ours.drop(t, 64, "statuses, which the RDF lacks", factsWith("vs:term_status"))
	ours.drop(t, 2, "comments on the two kinds of image, which the RDF lacks", func(f fact) bool {
		return strings.HasPrefix(f.subject, "dcmitype:") && f.predicate == "dc:description"
	})
	compareFacts(t, ours, official)
}

func TestRelease2005HasTheStatusesOfItsPage(t *testing.T) {
	ours, page := shippedFacts(t, "vocab/releases/2005-06-13"), factSet{}
	maps.DeleteFunc(ours, func(f fact, _ bool) bool { return f.predicate != "vs:term_status" })
	text := testkit.ReadFile(t, testkit.Shared(t, "dcmi/pages/2005-06-13-excerpt.md"))
	for _, match := range regexp.MustCompile(`(?s)\| URI: \| (http\S+) .*?\| Status: \| (\w+)`).FindAllStringSubmatch(text, -1) {
		page[fact{factIRI(match[1]), "vs:term_status", match[2]}] = true
	}
	compareFacts(t, ours, page)
}
