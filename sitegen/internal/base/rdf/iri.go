package rdf

import (
	"fmt"
	"strings"
)

// IsAbsolute reports whether iri has a scheme, and no character that an IRI may not hold.
func IsAbsolute(iri string) bool {
	return SchemeLength(iri) > 0 && IndexForbidden(iri) < 0
}

// SchemeLength returns the length of the scheme, without its colon, or 0 for a relative reference.
func SchemeLength[Text string | []byte](iri Text) int {
	for i := range len(iri) {
		switch c := iri[i]; {
		case c|0x20 >= 'a' && c|0x20 <= 'z':
		case c == ':':
			return i
		case i == 0 || (c < '0' || c > '9') && c != '+' && c != '-' && c != '.':
			return 0
		}
	}
	return 0
}

// forbidden marks the bytes that no RDF syntax allows in an IRI.
var forbidden = func() (table [256]bool) {
	for c := range table {
		table[c] = c <= ' ' || strings.ContainsRune("<>\"{}|^`\\", rune(c))
	}
	return table
}()

// IndexForbidden returns the place of the first character that an IRI may not hold, or -1.
func IndexForbidden[Text string | []byte](iri Text) int {
	for i := range len(iri) {
		if forbidden[iri[i]] {
			return i
		}
	}
	return -1
}

// EscapeIRI percent-encodes the characters that an IRI may not hold.
func EscapeIRI(iri string) string {
	if IndexForbidden(iri) < 0 {
		return iri
	}
	var escaped []byte
	for _, c := range []byte(iri) {
		if forbidden[c] {
			escaped = fmt.Appendf(escaped, "%%%02X", c)
		} else {
			escaped = append(escaped, c)
		}
	}
	return string(escaped)
}

// Resolve makes a reference absolute, as RFC 3986 section 5.2 says. Unlike net/url it changes no
// case and no escape, and it leaves a reference that has a scheme exactly as it is.
func Resolve(base, reference string) string {
	if SchemeLength(reference) > 0 {
		return reference
	}
	base, _, _ = strings.Cut(base, "#")
	if reference == "" || reference[0] == '#' {
		return base + reference
	}
	base, _, _ = strings.Cut(base, "?")
	if reference[0] == '?' {
		return base + reference
	}
	path, rest := reference, ""
	if i := strings.IndexAny(reference, "?#"); i >= 0 {
		path, rest = reference[:i], reference[i:]
	}
	scheme := ""
	if length := SchemeLength(base); length > 0 {
		scheme = base[:length+1]
	}
	authority, basePath := cutAuthority(base[len(scheme):])
	switch {
	case strings.HasPrefix(path, "//"):
		authority, path = cutAuthority(path)
	case path[0] == '/':
	case authority != "" && basePath == "":
		path = "/" + path
	default:
		path = basePath[:strings.LastIndexByte(basePath, '/')+1] + path
	}
	return scheme + authority + removeDotSegments(path) + rest
}

func cutAuthority(text string) (authority, path string) {
	if !strings.HasPrefix(text, "//") {
		return "", text
	}
	if i := strings.IndexByte(text[2:], '/'); i >= 0 {
		return text[:i+2], text[i+2:]
	}
	return text, ""
}

func removeDotSegments(path string) string {
	if !strings.HasPrefix(path, ".") && !strings.Contains(path, "/.") {
		return path
	}
	relative, rooted := strings.CutPrefix(path, "/")
	segments := strings.Split(relative, "/")
	var kept []string
	for i, segment := range segments {
		if segment != "." && segment != ".." {
			kept = append(kept, segment)
			continue
		}
		if segment == ".." && len(kept) > 0 {
			kept = kept[:len(kept)-1]
			rooted = rooted || len(kept) == 0
		}
		if i == len(segments)-1 {
			kept = append(kept, "")
		}
	}
	if rooted {
		return "/" + strings.Join(kept, "/")
	}
	return strings.Join(kept, "/")
}

// LastPart returns what follows the namespace or the prefix of a name.
func LastPart(name string) string { return name[strings.LastIndexAny(name, "#/:")+1:] }
