package route

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// maxNameBytes leaves room, within the limits of Windows, for the folders above a file.
const maxNameBytes = 100

func (t *Table) nameFolders(removed []Removed) {
	t.folders = map[string]string{}
	taken := map[string]bool{"all": true, "multilingual": true, "context": true} // in downloads/
	vocabularies := slices.Clone(t.graph.Vocabularies)
	for _, r := range removed {
		vocabularies = append(vocabularies, r.Term.Vocabulary)
	}
	for _, v := range vocabularies {
		if t.folders[v.Namespace] != "" {
			continue
		}
		name, regular := fileName(v.Prefix)
		if !regular || taken[text.FoldPath(name)] {
			name = withSuffix(name, v.Namespace)
		}
		t.folders[v.Namespace], taken[text.FoldPath(name)] = name, true
	}
}

// namePages gives a plain path to the earliest issued of the terms that want it, and then to the
// first in byte order. Each other's suffix comes from its own IRI, so that adding a term to a
// clash moves no page.
func (t *Table) namePages(removed []Removed) {
	claimants := make([]Removed, 0, len(t.graph.Terms)+len(removed))
	for _, term := range t.graph.Terms {
		claimants = append(claimants, Removed{term, t.graph})
	}
	claimants = append(claimants, removed...)
	stems, keys := make([]string, len(claimants)), make([]string, len(claimants))
	winners := make(map[string]int, len(claimants))
	for i, c := range claimants {
		name, regular := fileName(decoded(c.Term.Name))
		if stems[i] = t.Vocabulary(c.Term.Vocabulary) + "/" + name; !regular {
			continue
		}
		keys[i] = text.FoldPath(stems[i])
		if rival, contested := winners[keys[i]]; !contested || precedes(c, claimants[rival]) {
			winners[keys[i]] = i
		}
	}
	for i, c := range claimants {
		p := place{page: stems[i] + ".html"}
		if keys[i] == "" || winners[keys[i]] != i {
			p.page = withSuffix(stems[i], c.Term.IRI) + ".html"
			if winners[text.FoldPath(p.page)] > 0 { // two short suffixes met
				p.page = withSuffix(withSuffix(stems[i], c.Term.IRI), c.Term.IRI+" ") + ".html"
			}
			winners[text.FoldPath(p.page)] = 1
		}
		if i < len(t.terms) {
			t.terms[i] = p
		} else {
			t.removed[c.Term] = p
		}
	}
}

func precedes(a, b Removed) bool {
	const undated = "~" // after every date
	return cmp.Or(
		strings.Compare(cmp.Or(a.Graph.Issued(a.Term), undated), cmp.Or(b.Graph.Issued(b.Term), undated)),
		strings.Compare(a.Term.IRI, b.Term.IRI)) < 0
}

// nameAnchors gives a name to the first vocabulary that has it, and a prefixed name to the others.
func (t *Table) nameAnchors() {
	t.anchors = make(map[string]bool, len(t.terms))
	for _, candidate := range []func(*termgraph.Term) string{
		func(term *termgraph.Term) string { return term.Name }, (*termgraph.Term).PrefixedName,
	} {
		for _, v := range t.graph.Vocabularies {
			for _, term := range v.Terms {
				if t.terms[term.Index].anchor != "" {
					continue
				}
				if id := withoutSpace(candidate(term)); !t.anchors[id] && t.graph.TermAt(id) == nil {
					t.terms[term.Index].anchor, t.anchors[id] = id, true
				}
			}
		}
	}
	for i, term := range t.graph.Terms {
		if t.terms[i].anchor == "" {
			t.terms[i].anchor = IRIAnchor(term)
		}
	}
}

// withoutSpace makes text fit to be an id.
func withoutSpace(text string) string {
	if !strings.ContainsFunc(text, isUnfitForID) {
		return text
	}
	var id strings.Builder
	for _, r := range text {
		if isUnfitForID(r) {
			id.WriteString(url.PathEscape(string(r)))
		} else {
			id.WriteRune(r)
		}
	}
	return id.String()
}

func isUnfitForID(r rune) bool { return r == ' ' || unicode.IsControl(r) }

// decoded undoes percent-encoding, as a web server does before it looks for a file.
func decoded(name string) string {
	if plain, err := url.PathUnescape(name); err == nil && utf8.ValidString(plain) {
		return plain
	}
	return name
}

// fileName makes a name safe on every file system and in a link. It is regular if it needed no
// change, and cannot be mistaken for another of the site's files.
func fileName(name string) (safe string, regular bool) {
	safe = strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || r == '-' || r == '_' || r == '.' {
			return r
		}
		return '-'
	}, norm.NFC.String(name))
	if len(safe) > maxNameBytes {
		safe = strings.ToValidUTF8(safe[:maxNameBytes], "")
	}
	if safe == name && !isReserved(strings.ToLower(safe)) {
		return safe, true
	}
	return cmp.Or(strings.Trim(strings.ReplaceAll(safe, ".", "-"), "-"), "term"), false
}

func isReserved(name string) bool {
	stem, _, _ := strings.Cut(name, ".")
	isPort := len(stem) == 4 && (stem[:3] == "com" || stem[:3] == "lpt") && '0' <= stem[3] && stem[3] <= '9'
	if isPort || slices.Contains([]string{"", "con", "prn", "aux", "nul"}, stem) || name == "index" {
		return true
	}
	dot := strings.LastIndexByte(name, '.')
	return dot >= 0 && slices.Contains([]string{"", "html", "ttl", "jsonld", "rdf", "nt"}, name[dot+1:])
}

// withSuffix sets a name apart by its identity. No regular name has a tilde.
func withSuffix(name, identity string) string {
	sum := sha256.Sum256([]byte(identity))
	return name + "~" + hex.EncodeToString(sum[:3])
}

func pathSegment(text string) string {
	name, regular := fileName(text)
	if !regular {
		return withSuffix(name, text)
	}
	return name
}

// Escape turns a path into a relative link that needs no further escaping in HTML or XML.
func Escape(path string) string { return percentEncode(path, "/") }

// Fragment turns an anchor into the end of a link, "#" included, that needs no further escaping.
func Fragment(anchor string) string { return "#" + percentEncode(anchor, "/:") }

func percentEncode(text, kept string) string {
	const digits = "0123456789ABCDEF"
	var encoded []byte
	for i := range len(text) {
		c := text[i]
		plain := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' ||
			c == '-' || c == '.' || c == '_' || c == '~' || strings.IndexByte(kept, c) >= 0
		switch {
		case !plain && encoded == nil:
			encoded = append([]byte(text[:i]), '%', digits[c>>4], digits[c&15])
		case !plain:
			encoded = append(encoded, '%', digits[c>>4], digits[c&15])
		case encoded != nil:
			encoded = append(encoded, c)
		}
	}
	if encoded == nil {
		return text
	}
	return string(encoded)
}
