package hosting

import (
	"maps"
	"path"
	"slices"
	"strings"
)

// utf8Suffix follows the media types that would otherwise be read in another encoding.
const utf8Suffix = "; charset=utf-8"

// dataTypes are the types of the files that pages on other sites may read, by extension.
var dataTypes = map[string]string{
	"csv":    "text/csv" + utf8Suffix,
	"json":   "application/json",
	"jsonld": "application/ld+json",
	"nt":     "application/n-triples",
	"po":     "text/x-gettext-translation" + utf8Suffix,
	"rdf":    "application/rdf+xml",
	"ttl":    "text/turtle" + utf8Suffix,
}

// pageTypes are the types of pages and what they load. The system's own table is not asked,
// because it differs from one machine to the next.
var pageTypes = map[string]string{
	"avif":        "image/avif",
	"css":         "text/css" + utf8Suffix,
	"gif":         "image/gif",
	"html":        "text/html" + utf8Suffix,
	"ico":         "image/x-icon",
	"jpeg":        "image/jpeg",
	"jpg":         "image/jpeg",
	"js":          "text/javascript" + utf8Suffix,
	"md":          "text/markdown" + utf8Suffix,
	"mjs":         "text/javascript" + utf8Suffix,
	"mp4":         "video/mp4",
	"otf":         "font/otf",
	"pdf":         "application/pdf",
	"png":         "image/png",
	"svg":         "image/svg+xml",
	"ttf":         "font/ttf",
	"txt":         "text/plain" + utf8Suffix,
	"webm":        "video/webm",
	"webmanifest": "application/manifest+json",
	"webp":        "image/webp",
	"woff":        "font/woff",
	"woff2":       "font/woff2",
	"xml":         "application/xml",
	"zip":         "application/zip",
}

const unknownType = "application/octet-stream"

// MediaType returns a file's Content-Type, and whether it is data that other origins may read.
func MediaType(file string) (mediaType string, isData bool) {
	extension := strings.ToLower(strings.TrimPrefix(path.Ext(file), "."))
	if mediaType, isData = dataTypes[extension]; isData {
		return mediaType, true
	}
	if mediaType, known := pageTypes[extension]; known {
		return mediaType, false
	}
	return unknownType, false
}

func dataExtensions() []string { return slices.Sorted(maps.Keys(dataTypes)) }

func allExtensions() []string {
	return append(dataExtensions(), slices.Sorted(maps.Keys(pageTypes))...)
}

func typeOf(extension string) string {
	mediaType, _ := MediaType("." + extension)
	return mediaType
}
