package drawings

import (
	"fmt"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// Figures are what two layouts are compared by.
type Figures struct{ Crossings, Area int }

// Measure gives the figures of a drawing.
func Measure(d layered.Drawing) Figures { return Figures{Crossings(d), d.Width * d.Height} }

const pixelsPerInch = 72

// Dot gives the figures of dot's drawing of the same boxes and labels, with its own spacing.
func Dot(t testing.TB, g layered.Graph, flow layered.Flow) Figures {
	t.Helper()
	command := exec.CommandContext(t.Context(), testkit.Program(t, "dot"), "-Tplain")
	command.Stdin = strings.NewReader(source(g, flow))
	plain, err := command.Output()
	if err != nil {
		t.Fatalf("dot: %v", err)
	}
	const perInch = 16 * pixelsPerInch // so that rounding makes no crossings of its own
	var d layered.Drawing
	for line := range strings.Lines(string(plain)) {
		fields := strings.Fields(line)
		number := func(i int) float64 {
			n, _ := strconv.ParseFloat(fields[i], 64)
			return n
		}
		switch {
		case len(fields) > 3 && fields[0] == "graph":
			d.Width, d.Height = int(number(2)*pixelsPerInch), int(number(3)*pixelsPerInch)
		case len(fields) > 3 && fields[0] == "edge":
			var curve [][2]float64
			for i := range int(number(3)) {
				curve = append(curve, [2]float64{number(4+2*i) * perInch, number(5+2*i) * perInch})
			}
			d.Edges = append(d.Edges, layered.Route{Points: flattened(curve)})
		}
	}
	if len(d.Edges) != len(g.Edges) {
		t.Fatalf("dot drew %d edges of %d", len(d.Edges), len(g.Edges))
	}
	return Measure(d)
}

func source(g layered.Graph, flow layered.Flow) string {
	var text strings.Builder
	text.WriteString(`digraph { node [shape=box fixedsize=true label=""]`)
	if flow == layered.Across {
		text.WriteString(" rankdir=LR")
	}
	for i, size := range g.Nodes {
		width, height := float64(size.Width)/pixelsPerInch, float64(size.Height)/pixelsPerInch
		fmt.Fprintf(&text, "\n%d [width=%f height=%f]", i, width, height)
	}
	for _, e := range g.Edges {
		if fmt.Fprintf(&text, "\n%d -> %d", e.From, e.To); e.Label != (layered.Size{}) {
			fmt.Fprintf(&text, ` [label=<<table border="0" fixedsize="true" width="%d" height="%d">`+
				`<tr><td></td></tr></table>>]`, e.Label.Width, e.Label.Height)
		}
	}
	return text.String() + "}"
}

// flattened follows a chain of cubic Bézier curves in short straight steps.
func flattened(controls [][2]float64) []point {
	const steps = 8
	line := []point{{X: int(controls[0][0]), Y: int(controls[0][1])}}
	for c := controls; len(c) > 3; c = c[3:] {
		for step := 1; step <= steps; step++ {
			t := float64(step) / steps
			at := func(i int) int {
				return int((1-t)*(1-t)*((1-t)*c[0][i]+3*t*c[1][i]) + t*t*(3*(1-t)*c[2][i]+t*c[3][i]))
			}
			line = append(line, point{X: at(0), Y: at(1)})
		}
	}
	return line
}
