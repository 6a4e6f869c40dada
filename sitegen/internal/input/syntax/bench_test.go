package syntax

import (
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// thesaurus returns Turtle with ten statements for each concept.
func thesaurus(concepts int) string {
	random := rand.New(rand.NewPCG(1, 2))
	stock := strings.Fields("resource agent collection policy format period location standard method document event image")
	words := func(count int) string {
		chosen := make([]string, count)
		for i := range chosen {
			chosen[i] = stock[random.IntN(len(stock))]
		}
		return strings.Join(chosen, " ")
	}
	var text strings.Builder
	fmt.Fprintf(&text, "@prefix ex: <http://example.org/thesaurus/> .\n@prefix skos: <%s> .\n@prefix dct: <%s> .\n@prefix xsd: <%s> .\n", rdf.SKOS, rdf.DCTerms, rdf.XSD)
	for i := range concepts {
		fmt.Fprintf(&text, `ex:c%d a skos:Concept ;
    skos:prefLabel "%s %[1]d"@en, "%[3]s é%[1]d"@fr, "%[4]s ü%[1]d"@de ;
    skos:definition "%[5]s %[1]d."@en ;
    skos:notation "N%[1]d" ;
    skos:inScheme ex:scheme ;
    skos:broader ex:c%[6]d ;
    skos:related ex:c%d ;
    dct:issued "2020-01-%02d"^^xsd:date .
`, i, words(2), words(2), words(2), words(12), i/8, random.IntN(concepts), i%28+1)
	}
	return text.String()
}

// BenchmarkRead reads a million statements into a graph.
func BenchmarkRead(b *testing.B) {
	for _, s := range Writable() {
		b.Run(string(s), func(b *testing.B) {
			data := []byte(written(b, s, mustRead(b, Turtle, thesaurus(100_000))))
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				builder := rdf.NewBuilder()
				if problems := Read(builder, "thesaurus", data, Options{}); len(problems) > 0 {
					b.Fatal(problems)
				}
				builder.Graph()
			}
		})
	}
}

// BenchmarkWrite writes a million statements, and one term's ten.
func BenchmarkWrite(b *testing.B) {
	g := mustRead(b, Turtle, thesaurus(100_000))
	prefixes := g.DeclaredPrefixes()
	for _, common := range rdf.CommonPrefixes() {
		prefixes.Bind(common.Name, common.Namespace)
	}
	for _, s := range Writable() {
		for _, triples := range [][]rdf.Triple{g.Triples(), g.About(g.Subjects()[0])} {
			b.Run(fmt.Sprintf("%s/%d", s, len(triples)), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if err := s.Write(io.Discard, g, triples, prefixes); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
