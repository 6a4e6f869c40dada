package hosting

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
)

// NegotiatedBy is the value of Vary on a redirect.
const NegotiatedBy = "Accept, Accept-Language"

// maxHeaderBytes is how much of a header is read. It bounds the work of the regular expressions
// that stand in for this file on Apache and nginx.
const maxHeaderBytes = 1000

const pageFormat = "html"

// choice is what one header chooses between. The first offer is the default.
type choice struct {
	offers     []offer
	byName     map[string]int
	extensible bool // a name also stands for itself with more subtags: "fr" for "fr-ca"
}

// offer is a format or a language.
type offer struct {
	value     string   // an extension or a tag
	names     []string // in lower case
	wildcards []string // the most specific first; every offer of a choice has as many
}

func newChoice(offers []offer, extensible bool) choice {
	c := choice{offers, map[string]int{}, extensible}
	for i, o := range offers {
		for _, name := range o.names {
			c.byName[name] = i
		}
	}
	return c
}

func formatChoice() choice {
	text, application := []string{"text/*", "*/*"}, []string{"application/*", "*/*"}
	return newChoice([]offer{
		{pageFormat, []string{"text/html", "application/xhtml+xml"}, text},
		{"ttl", []string{"text/turtle", "application/x-turtle"}, text},
		{"rdf", []string{"application/rdf+xml"}, application},
		{"nt", []string{"application/n-triples"}, application},
		{"jsonld", []string{"application/ld+json", "application/json"}, application},
	}, false)
}

func (m *Map) hasTermFiles(extension string) bool {
	return !m.in.NoTermFiles && (extension == "ttl" || extension == "jsonld")
}

// languageChoice gives each language its own tag, and those broader or kindred tags whose readers
// it serves best.
func languageChoice(tags []string) choice {
	offers := make([]offer, len(tags))
	var named []string
	name := func(i int, name string) {
		if !slices.Contains(named, name) {
			offers[i].names, named = append(offers[i].names, name), append(named, name)
		}
	}
	for i, tag := range tags {
		offers[i] = offer{value: tag, wildcards: []string{"*"}}
		name(i, strings.ToLower(tag))
	}
	// Browsers name these languages in more ways than a shorter tag would find.
	for _, kin := range []string{"zh", "zh-hans", "zh-hant", "zh-tw", "zh-hk", "zh-mo", "no", "nb"} {
		if i := closest(kin, tags); i >= 0 {
			name(i, kin)
		}
	}
	for i, tag := range tags {
		for shorter, cut := parentTag(strings.ToLower(tag)); cut; shorter, cut = parentTag(shorter) {
			if better := closest(shorter, tags); better >= 0 {
				name(better, shorter)
			}
			name(i, shorter)
		}
	}
	return newChoice(offers, true)
}

func closest(want string, tags []string) int {
	best, bestCloseness := -1, lang.Unrelated
	for i, tag := range tags {
		if len(tag) < 2 || !strings.EqualFold(tag[:1], want[:1]) {
			continue // spares parsing tags that cannot be related
		}
		if closeness := lang.Compare(want, tag); closeness < bestCloseness {
			best, bestCloseness = i, closeness
		}
	}
	return best
}

func parentTag(tag string) (string, bool) {
	cut := strings.LastIndexByte(tag, '-')
	return tag[:max(cut, 0)], cut > 0
}

func (c choice) offerNamed(name string) (int, bool) {
	for more := true; more; more = more && c.extensible {
		if i, found := c.byName[name]; found {
			return i, true
		}
		name, more = parentTag(name)
	}
	return 0, false
}

// best returns the offer of the highest quality. A wildcard counts only for offers that the header
// does not name. Ties go to what is named first, and then to the order of the offers.
func (c choice) best(header string) offer {
	best, bestQuality := 0, ""
	rated := make([]bool, len(c.offers))
	rate := func(i int, quality string) {
		if rated[i] = true; quality > bestQuality {
			best, bestQuality = i, quality
		}
	}
	wildcards := map[string]string{}
	for item := range strings.SplitSeq(strings.ToLower(header[:min(len(header), maxHeaderBytes)]), ",") {
		name, parameters, _ := strings.Cut(item, ";")
		name = strings.Trim(name, " \t")
		if i, found := c.offerNamed(name); found {
			rate(i, quality(parameters))
		} else if _, seen := wildcards[name]; !seen && strings.HasSuffix(name, "*") {
			wildcards[name] = quality(parameters)
		}
	}
	for level := range c.offers[0].wildcards {
		for i, o := range c.offers {
			if quality, given := wildcards[o.wildcards[level]]; given && !rated[i] {
				rate(i, quality)
			}
		}
	}
	return c.offers[best]
}

// quality returns a q-value as text that sorts as the number does: the digits after the point, so
// "" for 0. What is not below 1 counts as 1.
func quality(parameters string) string {
	const full = "~"
	for parameter := range strings.SplitSeq(parameters, ";") {
		value, found := strings.CutPrefix(strings.TrimLeft(parameter, " \t"), "q=")
		if !found {
			continue
		}
		fraction := strings.TrimPrefix(strings.TrimPrefix(value, "0"), ".")
		if fraction == value {
			return full
		}
		digits := len(fraction) - len(strings.TrimLeft(fraction, "0123456789"))
		return strings.TrimRight(fraction[:digits], "0")
	}
	return full
}
