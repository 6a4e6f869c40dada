package xmlscan

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// The namespaces that XML keeps for itself.
const (
	XMLNamespace   = "http://www.w3.org/XML/1998/namespace"
	XMLNSNamespace = "http://www.w3.org/2000/xmlns/"
)

// Name is the name of an element or attribute. It never changes, and is shared by all its uses
// for as long as its prefix keeps its meaning.
type Name struct {
	Raw, Prefix, Local string
	Namespace          string // of an attribute, only if it has a prefix
	Serial             int    // dense, for callers that keep a table of names

	binding *string
	tag     int // the last start tag that had it as an attribute
}

// shadow is what a prefix meant before an element declared it.
type shadow struct {
	binding   *string
	namespace string
}

var nameBytes = source.NewByteSet(func(c byte) bool { return c >= utf8.RuneSelf || c == ':' || source.IsNamePart(rune(c)) })

func (s *Scanner) rawName() []byte {
	start := s.at
	if s.at = nameBytes.Skip(s.input, start); s.at == start {
		s.fatal("expected a name", `in text, write &lt; for "<"`)
	}
	return s.input[start:s.at]
}

func (s *Scanner) name() *Name { return s.lookUp(s.rawName()) }

func (s *Scanner) lookUp(raw []byte) *Name {
	if name, known := s.names[string(raw)]; known {
		return name
	}
	name := &Name{Raw: string(raw)}
	prefix, local, prefixed := strings.Cut(name.Raw, ":")
	if !prefixed {
		prefix, local = "", prefix
	}
	if !source.IsName(local) || prefixed && !source.IsName(prefix) {
		s.at = max(0, s.at-len(raw))
		s.fatal(source.Quote(raw)+" is not an XML name", `a name starts with a letter, and has at most one colon; in text, write &lt; for "<"`)
	}
	name.Prefix, name.Local, name.binding = prefix, local, s.binding(prefix)
	s.remember(name)
	return name
}

func (s *Scanner) remember(name *Name) {
	name.Serial, s.serials = s.serials, s.serials+1
	s.names[name.Raw] = name
}

func (s *Scanner) binding(prefix string) *string {
	if s.bindings[prefix] == nil {
		s.bindings[prefix] = new(string)
	}
	return s.bindings[prefix]
}

func (s *Scanner) bind(prefix, namespace string) {
	binding := s.binding(prefix)
	if *binding == namespace {
		return
	}
	s.shadowed = append(s.shadowed, shadow{binding, *binding})
	*binding = namespace
	s.declare(prefix, namespace)
}

// resolve gives a name the namespace that its prefix has now.
func (s *Scanner) resolve(name *Name, offset int) *Name {
	if *name.binding == "" && name.Prefix != "" {
		s.undeclared(name, offset)
	}
	s.doc.UseNamespace(offset, *name.binding)
	if name.Namespace == *name.binding {
		return name
	}
	resolved := *name
	resolved.Namespace = *name.binding
	s.remember(&resolved)
	return &resolved
}

// undeclared reports a prefix, and binds it for good so that it is reported once.
func (s *Scanner) undeclared(name *Name, offset int) {
	common, namespace := rdf.CommonPrefixes(), "…"
	*name.binding = "undeclared:"
	if i := slices.IndexFunc(common, func(p rdf.Prefix) bool { return p.Name == name.Prefix }); i >= 0 {
		namespace, *name.binding = common[i].Namespace, common[i].Namespace
	}
	s.doc.Error(offset, source.Message{Code: "prefix-undeclared", Text: "the prefix " + source.Quote(name.Prefix+":") + " is not declared",
		Hint: "add xmlns:" + name.Prefix + `="` + namespace + `" to the root element`})
}
