package project

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// Redirect keeps an address or an anchor of an earlier site, or with placeholders many of them.
type Redirect struct {
	At         diag.Position
	From       string `yaml:"from" required:"true"` // once loaded, decoded and without a first "/" or "#"
	To         string `yaml:"to"`
	Vocabulary string `yaml:"vocabulary"` // a prefix or a namespace
}

// Placeholder matches "{name}" and "{name:lower}". Its groups are the key and the suffix.
var Placeholder = regexp.MustCompile(`\{(name|prefix|code|label|class|lang)(:lower)?\}`)

// Uses reports whether From has a placeholder with one of the keys.
func (r Redirect) Uses(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool {
		return strings.Contains(r.From, "{"+key+"}") || strings.Contains(r.From, "{"+key+":lower}")
	})
}

// NamesTerms reports whether From stands for each term, or each row of a profile.
func (r Redirect) NamesTerms() bool { return r.Uses("name", "code", "label") }

func (d *decoder) redirects(c *Config) {
	for i := range c.Anchors {
		r := &c.Anchors[i]
		d.redirect("anchors", i, r, "#")
		if r.From != "" && r.To == "" && !r.NamesTerms() && !r.Uses("class") {
			d.reject(item("anchors", i, "from"), r.From, `say where it leads with "to", or use {name} in it`)
		}
	}
	for i := range c.Redirects {
		r := &c.Redirects[i]
		d.redirect("redirects", i, r, "/")
		key, padded := item("redirects", i, "from"), "/"+r.From
		switch {
		case strings.Contains(r.From, "#"):
			d.reject(key, r.From, `give only the page, which passes any fragment on; list fragments under "anchors"`)
		case strings.ContainsAny(Placeholder.ReplaceAllString(r.From, ""), `<>:"\|?*`) ||
			strings.Contains(padded, "/.") || strings.Contains(padded, "//"):
			d.reject(key, r.From,
				`give a path from the site's root, with no part that starts with a dot and none of <>:"\|?*`)
		}
	}
}

func (d *decoder) redirect(list string, i int, r *Redirect, opening string) {
	if r.From == opening {
		d.reject(item(list, i, "from"), r.From, "the front page is at that address already")
	}
	for key, value := range map[string]*string{"from": &r.From, "to": &r.To} {
		if strings.ContainsAny(Placeholder.ReplaceAllString(*value, ""), "{}") {
			d.reject(item(list, i, key), *value,
				"the placeholders are {name}, {prefix}, {code}, {label}, {class} and {lang}, or as in {name:lower}")
		}
	}
	for _, match := range Placeholder.FindAllStringSubmatch(r.To, -1) {
		if isOfTerm := match[1] != "class" && match[1] != "lang"; !r.Uses(match[1]) && (!isOfTerm || !r.NamesTerms()) {
			d.reject(item(list, i, "to"), r.To, `"from" must have `+match[0]+" too")
		}
	}
	r.From = strings.TrimPrefix(r.From, opening)
	if decoded, err := url.PathUnescape(r.From); err == nil {
		r.From = decoded
	}
}
