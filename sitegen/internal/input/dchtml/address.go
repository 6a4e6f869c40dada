package dchtml

import (
	"net/url"
	"strings"
)

// locate learns the page's own address, and the one that its links start from.
func (r *reader) locate(elements []element) {
	var base string
	for _, e := range elements {
		href := e.address()
		if e.tag == "base" && base == "" {
			base = href
		}
		if e.isCanonical() && r.record.Address == "" && isAbsolute(href) {
			r.record.Address = href
		}
	}
	for _, address := range []string{r.record.Address, base} {
		if parsed, err := url.Parse(r.resolve(address)); err == nil && parsed.IsAbs() {
			r.base = parsed
		}
	}
}

// address returns where a link leads: in full, if the page says where it is itself.
func (r *reader) address(e element) string {
	href := e.address()
	if href == "" {
		return ""
	}
	return r.resolve(href)
}

func (r *reader) resolve(href string) string {
	reference, err := url.Parse(href)
	if err != nil || reference.IsAbs() || r.base == nil {
		return href
	}
	return r.base.ResolveReference(reference).String()
}

func isAbsolute(address string) bool {
	parsed, err := url.Parse(address)
	return err == nil && parsed.IsAbs()
}

// escapeAddress percent-encodes what browsers tolerate in an address but RDF does not.
func escapeAddress(address string) string {
	var escaped strings.Builder
	for _, r := range address {
		if r <= ' ' || strings.ContainsRune("<>\"{}|\\^`\x7f", r) {
			escaped.WriteString(url.PathEscape(string(r)))
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}
