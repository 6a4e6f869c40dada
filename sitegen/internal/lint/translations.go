package lint

import (
	"fmt"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
)

// reportEntry adds a finding on a translation; the message goes on from "its translation".
func (c *checker) reportEntry(e translation.Entry, hint, format string, args ...any) {
	subject, iri := e.Subject, ""
	if term := c.Find(e.Subject, ""); term != nil {
		subject, iri = term.PrefixedName(), term.IRI
	}
	problem := diag.Warningf(e.At, c.code, "%s: the %s translation of its %s %s", subject, e.Language, e.Field, fmt.Sprintf(format, args...))
	problem.Hint, problem.Term = hint, iri
	c.findings.Add(problem)
}

func (c *checker) outdatedTranslations() {
	for _, e := range c.entries {
		if e.State == translation.Outdated {
			c.reportEntry(e, fmt.Sprintf(`run "dcdocs translate extract %s", and translate the new wording: %s`, e.Language, quote(e.Source)),
				"is of an earlier wording")
		}
	}
}

func (c *checker) lostLinks() {
	for _, e := range c.entries {
		if e.State != translation.Current {
			continue
		}
		wanted := linksIn(e.Source)
		if len(wanted) == 0 {
			continue
		}
		kept := map[string]bool{}
		for _, link := range linksIn(e.Text) {
			kept[link] = true
		}
		var lost []string
		for _, link := range wanted {
			// In writing without spaces, an address can run on into the next word.
			if !kept[link] && (!strings.Contains(link, "://") || !strings.Contains(e.Text, link)) {
				kept[link], lost = true, append(lost, link)
			}
		}
		if lost != nil {
			c.reportEntry(e, "copy each link from the source text; if the file translates an earlier release, say so in the configuration",
				"has lost the link to %s", strings.Join(lost, " and to "))
		}
	}
}

// linksIn returns where a text's links lead, as they are written.
func linksIn(text string) []string {
	if !strings.ContainsAny(text, ":<]") {
		return nil
	}
	var links []string
	for _, link := range richtext.PageLinks(text) {
		if link.Term {
			link.Destination = "[[" + link.Destination + "]]"
		}
		links = append(links, link.Destination)
	}
	for _, link := range richtext.FindLinks(text, "", "") {
		links = append(links, link.URL)
	}
	return links
}
