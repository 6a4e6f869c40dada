package history

import (
	"cmp"
	"encoding/json"
	"io"
	"strings"
)

type jsonReport struct {
	Summary      map[string]int `json:"summary"`
	Vocabularies []jsonEntry    `json:"vocabularies"`
	Terms        []jsonEntry    `json:"terms"`
}

type jsonEntry struct {
	IRI      string      `json:"iri"`
	Name     string      `json:"name"`
	Label    string      `json:"label,omitempty"`
	Changes  []string    `json:"changes"`
	Breaking bool        `json:"breaking"`
	Fields   []jsonField `json:"fields"`
}

type jsonField struct {
	Field    string     `json:"field"`
	Language string     `json:"language,omitempty"`
	Change   string     `json:"change"`
	Breaking bool       `json:"breaking"`
	Old      []jsonItem `json:"old"`
	New      []jsonItem `json:"new"`
}

type jsonItem struct {
	Text  string `json:"text"`
	IRI   string `json:"iri,omitempty"`
	Label string `json:"label,omitempty"`
}

// WriteJSON prints a report for programs. No list is ever null.
func (r Report) WriteJSON(w io.Writer) error {
	report := jsonReport{
		Summary:      map[string]int{"terms": len(r.Terms), "breaking": r.Breaking()},
		Vocabularies: jsonEntries(r.Vocabularies), Terms: jsonEntries(r.Terms),
	}
	counts := r.tally()
	for _, sort := range allSorts() {
		report.Summary[jsonSort(sort)] = counts[sort]
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(report)
}

func jsonSort(sort string) string { return strings.TrimSuffix(sort, " changed") }

func jsonEntries(entries []Entry) []jsonEntry {
	all := make([]jsonEntry, len(entries))
	for i, e := range entries {
		all[i] = jsonEntry{IRI: e.IRI, Name: e.Name, Label: e.Label, Breaking: e.Breaking, Fields: []jsonField{}}
		for _, sort := range e.sorts() {
			all[i].Changes = append(all[i].Changes, jsonSort(sort))
		}
		for _, f := range e.Fields {
			all[i].Fields = append(all[i].Fields, jsonField{
				Field: cmp.Or(f.Name, f.Relation.Key()), Language: f.Language, Change: jsonSort(f.sort()),
				Breaking: f.Breaking, Old: jsonItems(f.Old), New: jsonItems(f.New),
			})
		}
	}
	return all
}

func jsonItems(items []Item) []jsonItem {
	all := make([]jsonItem, len(items))
	for i, item := range items {
		all[i] = jsonItem{item.Text, item.IRI, item.Label}
	}
	return all
}
