// Package dcdocs holds the files that the program embeds. It exists because Go embeds only what
// lies below a package's own folder; programs that publish vocabularies want package sitegen.
package dcdocs

import (
	"embed"
	"io/fs"
)

//go:embed templates static
var theme embed.FS

//go:embed dcdocs.yaml annotations.ttl vocab translations content
var dublinCore embed.FS

// Theme returns the default theme: the folders templates and static.
func Theme() fs.FS { return theme }

// DublinCore returns the project that publishes DCMI Metadata Terms.
func DublinCore() fs.FS { return dublinCore }
