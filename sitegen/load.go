package sitegen

import (
	"net/http"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/delivery/server"
	"github.com/dcdocs/dcdocs/sitegen/internal/lint"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/site"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// LoadOptions says what to load.
type LoadOptions struct{ Input }

// Publication is a loaded project. It never changes, and is safe for concurrent use.
type Publication struct {
	views   *view.Site
	handler http.Handler
}

// Term is a class, property, concept or other named thing that has a page.
type Term struct {
	IRI          string
	Name         string   // the end of the IRI
	PrefixedName string   // such as "dcterms:title"
	Kinds        []string // as in terms.json
	Deprecated   bool
	Page         string // its path in the site; in another language than the source, that tag and a slash come first
}

// Field is what a term's page says under one heading.
type Field struct {
	Key    string // as templates know it, such as "definition" or "range"
	Title  string
	Values []Value
}

// Value is one value of a field.
type Value struct {
	Text     string // on one line, without markup; for a link, the label of what it leads to
	Language string // of Text, if that is known not to be the language asked for
	IRI      string // of what it links to, if it is a link
}

// Load reads a project as Build does, and writes nothing. Beside an error the publication is nil.
func Load(options LoadOptions) (*Publication, Problems, error) {
	pub, list := options.load()
	var files *site.Site
	if pub != nil {
		var more diag.List
		files, more = site.New(pub)
		list = lint.Waive(append(list, more...), pub)
	}
	textfile.AddExcerpts(list)
	problems, err := conclude(list)
	if err != nil {
		return nil, problems, err
	}
	handler := server.New(server.Options{Report: func(diag.List) {}}) // the response says that it failed
	handler.Publish(files)
	return &Publication{files.Views, handler}, problems, nil
}

// Languages returns the tags of the languages that have pages, the source language first.
func (p *Publication) Languages() []string { return slices.Clone(p.views.Publication.Languages) }

// Terms returns every term, by IRI.
func (p *Publication) Terms() []Term {
	var terms []Term
	for _, term := range p.views.Publication.Graph.Terms {
		terms = append(terms, Term{
			IRI: term.IRI, Name: term.Name, PrefixedName: term.PrefixedName(), Kinds: term.Kinds.Keys(),
			Deprecated: term.Deprecated, Page: p.views.Routes.TermPage(term),
		})
	}
	return terms
}

// Fields returns a term's fields as the reader of one of [Publication.Languages] sees them. The term is
// given by its IRI, its prefixed name or its name. An unknown term or language wraps [ErrUsage].
func (p *Publication) Fields(term, language string) ([]Field, error) {
	tag, _ := lang.Normalize(language)
	found, i := p.views.Publication.Graph.Find(term, ""), slices.Index(p.views.Publication.Languages, tag)
	if found == nil {
		return nil, usageErrorf("there is no term %q", term)
	}
	if i < 0 {
		return nil, usageErrorf("there are no pages in %q, only in %v", language, p.Languages())
	}
	var fields []Field
	for _, f := range p.views.Languages[i].Reader().Fields(found.IRI) {
		field := Field{Key: f.Key, Title: f.Title.Plain()}
		for _, v := range f.AllValues() {
			field.Values = append(field.Values, Value{v.Plain(), v.Language(), v.IRI()})
		}
		fields = append(fields, field)
	}
	return fields, nil
}

// Handler returns the site, answering as "dcdocs serve --no-watch" does. Its redirects start from the
// path of base_url, so set that to where the handler is mounted.
func (p *Publication) Handler() http.Handler { return p.handler }
