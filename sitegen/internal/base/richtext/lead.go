package richtext

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// maxLead is the most characters that fit above a document's header on one screen.
const maxLead = 450

var (
	paragraphEnd = regexp.MustCompile(`\n[ \t\r]*\n|(?i:</p>)|\n[ \t]*(?:#{1,6}|[-*]) `)
	atxHeading   = regexp.MustCompile(`^(#{1,6}) +(.*?)[ #]*$`)
)

// SplitLead parts a literal into its first paragraph and the rest. A long paragraph is parted at the
// end of a sentence, if that cuts through no markup.
func SplitLead(text string) (lead, rest string) {
	text = strings.TrimSpace(expandNewlines(text))
	cut := len(text)
	for _, match := range paragraphEnd.FindAllStringIndex(text, 3) {
		// A heading alone, or the words that open a list, are no lead.
		if first := strings.TrimSpace(text[:match[0]]); !atxHeading.MatchString(first) && !strings.HasSuffix(first, ":") {
			if cut = match[0]; text[cut] == '<' {
				cut = match[1]
			}
			break
		}
	}
	if utf8.RuneCountInString(text[:cut]) > maxLead {
		cut = sentencesWithin(text[:cut])
	}
	return text[:cut], strings.TrimLeft(text[cut:], " \r\n")
}

// sentencesWithin returns the length of the sentences that fit in a lead, and at least of the first.
func sentencesWithin(paragraph string) int {
	flat := strings.NewReplacer("\n", " ", "\r", " ", "\t", " ").Replace(paragraph)
	cut := len(paragraph)
	for end := 0; end < len(flat); {
		end += len(firstSentence(flat[end:]))
		lead := flat[:end]
		if utf8.RuneCountInString(lead) > maxLead && (cut < len(paragraph) || end > 8*maxLead) {
			break
		}
		if strings.Count(lead, "[") == strings.Count(lead, "]") && strings.Count(lead, "<") == 2*strings.Count(lead, "</") &&
			strings.Count(lead, "`")%2 == 0 && strings.Count(lead, "*")%2 == 0 {
			cut = end
		}
	}
	return cut
}
