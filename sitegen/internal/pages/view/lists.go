package view

import (
	"strconv"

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
	Terms         []Link
	Pages         []Link
}

func listDraft(page *ListPage) draft { return draft{kind: "list", title: page.Title.Value, body: page} }

// letter is a run of the alphabet whose labels have one initial.
type letter struct {
	initial    string
	start, end int
}

// maxLetters bounds the links to letters, for scripts whose order is not by the first character.
const maxLetters = 120

func findLetters(r *Reader) []letter {
	var letters []letter
	initialOf := r.Initials()
	for i, term := range r.language.alphabet() {
		if initial := initialOf(r.Name(term).Value); i == 0 || initial != letters[len(letters)-1].initial {
			letters = append(letters, letter{initial: initial, start: i})
		}
		letters[len(letters)-1].end = i + 1
	}
	return letters
}

// alphabetSeries is all terms from A to Z.
func alphabetSeries(s *Site) Series {
	size := s.listSize()
	return Series{route.Alphabet, partCount(len(s.Publication.Graph.Terms), size), func(r *Reader, part int) draft {
		page := &ListPage{Title: r.Say("A to Z")}
		from, to := (part-1)*size, part*size
		for n, l := range r.language.letters() {
			anchor := s.Routes.Landmark("letter-" + strconv.Itoa(n+1))
			if n < maxLetters {
				target := toPage(route.Part(route.Alphabet, l.start/size+1)).at(anchor)
				page.Letters = append(page.Letters, Link{Target: target, Label: l.initial, Form: Symbol})
			}
			if l.start < to && l.end > from {
				terms := r.language.alphabet()[max(l.start, from):min(l.end, to)]
				page.Groups = append(page.Groups, ListGroup{Anchor: anchor, Title: l.initial, Terms: termLinks(r, terms)})
			}
		}
		return listDraft(page)
	}}
}

// sectionLists lists each section's terms, if the specification has no room for them all.
func sectionLists(s *Site) []Series {
	if !s.isHuge() {
		return nil
	}
	var lists []Series
	for _, section := range s.current.sections {
		parts := partCount(len(section.Terms), s.listSize())
		lists = append(lists, Series{route.SectionList(section.ID), parts, func(r *Reader, part int) draft {
			terms := partOf(r.language.sorted(listKey{section: section}), part, s.listSize())
			return listDraft(&ListPage{Title: sectionTitle(r, section), Groups: []ListGroup{{Terms: termLinks(r, terms)}}})
		}})
	}
	return lists
}
