package html

import (
	"html/template"
	"sync"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// printer collects one fragment of HTML. Each fragment has its own, from newPrinter to html.
type printer struct {
	at  *context
	out []byte
}

var printers = sync.Pool{New: func() any { return new(printer) }}

func (c *context) newPrinter() *printer {
	p := printers.Get().(*printer)
	p.at = c
	return p
}

// html returns the fragment, and ends the printer's use.
func (p *printer) html() template.HTML {
	fragment := template.HTML(p.out)
	p.release()
	return fragment
}

func (p *printer) release() {
	p.at, p.out = nil, p.out[:0]
	printers.Put(p)
}

// raw prints markup of our own.
func (p *printer) raw(parts ...string) *printer {
	for _, part := range parts {
		p.out = append(p.out, part...)
	}
	return p
}

func (p *printer) escaped(text string) *printer {
	p.out = richtext.AppendEscaped(p.out, text)
	return p
}

// words prints text as it stands, marked with its language if that is not the page's.
func (p *printer) words(text view.Text) *printer {
	if attributes := p.at.style.of(text.Language); attributes != "" {
		return p.raw("<span", attributes, ">").escaped(text.Value).raw("</span>")
	}
	return p.escaped(text.Value)
}

func (p *printer) code(text string) *printer { return p.raw("<code>").escaped(text).raw("</code>") }

// badge prints a small mark after something, unless its text is empty.
func (p *printer) badge(class string, text view.Text) *printer {
	if text.Value == "" {
		return p
	}
	return p.raw(`&nbsp;<small class="badge `, class, `"`, p.at.style.of(text.Language), ">").escaped(text.Value).raw("</small>")
}

func (p *printer) href(target *view.Target) *printer {
	if target.Place == view.Outside {
		return p.escaped(target.Path)
	}
	start, rest := p.at.way(target)
	return p.raw(start, rest, target.Suffix)
}

// label prints what a link says, without the link.
func (p *printer) label(link *view.Link) *printer {
	return p.value(&view.Value{Form: link.Form, Text: view.Text{Value: link.Label, Language: link.Language}})
}

// navigation prints a link to another part of the site.
func (p *printer) navigation(link *view.Link) *printer {
	if link.Place == view.Nowhere {
		return p.label(link)
	}
	return p.raw(`<a href="`).href(&link.Target).raw(`">`).label(link).raw("</a>")
}

// mention prints a link to a term or another resource, with an id unless that is empty.
func (p *printer) mention(link *view.Link, id string) *printer {
	if link.Place == view.Nowhere {
		return p.label(link)
	}
	if p.raw("<a"); link.Rest {
		p.raw(` class="more"`)
	}
	if p.raw(` href="`).href(&link.Target).raw(`"`, p.at.style.of(link.Language)); id != "" {
		p.raw(` id="`).escaped(id).raw(`"`)
	}
	if link.Hint != "" {
		p.raw(` title="`).escaped(link.Hint).raw(`"`)
	}
	p.raw(">").notation(link.Number).escaped(link.Label).raw("</a>")
	if link.Deprecated {
		p.badge("deprecated", p.at.reader.Say("deprecated"))
	}
	if link.Name != "" {
		p.raw(` <code class="name">`).escaped(link.Name).raw("</code>")
	}
	return p
}

func (p *printer) notation(notation string) *printer {
	if notation == "" {
		return p
	}
	return p.raw(`<span class="notation">`).escaped(notation).raw("</span> ")
}

// anchors prints places for links to arrive at.
func (p *printer) anchors(ids []string) *printer {
	for _, id := range ids {
		p.raw(`<span id="`).escaped(id).raw(`"></span>`)
	}
	return p
}

// terms prints links, separated by commas.
func (p *printer) terms(list *view.TermList) *printer {
	for i := range list.Terms {
		if i > 0 {
			p.raw(p.at.reader.Comma)
		}
		p.mention(&list.Terms[i], "")
	}
	if list.More != nil {
		p.raw(" ").mention(list.More, "")
	}
	return p
}
