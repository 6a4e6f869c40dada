package locale

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/collate"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// name is what every link to a term needs, worked out once.
type name struct {
	label     string
	language  string
	notation  string
	rank      int32 // in the language's A to Z
	position  int32 // that a profile gives its class, counting up to 0, which all other terms have
	ambiguous bool
}

// Label returns the label of any subject on one line; its Value is empty if there is none.
func (l *Locale) Label(subject rdf.ID) Text {
	// A scheme may list all its concepts, and each of them links back to it.
	const many = 64
	if len(l.Graph.RDF.About(subject)) < many {
		return l.findLabel(subject)
	}
	label, known := l.labels.Load(subject)
	if !known {
		label = l.findLabel(subject)
		l.labels.Store(subject, label)
	}
	return label.(Text)
}

func (l *Locale) findLabel(subject rdf.ID) Text {
	wording := l.First(subject, termgraph.Label)
	if wording.Datatype == rdf.RDF+"HTML" || wording.Datatype == rdf.RDF+"XMLLiteral" {
		wording.Value = l.Plain(wording)
	}
	wording.Value, wording.Datatype = text.Collapse(wording.Value), ""
	return wording
}

func (l *Locale) nameTerms() []name {
	terms := l.Graph.Terms
	names, keys, order := make([]name, len(terms)), make([][]byte, len(terms)), make([]int32, len(terms))
	collator := newCollator(l.Tag, collate.Numeric)
	var buffer collate.Buffer
	namesAreLabels := sync.OnceValue(l.namesAreLabels)
	shapes := profile.Of(l.Graph)
	for i, term := range terms {
		label := l.nameInProfile(shapes, term, l.Label(term.ID))
		c := shapes.ClassFor(term)
		if label.Language != "" && (c == nil || !c.IsBorrowed()) && isWord(term.Name) && namesAreLabels() {
			label = Text{}
		}
		names[i] = name{label: cmp.Or(label.Value, term.Name), language: label.Language}
		if c != nil && c.Position > 0 {
			names[i].position = int32(c.Position - len(shapes.Classes) - 1)
		}
		if label.Value == "" && term.Vocabulary.Foreign {
			label, _ = l.Outside(term.IRI)
			names[i] = name{label: cmp.Or(label.Value, l.Graph.Cite(term.IRI)), language: label.Language}
		} else if label.Value == "" && strings.HasPrefix(term.IRI, rdf.OBO) {
			names[i].label = l.Graph.Cite(term.IRI)
		}
		if names[i].notation = l.Graph.Notation(term); l.showCodes && label.Value != "" && !term.Vocabulary.Foreign {
			if code := l.Graph.Code(term); !strings.HasPrefix(label.Value, code+" ") {
				names[i].notation = code
			}
		}
		keys[i], order[i] = collator.KeyFromString(&buffer, withLongVowels(names[i].label)), int32(i)
	}
	slices.SortFunc(order, func(a, b int32) int {
		if byKey := bytes.Compare(keys[a], keys[b]); byKey != 0 {
			return byKey
		}
		return cmp.Or(strings.Compare(names[a].label, names[b].label), text.Compare(names[a].notation, names[b].notation), cmp.Compare(a, b))
	})
	for rank, i := range order {
		names[i].rank = int32(rank)
	}
	markNamesakes(terms, names, order)
	return names
}

// markNamesakes spares a term whose namesakes are all deprecated: their mark tells them apart.
func markNamesakes(terms []*termgraph.Term, names []name, order []int32) {
	for start, end := 0, 0; start < len(order); start = end {
		first, current := names[order[start]], 0
		for ; end < len(order) && names[order[end]].label == first.label && names[order[end]].notation == first.notation; end++ {
			if !terms[order[end]].Deprecated {
				current++
			}
		}
		for _, i := range order[start:end] {
			names[i].ambiguous = end-start > 1 && (current > 1 || terms[i].Deprecated)
		}
	}
}

// namesAreLabels reports whether hardly a term has a label in the source language, as in an
// English ontology that gives only Portuguese ones. Its names are then the better fallback.
func (l *Locale) namesAreLabels() bool {
	labelled := 0
	for _, term := range l.Graph.Terms {
		best := l.Graph.Best(l.Graph.Literals(term.ID, termgraph.Label), l.source)
		if rank := l.source[l.Graph.RDF.Language(best)]; best != rdf.None && (rank.Own() || rank.Untagged()) {
			if labelled++; labelled*10 >= len(l.Graph.Terms) {
				return false
			}
		}
	}
	return true
}

// isWord tells a name such as "NamedPizza" from an opaque one such as "c1042".
func isWord(name string) bool {
	stem := strings.TrimRight(name, "0123456789")
	return len(stem) > 2 && len(name)-len(stem) <= 1 && !strings.ContainsAny(stem, "0123456789")
}

// Name returns what a term is called: its label, or else its name as written.
func (l *Locale) Name(term *termgraph.Term) Text {
	n := &l.names()[term.Index]
	return Text{Value: n.label, Language: n.language}
}

// Notation returns the code that goes before a term's label, or "".
func (l *Locale) Notation(term *termgraph.Term) string { return l.names()[term.Index].notation }

// IsAmbiguous reports whether another term has the same label and notation.
func (l *Locale) IsAmbiguous(term *termgraph.Term) bool { return l.names()[term.Index].ambiguous }

// CompareLabels orders terms as the language's A to Z does.
func (l *Locale) CompareLabels(a, b *termgraph.Term) int {
	return cmp.Compare(l.names()[a.Index].rank, l.names()[b.Index].rank)
}

// Collation returns a function, for one goroutine, that orders any texts so.
func (l *Locale) Collation() func(a, b string) int {
	return newCollator(l.Tag, collate.Numeric).CompareString
}

// Compare orders siblings: by notation where they have one, and else from A to Z.
func (l *Locale) Compare(a, b *termgraph.Term) int {
	names := l.names()
	x, y := &names[a.Index], &names[b.Index]
	switch {
	case x.position != y.position:
		return cmp.Compare(x.position, y.position)
	case x.notation == y.notation:
		return cmp.Compare(x.rank, y.rank)
	case x.notation == "":
		return 1
	case y.notation == "":
		return -1
	}
	return cmp.Or(text.Compare(x.notation, y.notation), cmp.Compare(x.rank, y.rank))
}

// Siblings returns terms in the order of Compare.
func (l *Locale) Siblings(terms []*termgraph.Term) []*termgraph.Term {
	sorted := slices.Clone(terms)
	slices.SortFunc(sorted, l.Compare)
	return sorted
}
