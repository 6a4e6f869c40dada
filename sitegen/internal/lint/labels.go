package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// A concept or an individual is often explained well enough by its label and its place, and a
// shape by its target.
const (
	needsDefinition = termgraph.Class | termgraph.Property | termgraph.Datatype | termgraph.EncodingScheme
	needsLabel      = definite | termgraph.Individual
)

func (c *checker) missingLabels() {
	c.reportLacking("label", "add an rdfs:label or a skos:prefLabel", needsLabel, func(term *termgraph.Term) bool {
		return c.hasText(term.ID, termgraph.Label)
	})
}

func (c *checker) missingDefinitions() {
	c.reportLacking("definition", "add an rdfs:comment or a skos:definition", needsDefinition, func(term *termgraph.Term) bool {
		// One definition serves for a property and its inverse, and for two names of one thing.
		return c.isDefined(term) || slices.ContainsFunc(c.Linked(term, termgraph.Inverse, termgraph.Equivalent), c.isDefined)
	})
}

func (c *checker) hasText(id rdf.ID, relation termgraph.Relation) bool {
	return slices.ContainsFunc(c.Literals(id, relation), func(text rdf.ID) bool { return strings.TrimSpace(c.RDF.Value(text)) != "" })
}

// isDefined also takes a predicate of the vocabulary's own that is called a definition.
func (c *checker) isDefined(term *termgraph.Term) bool {
	return c.hasText(term.ID, termgraph.Definition) || c.hasText(term.ID, termgraph.ScopeNote) ||
		slices.ContainsFunc(c.RDF.About(term.ID), func(t rdf.Triple) bool {
			if c.Meaning(t.P) != termgraph.Other {
				return false
			}
			name := strings.ToLower(c.RDF.Value(t.P) + " " + c.RDF.Value(c.Best(c.Literals(t.P, termgraph.Label), nil)))
			return strings.Contains(name, "definition") || strings.Contains(name, "elucidation")
		})
}

// maxLacking is how many terms of a vocabulary are reported one by one, if most lack the same
// thing. More are a habit, not slips, and would bury the other findings.
const maxLacking = 20

func (c *checker) reportLacking(what, hint string, kinds termgraph.Kinds, has func(*termgraph.Term) bool) {
	for _, v := range c.Own() {
		var lacking []rdf.ID
		total := 0
		for _, term := range v.Terms {
			if term.Kinds.Has(kinds) && !term.Deprecated {
				if total++; !has(term) {
					lacking = append(lacking, term.ID)
				}
			}
		}
		if len(lacking) > maxLacking && len(lacking)*2 > total {
			message := fmt.Sprintf("%d of %d terms of %s have no %s: %s", len(lacking), total, v.Prefix, what, c.names(lacking, ", "))
			c.report(c.Position(lacking[0]), rdf.None, message, hint+" to each, or waive the code")
			continue
		}
		for _, id := range lacking {
			c.report(c.Position(id), id, c.name(id)+" has no "+what, hint)
		}
	}
}

// labelUse is a label within the group of terms that it should tell apart.
type labelUse struct {
	kind     termgraph.Kinds
	scheme   rdf.ID
	language string
	text     string
}

// duplicateLabels keeps to the source language, as another may well have one word for two things.
func (c *checker) duplicateLabels() {
	preference := c.Preference(c.Language)
	for _, v := range c.Own() {
		holders := make(map[labelUse]*termgraph.Term, len(v.Terms))
		for _, term := range v.Terms {
			key := labelUse{kind: cmp.Or(term.Kinds&definite, term.Kinds&needsLabel)}
			if key.kind == 0 || term.Deprecated {
				continue
			}
			if schemes := append(c.Objects(term.ID, termgraph.InScheme), c.Objects(term.ID, termgraph.TopConceptOf)...); len(schemes) > 0 {
				key.scheme = schemes[0]
			}
			for _, label := range c.Literals(term.ID, termgraph.Label) {
				tag := c.RDF.Language(label)
				if rank := preference[tag]; !rank.Own() && !rank.Untagged() {
					continue
				}
				key.text, key.language = text.Gist(c.RDF.Value(label)), ""
				if tag != "" && !strings.EqualFold(tag, c.Language) && lang.Shorten(tag) != c.Language {
					key.language = strings.ToLower(tag)
				}
				switch first := holders[key]; {
				case first == nil:
					holders[key] = term
				case first != term && key.text != "" && !c.mayShareLabel(term, first, key.text):
					c.reportDuplicate(term, first, label)
				}
			}
		}
	}
}

// mayShareLabel reports whether two terms mean the same, or are told apart by design: by their
// notations, or by a code before the same words, as in "P5_consists_of" and "P45_consists_of".
func (c *checker) mayShareLabel(term, other *termgraph.Term, label string) bool {
	isCoded := func(name string) bool {
		code, found := strings.CutSuffix(name, "_"+strings.ReplaceAll(label, " ", "_"))
		return found && strings.ContainsAny(code, "0123456789")
	}
	haveOwnNotations := c.Notation(term) != "" && c.Notation(other) != "" && c.Notation(term) != c.Notation(other)
	return haveOwnNotations || isCoded(term.Name) && isCoded(other.Name) ||
		slices.Contains(c.Linked(term, termgraph.Equivalent, termgraph.SameAs, termgraph.ExactMatch), other)
}

// reportDuplicate blames the term whose name the label does not spell.
func (c *checker) reportDuplicate(term, other *termgraph.Term, label rdf.ID) {
	wording := text.Gist(c.RDF.Value(label))
	if strings.EqualFold(strings.ReplaceAll(wording, " ", ""), term.Name) {
		term, other = other, term
	}
	at := c.Position(term.ID)
	for _, t := range c.RDF.About(term.ID) {
		if c.Meaning(t.P) == termgraph.Label && text.Gist(c.RDF.Value(t.O)) == wording {
			at = c.RDF.Position(t)
			break
		}
	}
	c.report(at, term.ID, fmt.Sprintf("%s has the label %s, and so has %s", c.name(term.ID), quote(wording), c.name(other.ID)),
		"give each a label of its own, so that readers can tell them apart")
}
