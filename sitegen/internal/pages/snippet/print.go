package snippet

import (
	"bytes"
	"cmp"
	"encoding/json"
	"html"
	"slices"
	"strings"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
)

// namer abbreviates IRIs, and remembers the prefixes that a snippet must therefore declare.
type namer struct {
	prefixes *rdf.Prefixes
	used     []rdf.Prefix
}

// split gives a prefixed name only if every syntax takes it as it stands.
func (n *namer) split(iri string) (prefix, local string, ok bool) {
	found, local, ok := n.prefixes.Split(iri)
	for i, r := range local {
		ok = ok && (r < unicode.MaxASCII && unicode.IsLetter(r) || r == '_' || i > 0 && ('0' <= r && r <= '9' || r == '-'))
	}
	if !ok || local == "" || !strings.ContainsAny(found.Namespace[len(found.Namespace)-1:], "#/:") ||
		found.Name == "https" || found.Name == "http" || strings.HasPrefix(found.Name, "xml") {
		return "", "", false
	}
	if !slices.Contains(n.used, found) {
		n.used = append(n.used, found)
	}
	return found.Name, local, true
}

// name gives a prefixed name, or else the IRI between the given marks.
func (n *namer) name(iri, before, after string) string {
	if prefix, local, ok := n.split(iri); ok {
		return prefix + ":" + local
	}
	return before + iri + after
}

// splitAnyhow gives a prefix and a name for syntaxes that cannot take a whole IRI.
func (n *namer) splitAnyhow(iri string) (prefix, local string, ok bool) {
	if prefix, local, ok = n.split(iri); ok {
		return prefix, local, true
	}
	isLetter := func(r rune) bool {
		return r == '_' || r < 0x2000 && r >= 'A' && unicode.IsLetter(r) && r != 'ª' && r != 'µ' && r != 'º'
	}
	head := strings.TrimRightFunc(iri, func(r rune) bool { return isLetter(r) || r == '-' || '0' <= r && r <= '9' })
	local = strings.TrimLeftFunc(iri[len(head):], func(r rune) bool { return !isLetter(r) })
	prefix = "ns" + strings.Repeat("x", len(n.used))
	if local != "" {
		n.used = append(n.used, rdf.Prefix{Name: prefix, Namespace: iri[:len(iri)-len(local)]})
	}
	return prefix, local, local != ""
}

// quote gives a string as JSON has it, which Turtle takes too.
func quote(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r == '"' || r == '\\' }) {
		return `"` + text + `"`
	}
	var quoted bytes.Buffer
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always encodes
	return strings.TrimSuffix(quoted.String(), "\n")
}

func (m *Maker) turtle(u usage) string {
	n := namer{prefixes: m.prefixes}
	predicate, object := "a", quote(u.object.Value)
	if u.predicate != rdf.Type {
		predicate = n.name(u.predicate, "<", ">")
	}
	switch {
	case u.object.Kind == rdf.IRI:
		object = n.name(u.object.Value, "<", ">")
	case u.object.Language != "":
		object += "@" + u.object.Language
	case u.object.Datatype != "":
		object += "^^" + n.name(u.object.Datatype, "<", ">")
	}
	if u.scheme != "" {
		object = "[\n        " + n.name(rdf.DCAM+"memberOf", "<", ">") + " " + n.name(u.scheme, "<", ">") +
			" ;\n        " + n.name(rdf.RDF+"value", "<", ">") + " " + object + "\n    ]"
	}
	head := ""
	for _, prefix := range n.used {
		head += "@prefix " + prefix.Name + ": <" + prefix.Namespace + "> .\n"
	}
	return strings.TrimLeft(head+"\n<"+subject+">\n    "+predicate+" "+object+" .", "\n")
}

func (m *Maker) jsonLD(u usage) string {
	n := namer{prefixes: m.prefixes}
	name := func(iri string) string { return quote(n.name(iri, "", "")) }
	key, value := `"@type"`, quote(u.object.Value)
	if u.predicate != rdf.Type || u.object.Kind != rdf.IRI {
		key = name(u.predicate)
	}
	switch {
	case key == `"@type"`:
		value = name(u.object.Value)
	case u.object.Kind == rdf.IRI:
		value = `{ "@id": ` + name(u.object.Value) + " }"
	case u.object.Language != "":
		value = `{ "@value": ` + value + `, "@language": ` + quote(u.object.Language) + " }"
	case u.object.Datatype != "":
		value = `{ "@value": ` + value + `, "@type": ` + name(u.object.Datatype) + " }"
	}
	if u.scheme != "" {
		value = "{\n    " + name(rdf.DCAM+"memberOf") + `: { "@id": ` + name(u.scheme) + " },\n    " + name(rdf.RDF+"value") + ": " + value + "\n  }"
	}
	context := ""
	for _, prefix := range n.used {
		context += ",\n    " + quote(prefix.Name) + ": " + quote(prefix.Namespace)
	}
	if context != "" {
		context = "  \"@context\": {" + context[1:] + "\n  },\n"
	}
	return "{\n" + context + `  "@id": "` + subject + "\",\n  " + key + ": " + value + "\n}"
}

func (m *Maker) rdfXML(u usage) string {
	n := namer{prefixes: m.prefixes, used: []rdf.Prefix{{Name: "rdf", Namespace: rdf.RDF}}}
	prefix, local, ok := n.splitAnyhow(u.predicate)
	if !ok {
		return ""
	}
	element := func(name string, value rdf.Term) string {
		text, attribute := html.EscapeString(value.Value), ""
		switch {
		case value.Kind == rdf.IRI:
			return "<" + name + ` rdf:resource="` + text + `"/>`
		case value.Language != "":
			attribute = ` xml:lang="` + html.EscapeString(value.Language) + `"`
		case value.Datatype != "":
			attribute = ` rdf:datatype="` + html.EscapeString(value.Datatype) + `"`
		}
		return "<" + name + attribute + ">" + text + "</" + name + ">"
	}
	name := prefix + ":" + local
	body := element(name, u.object)
	if u.scheme != "" {
		dcam, memberOf, _ := n.splitAnyhow(rdf.DCAM + "memberOf")
		body = "<" + name + " rdf:parseType=\"Resource\">\n      " + element(dcam+":"+memberOf, rdf.Term{Kind: rdf.IRI, Value: u.scheme}) +
			"\n      " + element("rdf:value", u.object) + "\n    </" + name + ">"
	}
	head := "<rdf:RDF"
	for _, prefix := range n.used {
		head += "\n    xmlns:" + prefix.Name + `="` + html.EscapeString(prefix.Namespace) + `"`
	}
	return head + ">\n  <rdf:Description rdf:about=\"" + subject + "\">\n    " + body + "\n  </rdf:Description>\n</rdf:RDF>"
}

// html follows DCMI's recommendation for <meta> and <link>, which says dcterms:type for rdf:type.
func (m *Maker) html(u usage) string {
	n := namer{prefixes: m.prefixes}
	name := func(iri string) string {
		if prefix, local, ok := n.splitAnyhow(iri); ok {
			return strings.ToUpper(prefix) + "." + local
		}
		return ""
	}
	if u.predicate == rdf.Type {
		u.predicate = rdf.DCTerms + "type"
	}
	property, element := name(u.predicate), ""
	if property == "" {
		return ""
	}
	if u.object.Kind == rdf.IRI {
		href, safe := richtext.Href(u.object.Value)
		if !safe {
			return ""
		}
		element = `<link rel="` + property + `" href="` + html.EscapeString(href) + `">`
	} else {
		element = `<meta name="` + property + `"`
		if scheme := name(cmp.Or(u.scheme, u.object.Datatype)); scheme != "" {
			element += ` scheme="` + scheme + `"`
		}
		if u.object.Language != "" {
			element += ` lang="` + html.EscapeString(u.object.Language) + `"`
		}
		element += ` content="` + html.EscapeString(u.object.Value) + `">`
	}
	head := ""
	for _, prefix := range n.used {
		head += `<link rel="schema.` + strings.ToUpper(prefix.Name) + `" href="` + html.EscapeString(prefix.Namespace) + "\">\n"
	}
	return head + element
}
