package view

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// A record, such as a prefix declaration or a note, is no term. But its IRI lies in the project's
// namespace, so it has a page that leads on to where it is described, and its anchors lead to a page's top.

func recordSeries(s *Site, record *termgraph.Term) Series {
	return onePage(s.Routes.TermPage(record), func(r *Reader) draft {
		holder := linkTo(vocabularyTarget(r, record.Vocabulary), vocabularyTitle(r, record.Vocabulary))
		if term := r.Graph.Term(r.Graph.Holder(record)); term != nil {
			holder = linkTo(termTarget(r, term), r.Name(term))
		}
		title := Text{Value: record.PrefixedName()}
		return listDraft(&ListPage{Title: title, Groups: []ListGroup{{Anchor: "holder", Title: r.Say("See also").Value, Pages: []Link{holder}}}})
	})
}

// recordAnchors lists the anchors of the records of one vocabulary, or with nil of all, that no term has.
func recordAnchors(s *Site, v *termgraph.Vocabulary) []string {
	var anchors []string
	seen := map[string]bool{}
	for _, record := range partOf(s.Publication.Graph.Records, 1, s.tableSize()) {
		for _, anchor := range []string{route.NameAnchor(record), route.IRIAnchor(record)} {
			if (v == nil || v == record.Vocabulary) && !seen[anchor] && s.Routes.Landmark(anchor) == anchor && !slices.Contains(landmarkNames, anchor) {
				seen[anchor], anchors = true, append(anchors, anchor)
			}
		}
	}
	return anchors
}
