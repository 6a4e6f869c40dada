package view

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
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
		parts := joinValues(w.all(constraints[:end]), symbol(" · "))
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
	return phrase(joinValues(kinds, w.joint("or"))...)
}

// shape says what it is to conform to a shape: a link if it describes a record, and else its words.
func (w wording) shape(s *profile.Shape) Value {
	if scheme := s.Scheme(w.Graph.RDF); scheme != rdf.None {
		return filled(w.Say("from the scheme {scheme}"), w.value(scheme))
	}
	if s.Named && s.Path == nil {
		return shapeMention(w.Reader, s.ID)
	}
	if *w.left--; *w.left < 0 || w.depth >= maxShapeDepth {
		return symbol("…")
	}
	w.depth++
	if s.Path == nil {
		phrases := w.all(w.profile.Combine(s.Asks()))
		if len(phrases) == 0 {
			return words(w.Say("any value"))
		}
		return phrase(joinValues(phrases, symbol(" · "))...)
	}
	constraints := slices.Clone(s.Constraints)
	for i := range constraints {
		constraints[i].Severity = profile.Violation // within another shape, whatever fails counts
	}
	value := phrase(pathValue(w.Reader, s.Path))
	if phrases := w.all(w.profile.Combine(constraints)); len(phrases) > 0 {
		value.Parts = slices.Concat(value.Parts, []Value{symbol(" (")}, joinValues(phrases, symbol(" · ")), []Value{symbol(")")})
	}
	for _, part := range s.Parts() {
		if fields := nestedFields(w.Reader, w.profile.Remarks(part)); len(fields) > 0 {
			value.details().Fields = append(value.details().Fields, fields...)
		}
	}
	return value
}

// operand gives a shape as it must stand within a phrase: in brackets if it asks several things.
func (w wording) operand(s *profile.Shape, bindsTightly bool) Value {
	if *w.left--; *w.left < 0 || w.depth >= maxShapeDepth {
		return symbol("…")
	}
	w.depth++
	constraints := w.profile.Combine([]profile.Constraint{{Kind: profile.Node, Shapes: []*profile.Shape{s}}})
	if len(constraints) == 1 && constraints[0].Kind == profile.Node && !s.Named && s.Scheme(w.Graph.RDF) == rdf.None {
		constraints = w.profile.Combine(s.Asks())
	}
	phrases := w.all(constraints)
	if len(phrases) == 0 {
		return words(w.Say("any value"))
	}
	kind := constraints[0].Kind
	isList := kind == profile.In && len(constraints[0].Values) > 1 || kind == profile.Xone || kind == profile.Or && bindsTightly
	isJoined := len(constraints) > 1 && kind == profile.OfClass && constraints[1].Kind == kind
	if len(phrases) == 1 && !isList && !isJoined {
		return phrases[0]
	}
	return phrase(slices.Concat([]Value{symbol("(")}, joinValues(phrases, symbol(" · ")), []Value{symbol(")")})...)
}

// either says "from the scheme" once for all the alternatives that are schemes.
func (w wording) either(shapes []*profile.Shape) Value {
	var schemes []Value
	var others []*profile.Shape
	for _, s := range partOf(shapes, 1, maxShapesSaid+1) {
		if scheme := s.Scheme(w.Graph.RDF); scheme != rdf.None {
			schemes = append(schemes, w.value(scheme))
		} else {
			others = append(others, s)
		}
	}
	if schemes == nil {
		return w.alternatives(others, w.joint("or"))
	}
	value := filled(w.Say("from the scheme {scheme}"), phrase(joinValues(schemes, w.joint("or"))...))
	if others == nil {
		return value
	}
	return phrase(value, symbol(strings.TrimSpace(w.Comma)), w.joint("or"), w.alternatives(others, w.joint("or")))
}

func (w wording) alternatives(shapes []*profile.Shape, joint Value) Value {
	if len(shapes) == 0 {
		return words(w.Say("no value"))
	}
	var operands []Value
	for _, s := range shapes {
		if operands = append(operands, w.operand(s, false)); *w.left < 0 {
			break
		}
	}
	return phrase(joinValues(operands, joint)...)
}

func (w wording) qualified(c profile.Constraint) Value {
	number := func(n int) Value { return symbol(strconv.Itoa(n)) }
	if asked := c.Shapes[0].Constraints; len(asked) == 1 && asked[0].Kind == profile.In && len(asked[0].Values) > 1 &&
		c.Min == 1 && c.Max == profile.Unbounded && !c.Apart {
		return filled(w.Say("including {value}"), w.oneOf(asked[0]))
	}
	shape := w.operand(c.Shapes[0], false)
	if c.Apart {
		shape.details().Asides = append(shape.details().Asides, words(w.Say("each value counted once")))
	}
	count := filled(w.Say("{min} to {max}"), number(c.Min), number(c.Max))
	switch {
	case c.Min == 0 && c.Max == profile.Unbounded:
		return filled(w.Say("{count} of the values may be {type}"), cardinality(0, c.Max), shape)
	case c.Min == 0:
		return filled(w.Say("{count} of the values may be {type}"), filled(w.Say("at most {value}"), number(c.Max)), shape)
	case c.Max == profile.Unbounded:
		count = filled(w.Say("at least {value}"), number(c.Min))
	case c.Min == c.Max:
		count = phrase(words(w.Say("exactly")), symbol(" "), number(c.Min))
	}
	return filled(w.Say("{count} of the values must be {type}"), count, shape)
}

func (w wording) closed(c profile.Constraint) Value {
	names := func(ids []rdf.ID) Value {
		var values []Value
		for _, id := range ids[:min(len(ids), maxParts)] {
			values = append(values, propertyMention(w.Reader, id))
		}
		return phrase(joinValues(values, symbol(w.Comma))...)
	}
	// Another shape of the class may have rows that this one does not allow.
	if class := w.profile.Class(c.From.ID); class == nil || len(class.Shapes)+len(class.Ancestors()) > 1 || w.depth > 0 {
		if allowed := profile.AllowedBy(c); len(allowed) > 0 {
			return filled(w.Say("no properties but {properties}"), names(allowed))
		}
	}
	if len(c.Values) == 0 {
		return words(w.Say("no properties but those listed"))
	}
	return phrase(words(w.Say("no properties but those listed")), w.joint("and"), names(c.Values))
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

func joinValues(values []Value, joint Value) []Value {
	var parts []Value
	for i, value := range values {
		if i > 0 {
			parts = append(parts, joint)
		}
		parts = append(parts, value)
	}
	return parts
}
