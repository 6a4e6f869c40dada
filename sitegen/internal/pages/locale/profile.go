package locale

import (
	"cmp"
	"math"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/known"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// nameInProfile corrects the label of a shape. One that stands for a class is called after it, and
// those whose labels would not tell them apart go by their prefixed names.
func (l *Locale) nameInProfile(p *profile.Profile, term *termgraph.Term, label Text) Text {
	c := p.ClassFor(term)
	if p.Shape(term.ID) != nil && p.FoldedInto(term) != nil || c != nil && c.SharesLabel() {
		return Text{Value: term.PrefixedName()}
	}
	if c == nil || !c.IsBorrowed() {
		return label
	} else if !c.IsNamedByShape() {
		return l.Borrowed(c.Targets[0], false)
	}
	if label.Value == c.Name {
		label.Value = asWords(c.Name, false)
	}
	return label
}

// Borrowed returns what someone else's class or property is called: its label here, or where it is
// defined, or else its name as words. A property's words are in lower case.
func (l *Locale) Borrowed(id rdf.ID, isProperty bool) Text {
	if label := l.Label(id); label.Value != "" {
		return label
	}
	iri := l.Graph.RDF.Value(id)
	if label, _ := l.Outside(iri); label.Value != "" {
		return label
	}
	return Text{Value: asWords(profile.LocalName(iri), isProperty)}
}

// asWords parts "accessURL" into "access URL", and a class's "PeriodOfTime" into "Period Of Time".
func asWords(name string, isProperty bool) string {
	words := cmp.Or(known.Words(name), name)
	if isProperty || words == name {
		return words
	}
	return cases.Title(language.Und, cases.NoLower).String(words)
}

// ChooseUnder is Choose for a node's field that translation files give under a key of a subject.
func (l *Locale) ChooseUnder(subject rdf.ID, key string, field termgraph.Field) []Choice {
	choices, best := l.Choose(rdf.None, field), lang.Rank(math.MaxInt)
	for _, choice := range choices {
		if choice.Form == termgraph.Text && !l.rank(choice.ID).Untagged() {
			best = min(best, l.rank(choice.ID))
		}
	}
	for i, choice := range choices {
		if choice.Form == termgraph.Text && l.needsCatalog(best) {
			choices[i].Text = l.translated(l.Graph.RDF.Value(subject), key, choice.Text)
		}
	}
	return choices
}
