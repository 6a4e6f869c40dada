package view

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/profile"
)

// Bounds on the wording of one cell. Shapes that share their parts could double it with each level.
const (
	maxShapeDepth  = 8
	maxShapesSaid  = 300
	maxListedTexts = 20 // of a list of values; the rest are folded away
)

// wording says constraints in words.
type wording struct {
	*Reader
	profile *profile.Profile
	subject *profile.Shape // whose lists are given whole, even if many share them
	depth   int
	left    *int
}

func newWording(r *Reader, subject *profile.Shape) wording {
	return wording{Reader: r, profile: profile.Of(r.Graph), subject: subject, left: new(maxShapesSaid)}
}

// bySeverity gives a line for what must hold, and one for each kind of advice.
func (w wording) bySeverity(constraints []profile.Constraint) []Value {
	var lines []Value
	for len(constraints) > 0 {
		severity := constraints[0].Severity
		end := slices.IndexFunc(constraints, func(c profile.Constraint) bool { return c.Severity != severity })
		if end < 0 {
			end = len(constraints)
		}
		parts := text.Joined(w.all(constraints[:end]), symbol(" · "))
		if constraints = constraints[end:]; len(parts) == 0 {
			continue
		}
		if severity != profile.Violation {
			parts = append([]Value{{Form: Keyword, Text: w.severity(severity)}, symbol(w.Colon)}, parts...)
		}
		lines = append(lines, Value{Form: Line, Parts: parts})
	}
	return lines
}

func (w wording) severity(severity profile.Severity) Text {
	switch severity {
	case profile.Warning:
		return w.Say("recommended")
	case profile.Info:
		return w.Say("suggested")
	}
	return w.Say("not in force")
}

// all gives a phrase for each of some constraints that hold together, and one for their counts.
func (w wording) all(constraints []profile.Constraint) []Value {
	var phrases []Value
	if slices.ContainsFunc(constraints, isCount) {
		phrases = append(phrases, cardinality(profile.Counts(constraints, profile.Deactivated)))
	}
	said := map[string]bool{} // a class and its shape have one name
	var previous profile.Constraint
	for _, c := range constraints {
		if isCount(c) || c.Nodes == profile.IRIs|profile.BlankNodes && namesRecords(previous) {
			continue
		}
		value := w.one(c)
		if link := value.Link; link != nil && said[link.IRI] {
			continue
		} else if link != nil {
			said[link.IRI] = true
		}
		switch last := len(phrases) - 1; {
		case c.Kind == profile.OfClass && previous.Kind == profile.OfClass:
			phrases[last] = phrase(phrases[last], w.joint("and"), value)
		case c.Kind == profile.Pattern && previous.Nodes == profile.IRIs:
			phrases[last] = phrase(phrases[last], symbol(" "), value)
		default:
			phrases = append(phrases, value)
		}
		previous = c
	}
	return phrases
}

// namesRecords reports whether a constraint asks for shapes with targets or properties, so that a
// reader takes the value to be a resource without being told.
func namesRecords(c profile.Constraint) bool {
	isOther := func(s *profile.Shape) bool {
		if len(s.Constraints) == 1 && s.Constraints[0].Kind == profile.Node {
			s = s.Constraints[0].Shapes[0]
		}
		return !s.Named || !s.HasTarget() && !s.HasProperties()
	}
	return (c.Kind == profile.Node || c.Kind == profile.Or) && !slices.ContainsFunc(c.Shapes, isOther)
}

func isCount(c profile.Constraint) bool {
	return c.Kind == profile.MinCount || c.Kind == profile.MaxCount
}

func cardinality(least, most int) Value {
	if most == profile.Unbounded {
		return code(strconv.Itoa(least) + "..*")
	}
	return code(strconv.Itoa(least) + ".." + strconv.Itoa(most))
}

func (w wording) one(c profile.Constraint) Value {
	switch c.Kind {
	case profile.OfClass:
		return classMention(w.Reader, c.Value)
	case profile.Datatype:
		return w.datatype(c.Value)
	case profile.NodeKind:
		return w.nodeKinds(c.Nodes)
	case profile.Node, profile.Property:
		return w.shape(c.Shapes[0])
	case profile.Or:
		return w.either(c.Shapes)
	case profile.Xone:
		return filled(w.Say("exactly one of {values}"), w.alternatives(c.Shapes, symbol(w.Comma)))
	case profile.Not:
		return phrase(keyword(w.Reader, "not"), symbol(" "), w.operand(c.Shapes[0], true))
	case profile.Qualified:
		return w.qualified(c)
	case profile.In:
		return w.oneOf(c)
	case profile.HasValue:
		if c.From.Path == nil {
			return w.only(w.value(c.Value))
		}
		return filled(w.Say("including {value}"), w.value(c.Value))
	case profile.Closed:
		return w.closed(c)
	case profile.Query:
		return symbol("SPARQL")
	}
	return w.aboutText(c)
}

func (w wording) joint(english string) Value {
	return phrase(symbol(" "), keyword(w.Reader, english), symbol(" "))
}

func (w wording) only(value Value) Value { return filled(w.Say("only {values}"), value) }

func (w wording) nodeKinds(nodes profile.Nodes) Value {
	var kinds []Value
	switch nodes &^ profile.Literals {
	case profile.IRIs:
		kinds = append(kinds, symbol("IRI"))
	case profile.BlankNodes:
		kinds = append(kinds, words(w.Say("blank node")))
	case profile.IRIs | profile.BlankNodes:
		kinds = append(kinds, words(w.Say("resource")))
	}
	if nodes&profile.Literals != 0 {
		kinds = append(kinds, words(w.Say("literal")))
	}
	if kinds == nil {
		return words(w.Say("no value"))
	}
	return phrase(text.Joined(kinds, w.joint("or"))...)
}

// filled puts values for the placeholders of a string of the interface. The values are in the order that
// English has them: {min} and {count} are the first of two.
func filled(text Text, values ...Value) Value {
	var parts []Value
	for rest := text.Value; rest != ""; {
		before, after, _ := strings.Cut(rest, "{")
		name, after, found := strings.Cut(after, "}")
		parts, rest = append(parts, words(Text{Value: before, Language: text.Language})), after
		if found && (name == "min" || name == "count") {
			parts = append(parts, values[0])
		} else if found {
			parts = append(parts, values[len(values)-1])
		}
	}
	return phrase(parts...)
}
