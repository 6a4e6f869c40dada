package layered_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"testing"

	. "github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered/layeredtest"
)

const steps = 150_000

// randomGraph may have loops, cycles of branches, repeated edges and several parts.
func randomGraph(seed uint64, nodes, edges int) (g Graph) {
	random := rand.New(rand.NewPCG(seed, 0))
	for range nodes {
		g.Nodes = append(g.Nodes, Size{40 + random.IntN(160), 26 + 17*random.IntN(3)*random.IntN(4)})
	}
	for range edges {
		e := Edge{From: random.IntN(nodes), To: random.IntN(nodes), Branch: random.IntN(3) == 0}
		if !e.Branch || random.IntN(8) == 0 {
			e.Label = Size{20 + random.IntN(120), 15 * (1 + random.IntN(3))}
		}
		g.Edges = append(g.Edges, e)
	}
	return g
}

func TestNothingLiesOnAnythingElse(t *testing.T) {
	for seed := range 210 {
		nodes := 1 + seed%30
		g := randomGraph(uint64(seed), nodes, nodes*(seed%7)/3)
		o := Options{Width: 800, Flow: Flow(seed / 30 % 3), Steps: []int{steps / 20, 0, 0, 0, 0, 0, 0}[seed/7%7]}
		if faults := layeredtest.Faults(g, Layout(g, o)); len(faults) > 0 {
			t.Errorf("seed %d: %q", seed, faults)
		}
	}
}

func TestAGraphHasOneDrawing(t *testing.T) {
	g, o := randomGraph(1, 12, 20), Options{Width: 800, Steps: steps}
	if !reflect.DeepEqual(Layout(g, o), Layout(g, o)) || !reflect.DeepEqual(g, randomGraph(1, 12, 20)) {
		t.Error("the second drawing differs, or the graph was changed")
	}
}

func TestATreeHasNoCrossingsAndItsParentsFirst(t *testing.T) {
	for seed := range 12 {
		g, random := randomGraph(uint64(seed), 25, 0), rand.New(rand.NewPCG(uint64(seed), 1))
		for child := 1; child < len(g.Nodes); child++ {
			g.Edges = append(g.Edges, Edge{From: random.IntN(child), To: child, Branch: true})
		}
		d := Layout(g, Options{Width: 800, Flow: Down, Steps: seed % 2 * steps / 20})
		if n := layeredtest.Crossings(d); n > 0 {
			t.Errorf("seed %d: %d crossings", seed, n)
		}
		for _, e := range g.Edges {
			if d.Nodes[e.From].Y+d.Nodes[e.From].Height >= d.Nodes[e.To].Y {
				t.Errorf("seed %d: %d is not above %d", seed, e.From, e.To)
			}
		}
	}
}

func TestAChainIsStraight(t *testing.T) {
	g := Graph{[]Size{{50, 30}, {200, 30}, {90, 60}}, []Edge{{0, 1, Size{80, 15}, false}, {1, 2, Size{}, true}}}
	for i, route := range Layout(g, Options{Width: 800}).Edges {
		if len(route.Points) != 2 {
			t.Errorf("edge %d turns: %v", i, route.Points)
		}
	}
}

func TestAWideFamilyRunsAcrossToFit(t *testing.T) {
	g := Graph{Nodes: []Size{{120, 26}}}
	for child := 1; child <= 20; child++ {
		g.Nodes, g.Edges = append(g.Nodes, Size{120, 26}), append(g.Edges, Edge{To: child, Branch: true})
	}
	if d := Layout(g, Options{Width: 800}); d.Flow != Across || d.Width > 800 {
		t.Errorf("flow %d, width %d", d.Flow, d.Width)
	}
}

func TestASearchLeavesFewOfTheCrossingsThatCannotAllBeAvoided(t *testing.T) {
	g := randomGraph(1, 6, 0)
	for i := range 9 {
		g.Edges = append(g.Edges, Edge{From: i / 3, To: 3 + i%3})
	}
	// In two layers they would cross nine times.
	if n := layeredtest.Crossings(Layout(g, Options{Width: 800, Steps: steps})); n < 1 || n > 3 {
		t.Errorf("the paths from three houses to three wells cross %d times", n)
	}
}

func BenchmarkLayout(b *testing.B) {
	for _, size := range []struct{ nodes, edges int }{{8, 8}, {30, 50}, {30, 200}, {300, 500}} {
		for _, search := range []int{0, steps} {
			b.Run(fmt.Sprintf("%d nodes, %d edges, %d steps", size.nodes, size.edges, search), func(b *testing.B) {
				g := randomGraph(1, size.nodes, size.edges)
				for b.Loop() {
					Layout(g, Options{Width: 800, Steps: search})
				}
			})
		}
	}
}
