package hosting

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// step is one instruction of the small language that Apache's and nginx's rules have in common:
// test some text, and set variables. In text, ${name} is a variable and $1 a captured group.
//
// The host sets the variables path (the address), dir (the site's folder on disk), accept and
// language. The steps then set page if the address has an answer, and target to where it leads.
type step struct {
	comment string
	subject string // with none, the step always applies
	pattern string // a PCRE; with none, the subject must be an existing file
	set     []assignment
}

type assignment struct{ name, value string }

var variableReference = regexp.MustCompile(`\$\{(\w+)\}`)

const moreSubtags = `(?:-[^;,\s]*)?`

// lookupSteps mirror [Map.find]. A later step overrides an earlier one, so the order is reversed.
// link spells a path as the host wants it in a redirect.
func (m *Map) lookupSteps(link func(string) string) []step {
	steps := []step{{set: []assignment{{"page", ""}, {"name", ""}, {"data", ""}, {"whole", ""}}}}
	for _, p := range slices.Backward(m.patterns) {
		steps = append(steps,
			step{comment: "A name after /" + route.Escape(p.prefix) + " is a term if it has a page.", set: []assignment{{"try", ""}}},
			step{subject: "${path}", pattern: `^` + literal(p.prefix) + `(?!index\z)([^/]+)\z`, set: []assignment{{"try", "$1"}}},
			step{subject: "${dir}" + p.folder + "${try}.html", set: []assignment{{"page", link(p.folder)}, {"name", "${try}"}, {"whole", ""}}},
			step{subject: "${dir}" + p.folder + "${try}.ttl", set: []assignment{{"data", link(p.folder)}, {"whole", link(p.vocabularyData)}}})
	}
	comment := "Vocabularies, and terms whose files have other names."
	for _, address := range m.exactAddresses() {
		a := m.exact[address]
		steps = append(steps, step{comment, "${path}", `^` + literal(address) + `\z`, []assignment{
			{"page", link(a.page)}, {"name", ""}, {"data", link(a.data)}, {"whole", link(a.vocabularyData)},
		}})
		comment = ""
	}
	return steps
}

// negotiationSteps mirror the rest of [Map.Redirect].
func (m *Map) negotiationSteps() []step {
	steps := []step{{comment: "Choose the language.", set: []assignment{{"target", "${page}${name}.html"}}}}
	if len(m.languages.offers) > 1 {
		steps = append(steps, m.languages.bestSteps("${language}")...)
	}
	for _, o := range m.languages.offers[1:] {
		steps = append(steps, step{subject: "${best}", pattern: `(?i)^` + m.languages.namePattern(o) + `\z`,
			set: []assignment{{"target", m.in.Routes.LanguageRoot(o.value) + "${page}${name}.html"}}})
	}
	formats := m.formats.bestSteps("${accept}")
	formats[0].comment = "Choose the format. A removed term has no data."
	steps = append(steps, formats...)
	for _, o := range m.formats.offers[1:] {
		file := "${whole}."
		if m.hasTermFiles(o.value) {
			file = "${data}${name}."
		}
		steps = append(steps, step{subject: "${whole},${best}", pattern: `(?i)^[^,]+,` + m.formats.namePattern(o) + `\z`,
			set: []assignment{{"target", file + o.value}}})
	}
	return steps
}

// bestSteps mirror [choice.best], and leave the winning name in the variable best. They spell out
// the wildcards at the end of the list, and then take the first item that no later one beats.
func (c choice) bestSteps(header string) []step {
	steps := []step{{
		subject: "," + header, pattern: fmt.Sprintf(`^(.{1,%d})`, maxHeaderBytes+1),
		set: []assignment{{"list", "$1"}, {"best", ""}},
	}}
	const nameEnd = `(?=\s*(?:[;,]|\z))`
	for level := range c.offers[0].wildcards {
		for _, o := range c.offers {
			// The comma is captured because Apache cannot take one in a value.
			steps = append(steps, step{
				subject: "${list}",
				pattern: `(?i)^(?!.*,\s*` + c.namePattern(o) + nameEnd + `).*?(,)\s*` + literal(o.wildcards[level]) + nameEnd + `([^,]*)`,
				set:     []assignment{{"list", "${list}$1" + o.names[0] + "$2"}},
			})
		}
	}
	// This is kept short, since nginx reads no pattern longer than 4 KB.
	var names []string
	for _, name := range slices.Sorted(maps.Keys(c.byName)) {
		names = append(names, literal(name))
	}
	anyName := "(?:" + strings.Join(names, "|") + ")"
	if c.extensible {
		anyName += moreSubtags
	}
	const (
		below1  = `(?>[^,]*?;\s*q=)(?:0\.?+|\.)` // up to the digits after the point
		later   = `.*,\s*(?1)`
		notZero = `(?=0*[1-9])`
		// No later item has 1, these digits and more, or a higher digit in the first place that
		// differs. Digits are compared by their order at the end of the subject.
		unbeaten = `(?!` + later + `(?!` + below1 + `))` +
			`(?!(\d*+)` + later + below1 + `\2` + notZero + `)` +
			`(?!(\d*)(\d)` + later + below1 + `\3(\d).*,\d*\4\d*\5\d*\z)`
	)
	return append(steps, step{
		subject: "${list},0123456789",
		pattern: `(?i),\s*(` + anyName + nameEnd + `)(?:(?!` + below1 + `)|` + below1 + notZero + unbeaten + `)`,
		set:     []assignment{{"best", "$1"}},
	})
}

// namePattern matches the names that [choice.offerNamed] takes for an offer.
func (c choice) namePattern(o offer) string {
	var alternatives []string
	for _, name := range o.names {
		pattern := literal(name)
		if c.extensible {
			pattern += moreSubtags
			for _, longer := range slices.Sorted(maps.Keys(c.byName)) {
				if strings.HasPrefix(longer, name+"-") && !slices.Contains(o.names, longer) {
					pattern = `(?!` + literal(longer) + `(?![^-;,\s]))` + pattern
				}
			}
		}
		alternatives = append(alternatives, pattern)
	}
	return "(?:" + strings.Join(alternatives, "|") + ")"
}

// literal makes a pattern that matches text, and holds nothing that a configuration file could
// take for its own syntax.
func literal(text string) string {
	var pattern strings.Builder
	for _, c := range []byte(text) {
		switch {
		case 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '/' || c == '-' || c == '_':
			pattern.WriteByte(c)
		case c == '.' || c == '+' || c == '*':
			pattern.WriteString(`\` + string(c))
		default:
			fmt.Fprintf(&pattern, `\x%02X`, c)
		}
	}
	return pattern.String()
}

// privatePattern matches the addresses that [IsPrivate] does, but leaves alone the folder where
// hosts prove their right to a certificate.
func privatePattern() string {
	return `(?:^|/)\.(?!well-known/)|^(?:` + literal(nginxFile) + "|" + redirectsFile + "|" + headersFile + `)\z`
}

func dataPattern() string { return `\.(?:` + strings.Join(dataExtensions(), "|") + `)\z` }

const generatedNote = "# Written by dcdocs; the next build overwrites any change.\n"
