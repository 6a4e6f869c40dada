package view

import (
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// ListPage is the A to Z, a large section, or the project's pages.
type ListPage struct {
	body
	Title   Text
	Letters []Link
	Groups  []ListGroup
}

// ListGroup is the items under one letter, or the whole of a list that has no letters.
type ListGroup struct {
	Anchor, Title string
	Terms         []ListItem
	Pages         []Link
}

// ListItem is a term in a list.
type ListItem struct {
	From Text // the alternative label under which it stands here, if any
	Link
}

func listDraft(page *ListPage) draft { return draft{kind: "list", title: page.Title.Value, body: page} }

// sectionLists lists the terms of each section and branch, if the specification has no room for them all.
func sectionLists(s *Site) []Series {
	if !s.isHuge() {
		return nil
	}
	sections := slices.Clone(s.current.sections)
	for _, b := range s.current.branches {
		if b.merged != nil {
			sections = append(sections, b.Section)
		}
	}
	var lists []Series
	for _, section := range sections {
		if len(section.Terms) == 0 {
			continue
		}
		lists = append(lists, Series{route.SectionList(section.ID), partCount(len(section.Terms), s.listSize()), func(r *Reader, part int) draft {
			terms := partOf(inReadingOrder(r, section), part, s.listSize())
			return listDraft(&ListPage{Title: sectionTitle(r, section), Groups: []ListGroup{{Terms: listItems(r, terms)}}})
		}})
	}
	return lists
}
