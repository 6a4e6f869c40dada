package lint

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/valuescheme"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

const (
	yearPattern = `^-?(?:[1-9]\d*)?(\d{4})`
	timePattern = `T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)`
	zonePattern = `(?:Z|[+-](?:0\d|1[0-4]):[0-5]\d)`
)

// dateForm is how a datatype writes a date. The pattern's groups, joined, are a W3CDTF date.
type dateForm struct {
	pattern *regexp.Regexp
	example string
}

var dateForms = map[string]dateForm{
	rdf.XSD + "gYear":         {regexp.MustCompile(yearPattern + zonePattern + `?$`), "2020"},
	rdf.XSD + "gYearMonth":    {regexp.MustCompile(yearPattern + `(-\d\d)` + zonePattern + `?$`), "2020-01"},
	rdf.XSD + "date":          {regexp.MustCompile(yearPattern + `(-\d\d-\d\d)` + zonePattern + `?$`), "2020-01-20"},
	rdf.XSD + "dateTime":      {regexp.MustCompile(yearPattern + `(-\d\d-\d\d)` + timePattern + zonePattern + `?$`), "2020-01-20T09:30:00Z"},
	rdf.XSD + "dateTimeStamp": {regexp.MustCompile(yearPattern + `(-\d\d-\d\d)` + timePattern + zonePattern + `$`), "2020-01-20T09:30:00Z"},
}

func (f dateForm) matches(value string) bool {
	groups := f.pattern.FindStringSubmatch(value)
	return groups != nil && valuescheme.IsW3CDTF(strings.Join(groups[1:], ""))
}

// isLooseDate takes what Dublin Core recommends for a date of no datatype, an open range included.
func isLooseDate(value string) bool {
	isDate := func(date string) bool {
		return valuescheme.IsW3CDTF(date) || dateForms[rdf.XSD+"dateTime"].matches(date)
	}
	start, end, isRange := strings.Cut(value, "/")
	if !isRange {
		return isDate(value)
	}
	return (isDate(start) || isDate(end)) && (isDate(start) || strings.Trim(start, ".") == "") && (isDate(end) || strings.Trim(end, ".") == "")
}

func (c *checker) badDates() {
	for _, t := range c.RDF.Triples() {
		if c.RDF.Kind(t.O) != rdf.Literal {
			continue
		}
		value, datatype := strings.TrimSpace(c.RDF.Value(t.O)), c.RDF.Value(c.RDF.Datatype(t.O))
		form, isTyped := dateForms[datatype]
		switch {
		case isTyped && !form.matches(value):
			c.reportOn(t, "write a date of the calendar like "+form.example+", or change the datatype",
				"has %s %s, which is no %s", c.name(t.P), quote(value), c.name(c.RDF.Datatype(t.O)))
		case datatype == rdf.DCTerms+"W3CDTF" && !valuescheme.IsW3CDTF(value),
			(datatype == "" || datatype == rdf.XSD+"string") && c.Is(t.P, termgraph.Date) && !isLooseDate(value):
			c.reportOn(t, "write a date of the calendar like 2020-01-20, 2020-01 or 2020", "has %s %s, which is no date", c.name(t.P), quote(value))
		}
	}
}

// latestDay returns the statement of a subject's latest well-formed date of some relations, and
// that date without its time.
func (c *checker) latestDay(subject rdf.ID, relations ...termgraph.Relation) (at rdf.Triple, latest string) {
	for _, t := range c.RDF.About(subject) {
		if slices.Contains(relations, c.Meaning(t.P)) {
			if day, _, _ := strings.Cut(strings.TrimSpace(c.RDF.Value(t.O)), "T"); day > latest && valuescheme.IsW3CDTF(day) {
				at, latest = t, day
			}
		}
	}
	return at, latest
}

// isBefore compares two dates as far as both go.
func isBefore(a, b string) bool {
	n := min(len(a), len(b))
	return a[:n] < b[:n]
}

func (c *checker) staleDates() {
	const hint = "bring the date of modification up to date"
	for _, v := range c.Own() {
		newest, newestDay := rdf.None, ""
		for _, term := range v.Terms {
			at, modified := c.latestDay(term.ID, termgraph.Modified)
			if _, created := c.latestDay(term.ID, termgraph.Created); isBefore(modified, created) {
				c.reportOn(at, hint, "was last modified on %s, before it was created on %s", modified, created)
			}
			if _, issued := c.latestDay(term.ID, termgraph.Created, termgraph.Issued); issued > newestDay {
				newest, newestDay = term.ID, issued
			}
		}
		for _, header := range v.Headers[:min(1, len(v.Headers))] {
			// A text is often finished some days before it is issued, and says both.
			at, modified := c.latestDay(header, termgraph.Modified)
			if _, latest := c.latestDay(header, termgraph.Modified, termgraph.Issued); modified != "" && isBefore(latest, newestDay) {
				c.reportOn(at, hint, "was last modified on %s, but its term %s dates from %s", modified, c.name(newest), newestDay)
			}
		}
	}
}

func (c *checker) badLanguageTags() {
	bad := map[string]*use{}
	for _, tag := range c.RDF.Languages() {
		// BCP 47 keeps room for longer codes, but has none: "english" is well formed, and wrong.
		if language, _, _ := strings.Cut(tag, "-"); !valuescheme.IsLanguageTag(tag) || len(language) > 3 {
			bad[tag] = &use{}
		}
	}
	for _, t := range c.RDF.Triples() {
		if u := bad[c.RDF.Language(t.O)]; u != nil {
			if u.count++; u.count == 1 || isEarlier(t, u.first) {
				u.first = t
			}
		}
	}
	for _, tag := range c.RDF.Languages() {
		if u := bad[tag]; u != nil && u.count > 0 {
			hint := `use a language's code, not its name or its country's: "ja", "en-GB", "zh-Hans"`
			if normal, ok := lang.Normalize(tag); ok && valuescheme.IsLanguageTag(normal) {
				hint = fmt.Sprintf("did you mean %q?", normal)
			}
			c.report(c.RDF.Position(u.first), rdf.None, fmt.Sprintf("%s is no language tag%s", quote(tag), times(u.count)), hint)
		}
	}
}
