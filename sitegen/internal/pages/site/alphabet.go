package site

import (
	"html/template"
	"strconv"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// listView is the data of list.html: the A to Z, a large section, or the project's pages.
type listView struct {
	words
	Title   template.HTML
	Letters []link
	Groups  []listGroup
	Pager   template.HTML
}

type listGroup struct {
	ID, Title string
	Items     template.HTML // <li> elements
}

// letter is a run of the alphabet whose labels have one initial.
type letter struct {
	initial    string
	start, end int
}

// maxLetters bounds the links to letters, for scripts whose order is not by the first character.
const maxLetters = 120

func (l *language) findLetters() []letter {
	var letters []letter
	initialOf := l.style().Initials()
	for i, term := range l.alphabet() {
		if initial := initialOf(l.style().Name(term).Value); i == 0 || initial != letters[len(letters)-1].initial {
			letters = append(letters, letter{initial: initial, start: i})
		}
		letters[len(letters)-1].end = i + 1
	}
	return letters
}

func (s *Site) addAlphabet() {
	size := s.listSize()
	s.addParts(route.Alphabet, partCount(len(s.pub.Graph.Terms), size), func(p *page, part int, pager template.HTML) (layout, error) {
		title := p.Say("A to Z")
		view := listView{words: p.words(), Title: p.html(title), Pager: pager}
		from, to := (part-1)*size, part*size
		for n, l := range p.lang.letters() {
			id := p.edition.routes.Landmark("letter-" + strconv.Itoa(n+1))
			if n < maxLetters {
				view.Letters = append(view.Letters, link{p.pageHref(route.Part(route.Alphabet, l.start/size+1)) + route.Fragment(id), p.Escaped(l.initial).Take()})
			}
			if l.start < to && l.end > from {
				view.Groups = append(view.Groups, listGroup{id, l.initial, p.termItems(p.lang.alphabet()[max(l.start, from):min(l.end, to)])})
			}
		}
		return p.render(layout{kind: "list", title: title.Value}, view)
	})
}

func (p *page) termItems(terms []*termgraph.Term) template.HTML {
	for _, term := range terms {
		p.Raw("<li>").Term(term).Raw("</li>")
	}
	return p.Take()
}
