package hosting

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// nginxRules are one location, so that a single include is all that a server block needs. Its
// "if" blocks hold only "set", "break" and "return", which are safe there.
func (m *Map) nginxRules() string {
	base := route.Escape(m.base.Path)
	var text strings.Builder
	fmt.Fprintf(&text, generatedNote+`# Include this file in a server block that has the site at %s below its root.

location ~ "^%s" {
	absolute_redirect off;
	index index.html;
	default_type %s;
	types {
`, base, literal(m.base.Path), unknownType)
	for _, extension := range allExtensions() {
		fmt.Fprintf(&text, "\t\t%s %s;\n", strings.TrimSuffix(typeOf(extension), utf8Suffix), extension)
	}
	text.WriteString("\t}\n\tcharset utf-8;\n\tcharset_types " + strings.Join(nginxTextTypes(), " ") + ";\n")
	if m.in.BaseURL != "" {
		fmt.Fprintf(&text, "\terror_page 404 \"${dcdocs_root}%s\";\n", route.NotFound)
	}
	fmt.Fprintf(&text, `
	add_header X-Content-Type-Options nosniff always;
	add_header Vary $dcdocs_vary always;
	add_header Access-Control-Allow-Origin $dcdocs_origin always;
	add_header Access-Control-Allow-Headers $dcdocs_headers always;
	set $dcdocs_vary "";
	set $dcdocs_origin "";
	set $dcdocs_headers "";

	if ($uri ~ "(?s)^(?<dcdocs_root>%[1]s)(?<dcdocs_path>.*)") { }
	if ($request_method = OPTIONS) { set $dcdocs_origin "*"; set $dcdocs_headers %[2]q; return 204; }
	set $dcdocs_subject "";
	if (-f $request_filename) { set $dcdocs_subject $dcdocs_path; }
	if ($dcdocs_subject ~ "%[3]s") { return 404; }
	if ($dcdocs_path ~ "%[4]s") { set $dcdocs_origin "*"; }
%[5]s	if (-f $request_filename) { break; }
	set $dcdocs_dir "$document_root$dcdocs_root";
`, literal(m.base.Path), NegotiatedBy, privatePattern(), dataPattern(), m.nginxMoves())
	writeNginxSteps(&text, m.lookupSteps(route.Escape))
	text.WriteString(`
	# Anything else is a folder's index, or missing.
	set $dcdocs_subject $dcdocs_page;
	if (-f $request_filename/index.html) { set $dcdocs_subject "index"; }
	if ($dcdocs_subject = "") { return 404; }
	if ($dcdocs_page = "") { break; }
`)
	writeNginxSteps(&text, append([]step{{
		comment: "nginx does not escape a redirect, so take a name that needs it from the raw request.",
		subject: "${name}/${request}", pattern: `(?i)^[^/]*[\x80-\xFF][^?]*(?:/|:|%3A)([^/?]+)`,
		set: []assignment{{"name", "$1"}},
	}}, m.negotiationSteps()...))
	fmt.Fprintf(&text, `
	set $dcdocs_vary %q;
	set $dcdocs_origin "*";
	return 303 "%s$dcdocs_target";
}
`, NegotiatedBy, base)
	if base != "/" {
		fmt.Fprintf(&text, "\nlocation ~ \"^%s\\z\" {\n\tabsolute_redirect off;\n\tadd_header Access-Control-Allow-Origin * always;\n\treturn 301 \"%s\";\n}\n",
			literal(strings.TrimSuffix(m.base.Path, "/")), base)
	}
	return text.String()
}

// nginxTextTypes leaves out text/html, which nginx always gives a charset and warns of if listed.
func nginxTextTypes() []string {
	var types []string
	for _, extension := range allExtensions() {
		if mediaType, isText := strings.CutSuffix(typeOf(extension), utf8Suffix); isText && extension != pageFormat && !slices.Contains(types, mediaType) {
			types = append(types, mediaType)
		}
	}
	return types
}

func writeNginxSteps(text *strings.Builder, steps []step) {
	own := strings.NewReplacer("$1", "${dcdocs_1}", "$2", "${dcdocs_2}",
		"${dcdocs_accept}", "${http_accept}", "${dcdocs_language}", "${http_accept_language}", "${dcdocs_request}", "${request_uri}")
	spell := func(value string) string {
		return own.Replace(variableReference.ReplaceAllString(value, "$${dcdocs_$1}"))
	}
	for _, s := range steps {
		if s.comment != "" {
			text.WriteString("\n\t# " + s.comment + "\n")
		}
		var sets []string
		for _, a := range s.set {
			sets = append(sets, fmt.Sprintf(`set $dcdocs_%s "%s";`, a.name, spell(a.value)))
		}
		body := strings.Join(sets, " ")
		switch variable := variableReference.FindStringSubmatch(s.subject); {
		case s.subject == "":
			fmt.Fprintf(text, "\t%s\n", body)
		case s.pattern == "":
			fmt.Fprintf(text, "\tif (-f \"%s\") { %s }\n", spell(s.subject), body)
		case variable[0] == s.subject:
			fmt.Fprintf(text, "\tif ($dcdocs_%s ~ \"%s\") { %s }\n", variable[1], nameGroups(s.pattern), body)
		default: // a pattern can only be tried on a single variable
			fmt.Fprintf(text, "\tset $dcdocs_subject \"%s\";\n\tif ($dcdocs_subject ~ \"%s\") { %s }\n", spell(s.subject), nameGroups(s.pattern), body)
		}
	}
}

var numberedGroup = regexp.MustCompile(`\([^?]`)

// nameGroups names a pattern's groups after their numbers. nginx percent-encodes a numbered group
// if the request's path happened to have an escape in it, but leaves a named one alone.
func nameGroups(pattern string) string {
	number := 0
	return numberedGroup.ReplaceAllStringFunc(pattern, func(opening string) string {
		number++
		return fmt.Sprintf("(?<dcdocs_%d>%s", number, opening[1:])
	})
}
