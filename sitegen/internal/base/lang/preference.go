package lang

import "strings"

// Rank places a tag in a reader's order of preference; less is better. Tags of one rank are the
// same tag, case aside.
type Rank int

// Ranks fall in bands: the reader's language, untagged text, the source language, English, and
// the rest. Each band has room for its degrees of closeness, and each degree for many tags.
const (
	degree   Rank = 1 << 20
	band          = degree * Rank(Unrelated)
	untagged      = band
)

// Own reports whether the text is in the reader's language or a variety of it.
func (r Rank) Own() bool { return r < untagged }

// Untagged reports whether the text has no language, and so serves every reader.
func (r Rank) Untagged() bool { return r == untagged }

// Source reports whether the text is in the source language, and not in the reader's.
func (r Rank) Source() bool { return r >= 2*band && r < 3*band }

// Preference ranks the tags that occur in a graph, worked out once for one reader.
type Preference map[string]Rank

// NewPreference ranks tags, which must be sorted without regard to case, for a reader of want.
func NewPreference(want, source string, tags []string) Preference {
	preference := Preference{"": untagged}
	var place Rank
	for i, tag := range tags {
		if i > 0 && !strings.EqualFold(tag, tags[i-1]) {
			place++
		}
		preference[tag] = 4*band + place
		for _, choice := range []struct {
			tag  string
			band Rank
		}{{want, 0}, {source, 2 * band}, {English, 3 * band}} {
			if closeness := Compare(choice.tag, tag); closeness != Unrelated {
				if normal, _ := Normalize(tag); closeness == Related && Shorten(normal) == choice.tag {
					closeness = Broader // for "en", "en-US" comes before "en-GB"
				}
				preference[tag] = choice.band + Rank(closeness)*degree + place
				break
			}
		}
	}
	return preference
}

// Exact reports whether the text has the reader's very tag.
func (r Rank) Exact() bool { return r < degree }
