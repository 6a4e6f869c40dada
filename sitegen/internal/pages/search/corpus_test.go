package search

import (
	"math/rand/v2"
	"strconv"
	"strings"
)

// corpus generates entries from a seed, so that an entry is the same whenever it is asked for.
type corpus func(i int) Entry

func concept(i int, label string) Entry {
	name := "c" + strconv.Itoa(i)
	return Entry{
		Page: "terms/ex/" + name + ".html", IRI: "https://example.org/thesaurus/" + name, Name: name,
		PrefixedName: "ex:" + name, Label: label, LabelLanguage: "en", Kind: "Concept",
	}
}

// numbered is the worst case for a prefix: every label has the same word and a number.
func numbered(i int) Entry {
	e := concept(i, "Concept "+strconv.Itoa(i))
	e.Summary = "The definition of concept " + strconv.Itoa(i) + "."
	e.OtherLabels = []string{"Begriff " + strconv.Itoa(i)}
	e.Definitions = []string{e.Summary}
	return e
}

// invented gives a pronounceable word for each number, and short ones for small numbers.
func invented(n int) string {
	const consonants, vowels = "tcsprdmnlbgfvhkz", "eaiou"
	var word []byte
	for n += 80; n > 0; n /= 80 {
		word = append(word, consonants[n%16], vowels[n%80/16])
	}
	return string(word)
}

// zipfian writes sentences whose words are as unevenly common as those of a language.
func zipfian(words uint64, spell func(n int) string, space string, definitionLength int) corpus {
	return func(i int) Entry {
		random := rand.New(rand.NewPCG(1, uint64(i)))
		zipf := rand.NewZipf(random, 1.1, 2, words)
		sentence := func(length int) string {
			parts := make([]string, length)
			for k := range parts {
				parts[k] = spell(int(zipf.Uint64()))
			}
			return strings.Join(parts, space)
		}
		e := concept(i, sentence(1+random.IntN(3)))
		e.Summary = sentence(definitionLength)
		e.OtherLabels = []string{sentence(2)}
		e.Definitions = []string{e.Summary}
		return e
	}
}

func ideograph(n int) string { return string(rune('一' + n)) }

// stored generates a corpus ahead, to keep that work out of a measurement.
func stored(count int, c corpus) corpus {
	entries := make([]Entry, count)
	for i := range entries {
		entries[i] = c(i)
	}
	return func(i int) Entry { return entries[i] }
}
