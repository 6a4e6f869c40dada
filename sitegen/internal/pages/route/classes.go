package route

import (
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
)

// ClassesDir holds the pages of other people's classes, as a profile uses them.
const ClassesDir = "classes/"

// Classes holds the paths and anchors of a profile.
type Classes struct {
	pages   map[*profile.Class]string
	aliases map[*profile.Class][]string
	rows    map[rowKey][]string
}

type rowKey struct {
	class *profile.Class
	path  string
}

// Page returns the path of a class's page, which is that of its term unless the class is borrowed.
func (c *Classes) Page(class *profile.Class) string { return c.pages[class] }

// Aliases returns the further ids that a class's entry answers to, such as those of its shapes.
func (c *Classes) Aliases(class *profile.Class) []string { return c.aliases[class] }

// Row returns the ids of a class's row for a path: first the one that links use, "Dataset.title".
func (c *Classes) Row(class *profile.Class, path *profile.Path) []string {
	return c.rows[rowKey{class, path.Key}]
}

// nameClasses runs after the terms have their anchors, and takes none of theirs.
func (t *Table) nameClasses() {
	p, files := profile.Of(t.graph), map[string]bool{}
	t.Classes = &Classes{map[*profile.Class]string{}, map[*profile.Class][]string{}, map[rowKey][]string{}}
	for _, c := range p.Classes {
		var aliases []string
		if t.Classes.pages[c] = t.TermPage(c.Term); c.IsBorrowed() {
			name, regular := fileName(decoded(c.Name))
			if !regular || files[text.FoldPath(name)] {
				name = withSuffix(name, t.graph.RDF.Value(c.Targets[0]))
			}
			t.Classes.pages[c], files[text.FoldPath(name)] = ClassesDir+name+".html", true
			if id, place := withoutSpace(c.Name), &t.terms[c.Term.Index]; t.claim(id) {
				aliases, place.anchor = []string{place.anchor}, id
			}
		}
		for _, term := range c.Folded {
			aliases = append(aliases, t.Anchor(term), IRIAnchor(term))
		}
		t.Classes.aliases[c] = slices.DeleteFunc(slices.Compact(aliases), func(id string) bool {
			return id == IRIAnchor(c.Term)
		})
		for _, row := range c.Rows {
			id := withoutSpace(c.Name + "." + row.Name)
			for !t.claim(id) {
				id += "_"
			}
			t.Classes.rows[rowKey{c, row.Path.Key}] = []string{id}
		}
	}
	for _, c := range p.Classes {
		for _, row := range c.Rows {
			t.keepPublishedAnchors(c, row)
		}
	}
}

func (t *Table) claim(id string) bool {
	if id == "" || t.anchors[id] || t.graph.TermAt(id) != nil {
		return false
	}
	t.anchors[id] = true
	return true
}

// keepPublishedAnchors lets a row answer to the names that it has in the project's namespace: that
// of its property shape, and any that it points to with rdfs:seeAlso, as generated shapes do.
func (t *Table) keepPublishedAnchors(c *profile.Class, row *profile.Row) {
	key := rowKey{c, row.Path.Key}
	for _, source := range row.Sources() {
		if !slices.Contains(c.Shapes, source.Owner) {
			break // the rest are inherited
		}
		for _, id := range append(t.graph.Objects(source.Shape.ID, termgraph.SeeAlso), source.Shape.ID) {
			name := OwnName(t.graph, id)
			if t.graph.RDF.Kind(id) == rdf.IRI && t.graph.Term(id) != nil || !t.claim(name) {
				continue
			}
			t.Classes.rows[key] = append(t.Classes.rows[key], name)
			if class, _, found := strings.Cut(name, "."); found && t.claim(class) {
				t.Classes.aliases[c] = append(t.Classes.aliases[c], class)
			}
		}
	}
}

// OwnName returns the anchor that an address has within one of the project's namespaces, or "".
func OwnName(g *termgraph.Graph, address rdf.ID) string {
	for _, v := range g.Own() {
		name, found := strings.CutPrefix(g.RDF.Value(address), v.Namespace)
		if found && strings.HasSuffix(v.Namespace, "#") && !strings.Contains(name, "/") {
			return withoutSpace(name)
		}
	}
	return ""
}
