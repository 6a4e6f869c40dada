package view

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// Reader says where the reader of a view stands. It never changes: moving gives a copy.
type Reader struct {
	*locale.Locale
	site     *Site
	language *Language
	edition  *edition

	// document, if set, is the first part of a document that holds the entries of all terms. Links to
	// terms then stay within it.
	document string
	part     int

	namespace string // of the vocabulary whose text is being read
	inFull    bool   // people and licences are described, and not just named
}

func (r Reader) inRelease(old *edition) *Reader {
	r.edition = old
	r.Locale = r.language.archives.Get(old, func() *locale.Locale { return newLocale(r.site, r.Tag, old) })
	return &r
}

func (r Reader) inDocument(document string, part int) *Reader {
	r.document, r.part = document, part
	return &r
}

func (r Reader) inVocabulary(v *termgraph.Vocabulary) *Reader {
	r.namespace = v.Namespace
	return &r
}

func (r Reader) inDetail() *Reader {
	r.inFull = true
	return &r
}

// Named returns the target of a [[name]] in the text of a namespace.
func (r *Reader) Named(name, namespace string) (Target, bool) {
	if term := r.Graph.Find(name, namespace); term != nil {
		return termTarget(r, term), true
	}
	return Target{}, false
}

func toPage(path string) Target     { return Target{Place: OnPage, Path: route.Escape(path)} }
func toFile(path string) Target     { return Target{Place: InFile, Path: route.Escape(path)} }
func toAnchor(anchor string) Target { return Target{Place: Here, Suffix: route.Fragment(anchor)} }

func (t Target) at(anchor string) Target {
	t.Suffix = route.Fragment(anchor)
	return t
}

// toOutside leads nowhere if an address is not safe to follow.
func toOutside(iri string) Target {
	if address, safe := richtext.Href(iri); safe {
		return Target{Place: Outside, Path: address}
	}
	return Target{}
}

// documentTarget leads to an anchor in one part of the reader's document.
func documentTarget(r *Reader, part int, anchor string) Target {
	if part == r.part || r.document == "" {
		return toAnchor(anchor)
	}
	return toPage(route.Part(r.document, part)).at(anchor)
}

func termTarget(r *Reader, term *termgraph.Term) Target {
	if r.document == "" {
		return Target{Place: OnPage, Path: r.edition.pages()[term.Index]}
	}
	return documentTarget(r, int(r.edition.partOf[term.Index]), r.edition.routes.Anchor(term))
}

// vocabularyTarget leads nowhere in an earlier release, whose vocabularies have no pages.
func vocabularyTarget(r *Reader, v *termgraph.Vocabulary) Target {
	if r.edition.archived {
		return Target{}
	}
	return toPage(r.edition.routes.VocabularyPage(v))
}

// latestTarget leads to the page that an IRI has today, if any.
func latestTarget(s *Site, iri string) Target {
	if term := s.current.graph.TermAt(iri); term != nil {
		return Target{Place: OnPage, Path: s.current.pages()[term.Index]}
	}
	if term := s.removedAt[iri]; term != nil {
		return toPage(s.Routes.TermPage(term))
	}
	return Target{}
}

// bareTermLink names a term by its label alone, for a list whose context says which term is meant.
func bareTermLink(r *Reader, term *termgraph.Term) Link {
	name := r.Name(term)
	return Link{
		Target: termTarget(r, term), Label: name.Value, Language: name.Language, Number: r.Notation(term),
		IRI: term.IRI, Deprecated: term.Deprecated, Foreign: term.Vocabulary.Foreign,
	}
}

// termLink names a term by its label and, where two terms have that label, its code.
func termLink(r *Reader, term *termgraph.Term) Link {
	link := bareTermLink(r, term)
	if r.IsAmbiguous(term) {
		link.Name = distinction(r.Graph, term)
	}
	return link
}

// TermList is links to terms, which may have been cut short.
type TermList struct {
	Terms []Link
	More  *Link
}

func termLinks(r *Reader, terms []*termgraph.Term) []Link {
	links := make([]Link, len(terms))
	for i, term := range terms {
		links[i] = termLink(r, term)
	}
	return links
}

// more links to the rest of a list that was cut short. It is nil if nothing was left out.
func more(r *Reader, rest Target, count int) *Link {
	if count <= 0 {
		return nil
	}
	link := linkTo(rest, r.Say("and {n} more").Count(count))
	link.Rest = true
	return &link
}

// outside gives some text as a link to an IRI, or alone if that is not safe to follow.
func outside(iri string, text Text) Value {
	link := linkTo(toOutside(iri), text)
	link.IRI = iri
	return mention(link)
}

// address gives an IRI in full.
func address(iri string) Value { return outside(iri, Text{Value: iri}) }
