package snippet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
)

// Bounds on a record, and on the search for one.
const (
	maxStatements = 150
	maxSteps      = 50_000
	maxDepth      = 12
	leastRows     = 4 // optional rows fill a record up to this
)

type statement struct {
	subject   rdf.Term
	predicate string
	object    rdf.Term
}

// record is a sample of data. It is made by trial (compose.go), and shown only if it then passes
// every shape that applies to it (validate.go).
type record struct {
	*rdf.Graph // of the shapes
	profile    *profile.Profile
	roles      propertyRoles
	severity   profile.Severity // the mildest that it must satisfy
	statements []statement
	made       []madeNode
	checking   []check
	steps      int
}

// propertyRoles is what shapes say of a property wherever it is used.
type propertyRoles struct {
	subjects, objects map[rdf.ID][]*profile.Shape // the shapes that target either end of it
	isSecond          map[rdf.ID]bool             // another property must be less than it, or differ from it
}

func rolesIn(p *profile.Profile) propertyRoles {
	roles := propertyRoles{map[rdf.ID][]*profile.Shape{}, map[rdf.ID][]*profile.Shape{}, map[rdf.ID]bool{}}
	for _, s := range p.Shapes {
		for _, id := range s.SubjectsOf {
			roles.subjects[id] = append(roles.subjects[id], s)
		}
		for _, id := range s.ObjectsOf {
			roles.objects[id] = append(roles.objects[id], s)
		}
		for _, c := range s.Constraints {
			if c.Kind == profile.LessThan || c.Kind == profile.Disjoint {
				roles.isSecond[c.Value] = true
			}
		}
	}
	return roles
}

// recordOf returns a record that conforms to a class, or nil if it finds none. One that draws no
// warning either is better.
func (m *Maker) recordOf(c *profile.Class) []Snippet {
	return m.records.Get(c, func() []Snippet { return m.findRecord(c) })
}

func (m *Maker) findRecord(c *profile.Class) []Snippet {
	for _, attempt := range []struct {
		severity profile.Severity
		padded   bool
	}{{profile.Info, true}, {profile.Info, false}, {profile.Violation, true}, {profile.Violation, false}} {
		r := &record{Graph: m.graph.RDF, profile: profile.Of(m.graph), roles: m.roles, severity: attempt.severity}
		if r.compose(c, attempt.padded) && len(r.statements) > 0 {
			return r.snippets(m.prefixes)
		}
	}
	return nil
}

func (r *record) compose(c *profile.Class, padded bool) bool {
	var asked []profile.Constraint
	if len(c.Targets) > 0 {
		asked = []profile.Constraint{{Kind: profile.OfClass, Value: c.Targets[0]}}
	} else {
		asked = r.binding(c.Shapes[0])
	}
	var extra []*profile.Path
	if padded {
		extra = r.telling(c.Rows)
	}
	root := r.newNode(strings.TrimSuffix(strings.TrimSuffix(c.Name, "Shape"), "_"))
	r.made = []madeNode{{node: root}}
	return r.describe(root, asked, extra, 0) && r.meets(root, asked) && r.isValid() && !r.isSpent()
}

// namingWords end the names of the properties that say most about a record.
var namingWords = []string{"title", "name", "label", "creator", "author", "issued"}

// telling chooses the optional rows that fill out a record which needs few.
func (r *record) telling(rows []*profile.Row) []*profile.Path {
	var naming, others []*profile.Path
	room := leastRows
	for _, row := range rows {
		switch name := strings.ToLower(row.Path.Name); {
		case r.Value(row.Path.Predicate) == rdf.Type:
		case row.Obligation < profile.Optional:
			room--
		case row.Obligation > profile.Optional || row.Path.Step != profile.Direct:
		case slices.ContainsFunc(namingWords, func(word string) bool { return strings.HasSuffix(name, word) }):
			naming = append(naming, row.Path)
		default:
			others = append(others, row.Path)
		}
	}
	return append(naming, others...)[:max(0, min(room, len(naming)+len(others)))]
}

// binding returns what a shape asks of its targets, less the advice that the record ignores.
func (r *record) binding(s *profile.Shape) []profile.Constraint {
	if s.Severity == profile.Deactivated {
		return nil
	}
	if s.Path != nil && s.Severity > r.severity {
		return nil
	} else if s.Path != nil {
		return s.Asks()
	}
	return slices.DeleteFunc(slices.Clone(s.Constraints), func(c profile.Constraint) bool {
		return c.Kind == profile.Property && c.Shapes[0].Severity > r.severity ||
			c.Kind != profile.Property && c.Severity > r.severity
	})
}

// spend counts a step of work, and reports whether there is any left.
func (r *record) spend() bool {
	r.steps++
	return !r.isSpent()
}

func (r *record) isSpent() bool { return r.steps > maxSteps || len(r.statements) > maxStatements }

func (r *record) add(subject rdf.Term, predicate string, object rdf.Term) {
	if s := (statement{subject, predicate, object}); !slices.Contains(r.statements, s) {
		r.statements = append(r.statements, s)
	}
}

// newNode returns an IRI that ends in a name, and that the record does not have yet.
func (r *record) newNode(name string) rdf.Term {
	name = strings.ToLower(strings.Map(func(c rune) rune {
		if 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' {
			return c
		}
		return '-'
	}, spaced(name)))
	if name = strings.Trim(name, "-"); name == "" {
		name = "resource"
	}
	for n := 1; ; n++ {
		node := rdf.Term{Kind: rdf.IRI, Value: exampleSite + name}
		if n > 1 {
			node.Value += "-" + strconv.Itoa(n)
		}
		if !slices.ContainsFunc(r.made, func(m madeNode) bool { return m.node == node }) {
			return node
		}
	}
}

// snippets writes the record with each subject's statements together, the main one's first.
func (r *record) snippets(prefixes *rdf.Prefixes) []Snippet {
	b, ids := rdf.NewBuilder(), map[rdf.Term]rdf.ID{}
	id := func(term rdf.Term) rdf.ID {
		if ids[term] == rdf.None && term.Kind == rdf.Blank {
			ids[term] = b.Blank()
		} else if ids[term] == rdf.None {
			ids[term] = b.Intern(term)
		}
		return ids[term]
	}
	subjects := []rdf.ID{id(r.made[0].node)}
	for _, s := range r.statements {
		b.Add(id(s.subject), id(iri(s.predicate)), id(s.object), 0)
		for _, node := range []rdf.ID{id(s.subject), id(s.object)} {
			if !slices.Contains(subjects, node) {
				subjects = append(subjects, node)
			}
		}
	}
	g := b.Graph()
	var triples []rdf.Triple
	for _, subject := range subjects {
		triples = append(triples, g.About(subject)...)
	}
	var snippets []Snippet
	for _, s := range []syntax.Syntax{syntax.Turtle, syntax.JSONLD} {
		var code strings.Builder
		if s.Write(&code, g, triples, prefixes) == nil {
			snippets = append(snippets, Snippet{Syntax: s.Title(), Code: strings.TrimSpace(code.String()),
				First: snippets == nil})
		}
	}
	return snippets
}

func iri(value string) rdf.Term { return rdf.Term{Kind: rdf.IRI, Value: value} }
