package profile

import (
	"cmp"
	"math/big"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Severity says how far a constraint binds. The lower binds more.
type Severity uint8

// The severities. One of the profile's own invention counts as Warning.
const (
	Violation Severity = iota
	Warning
	Info
	Deactivated
)

// Kind says what a constraint asks. The kinds are those of SHACL Core, in the order of reading.
type Kind uint8

// The kinds, with the fields of a [Constraint] that each one uses.
const (
	OfClass          Kind = iota + 1 // Value
	Datatype                         // Value
	Node                             // Shapes: one
	Or                               // Shapes
	Xone                             // Shapes
	And                              // Shapes
	In                               // Values
	NodeKind                         // Nodes
	HasValue                         // Value
	Qualified                        // Shapes: one; Min, Max, Apart
	Not                              // Shapes: one
	MinInclusive                     // Value
	MinExclusive                     // Value
	MaxInclusive                     // Value
	MaxExclusive                     // Value
	MinLength                        // Min
	MaxLength                        // Max
	Pattern                          // Value, Flags
	LanguageIn                       // Values
	UniqueLang                       //
	Equals                           // Value: a property
	Disjoint                         // Value: a property
	LessThan                         // Value: a property
	LessThanOrEquals                 // Value: a property
	MinCount                         // Min
	MaxCount                         // Max
	Property                         // Shapes: one, which has a path
	Closed                           // Values: the properties that are allowed though they have no row
	Query                            // Value: a SPARQL constraint, which is not read
)

// Unbounded is the maximum where there is none.
const Unbounded = 1<<31 - 1

// Nodes is a set of the kinds of RDF node.
type Nodes uint8

// The kinds of node.
const (
	IRIs Nodes = 1 << iota
	BlankNodes
	Literals
	AnyNode = IRIs | BlankNodes | Literals
)

// Constraint is one thing that a shape asks.
type Constraint struct {
	Kind      Kind
	Severity  Severity
	Value     rdf.ID
	Values    []rdf.ID
	Shapes    []*Shape
	Min, Max  int
	Nodes     Nodes
	Flags     string
	Apart     bool   // a value that a sibling's qualified shape counts does not count here
	From      *Shape // states it
	Statement rdf.Triple
}

// IsAboutEachValue reports whether a constraint holds for several values if it does for each.
func (c *Constraint) IsAboutEachValue() bool {
	return c.Kind != HasValue && c.Kind != Qualified && c.Kind != MinCount && c.Kind != MaxCount &&
		c.Kind != UniqueLang && c.Kind != Equals
}

// AllowedNodes returns the kinds of node that a constraint lets through.
func (c *Constraint) AllowedNodes() Nodes {
	switch c.Kind {
	case NodeKind:
		return c.Nodes
	case OfClass:
		return IRIs | BlankNodes
	case Datatype, LanguageIn, MinInclusive, MinExclusive, MaxInclusive, MaxExclusive:
		return Literals
	}
	return AnyNode
}

// CompareLiterals orders two numbers, or two values of one other datatype such as a date. It
// reports false for any other pair.
func CompareLiterals(a, b rdf.Term) (order int, ordered bool) {
	if a.Kind != rdf.Literal || b.Kind != rdf.Literal {
		return 0, false
	}
	x, y := Number(a), Number(b)
	if x != nil && y != nil {
		return x.Cmp(y), true
	}
	// Dates and times are in the order of their text only if they are written alike.
	isText := a.Datatype == "" || a.Datatype == rdf.XSD+"string"
	isDated := strings.HasPrefix(a.Datatype, rdf.XSD+"date") || strings.HasPrefix(a.Datatype, rdf.XSD+"gYear") ||
		a.Datatype == rdf.XSD+"time"
	isAlike := isText || isDated && len(a.Value) == len(b.Value) && zone(a.Value) == zone(b.Value)
	return cmp.Compare(a.Value, b.Value), a.Datatype == b.Datatype && isAlike
}

// zone returns the offset from UTC at the end of a date or time, or "".
func zone(text string) string {
	if n := len(text); n > 6 && text[n-3] == ':' && (text[n-6] == '+' || text[n-6] == '-') {
		return text[n-6:]
	}
	return ""
}

// IsNumeric reports whether a datatype is one of XML Schema's numbers.
func IsNumeric(datatype string) bool {
	name, found := strings.CutPrefix(datatype, rdf.XSD)
	switch strings.ToLower(strings.TrimPrefix(name, "unsigned")) {
	case "decimal", "double", "float", "integer", "long", "int", "short", "byte":
		return found
	}
	return found && strings.HasSuffix(name, "Integer")
}

// Number returns the value of a numeric literal, or nil.
func Number(literal rdf.Term) *big.Float {
	const precision = 256
	if !IsNumeric(literal.Datatype) {
		return nil
	}
	n, _, _ := big.ParseFloat(strings.TrimSpace(literal.Value), 10, precision, big.ToNearestEven)
	return n
}
