package lint

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// These are the integrity conditions of the SKOS Reference; hints give their numbers there.

func (c *checker) skosKinds() {
	families := map[string]string{
		rdf.SKOS + "Concept": "concept", rdf.SKOS + "ConceptScheme": "concept scheme",
		rdf.SKOS + "Collection": "collection", rdf.SKOS + "OrderedCollection": "collection",
	}
	isA := c.RDF.Lookup(rdf.Type)
	for _, subject := range c.RDF.Subjects() {
		var first string
		var at rdf.Triple
		for _, t := range c.RDF.Match(subject, isA) {
			switch family := families[c.RDF.Value(t.O)]; {
			case first == "":
				first, at = family, t
			case family != "" && family != first:
				if isEarlier(at, t) {
					at = t
				}
				c.reportOn(at, "SKOS keeps these apart (S9, S37): give each an IRI of its own", "is both a %s and a %s", first, family)
			}
		}
	}
}

// skosLabel is a statement of a SKOS or SKOS-XL label.
type skosLabel struct {
	rdf.Triple
	role, language, text string
}

// eachLabelled calls a function with the labels of each subject that has more than one.
func (c *checker) eachLabelled(visit func([]skosLabel)) {
	roles := map[rdf.ID]string{}
	for name, role := range map[string]string{"prefLabel": "preferred", "altLabel": "alternative", "hiddenLabel": "hidden"} {
		roles[c.RDF.Lookup(rdf.SKOS+name)], roles[c.RDF.Lookup(rdf.SKOSXL+name)] = role, role
	}
	literalForm := c.RDF.Lookup(rdf.SKOSXL + "literalForm")
	var labels []skosLabel
	for _, subject := range c.RDF.Subjects() {
		labels = labels[:0]
		for _, t := range c.RDF.About(subject) {
			if roles[t.P] == "" {
				continue
			}
			text := t.O
			if c.RDF.Kind(text) != rdf.Literal {
				text = c.RDF.Object(text, literalForm)
			}
			if text != rdf.None {
				labels = append(labels, skosLabel{t, roles[t.P], strings.ToLower(c.RDF.Language(text)), c.RDF.Value(text)})
			}
		}
		if len(labels) > 1 {
			visit(labels)
		}
	}
}

func (c *checker) skosLabels() {
	c.eachLabelled(func(labels []skosLabel) {
		roles := map[[2]string]string{}
		for _, label := range labels {
			key := [2]string{label.language, label.text}
			if role, seen := roles[key]; seen && role != label.role {
				c.reportOn(label.Triple, "SKOS lets a text be only one of them (S13): remove the other",
					"has %s as both %s and %s label", quote(label.text), label.role, role)
			}
			roles[key] = label.role
		}
	})
}

func (c *checker) skosPreferredLabels() {
	c.eachLabelled(func(labels []skosLabel) {
		preferred := map[string]string{}
		for _, label := range labels {
			if label.role != "preferred" {
				continue
			}
			if text, seen := preferred[label.language]; seen && text != label.text {
				c.reportOn(label.Triple, "SKOS allows one per language (S14): make the other a skos:altLabel",
					"has two preferred labels in one language: %s and %s", quote(text), quote(label.text))
			}
			preferred[label.language] = label.text
		}
	})
}

// pairOf names a link whichever end states it.
func pairOf(t rdf.Triple) [2]rdf.ID { return [2]rdf.ID{min(t.S, t.O), max(t.S, t.O)} }

func (c *checker) skosRelatedAncestors() {
	var related []rdf.Triple
	above := map[rdf.ID][]rdf.ID{}
	for _, t := range c.RDF.Triples() {
		switch relation := c.Meaning(t.P); {
		case relation == termgraph.Related || relation == termgraph.RelatedMatch:
			related = append(related, t)
		case c.Is(t.P, termgraph.Ancestry):
			above[t.S] = append(above[t.S], t.O)
		case c.Is(t.P, termgraph.Descent):
			above[t.O] = append(above[t.O], t.S)
		}
	}
	// Each search marks what it reaches with its own number, so that none needs a set of its own.
	marks, search := make([]int, c.RDF.TermCount()), 0
	var line []rdf.ID
	isBelow := func(lower, upper rdf.ID) bool {
		search++
		line = append(line[:0], lower)
		for i := 0; i < len(line) && i <= maxAncestors; i++ {
			for _, parent := range above[line[i]] {
				if marks[parent] != search {
					marks[parent], line = search, append(line, parent)
				}
			}
		}
		return marks[upper] == search
	}
	const hint = "SKOS keeps related and broader concepts apart (S27): remove one of the links"
	seen := map[[2]rdf.ID]bool{}
	for _, t := range related {
		switch {
		case seen[pairOf(t)]:
		case isBelow(t.S, t.O):
			c.reportOn(t, hint, "is related to its ancestor %s", c.name(t.O))
		case isBelow(t.O, t.S):
			c.reportOn(t, hint, "is related to its descendant %s", c.name(t.O))
		}
		seen[pairOf(t)] = true
	}
}

func (c *checker) skosMatches() {
	exact := map[[2]rdf.ID]bool{}
	var inexact []rdf.Triple
	for _, t := range c.RDF.Triples() {
		if relation := c.Meaning(t.P); relation == termgraph.ExactMatch {
			exact[pairOf(t)] = true
		} else if slices.Contains([]termgraph.Relation{termgraph.BroadMatch, termgraph.NarrowMatch, termgraph.RelatedMatch}, relation) {
			inexact = append(inexact, t)
		}
	}
	for _, t := range inexact {
		if exact[pairOf(t)] {
			c.reportOn(t, "SKOS lets a match be only one of them (S46): remove the other", "has %s as both skos:exactMatch and %s", c.name(t.O), c.name(t.P))
		}
	}
}
