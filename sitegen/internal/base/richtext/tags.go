package richtext

import (
	"regexp"
	"strings"
)

var (
	tagPattern = regexp.MustCompile(`<(/?)([A-Za-z][\w:.-]*)((?:\s+[\w:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))*)\s*/?>`)
	// plainAttributes are those that people write in a comment, not in an example of markup.
	plainAttributes = regexp.MustCompile(`(?i)^(?:\s+(?:href|title|target|rel|class|lang|dir)\s*=\s*(?:"[^"]*"|'[^']*'|\S+))*$`)
	mention         = regexp.MustCompile(`^ (?:element|tag)s?\b`)
	preformatted    = regexp.MustCompile(`(?is)<pre\b[^<>]*>(?:<code\b[^<>]*>)?\n?(.*?)\s*(?:</code>)?</pre>`)
	codeSpan        = regexp.MustCompile("```[^`]+```|`[^`]+`")
)

// markupTags gives the HTML elements that a literal in prose uses as markup. The others it only
// speaks of, and they stay text: one that is never closed, one with telling attributes, and all
// of them if the literal is an example of some other markup.
func markupTags(text string) map[string]bool {
	if !strings.Contains(text, "<") {
		return nil
	}
	opened, closed, quoted := map[string]int{}, map[string]int{}, map[string]bool{}
	text = codeSpan.ReplaceAllString(text, "")
	for _, at := range tagPattern.FindAllStringSubmatchIndex(text, -1) {
		closes, name, attributes := at[3] > at[2], strings.ToLower(text[at[4]:at[5]]), text[at[6]:at[7]]
		switch {
		case !isProseTag(name):
			if closes && opened["code"]+opened["pre"] <= closed["code"]+closed["pre"] {
				return nil
			}
		case closes:
			closed[name]++
		default:
			opened[name]++
			if !plainAttributes.MatchString(attributes) || name == "a" && attributes == "" || mention.MatchString(text[at[1]:]) {
				quoted[name] = true
			}
		}
	}
	tags := map[string]bool{}
	for name, count := range opened {
		endImplied := name == "br" || name == "p" && closed[name] > 0 || name == "li" && closed["ul"]+closed["ol"] > 0
		if !quoted[name] && (endImplied || closed[name] >= count) {
			tags[name] = true
		}
	}
	return tags
}

func isProseTag(name string) bool {
	switch name {
	case "a", "b", "blockquote", "br", "cite", "code", "dd", "dl", "dt", "em", "i", "li", "ol", "p", "pre",
		"strong", "sub", "sup", "tt", "ul":
		return true
	}
	return false
}

// fencePreformatted turns <pre> into fenced code, whose lines are then left alone.
func fencePreformatted(text string) string {
	return preformatted.ReplaceAllStringFunc(text, func(element string) string {
		return "\n```\n" + decodeReferences(preformatted.FindStringSubmatch(element)[1]) + "\n```\n"
	})
}

// text writes a stretch of prose, with the tags in it that are markup.
func (d *draft) text(text string) {
	start := 0
	if len(d.tags) > 0 {
		for _, at := range tagPattern.FindAllStringSubmatchIndex(text, -1) {
			if d.tags[strings.ToLower(text[at[4]:at[5]])] {
				d.words(text[start:at[0]])
				d.out = append(d.out, text[at[0]:at[1]]...)
				start = at[1]
			}
		}
	}
	d.words(text[start:])
}

func (d *draft) words(text string) {
	for i, part := range strings.Split(decodeReferences(text), lineBreak) {
		if i > 0 {
			d.out = append(d.out, "<br>"...)
		}
		d.out = AppendEscaped(d.out, part)
	}
}
