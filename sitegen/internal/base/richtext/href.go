package richtext

import (
	"net/netip"
	"net/url"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/idna"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

// Href gives an absolute IRI as the value of an href: percent-encoded where needed, but not yet
// escaped for HTML. It gives false for a relative or malformed IRI, and for any scheme that is
// not known to be harmless.
func Href(iri string) (string, bool) {
	scheme, rest, ok := cutScheme(iri)
	if !ok || rest == "" {
		return "", false
	}
	switch strings.ToLower(scheme) {
	case "http", "https", "ftp", "ftps":
		return hrefWithHost(iri, len(scheme)+1)
	case "mailto", "urn", "tel", "doi", "geo", "hdl", "info", "ark", "tag":
		if !strings.HasPrefix(rest, "//") {
			return percentEncode(iri), true
		}
	}
	return "", false
}

func cutScheme(iri string) (scheme, rest string, ok bool) {
	for i := range len(iri) {
		switch c := iri[i]; {
		case isLetter(c), i > 0 && (isDigit(c) || c == '+' || c == '-' || c == '.'):
		case i > 0 && c == ':':
			return iri[:i], iri[i+1:], true
		default:
			return "", iri, false
		}
	}
	return "", iri, false
}

// hrefWithHost encodes an IRI whose "//host" must begin at start.
func hrefWithHost(iri string, start int) (string, bool) {
	if !strings.HasPrefix(iri[start:], "//") {
		return "", false
	}
	start += len("//")
	end := start
	for end < len(iri) && iri[end] != '/' && iri[end] != '?' && iri[end] != '#' {
		end++
	}
	authority, ok := encodeAuthority(iri[start:end])
	if !ok {
		return "", false
	}
	if path := percentEncode(iri[end:]); path != iri[end:] || authority != iri[start:end] {
		return iri[:start] + authority + path, true
	}
	return iri, true
}

// encodeAuthority checks "host:port". It refuses "user@host", which HTML does not allow and
// which mostly serves to disguise the host.
func encodeAuthority(authority string) (string, bool) {
	host, port := authority, ""
	if colon := strings.LastIndexByte(authority, ':'); colon > strings.LastIndexByte(authority, ']') {
		host, port = authority[:colon], authority[colon:]
		if _, err := strconv.ParseUint(port[1:], 10, 16); err != nil && port != ":" {
			return "", false
		}
	}
	if strings.HasPrefix(host, "[") && strings.HasSuffix(host, "]") {
		address, err := netip.ParseAddr(host[1 : len(host)-1])
		return authority, err == nil && address.Is6() && address.Zone() == ""
	}
	if isHostName(host) {
		return authority, true
	}
	host, err := idna.Lookup.ToASCII(host)
	return host + port, err == nil && isHostName(host)
}

func isHostName(host string) bool {
	for i := range len(host) {
		c := host[i]
		if !isLetter(c) && !isDigit(c) && c != '-' && c != '_' && (c != '.' || i == 0 || host[i-1] == '.') {
			return false
		}
	}
	return host != ""
}

// percentEncode encodes what may not stand in a URL, and leaves alone what is encoded already.
func percentEncode(text string) string {
	const hex = "0123456789ABCDEF"
	var encoded []byte
	start, inFragment := 0, false
	for i := range len(text) {
		c := text[i]
		switch {
		case isLetter(c), c >= '&' && c <= ';', c == '_', c == '=', c == '?', c == '@', c == '~', c == '!', c == '$':
		case c == '#' && !inFragment:
			inFragment = true
		case c == '%' && i+2 < len(text) && isHex(text[i+1]) && isHex(text[i+2]):
		default:
			encoded = append(append(encoded, text[start:i]...), '%', hex[c>>4], hex[c&15])
			start = i + 1
		}
	}
	if encoded == nil {
		return text
	}
	return string(encoded) + text[start:]
}

// resolve gives the href of a link's destination, if it or the base is fit to make one.
func resolve(base, destination string) (string, bool) {
	if _, _, absolute := cutScheme(destination); absolute {
		return Href(destination)
	}
	base, _ = Href(base)
	from, err := url.Parse(base)
	if err != nil || from.Host == "" {
		return "", false
	}
	from.Fragment, from.RawFragment = "", ""
	to, err := from.Parse(percentEncode(destination))
	if err != nil {
		return "", false
	}
	return Href(to.String())
}

// addressLength gives the length of the web address that begins text. Punctuation at its end
// belongs to the sentence.
func addressLength(wording string) int {
	end, depth := len(wording), 0
	for i, r := range wording {
		switch r {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		// Chinese and Japanese put no space after an address.
		runsOn := i > 0 && text.IsUnspaced(r) && (isLetter(wording[i-1]) || isDigit(wording[i-1]))
		if depth < 0 || runsOn || endsAddress(r) {
			end = i
			break
		}
	}
	if strings.HasPrefix(wording[end:], ">") {
		return end
	}
	return len(strings.TrimRight(wording[:end], ".,;:!?'*(["))
}

func endsAddress(r rune) bool {
	if r < utf8.RuneSelf {
		return r <= ' ' || strings.ContainsRune("<>\"`{}|\\^\x7F", r)
	}
	return !unicode.In(r, unicode.L, unicode.M, unicode.N, unicode.Pd)
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }
func isHex(c byte) bool    { return isDigit(c) || c|0x20 >= 'a' && c|0x20 <= 'f' }
