package route

import "github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"

// Diagram returns the path of a diagram in one language, by its name.
func Diagram(tag, name string) string { return DownloadsDir + "diagrams/" + tag + "/" + name + ".svg" }

// WholeDiagram names the diagram of all the project's terms.
const WholeDiagram = "all"

// VocabularyDiagram names the diagram of one vocabulary among several.
func (t *Table) VocabularyDiagram(v *termgraph.Vocabulary) string { return t.Vocabulary(v) }

// SectionDiagram names the diagram of a section.
func SectionDiagram(id string) string { return "sections/" + pathSegment(id) }

// PreviewDir returns the folder of the scripts that hold a language's definitions.
func PreviewDir(tag string) string { return AssetsDir + "previews/" + tag + "/" }
