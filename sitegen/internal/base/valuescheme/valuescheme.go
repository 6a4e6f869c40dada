// Package valuescheme says whether a value is written as its encoding scheme requires: a date,
// a URI, a media type or a language tag. It judges the form, and only consults the lists that
// hardly ever change, so that a newly registered value is not mistaken for a fault. White space
// around a value is the caller's to remove.
package valuescheme

import (
	"mime"
	"net/netip"
	"regexp"
	"strings"
	"time"

	"golang.org/x/text/language"
)

const hoursAndMinutes = `(?:[01]\d|2[0-3]):[0-5]\d`

var w3cdtf = regexp.MustCompile(`^\d{4}(?:-\d\d(?:-\d\d` +
	`(?:T` + hoursAndMinutes + `(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]` + hoursAndMinutes + `))?)?)?$`)

// IsW3CDTF reports whether value is a year, a month, a day of the calendar, or a time of such a
// day with its zone, as the W3C note "Date and Time Formats" writes them.
func IsW3CDTF(value string) bool {
	if !w3cdtf.MatchString(value) {
		return false
	}
	date, _, _ := strings.Cut(value, "T")
	_, err := time.Parse(time.DateOnly[:len(date)], date)
	return err == nil
}

// The grammar of RFC 3986, appendix A. net/url is no judge: it accepts spaces and much else.
const (
	uriCharacter  = `[A-Za-z0-9._~!$&'()*+,;=-]|%[0-9A-Fa-f]{2}`
	pathCharacter = uriCharacter + `|[:@]`
	authority     = `(?:(?:` + uriCharacter + `|:)*@)?(?:\[([0-9A-Fa-f:.]+)\]|(?:` + uriCharacter + `)*)(?::\d*)?`
	segments      = `(?:/(?:` + pathCharacter + `)*)*`
	uriTail       = `(?:` + pathCharacter + `|[/?])*`
)

var uri = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9+.-]*:` +
	`(?://` + authority + segments + `|/?(?:(?:` + pathCharacter + `)+` + segments + `)?)` +
	`(?:\?` + uriTail + `)?(?:#` + uriTail + `)?$`)

// IsURI reports whether value is a URI by RFC 3986: it has a scheme, and any space or character
// outside ASCII is percent-encoded.
func IsURI(value string) bool {
	match := uri.FindStringSubmatch(value)
	if match == nil || match[1] == "" {
		return match != nil
	}
	address, err := netip.ParseAddr(match[1])
	return err == nil && address.Is6()
}

var mediaType = regexp.MustCompile(
	`^(?:application|audio|example|font|haptics|image|message|model|multipart|text|video|x-[a-z0-9-]+)` +
		`/[a-z0-9][a-z0-9!#$&^_.+-]{0,126}$`)

// IsMediaType reports whether value is an Internet media type, perhaps with parameters, under a
// registered top-level type or a private "x-" one.
func IsMediaType(value string) bool {
	name, _, err := mime.ParseMediaType(value)
	return err == nil && value == strings.TrimSpace(value) && mediaType.MatchString(name)
}

// The grammar of RFC 5646, section 2.1, less the languages of four to eight letters: none is
// registered, and "English" is a common mistake.
const (
	privateUse = `x(?:-[a-z0-9]{1,8})+`
	regularTag = `([a-z]{2,3})(?:-[a-z]{3}){0,3}` + // language
		`(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?` + // script and region
		`(?:-[a-z0-9]{5,8}|-\d[a-z0-9]{3})*` + // variants
		`(?:-[a-wyz0-9](?:-[a-z0-9]{2,8})+)*` + // extensions
		`(?:-` + privateUse + `)?`
	grandfathered = `en-gb-oed|sgn-(?:be-fr|be-nl|ch-de)|` +
		`i-(?:ami|bnn|default|enochian|hak|klingon|lux|mingo|navajo|pwn|tao|tay|tsu)`
)

var languageTag = regexp.MustCompile(`^(?:` + regularTag + `|` + privateUse + `|` + grandfathered + `)$`)

// IsLanguageTag reports whether value is a well-formed BCP 47 tag, in any letter case. A
// language of two letters must also exist, which catches a country in its place ("jp").
func IsLanguageTag(value string) bool {
	lower := strings.ToLower(value)
	match := languageTag.FindStringSubmatch(lower)
	// The Kelvin sign is not ASCII, yet its lower case is "k"; the lengths give it away.
	if match == nil || len(lower) != len(value) {
		return false
	}
	if len(match[1]) != 2 {
		return true
	}
	_, err := language.ParseBase(match[1])
	return err == nil
}
