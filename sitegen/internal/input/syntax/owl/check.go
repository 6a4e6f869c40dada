package owl

import (
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// check holds a tree to the grammar, and reports its first fault. On the way it parts annotations
// from arguments, and settles what each bare IRI names.
func check(d *source.Document, n *node) bool {
	c := n.construct
	if c == nil {
		return true
	}
	if c.is&(axiom|annotation) != 0 && c.name != "Import" {
		count := 0
		for ; count < len(n.args) && n.args[count].is == annotation; count++ {
			if !check(d, &n.args[count]) {
				return false
			}
		}
		n.annotations, n.args = n.args[:count], n.args[count:]
	}
	spare := len(n.args)
	for _, p := range c.takes {
		spare -= p.least
	}
	rest := n.args
	for _, p := range c.takes {
		count := p.least + min(max(spare, 0), p.most-p.least)
		// The OWL API keeps operands as a set, and so writes one where it was given the same twice.
		if p.least == 2 && len(rest) == 1 {
			d.Slip(n.offset, source.Mistake(c.name+" has only one operand", c.usage()))
			count = 1
		}
		for i := range count {
			if i == len(rest) {
				d.Error(n.offset, source.Mistake(c.name+" lacks "+describe(p.accepts), c.usage()))
				return false
			}
			if !checkArgument(d, c, p, &rest[i]) {
				return false
			}
		}
		rest = rest[count:]
	}
	if len(rest) > 0 {
		d.Error(rest[0].offset, source.Mistake(c.name+" has too many arguments", c.usage()))
	}
	return len(rest) == 0
}

func checkArgument(d *source.Document, c *construct, p place, arg *node) bool {
	if arg.is&p.accepts == 0 {
		hint := c.usage()
		if arg.is == annotation {
			hint = "annotations come first in an axiom, and an expression has none"
		}
		d.Error(arg.offset, source.Mistake(c.name+" needs "+describe(p.accepts)+" here, not "+arg.describe(), hint))
		return false
	}
	if arg.is == bareIRI {
		arg.is &= p.accepts
	}
	return check(d, arg)
}

func (n *node) describe() string {
	if n.construct != nil {
		return n.construct.name
	}
	return describe(n.is)
}

// usage tells what a construct takes.
func (c *construct) usage() string {
	var parts []string
	for _, p := range c.takes {
		part := describe(p.accepts)
		switch {
		case p.most == 1 && p.least == 0:
			part = "perhaps " + part
		case p.most > 1:
			part += [...]string{" (any number)", " (one or more)", " (two or more)"}[p.least]
		}
		parts = append(parts, part)
	}
	return c.name + " takes " + strings.Join(parts, ", then ")
}
