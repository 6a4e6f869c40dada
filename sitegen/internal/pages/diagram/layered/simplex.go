package layered

// program is a linear program whose constraints each keep one variable some way past another. Variable 0 is the
// origin, and no variable is below it.
type program struct {
	slope       []int // what the objective gains as each variable grows
	constraints []constraint
}

type constraint struct{ from, to, gap int }

// newProgram has the variables 1 to count, and room for some more.
func newProgram(count, room int) *program {
	return &program{make([]int, count+1, count+1+room), make([]constraint, 0, 2*(count+room))}
}

func (p *program) variable() int {
	p.slope = append(p.slope, 0)
	return len(p.slope) - 1
}

// apart keeps to at least gap past from, and draws them together by a weight. All the constraints that lead to a
// variable must be added before any that leads from it, but for those that the least values meet with slack.
func (p *program) apart(from, to, gap, weight int) {
	p.constraints = append(p.constraints, constraint{from, to, gap})
	p.slope[from] -= weight
	p.slope[to] += weight
}

// align draws a+aOffset and b+bOffset together.
func (p *program) align(a, aOffset, b, bOffset, weight int) {
	greater := p.variable()
	p.apart(a, greater, aOffset, weight)
	p.apart(b, greater, bOffset, weight)
}

// basis is a tree of constraints that have no slack, rooted at the origin.
type basis struct {
	value, parent []int
	slope         []int // of each variable's whole subtree
	free          []int // the way, +1 or -1, in which a subtree can leave its parent
	seen          []int // which step last asked whether a variable moves: positive if it does
}

// solve is the network simplex method, as Gansner and others use it in "A Technique for Drawing Directed Graphs".
// Every step keeps to the constraints, so a program that is too large for the steps allowed is only solved less well.
func (p *program) solve() []int {
	const stepsPerVariable, maxWork = 6, 20_000_000
	b := p.firstBasis()
	for step := range min(stepsPerVariable*len(b.value), maxWork/(1+len(p.constraints))) {
		top, gain := 0, 0
		for v, slope := range b.slope {
			if g := -slope * b.free[v]; g > gain {
				top, gain = v, g
			}
		}
		if top == 0 {
			break
		}
		b.shift(top, p.constraints, step+1)
	}
	return b.value
}

// firstBasis gives each variable its least value.
func (p *program) firstBasis() *basis {
	n := len(p.slope)
	all := make([]int, 5*n)
	b := &basis{all[:n], all[n : 2*n], all[2*n : 3*n], all[3*n : 4*n], all[4*n:]}
	for _, c := range p.constraints {
		if least := b.value[c.from] + c.gap; least >= b.value[c.to] {
			b.value[c.to], b.parent[c.to] = least, c.from
		}
	}
	for v := 1; v < n; v++ {
		b.free[v] = 1
		b.addSlope(v, p.slope[v])
		if b.parent[v] == 0 {
			p.constraints = append(p.constraints, constraint{0, v, 0})
		}
	}
	return b
}

func (b *basis) addSlope(v, slope int) {
	for ; v != 0; v = b.parent[v] {
		b.slope[v] += slope
	}
}

// mark notes in seen whether v lies in the subtree that moves in this step.
func (b *basis) mark(v, step int) int {
	if abs(b.seen[v]) != step {
		b.seen[v] = b.mark(b.parent[v], step)
	}
	return b.seen[v]
}

// shift moves a subtree until a constraint stops it, and hangs it from that constraint.
func (b *basis) shift(top int, constraints []constraint, step int) {
	b.seen[0], b.seen[top] = -step, step
	for v := range b.seen {
		b.mark(v, step)
	}
	way, distance, inner, outer := b.free[top], -1, 0, 0
	for _, c := range constraints {
		if (b.seen[c.from]-b.seen[c.to])*way <= 0 {
			continue
		}
		if slack := b.value[c.to] - b.value[c.from] - c.gap; distance < 0 || slack < distance {
			if distance, inner, outer = slack, c.from, c.to; way < 0 {
				inner, outer = outer, inner
			}
		}
	}
	for v, seen := range b.seen {
		if seen > 0 {
			b.value[v] += way * distance
		}
	}
	total := b.slope[top]
	b.addSlope(b.parent[top], -total)
	b.addSlope(outer, total)
	for v, parent, free, slope := inner, outer, -way, total; parent != top; {
		next, nextFree, nextSlope := b.parent[v], -b.free[v], total-b.slope[v]
		b.parent[v], b.free[v], b.slope[v] = parent, free, slope
		v, parent, free, slope = next, v, nextFree, nextSlope
	}
}
