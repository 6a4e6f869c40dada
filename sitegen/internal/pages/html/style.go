package html

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
)

// style holds the attributes that mark a text's language on the pages of one language.
type style struct {
	attributes map[string]string // by language tag
	unmarked   string            // for text in the page's language, or in none
}

func newStyle(site *view.Site, language *view.Language) *style {
	s, isRTL := &style{attributes: map[string]string{}}, lang.Direction(language.Tag) == "rtl"
	if isRTL {
		s.unmarked = autoDirection
	}
	tags := []string{lang.English, language.Tag}
	for _, release := range site.Publication.Timeline.Releases {
		tags = append(append(tags, release.Graph.Language), release.Graph.RDF.Languages()...)
	}
	for _, tag := range tags {
		s.attributes[tag] = autoDirection
		if normal, ok := lang.Normalize(tag); ok {
			s.attributes[tag] = langAttribute(normal)
			if direction := lang.Direction(normal); direction == "rtl" || isRTL {
				s.attributes[tag] += ` dir="` + direction + `"`
			}
		}
	}
	return s
}

const autoDirection = ` dir="auto"`

// of returns the lang and dir attributes that a text in some language needs, if any.
func (s *style) of(tag string) string {
	if tag == "" {
		return s.unmarked
	}
	return s.attributes[tag]
}

// langAttribute takes a normalized tag, which may be empty.
func langAttribute(tag string) string {
	if tag == "" {
		return ""
	}
	return ` lang="` + tag + `"`
}
