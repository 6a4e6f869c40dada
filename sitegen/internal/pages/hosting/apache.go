package hosting

import (
	"fmt"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// apacheRules work out the site's place from each request, so the folder can be put anywhere.
func (m *Map) apacheRules() string {
	var text strings.Builder
	text.WriteString(generatedNote + `# Needs Apache 2.4 with mod_rewrite, mod_headers, mod_mime and mod_dir, and AllowOverride All.

Options -MultiViews -Indexes
DirectoryIndex index.html
`)
	if m.in.BaseURL != "" {
		// Apache reads the path as an expression, in which only "%{" and "$" are special.
		fmt.Fprintf(&text, "ErrorDocument 404 %s\n", route.Escape(m.base.Path+route.NotFound))
	}
	for _, extension := range allExtensions() {
		fmt.Fprintf(&text, "AddType %q .%s\n", typeOf(extension), extension)
	}
	fmt.Fprintf(&text, `
Header always set X-Content-Type-Options nosniff
Header always set Vary %[1]q env=dcdocs_target
Header always set Access-Control-Allow-Origin * env=dcdocs_shared
Header always set Access-Control-Allow-Headers %[1]q env=dcdocs_preflight

RewriteEngine On
RewriteCond %%{REQUEST_METHOD} =OPTIONS
RewriteRule ^ - [R=204,E=dcdocs_shared:1,E=dcdocs_preflight:1]
RewriteCond %%{REQUEST_FILENAME} -f
RewriteRule "%[2]s" - [R=404]
RewriteRule "%[3]s" - [E=dcdocs_shared:1]
%[4]sRewriteCond %%{REQUEST_FILENAME} -f
RewriteRule ^ - [L]

# Find the site's place in the URL and on disk.
RewriteRule ^.*\z - [E=dcdocs_path:$0]
RewriteCond %%{REQUEST_URI}//%%{ENV:dcdocs_path} ^(.*/)(.*)//\2\z
RewriteRule ^ - [E=dcdocs_root:%%1]
RewriteCond %%{REQUEST_FILENAME}%%{PATH_INFO}//%%{ENV:dcdocs_path} ^(.*/)(.*)//\2\z
RewriteRule ^ - [E=dcdocs_dir:%%1]
`, NegotiatedBy, privatePattern(), dataPattern(), m.apacheMoves())
	writeApacheSteps(&text, m.lookupSteps(func(path string) string { return path })) // Apache escapes a redirect itself
	text.WriteString(`
# Anything else is a folder's index, or missing.
RewriteCond %{ENV:dcdocs_page} ^\z
RewriteCond %{REQUEST_FILENAME}%{PATH_INFO}/index.html !-f
RewriteRule ^ - [R=404]
RewriteCond %{ENV:dcdocs_page} ^\z
RewriteRule ^ - [L]
`)
	writeApacheSteps(&text, m.negotiationSteps())
	text.WriteString("\nRewriteRule ^ %{ENV:dcdocs_root}%{ENV:dcdocs_target} [R=303,L,QSD,E=dcdocs_shared:1]\n")
	return text.String()
}

func writeApacheSteps(text *strings.Builder, steps []step) {
	own := strings.NewReplacer("${accept}", "%{HTTP:Accept}", "${language}", "%{HTTP:Accept-Language}", "$1", "%1", "$2", "%2")
	spell := func(value string) string {
		return variableReference.ReplaceAllString(own.Replace(value), "%{ENV:dcdocs_$1}")
	}
	for _, s := range steps {
		if s.comment != "" {
			text.WriteString("\n# " + s.comment + "\n")
		}
		switch {
		case s.pattern != "":
			fmt.Fprintf(text, "RewriteCond \"%s\" \"%s\"\n", spell(s.subject), s.pattern)
		case s.subject != "":
			fmt.Fprintf(text, "RewriteCond \"%s\" -f\n", spell(s.subject))
		}
		var flags []string
		for _, a := range s.set {
			flags = append(flags, "E=dcdocs_"+a.name+":"+spell(a.value))
		}
		fmt.Fprintf(text, "RewriteRule ^ - \"[%s]\"\n", strings.Join(flags, ","))
	}
}
