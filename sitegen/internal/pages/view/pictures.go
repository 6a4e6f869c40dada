package view

import (
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// Picture says where the picture at an address is to be loaded from. It reports false for one that
// is no file of the site, unless the project allows remote ones: a page must not tell another host who reads it.
func (r *Reader) Picture(source string) (Target, bool) {
	config := r.site.Publication.Project
	address, err := url.Parse(source)
	if err != nil {
		return Target{}, false
	}
	var files []string
	if base, _ := url.Parse(config.BaseURL); base.Host != "" && address.Host == base.Host {
		if file, below := strings.CutPrefix(address.Path, base.Path); below {
			files = []string{file}
		}
	} else if address.Host == "" && (address.Scheme == "" || address.Scheme == "file") {
		name := path.Join("/", address.Path)[1:]
		files = []string{
			name, route.Asset(strings.TrimPrefix(name, project.StaticDir+"/")), route.Attachment(strings.TrimPrefix(name, project.ContentDir+"/")),
		}
	}
	if i := slices.IndexFunc(files, r.site.hasFile); i >= 0 {
		return toFile(files[i]), true
	}
	if config.RemoteImages && (address.Scheme == "https" || address.Scheme == "http") {
		return toOutside(source), toOutside(source).Place != Nowhere
	}
	return Target{}, false
}

// picture gives a value of the field Picture as one, if it may be shown.
func picture(r *Reader, choice locale.Choice) (Value, bool) {
	target, shown := r.Picture(strings.TrimSpace(r.Graph.RDF.Value(choice.ID)))
	label := r.Label(choice.ID)
	if label.Value == "" {
		label = r.Say("Picture of {name}").Fill("name", r.Label(choice.Statement.S).Value)
	}
	return Value{Form: Picture, Link: new(linkTo(target, label))}, shown
}
