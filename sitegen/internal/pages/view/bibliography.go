package view

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// maxCiting is how many of the terms that cite a work its reference lists.
const maxCiting = 12

// citation is a work that the text cites in square brackets: [[TGN](address)].
type citation struct {
	name      string
	addresses []string
	citing    []*termgraph.Term
}

// Reference is a cited work, with the first of the terms that cite it.
type Reference struct {
	Name      string
	Addresses Field
	CitedBy   TermList
}

func (e *edition) gatherCitations(linkBase string) []citation {
	byName := map[string]*citation{}
	gather := func(text, datatype, base string, term *termgraph.Term) {
		if !strings.Contains(text, "[[") && !strings.Contains(text, "[<") {
			return
		}
		for _, found := range richtext.FindLinks(text, datatype, cmp.Or(linkBase, base)) {
			if !found.Citation {
				continue
			}
			c := cmp.Or(byName[found.Text], &citation{name: found.Text})
			if byName[found.Text] = c; !slices.Contains(c.addresses, found.URL) {
				c.addresses = append(c.addresses, found.URL)
			}
			if term != nil && (len(c.citing) == 0 || c.citing[len(c.citing)-1] != term) {
				c.citing = append(c.citing, term)
			}
		}
	}
	statements := e.graph.RDF
	for _, term := range e.graph.Terms {
		for _, t := range statements.About(term.ID) {
			if statements.Kind(t.O) == rdf.Literal {
				gather(statements.Value(t.O), statements.Value(statements.Datatype(t.O)), term.Vocabulary.Namespace, term)
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(e.embedded)) {
		for _, block := range e.embedded[name].Blocks {
			gather(block.Text, "", "", nil)
		}
	}
	var citations []citation
	for _, name := range slices.SortedFunc(maps.Keys(byName), text.Compare) {
		citations = append(citations, *byName[name])
	}
	return citations
}

func references(r *Reader) []Reference {
	var all []Reference
	for _, c := range partOf(r.edition.bibliography(), 1, r.site.tableSize()) {
		citing := TermList{termLinks(r, r.Siblings(partOf(c.citing, 1, maxCiting))), more(r, Target{}, len(c.citing)-maxCiting)}
		reference := Reference{Name: c.name, CitedBy: citing}
		for _, iri := range c.addresses {
			reference.Addresses.Values = append(reference.Addresses.Values, address(iri))
		}
		all = append(all, reference)
	}
	return all
}
