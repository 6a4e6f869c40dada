package rdfxml

import (
	"cmp"
	"maps"
	"slices"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/outline"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/rdfxml/xmlscan"
)

// canonicalContent reads the rest of the current element as an XML literal, in exclusive
// canonical form: each namespace is declared where it is first used, and attributes are sorted.
func (p *parser) canonicalContent() []byte {
	var out outline.Output
	declared := map[string]string{"xml": xmlscan.XMLNamespace}
	var shadowed [][]rdf.Prefix // for each open element, what its declarations hid
	for {
		switch p.xml.Next() {
		case xmlscan.Text:
			out.AddEscaped(string(p.xml.Text), textEscapes)
		case xmlscan.Start:
			shadowed = append(shadowed, p.canonicalTag(&out, declared))
		case xmlscan.End:
			if len(shadowed) == 0 {
				return out.Buffer
			}
			out.Add("</" + p.xml.Name.Raw + ">")
			for _, old := range shadowed[len(shadowed)-1] {
				declared[old.Name] = old.Namespace
			}
			shadowed = shadowed[:len(shadowed)-1]
		default:
			out.Add(string(p.xml.Text))
		}
	}
}

func (p *parser) canonicalTag(out *outline.Output, declared map[string]string) (shadowed []rdf.Prefix) {
	used := map[string]string{p.xml.Name.Prefix: p.xml.Name.Namespace}
	for _, a := range p.xml.Attributes {
		if a.Name.Prefix != "" {
			used[a.Name.Prefix] = a.Name.Namespace
		}
	}
	out.Add("<" + p.xml.Name.Raw)
	for _, prefix := range slices.Sorted(maps.Keys(used)) {
		if declared[prefix] == used[prefix] {
			continue
		}
		shadowed = append(shadowed, rdf.Prefix{Name: prefix, Namespace: declared[prefix]})
		declared[prefix] = used[prefix]
		if prefix == "" {
			addAttribute(out, "xmlns", used[prefix])
		} else {
			addAttribute(out, "xmlns:"+prefix, used[prefix])
		}
	}
	namespace := func(a xmlscan.Attribute) string {
		if a.Name.Prefix == "" {
			return ""
		}
		return a.Name.Namespace
	}
	slices.SortFunc(p.xml.Attributes, func(a, b xmlscan.Attribute) int {
		return cmp.Or(cmp.Compare(namespace(a), namespace(b)), cmp.Compare(a.Name.Local, b.Name.Local))
	})
	for _, a := range p.xml.Attributes {
		addAttribute(out, a.Name.Raw, string(a.Value))
	}
	out.Add(">")
	return shadowed
}
