package outline

import "github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"

// decideShapes nests each blank node that is mentioned once, as far as depth and cycles allow.
func (o *Outline) decideShapes() {
	for i := range o.blanks {
		if o.blanks[i].mentions != 1 {
			o.blanks[i].shape = Named
		}
	}
	// Roots are listed before any is walked, as walking makes more of them.
	var waiting [][]rdf.Triple
	for about := range o.Roots() {
		waiting = append(waiting, about)
	}
	o.walk(waiting)
	// What no root has reached is in a cycle, or hangs from one.
	for i := range o.blanks {
		if b := &o.blanks[i]; b.shape == undecided {
			b.shape = Named
			o.walk([][]rdf.Triple{o.triples[b.start:b.end]})
		}
	}
}

func (o *Outline) walk(waiting [][]rdf.Triple) {
	for len(waiting) > 0 {
		about := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		for _, t := range about {
			waiting = o.place(t.O, 1, waiting)
		}
	}
}

// place decides the shape of an object and of all inside it. What lies too deep joins waiting.
func (o *Outline) place(object rdf.ID, depth int, waiting [][]rdf.Triple) [][]rdf.Triple {
	if o.Shape(object) != undecided {
		return waiting
	}
	switch b := o.blank(object); {
	case depth > maxDepth:
		b.shape = Named
		return append(waiting, o.About(object))
	case o.isList(object):
		for cell := object; cell != o.Nil; _, cell = o.next(cell) {
			o.blank(cell).shape = List
		}
		for _, member := range o.Members(object) {
			waiting = o.place(member, depth+1, waiting)
		}
	default:
		b.shape = Nested
		for _, t := range o.About(object) {
			waiting = o.place(t.O, depth+1, waiting)
		}
	}
	return waiting
}

// isList reports whether plain cells lead from head to rdf:nil. Each cell is marked on the way,
// so that none is walked twice, however long a chain is before it breaks off.
func (o *Outline) isList(head rdf.ID) bool {
	for cell := head; cell != o.Nil; {
		if o.Shape(cell) != undecided {
			return false
		}
		b, about := o.blank(cell), o.About(cell)
		if b.walked || len(about) != 2 {
			return false
		}
		b.walked = true
		if p, q := about[0].P, about[1].P; (p != o.first || q != o.rest) && (p != o.rest || q != o.first) {
			return false
		}
		member, next := o.next(cell)
		if o.lists == ResourceLists && o.graph.Kind(member) == rdf.Literal {
			return false
		}
		cell = next
	}
	return true
}
