package server

import (
	"bytes"
	"cmp"
	"net/url"
	"strings"

	"golang.org/x/net/html"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// anchorLinks makes a page's links to its own site start from the server's root, so that they work
// at any depth, and on this server even if the site's base URL names another. A base element would
// be simpler, but would send links within the page elsewhere.
func anchorLinks(page []byte, path string, addresses *hosting.Map) []byte {
	place := &url.URL{Path: addresses.BasePath() + path}
	anchor := func(link string) string {
		if rest, own := strings.CutPrefix(link, addresses.BaseURL()); own && addresses.BaseURL() != "" {
			return route.Escape(addresses.BasePath()) + rest
		}
		if parsed, err := url.Parse(link); err == nil && parsed.Path != "" && parsed.Host == "" && parsed.Scheme == "" {
			return place.ResolveReference(parsed).String()
		}
		return link
	}
	var out bytes.Buffer
	for tokens := html.NewTokenizer(bytes.NewReader(page)); ; {
		kind := tokens.Next()
		start := out.Len()
		out.Write(tokens.Raw())
		switch kind {
		case html.ErrorToken:
			return out.Bytes()
		case html.StartTagToken, html.SelfClosingTagToken:
			tag, changed := tokens.Token(), false
			for i, attribute := range tag.Attr {
				switch attribute.Key {
				case "href", "src", "action":
					tag.Attr[i].Val, changed = anchor(attribute.Val), true
				case "data-root", "data-index": // the folders that the theme's search and tree work from
					tag.Attr[i].Val, changed = anchor(cmp.Or(attribute.Val, ".")), true
				}
			}
			if changed {
				out.Truncate(start)
				out.WriteString(tag.String())
			}
		}
	}
}
