package layered_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/drawings"
)

const steps = 150_000

type (
	graph   = layered.Graph
	edge    = layered.Edge
	size    = layered.Size
	options = layered.Options
)

// randomGraph may have loops, cycles of branches, repeated edges and several parts.
func randomGraph(seed uint64, nodes, edges int) (g graph) {
	random := rand.New(rand.NewPCG(seed, 0))
	for range nodes {
		g.Nodes = append(g.Nodes, size{Width: 40 + random.IntN(160), Height: 26 + 17*random.IntN(3)*random.IntN(4)})
	}
	for range edges {
		e := edge{From: random.IntN(nodes), To: random.IntN(nodes), Branch: random.IntN(3) == 0}
		if !e.Branch || random.IntN(8) == 0 {
			e.Label = size{Width: 20 + random.IntN(120), Height: 15 * (1 + random.IntN(3))}
		}
		g.Edges = append(g.Edges, e)
	}
	return g
}

func TestNothingLiesOnAnythingElse(t *testing.T) {
	for seed := range 210 {
		nodes := 1 + seed%30
		g := randomGraph(uint64(seed), nodes, nodes*(seed%7)/3)
		o := options{Width: 800, Flow: layered.Flow(seed / 30 % 3), Steps: []int{steps / 20, 0, 0, 0, 0, 0, 0}[seed/7%7]}
		if faults := drawings.Faults(g, layered.Layout(g, o)); len(faults) > 0 {
			t.Errorf("seed %d: %q", seed, faults)
		}
	}
}

func TestAGraphHasOneDrawing(t *testing.T) {
	g, o := randomGraph(1, 12, 20), options{Width: 800, Steps: steps}
	if !reflect.DeepEqual(layered.Layout(g, o), layered.Layout(g, o)) || !reflect.DeepEqual(g, randomGraph(1, 12, 20)) {
		t.Error("the second drawing differs, or the graph was changed")
	}
}

func TestATreeHasNoCrossingsAndItsParentsFirst(t *testing.T) {
	for seed := range 12 {
		g, random := randomGraph(uint64(seed), 25, 0), rand.New(rand.NewPCG(uint64(seed), 1))
		for child := 1; child < len(g.Nodes); child++ {
			g.Edges = append(g.Edges, edge{From: random.IntN(child), To: child, Branch: true})
		}
		d := layered.Layout(g, options{Width: 800, Flow: layered.Down, Steps: seed % 2 * steps / 20})
		if n := drawings.Crossings(d); n > 0 {
			t.Errorf("seed %d: %d crossings", seed, n)
		}
		for _, e := range g.Edges {
			if d.Nodes[e.From].Y+d.Nodes[e.From].Height >= d.Nodes[e.To].Y {
				t.Errorf("seed %d: %d is not above %d", seed, e.From, e.To)
			}
		}
	}
}

func TestADrawingCanStartFromOneWithOtherSizes(t *testing.T) {
	for seed := range uint64(8) {
		g := randomGraph(seed, 12, 18)
		first := layered.Layout(g, options{Width: 800, Steps: steps / 10})
		g.Nodes = randomGraph(seed+100, 12, 0).Nodes
		second := layered.Layout(g, options{Width: 800, Steps: steps / 10, Like: &first})
		if faults := drawings.Faults(g, second); len(faults) > 0 || second.Flow != first.Flow {
			t.Errorf("seed %d: flows %d and %d; %q", seed, first.Flow, second.Flow, faults)
		}
	}
}

func TestAChainIsStraight(t *testing.T) {
	g := graph{
		Nodes: []size{{Width: 50, Height: 30}, {Width: 200, Height: 30}, {Width: 90, Height: 60}},
		Edges: []edge{{From: 0, To: 1, Label: size{Width: 80, Height: 15}}, {From: 1, To: 2, Branch: true}},
	}
	for i, route := range layered.Layout(g, options{Width: 800}).Edges {
		if len(route.Points) != 2 {
			t.Errorf("edge %d turns: %v", i, route.Points)
		}
	}
}

func TestAWideFamilyRunsAcrossToFit(t *testing.T) {
	g := graph{Nodes: []size{{Width: 120, Height: 26}}}
	for child := 1; child <= 20; child++ {
		g.Nodes, g.Edges = append(g.Nodes, g.Nodes[0]), append(g.Edges, edge{To: child, Branch: true})
	}
	if d := layered.Layout(g, options{Width: 800}); d.Flow != layered.Across || d.Width > 800 {
		t.Errorf("flow %d, width %d", d.Flow, d.Width)
	}
}

func TestASearchLeavesFewOfTheCrossingsThatCannotAllBeAvoided(t *testing.T) {
	g := randomGraph(1, 6, 0)
	for i := range 9 {
		g.Edges = append(g.Edges, edge{From: i / 3, To: 3 + i%3})
	}
	// In two layers they would cross nine times.
	if n := drawings.Crossings(layered.Layout(g, options{Width: 800, Steps: steps})); n < 1 || n > 3 {
		t.Errorf("the paths from three houses to three wells cross %d times", n)
	}
}

func BenchmarkLayout(b *testing.B) {
	for _, count := range []struct{ nodes, edges int }{{8, 8}, {30, 50}, {30, 200}, {300, 500}} {
		for _, search := range []int{0, steps} {
			b.Run(fmt.Sprintf("%d nodes, %d edges, %d steps", count.nodes, count.edges, search), func(b *testing.B) {
				g := randomGraph(1, count.nodes, count.edges)
				for b.Loop() {
					layered.Layout(g, options{Width: 800, Steps: search})
				}
			})
		}
	}
}
