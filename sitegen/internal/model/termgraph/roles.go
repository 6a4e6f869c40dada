package termgraph

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// FieldRule is what a project says of some fields. Each is named by its predicate or by its key.
type FieldRule struct {
	At         diag.Position
	Predicates []string
	Role       string // a relation's key, or "none"
	Title      string
	Before     string // names the field that they go before
	Display    string
}

// The ways to display a field.
const (
	Shown  = "shown"
	Folded = "folded"
	Hidden = "hidden"
)

const noRole = "none"

func relationNamed(key string) Relation {
	for _, relation := range Relations() {
		if relation.Key() == key {
			return relation
		}
	}
	return Other
}

// setRoles extends the standard table by the project's rules, and then by its subproperties.
func (g *Graph) setRoles(options Options) {
	offers := slices.Concat(options.Vocabularies, options.Prefixes)
	for _, file := range g.RDF.Files() {
		offers = append(offers, file.Prefixes...)
	}
	g.namespaces = map[string]string{}
	for _, prefix := range slices.Backward(append(offers, tablePrefixes.All()...)) {
		g.namespaces[prefix.Name] = prefix.Namespace
	}
	g.rules = map[string]FieldRule{}
	var roles []Role
	for _, rule := range options.Fields {
		if rule.Before != "" {
			rule.Before = g.expand(rule.Before)
		}
		for _, name := range rule.Predicates {
			g.rules[g.expand(name)] = rule
			if relation := relationNamed(rule.Role); rdf.IsAbsolute(g.expand(name)) && (relation != Other || rule.Role == noRole) {
				roles = append(roles, Role{g.expand(name), relation, rule.Title != "" || relation == PartOf})
			}
		}
	}
	table := StandardMeanings().With(roles...)
	g.setMeanings(table.With(g.inheritedRoles(table)...))
}

// expand reads a name of the configuration, and gives any but a prefixed one as it stands.
func (g *Graph) expand(name string) string {
	if prefix, local, found := strings.Cut(name, ":"); found && prefix != "" && g.namespaces[prefix] != "" {
		return g.namespaces[prefix] + local
	}
	if prefix, local, _ := strings.Cut(name, ":"); oboID.MatchString(prefix + "_" + local) {
		return rdf.OBO + prefix + "_" + local
	}
	if iri, ok := g.Prefixes.Expand(name); ok {
		return iri
	}
	return name
}

// inheritedRoles gives each unknown predicate the role of the nearest property above it that has one.
// One that is called "status" is taken for a status.
func (g *Graph) inheritedRoles(table *Meanings) []Role {
	var roles []Role
	for _, id := range slices.SortedFunc(maps.Keys(g.predicates), g.RDF.Compare) {
		iri := g.RDF.Value(id)
		if table.Of(iri).Relation != Other || g.rules[iri].Role != "" {
			continue
		}
		_, name := splitIRI(iri)
		if relation := g.relationAbove(table, iri); relation != Other {
			roles = append(roles, Role{iri, relation, true})
		} else if slices.Contains([]string{"status", "hasstatus", "termstatus", "term_status"}, strings.ToLower(name)) {
			roles = append(roles, Role{iri, Status, true})
		}
	}
	return roles
}

func (g *Graph) relationAbove(table *Meanings, iri string) Relation {
	const most = 64
	graphs := []*rdf.Graph{g.RDF}
	if g.Imported != nil {
		graphs = append(graphs, g.Imported.RDF)
	}
	line := []string{iri}
	for i := 0; i < len(line) && i < most; i++ {
		if relation := table.Of(line[i]).Relation; relation.Is(Heritable) {
			return relation
		}
		for _, statements := range graphs {
			for _, t := range statements.Match(statements.Lookup(line[i]), statements.Lookup(rdf.RDFS+"subPropertyOf")) {
				if parent := statements.Value(t.O); parent != "" && len(line) < most && !slices.Contains(line, parent) {
					line = append(line, parent)
				}
			}
		}
	}
	return Other
}

// HasRules reports whether the project says anything of fields.
func (g *Graph) HasRules() bool { return len(g.rules) > 0 }

// RuleOf returns what the project says of a field, by the predicate of its values or by its key.
func (g *Graph) RuleOf(field Field) FieldRule {
	if !g.HasRules() {
		return FieldRule{}
	}
	if rule, found := g.rules[g.RDF.Value(solePredicate(field))]; found {
		return rule
	}
	return g.rules[field.Relation.Key()]
}

// IsHidden reports whether the project hides the predicate that states a value.
func (g *Graph) IsHidden(value Value) bool {
	return g.rules[g.RDF.Value(value.Statement.P)].Display == Hidden
}

// IsCalled reports whether a rule's Before names a field.
func (g *Graph) IsCalled(field Field, name string) bool {
	return name == field.Relation.Key() || name == g.RDF.Value(solePredicate(field))
}

// ComesAfter reports whether a field's usual place is after that of the field that a rule's Before names.
func (g *Graph) ComesAfter(field Field, name string) bool {
	return place(field.Relation) > place(cmp.Or(relationNamed(name), g.Meanings.Of(name).Relation))
}

// solePredicate returns the predicate by which a subject states all of a field, or None.
func solePredicate(field Field) rdf.ID {
	if field.Predicate != rdf.None || len(field.Values) == 0 {
		return field.Predicate
	}
	first := field.Values[0].Statement.P
	if slices.ContainsFunc(field.Values, func(v Value) bool { return v.Reversed || v.Statement.P != first }) {
		return rdf.None
	}
	return first
}

// CheckFields reports the rules that name a role or a field that there is not.
func (g *Graph) CheckFields(rules []FieldRule) diag.List {
	var keys []string
	for _, relation := range Relations() {
		keys = append(keys, relation.Key())
	}
	var problems diag.List
	for _, rule := range rules {
		if rule.Role != "" && rule.Role != noRole && relationNamed(rule.Role) == Other {
			problems.Add(diag.Errorf(rule.At, "config-value", "unknown role %q", rule.Role).WithHint("%s", diag.Suggest(rule.Role, keys)))
		}
		for _, name := range append(slices.Clip(rule.Predicates), rule.Before) {
			isKey := slices.Contains(keys, name)
			if isKey && rule.Role != "" && name != rule.Before {
				problems.Add(diag.Errorf(rule.At, "config-value", "%q is a role itself, and cannot be given one", name).
					WithHint("name a predicate, such as rdfs:comment"))
			}
			if name == "" || isKey || g.RDF.Lookup(g.expand(name)) != rdf.None {
				continue
			}
			used := slices.Clone(keys)
			for id := range g.predicates {
				used = append(used, g.Abbreviate(g.RDF.Value(id)))
			}
			slices.Sort(used)
			problems.Add(diag.Warningf(rule.At, "unused-field", "no statement has the predicate %s", name).
				WithHint("%s", diag.Suggest(name, used)))
		}
	}
	return problems
}
