package html_test

import (
	"path"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/diagram/layered"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/html"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/view"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit/drawings"
)

var publishedModels = []string{
	"org.ttl", "prov-o.ttl", "sosa.ttl", "dcat3.ttl", "foaf.rdf", "openwemi.ttl", "dcat-ap-3.0.1-shacl.ttl",
}

func publishedSite(t testing.TB, name string) *view.Site {
	t.Helper()
	p, problems := project.Load([]string{testkit.Shared(t, path.Join("vocabularies", name))}, "")
	if problems.HasErrors() {
		t.Fatal(problems)
	}
	pub, problems := publication.Load(p, nil)
	if pub == nil {
		t.Fatal(problems)
	}
	return view.NewSite(pub, &view.Cache{}, func(string) bool { return false })
}

func layOut(d *view.Diagram) (layered.Graph, layered.Drawing) {
	return new(diagram.Layouts).Layout(html.Drawable(d, "ltr", func(*view.Link) string { return "" }))
}

func wholeModel(t testing.TB, s *view.Site) *view.Diagram {
	t.Helper()
	for file, whole := range view.Overviews(s, s.Languages[0]) {
		if file == route.Diagram(s.Languages[0].Tag, route.WholeDiagram) {
			return whole()
		}
	}
	t.Fatal("the site has no diagram")
	return nil
}

func TestNothingLiesOnAnythingElseInPublishedModels(t *testing.T) {
	for _, name := range publishedModels {
		s := publishedSite(t, name)
		diagrams := []*view.Diagram{wholeModel(t, s)}
		for series := range view.Pages(s) {
			page, err := series.Page(s.Languages[0], 1)
			if err != nil {
				t.Fatal(err)
			}
			if term, isTerm := page.Body.(*view.TermPage); isTerm && term.Diagram != nil {
				diagrams = append(diagrams, term.Diagram)
			} else if document, isDocument := page.Body.(*view.Document); isDocument && document.Diagram != nil {
				diagrams = append(diagrams, document.Diagram)
			}
		}
		for _, d := range diagrams {
			if faults := drawings.Faults(layOut(d)); len(faults) > 0 {
				t.Errorf("%s, %s: %q", name, d.Title, faults)
			}
		}
	}
}

// besideDot gives our figures, and the lower of dot's for the two ways that it can run.
func besideDot(t testing.TB, d *view.Diagram) (ours, dots drawings.Figures) {
	g, drawing := layOut(d)
	down, across := drawings.Dot(t, g, layered.Down), drawings.Dot(t, g, layered.Across)
	dots = drawings.Figures{Crossings: min(down.Crossings, across.Crossings), Area: min(down.Area, across.Area)}
	return drawings.Measure(drawing), dots
}

func TestPublishedModelsAreDrawnNearlyAsWellAsByDot(t *testing.T) {
	for _, name := range publishedModels {
		ours, dots := besideDot(t, wholeModel(t, publishedSite(t, name)))
		if 2*ours.Crossings > 3*dots.Crossings || 2*ours.Area > 3*dots.Area {
			t.Errorf("%s: %+v is more than 1.5 times dot's %+v", name, ours, dots)
		}
	}
}

func BenchmarkDiagramsBesideDot(b *testing.B) {
	for _, name := range publishedModels {
		b.Run(name, func(b *testing.B) {
			d := wholeModel(b, publishedSite(b, name))
			ours, dots := besideDot(b, d)
			for b.Loop() {
				layOut(d)
			}
			b.ReportMetric(float64(len(d.Boxes)), "boxes")
			b.ReportMetric(float64(len(d.Edges)), "edges")
			b.ReportMetric(float64(ours.Crossings), "crossings")
			b.ReportMetric(float64(dots.Crossings), "dot-crossings")
			b.ReportMetric(float64(ours.Area)/float64(dots.Area), "area/dot")
		})
	}
}
