package snippet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
)

// check is a node being held against a shape. Where shapes form a circle, it is taken to conform.
type check struct {
	node  rdf.Term
	shape *profile.Shape
}

// isValid holds every node of the record against the shapes that target it.
func (r *record) isValid() bool {
	fails := func(node rdf.Term, shapes []*profile.Shape) bool {
		return slices.ContainsFunc(shapes, func(s *profile.Shape) bool { return !r.meets(node, r.binding(s)) })
	}
	return !slices.ContainsFunc(r.statements, func(s statement) bool {
		predicate := r.Lookup(s.predicate)
		return s.predicate == rdf.Type && fails(s.subject, r.shapesOf(r.Lookup(s.object.Value))) ||
			fails(s.subject, r.roles.subjects[predicate]) || fails(s.object, r.roles.objects[predicate])
	})
}

// shapesOf returns the shapes that target a class or one above it.
func (r *record) shapesOf(class rdf.ID) []*profile.Shape {
	var shapes []*profile.Shape
	for _, id := range r.profile.Superclasses(class) {
		if c := r.profile.Class(id); c != nil && slices.Contains(c.Targets, id) {
			shapes = append(shapes, c.Shapes...)
		}
	}
	return shapes
}

func (r *record) conforms(node rdf.Term, s *profile.Shape) bool {
	if s.Severity == profile.Deactivated || slices.Contains(r.checking, check{node, s}) {
		return true
	}
	r.checking = append(r.checking, check{node, s})
	defer func() { r.checking = r.checking[:len(r.checking)-1] }()
	values := []rdf.Term{node}
	if s.Path != nil {
		values = r.values(node, s.Path)
	}
	return !slices.ContainsFunc(s.Constraints, func(c profile.Constraint) bool { return !r.holds(node, values, c) })
}

// meets holds one node against constraints. Those between two properties wait for the whole record.
func (r *record) meets(node rdf.Term, asked []profile.Constraint) bool {
	return !slices.ContainsFunc(asked, func(c profile.Constraint) bool {
		isPair := c.Kind >= profile.Equals && c.Kind <= profile.LessThanOrEquals
		return !isPair && !r.holds(node, []rdf.Term{node}, c)
	})
}

func (r *record) values(node rdf.Term, path *profile.Path) []rdf.Term {
	return r.follow([]rdf.Term{node}, path, false)
}

func (r *record) follow(from []rdf.Term, path *profile.Path, backwards bool) []rdf.Term {
	var reached []rdf.Term
	reach := func(nodes ...rdf.Term) {
		for _, node := range nodes {
			if !slices.Contains(reached, node) {
				reached = append(reached, node)
			}
		}
	}
	if !r.spend() {
		return nil
	}
	switch path.Step {
	case profile.Direct:
		for _, s := range r.statements {
			if backwards {
				s.subject, s.object = s.object, s.subject
			}
			if s.predicate == r.Value(path.Predicate) && slices.Contains(from, s.subject) {
				reach(s.object)
			}
		}
	case profile.Inverse:
		return r.follow(from, path.Parts[0], !backwards)
	case profile.Sequence:
		for i := range path.Parts {
			if backwards {
				i = len(path.Parts) - 1 - i
			}
			from = r.follow(from, path.Parts[i], backwards)
		}
		return from
	default:
		if path.Step == profile.ZeroOrMore || path.Step == profile.ZeroOrOne {
			reach(from...)
		}
		for _, part := range path.Parts {
			reach(r.follow(from, part, backwards)...)
		}
		for known := 0; known < len(reached) && (path.Step == profile.ZeroOrMore || path.Step == profile.OneOrMore); {
			known = len(reached)
			reach(r.follow(reached, path.Parts[0], backwards)...)
		}
	}
	return reached
}

// holds reports whether the values that a node has for a shape satisfy one of its constraints.
func (r *record) holds(node rdf.Term, values []rdf.Term, c profile.Constraint) bool {
	if !r.spend() {
		return false
	}
	switch c.Kind {
	case profile.MinCount, profile.MaxCount:
		return c.Min <= len(values) && len(values) <= c.Max
	case profile.HasValue:
		return slices.Contains(values, r.Term(c.Value))
	case profile.Qualified:
		count := r.countQualified(values, c)
		return c.Min <= count && count <= c.Max
	case profile.UniqueLang:
		for i, value := range values {
			if slices.ContainsFunc(values[:i], func(v rdf.Term) bool {
				return v.Language != "" && v.Language == value.Language
			}) {
				return false
			}
		}
		return true
	case profile.Equals, profile.Disjoint, profile.LessThan, profile.LessThanOrEquals:
		return isPairRight(c.Kind, values, r.values(node, &profile.Path{Predicate: c.Value}))
	}
	return !slices.ContainsFunc(values, func(value rdf.Term) bool { return !r.fits(value, c) })
}

func (r *record) countQualified(values []rdf.Term, c profile.Constraint) int {
	count := 0
	for _, value := range values {
		if r.conforms(value, c.Shapes[0]) && (!c.Apart || !r.fitsSibling(value, c)) {
			count++
		}
	}
	return count
}

// fitsSibling reports whether another qualified shape of the same node shape takes a value.
func (r *record) fitsSibling(value rdf.Term, c profile.Constraint) bool {
	for _, t := range r.Mentions(c.From.ID) {
		for _, property := range r.Match(t.S, t.P) {
			sibling := r.profile.Shape(property.O)
			if sibling != nil && slices.ContainsFunc(sibling.Constraints, func(other profile.Constraint) bool {
				return other.Kind == profile.Qualified && other.Shapes[0] != c.Shapes[0] &&
					r.conforms(value, other.Shapes[0])
			}) {
				return true
			}
		}
	}
	return false
}

func isPairRight(kind profile.Kind, values, others []rdf.Term) bool {
	for _, value := range values {
		if isShared := slices.Contains(others, value); kind == profile.Equals && !isShared ||
			kind == profile.Disjoint && isShared {
			return false
		}
		for _, other := range others {
			order, ordered := profile.CompareLiterals(value, other)
			if kind >= profile.LessThan && (!ordered || order > 0 || order == 0 && kind == profile.LessThan) {
				return false
			}
		}
	}
	return kind != profile.Equals || len(values) == len(others)
}

// fits reports whether one value satisfies a constraint.
func (r *record) fits(value rdf.Term, c profile.Constraint) bool {
	operand, conforming := r.Term(c.Value), 0
	for _, s := range c.Shapes {
		if r.conforms(value, s) {
			conforming++
		}
	}
	order, ordered := profile.CompareLiterals(value, operand)
	switch c.Kind {
	case profile.OfClass:
		return slices.ContainsFunc(r.statements, func(s statement) bool {
			return s.subject == value && s.predicate == rdf.Type && r.profile.IsSubclass(s.object.Value, operand.Value)
		})
	case profile.Datatype:
		return value.Kind == rdf.Literal && datatypeOf(value) == operand.Value &&
			(isWellFormed(value) || r.isListed(value, c.From))
	case profile.NodeKind:
		return c.Nodes&profile.NodesOf(value.Kind) != 0
	case profile.Node, profile.Property, profile.And:
		return conforming == len(c.Shapes)
	case profile.Or:
		return conforming > 0
	case profile.Xone:
		return conforming == 1
	case profile.Not:
		return conforming == 0
	case profile.In:
		return slices.ContainsFunc(c.Values, func(id rdf.ID) bool { return r.Term(id) == value })
	case profile.MinInclusive, profile.MinExclusive:
		return ordered && (order > 0 || order == 0 && c.Kind == profile.MinInclusive)
	case profile.MaxInclusive, profile.MaxExclusive:
		return ordered && (order < 0 || order == 0 && c.Kind == profile.MaxInclusive)
	case profile.MinLength, profile.MaxLength:
		length := utf8.RuneCountInString(value.Value)
		return value.Kind != rdf.Blank && c.Min <= length && length <= c.Max
	case profile.Pattern:
		return value.Kind != rdf.Blank && matches(operand.Value, c.Flags, value.Value)
	case profile.LanguageIn:
		return value.Language != "" && slices.ContainsFunc(c.Values, func(id rdf.ID) bool {
			return r.Value(id) == "*" ||
				strings.HasPrefix(strings.ToLower(value.Language)+"-", strings.ToLower(r.Value(id))+"-")
		})
	case profile.Closed:
		allowed := profile.AllowedBy(c)
		return !slices.ContainsFunc(r.statements, func(s statement) bool {
			return s.subject == value && !slices.Contains(allowed, r.Lookup(s.predicate))
		})
	}
	return true // a query is not run
}

// isListed reports whether a shape's author gave a value, who is trusted to have written it well.
func (r *record) isListed(value rdf.Term, s *profile.Shape) bool {
	isIt := func(id rdf.ID) bool { return r.Term(id) == value }
	return slices.ContainsFunc(s.Constraints, func(c profile.Constraint) bool {
		return isIt(c.Value) || slices.ContainsFunc(c.Values, isIt)
	})
}

func datatypeOf(literal rdf.Term) string {
	if literal.Language != "" {
		return rdf.RDF + "langString"
	}
	return cmp.Or(literal.Datatype, rdf.XSD+"string")
}

var digits = regexp.MustCompile(`[0-9]`)

// isWellFormed catches a value that a bound or a pattern has led out of its datatype. One that is
// neither a number nor text must have the form of our sample.
func isWellFormed(literal rdf.Term) bool {
	n, name := profile.Number(literal), strings.TrimPrefix(literal.Datatype, rdf.XSD)
	switch sample := samples[strings.ToLower(name)]; {
	case sample == "" || name == "anyURI" || name == "language" || literal.Value == "false" && name == "boolean":
		return true
	case name == "hexBinary":
		return len(literal.Value)%2 == 0 && strings.Trim(literal.Value, "0123456789abcdefABCDEF") == ""
	case !profile.IsNumeric(literal.Datatype):
		form := func(text string) string { return digits.ReplaceAllString(strings.TrimSuffix(text, "Z"), "0") }
		return form(literal.Value) == form(sample)
	case n == nil:
		return false
	case name == "double" || name == "float":
		return true
	case name == "decimal":
		return !strings.ContainsAny(literal.Value, "eE")
	case strings.ContainsAny(literal.Value, ".eE"):
		return false
	case name == "positiveInteger" || name == "nonPositiveInteger":
		return n.Sign() > 0 == (name == "positiveInteger")
	case name == "negativeInteger" || name == "nonNegativeInteger" || strings.HasPrefix(name, "unsigned"):
		return n.Sign() < 0 == (name == "negativeInteger")
	}
	return true
}

// matches reports false for an expression that Go cannot read, as nothing is then known to match.
func matches(expression, flags, text string) bool {
	if strings.Contains(flags, "q") {
		expression, flags = regexp.QuoteMeta(expression), strings.ReplaceAll(flags, "q", "")
	}
	if flags != "" {
		expression = "(?" + flags + ")" + expression
	}
	matched, err := regexp.MatchString(expression, text)
	return err == nil && matched
}
