package translation

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	bcp47 "golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/dcdocs/dcdocs/sitegen/internal/translation/po"
)

// Credit says who made a translation, and where it comes from.
type Credit struct {
	Credit, Origin string
	Machine        bool // a model made it
}

const (
	creditHeader  = "X-Credit"
	originHeader  = "X-Origin"
	machineOrigin = "model-translated"
)

// Credits returns the credits of the catalog's files, each once.
func (c *Catalog) Credits() []Credit {
	var credits []Credit
	for _, l := range c.languages {
		for _, f := range l.files {
			if credit := f.credit(); credit != (Credit{}) && !slices.Contains(credits, credit) {
				credits = append(credits, credit)
			}
		}
	}
	return credits
}

func (f *file) credit() Credit {
	var credit Credit
	if f.catalog != nil {
		credit = headerCredit(&f.catalog.Header)
	}
	origin, machine := readOrigin(f.settings.Origin)
	return Credit{cmp.Or(f.settings.Credit, credit.Credit), cmp.Or(origin, credit.Origin), machine || credit.Machine}
}

func headerCredit(header *po.Header) Credit {
	var names []string
	// Weblate calls every team after its language.
	team := display.English.Tags().Name(bcp47.Make(gettextTag(header.Get("Language"))))
	for _, key := range []string{"Last-Translator", "Language-Team"} {
		if name := publicName(header.Get(key)); name != "" && name != team && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	credit := Credit{Credit: cmp.Or(header.Get(creditHeader), strings.Join(names, ", "))}
	credit.Origin, credit.Machine = readOrigin(header.Get(originHeader))
	return credit
}

// readOrigin takes the mark of a model's work from the start of an origin.
func readOrigin(text string) (origin string, machine bool) {
	if len(text) < len(machineOrigin) || !strings.EqualFold(text[:len(machineOrigin)], machineOrigin) {
		return text, false
	}
	return strings.TrimLeft(text[len(machineOrigin):], " ,;:."), true
}

var addressPattern = regexp.MustCompile(`<[^>]*>|\(?[^\s()]+@[^\s()]+\)?|\(?https?://\S+`)

// publicName drops addresses from a header's value, and the fillers that tools leave there.
func publicName(value string) string {
	name := strings.Trim(gist(addressPattern.ReplaceAllString(value, "")), " ,;-")
	fillers := []string{"full name", "language", "none", "unknown", "anonymous", "n/a", "automatically generated", machineOrigin}
	if slices.Contains(fillers, strings.ToLower(name)) {
		return ""
	}
	return name
}
